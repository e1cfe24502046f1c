"""Reading a stream ahead, so that a batch can tell when it has to wait for more."""

import threading
from collections.abc import Iterable, Iterator
from queue import Empty, SimpleQueue

from redraft.inputs.files import Record

_IDLE_SECONDS = 0.02
_CHARACTERS_AHEAD = 200_000


def as_they_come(records: Iterable[Record]) -> Iterator[Record | None]:
    """The records, with None whenever there is none to be had yet."""
    queue: SimpleQueue[Record | threading.Event | BaseException] = SimpleQueue()
    threading.Thread(target=_read, args=[records, queue], daemon=True).start()
    while True:
        if queue.empty():
            yield None
        try:
            item = queue.get(timeout=_IDLE_SECONDS)
        except Empty:
            continue
        if isinstance(item, Record):
            yield item
        elif isinstance(item, threading.Event):
            item.set()
        elif isinstance(item, StopIteration):
            return
        else:
            raise item


def _read(
    records: Iterable[Record], queue: SimpleQueue[Record | threading.Event | BaseException]
) -> None:
    """Puts an event after each stretch, and stays at most two stretches ahead."""
    reached = threading.Event()
    reached.set()
    size = 0
    try:
        for record in records:
            queue.put(record)
            size += len(record.text)
            if size > _CHARACTERS_AHEAD:
                reached.wait()
                reached, size = threading.Event(), 0
                queue.put(reached)
        queue.put(StopIteration())
    except BaseException as error:
        queue.put(error)
