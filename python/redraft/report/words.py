"""A draft cut into words, each tied to its constituent, and the difference between two drafts."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import groupby
from typing import Literal

from redraft.revision.draft import Draft, Problem
from redraft.revision.tree import Node

Change = Literal["same", "deleted", "inserted"]


@dataclass(frozen=True)
class Word:
    """`gap` is the space before it, and `node` the number of its constituent."""

    gap: str
    text: str
    start: int
    node: int


class Layout:
    """The constituents of a draft in the order of its text, and where each stands in it."""

    def __init__(self, draft: Draft) -> None:
        self.text = draft._visible
        self.nodes: list[Node] = []
        self.parents: list[int | None] = []
        self._starts: list[int] = []
        owners = [0] * len(self.text)
        cursors: dict[int | None, int] = {None: 0}
        stack: list[tuple[Node, int | None]] = [(draft.tree, None)]
        while stack:
            node, parent = stack.pop()
            number = len(self.nodes)
            start = self.text.find(node.text, cursors[parent])
            if start < 0:
                start = cursors[parent]
            else:
                cursors[parent] = start + len(node.text)
                owners[start : cursors[parent]] = [number] * len(node.text)
            cursors[number] = start
            self.nodes.append(node)
            self.parents.append(parent)
            self._starts.append(start)
            stack.extend((child, number) for child in reversed(node.children))
        self.words = list(self._words(owners))

    def _words(self, owners: list[int]) -> Iterator[Word]:
        end = 0
        for match in re.finditer(r"\S+", self.text):
            for owner, run in groupby(range(*match.span()), owners.__getitem__):
                start, *others = run
                stop = start + 1 + len(others)
                yield Word(self.text[end:start], self.text[start:stop], start, owner)
                end = stop

    def span(self, problem: Problem) -> range:
        """The characters at fault. There are none if it is the whole text that is too long."""
        if not problem.text or (problem.text == self.text and not problem.path):
            return range(0)
        paths = (node.path for node in self.nodes)
        near = next(
            (at for at, path in zip(self._starts, paths, strict=True) if path == problem.path), 0
        )
        start = self.text.find(problem.text, near)
        if start < 0:
            start = self.text.find(problem.text)
        return range(start, start + len(problem.text)) if start >= 0 else range(0)


def difference(old: list[Word], new: list[Word]) -> Iterator[tuple[Change, int]]:
    """The words to show, by number: one of `old` if it was deleted, and otherwise of `new`."""
    matcher = SequenceMatcher(None, [w.text for w in old], [w.text for w in new], autojunk=False)
    for kind, old_start, old_end, start, end in matcher.get_opcodes():
        if kind == "equal":
            yield from (("same", number) for number in range(start, end))
        else:
            yield from (("deleted", number) for number in range(old_start, old_end))
            yield from (("inserted", number) for number in range(start, end))
