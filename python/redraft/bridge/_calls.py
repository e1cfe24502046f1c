"""What holds for all the requests of one call: its deadline, and a new try if Prolog ends."""

import time
from collections.abc import Callable
from contextvars import ContextVar
from typing import NamedTuple, TypeVar

from redraft.errors import InputError, RedraftError, TimeLimitError

_T = TypeVar("_T")

# An input that ends Prolog by itself, as by using up the memory, must not be tried for ever.
_TRIES = 3


class EndedError(RedraftError):
    """Prolog ran in a process of its own, and that has ended."""

    def __init__(self, message: str = "the Prolog process has ended") -> None:
        super().__init__(message)


class Deadline(NamedTuple):
    moment: float
    seconds: float

    def left(self) -> float:
        return self.moment - time.monotonic()

    def error(self) -> TimeLimitError:
        return TimeLimitError(f"the search was stopped at its timeout of {self.seconds:g} s")


DEADLINE: ContextVar[Deadline | None] = ContextVar("deadline", default=None)


def check_timeout(seconds: object) -> None:
    if seconds is not None and (
        isinstance(seconds, bool) or not isinstance(seconds, int | float) or not seconds > 0
    ):
        raise InputError(f"timeout: expected a number of seconds above 0, not {seconds!r}")


def within(seconds: float | None, job: Callable[..., _T], *arguments: object) -> _T:
    """Calls `job`, whose requests raise TimeLimitError once the seconds have passed.

    If Prolog ends meanwhile, the job starts again with another.
    """
    if seconds is None:
        return persistently(job, *arguments)
    check_timeout(seconds)
    own, outer = Deadline(time.monotonic() + seconds, seconds), DEADLINE.get()
    token = DEADLINE.set(min(own, outer or own))
    try:
        return persistently(job, *arguments)
    finally:
        DEADLINE.reset(token)


def persistently(job: Callable[..., _T], *arguments: object) -> _T:
    tries = 1
    while True:
        try:
            return job(*arguments)
        except EndedError:
            if tries == _TRIES:
                raise
            tries += 1


def off_the_clock(job: Callable[..., _T], *arguments: object) -> _T:
    """Calls `job`, and moves the deadline by the time that it took. Start-up is no search."""
    deadline, start = DEADLINE.get(), time.monotonic()
    DEADLINE.set(None)
    try:
        return job(*arguments)
    finally:
        DEADLINE.set(
            deadline and deadline._replace(moment=deadline.moment + time.monotonic() - start)
        )
