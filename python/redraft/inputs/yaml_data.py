"""One YAML document as JSON data.

PyYAML only parses. Its own loaders would turn `no` into False, 14:30 into 870 and 007 into 7, and
would let a key be given twice. A final zero counts where text is expected: `name: 3.10` is "3.10".
"""

import json
import re
from collections.abc import Iterator
from functools import cache
from typing import Any

import yaml

from redraft.bridge import MAX_DEPTH
from redraft.bridge.paths import GRAMMARS

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_CONSTANTS = {
    spelling: value
    for word, value in (("true", True), ("false", False), ("null", None), ("~", None), ("", None))
    for spelling in (word, word.title(), word.upper())
}
_NUMBER = re.compile(
    r"[-+]?(?:(?P<whole>0|[1-9]\d*)|(?:(?:0|[1-9]\d*)(?:\.\d+)?|\.\d+)"
    r"(?:[eE][-+]?\d+)?)",
    re.ASCII,
)
_FINAL_ZERO = re.compile(r".*\.\d*0")
_TEXT_TAGS = ("!", "tag:yaml.org,2002:str")
_KINDS = ("map", "seq", "int", "float", "bool", "null")
_PLAIN_TAGS = (None, *(f"tag:yaml.org,2002:{kind}" for kind in _KINDS))
_MAX_MERGED = 1_000_000


class YamlError(Exception):
    def __init__(self, offset: int, reason: str) -> None:
        self.offset = offset
        self.reason = reason


def read_yaml(text: str, final_zeros: bool = False) -> Any:
    """Raises YamlError with the offset of a fault in the text."""
    try:
        return _Reader(yaml.parse(text, _LOADER), final_zeros).document()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        offset = min(mark.index if mark else 0, len(text.rstrip()))
        raise YamlError(offset, f"not valid YAML: {error.problem}") from None
    except yaml.reader.ReaderError as error:
        code = error.character if isinstance(error.character, int) else ord(error.character)
        reason = f"not valid YAML: it has the control character U+{code:04X}"
        raise YamlError(max(text.find(chr(code)), 0), reason) from None
    except (ValueError, OverflowError):
        raise YamlError(0, "not valid YAML: an escape stands for no character") from None


def _fault(event: Any, reason: str) -> YamlError:
    return YamlError(event.start_mark.index, reason)


class _Reader:
    def __init__(self, events: Iterator[Any], final_zeros: bool) -> None:
        self._final_zeros = final_zeros
        self._events = (event for event in events if not isinstance(event, _FRAMING))
        self._anchors: dict[str, Any] = {}
        self._merged = 0

    def document(self) -> Any:
        first = next(self._events, None)
        value = first and self._value(first, 0, "text")
        for event in self._events:
            raise _fault(event, "not valid YAML: more follows the document")
        return value

    def _value(self, event: Any, depth: int, position: str) -> Any:
        """The position is the key that says what the value is for."""
        position = "text" if self._final_zeros else position
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise _fault(event, f"*{event.anchor} is not defined above, or contains itself")
            known = self._anchors[event.anchor]
            return _scalar(known, position) if isinstance(known, yaml.ScalarEvent) else known
        if event.tag not in _PLAIN_TAGS and event.tag not in _TEXT_TAGS:
            raise _fault(event, f"the tag {event.tag} is not supported")
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = _scalar(event, position)
        elif depth >= MAX_DEPTH:
            raise _fault(event, f"nested more than {MAX_DEPTH} levels deep")
        elif isinstance(event, yaml.MappingStartEvent):
            value = self._mapping(depth + 1, position)
        else:
            value = []
            while not isinstance(item := next(self._events), yaml.SequenceEndEvent):
                value.append(self._value(item, depth + 1, position))
        if event.anchor:
            self._anchors[event.anchor] = event if isinstance(event, yaml.ScalarEvent) else value
        return value

    def _mapping(self, depth: int, position: str) -> dict[str, Any]:
        own: dict[str, Any] = {}
        inherited: dict[str, Any] = {}
        while not isinstance(key := next(self._events), yaml.MappingEndEvent):
            if not isinstance(key, yaml.ScalarEvent):
                raise _fault(key, "a key must be a word or a text")
            if key.value in own:
                raise _fault(key, f'duplicate key "{key.value}"')
            inner = "text" if position in ("entities", "values") else key.value.lower()
            value = self._value(next(self._events), depth, position if inner == "one_of" else inner)
            if key.value != "<<" or key.style:
                own[key.value] = value
                continue
            for other in reversed(value) if isinstance(value, list) else [value]:
                if not isinstance(other, dict):
                    raise _fault(key, "<< takes a mapping, or a list of them")
                self._merged += len(other) + 1
                if self._merged > _MAX_MERGED:
                    raise _fault(key, f"more than {_MAX_MERGED:,} keys are merged in all")
                inherited |= other
        return inherited | own


_FRAMING = (
    yaml.StreamStartEvent,
    yaml.StreamEndEvent,
    yaml.DocumentStartEvent,
    yaml.DocumentEndEvent,
)


@cache
def _text_positions() -> set[str]:
    """The keys of the English input that take words or phrases, and any grammar's `lex`."""
    schema = json.loads((GRAMMARS / "english" / "schema.json").read_text("utf-8"))
    takes_text = re.compile(r"/value_(a_|head_|list_|word|string|conjuncts)")
    return {"lex", "name", "text", "avoid", "input"} | {
        key
        for definition in schema["definitions"].values()
        for key, kind in definition.get("properties", {}).items()
        if takes_text.search(kind.get("$ref", ""))
    }


def _scalar(event: Any, position: str) -> Any:
    text: str = event.value
    if event.tag in _TEXT_TAGS or (event.style and event.tag is None):
        return text
    if text in _CONSTANTS:
        return _CONSTANTS[text]
    if not (number := _NUMBER.fullmatch(text)):
        return text
    if event.tag is None and _FINAL_ZERO.fullmatch(text) and position in _text_positions():
        return text
    try:
        return int(text) if number["whole"] else float(text)
    except ValueError:
        raise _fault(event, "a number has too many digits") from None
