"""Choosing among equally good wordings by a key, so that texts made from like data differ.

A finished draft and a key go in. Each `one_of`, and each choice that the grammar names in a rule
for `variation`, takes the alternative that a hash of the key points to, unless the text is then
worse.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import closing
from hashlib import blake2b
from itertools import islice
from typing import TypeVar

from redraft.revision.draft import Choice, Draft, Lineage
from redraft.revision.engine import Backtracking, Network, Task
from redraft.revision.evaluator import Evaluator
from redraft.revision.rules import Rules

_T = TypeVar("_T")

# A trial costs time in proportion to the text, so in a long one choices are tried in groups.
_MOST_TRIALS = 64
_MOST_PARAPHRASES = 200
# A choice may open others inside it, and those others in turn.
_ROUNDS = 4


def varied(task: Task, best: Lineage, evaluator: Evaluator, rules: Rules) -> Lineage:
    last = best.drafts[-1]
    moves = () if len(best.drafts) == 1 else last._moves
    if moves is None or not task.grammar.revises:
        draft = _among_paraphrases(task, last, evaluator, rules)
        return best if draft is last else Lineage([*best.drafts, draft], best.tried + 1)
    drafts, tried = list(best.drafts), best.tried
    with closing(Network(task)) as network:
        network.replay(moves)
        settled: set[object] = set()
        for _ in range(_ROUNDS):
            changes = list(_wanted(network, rules, str(evaluator.style.variation), settled))
            if not changes:
                break
            size = -(-len(changes) // _MOST_TRIALS)
            groups = [changes[start : start + size] for start in range(0, len(changes), size)]
            # Most often all the changes can be made at once.
            for group in [changes, *groups] if len(groups) > 1 else groups:
                draft, held = network.revise_all(group)
                tried += any(held)
                if any(held) and _as_good(draft, drafts[-1], evaluator):
                    network.keep()
                    drafts += [draft] if draft.text != drafts[-1].text else []
                    if group is changes:
                        break
                else:
                    network.undo()
    return Lineage(drafts, tried)


def _wanted(
    network: Network, rules: Rules, key: str, settled: set[object]
) -> Iterator[tuple[Choice, str]]:
    """The last comes first: a change may move what is after it, but no path before it."""
    for choice in reversed(network.choices(rules.safe)):
        # The place of a one_of in the input stays the same wherever its words go.
        place = choice._id if choice.kind == "input" else (choice.path, choice.name)
        named = [rule.alternative for rule in rules.of("variation") if rule.choice == choice.name]
        free = choice.kind == "input" or None in named
        equals = [each for each in choice.alternatives if free or each in named]
        if place not in settled and choice.alternative in equals:
            settled.add(place)
            if (to := _picked(equals, key, place)) != choice.alternative:
                yield choice, to


def _among_paraphrases(task: Task, best: Draft, evaluator: Evaluator, rules: Rules) -> Draft:
    """For a draft that has no network behind it."""
    kinds = ("input",) if task.grammar.revises else rules.lossless
    with closing(Backtracking(task, distinct=True)) as search:
        drafts = islice(iter(lambda: search.next(kinds), None), _MOST_PARAPHRASES)
        others = [d for d in drafts if d.text != best.text and _as_good(d, best, evaluator)]
    return _picked([best, *others], str(evaluator.style.variation))


def _as_good(draft: Draft, other: Draft, evaluator: Evaluator) -> bool:
    draft.problems = evaluator.problems(draft)
    weights = [sum(problem.weight for problem in each.problems) for each in (draft, other)]
    no_more = len(draft.problems) <= len(other.problems) and weights[0] <= weights[1]
    return no_more and draft.omitted == other.omitted


def _picked(among: Sequence[_T], *seed: object) -> _T:
    """Python's own hash differs from process to process."""
    digest = blake2b(ascii(seed).encode(), digest_size=8).digest()
    return among[int.from_bytes(digest, "big") % len(among)]
