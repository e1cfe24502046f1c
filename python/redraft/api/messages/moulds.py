"""First drafts without a call to Prolog.

Rows of one shape give the same words round their values. So the grammar's draft for the first such
row is kept as a mould: "12 tests have failed on main." leaves "{} tests have failed on {}.", which
holds for any count above 1 and any branch that ends in a letter or a digit.

A shape holds all that a grammar may look at. For a string that is the signs it ends with, whether
it is a numeral above 1, and how it starts if a word before it must hear that. A number or a date is
first worded by pictures.py, and its shape is its sort and that of its wording. Any other value is
part of the shape as a whole.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple

from redraft.api.messages.pictures import Reading, literal, picture, reading
from redraft.api.messages.slots import Slot
from redraft.bridge import MAX_BYTES
from redraft.revision.draft import Draft
from redraft.revision.tree import Node

_MOST_KEPT = 2048
_LONGEST_TEXT = 2000
_NUMERAL = re.compile(r"[-+\u2212 0-9.,_]+")
_SURROGATE = re.compile("[\ud800-\udfff]")
_ABOVE_ONE = re.compile(r"(?:[2-9]|1[0-9])[0-9]*")
_LAST_SIGNS = re.compile(r"[\W_]{0,8}\Z")
_APOSTROPHES = ("'", "\u2019")
# The formats that print a string's own characters, and those of a list's members.
_OF_TEXT = frozenset(("", "or", "clip", "python"))
_OF_LIST = _OF_TEXT - {"clip"}
_PRONOUNS = ("they", "them", "their", "theirs", "themself")


class Mould(NamedTuple):
    """A format for a text, and a way to its markup. A hole is a key and which of its texts."""

    plain: str
    marked_up: Callable[[list[str]], str | None] | None
    holes: list[tuple[str, int]]


class _Row(NamedTuple):
    """`texts` lacks the `readings` of numbers and dates until they are worded."""

    shape: tuple[Hashable, ...]
    texts: dict[str, Sequence[str]]
    readings: dict[str, Reading]


class Moulds:
    """Those of one message under one style. Threads may share it."""

    def __init__(self, slots: Iterable[Slot], markup: str | None) -> None:
        self._formats: dict[str, frozenset[str]] = {}
        self._heard: dict[str, re.Pattern[str]] = {}
        for slot in slots:
            own = () if slot.format.lower() in _PRONOUNS else (slot.format,)
            self._formats[slot.key] = self._formats.get(slot.key, frozenset()).union(own)
            if slot.heard:
                self._heard[slot.key] = re.compile("(?!)" if slot.heard is True else slot.heard)
        self._markup = markup
        self._moulds: dict[Hashable, Mould] = {}
        self._pictures: dict[Hashable, list[str]] = {}

    def texts(self, values: dict[str, Any]) -> tuple[str, str | None] | None:
        """The first draft, and the same as it is sent if that is known too."""
        row = self._row(values)
        for key, read in row.readings.items():
            # Whether a wording has a capital depends on the rest of the row.
            place = row.shape, key, read.sort
            pictures = self._pictures.get((place, read.likeness))
            if pictures is None:
                pictures = self._pictures.get((place, None, repr(values[key])))
            if pictures is None:
                return None
            row.texts[key] = [each.format(*read.fields) for each in pictures]
        if (mould := self._moulds.get(self._whole_shape(row))) is None:
            return None
        fillings = [row.texts[key][index] for key, index in mould.holes]
        plain = mould.plain.format(*fillings)
        # The bridge says what is wrong with these.
        if len(plain) > MAX_BYTES // 4 or (not plain.isascii() and _SURROGATE.search(plain)):
            return None
        return plain, mould.marked_up(fillings) if mould.marked_up else plain

    def _row(self, values: dict[str, Any]) -> _Row:
        shape: list[Hashable] = []
        texts: dict[str, Sequence[str]] = {}
        readings = {}
        for key, value in values.items():
            formats = self._formats[key]
            if type(value) is str and value and formats <= _OF_TEXT:
                texts[key] = (value,)
                shape.append(self._shape(key, value))
            elif type(value) is list and formats <= _OF_LIST and _are_strings(value):
                texts[key] = value
                # A comma in a member changes the signs between them. The last may take "'s".
                members = ((self._shape(key, each), ", " in each) for each in value)
                shape.append(("list", value[-1][-1], *members))
            elif read := reading(value, formats):
                readings[key] = read
                shape.append(None)
            else:
                shape.append((repr(value),))
        return _Row(tuple(shape), texts, readings)

    def _shape(self, key: str, text: str) -> Hashable:
        if key not in self._heard:
            return _text_shape(text)
        start = self._heard[key].match(text)
        return (start.lastgroup or (start[0],), _text_shape(text)) if start else ("whole", text)

    def _whole_shape(self, row: _Row) -> Hashable:
        shape: list[Hashable] = [row.shape]
        for key, read in row.readings.items():
            shape.append(read.sort)
            for text in row.texts[key]:
                is_plain = text[-1].isdigit() and key not in self._heard
                shape.append("" if is_plain else self._shape(key, text))
        return tuple(shape)

    def learn(self, values: dict[str, Any], draft: Draft) -> None:
        """Keeps nothing if the draft has a string in any other form than it was given."""
        row = self._row(values)
        if len(draft.text) + len(repr(row.shape)) > _LONGEST_TEXT:
            return
        worded: dict[str, list[str]] = {key: [] for key in row.readings}
        pattern, holes, done, place = "", [], 0, 0
        for node in _words_and_slots(draft.tree):
            start = draft.text.find(node.text, place)
            if start < 0:
                return
            place = start + len(node.text)
            if not (node._mark and node.role == "slot"):
                continue
            key, index = node._mark[1], int(node._mark[2])
            if key in worded and node.text:
                index = len(worded[key])
                worded[key].append(node.text)
            elif key not in row.texts:
                continue
            elif row.texts[key][index] != node.text:
                return
            holes.append((key, index))
            pattern += literal(draft.text[done:start]) + "{}"
            done = place
        if len(self._moulds) + len(self._pictures) >= _MOST_KEPT:
            self._moulds, self._pictures = {}, {}
        for key, texts in worded.items():
            self._learn_wording((row.shape, key), row.readings[key], values[key], texts)
        row.texts.update(worded)
        marked_up = None
        if self._markup:
            from redraft.api.messages.marked_moulds import filled, marked_pattern

            marked = marked_pattern(draft, row.texts.keys(), self._markup)
            marked_up = partial(filled, marked, self._markup)
        mould = Mould(pattern + literal(draft.text[done:]), marked_up, holes)
        self._moulds[self._whole_shape(row)] = mould

    def _learn_wording(
        self, slot: tuple[Hashable, str], read: Reading, value: Any, texts: list[str]
    ) -> None:
        place = *slot, read.sort
        pictures = [found for text in texts if (found := picture(read, text)) is not None]
        if len(pictures) == len(texts):
            self._pictures[place, read.likeness] = pictures
        else:
            self._pictures[place, None, repr(value)] = list(map(literal, texts))


def _are_strings(members: list[Any]) -> bool:
    return bool(members) and all(type(member) is str and member for member in members)


def _text_shape(text: str) -> Hashable:
    if text[-1] in _APOSTROPHES or text[-2:-1] in _APOSTROPHES:  # It may be a possessive.
        return "apostrophe", text[-9:]
    if text[-1].isalpha():
        return ""
    if _NUMERAL.fullmatch(text):
        return "numeral", _ABOVE_ONE.sub("2", text)
    signs = _LAST_SIGNS.search(text[-8:])
    # A text of signs alone hides nothing of what is round it.
    return text if not signs or len(signs[0]) == min(len(text), 8) else signs[0]


def _words_and_slots(node: Node) -> Iterator[Node]:
    stack = [node]
    while stack:
        node = stack.pop()
        if node.role == "slot" or not node.children:
            yield node
        else:
            stack.extend(reversed(node.children))
