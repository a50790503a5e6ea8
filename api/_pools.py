"""Where a command's walls are checked: in this process, in local worker processes, or on a Dask cluster."""

import os
import signal
import threading
import time
from collections.abc import Generator, Iterator
from concurrent.futures import BrokenExecutor, Executor, Future, ProcessPoolExecutor
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from functools import partial
from multiprocessing import active_children, parent_process
from typing import Any, TypeVar

from wallcheck._batch import Item, Work, on_executor
from wallcheck.model import extras

T = TypeVar("T")

_CONNECT_SECONDS = 10
_SECONDS_WITHOUT_WORKERS = 30


class ClusterUnavailable(Exception):
    pass


def on_processes(work: Work[T], items: Iterator[Item], workers: int) -> Generator[T, None, None]:
    with _processes(workers) as pool:
        yield from on_executor(work, items, pool, ahead=2 * workers + 1)


def for_one_wall(workers: int) -> AbstractContextManager[Executor | None]:
    """For the many trials of one wall. No process starts until it is given one."""
    return _processes(workers) if workers > 1 else nullcontext()


@contextmanager
def _processes(workers: int) -> Iterator[Executor]:
    pool = _RestartingPool(workers)
    try:
        yield pool
    except BaseException:  # Ctrl-C or a closed pipe: nobody wants the rest
        pool.abandon()
        raise
    finally:
        pool.shutdown(cancel_futures=True)


class _RestartingPool(Executor):
    """A worker that dies breaks the whole pool, and the chunks under way with it. Later ones get a new pool."""

    def __init__(self, workers: int) -> None:
        self._workers = min(workers, 61) if os.name == "nt" else workers  # the most that Windows can wait on
        self._pool = ProcessPoolExecutor(self._workers, initializer=_start_worker)

    def submit(self, function: Any, /, *arguments: Any, **keywords: Any) -> Future[Any]:
        try:
            return self._pool.submit(function, *arguments, **keywords)
        except BrokenExecutor:
            self._pool.shutdown()
            self._pool = ProcessPoolExecutor(self._workers, initializer=_start_worker)
            return self._pool.submit(function, *arguments, **keywords)

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        self._pool.shutdown(wait, cancel_futures=cancel_futures)

    def abandon(self) -> None:
        """Stops the workers at once.

        One may be halfway through sending its results, and the pool would wait for the rest for as long as anybody
        could still send it. So our own end of that pipe is closed too, which Python offers no public way to do.
        """
        for child in active_children():
            child.terminate()
        with suppress(AttributeError):
            self._pool._result_queue._writer.close()  # type: ignore[attr-defined]


def _start_worker() -> None:
    """Ctrl-C is the parent's to handle, and a worker must not outlive it."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)

    def follow_parent() -> None:
        if parent := parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=follow_parent, daemon=True).start()


def connect(address: str) -> Any:
    """A client of the Dask scheduler at this address. Raises ClusterUnavailable or MissingExtra."""
    extras.require("dask", "--scheduler")
    from distributed import Client

    client: Any = Client
    try:
        return client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise ClusterUnavailable(f"cannot reach a Dask scheduler at {address}: {error}") from None


def on_cluster(work: Work[T], items: Iterator[Item], client: Any) -> Generator[T, None, None]:
    executor = _Cluster(client)
    try:
        yield from on_executor(work, items, executor, ahead=2 * max(2, sum(client.nthreads().values())), largest=128)
    finally:
        executor.finished.set()
        client.close()


class _Cluster(Executor):
    """Dask waits for ever when its last worker has gone, so this gives up on its behalf."""

    def __init__(self, client: Any) -> None:
        self.finished = threading.Event()
        self._client, self._executor = client, client.get_executor(pure=False)
        self._waiting: set[Future[Any]] = set()
        self._deserted = False
        threading.Thread(target=self._watch, daemon=True).start()

    def submit(self, function: Any, /, *arguments: Any, **keywords: Any) -> Future[Any]:
        if self._deserted:
            raise BrokenExecutor("the cluster has no workers")
        # In a partial, the arguments are pickled whole, where Dask would search every tuple for tasks.
        future: Future[Any] = self._executor.submit(partial(function, *arguments, **keywords))
        self._waiting.add(future)
        future.add_done_callback(self._waiting.discard)
        return future

    def _watch(self) -> None:
        last_seen = time.monotonic()
        while not self.finished.wait(1.0):
            if self._client.status == "running" and self._client.scheduler_info().get("workers"):
                last_seen = time.monotonic()
            self._deserted = time.monotonic() - last_seen > _SECONDS_WITHOUT_WORKERS
            for future in list(self._waiting) if self._deserted else ():
                future.cancel()
