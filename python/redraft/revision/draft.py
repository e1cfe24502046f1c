"""Drafts, their problems and their choices: the values that the API hands out."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Literal, Protocol

from redraft.revision.tree import Labels, Node, Outline

Kind = Literal["stylistic", "omission", "input", "default"]
# A choice's labels and id, and the number of its new alternative, or None for the next that works.
Move = tuple[Labels, int | tuple[int, ...], int | None]


@dataclass(frozen=True)
class Problem:
    """Something wrong with a draft.

    `kind` is the style option that it breaks, or any name for a check of your own. `text` holds the
    offending words and `path` leads to their constituent. `weight` is how far off the draft is: the
    planner seeks the least total.
    """

    message: str
    kind: str = "check"
    text: str = ""
    path: str = ""
    weight: float = 1.0

    def __str__(self) -> str:
        return self.message


@dataclass(frozen=True)
class Choice:
    """A disjunction that a draft has decided, at the constituent that `path` leads to."""

    path: str
    name: str
    alternative: str
    alternatives: tuple[str, ...]
    kind: Kind
    _labels: Labels = field(repr=False, compare=False)
    _id: int | tuple[int, ...] = field(repr=False)

    def __str__(self) -> str:
        return f"{self.name}:{self.alternative} at {self.path or 'the root'}"


class Inspectable(Protocol):
    """What a draft was made from, as a report needs it."""

    def inspect(self, name: str, *arguments: object) -> Any: ...


class Draft:
    """One version of a text.

    `culprit` is the choice of the draft before that was changed to get this one. It is None for the
    first draft, and for one that backtracking found.
    """

    __slots__ = (
        "_moves",
        "_outline",
        "_task",
        "_visible",
        "_written",
        "culprit",
        "problems",
        "text",
    )

    def __init__(self, text: str, outline: Outline | Callable[[], Outline]) -> None:
        self.text = text
        # The text as the engine wrote it, and as it is sent but without markup: see delivery.py.
        self._written = self._visible = text
        self.problems: list[Problem] = []
        self.culprit: Choice | None = None
        # Most callers want only the text, so a tree that no check needs is fetched on demand.
        self._outline = outline
        # What it takes to make this draft again, for a report.
        self._task: Inspectable | None = None
        self._moves: tuple[Move, ...] | None = None

    @property
    def tree(self) -> Node:
        return outline_of(self).root

    @property
    def sentences(self) -> list[Node]:
        return [sentence.node for sentence in outline_of(self).sentences if sentence.text]

    @property
    def omitted(self) -> list[str]:
        """The optional words that this draft leaves out."""
        if not isinstance(self._outline, Outline):
            return []
        inside = [text for sentence in self._outline.sentences for text in sentence.omitted]
        return inside + self._outline.omitted_above

    def __repr__(self) -> str:
        return f"<Draft {self.text!r}>"


def outline_of(draft: Draft) -> Outline:
    if not isinstance(draft._outline, Outline):
        draft._outline = draft._outline()
    return draft._outline


@dataclass(frozen=True)
class Lineage:
    """The drafts from the first to the best, and how many were tried in all."""

    drafts: list[Draft]
    tried: int

    @property
    def text(self) -> str:
        return self.drafts[-1].text

    @property
    def satisfied(self) -> bool:
        return not self.drafts[-1].problems

    @property
    def problems(self) -> list[Problem]:
        return self.drafts[-1].problems

    @property
    def omitted(self) -> list[str]:
        return self.drafts[-1].omitted

    @property
    def tree(self) -> Node:
        return self.drafts[-1].tree
