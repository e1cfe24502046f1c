"""The threads on which Prolog runs. Each is a lane, which does one job at a time.

A job takes a free lane, and a lane is added when there is none, so nobody waits behind another's
search. A program that calls from one thread has one lane.

Callers' own threads would not do. An engine of SWI-Prolog 9.0 remembers the C stack on which it
first ran, and aborts the process when it is resumed on another; an open draft is such an engine,
so it keeps to its lane. This way, too, Ctrl-C reaches a caller that is waiting.
"""

from __future__ import annotations

import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from queue import Empty, SimpleQueue
from typing import Any

from redraft.bridge._calls import Deadline, EndedError
from redraft.errors import RedraftError

_MOST_LANES = 32
# Prolog's reader and writer recurse in C. Only the pages in use take memory.
_STACK_BYTES = 64 * 1024 * 1024
# A signal that lands on another thread, or on Windows, does not wake a caller by itself.
_WAKE_SECONDS = 0.1
_RESEND_SECONDS = 0.02

# It takes the name of a predicate of embedding.pl and its text, and gives the reply.
Call = Callable[[str, str], str]


class _Job:
    __slots__ = ("abandoned", "done", "outcome", "predicate", "text")

    def __init__(self, predicate: str, text: str) -> None:
        self.predicate = predicate
        self.text = text
        self.abandoned = self.done = False
        self.outcome: SimpleQueue[Any] = SimpleQueue()


class Lane:
    def __init__(self, number: int, enter: Callable[[int], None], call: Call) -> None:
        self.number = number
        self.jobs: SimpleQueue[_Job | None] = SimpleQueue()
        self.latest: _Job | None = None
        self.running: _Job | None = None
        self.running_since = 0.0
        # The open drafts that live here, and the thread that last used one of them.
        self.drafts: set[int] = set()
        self.holder = 0
        self.stopping = threading.Lock()
        thread = threading.Thread(
            target=self._work, args=[enter, call], name="redraft-prolog", daemon=True
        )
        usual_size = threading.stack_size(_STACK_BYTES)
        try:
            thread.start()
        finally:
            threading.stack_size(usual_size)
        self.identity = thread.ident

    def post(self, predicate: str, text: str) -> None:
        """Nobody waits for this job. It takes no lock, so a finalizer may give it."""
        self.jobs.put(_Job(predicate, text))

    def _work(self, enter: Callable[[int], None], call: Call) -> None:
        entered = False
        while job := self.jobs.get():
            self.running, self.running_since = job, time.monotonic()
            outcome: object = None
            try:
                if not entered:
                    enter(self.number)
                    entered = True
                if not job.abandoned:
                    outcome = call(job.predicate, job.text)
            except BaseException as error:
                outcome = error
            job.done, job.text = True, ""
            job.outcome.put(outcome)
            self.running = None
            if job.abandoned:
                with self.stopping:  # A stop on its way must not hit the next job.
                    pass
            del job, outcome


class Lanes:
    def __init__(
        self, enter: Callable[[int], None], call: Call, stop: Callable[[int], None]
    ) -> None:
        """`enter` is called on each new lane, with its number.

        `stop` is called on one other thread, again and again while an abandoned job runs.
        """
        self._enter, self._call, self._stop = enter, call, stop
        self._lanes: list[Lane] = []
        self._identities: dict[int | None, Lane] = {}
        self._choosing = threading.RLock()
        self._unwanted: SimpleQueue[tuple[Lane, _Job] | None] | None = None
        self._closed = False

    def run(
        self,
        predicate: str,
        text: str,
        deadline: Deadline | None = None,
        stoppable: bool = False,
        lane: Lane | None = None,
    ) -> tuple[str, Lane]:
        """Wait for the reply, from this lane or any. The lane that gave it comes with it.

        If the wait ends early, a job that has not begun is dropped, and a stoppable one is stopped.
        """
        if sys.is_finalizing():
            raise RedraftError("Redraft cannot be used while Python shuts down")
        caller = threading.get_ident()
        own = self._identities.get(caller)
        if own and lane in (None, own):  # A finalizer may run on any thread.
            return self._call(predicate, text), own
        if deadline and deadline.left() <= 0:
            raise deadline.error()
        job = _Job(predicate, text)
        try:
            with self._choosing:
                if self._closed:
                    raise EndedError
                lane = lane or self._free_lane(caller)
                lane.jobs.put(job)
                lane.latest = job
            outcome = _outcome(lane, job, deadline, stoppable)
        except BaseException:
            job.abandoned = True
            if stoppable and lane and lane.running is job:
                self._have_stopped(lane, job)
            raise
        if isinstance(outcome, BaseException):
            raise outcome
        return outcome, lane

    def close(self) -> None:
        """The threads end once they have done the jobs that they were given."""
        with self._choosing:
            self._closed = True
            self._identities.clear()
            for lane in self._lanes:
                lane.jobs.put(None)
            if self._unwanted:
                self._unwanted.put(None)

    def _free_lane(self, caller: int) -> Lane:
        """One that holds another thread's draft is left to it: its next step may come at once."""
        idle = None
        for lane in self._lanes:
            if lane.latest is None or lane.latest.done:
                if not lane.drafts or lane.holder == caller:
                    return lane
                idle = lane
        if len(self._lanes) < _MOST_LANES:
            try:
                lane = Lane(len(self._lanes), self._enter, self._call)
            except RuntimeError:  # The system allows no more threads.
                if not self._lanes:
                    raise
            else:
                self._identities[lane.identity] = lane
                self._lanes.append(lane)
                return lane
        # The job that began last is the least likely to be a long search.
        return idle or max(self._lanes, key=lambda lane: lane.running_since)

    def _have_stopped(self, lane: Lane, job: _Job) -> None:
        with self._choosing:
            if self._closed:
                return
            if self._unwanted is None:
                self._unwanted = SimpleQueue()
                threading.Thread(
                    target=self._stop_each, args=[self._unwanted], name="redraft-stop", daemon=True
                ).start()
            self._unwanted.put((lane, job))

    def _stop_each(self, unwanted: SimpleQueue[tuple[Lane, _Job] | None]) -> None:
        running: list[tuple[Lane, _Job]] = []
        while True:
            with suppress(Empty):
                if (new := unwanted.get(True, _RESEND_SECONDS if running else None)) is None:
                    return
                running.append(new)
            for lane, job in running:
                with lane.stopping, suppress(RedraftError):
                    if lane.running is job:
                        self._stop(lane.number)
            running = [(lane, job) for lane, job in running if lane.running is job]


def _outcome(lane: Lane, job: _Job, deadline: Deadline | None, stoppable: bool) -> Any:
    while True:
        wait = _WAKE_SECONDS
        if deadline:
            if (left := deadline.left()) > 0:
                wait = min(wait, left)
            elif not job.done and (stoppable or lane.running is not job):
                raise deadline.error()
        try:
            return job.outcome.get(True, wait)
        except Empty:
            continue
