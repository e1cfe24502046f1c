"""The process's one Prolog: started by the first request, and serving one request at a time."""

import os
import threading
from collections import deque
from collections.abc import Iterable
from typing import Any, NamedTuple, Protocol

from redraft.bridge._deadline import DEADLINE
from redraft.bridge._janus import Janus
from redraft.bridge._native import attach_engine, use_neutral_locale
from redraft.bridge._pyswip import Pyswip
from redraft.bridge._remarks import tracing
from redraft.bridge._thread import PrologThread
from redraft.bridge._wire import Encoded, error_in, read_reply, write_request
from redraft.bridge.paths import PROLOG
from redraft.errors import RedraftError, SetupError

# The others make or free something that lasts, so they run to their end once begun.
_STOPPABLE = frozenset(("generate", "batch", "parse", "engine", "inspect", "ask"))
_WORKBENCH = PROLOG / "debugger" / "workbench" / "requests.pl"
_FOR_WORKBENCH = ("check", "inspect")


class _Bridge(Protocol):
    name: str

    def call(self, predicate: str, text: str) -> str:
        """Call a predicate of prolog/core/service/embedding.pl."""


class Description(NamedTuple):
    bridge: str
    prolog_version: str
    prolog_home: str


class _Session:
    def __init__(self) -> None:
        self.bridge: _Bridge = _own_process() if _forked else _choose_bridge()
        self.thread = PrologThread(self._stop)
        self._may_stop = False
        self.has_workbench = False
        self.description = self.thread.run(self._start, _core("service.pl"))

    def _start(self, service: str) -> Description:
        if isinstance(self.bridge, Janus | Pyswip):
            use_neutral_locale()
            attach_engine(self.bridge.library)
            self.bridge.consult(_core("embedding.pl"))
        try:
            return Description(self.bridge.name, *read_reply(self.bridge.call("start", service)))
        except RedraftError as error:
            raise SetupError(f"Redraft's Prolog code did not load: {error}") from None

    def _stop(self) -> None:
        """Runs on a second thread, while the first is in Prolog."""
        if isinstance(self.bridge, Janus | Pyswip) and not self._may_stop:
            attach_engine(self.bridge.library)
            self._may_stop = True
        self.bridge.call("stop", "")

    def load_workbench(self, file: str) -> None:
        """Adds the debugger's requests to the service, which knows nothing of them."""
        read_reply(self.bridge.call("start", file))
        self.has_workbench = True

    def serve(self, text: str) -> str:
        while _released:
            self.bridge.call("serve", write_request(("close", _released.popleft())))
        return self.bridge.call("serve", text)

    def echo(self, text: str) -> str:
        return self.bridge.call("echo", text)


def _choose_bridge() -> _Bridge:
    choice = os.environ.get("REDRAFT_BRIDGE", "")
    name = choice.strip().lower()
    if name not in ("", "janus", "pyswip"):
        raise SetupError(f"REDRAFT_BRIDGE is {choice!r}; it must be pyswip or janus, or unset")
    if name != "pyswip":
        try:
            return Janus()
        except SetupError:
            if name == "janus":
                raise
    return Pyswip()


def _core(name: str) -> str:
    return str(PROLOG / "core" / "service" / name)


def _own_process() -> _Bridge:
    from redraft.bridge._pipe import Pipe

    return Pipe(_core("embedding.pl"))


_start_lock = threading.Lock()
_session: _Session | None = None
_released: deque[object] = deque()
_forked = False


def _after_fork() -> None:
    global _forked, _session, _start_lock
    _forked = _forked or _session is not None or _start_lock.locked()
    _session, _start_lock = None, threading.Lock()
    _released.clear()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)


def _started() -> _Session:
    global _session
    if _session is None:
        with _start_lock:
            _session = _session or _Session()
    return _session


def request(*items: object) -> Any:
    """Send the items to the Prolog service, and return its value or raise its error."""
    session = _started()
    text = write_request(("traced", *items) if tracing() else items)
    command = items[0]
    if command in _FOR_WORKBENCH and not session.has_workbench:
        session.thread.run(session.load_workbench, str(_WORKBENCH))
    try:
        reply = session.thread.run(session.serve, text, DEADLINE.get(), command in _STOPPABLE)
    except BaseException:
        if command == "ask":  # Nobody knows how far the session got.
            _released.append(items[1])
        raise
    return read_reply(reply)


def request_each(requests: Iterable[Iterable[object]]) -> list[Any]:
    """Several requests in one call. The error of one that fails stands in its place."""
    replies = request("batch", *(Encoded(write_request(items)) for items in requests))
    return [reply[1] if reply[0] == "ok" else error_in(reply) for reply in replies]


def release(handle: int, process: int) -> None:
    """Have a handle closed before the next request, if this is the process that opened it.

    This takes no lock and does not enter Prolog, so a finalizer may call it at any moment.
    """
    if process == os.getpid():
        _released.append(handle)


def echo(value: object) -> Any:
    """Send a value to Prolog and back, past the service: a check of the bridge alone."""
    session = _started()
    return read_reply(session.thread.run(session.echo, write_request((value,))))[0]


def describe() -> Description:
    """Start Prolog if need be, and say which one it is and how it is reached."""
    return _started().description
