"""Redraft turns structured meaning into text, then reads its own draft and repairs it."""

from redraft.api.grammar import Grammar, load
from redraft.api.open_draft import OpenDraft
from redraft.api.result import Result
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

__version__ = "0.1.0"

__all__ = [
    "Choice",
    "Draft",
    "Grammar",
    "GrammarError",
    "InputError",
    "LimitError",
    "NoTextError",
    "Node",
    "OpenDraft",
    "Problem",
    "RedraftError",
    "Result",
    "SetupError",
    "Style",
    "TimeLimitError",
    "load",
]
