"""Which choices to try for a problem, and in what order."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from redraft.revision.draft import Choice, Kind, Problem
from redraft.revision.engine import Network
from redraft.revision.layout import Layout
from redraft.revision.lazy import cached_property
from redraft.revision.rules import Rule, Rules
from redraft.revision.tree import Labels, dotted

# How many cures are tried at once for what a useful move has caused.
FOLLOW_UPS = 6


class Move(NamedTuple):
    """One revision: a choice and its new alternative, or the path of a feature to be rid of."""

    choice: Choice | None
    to: str | None
    feature: Labels = ()
    kinds: Sequence[Kind] = ()


class Culprits:
    """The candidates for one problem. The network must be at its draft whenever one is drawn."""

    def __init__(
        self,
        problem: Problem,
        layout: Layout,
        network: Network,
        kinds: Sequence[Kind],
        behind: Callable[[Labels, Sequence[Kind]], list[Choice]] | None = None,
    ) -> None:
        self._problem = problem
        self._layout = layout
        self._network = network
        self._kinds = kinds
        self._behind = behind or network.behind

    def by_rules(self, rules: Rules) -> Iterator[Move]:
        for rule in rules.of(self._problem.kind):
            yield from self._by_rule(rule)

    def _by_rule(self, rule: Rule) -> Iterator[Move]:
        if rule.feature is not None:
            yield Move(None, None, _follow(self._start(rule), rule.feature), self._kinds)
        else:
            scope = self._inputs if rule.choice == "one_of" else self._in_scope(rule)
            named = (choice for choice in scope if choice.name == rule.choice)
            yield from (move for move in _moves(named) if rule.alternative in (None, move.to))

    def near(self) -> Iterator[Move]:
        """The choices that made the offending words: their wording first, then their setting."""
        yield from _moves(self._within(self._labels))
        yield from _moves(self._inputs)
        yield from _moves(self._above)

    def far(self) -> Iterator[Move]:
        """Any other choice that the problem's sentence, or the one before it, rests on."""
        if self._labels:
            for sentence in self._sentences:
                yield from _moves(reversed(self._behind(sentence, self._kinds)))

    @cached_property
    def _sentences(self) -> list[Labels]:
        """The problem's sentence and the one before it, or the root for a problem above them."""
        if (number := self._layout.sentence_at(self._problem.path)) is None:
            return [()]
        every = self._layout.outline.sentences
        earlier = (every[n].labels for n in reversed(range(number)) if every[n].text)
        return [every[number].labels, *islice(earlier, 1)]

    @cached_property
    def _labels(self) -> Labels:
        """The problem's path, split as the engine splits it: a label may itself have dots."""
        if not self._problem.path:
            return ()
        outline, number = self._layout.outline, self._layout.sentence_at(self._problem.path)
        node = outline.root if number is None else outline.sentences[number].node
        while inner := [c for c in node.children if _leads_to(c.path, self._problem.path)]:
            node = max(inner, key=lambda child: len(child.label))
        return node._labels

    @cached_property
    def _inputs(self) -> list[Choice]:
        return self._behind(self._sentences[0] if self._labels else (), ["input"])

    @cached_property
    def _around(self) -> list[Choice]:
        return self._network.choices(self._kinds, self._labels)

    @cached_property
    def _above(self) -> list[Choice]:
        """Nearest first, starting with the problem's own constituent."""
        depth = len(self._labels)
        return [choice for choice in reversed(self._around) if len(choice._labels) <= depth]

    def _within(self, labels: Labels) -> list[Choice]:
        same = labels == self._labels
        around = self._around if same else self._network.choices(self._kinds, labels)
        return [choice for choice in around if choice._labels[: len(labels)] == labels]

    def _start(self, rule: Rule) -> Labels:
        """The constituent that a rule's scope is counted from."""
        if rule.scope == "sentence":
            return self._sentences[0]
        if rule.scope == "previous":
            return self._sentences[-1]
        return () if rule.scope == "anywhere" else _follow(self._labels, rule.path)

    def _in_scope(self, rule: Rule) -> list[Choice]:
        if rule.scope == "above":
            return self._above
        start = self._start(rule)
        if rule.scope in ("here", "path"):
            path = dotted(start)
            shared = self._labels[: _common_length(start, self._labels)]
            return [choice for choice in self._within(shared) if choice.path == path]
        return [] if rule.scope == "previous" and len(self._sentences) < 2 else self._within(start)


def _moves(choices: Iterable[Choice]) -> Iterator[Move]:
    for choice in choices:
        yield from (Move(choice, to) for to in choice.alternatives if to != choice.alternative)


def _leads_to(outer: str, path: str) -> bool:
    return not outer or path == outer or path.startswith(outer + ".")


def _follow(labels: Labels, steps: Sequence[str]) -> Labels:
    for step in steps:
        labels = () if step == "@" else labels[:-1] if step == "^" else (*labels, step)
    return labels


def _common_length(first: Labels, second: Labels) -> int:
    pairs = enumerate(zip(first, second, strict=False))
    return next((i for i, (a, b) in pairs if a != b), min(len(first), len(second)))
