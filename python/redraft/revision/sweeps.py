"""Revising a long text in many places at once.

To show and evaluate a draft takes time in proportion to its length, and a long text needs as many
more revisions. So one sweep tries a move in each of many passages that lie apart, judges each by
its own passage, and keeps those that helped.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import NamedTuple

from redraft.revision.culprits import FOLLOW_UPS, Culprits, Move
from redraft.revision.draft import Choice, Draft, Kind, Problem
from redraft.revision.engine import Network
from redraft.revision.evaluator import WHOLE_TEXT
from redraft.revision.layout import Layout
from redraft.revision.lazy import cached_property
from redraft.revision.passages import Passages, Span, eased
from redraft.revision.record import Entry, Record
from redraft.revision.rules import Rules
from redraft.revision.tree import Labels

# The place of such a choice says nothing of where its words are.
_REMOTE: tuple[Kind, ...] = ("input",)


class _Plan(NamedTuple):
    """A move for a problem, perhaps with a second for what it causes, and its passages."""

    problem: Problem
    moves: tuple[Move, ...]
    span: Span


class Sweeps:
    def __init__(
        self,
        network: Network,
        record: Record,
        rules: Rules,
        kinds: Sequence[Kind],
        tried: set[object],
    ) -> None:
        """`tried` remembers the attempts of earlier sweeps, and gains those made here."""
        self._network = network
        self._record = record
        self._rules = rules
        self._kinds = kinds
        self._tried = tried
        self._sources: dict[object, Iterator[Move]] = {}
        self._waiting: dict[object, deque[_Plan]] = {}
        self._width = 1

    def improve(self, entry: Entry) -> Entry:
        """The best draft that sweeps reach. The network goes from `entry` to it, for good."""
        self._origin = Layout(entry.draft)
        self._now = self._passages(entry.draft)
        gained = False
        while entry.draft.problems and self._record.remaining > 0:
            plans = self._for_sentences() or self._for_whole_text()
            if not plans and not gained:
                break
            if not plans:  # What was changed may have opened new choices.
                gained, self._sources = False, {}
                vars(self).pop("_reach", None)
            elif better := self._sweep(entry, plans):
                entry, gained = better, True
                self._now = self._passages(entry.draft)
        return entry

    def takes(self, problem: Problem) -> bool:
        """Whether sweeps can try all that might mend a problem."""
        if any(rule.feature is not None for rule in self._rules.of(problem.kind)):
            return False
        return problem.kind in WHOLE_TEXT or self._now.of_problem(problem) is not None

    def _passages(self, draft: Draft) -> Passages:
        return Passages(draft, self._origin, self._record.evaluator)

    def _for_sentences(self) -> list[_Plan]:
        plans: list[_Plan] = []
        free = 0
        for problem in self._now.problems(range(self._now.count)):
            own = self._now.of_problem(problem)
            if own is None or own < free or not self.takes(problem):
                continue
            waiting = self._waiting.setdefault(_aim(problem), deque())
            if not waiting:
                waiting.extend(islice(self._fresh_plans(problem, (own, own)), 1))
            if waiting and waiting[0].span[0] >= free and len(plans) < self._record.remaining:
                plans.append(waiting.popleft())
                free = _free_after(plans[-1])
        return plans

    def _for_whole_text(self) -> list[_Plan]:
        """Moves of the best sort that is left: few at first, since the text may be nearly right."""
        for problem in self._now.draft.problems:
            if problem.kind not in WHOLE_TEXT or not self.takes(problem):
                continue
            waiting = self._waiting.setdefault(_aim(problem), deque())
            if not waiting:
                waiting.extend(_by_sort(self._fresh_plans(problem, None)))
            if waiting:
                self._width = min(2 * self._width, self._now.count, self._record.remaining)
                return _apart(waiting, self._width)
        return []

    def _fresh_plans(self, problem: Problem, own: Span | None) -> Iterator[_Plan]:
        key = _aim(problem)
        if key not in self._sources:
            culprits = self._culprits(problem, self._now)
            self._sources[key] = chain(
                culprits.by_rules(self._rules), culprits.near(), culprits.far()
            )
        for move in self._sources[key]:
            span = self._span(move)
            # What was of no use may help once the words around it have changed.
            attempt = key, move, self._now.text_around(span)
            if attempt not in self._tried:
                self._tried.add(attempt)
                yield _Plan(problem, (move,), _hull(span, own or span))

    def _culprits(self, problem: Problem, passages: Passages) -> Culprits:
        def behind(sentence: Labels, kinds: Sequence[Kind]) -> list[Choice]:
            if not sentence:
                return [choice for choice in self._reach[0] if choice.kind in kinds]
            passage = passages.of_sentence[passages.span(sentence)[0]]
            local = [kind for kind in kinds if kind not in _REMOTE]
            remote = [choice for choice in self._reach[1].get(passage, ()) if choice.kind in kinds]
            return remote + (self._network.choices(local, sentence) if local else [])

        return Culprits(problem, passages, self._network, self._kinds, behind)

    @cached_property
    def _reach(self) -> tuple[dict[Choice, Span], dict[int, list[Choice]]]:
        """The passages of each remote choice, and the remote choices of each passage."""
        spans: dict[Choice, Span] = {}
        choices: dict[int, list[Choice]] = {}
        for choice, sentences in self._network.reach([k for k in _REMOTE if k in self._kinds]):
            reached = {self._now.of_sentence[self._now.span(labels)[0]] for labels in sentences}
            if reached:
                spans[choice] = min(reached), max(reached)
            for passage in reached:
                choices.setdefault(passage, []).append(choice)
        return spans, choices

    def _span(self, move: Move) -> Span:
        assert move.choice
        if move.choice.kind in _REMOTE and move.choice in self._reach[0]:
            return self._reach[0][move.choice]
        first, last = self._now.span(move.choice._labels)
        return self._now.of_sentence[first], self._now.of_sentence[last]

    def _sweep(self, entry: Entry, plans: list[_Plan]) -> Entry | None:
        moves = [move for plan in plans for move in plan.moves]
        trial, held = self._revise_all(moves)
        self._record.spend(len(moves), sum(held))
        made = [move for move, worked in zip(moves, held, strict=True) if worked]
        kept: list[Move] = []
        if trial.text != entry.draft.text:
            trial.problems = self._record.evaluator.problems(trial)
            helpful = {move for plan in self._helpful(plans, trial) for move in plan.moves}
            kept = [move for move in made if move in helpful]
        if kept and kept != made:
            self._network.undo()
            trial, _ = self._revise_all(kept)
            trial.problems = self._record.evaluator.problems(trial)
        if kept and (child := Entry(trial, entry)).score < entry.score:
            self._record.prefer(child)
            self._network.keep()
            return child
        self._network.undo()
        return None

    def _revise_all(self, moves: list[Move]) -> tuple[Draft, list[bool]]:
        changes = [(choice, to) for choice, to, *_ in moves if choice and to is not None]
        return self._network.revise_all(changes)

    def _helpful(self, plans: list[_Plan], trial: Draft) -> Iterator[_Plan]:
        """Each plan answers for the passages from just before its own up to the next plan's."""
        now, then = self._now, self._passages(trial)
        whole = now.whole()
        starts = [0, *(plan.span[0] - 1 for plan in plans[1:]), now.count]
        for plan, stretch in zip(plans, map(range, starts, starts[1:]), strict=True):
            changed = whole.exchanged(now.measure(stretch), then.measure(stretch))
            if now.distance(changed) < now.distance(whole):
                whole = changed
                yield plan
            elif len(plan.moves) == 1 and self._eases(plan.problem, then, stretch):
                self._follow_up(plan, then, stretch)

    def _eases(self, problem: Problem, then: Passages, stretch: range) -> bool:
        if problem.kind in WHOLE_TEXT:
            index = WHOLE_TEXT.index(problem.kind)
            return then.measure(stretch).sizes[index] < self._now.measure(stretch).sizes[index]
        return eased(problem.kind, self._now.problems(stretch), then.problems(stretch))

    def _follow_up(self, plan: _Plan, then: Passages, stretch: range) -> None:
        """Puts first in line the plan's move together with each cure for what it caused."""
        known = self._now.problems(stretch)
        caused = (problem for problem in then.problems(stretch) if problem not in known)
        cures = (m for p in caused for m in self._culprits(p, then).by_rules(self._rules))
        second = [move for move in islice(cures, FOLLOW_UPS) if move.choice]
        pairs = (plan._replace(moves=(*plan.moves, move)) for move in reversed(second))
        self._waiting[_aim(plan.problem)].extendleft(pairs)


def _aim(problem: Problem) -> object:
    """What stays the same of a problem while other parts of the text change."""
    return problem.kind if problem.kind in WHOLE_TEXT else problem


def _hull(one: Span, other: Span) -> Span:
    return min(one[0], other[0]), max(one[1], other[1])


def _free_after(plan: _Plan) -> int:
    """A move may cause a problem in the next sentence, or join its own to the one before."""
    return plan.span[1] + 3


def _sort(plan: _Plan) -> object:
    choice, to, *_ = plan.moves[0]
    return choice and (choice.name, None if choice.kind == "input" else to)


def _by_sort(plans: Iterable[_Plan]) -> Iterator[_Plan]:
    sorts: dict[object, list[_Plan]] = {}
    for plan in plans:
        sorts.setdefault(_sort(plan), []).append(plan)
    return chain.from_iterable(sorts.values())


def _apart(waiting: deque[_Plan], most: int) -> list[_Plan]:
    """Takes from the front plans of one sort whose passages lie apart, in the order of the text."""
    sort = _sort(waiting[0])
    taken: list[_Plan] = []
    passed: list[_Plan] = []
    used: set[int] = set()
    while waiting and len(taken) < most and _sort(waiting[0]) == sort:
        plan = waiting.popleft()
        needed = range(plan.span[0], _free_after(plan))
        if used.isdisjoint(needed):
            used.update(needed)
            taken.append(plan)
        else:
            passed.append(plan)
    waiting.extendleft(reversed(passed))
    return sorted(taken, key=lambda plan: plan.span)
