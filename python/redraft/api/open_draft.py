"""Revision by hand."""

from __future__ import annotations

from collections.abc import Sequence

from redraft.errors import InputError
from redraft.inputs.spelling import suggestion
from redraft.revision.draft import Choice, Draft, Kind, Problem
from redraft.revision.engine import Network
from redraft.revision.evaluator import Evaluator, needs_finishing
from redraft.revision.rules import Rules
from redraft.revision.tree import Node

_EVERY_KIND: Sequence[Kind] = ("input", "stylistic", "omission", "default")


class OpenDraft:
    """A draft that remembers why each word is there. Close it, or use it in a `with` block."""

    def __init__(self, network: Network, evaluator: Evaluator, rules: Rules) -> None:
        self._network = network
        self._evaluator = evaluator
        self._rules = rules
        self._kinds: Sequence[Kind] = (*rules.lossless, "omission")
        self._show(network.first)

    def _show(self, draft: Draft) -> None:
        self._draft = draft
        self._choices: list[Choice] | None = None
        draft.problems = self._evaluator.problems(draft)
        if needs_finishing(draft, self._evaluator.style):
            from redraft.revision.delivery import deliver

            deliver(draft, self._evaluator.style, self._evaluator.language)

    @property
    def text(self) -> str:
        return self._draft.text

    @property
    def tree(self) -> Node:
        return self._draft.tree

    @property
    def problems(self) -> list[Problem]:
        return self._draft.problems

    @property
    def omitted(self) -> list[str]:
        return self._draft.omitted

    @property
    def choices(self) -> list[Choice]:
        """The choices that keep the meaning, or all of them in a grammar that marks none."""
        if self._choices is None:
            self._choices = self._network.choices(self._kinds)
        return list(self._choices)

    def revise(
        self,
        choice: Choice | str | None = None,
        *,
        at: str | None = None,
        to: str | None = None,
        feature: str | None = None,
    ) -> bool:
        """Changes one choice and keeps what does not rest on it.

        Name the culprit as one of `choices`, by its name and the path `at`, or by the path of a
        `feature` to be rid of. It takes the alternative `to`, or else the next one that works.
        Returns False, with the draft as it was, if none does.
        """
        if feature is not None and choice is None and at is None and to is None:
            path = (feature,)
            if not self._network.has_feature(path):
                raise InputError(f'the draft has no feature "{feature}"')
            draft = self._network.revise_feature(path, self._kinds, trial=False)
        elif feature is None and isinstance(choice, Choice | str):
            culprit = choice if isinstance(choice, Choice) else self._named(choice, at)
            if culprit is None:
                return False
            wanted = None if to is None else str(to)
            if wanted is not None and wanted not in culprit.alternatives:
                known = ", ".join(culprit.alternatives)
                raise InputError(f'"{culprit.name}" has no alternative "{to}", only {known}')
            draft = self._network.revise(culprit, wanted, trial=False)
        else:
            raise InputError("revise takes a choice, the name of one, or feature= alone")
        if draft is not None:
            self._show(draft)
        return draft is not None

    def _named(self, name: str, at: str | None) -> Choice | None:
        """None if the grammar has the choice but withholds it here, as where it would mislead."""
        every = self._network.choices(_EVERY_KIND)
        named = [choice for choice in every if choice.name == name]
        found = [choice for choice in named if at is None or choice.path == at]
        withheld = not found and name in self._rules.revisable()
        if withheld and (not at or self._network.has_feature((at,))):
            return None
        if not named:
            hint = suggestion(name, {choice.name for choice in every})
            raise InputError(f'the draft has no choice "{name}"{hint}')
        if len({choice.path for choice in found}) != 1:
            places = ", ".join(f'"{choice.path}"' for choice in named[:10])
            raise InputError(f'say which choice "{name}" with at=, one of {places}')
        return found[0]

    def close(self) -> None:
        self._network.close()

    def __enter__(self) -> OpenDraft:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
