"""Rescuing a meaning that a grammar refuses only for its letter case."""

import json
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from redraft import bridge
from redraft.errors import InputError, NoTextError, RedraftError
from redraft.revision.engine import Task

_MOST_WORDS = 100

# A key, or a value with the key that it stands under.
_Word = tuple[str | None, str]


def in_listed_case(task: Task, error: RedraftError) -> Task:
    """The task with as few words in lower case as make it work. Otherwise raises `error`.

    Only the grammar knows which words are listed values. A name works as it is, so it stays.
    """
    # A unification grammar sees to its keys, so there only a clash of values can be mended.
    curable = NoTextError if task.grammar.revises else (InputError, NoTextError)
    if not (isinstance(error, curable) and task.meaning.startswith("{")):
        raise error
    meaning = json.loads(task.meaning)
    words: dict[_Word, None] = {}
    _lowered(meaning, "", lambda word: bool(words.setdefault(word)))
    lower = set(words)

    def working() -> Task | None:
        try:
            changed = replace(
                task, meaning=bridge.encode(_lowered(meaning, "", lower.__contains__))
            )
            changed.first_draft(with_tree=False)
        except (InputError, NoTextError):
            return None
        return changed

    best = working() if 0 < len(words) <= _MOST_WORDS else None
    if best is None:
        raise error
    for word in words:
        lower.remove(word)
        # With none in lower case it is the meaning that failed.
        if lower and (better := working()):
            best = better
        else:
            lower.add(word)
    return best


def _lowered(value: Any, under: str, wanted: Callable[[_Word], bool]) -> Any:
    def lowered(key: str | None, text: str) -> str:
        return text.lower() if text != text.lower() and wanted((key, text)) else text

    if isinstance(value, dict):
        members = {lowered(None, k): _lowered(v, k, wanted) for k, v in value.items()}
        if len(members) < len(value):
            raise InputError("two keys differ only in their letter case")
        return members
    if isinstance(value, list):
        return [_lowered(item, under, wanted) for item in value]
    return lowered(under, value) if isinstance(value, str) else value
