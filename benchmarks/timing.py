"""Timing that two contenders can be compared by."""

import time
from collections.abc import Callable, Sequence


def seconds(job: Callable[[], object]) -> float:
    start = time.perf_counter()
    job()
    return time.perf_counter() - start


def cpu_seconds(job: Callable[[], object]) -> float:
    """Counts all the threads of this process, and so an embedded Prolog."""
    start = time.process_time()
    job()
    return time.process_time() - start


def least_seconds(
    jobs: Sequence[Callable[[], object]],
    rounds: int,
    timed: Callable[[Callable[[], object]], float] = seconds,
) -> list[float]:
    """The least time of each job. They take turns, so a busy spell cannot favour one."""
    times = [[timed(job) for job in jobs] for _ in range(rounds + 1)]
    return [min(column) for column in zip(*times[1:], strict=True)]
