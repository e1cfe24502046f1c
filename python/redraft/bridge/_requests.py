"""Sending a request to the Prolog that has its grammar, and to the lane that has its draft.

`request("parse", grammar, "who wrote this")` gives `["wrote(who,this)"]`.
"""

import os
import threading
from collections.abc import Iterable, Sequence
from typing import Any

from redraft.bridge._calls import DEADLINE, EndedError, off_the_clock, persistently
from redraft.bridge._lanes import Lane
from redraft.bridge._remarks import tracing
from redraft.bridge._session import Description, Session, started
from redraft.bridge._wire import Encoded, error_in, read_reply, write_request

# The others make or free something that lasts, so they run to their end once begun.
_STOPPABLE = frozenset(("generate", "batch", "parse", "engine", "inspect", "ask", "load"))
_FOR_WORKBENCH = ("check", "inspect")
_REMEMBERED = 1000


class GrammarHandle:
    """Stands for a grammar as the second item of a request. A Prolog that lacks it loads it."""

    def __init__(self, token: bytes, paths: list[str], settings: Encoded, bundled: bool) -> None:
        self._token = token
        self._request = "load", paths, settings
        self._bundled = bundled
        self._place: tuple[Session, int] | None = None
        self._revises = False
        # The session in which a short request for it may take the shortcut.
        self.quick_in: Session | None = None

    def load(self) -> tuple[bool, dict[str, Any]]:
        """Whether the grammar revises, and its facts."""
        _, revises, facts = persistently(lambda: self._load_in(started()))
        return revises, facts

    def _load_in(self, session: Session) -> Any:
        reply = _send(session, self._request)
        if len(session.grammars) >= _REMEMBERED:
            session.grammars.clear()
        # A worker gets a new copy of a grammar with each task, and must not load it each time.
        session.grammars[self._token] = reply[0]
        self._place, self._revises = (session, reply[0]), reply[1]
        return reply

    def place(self) -> tuple[Session, int]:
        """Its Prolog, and its number there. A user's grammar stays put: its files may have gone."""
        place = self._place
        if place and place[0].is_alive and (not self._bundled or place[0] is started()):
            return place
        session = started()
        number = session.grammars.get(self._token)
        if number is None:
            number = off_the_clock(self._load_in, session)[0]
        place = self._place = session, number
        return place

    def note_first_text(self, session: Session) -> None:
        """By now its code is compiled, which nothing could have interrupted."""
        if self._bundled and self._revises:
            self.quick_in = session


class _DraftHandle(int):
    """The number of an open draft, which lives on one lane of one Prolog."""

    session: Session
    lane: Lane


def request(*items: object) -> Any:
    """Send the items to the Prolog service, and return its value or raise its error."""
    subject = items[1] if len(items) > 1 else None
    if type(subject) is GrammarHandle:
        return persistently(_ask_grammar, items[0], subject, items[2:])
    if type(subject) is _DraftHandle:
        return _ask_draft(subject, items)
    return persistently(lambda: _send(started(), items))


def _ask_grammar(command: str, grammar: GrammarHandle, rest: Sequence[object]) -> Any:
    session, number = grammar.place()
    items = command, number, *rest
    if command != "generate" or tracing():
        return _send(session, items)
    text, deadline, shortcut = write_request(items), DEADLINE.get(), session.shortcut
    # A timeout could not interrupt the shortcut, should it have to load some code.
    may_be_quick = grammar.quick_in is session and not deadline
    if shortcut and may_be_quick and (reply := shortcut.reply(text)):
        return read_reply(reply)
    value = read_reply(session.lanes.run("serve", text, deadline, True)[0])
    grammar.note_first_text(session)
    return value


def _ask_draft(draft: _DraftHandle, items: Sequence[object]) -> Any:
    draft.lane.holder = threading.get_ident()
    try:
        reply, _ = _run(draft.session, items, draft.lane)
    except EndedError:
        raise EndedError("the Prolog process has ended, which closed this draft") from None
    except BaseException:
        _close(draft)  # Nobody knows how far it got.
        raise
    return read_reply(reply)


def _send(session: Session, items: Sequence[object]) -> Any:
    if items[0] in _FOR_WORKBENCH:
        session.need_workbench()
    reply, lane = _run(session, items)
    value = read_reply(reply)
    if items[0] == "open":
        value = _DraftHandle(value)
        value.session, value.lane, lane.holder = session, lane, threading.get_ident()
        lane.drafts.add(int(value))
    return value


def _run(session: Session, items: Sequence[object], lane: Lane | None = None) -> tuple[str, Lane]:
    if not session.is_alive:
        raise EndedError
    text = write_request(("traced", *items) if tracing() else items)
    return session.lanes.run("serve", text, DEADLINE.get(), items[0] in _STOPPABLE, lane)


def request_each(requests: Sequence[Sequence[Any]]) -> list[Any]:
    """Several requests for one grammar, in one call. The error of one stands in its place."""
    replies = persistently(_ask_together, requests[0][1], requests)
    return [reply[1] if reply[0] == "ok" else error_in(reply) for reply in replies]


def _ask_together(grammar: GrammarHandle, requests: Iterable[Sequence[object]]) -> Any:
    session, number = grammar.place()
    parts = (Encoded(write_request((command, number, *rest))) for command, _, *rest in requests)
    return _send(session, ("batch", *parts))


def release(handle: int, process: int) -> None:
    """Have a draft closed, if this is the process that opened it.

    This takes no lock and does not enter Prolog, so a finalizer may call it at any moment.
    """
    if process == os.getpid() and isinstance(handle, _DraftHandle):
        _close(handle)


def _close(draft: _DraftHandle) -> None:
    if draft.session.is_alive and draft in draft.lane.drafts:
        draft.lane.drafts.discard(draft)
        draft.lane.post("serve", f'["close", {int(draft)}]')


def echo(value: object) -> Any:
    """Send a value to Prolog and back, past the service: a check of the bridge alone."""
    text = write_request((value,))
    return read_reply(persistently(lambda: started().lanes.run("echo", text))[0])[0]


def describe() -> Description:
    """Start Prolog if need be, and say which one it is and how it is reached."""
    return persistently(started).description
