"""Runs tasks here, in other processes or on a Dask cluster, and gives their results in order."""

import multiprocessing
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from functools import partial
from typing import Any, TypeVar

from core.machinery.errors import CoupError, MissingExtra

T = TypeVar("T")
WAIT_FOR_A_WORKER = 10  # Seconds.
Mapper = Callable[[Iterable[Callable[[], T]]], Iterator[T]]


@contextmanager
def working(workers: int, scheduler: str | None, warm_up: Callable[[], object] | None = None) -> Iterator[Mapper[Any]]:
    """Yields a function from tasks to their results, once every worker has run `warm_up`."""
    if scheduler:
        with _connect(scheduler) as client:
            _require_a_worker(client, scheduler)
            if warm_up:
                client.submit(warm_up, pure=False).result()
            yield partial(_in_order, partial(client.submit, pure=False), 4 * max(1, len(client.nthreads())))
    elif workers == 1:
        if warm_up:
            warm_up()
        yield lambda tasks: (task() for task in tasks)
    else:
        if warm_up:
            warm_up()  # Here first, so that a mistake is reported once and the kernels are compiled once.
        context = multiprocessing.get_context("spawn")
        pool = ProcessPoolExecutor(workers, context, _get_ready, (warm_up, context.Barrier(workers)))
        try:
            for started in [pool.submit(int) for _ in range(workers)]:
                started.result()
            yield partial(_in_order, pool.submit, 8 * workers)
        finally:
            pool.shutdown(cancel_futures=True)


def _get_ready(warm_up: Callable[[], object] | None, barrier: Any) -> None:
    if warm_up:
        warm_up()
    barrier.wait()


def _in_order(submit: Callable[..., Any], ahead: int, tasks: Iterable[Callable[[], T]]) -> Iterator[T]:
    pending: deque[Any] = deque()
    for task in tasks:
        pending.append(submit(task))
        if len(pending) >= ahead:
            yield pending.popleft().result()
    while pending:
        yield pending.popleft().result()


def _require_a_worker(client: Any, address: str) -> None:
    try:
        client.wait_for_workers(1, timeout=WAIT_FOR_A_WORKER)
    except TimeoutError:
        raise CoupError(f"The Dask scheduler at {address} has no workers. Start one: dask worker {address}") from None


def _connect(address: str) -> Any:
    try:
        from distributed import Client
    except ImportError:
        raise MissingExtra("A Dask scheduler", "cluster") from None
    try:
        return Client(address, timeout=10)  # type: ignore[no-untyped-call]
    except (OSError, ValueError) as error:
        raise CoupError(f"Could not reach a Dask scheduler at {address}: {error}") from None
