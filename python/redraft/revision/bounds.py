"""Showing that no draft can be shorter, so that the search for one may stop.

A draft that is still too long goes in. The engine lists the other texts without their trees or
dependencies, which costs a fraction of reaching each by revision.
"""

from __future__ import annotations

from collections.abc import Sequence
from math import inf

from redraft.revision.draft import Draft, Kind
from redraft.revision.engine import Network
from redraft.revision.evaluator import Evaluator

_MOST_TEXTS = 1000


class Shortest:
    """What is known of the shortest text that choices of these `kinds` can make."""

    def __init__(self, network: Network, evaluator: Evaluator, kinds: Sequence[Kind]) -> None:
        self._network = network
        self._evaluator = evaluator
        self._kinds = kinds
        self._least = inf
        self._listed = 0
        self._complete = False

    def is_reached(self, draft: Draft) -> bool:
        """Whether it can be proved, at little cost, that no text is nearer to the style."""
        if not self._listed and self._only_too_long(draft):
            self._list(_MOST_TEXTS, brief=True)
        return self._complete and self.rules_out(draft, 0)

    def rules_out(self, draft: Draft, among: int, length: int | None = None) -> bool:
        """Whether none `among` so many first texts is shorter than the draft, or has `length`."""
        if not self._only_too_long(draft):
            return False
        most = self._evaluator.length(draft.text) - 1 if length is None else length
        if self._least > most and not self._complete and self._listed < among:
            self._list(among, brief=False)
        return self._least > most

    def _only_too_long(self, draft: Draft) -> bool:
        style = self._evaluator.style
        # These measure a text that Python has edited.
        edited = style.headline or style.sms_segments
        return not edited and [problem.kind for problem in draft.problems] == ["max_chars"]

    def _list(self, most: int, brief: bool) -> None:
        texts, self._complete = self._network.texts(self._kinds, most, brief)
        self._least = min(map(self._evaluator.length, texts), default=inf)
        self._listed = max(len(texts), 1)
