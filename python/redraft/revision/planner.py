"""The revision planner: from a draft with problems to the best one within the budget."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager

from redraft.errors import LimitError, TimeLimitError
from redraft.revision.draft import Draft, Kind, Lineage
from redraft.revision.engine import Backtracking, Network, Task
from redraft.revision.evaluator import Evaluator
from redraft.revision.record import Record
from redraft.revision.rules import Rules
from redraft.revision.search import Search

# The guess at a space's size multiplies choices that exclude each other, so it can be far too high.
_OVERESTIMATE = 16


def plan(task: Task, first: Draft, evaluator: Evaluator, rules: Rules, strategy: str) -> Lineage:
    """Dropping content comes last: every strategy first does all it can without."""
    rounds: list[Sequence[Kind]] = [rules.safe]
    if rules.has_omissions:
        rounds.append((*rules.safe, "omission"))
    if strategy == "ddb":
        with closing(Network(task)) as network:
            network.first.problems = first.problems
            record = Record(network.first, evaluator)
            _revise(task, Search(network, record, rules), record, rounds)
    else:
        record = Record(first, evaluator)
        classes = rules if strategy == "bk-class" else None
        for number, kinds in enumerate(rounds):
            _backtrack(task, record, kinds, record.remaining // (len(rounds) - number), classes)
    return record.result()


def _revise(task: Task, search: Search, record: Record, rounds: list[Sequence[Kind]]) -> None:
    for number, kinds in enumerate(rounds):
        search.improve(kinds)
        share = record.remaining // (len(rounds) - number)
        if search.space <= share * _OVERESTIMATE:
            _backtrack(task, record, kinds, share, None)
        if record.satisfied:
            break
    if record.best is search.best:
        search.take_back()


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
