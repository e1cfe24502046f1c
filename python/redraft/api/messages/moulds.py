"""First drafts without a call to Prolog.

Rows of one shape give the same words round their values. So the grammar's draft for the first such
row is kept as a mould: "12 tests have failed on main." leaves "{} tests have failed on {}.", which
holds for any count of two digits and any branch that ends in a letter or a digit.

A shape holds all that a grammar may look at. For a string that is the signs it ends with, and
whether it is a numeral above 1. For a count above 1 it is the number of digits. Any other value,
and any that a word before it must hear, is part of the shape as a whole.
"""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterable, Iterator
from typing import Any

from redraft.api.messages.slots import Slot
from redraft.revision.draft import Draft
from redraft.revision.tree import Node

_MOST_MOULDS = 512
_LONGEST_TEXT = 2000
_NUMERAL = re.compile(r"[-+\u2212 0-9.,_]+")
_ABOVE_ONE = re.compile(r"(?:[2-9]|1[0-9])[0-9]*")
_LAST_SIGNS = re.compile(r"[\W_]{0,8}\Z")
_DIGIT = re.compile(r"[0-9]")
# The formats that print a string as it is, and those that print a count or a list's members so.
_KEEP_TEXT = ("", "or", "clip", "python")
_KEEP_ALL = ("", "or", "python")
_PRONOUNS = ("they", "them", "their", "theirs", "themself")

# A value's key, its place in a list, and a picture such as "{},{}{}{}" for a count's digits.
_Hole = tuple[str, int | None, str | None]


class Moulds:
    """Those of one message under one style. Threads may share it."""

    def __init__(self, slots: Iterable[Slot]) -> None:
        self._strings: dict[str, bool] = {}
        self._others: dict[str, bool] = {}
        for slot in slots:
            unprinted = slot.format.lower() in _PRONOUNS
            for free, formats in ((self._strings, _KEEP_TEXT), (self._others, _KEEP_ALL)):
                kept = unprinted or (slot.format in formats and not slot.heard)
                free[slot.key] = kept and free.get(slot.key, True)
        self._known: dict[Hashable, tuple[str, list[_Hole]]] = {}

    def shape(self, values: dict[str, Any]) -> Hashable:
        return tuple([self._shape(key, value) for key, value in values.items()])

    def _shape(self, key: str, value: Any) -> Hashable:
        if not self._is_hole(key, value):
            return (repr(value),)
        if type(value) is str:
            return _text_shape(value)
        if type(value) is int:
            return len(str(value))
        # A comma in a member changes the signs between them, and the last may take a possessive.
        return value[-1][-1], *((_text_shape(member), ", " in member) for member in value)

    def _is_hole(self, key: str, value: Any) -> bool:
        if type(value) is str:
            return self._strings[key] and value != ""
        if type(value) is int:
            return self._others[key] and value > 1
        if type(value) is list and value and self._others[key]:
            return all(type(member) is str and member for member in value)
        return False

    def text(self, shape: Hashable, values: dict[str, Any]) -> str | None:
        if (mould := self._known.get(shape)) is None:
            return None
        fillings = []
        for key, index, picture in mould[1]:
            value = values[key] if index is None else values[key][index]
            fillings.append(picture.format(*str(value)) if picture else value)
        return mould[0].format(*fillings)

    def learn(self, shape: Hashable, values: dict[str, Any], draft: Draft) -> None:
        """Keeps nothing if the draft has a value in any other form than it was given."""
        if len(draft.text) + len(repr(shape)) > _LONGEST_TEXT:
            return
        pattern, holes, done, place = "", [], 0, 0
        for node in _words_and_slots(draft.tree):
            start = draft.text.find(node.text, place)
            if start < 0:
                return
            place = start + len(node.text)
            if node._mark and node.role == "slot":
                key, index = node._mark[1], int(node._mark[2])
                if self._is_hole(key, value := values[key]):
                    if (hole := _hole(key, index, value, node.text)) is None:
                        return
                    holes.append(hole)
                    pattern += _literal(draft.text[done:start]) + "{}"
                    done = place
        if len(self._known) >= _MOST_MOULDS:
            self._known.clear()
        self._known[shape] = pattern + _literal(draft.text[done:]), holes


def _text_shape(text: str) -> Hashable:
    if text[-1].isalpha():
        return ""
    if _NUMERAL.fullmatch(text):
        return "numeral", _ABOVE_ONE.sub("2", text)
    signs = _LAST_SIGNS.search(text[-8:])
    # A text of signs alone hides nothing of what is round it.
    return text if not signs or len(signs[0]) == min(len(text), 8) else signs[0]


def _hole(key: str, index: int, value: Any, printed: str) -> _Hole | None:
    if type(value) is list:
        return (key, index, None) if value[index] == printed else None
    if str(value) == printed:
        return key, None, None
    if type(value) is int and "".join(_DIGIT.findall(printed)) == str(value):
        return key, None, _DIGIT.sub("{}", _literal(printed))
    return None


def _literal(text: str) -> str:
    return text.replace("{", "{{").replace("}", "}}")


def _words_and_slots(node: Node) -> Iterator[Node]:
    stack = [node]
    while stack:
        node = stack.pop()
        if node.role == "slot" or not node.children:
            yield node
        else:
            stack.extend(reversed(node.children))
