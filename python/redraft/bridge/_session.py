"""The process's Prolog: started by the first request, and again if it ends."""

import json
import os
import sys
import threading
from contextlib import suppress
from typing import NamedTuple, Protocol

from redraft.bridge import _neighbours
from redraft.bridge._calls import EndedError, off_the_clock
from redraft.bridge._janus import Janus
from redraft.bridge._lanes import Lanes
from redraft.bridge._native import attach_engine, use_neutral_locale
from redraft.bridge._pyswip import Pyswip
from redraft.bridge._shortcut import Shortcut
from redraft.bridge._wire import read_reply
from redraft.bridge.paths import PROLOG, as_unicode, german_nouns
from redraft.bridge.swipl import is_carried, would_clash
from redraft.errors import RedraftError, SetupError


class _Bridge(Protocol):
    name: str

    def call(self, predicate: str, text: str) -> str:
        """Call a predicate of prolog/core/service/embedding.pl."""


class Description(NamedTuple):
    bridge: str
    prolog_version: str
    prolog_home: str


class Session:
    """One Prolog, embedded or in a child process."""

    def __init__(self, bridge: _Bridge) -> None:
        self.bridge = bridge
        self.lanes = Lanes(self._enter, self._call, self._stop)
        self.shortcut: Shortcut | None = None
        self.is_alive = True
        # The numbers of the grammars that were loaded here, by their tokens.
        self.grammars: dict[bytes, int] = {}
        self._has_workbench = self._may_stop = False
        self.description = Description(bridge.name, *self._load(_core("service.pl")))
        self.lanes.run("locate_nouns", json.dumps(as_unicode(german_nouns())))

    def _load(self, file: str) -> list[str]:
        try:
            return list(read_reply(self.lanes.run("start", as_unicode(file))[0]))
        except (EndedError, SetupError):
            raise
        except RedraftError as error:
            raise SetupError(f"Redraft's Prolog code did not load: {error}") from None

    def need_workbench(self) -> None:
        """Adds the debugger's requests to the service, which knows nothing of them."""
        if not self._has_workbench:
            off_the_clock(self._load, str(PROLOG / "debugger" / "workbench" / "requests.pl"))
            self._has_workbench = True

    def _enter(self, lane: int) -> None:
        if isinstance(self.bridge, Janus | Pyswip):
            use_neutral_locale()
            attach_engine(self.bridge.library)
            if lane == 0:
                self.bridge.consult(as_unicode(_core("embedding.pl")))
        read_reply(self._call("enter", str(lane)))

    def _call(self, predicate: str, text: str) -> str:
        try:
            return self.bridge.call(predicate, text)
        except EndedError:
            self.is_alive = False
            self.lanes.close()
            if close := getattr(self.bridge, "close", None):
                close()
            raise

    def _stop(self, lane: int) -> None:
        """Runs on a thread of its own, while the lane is in Prolog."""
        if isinstance(self.bridge, Janus | Pyswip) and not self._may_stop:
            attach_engine(self.bridge.library)
            self._may_stop = True
        self._call("stop", str(lane))


def _core(name: str) -> str:
    return str(PROLOG / "core" / "service" / name)


def _own_process() -> Session:
    from redraft.bridge._pipe import Pipe

    return Session(Pipe(_core("embedding.pl")))


def _choose_bridge() -> Janus | Pyswip:
    choice = os.environ.get("REDRAFT_BRIDGE", "")
    name = choice.strip().lower()
    if name not in ("", "janus", "pyswip"):
        raise SetupError(f"REDRAFT_BRIDGE is {choice!r}; it must be pyswip or janus, or unset")
    if name == "janus" or not (name or is_carried()):
        try:
            return Janus()
        except SetupError:
            if name == "janus":
                raise
    return Pyswip()


def _embed() -> Session:
    global _embedded
    present = _neighbours.are_present()
    bridge = _choose_bridge()
    session = _embedded = Session(bridge)
    if not present:
        session.shortcut = Shortcut(bridge.library, bridge.call)
    if is_carried() and isinstance(bridge, Pyswip):  # The program's imports get another Prolog.
        return session

    def make_room() -> None:
        global _session, _is_shared
        if session.is_alive:
            # They take for granted that the thread that imports them has started Prolog.
            attach_engine(bridge.library)
            if not _is_shared:
                _session, _is_shared, session.shortcut = None, True, None

    def finish() -> None:
        if session.is_alive:
            with suppress(RedraftError):
                session.lanes.run("finish", "")

    watch = _neighbours.ImportWatch(make_room, finish, present)
    watch.replace_clean_up()
    sys.meta_path.insert(0, watch)
    return session


def _new_session() -> Session:
    global _is_shared
    if _forked or (_embedded is None and would_clash()):
        return _own_process()
    _is_shared = _is_shared or (_embedded is None and _neighbours.are_present())
    if _is_shared:
        # Without the command `swipl`, the embedded Prolog has to serve us both.
        with suppress(SetupError, OSError):
            return _own_process()
    return _embedded or _embed()


_start_lock = threading.Lock()
_session: Session | None = None
_embedded: Session | None = None
_forked = _is_shared = False


def _after_fork() -> None:
    global _forked, _session, _start_lock
    inherited = [session for session in (_session, _embedded) if session]
    for session in inherited:
        session.is_alive = False
    _forked = _forked or bool(inherited) or _start_lock.locked()
    _session, _start_lock = None, threading.Lock()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)


def started() -> Session:
    session = _session
    return session if session and session.is_alive else off_the_clock(_start)


def _start() -> Session:
    global _session
    with _start_lock:
        session = _session if _session and _session.is_alive else _new_session()
        _session = session
    return session
