"""Finds the problems of a draft, each tied to a constituent."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from weakref import WeakKeyDictionary

from redraft.errors import InputError
from redraft.revision.draft import Draft, Problem, outline_of
from redraft.revision.style import FOR_GRAMMARS, NO_STYLE, Style, stated
from redraft.revision.tree import (
    Node,
    Outline,
    Sentence,
    bare_text,
    smallest_holding,
    word_count,
    words_in,
)

WHOLE_TEXT = ("max_sentences", "max_words", "max_chars", "sms_segments")
EMPTY = "empty"
# Any text that says something is better than none.
_EMPTY_WEIGHT = 1e9
_WITHOUT_TREE = {"max_chars", "max_drafts", *FOR_GRAMMARS, "custom"} - {"headline"}
_WITHOUT_TREE |= {"sms_segments", "measure", "markup", "variation"}
# Scripts from here on do not separate words, so a phrase in them may start or end anywhere.
_FIRST_UNSPACED = "\u2e80"


@dataclass
class _Reading:
    """What is known of a sentence. It holds for every draft that keeps the sentence."""

    words: int
    sentences: int
    of_phrases: list[Problem]
    of_length: list[Problem]
    # These also depend on `previous`, the sentence that came before when they were found.
    of_sequence: list[Problem]
    previous: object = False


class Evaluator:
    length: Callable[[str], int] = len
    _unit = "characters"

    def __init__(self, style: Style, language: str | None = None) -> None:
        """`language` is the text of the grammar's conventions.json."""
        self.style = style
        self.language = language
        self.needs_tree = style is not NO_STYLE and not stated(style).keys() <= _WITHOUT_TREE
        if style.measure:
            from redraft.channels.lengths import MEASURES

            self.length, self._unit = MEASURES[style.measure]
        self._avoided = [_phrase_pattern(phrase, language) for phrase in style.avoid or ()]
        self._readings: WeakKeyDictionary[Sentence, _Reading] | None = None

    def problems(self, draft: Draft) -> list[Problem]:
        """Those of single sentences come first, since mending them changes the whole's length."""
        if self.style.headline or self.style.sms_segments:
            draft = self._as_sent(draft)
        found: list[Problem] = []
        words = sentences = 0
        # An engine sends the tree whenever it has a mark that the default style looks at.
        if isinstance(outline := draft._outline, Outline):
            previous = None
            for sentence in outline.sentences:
                if sentence.text:
                    reading = self._reading(sentence, previous)
                    found += () if outline.loose else reading.of_phrases
                    found += reading.of_length + reading.of_sequence
                    words += reading.words
                    sentences += reading.sentences
                    previous = sentence
            if outline.loose:
                found += self._of_phrases(outline.root)
                words = word_count(outline.root)
        for kind, size, unit in (
            ("max_sentences", sentences, "sentences"),
            ("max_words", words, "words"),
            ("max_chars", self.length(draft.text) if self.style.max_chars else 0, self._unit),
        ):
            limit = getattr(self.style, kind)
            if limit is not None and size > limit:
                message = f"the text has {size} {unit}; the limit is {limit}"
                found.append(Problem(message, kind, draft.text, "", _excess(size, limit)))
        if self.style.sms_segments:
            from redraft.revision.delivery import too_many_segments

            found += too_many_segments(draft.text, self.style.sms_segments)
        if not draft.text.strip(". \n"):
            found.append(Problem("the text is empty", EMPTY, weight=_EMPTY_WEIGHT))
        for check in self.style.checks or ():
            found += (_located(problem, draft) for problem in _reported(check(draft), check))
        return found

    def sms_room(self, draft: Draft) -> float:
        """About how many characters like those of the draft its segments have room for."""
        from redraft.channels import sms

        fullness = sms.fullness(self._as_sent(draft).text, self.style.sms_segments or 1)
        return len(draft.text) / fullness if fullness else 0

    def _as_sent(self, draft: Draft) -> Draft:
        from redraft.revision.delivery import as_sent

        return as_sent(draft, self.style, self.language)

    def words(self, sentence: Sentence) -> int:
        reading = self._readings.get(sentence) if self._readings else None
        return reading.words if reading else word_count(sentence.node)

    def _reading(self, sentence: Sentence, previous: Sentence | None) -> _Reading:
        if self._readings is None:
            self._readings = WeakKeyDictionary()
        reading = self._readings.get(sentence)
        if reading is None:
            node = sentence.node
            words = word_count(node)
            most = self.style.max_sentence_words
            counted = most or self.style.max_sentences
            parts = _inner_sentences(node, self.language) if counted else [node.text]
            too_long = list(_too_long_sentences(node, parts, most)) if most else []
            reading = _Reading(words, len(parts), list(self._of_phrases(node)), too_long, [])
            self._readings[sentence] = reading
        if reading.previous is not previous:
            reading.previous = previous
            reading.of_sequence = list(self._of_sequence(previous, sentence))
        return reading

    def _of_phrases(self, node: Node) -> Iterator[Problem]:
        style = self.style
        if style.max_modifier_words is not None:
            for modifier in _outermost(node, "modifier"):
                joined = sum(max(word_count(unit) - 1, 0) for unit in _outermost(modifier, "unit"))
                size = word_count(modifier) - joined
                yield from _too_long(modifier, size, "modifier", style.max_modifier_words)
        if style.max_depth is not None:
            yield from _too_deep(node, style.max_depth)
        for pattern in self._avoided:
            for match in pattern.finditer(node.text):
                path = smallest_holding(node, match[0]).path
                yield Problem(f'"{match[0]}" is to be avoided', "avoid", match[0], path)
        if style.unambiguous is not False:
            for phrase in _outermost(node, "ambiguous"):
                message = f'"{phrase.text}" can attach in two ways'
                yield Problem(message, "unambiguous", phrase.text, phrase.path)

    def _of_sequence(self, previous: Sentence | None, sentence: Sentence) -> Iterator[Problem]:
        if self.style.unambiguous is not False:
            yield from _unclear_pronouns(previous, sentence)
        if self.style.varied and previous is not None:
            word = _first_word(sentence)
            if word and word.casefold() == _first_word(previous).casefold():
                path = smallest_holding(sentence.node, word).path
                yield Problem(f'two sentences in a row open with "{word}"', "varied", word, path)


def needs_finishing(draft: Draft, style: Style) -> bool:
    """Whether finishing.py may have work to do. Most texts never load it."""
    if style.markup or style.headline or style.sms_segments or style.variation is not None:
        return True
    # An engine sends the tree of any text that has such marks.
    return isinstance(draft._outline, Outline) and draft._outline.has_channel_marks


def _inner_sentences(sentence: Node, language: str | None) -> list[str]:
    """Canned text may hold several sentences. A name ("Yahoo! Japan") does not."""
    from redraft.channels.conventions import conventions
    from redraft.channels.sentences import inner_ends

    text = sentence.text
    if ends := inner_ends(text, conventions(language)):
        leaves = (node.text for node in sentence.walk() if not node.children and node.text)
        names = [leaf for leaf in leaves if len(leaf) + 1 < len(text) and leaf[-1] not in ".!?"]
        inside = {
            found.start() + end
            for name in names
            for end in inner_ends(name, conventions(language))
            if not re.search(r"\b[a-z]+\.\s+$", name[:end])
            for found in re.finditer(re.escape(name), text, re.IGNORECASE)
        }
        ends = [end for end in ends if end not in inside]
    return [text[start:end].strip() for start, end in pairwise([0, *ends, len(text)])]


def _too_long_sentences(node: Node, parts: list[str], limit: int) -> Iterator[Problem]:
    if len(parts) == 1:
        yield from _too_long(node, word_count(node), "sentence", limit)
    else:
        for text in parts:
            if (size := words_in(text)) > limit:
                message = f'the sentence "{text}" has {size} words; the limit is {limit}'
                yield Problem(message, "max_sentence_words", text, node.path, _excess(size, limit))


def _excess(size: int, limit: int) -> float:
    return (size - limit) / max(limit, 1)


def _too_long(node: Node, size: int, what: str, limit: int | None) -> Iterator[Problem]:
    if limit is not None and size > limit:
        text = bare_text(node)
        message = f'the {what} "{text}" has {size} words; the limit is {limit}'
        yield Problem(message, f"max_{what}_words", text, node.path, _excess(size, limit))


def _outermost(node: Node, role: str) -> Iterator[Node]:
    stack = [node]
    while stack:
        node = stack.pop()
        if node.role == role:
            yield node
        else:
            stack.extend(reversed(node.children))


def _too_deep(sentence: Node, limit: int) -> Iterator[Problem]:
    stack = [(sentence, 0)]
    while stack:
        node, depth = stack.pop()
        if node.role == "clause" and node.text:
            depth += 1
            if depth > limit:
                text = bare_text(node)
                message = f'the clause "{text}" is at depth {depth}; the limit is {limit}'
                yield Problem(message, "max_depth", text, node.path)
        stack.extend((child, depth) for child in reversed(node.children))


def _unclear_pronouns(previous: Sentence | None, sentence: Sentence) -> Iterator[Problem]:
    nearby = [*(previous.marks if previous else ()), *sentence.marks]
    for pronoun, (role, entity, fits, *_) in sentence.marks:
        if role != "pronoun" or fits is None:
            continue
        rivals = (
            node.text
            for node, mark in nearby
            if mark[0] in ("mention", "pronoun") and mark[2] == fits and mark[1] != entity
        )
        if (rival := next(rivals, None)) is not None:
            message = f'"{pronoun.text}" could also mean "{rival}"'
            yield Problem(message, "unambiguous", pronoun.text, pronoun.path)


def _first_word(sentence: Sentence) -> str:
    match = re.search(r"\w+", sentence.text)
    return match[0] if match else ""


def _phrase_pattern(phrase: str, language: str | None) -> re.Pattern[str]:
    from redraft.channels.conventions import conventions

    bound = "".join(rf"|{re.escape(ending)}\b" for ending in conventions(language).bound_endings)
    words = phrase.split()
    start = r"(?<!\w)" if words[0][0] < _FIRST_UNSPACED else ""
    end = rf"(?!\w{bound})" if words[-1][-1] < _FIRST_UNSPACED else ""
    return re.compile(start + r"\s+".join(map(re.escape, words)) + end, re.IGNORECASE)


def _reported(report: object, check: object) -> Iterator[Problem]:
    items = report if isinstance(report, Iterable) and not isinstance(report, str) else [report]
    for item in items:
        if isinstance(item, Problem):
            yield item
        elif isinstance(item, str):
            yield Problem(item)
        elif item is not None:
            name = getattr(check, "__name__", check)
            raise InputError(f"the check {name} gave {item!r}, not a Problem or a message")


def _located(problem: Problem, draft: Draft) -> Problem:
    """Ties a check's problem to the constituent that has its words."""
    if problem.path or not problem.text:
        return problem
    return replace(problem, path=smallest_holding(outline_of(draft).root, problem.text).path)
