"""The revision planner: from a draft with problems to the best one within the budget."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager

from redraft.errors import LimitError, TimeLimitError
from redraft.revision.bounds import Shortest
from redraft.revision.draft import Draft, Kind, Lineage
from redraft.revision.engine import Backtracking, Network, Task
from redraft.revision.evaluator import Evaluator
from redraft.revision.record import Record
from redraft.revision.rules import Rules
from redraft.revision.search import Search

# The guess at a space's size multiplies choices that exclude each other, so it can be far too high.
_OVERESTIMATE = 16
# Rewording leaves enough of the budget to drop each optional part, and to try to put it back.
_DRAFTS_PER_PART = 3


def plan(
    task: Task,
    first: Draft,
    evaluator: Evaluator,
    rules: Rules,
    strategy: str,
    network: Network | None = None,
) -> Lineage:
    """Dropping content comes last, and is done in one way: a strategy only says how to reword.

    `network` is that of the first draft, if one has been opened.
    """
    if not first.text:
        return Lineage([first], 1)
    if strategy != "ddb":
        record = Record(first, evaluator)
        share = record.remaining // (2 if rules.has_omissions else 1)
        _backtrack(task, record, rules.safe, share, rules if strategy == "bk-class" else None)
        if record.satisfied or not rules.has_omissions:
            return record.result()
    with closing(network or Network(task)) as network:
        network.first.problems = first.problems
        parts = len(network.optional_parts()) if rules.has_omissions else 0
        if strategy == "ddb":
            record = Record(network.first, evaluator)
        elif parts:
            record.start_again(network.first)
        else:
            return record.result()
        search = Search(network, record, rules)
        shortest = Shortest(network, evaluator, rules.safe)
        with record.keeping(_DRAFTS_PER_PART * parts):
            search.improve(rules.safe, is_optimal=shortest.is_reached)
        share = record.remaining // (2 if rules.has_omissions else 1)
        if (
            strategy == "ddb"
            and _is_small(search.space, share)
            and not shortest.rules_out(record.best.draft, share + record.tried)
        ):
            _backtrack(task, record, rules.safe, share, None)
        if parts and not record.satisfied:
            from redraft.revision.dropping import Dropping

            Dropping(search, network, record, rules).run()
            space = search.space * 2 ** min(parts, 64)
            if not record.satisfied and _is_small(space, record.remaining):
                _exhaust_omissions(task, network, record, (*rules.safe, "omission"))
        if record.best is search.best:
            search.take_back()
    return record.result()


def _is_small(space: float, drafts: int) -> bool:
    """Whether so many drafts may search a space to the end."""
    return space <= drafts * _OVERESTIMATE


def _exhaust_omissions(task: Task, network: Network, record: Record, kinds: Sequence[Kind]) -> None:
    """Only a draft that meets the style is worth a departure from the order of priority."""
    best, evaluator = record.best, record.evaluator
    among = record.remaining + record.tried
    if not Shortest(network, evaluator, kinds).rules_out(
        best.draft, among, evaluator.style.max_chars
    ):
        _backtrack(task, record, kinds, record.remaining, None)
    if not record.satisfied:
        record.best = best


def _backtrack(
    task: Task, record: Record, kinds: Sequence[Kind], drafts: int, classes: Rules | None
) -> None:
    """Goes back to the latest choice, or the latest in the class of the draft's first problem."""
    floor = max(record.remaining - drafts, 0)
    if record.satisfied or record.remaining <= floor:
        return
    entry = record.first
    with closing(Backtracking(task)) as search, _effort_may_run_out():
        search.next(kinds)
        while not record.satisfied and record.remaining > floor:
            names = classes.bk_class(entry.draft.problems[0].kind) if classes else None
            draft = search.next(kinds, names or None)
            if draft is None:
                return
            entry = record.add(draft, entry) or entry


@contextmanager
def _effort_may_run_out() -> Iterator[None]:
    """The best draft so far still stands. A timeout is different: it must not decide the text."""
    try:
        yield
    except TimeLimitError:
        raise
    except LimitError:
        pass
