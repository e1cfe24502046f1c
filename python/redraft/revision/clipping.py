"""Cutting users' text short, once neither rewording nor dropping meets a limit.

The best draft goes in, and one that keeps as much as fits comes out: "Your order from Alder Books
and Prints has shipped." may become "Your order from Alder Books… has shipped.". The longest texts
are cut first, and none is cut unless that meets a limit.
"""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Mapping
from dataclasses import replace

from redraft.channels.cuts import cuts
from redraft.channels.edits import clipped
from redraft.channels.pieces import Word
from redraft.revision.delivery import draft_of, pieces_of
from redraft.revision.draft import Draft, Problem
from redraft.revision.evaluator import Evaluator

# Each text that is lengthened by itself costs several readings of the whole draft.
_MOST_LENGTHENED = 30


def clip(draft: Draft, evaluator: Evaluator) -> Draft | None:
    pieces = pieces_of(draft)
    # For the index of each clippable word, the lengths that it may have.
    allowed = {
        index: [*cuts(piece.text, piece.marking.whole or ""), len(piece.text)]
        for index, piece in enumerate(pieces)
        if isinstance(piece, Word) and piece.marking.source == "clippable"
    }
    limits = Evaluator(replace(evaluator.style, checks=None), evaluator.language)

    def broken(lengths: Mapping[int, int]) -> int:
        return _limits_broken(limits.problems(draft_of(clipped(pieces, lengths))))

    def capped(most: int) -> dict[int, int]:
        return {i: each[max(bisect_right(each, most) - 1, 0)] for i, each in allowed.items()}

    fewest = broken(capped(0))
    if fewest >= _limits_broken(draft.problems):
        return None
    caps = sorted({0}.union(*allowed.values()))
    lengths = capped(_last(caps, lambda most: broken(capped(most)) <= fewest))
    shortened = [index for index, each in allowed.items() if lengths[index] < each[-1]]
    for index in shortened[:_MOST_LENGTHENED]:

        def fits(length: int, index: int = index) -> bool:
            return broken(lengths | {index: length}) <= fewest

        longer = [length for length in allowed[index] if length >= lengths[index]]
        # The whole needs no ellipsis, so it may fit where less of it does not.
        lengths[index] = longer[-1] if fits(longer[-1]) else _last(longer, fits)
    result = draft_of(clipped(pieces, lengths))
    result.problems = evaluator.problems(result)
    return result


def _limits_broken(problems: list[Problem]) -> int:
    return sum(problem.kind.startswith(("max_", "sms_")) for problem in problems)


def _last(values: list[int], fits: Callable[[int], bool]) -> int:
    """The greatest that fits. The first is known to."""
    return values[bisect_left(values, True, lo=1, key=lambda value: not fits(value)) - 1]
