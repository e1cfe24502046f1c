"""A grammar's revision rules, as its engine reports them."""

from __future__ import annotations

from typing import Any, NamedTuple

from redraft.errors import InputError
from redraft.inputs.spelling import suggestion
from redraft.revision.draft import Kind


class Rule(NamedTuple):
    """For a problem, change the `choice` found in `scope`, or be rid of `feature` there."""

    scope: str
    path: list[str]
    choice: str | None
    alternative: str | None
    feature: list[str] | None


class Rules:
    def __init__(self, facts: dict[str, Any]) -> None:
        self._rules: dict[str, list[Rule]] = {}
        for problem, *rule in facts.get("rules", ()):
            self._rules.setdefault(problem, []).append(Rule(*rule))
        self._classes = facts.get("classes", ())
        kinds = facts.get("kinds", ())
        # What the planner may change without losing or altering anything that is meant.
        self.safe: tuple[Kind, ...] = ("input", "stylistic")
        # A grammar that marks no choice leaves it to its user to say which are paraphrases.
        self.lossless: tuple[Kind, ...] = self.safe if kinds else ("input", "default")
        self.has_omissions = "omission" in kinds
        self._choices: list[list[str]] = facts.get("choices", [])

    def revisable(self) -> list[str]:
        """The names of the choices that reword a text or drop a part."""
        kinds = (*self.lossless, "omission")
        return sorted({name for name, kind in self._choices if kind in kinds})

    def choice_named(self, name: str) -> str:
        """As the grammar spells a name that a style forbids."""
        every = [known for known, _ in self._choices]
        for known in sorted(every, key=lambda known: known != name):
            if known.lower() == name.strip().lower():
                return known
        usual = self.revisable()
        otherwise = (
            f"; use one of {', '.join(usual)}" if usual else "; the grammar names no choices"
        )
        hint = suggestion(name, usual) or suggestion(name, every) or otherwise
        raise InputError(f'style.forbid: unknown choice "{name}"{hint}')

    def of(self, problem: str) -> list[Rule]:
        """The rules for one kind of problem, best first."""
        stand_in = "max_chars" if problem == "sms_segments" else problem
        return self._rules.get(problem) or self._rules.get(stand_in, [])

    def bk_class(self, problem: str) -> list[str]:
        """The disjunctions that may be to blame for a kind of problem, wherever they stand."""
        annotated = [name for kind, name in self._classes if kind == problem]
        return annotated + [rule.choice for rule in self.of(problem) if rule.choice]
