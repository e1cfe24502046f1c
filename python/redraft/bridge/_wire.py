"""Python values to and from the text that prolog/core/service/wire.pl reads and writes."""

import json
import math
import re
from collections.abc import Iterable
from typing import Any

from redraft.bridge._remarks import log_remarks
from redraft.bridge.paths import as_unicode
from redraft.errors import GrammarError, InputError, LimitError, NoTextError, RedraftError

MAX_DEPTH = 200
MAX_BYTES = 20_000_000
_MAX_DIGITS = 300
_INTEGER_BOUND = 10**_MAX_DIGITS
_TOO_LARGE = f"the input is larger than the limit of {MAX_BYTES // 1_000_000} MB"

_ERRORS = {
    "input": InputError,
    "grammar": GrammarError,
    "no_text": NoTextError,
    "limit": LimitError,
}

# The space after a colon keeps Prolog from reading ":-1" as the operator ":-".
_dumps = json.JSONEncoder(separators=(", ", ": "), ensure_ascii=False, allow_nan=False).encode
_loads = json.JSONDecoder(strict=False).decode

_ESCAPE = re.compile(r"\\(U[0-9A-Fa-f]{8}|.)")
# Prolog 10 reads these marks of writing direction only as escapes.
_DIRECTIONAL = re.compile(r"[\u202a-\u202e\u2066-\u2069]")
_PROLOG_ESCAPES = {"a": "\a", "v": "\v"}


class Encoded(str):
    """JSON text. As an item of a request (not inside one) it is sent as it stands."""

    __slots__ = ()


class _Fault(Exception):
    """Something JSON cannot hold. It gathers its path as it passes up through `_measure`."""

    def __init__(self, reason: str) -> None:
        self.reason = reason
        self.steps: list[tuple[object, str | int]] = []

    def message(self) -> str:
        path, reason = "", self.reason
        seen: set[int] = set()
        for container, key in reversed(self.steps):
            if id(container) in seen:
                reason = "the data is cyclic: this value contains itself"
                break
            seen.add(id(container))
            path += f"[{key}]" if isinstance(key, int) else f".{key}"
        path = path.removeprefix(".")
        if len(path) > 120:
            path = f"{path[:60]} ... {path[-40:]}"
        return f"{path or 'the input'}: {reason}"


def encode(value: object) -> Encoded:
    """The JSON text of a user's meaning. Raises InputError, with the path, if it has none."""
    try:
        size = _measure(value, 0)
    except _Fault as fault:
        raise InputError(fault.message()) from None
    if size > MAX_BYTES:
        raise InputError(_TOO_LARGE)
    text = _dumps(value)
    if len(text) > MAX_BYTES // 4 and len(text.encode()) > MAX_BYTES:
        raise InputError(_TOO_LARGE)
    return Encoded(text)


def _measure(value: object, depth: int) -> int:
    """Check a value, and return a lower bound on the length of its text.

    Counting on the way stops data that shares its parts before it unfolds to gigabytes.
    """
    members: Iterable[tuple[Any, object]]
    if isinstance(value, dict):
        size = 2
        for key in value:
            if not isinstance(key, str):
                raise _Fault(f"the key {key!r} is not a string")
            size += len(key) if key.isascii() else _measure_scalar(key)
        members = value.items()
    elif isinstance(value, (list, tuple)) and not hasattr(value, "_fields"):
        size = 0
        members = enumerate(value)
    else:
        return _measure_scalar(value)
    if depth >= MAX_DEPTH:
        raise _Fault(f"nested more than {MAX_DEPTH} levels deep")
    for key, member in members:
        if type(member) is str and member.isascii():
            size += len(member) + 4
        else:
            try:
                size += _measure(member, depth + 1) + 2
            except _Fault as fault:
                fault.steps.append((value, key))
                raise
        if size > MAX_BYTES:
            raise InputError(_TOO_LARGE)
    return size


def _measure_scalar(value: object) -> int:
    if isinstance(value, str):
        try:
            return len(value.encode())
        except UnicodeEncodeError as error:
            raise _Fault(_lone_surrogate(error)) from None
    if isinstance(value, int):
        if abs(value) >= _INTEGER_BOUND:
            raise _Fault(f"a number may have at most {_MAX_DIGITS} digits")
        return value.bit_length() // 4 + 1
    if isinstance(value, float):
        if not math.isfinite(value):
            raise _Fault(f"{value} is not a finite number")
    elif value is not None:
        raise _Fault(
            f"a value of type {type(value).__name__} is not supported; "
            "use a dict, list, str, int, float, bool or None"
        )
    return 3


def _lone_surrogate(error: UnicodeEncodeError) -> str:
    code = ord(error.object[error.start])
    return f"the text is not valid Unicode: it has the lone surrogate U+{code:04X}"


def write_request(items: Iterable[object]) -> str:
    """The text of one request: a JSON array of the items."""
    text = f"[{', '.join(map(_written, items))}]"
    if not text.isascii():
        text = _DIRECTIONAL.sub(lambda mark: f"\\u{ord(mark[0]):04x}", as_unicode(text))
        try:
            text.encode()
        except UnicodeEncodeError as error:
            raise InputError(_lone_surrogate(error)) from None
    return text


def _written(item: object) -> str:
    """Setting up the encoder costs more than the usual items do."""
    if type(item) is Encoded:
        return item
    if type(item) is int:
        return str(item)
    return "{}" if item == {} else _dumps(item)


def read_reply(text: str) -> Any:
    """The value in a reply. Raises the error that the reply holds in its place."""
    try:
        reply = _loads(text)
    except RecursionError:
        raise LimitError("the derivation is nested too deeply to be passed to Python") from None
    except ValueError:
        try:
            reply = _loads(_ESCAPE.sub(_mend_escape, text))
        except ValueError as error:
            raise RedraftError(f"Prolog's reply is not JSON ({error}): {text[:300]}") from None
    if reply[0] == "remarks":
        log_remarks(reply[1])
        reply = reply[2]
    if reply[0] == "ok":
        return reply[1]
    raise error_in(reply)


def error_in(reply: list[str]) -> RedraftError:
    return _ERRORS.get(reply[1], RedraftError)(reply[2])


def _mend_escape(match: re.Match[str]) -> str:
    escape = match[1]
    if len(escape) > 1:
        return chr(int(escape[1:], 16))
    return _PROLOG_ESCAPES.get(escape, match[0])
