"""The drafts of one call: which have been seen, which is best, and how many more are allowed."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from redraft.revision.draft import Draft, Lineage
from redraft.revision.evaluator import Evaluator

_BASE_BUDGET = 1000
_BUDGET_PER_SENTENCE = 20
# Revisions that fail, or give a text already seen, make no draft but must end too.
_ATTEMPTS_PER_DRAFT = 10


@dataclass(eq=False)
class Entry:
    draft: Draft
    parent: Entry | None

    def __post_init__(self) -> None:
        self.depth: int = self.parent.depth + 1 if self.parent else 0
        distance = round(sum(problem.weight for problem in self.draft.problems), 9)
        # Less is better.
        self.score = (bool(self.draft.problems), distance)

    def lineage(self) -> list[Entry]:
        entries = [self]
        while entries[-1].parent:
            entries.append(entries[-1].parent)
        return entries[::-1]


class Record:
    def __init__(self, first: Draft, evaluator: Evaluator) -> None:
        self.evaluator = evaluator
        self._seen = {first.text}
        self._attempts = 0
        self.tried = 1
        self._kept = 0
        self.first = self.best = Entry(first, None)
        default = _BASE_BUDGET + _BUDGET_PER_SENTENCE * len(first.sentences)
        self._budget = evaluator.style.max_drafts or default

    @property
    def satisfied(self) -> bool:
        return not self.best.draft.problems

    @property
    def remaining(self) -> int:
        if self._attempts >= _ATTEMPTS_PER_DRAFT * max(self._budget, _BASE_BUDGET):
            return 0
        return self._budget - self.tried - self._kept

    @contextmanager
    def keeping(self, drafts: int) -> Iterator[None]:
        """Keeps so many drafts of the budget for later, or half of what is left if that is less."""
        self._kept = min(drafts, self.remaining // 2)
        try:
            yield
        finally:
            self._kept = 0

    def add(self, draft: Draft | None, parent: Entry) -> Entry | None:
        """Evaluates what an attempt gave, unless that is nothing or a text seen before."""
        self._attempts += 1
        if draft is None or draft.text in self._seen:
            return None
        self._seen.add(draft.text)
        self.tried += 1
        draft.problems = self.evaluator.problems(draft)
        entry = Entry(draft, parent)
        if entry.score < self.best.score:
            self.best = entry
        return entry

    def revisit(self, draft: Draft, parent: Entry, revisions: int) -> Entry:
        """Evaluates a draft whether or not its text has been seen."""
        self.spend(revisions, revisions)
        draft.problems = self.evaluator.problems(draft)
        return Entry(draft, parent)

    def start_again(self, first: Draft) -> None:
        """Lets a new search pass through the drafts of the last, with what is left to spend."""
        self._seen = {first.text}
        self.first = Entry(first, None)

    def spend(self, attempts: int, revisions: int) -> None:
        """Counts each revision of a sweep as the draft that it would have made by itself."""
        self._attempts += attempts
        self.tried += min(revisions, self._budget - self.tried)

    def prefer(self, entry: Entry) -> None:
        """Lets `entry` win a tie with the best draft."""
        if entry.score <= self.best.score:
            self.best = entry

    def result(self) -> Lineage:
        return Lineage([entry.draft for entry in self.best.lineage()], self.tried)
