"""A message and its values as the input of a grammar.

"{n} left" and the row {"n": 2} give {"message": "{n} left", "values": {"n": 2}}.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any, NamedTuple

from redraft import bridge
from redraft.api.messages.slots import Slot, slot_values
from redraft.bridge.loaded import Loaded
from redraft.errors import InputError
from redraft.revision.engine import Task
from redraft.revision.style import Style, grammar_options
from redraft.revision.tree import Outline


def slots_of(grammar: Loaded, text: object) -> list[Slot]:
    """Has the grammar analyse a message."""
    if not isinstance(text, str):
        raise InputError(f"a message is a string, not {type(text).__name__}")
    rows = bridge.request("engine", grammar.handle, "message", bridge.encode(text))
    return [Slot(*row) for row in rows]


def grammar_input(text: str, values: dict[str, Any], style: Style) -> dict[str, Any]:
    stated = {"message": text, "values": values}
    return stated | {"markup": style.markup} if style.markup else stated


class LateTask(NamedTuple):
    """What a Task is made of. Most rows never need one."""

    grammar: Loaded
    text: str
    values: dict[str, Any]
    style: Style

    def task(self) -> Task:
        meaning = bridge.encode(grammar_input(self.text, self.values, self.style))
        return Task(self.grammar, meaning, grammar_options(self.style))

    def outline(self) -> Outline:
        return self.task()._outline()

    def inspect(self, name: str, *arguments: object) -> Any:
        return self.task().inspect(name, *arguments)


def from_document(grammar: Loaded, document: dict[str, Any], style: Style) -> tuple[Any, Style]:
    """For a message that was given in place of a meaning, as in a file."""
    slots = slots_of(grammar, document["message"])
    values = slot_values(slots, document["values"])
    return grammar_input(document["message"], values, style), with_clock(style, slots, values)


def with_clock(style: Style, slots: Iterable[Slot], values: dict[str, Any]) -> Style:
    """The clock is read once, so that all the drafts of a call count from the same moment."""
    relative = [values[slot.name] for slot in slots if slot.format == "relative"]
    if style.now is not None or not relative:
        return style
    from datetime import datetime

    now = datetime.now().astimezone().replace(microsecond=0)
    return replace(style, now=now.date() if all(map(_is_day, relative)) else now)


def _is_day(value: Any) -> bool:
    text = value.get("date") if isinstance(value, dict) else value
    return value is None or (isinstance(text, str) and text[4:5] == "-" and ":" not in text)
