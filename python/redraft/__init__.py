"""Redraft turns structured meaning into text, then reads its own draft and repairs it."""

from typing import TYPE_CHECKING, Any

from redraft.api.grammar import Grammar, load
from redraft.api.open_draft import OpenDraft
from redraft.api.result import Result, UnmetStyleError
from redraft.errors import (
    GrammarError,
    InputError,
    LimitError,
    NoTextError,
    RedraftError,
    SetupError,
    TimeLimitError,
)
from redraft.revision.draft import Choice, Draft, Problem
from redraft.revision.style import Style
from redraft.revision.tree import Node

if TYPE_CHECKING:
    from redraft.api.messages.message import Message

__version__ = "0.1.0"

__all__ = [
    "Choice",
    "Draft",
    "Grammar",
    "GrammarError",
    "InputError",
    "LimitError",
    "Message",
    "NoTextError",
    "Node",
    "OpenDraft",
    "Problem",
    "RedraftError",
    "Result",
    "SetupError",
    "Style",
    "TimeLimitError",
    "UnmetStyleError",
    "load",
]


def __getattr__(name: str) -> Any:
    """A program that makes no message does not wait for their code to load."""
    if name != "Message":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from redraft.api.messages.message import Message

    return Message
