"""First drafts without a call to Prolog.

Rows of one shape give the same words round their values. So the grammar's draft for the first such
row is kept as a mould: "12 tests have failed on main." leaves "{} tests have failed on {}.", which
holds for any count of two digits and any branch that ends in a letter or a digit.

A shape holds all that a grammar may look at. For a string that is the signs it ends with, and
whether it is a numeral above 1. For a number it is how many digits there are, whether it is
below 2, and which of its decimals are 0. Any other value, and any that a word before it must hear,
is part of the shape as a whole.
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
_FIGURE = re.compile(r"(0|[1-9][0-9]{0,11})(?:\.([0-9]{1,2}))?")
# For a string, a number and a list's members, the formats that print its own characters.
_KEEPING = {
    "text": ("", "or", "clip", "python"),
    "figure": ("", "or", "clip", "money", "unit", "percent"),
    "list": ("", "or", "python"),
}
_PRONOUNS = ("they", "them", "their", "theirs", "themself")

# A value's key, its place in a list, and a picture such as "{},{}{}{}" for a number's digits.
_Hole = tuple[str, int | None, str | None]


class Moulds:
    """Those of one message under one style. Threads may share it."""

    def __init__(self, slots: Iterable[Slot]) -> None:
        self._kept: dict[str, set[str]] = {}
        for slot in slots:
            kept = self._kept.setdefault(slot.key, set(_KEEPING))
            if slot.format.lower() not in _PRONOUNS:
                kept &= {how for how in kept if slot.format in _KEEPING[how] and not slot.heard}
        self._known: dict[Hashable, tuple[str, list[_Hole]]] = {}

    def shape(self, values: dict[str, Any]) -> Hashable:
        return tuple([self._shape(key, value) for key, value in values.items()])

    def _shape(self, key: str, value: Any) -> Hashable:
        how = self._printed_as(key, value)
        if how == "text":
            return _text_shape(value)
        if how == "figure":
            whole, _, decimals = _figure(value).partition(".")
            size = whole if whole in "01" else len(whole)
            return type(value).__name__, size, *(digit == "0" for digit in decimals)
        if how == "list":
            # A comma in a member changes the signs between them. The last may take a possessive.
            return how, value[-1][-1], *((_text_shape(each), ", " in each) for each in value)
        return (repr(value),)

    def _printed_as(self, key: str, value: Any) -> str | None:
        """How the value would fill a hole, or None if it cannot."""
        kept = self._kept[key]
        if type(value) is str and value and "text" in kept:
            return "text"
        if type(value) is list:
            has_strings = value and all(type(member) is str and member for member in value)
            return "list" if has_strings and "list" in kept else None
        return "figure" if "figure" in kept and _FIGURE.fullmatch(_figure(value)) else None

    def text(self, shape: Hashable, values: dict[str, Any]) -> str | None:
        if (mould := self._known.get(shape)) is None:
            return None
        fillings = []
        for key, index, picture in mould[1]:
            value = values[key] if index is None else values[key][index]
            fillings.append(picture.format(*_figure(value).replace(".", "")) if picture else value)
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
                if how := self._printed_as(key, values[key]):
                    if (hole := _hole(how, key, index, values[key], node.text)) is None:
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


def _figure(value: Any) -> str:
    """As it would be written plainly, if it is a number or a Decimal."""
    if type(value) is dict and value.keys() == {"amount", "digits"} and value["digits"] is True:
        return value["amount"] if type(value["amount"]) is str else ""
    if type(value) is float:
        return repr(value).removesuffix(".0")
    return str(value) if type(value) in (str, int) else ""


def _hole(how: str, key: str, index: int, value: Any, printed: str) -> _Hole | None:
    if how == "list":
        return (key, index, None) if value[index] == printed else None
    if how == "text":
        return (key, None, None) if value == printed else None
    digits = _figure(value).replace(".", "")
    # Money may get more decimals, all of them 0.
    if not re.fullmatch(f"{digits}0*", "".join(_DIGIT.findall(printed))):
        return None
    return key, None, _DIGIT.sub("{}", _literal(printed), count=len(digits))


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
