"""Leaving out optional parts, once no rewording meets the style.

The lowest priority goes first, and among equals the last in the text. Then whatever fits is put
back, the most important first. A long text drops and restores many parts in one step.
"""

from __future__ import annotations

from collections.abc import Callable, Container, Iterable, Iterator
from functools import partial

from redraft.revision.draft import Choice, Draft
from redraft.revision.engine import Network, Part
from redraft.revision.evaluator import EMPTY, WHOLE_TEXT
from redraft.revision.layout import Layout
from redraft.revision.passages import Passages
from redraft.revision.record import Record
from redraft.revision.rules import Rules
from redraft.revision.search import Search

# Steps through the alternatives of an omission.
_DROP, _PUT_BACK = 1, -1


class Dropping:
    def __init__(self, search: Search, network: Network, record: Record, rules: Rules) -> None:
        self._search = search
        self._network = network
        self._record = record
        self._rules = rules

    def run(self) -> None:
        """Makes the draft that keeps the most the record's best, unless dropping does not help."""
        best = self._record.best
        too_big = any(problem.kind in WHOLE_TEXT for problem in self._draft.problems)
        self._drop_in_sentences()
        self._drop_anywhere()
        if self._search.is_long:
            self._put_back_together(compete=too_big)
        else:
            self._reword()
            self._put_back_singly()
        self._say_something()
        found = self._search.best
        self._record.best = found if found.score < best.score else best

    @property
    def _draft(self) -> Draft:
        return self._search.best.draft

    def _in_turn(self, step: int, passed: Container[object] = ()) -> list[Part]:
        """The parts that can take this step, in the order in which they should."""
        self._search.return_to_best()
        every = self._network.optional_parts()
        able = (part for part in every if part.alternative(step) and part.key not in passed)
        return sorted(able, key=lambda part: (step * part.priority, -step * part.position))

    def _wanting(self) -> bool:
        return _distance(self._draft) > 0 and self._record.remaining > 0

    def _drop_in_sentences(self) -> None:
        """Each sentence that has a problem loses its least important part, until it has none."""
        tried: set[object] = set()
        while self._wanting():
            layout = Layout(self._draft)
            faulty = {layout.sentence_at(p.path) for p in self._draft.problems if p.path}
            lowest: dict[int, Part] = {}
            for part in self._in_turn(_DROP, tried) if faulty else ():
                if (sentence := layout.span(part.labels)[0]) in faulty:
                    lowest.setdefault(sentence, part)
            parts = list(lowest.values())[: self._record.remaining if self._search.is_long else 1]
            if not parts:
                return
            tried.update(part.key for part in parts)
            self._change(parts, _DROP)

    def _drop_anywhere(self) -> None:
        """In a long text, twice as many go at each step until that would be more than enough."""
        tried: set[object] = set()
        width, growth = 1, 2 if self._search.is_long else 1
        while self._wanting() and (not self._search.is_long or _has_whole_problem(self._draft)):
            parts = self._in_turn(_DROP, tried)[: min(width, self._record.remaining)]
            if not parts:
                return
            if len(parts) == 1:
                tried.add(parts[0].key)
                self._change(parts, _DROP)
                width *= growth
            elif self._change(parts, _DROP, _has_whole_problem):
                width *= growth
            else:
                width, growth = len(parts) // 2, 1

    def _put_back_singly(self) -> None:
        """A part may fit once the words around it have changed."""
        settled = 0
        while self._record.remaining > 0 and (parts := self._in_turn(_PUT_BACK)[settled:]):
            before = self._search.best
            restored = self._change(parts[:1], _PUT_BACK)
            if restored and _distance(self._draft) > _distance(before.draft):
                self._reword(spare=len(parts))
            if not restored or _distance(self._draft) > _distance(before.draft):
                self._search.best = before
                settled += 1

    def _reword(self, spare: int | None = None) -> None:
        """Leaves enough of the budget to try each part that is still dropped."""
        if _distance(self._draft) > 0:
            with self._record.keeping(2 * (spare or len(self._in_turn(_PUT_BACK)))):
                self._search.improve(self._rules.safe, patience=0)

    def _put_back_together(self, compete: bool) -> None:
        """Tries parts that lie apart at once, and judges each by the passages around it.

        Where they `compete` for room in the whole text, none overtakes a more important one.
        """
        origin, evaluator = Layout(self._draft), self._record.evaluator
        settled: set[object] = set()
        while self._record.remaining > 0 and (waiting := self._in_turn(_PUT_BACK, settled)):
            now = Passages(self._draft, origin, evaluator)
            batch = dict(_apart(waiting, now))
            then = Passages(self._search.preview(_changes(batch, _PUT_BACK)), origin, evaluator)
            whole, fitting, overtakes = now.whole(), [], False
            for part in waiting:
                if part not in batch:
                    overtakes = compete
                    continue
                changed = whole.exchanged(now.measure(batch[part]), then.measure(batch[part]))
                if now.distance(changed) > now.distance(whole):
                    settled.add(part.key)
                elif not overtakes:
                    settled.add(part.key)
                    fitting.append(part)
                    whole = changed
            if fitting:
                self._change(fitting, _PUT_BACK, partial(_no_worse, self._draft))

    def _say_something(self) -> None:
        """If nothing fits, the most important part stays, and the style is not met."""
        tried: set[object] = set()
        while _is_empty(self._draft) and (parts := self._in_turn(_PUT_BACK, tried)[:1]):
            tried.add(parts[0].key)
            self._change(parts, _PUT_BACK, lambda draft: not _is_empty(draft))

    def _change(
        self, parts: list[Part], step: int, wanted: Callable[[Draft], bool] = lambda _: True
    ) -> bool:
        return self._search.advance(_changes(parts, step), wanted)


def _changes(parts: Iterable[Part], step: int) -> list[tuple[Choice, str]]:
    """The last comes first: a change may move what is after it, but no path before it."""
    ordered = sorted(parts, key=lambda part: -part.position)
    return [(part.choice, to) for part in ordered if (to := part.alternative(step))]


def _distance(draft: Draft) -> float:
    """How far from the style. On the way to the best draft, the text may be empty for a while."""
    return round(sum(problem.weight for problem in draft.problems if problem.kind != EMPTY), 9)


def _no_worse(before: Draft, after: Draft) -> bool:
    return _distance(after) <= _distance(before)


def _is_empty(draft: Draft) -> bool:
    return any(problem.kind == EMPTY for problem in draft.problems)


def _has_whole_problem(draft: Draft) -> bool:
    return any(not problem.path and problem.kind != EMPTY for problem in draft.problems)


def _apart(parts: list[Part], passages: Passages) -> Iterator[tuple[Part, range]]:
    """As many of the parts as have their own passage and its neighbours to themselves."""
    used: set[int] = set()
    for part in parts:
        first, last = (passages.of_sentence[n] for n in passages.span(part.labels))
        stretch = range(max(first - 1, 0), min(last + 2, passages.count))
        if used.isdisjoint(stretch):
            used.update(stretch)
            yield part, stretch
