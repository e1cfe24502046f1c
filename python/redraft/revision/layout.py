"""Where in a draft a problem or a choice lies."""

from __future__ import annotations

from redraft.revision.draft import Draft, outline_of
from redraft.revision.lazy import cached_property
from redraft.revision.tree import Labels, Outline, dotted


class Layout:
    """Finds a draft's sentences, by their number, in a time that does not grow with the text."""

    def __init__(self, draft: Draft) -> None:
        self.draft = draft

    @property
    def outline(self) -> Outline:
        return outline_of(self.draft)

    def sentence_at(self, path: str) -> int | None:
        """The sentence that holds the constituent at `path`."""
        while path and path not in self._numbers:
            path = path.rpartition(".")[0]
        return self._numbers.get(path)

    def span(self, labels: Labels) -> tuple[int, int]:
        """The first and the last sentence of the nearest constituent, going up, that has any."""
        while labels not in self._spans:
            labels = labels[:-1]
        return self._spans[labels]

    @cached_property
    def _numbers(self) -> dict[str, int]:
        numbered = reversed(list(enumerate(self.outline.sentences)))
        return {dotted(sentence.labels): number for number, sentence in numbered}

    @cached_property
    def _spans(self) -> dict[Labels, tuple[int, int]]:
        spans: dict[Labels, tuple[int, int]] = {}
        for number, sentence in enumerate(self.outline.sentences):
            for depth in range(len(sentence.labels) + 1):
                above = sentence.labels[:depth]
                spans[above] = spans.get(above, (number,))[0], number
        return spans
