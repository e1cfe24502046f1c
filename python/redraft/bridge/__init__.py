"""The one narrow call from Python to Prolog. It carries JSON data, never a goal."""

from redraft.bridge._calls import check_timeout, within
from redraft.bridge._remarks import tracing
from redraft.bridge._requests import GrammarHandle, describe, echo, release, request, request_each
from redraft.bridge._wire import MAX_BYTES, MAX_DEPTH, Encoded, encode

__all__ = [
    "MAX_BYTES",
    "MAX_DEPTH",
    "Encoded",
    "GrammarHandle",
    "check_timeout",
    "describe",
    "echo",
    "encode",
    "release",
    "request",
    "request_each",
    "tracing",
    "within",
]
