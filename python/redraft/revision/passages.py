"""A long text cut into passages, each of which can be judged by itself.

A passage is a sentence of the draft that the sweeps began with, and whatever has become of it.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from redraft.revision.draft import Draft, Problem
from redraft.revision.evaluator import Evaluator
from redraft.revision.layout import Layout
from redraft.revision.lazy import cached_property

Span = tuple[int, int]


class Measure(NamedTuple):
    """The weight of the problems within sentences, and the sizes that WHOLE_TEXT limits."""

    weight: float
    sizes: tuple[int, ...]

    def exchanged(self, old: Measure, new: Measure) -> Measure:
        """With `new` in place of its part `old`."""
        sizes = zip(self.sizes, old.sizes, new.sizes, strict=True)
        return Measure(self.weight - old.weight + new.weight, tuple(a - b + c for a, b, c in sizes))


class Passages(Layout):
    def __init__(self, draft: Draft, origin: Layout, evaluator: Evaluator) -> None:
        super().__init__(draft)
        self._evaluator = evaluator
        self.count = len(origin.outline.sentences)
        self.of_sentence: list[int] = []
        self._sentences: list[list[int]] = [[] for _ in range(self.count)]
        self._problems: list[list[Problem]] = [[] for _ in range(self.count)]
        passage = 0
        for number, sentence in enumerate(self.outline.sentences):
            # A sentence that was split off belongs with the one before it.
            first, last = origin.span(sentence.labels)
            passage = min(max(passage, first), last)
            self.of_sentence.append(passage)
            self._sentences[passage].append(number)
        for problem in draft.problems:
            if (own := self.of_problem(problem)) is not None:
                self._problems[own].append(problem)

    def of_problem(self, problem: Problem) -> int | None:
        number = self.sentence_at(problem.path) if problem.path else None
        return None if number is None else self.of_sentence[number]

    def problems(self, passages: range) -> list[Problem]:
        return [problem for passage in passages for problem in self._problems[passage]]

    def text_around(self, span: Span) -> int:
        """A hash of the text of these passages and their two neighbours."""
        near = self._sentences[max(span[0] - 1, 0) : span[1] + 2]
        return hash(tuple(self.outline.sentences[n].text for numbers in near for n in numbers))

    def measure(self, passages: range) -> Measure:
        every = self.outline.sentences
        own = [every[n] for passage in passages for n in self._sentences[passage] if every[n].text]
        words = sum(map(self._evaluator.words, own))
        length = sum(self._evaluator.length(sentence.text) + 1 for sentence in own)
        characters = sum(len(sentence.text) + 1 for sentence in own)
        return Measure(_weight(self.problems(passages)), (len(own), words, length, characters))

    def whole(self) -> Measure:
        weight, (sentences, words, *_) = self.measure(range(self.count))
        text = self.draft.text
        return Measure(weight, (sentences, words, self._evaluator.length(text), len(text)))

    def distance(self, whole: Measure) -> float:
        """How far from the style a text of this measure is."""
        pairs = zip(whole.sizes, self._limits, strict=True)
        return round(whole.weight + sum(max(size / most - 1, 0) for size, most in pairs if most), 9)

    @cached_property
    def _limits(self) -> list[float | None]:
        """Those of WHOLE_TEXT, with the room in an SMS as so many characters like this draft's."""
        style = self._evaluator.style
        room = style.sms_segments and self._evaluator.sms_room(self.draft)
        return [style.max_sentences, style.max_words, style.max_chars, room]


def _weight(problems: Iterable[Problem]) -> float:
    return sum(problem.weight for problem in problems)


def eased(kind: str, before: Sequence[Problem], after: Sequence[Problem]) -> bool:
    """Whether the problems of a kind weigh less, or some offending words are gone."""
    old, new = ([p for p in problems if p.kind == kind] for problems in (before, after))
    if _weight(new) < _weight(old):
        return True
    # Any change to what is too long changes its words.
    return not kind.startswith("max_") and bool(_words(old) - _words(new))


def _words(problems: Iterable[Problem]) -> Counter[str]:
    return Counter(problem.text for problem in problems)
