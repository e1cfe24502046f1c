"""What happened in one call: each draft with its choices, and what its revision kept."""

from __future__ import annotations

from dataclasses import dataclass, field
from itertools import pairwise
from os.path import basename
from typing import Any, NamedTuple

from redraft.report.words import Layout
from redraft.revision.draft import Draft, Lineage

# Each draft is made again and walked whole, so a long search shows only its start and its end.
_DRAFTS_IN_DETAIL = 24
_NODES_IN_DETAIL = 4000


class Decision(NamedTuple):
    """A choice of one draft. `rests_on` numbers others, and `key` names it in every draft."""

    key: str
    path: str
    name: str
    kind: str
    alternative: str
    alternatives: list[str]
    place: str | None
    kept: bool
    rests_on: list[int]


@dataclass
class Scene:
    """One draft. `supports` has, for each constituent, its matrix and the choices behind it."""

    number: int
    draft: Draft
    layout: Layout
    decisions: list[Decision] = field(default_factory=list)
    matrix: list[list[Any]] = field(default_factory=list)
    supports: list[list[Any]] = field(default_factory=list)


class Revision(NamedTuple):
    """The step between two scenes, with the choices that it changed on purpose, old and new."""

    before: Scene
    after: Scene
    changed: list[tuple[Decision, Decision]]

    def culprits(self, short: bool = False) -> list[str]:
        """With `short`, a file is named without its folder."""
        if self.changed:
            return [_change(old, new, short) for old, new in self.changed]
        if self.after.draft.culprit:
            return [str(self.after.draft.culprit)]
        if any(node.label == "clipped" for node in self.after.layout.nodes):
            return ["none; no wording fits, so a user's text was clipped"]
        return ["none; the next draft was found by backtracking"]

    def tally(self) -> str | None:
        old, new = self.before.decisions, self.after.decisions
        if not (old and new):
            return None
        kept = sum(decision.kept for decision in new)
        if kept:
            return (
                f"{kept} of {len(old)} choices; {len(old) - kept} retracted, {len(new) - kept} made"
            )
        taken = {(decision.key, decision.alternative) for decision in old}
        same = sum((decision.key, decision.alternative) in taken for decision in new)
        return f"0 of {len(old)} choices; all were made again, and {same} came out the same"


def _change(old: Decision, new: Decision, short: bool) -> str:
    where = f" ({basename(new.place) if short else new.place})" if new.place else ""
    return (
        f"{old.name}:{old.alternative} at {old.path or 'the root'}, "
        f"changed to {new.alternative}{where}"
    )


def replay_plan(drafts: list[Draft], wanted: set[int]) -> list[list[Any]]:
    """The drafts as debugger/workbench/inspection.pl takes them, less the needless texts."""
    plan: list[list[Any]] = [[drafts[0]._written, None, []]]
    for number, (before, draft) in enumerate(pairwise(drafts), 1):
        earlier, moves = before._moves, draft._moves
        if earlier is None or moves is None or moves[: len(earlier)] != earlier:
            since = None
        else:
            since = moves[len(earlier) :]
        text = draft._written if since or number in wanted else None
        plan.append([text, since, sorted({problem.kind for problem in before.problems})])
    return plan


def scenes_of(result: Lineage) -> list[Scene]:
    drafts = result.drafts
    last = len(drafts) - 1
    scenes = [Scene(number, draft, Layout(draft)) for number, draft in enumerate(drafts)]
    if (task := drafts[0]._task) is None:
        return scenes
    most = min(_DRAFTS_IN_DETAIL, max(2, _NODES_IN_DETAIL // len(scenes[0].layout.nodes)))
    wanted = {0, last} | {n for n, draft in enumerate(drafts[:most]) if draft._moves}
    paths = [
        [node._labels for node in scene.layout.nodes] if scene.number in wanted else None
        for scene in scenes
    ]
    views = task.inspect("story", replay_plan(drafts, wanted), paths) or []
    for scene, view in zip(scenes, views, strict=False):
        if view:
            scene.matrix, rows, scene.supports = view
            scene.decisions = [Decision(*row) for row in rows]
    return scenes


def revisions_of(scenes: list[Scene]) -> list[Revision]:
    return [Revision(old, new, _changed(old, new)) for old, new in pairwise(scenes)]


def _changed(before: Scene, after: Scene) -> list[tuple[Decision, Decision]]:
    """The choices with another alternative that rest on no such choice, the culprit first."""
    taken = {decision.key: decision for decision in after.decisions}
    moved: set[int] = set()
    changed: list[tuple[Decision, Decision]] = []
    for number, old in enumerate(before.decisions):
        new = taken.get(old.key)
        if new and new.alternative != old.alternative:
            culprit = after.draft.culprit
            named = culprit is not None and (culprit.name, culprit.path) == (old.name, old.path)
            if named:
                changed.insert(0, (old, new))
            elif old.kind != "default" and moved.isdisjoint(old.rests_on):
                changed.append((old, new))
            moved.add(number)
        elif not moved.isdisjoint(old.rests_on):
            moved.add(number)
    return changed
