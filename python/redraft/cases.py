"""Test cases for a grammar, kept as data: an input, and what its text must be like."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import islice
from os import PathLike
from typing import Any

from redraft import Grammar, Result
from redraft.errors import InputError, RedraftError
from redraft.inputs.files import Record, read_records
from redraft.inputs.spelling import lower_keys, suggestion

__all__ = ["Case", "read_cases"]

# Japanese and Chinese put no spaces between words, so their characters never extend a word.
_LETTER = r"[^\W\u3040-\u30ff\u3400-\u9fff]"


@dataclass(frozen=True)
class Case:
    """One line of a case file. `place` is its file and line; the rest are its keys."""

    place: str
    id: str | int
    input: Any
    expect: list[str] = field(default_factory=list)
    contains: list[str] = field(default_factory=list)
    excludes: list[str] = field(default_factory=list)
    satisfied: bool = True
    drafts_at_most: int | None = None
    error: str | None = None
    paraphrases: list[str] | None = None

    def failures(self, grammar: Grammar) -> list[str]:
        """Run the case, and say how the outcome differs from what it states. Empty if it passes."""
        try:
            result = grammar.generate(self.input)
            unlike = list(self._paraphrase_differences(grammar))
        except RedraftError as error:
            if self.error is None:
                return [f"error: {error}"]
            if self.error in str(error):
                return []
            return [f"expected an error with: {self.error}", f"got the error: {error}"]
        differences = [*self._differences(result), *unlike]
        return [*differences, f"got:      {result.text}"] if differences else []

    def _paraphrase_differences(self, grammar: Grammar) -> Iterator[str]:
        if self.paraphrases is not None:
            # There may be no end to them.
            found = list(islice(grammar.paraphrases(self.input), len(self.paraphrases) + 5))
            yield from (f"missing:  {text}" for text in self.paraphrases if text not in found)
            yield from (f"unwanted: {text}" for text in found if text not in self.paraphrases)

    def _differences(self, result: Result) -> Iterator[str]:
        if self.error is not None:
            yield f"expected an error with: {self.error}"
            return
        yield from (f'lacks "{w}"' for w in self.contains if not _has_words(result.text, w))
        yield from (f'has "{w}"' for w in self.excludes if _has_words(result.text, w))
        if self.satisfied and not result.satisfied:
            yield f"the style is not met: {'; '.join(map(str, result.problems))}"
        if result.satisfied and not self.satisfied:
            yield "the style is met, but the case says that it cannot be"
        if self.drafts_at_most is not None and len(result.drafts) > self.drafts_at_most:
            yield f"took {len(result.drafts)} drafts, more than {self.drafts_at_most}"
        if result.text not in self.expect:
            yield from (f"expected: {text}" for text in self.expect)


def _has_words(text: str, words: str) -> bool:
    words = words.casefold()
    before = f"(?<!{_LETTER})" if re.match(_LETTER, words[0]) else ""
    after = f"(?!{_LETTER})" if re.match(_LETTER, words[-1]) else ""
    return re.search(before + re.escape(words) + after, text.casefold()) is not None


def _are_phrases(value: object) -> bool:
    return isinstance(value, list) and all(isinstance(item, str) and item for item in value)


def _are_texts(value: object) -> bool:
    return isinstance(value, list) and bool(value) and all(isinstance(v, str) for v in value)


_KEYS: dict[str, tuple[str, Callable[[Any], bool]]] = {
    "id": ("a string or an integer", lambda value: type(value) in (str, int)),
    "input": ("anything", lambda _: True),
    "expect": ("a list of one or more texts", _are_texts),
    "paraphrases": ("a list of one or more texts", _are_texts),
    "contains": ("a list of words or phrases", _are_phrases),
    "excludes": ("a list of words or phrases", _are_phrases),
    "satisfied": ("true or false", lambda value: isinstance(value, bool)),
    "drafts_at_most": ("a positive integer", lambda value: type(value) is int and value > 0),
    "error": ("a part of the message", lambda value: isinstance(value, str) and bool(value)),
}


def read_cases(path: str | PathLike[str]) -> list[Case]:
    """The cases in a file. Raises InputError, with the line, if one is not valid."""
    cases = [case for record in read_records(path) for case in _cases(record)]
    if not cases:
        raise InputError(f"{path}: there are no cases in it")
    return cases


def _cases(record: Record) -> list[Case]:
    """A whole document may be a list of cases."""
    value = record.value()
    if isinstance(value, list) and value and (record.line is None or record.is_yaml):
        return [_case(f"{record.place}, case {n}", each) for n, each in enumerate(value, 1)]
    return [_case(record.place, value)]


def _case(place: str, members: Any) -> Case:
    if isinstance(members, dict):
        members = lower_keys(members, place)
    if fault := next(_faults(members), None):
        raise InputError(f"{place}: {fault}")
    return Case(place, **members)


def _faults(members: object) -> Iterator[str]:
    if not isinstance(members, dict):
        yield 'a case is an object with an "id" and an "input"'
        return
    for key, value in members.items():
        if key not in _KEYS:
            hint = suggestion(key, _KEYS) or f"; use {', '.join(_KEYS)}"
            yield f'unknown case key "{key}"{hint}'
        elif not _KEYS[key][1](value):
            yield f'"{key}" must be {_KEYS[key][0]}'
        elif "error" in members and key not in ("id", "input", "error"):
            yield f'"{key}" cannot go with "error", since there is then no text'
    yield from (f'the case has no "{key}"' for key in ("id", "input") if key not in members)
