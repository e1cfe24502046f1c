"""Working through many items in order: in chunks, here or through an executor."""

from __future__ import annotations

import os
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from redraft.errors import InputError, RedraftError
from redraft.inputs.values import is_record

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

_T = TypeVar("_T")
_R = TypeVar("_R")

# Long enough to hide the cost of handing a chunk over, and short enough to share work evenly.
_CHUNK_SECONDS = 0.1
_CHUNK_ITEMS = 128
_CHUNK_CHARACTERS = 1_000_000
_CHUNKS_AHEAD = 16


class _Chunks(Generic[_T]):
    """They start small, and grow while both the source and the work are quick."""

    def __init__(self, items: Iterable[_T | None], characters: Callable[[_T], int]) -> None:
        self._items = items
        self._characters = characters
        self._size = 1
        self.fault: Exception | None = None

    def __iter__(self) -> Iterator[list[_T]]:
        chunk: list[_T] = []
        total, due = 0, time.monotonic() + _CHUNK_SECONDS
        try:
            for item in self._items:
                if item is not None:
                    chunk.append(item)
                    total += self._characters(item)
                    full = len(chunk) >= self._size or total >= _CHUNK_CHARACTERS
                    if not full and time.monotonic() < due:
                        continue
                yield chunk
                chunk, total, due = [], 0, time.monotonic() + _CHUNK_SECONDS
        except Exception as fault:
            self.fault = fault
        yield chunk

    def learn(self, done: _Done[_R]) -> list[_R]:
        outcomes, count, seconds = done
        fitting = int(count * _CHUNK_SECONDS / max(seconds, 1e-6))
        self._size = max(1, min(2 * self._size, fitting, _CHUNK_ITEMS))
        return outcomes


# The outcomes of a chunk, its length, and the seconds that it took.
_Done = tuple[list[_R], int, float]


def in_order(
    job: Callable[[list[_T]], Iterable[_R]],
    items: Iterable[_T | None],
    characters: Callable[[_T], int],
    executor: Executor | None,
) -> Iterator[_R]:
    """All that `job` gives for successive chunks of the items, of which few are held at a time.

    None among the items says that the source is idle, so that what has come need not wait for more.
    An error in drawing an item is raised after all the outcomes before it.
    """
    chunks = _Chunks(items, characters)
    if executor is None:
        for chunk in filter(None, chunks):
            yield from chunks.learn(_timed(job, chunk))
    else:
        yield from _submitted(job, chunks, executor)
    if chunks.fault:
        raise chunks.fault


def check_series(items: object, name: str, executor: object) -> None:
    """Refuses the first two arguments of `generate_many` if they are not what it takes."""
    if isinstance(items, str | bytes) or is_record(items) or not isinstance(items, Iterable):
        raise InputError(f"expected a series of {name}, not one {type(items).__name__}")
    if executor is not None and not hasattr(executor, "submit"):
        raise InputError("the second argument is an executor; give a style as style=")


def numbered(
    outcomes: Iterator[_R | Exception], name: str, return_errors: bool
) -> Iterator[_R | RedraftError]:
    """Raises or gives each error with its place, such as `rows[3]`."""
    for index, outcome in enumerate(outcomes):
        if not isinstance(outcome, Exception):
            yield outcome
        elif not isinstance(outcome, RedraftError):
            raise outcome
        elif return_errors:
            yield type(outcome)(f"{name}[{index}]: {outcome}")
        else:
            raise type(outcome)(f"{name}[{index}]: {outcome}")


class _Call(Generic[_R]):
    """Dask searches a call's arguments for tasks, and takes equal calls for one. Not so this."""

    def __init__(self, call: Callable[[], _R]) -> None:
        self._call = call
        self._token = os.urandom(16)

    def __call__(self) -> _R:
        return self._call()

    def __dask_tokenize__(self) -> bytes:
        return self._token


def _submitted(
    job: Callable[[list[_T]], Iterable[_R]], chunks: _Chunks[_T], executor: Executor
) -> Iterator[_R]:
    pending: deque[Future[_Done[_R]]] = deque()
    ahead = max(_CHUNKS_AHEAD, 3 * _workers(executor))
    # Dask's executor logs a traceback for a future that ends as it is cancelled. Its client's own
    # futures need no cancelling: Dask forgets the task of one that is dropped.
    client = _dask_client(executor)
    submit = partial(client.submit, **vars(executor)["_kwargs"]) if client else executor.submit
    try:
        for chunk in chunks:
            if chunk:
                pending.append(submit(_Call(partial(_timed, job, chunk))))
            while pending and (pending[0].done() or len(pending) > ahead):
                yield from chunks.learn(pending.popleft().result())
        while pending:
            yield from chunks.learn(pending.popleft().result())
    finally:
        if not client:
            for future in pending:
                future.cancel()
        pending.clear()


def _dask_client(executor: Any) -> Any:
    return executor._client if type(executor).__module__ == "distributed.cfexecutor" else None


def _workers(executor: Any) -> int:
    """No interface tells this, so it is read where the usual executors keep it."""
    client = getattr(executor, "_client", executor)
    if hasattr(client, "nthreads"):
        return int(sum(client.nthreads().values()))
    return int(getattr(executor, "_max_workers", 1))


def _timed(job: Callable[[list[_T]], Iterable[_R]], chunk: list[_T]) -> _Done[_R]:
    start = time.monotonic()
    return list(job(chunk)), len(chunk), time.monotonic() - start
