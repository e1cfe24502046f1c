"""The calls into a Prolog engine, for one meaning."""

from __future__ import annotations

import os
import weakref
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import compress
from typing import Any, NamedTuple

from redraft import bridge
from redraft.bridge.loaded import Loaded
from redraft.errors import RedraftError
from redraft.revision.draft import Choice, Draft, Kind, Move
from redraft.revision.lazy import cached_property
from redraft.revision.rules import Rules
from redraft.revision.tree import Labels, Outline, Sentence, dotted


@dataclass(frozen=True)
class Task:
    """A meaning and the grammar to say it with."""

    grammar: Loaded
    meaning: bridge.Encoded
    options: dict[str, Any]

    def __post_init__(self) -> None:
        if "forbid" in self.options:
            rules = Rules(self.grammar.facts)
            self.options["forbid"] = list(map(rules.choice_named, self.options["forbid"]))

    def first_draft(self, with_tree: bool) -> Draft:
        """Generates with no dependency network."""
        return self._draft(*bridge.request(*self._request(with_tree)))

    def inspect(self, name: str, *arguments: object) -> Any:
        """Asks the workbench about the drafts of this meaning."""
        request = "inspect", self.grammar.handle, name, self.meaning, self.options
        return bridge.request(*request, *map(bridge.encode, arguments))

    def _request(self, with_tree: bool) -> tuple[object, ...]:
        return "generate", self.grammar.handle, self.meaning, self.options, _detail(with_tree)

    def _draft(self, text: str, tree: list[Any] | None) -> Draft:
        draft = Draft(text, self._outline if tree is None else Outline(text, tree, {}))
        draft._task = self
        return draft

    def _outline(self) -> Outline:
        text, tree = bridge.request(*self._request(with_tree=True))
        return Outline(text, tree, {})


def _detail(with_tree: bool) -> str:
    return "tree" if with_tree else "marked"


def first_drafts(tasks: Sequence[tuple[Task, bool]]) -> list[Draft | RedraftError]:
    """As `Task.first_draft` for each, in one call."""
    replies = bridge.request_each([task._request(with_tree) for task, with_tree in tasks])
    return [
        reply if isinstance(reply, RedraftError) else task._draft(*reply)
        for (task, _), reply in zip(tasks, replies, strict=True)
    ]


class Part(NamedTuple):
    """An optional part: the choice that drops it, where its words are, and its place in turn."""

    choice: Choice
    priority: float
    labels: Labels
    position: int

    @property
    def key(self) -> tuple[int, str]:
        """Stays the same while other parts come and go."""
        return self.position, self.choice.alternative

    def alternative(self, step: int) -> str | None:
        """The one that drops more (1) or less (-1), if there is one."""
        every = self.choice.alternatives
        index = every.index(self.choice.alternative) + step
        return every[index] if 0 <= index < len(every) else None


class Session:
    """Holds a Prolog engine, which is freed on `close` or when this object is."""

    def __init__(self, task: Task, purpose: str) -> None:
        grammar = task.grammar.handle
        self._handle = bridge.request("open", grammar, purpose, task.meaning, task.options)
        self._process = os.getpid()
        self.close = weakref.finalize(self, bridge.release, self._handle, self._process)
        self._sentences: dict[int, Sentence] = {}

    def _ask(self, *command: Any) -> Any:
        if not self.close.alive:
            raise RedraftError("this draft is closed")
        if self._process != os.getpid():
            raise RedraftError("this draft belongs to the process that opened it")
        return bridge.request("ask", self._handle, *command)

    def _draft(self, *command: Any) -> Draft | None:
        reply = self._ask(*command)
        return reply and Draft(reply[0], Outline(reply[0], reply[1], self._sentences))


class Backtracking(Session):
    """Drafts in the order in which depth-first search finds them."""

    def __init__(self, task: Task, distinct: bool = False) -> None:
        super().__init__(task, "paraphrases")
        self._distinct = distinct

    def next(self, kinds: Sequence[Kind], names: Sequence[str] | None = None) -> Draft | None:
        """Goes back to the latest choice that has one of these kinds and names."""
        return self._draft("next", kinds, names, self._distinct)


class Network(Session):
    """A draft with its dependency network. A `trial` can be undone, and searches less widely."""

    def __init__(self, task: Task, deferred: bool = False) -> None:
        """A `deferred` network is made only when `first` is read. Until then it offers `plain`."""
        super().__init__(task, "draft")
        self._task = task
        # Undoing waits for the next command, and goes with it.
        self._undoing = 0
        # For each draft that `undo` can go back to, the moves that led to it.
        self._lineage: list[tuple[Move, ...]] = [()]
        # Likewise, the choices that have been asked for.
        self._known: list[dict[object, list[Choice]]] = [{}]
        # How many revisions on the way to the latest draft had to change an earlier choice too.
        self.detours = 0
        if not deferred:
            self.first = self._start()

    def plain(self, with_tree: bool) -> Draft:
        """As `Task.first_draft`, but the prepared input is kept for the network."""
        return self._task._draft(*self._ask("plain", _detail(with_tree)))

    @cached_property
    def first(self) -> Draft:
        return self._start()

    def _start(self) -> Draft:
        first = self._draft("start")
        assert first is not None
        first._task, first._moves = self._task, ()
        return first

    def _ask(self, *command: Any) -> Any:
        count, self._undoing = self._undoing, 0
        return super()._ask("undo", count, *command) if count else super()._ask(*command)

    def _listed(self, *command: Any) -> list[Choice]:
        known = self._known[-1]
        if command not in known:
            known[command] = _choices(self._ask(*command))
        return list(known[command])

    def choices(self, kinds: Sequence[Kind], around: Labels | None = None) -> list[Choice]:
        """Those at, above and within one constituent, or all, in the order they were made."""
        return self._listed("choices", around, tuple(kinds))

    def behind(self, sentence: Labels, kinds: Sequence[Kind]) -> list[Choice]:
        """The choices that the words of a sentence rest on, wherever they were made."""
        return self._listed("behind", tuple(_features(sentence)), tuple(kinds))

    def optional_parts(self) -> list[Part]:
        """In the order of the text."""
        rows = self._ask("optional_parts")
        choices = _choices(row[0] for row in rows)
        return [Part(choices[n], row[1], tuple(row[2]), n) for n, row in enumerate(rows)]

    def texts(self, kinds: Sequence[Kind], most: int, brief: bool) -> tuple[list[str], bool]:
        """The first texts that backtracking finds, and whether those are all."""
        texts, complete = self._ask("texts", kinds, most, brief)
        return texts, complete

    def has_feature(self, path: Labels) -> bool:
        return bool(self._ask("value", _features(path)))

    def revise(
        self, choice: Choice, to: str | None, trial: bool, direct: bool = False
    ) -> Draft | None:
        """A `direct` trial changes no earlier choice to make way."""
        index = None if to is None else choice.alternatives.index(to)
        reply = self._ask(
            "revise", choice._labels, choice._id, index, "direct" if direct else trial
        )
        if reply is None:
            return None
        text, tree, self.detours = reply
        draft = Draft(text, Outline(text, tree, self._sentences))
        draft.culprit = choice
        self._note(draft, [(choice._labels, choice._id, index)], trial)
        return draft

    def revise_feature(self, path: Labels, kinds: Sequence[Kind], trial: bool) -> Draft | None:
        reply = self._ask("revise_feature", _features(path), kinds, trial)
        if reply is None:
            return None
        text, tree, culprit = reply
        draft = Draft(text, Outline(text, tree, self._sentences))
        [choice] = _choices([culprit])
        draft.culprit = choice
        self._note(draft, [(choice._labels, choice._id, None)], trial)
        return draft

    def revise_all(self, changes: Sequence[tuple[Choice, str]]) -> tuple[Draft, list[bool]]:
        """The draft after all the changes, and whether each could be made. Keep it, or undo it."""
        moves: list[Move] = [(c._labels, c._id, c.alternatives.index(to)) for c, to in changes]
        text, tree, held = self._ask("revise_all", moves)
        draft = Draft(text, Outline(text, tree, self._sentences))
        draft.culprit = next((choice for choice, _ in compress(changes, held)), None)
        self._note(draft, list(compress(moves, held)), trial=True)
        return draft, held

    def replay(self, moves: Iterable[Move]) -> None:
        """Goes from the first draft to the one that another network reached by these moves."""
        for move in moves:
            if draft := self._draft("revise", *move, True):
                self._note(draft, [move], trial=True)

    def keep(self) -> None:
        """Nothing can undo `revise_all` after this."""
        self._ask("keep")

    def reach(self, kinds: Sequence[Kind]) -> list[tuple[Choice, list[Labels]]]:
        """Each choice of these kinds, with the sentences that rest on it."""
        rows = self._ask("reach", kinds)
        choices = _choices(choice for choice, _ in rows)
        return [(c, list(map(tuple, row[1]))) for c, row in zip(choices, rows, strict=True)]

    def _note(self, draft: Draft, moves: list[Move], trial: bool) -> None:
        if trial:
            draft._moves = (*self._lineage[-1], *moves)
            self._lineage.append(draft._moves)
            self._known.append({})
        else:
            self._known[-1] = {}

    def undo(self) -> None:
        self._undoing += 1
        self._lineage.pop()
        self._known.pop()


def _features(labels: Labels) -> list[str]:
    return [name for label in labels for name in label.split(".")]


def _choices(rows: Iterable[list[Any]]) -> list[Choice]:
    return [
        Choice(
            dotted(labels),
            name,
            alternatives[index],
            tuple(alternatives),
            kind,
            tuple(labels),
            tuple(key) if isinstance(key, list) else key,
        )
        for labels, key, name, kind, index, alternatives in rows
    ]
