"""Best-first search through revisions of one dependency network."""

from __future__ import annotations

import heapq
from collections.abc import Callable, Iterator, Sequence
from itertools import chain, count, islice
from math import inf, prod
from typing import TYPE_CHECKING

from redraft.revision.culprits import FOLLOW_UPS, Culprits, Move
from redraft.revision.draft import Choice, Draft, Kind
from redraft.revision.engine import Network
from redraft.revision.layout import Layout
from redraft.revision.passages import eased
from redraft.revision.record import Entry, Record
from redraft.revision.rules import Rules

if TYPE_CHECKING:
    from redraft.revision.sweeps import Sweeps

# From so many sentences, a text is revised in many places at once.
_LONG_TEXT = 40
# How many revisions of drafts that are not the best may pass without a better one turning up.
_PATIENCE = 60
# Listing every text is quicker than those revisions in a space of about this size.
_LISTABLE = 64

# How a draft differs from the first: each choice's place, with its first and present alternative.
_Changes = frozenset[tuple[object, str | None, str | None]]


class Search:
    def __init__(self, network: Network, record: Record, rules: Rules) -> None:
        self._network = network
        self._record = record
        self._rules = rules
        self._moves: dict[Entry, Move] = {}
        self.is_long = len(record.first.draft.sentences) >= _LONG_TEXT
        self._sweeps: Sweeps | None = None
        self._swept: set[object] = set()
        self._useless: set[tuple[str, Move]] = set()
        self._failed: set[Move] = set()
        self._workable: dict[object, set[str | None]] = {}
        self._at = self.best = record.first
        self._changes: dict[Entry, _Changes] = {}
        self._made: set[_Changes] = set()
        self._detours = {record.first: 0}

    @property
    def space(self) -> float:
        """A guess at the number of drafts there are, from the revisions that have worked."""
        return inf if self._swept else prod(map(len, self._workable.values()))

    def improve(
        self,
        kinds: Sequence[Kind],
        patience: int = _PATIENCE,
        is_optimal: Callable[[Draft], bool] = lambda _: False,
    ) -> None:
        """Revises the best draft, and others when that no longer helps, changing only `kinds`."""
        if self.is_long:
            self._sweep(kinds)
        order = count()
        frontier = [(self.best.score, next(order), self.best, self._candidates(self.best, kinds))]
        detours = 0
        while frontier and self.best.draft.problems and self._record.remaining > 0:
            _, _, entry, candidates = frontier[0]
            detours += entry is not self.best
            if detours > patience:
                return
            if detours == 1 and self.space <= _LISTABLE and is_optimal(self.best.draft):
                return
            self._go_to(entry)
            candidate = next(candidates, None)
            if candidate is None:
                heapq.heappop(frontier)
                continue
            child = self._try(candidate[1])
            if child is None or child.score >= entry.score:
                self._useless.add(candidate)
            if child is None:
                continue
            for new in (child, *self._followed_up(child, entry, candidate[0], kinds)):
                more = self._candidates(new, kinds)
                heapq.heappush(frontier, (new.score, next(order), new, more))
                if new.score < self.best.score:
                    self.best, detours = new, 0

    def return_to_best(self) -> None:
        self._go_to(self.best)

    def advance(
        self, changes: Sequence[tuple[Choice, str]], wanted: Callable[[Draft], bool]
    ) -> bool:
        """Makes changes to the best draft, and goes on from the result if it is `wanted`.

        A short text takes one change at a time. In a long text there is no going back.
        """
        self._go_to(self.best)
        move = Move(*changes[0])
        if self.is_long:
            draft, held = self._network.revise_all(changes)
        elif revised := self._apply(move):
            draft, held = revised, [True]
        else:
            return False
        child = self._record.revisit(draft, self.best, sum(held))
        if not any(held) or not wanted(draft):
            self._network.undo()
            return False
        if self.is_long:
            self._network.keep()
        self._moves[child], self._detours[child] = move, self._network.detours
        self._at = self.best = child
        return True

    def preview(self, changes: Sequence[tuple[Choice, str]]) -> Draft:
        """What the best draft would be with these changes."""
        self._go_to(self.best)
        draft, _ = self._network.revise_all(changes)
        self._network.undo()
        return self._record.revisit(draft, self.best, 1).draft

    def _sweep(self, kinds: Sequence[Kind]) -> None:
        from redraft.revision.sweeps import Sweeps

        self._go_to(self.best)
        self._sweeps = Sweeps(self._network, self._record, self._rules, kinds, self._swept)
        self._at = self.best = self._sweeps.improve(self.best)

    def _followed_up(
        self, child: Entry, parent: Entry, kind: str, kinds: Sequence[Kind]
    ) -> Iterator[Entry]:
        """If a move eased its problem but caused others as bad, tries the rules for those."""
        before, after = parent.draft.problems, child.draft.problems
        if child.score < parent.score or not eased(kind, before, after):
            return
        layout = Layout(child.draft)
        caused = (p for p in after if p.path and p not in before)
        cures = (Culprits(p, layout, self._network, kinds).by_rules(self._rules) for p in caused)
        for move in list(islice(chain.from_iterable(cures), FOLLOW_UPS)):
            if self._record.remaining <= 0:
                return
            self._go_to(child)
            if cured := self._try(move):
                yield cured
                if cured.score < parent.score:
                    return

    def take_back(self) -> None:
        """Undoes the rewordings that later revisions made needless."""
        doubtful = [
            choice
            for entry in self.best.lineage()[1:-1]
            if entry.parent and (choice := entry.draft.culprit)
            if choice.kind != "omission"
            and len(entry.draft.problems) >= len(entry.parent.draft.problems)
        ]
        for choice in doubtful:
            if self._record.remaining <= 0:
                return
            self._go_to(self.best)
            for move in self._reversals(choice):
                child = self._try(move)
                if child is not None and child.score <= self.best.score:
                    self._record.prefer(child)
                    self.best = child
        if self.best.draft.omitted:
            self._restore_omitted()

    def _restore_omitted(self) -> None:
        """What is dropped is reported in its own words, not as it was squeezed before that."""
        self._go_to(self.best)
        best = self.best.draft
        for entry in self.best.lineage()[1:]:
            choice = entry.draft.culprit
            for move in self._reversals(choice) if choice and choice.kind != "omission" else ():
                if (draft := self._apply(move)) and draft.text == best.text:
                    best._outline = draft._outline
                elif draft:
                    self._network.undo()

    def _reversals(self, choice: Choice) -> list[Move]:
        """The move back to what `choice` had, if the draft still has that disjunction."""
        around = None if choice.kind == "input" else choice._labels
        return [
            Move(present, choice.alternative)
            for present in self._network.choices([choice.kind], around)
            if (present._labels, present._id) == (choice._labels, choice._id)
        ]

    def _candidates(self, entry: Entry, kinds: Sequence[Kind]) -> Iterator[tuple[str, Move]]:
        """Each move once, with the kind of problem it is for. What failed before comes late."""
        sweeps, layout = self._sweeps, Layout(entry.draft)
        problems = [p for p in entry.draft.problems if not (sweeps and sweeps.takes(p))]
        culprits = [Culprits(problem, layout, self._network, kinds) for problem in problems]
        offered: set[Move] = set()
        postponed = []
        for problem, found in zip(problems, culprits, strict=True):
            for move in chain(found.by_rules(self._rules), found.near()):
                if (problem.kind, move) in self._useless:
                    postponed.append((problem.kind, move))
                elif move not in offered:
                    offered.add(move)
                    yield problem.kind, move
        far = ((p.kind, move) for p, c in zip(problems, culprits, strict=True) for move in c.far())
        for kind, move in chain(postponed, far):
            if move not in offered:
                offered.add(move)
                yield kind, move

    def _try(self, move: Move) -> Entry | None:
        changes = self._changes_after(move)
        if changes in self._made and move.choice:
            self._record.add(None, self._at)
            self._note_workable(move.choice, move.to)
            return None
        # If making way did not help a move once, only a change in the draft itself is likely to.
        revised = self._apply(move, direct=move in self._failed and self._at is not self.best)
        child = self._record.add(revised, self._at)
        if revised is None:
            self._failed.add(move)
            return None
        if revised.culprit:
            self._note_workable(revised.culprit, move.to)
        # Where an earlier choice had to make way, the move does not tell what has changed.
        is_told = move.choice and self._network.detours == self._detours.get(self._at)
        if is_told:
            self._made.add(changes)
        if child is None:
            self._network.undo()
            return None
        if is_told:
            self._changes[child] = changes
        self._moves[child], self._detours[child] = move, self._network.detours
        self._at = child
        return child

    def _changes_after(self, move: Move) -> _Changes:
        """Moves that lead to the same changes give the same draft, which need be made only once."""
        if self._at not in self._changes:
            self._changes[self._at] = frozenset([(self._at, None, None)])
            self._made.add(self._changes[self._at])
        before = self._changes[self._at]
        if move.choice is None:
            return before
        place = move.choice._labels, move.choice._id
        first = next((old for at, old, _ in before if at == place), move.choice.alternative)
        others = frozenset(change for change in before if change[0] != place)
        return others if move.to == first else others | {(place, first, move.to)}

    def _note_workable(self, choice: Choice, to: str | None) -> None:
        known = self._workable.setdefault((choice._labels, choice._id), set())
        known.update((choice.alternative, to))

    def _apply(self, move: Move, direct: bool = False) -> Draft | None:
        if move.choice is None:
            return self._network.revise_feature(move.feature, move.kinds, trial=True)
        return self._network.revise(move.choice, move.to, trial=True, direct=direct)

    def _go_to(self, target: Entry) -> None:
        """Takes the network back to the last draft it shares with `target`, and on from there."""
        onward = []
        while self._at is not target:
            if self._at.depth >= target.depth and self._at.parent:
                self._network.undo()
                self._at = self._at.parent
            elif target.parent:
                onward.append(target)
                target = target.parent
        for entry in reversed(onward):
            self._apply(self._moves[entry])
            self._at = entry
