"""The story of a revision, as lines of text."""

from __future__ import annotations

from collections.abc import Iterator

from redraft.report.story import Scene, revisions_of
from redraft.revision.draft import Lineage, Problem

_CONTEXT = 40


def story_lines(result: Lineage, scenes: list[Scene]) -> Iterator[str]:
    revisions = revisions_of(scenes)
    for scene in scenes:
        yield f"Draft {scene.number + 1}: {scene.layout.text}"
        for problem in scene.draft.problems:
            yield f"  Problem: {problem}"
            if marked := _marked(scene, problem):
                yield f"           {marked}"
        if scene.number < len(revisions):
            revision = revisions[scene.number]
            yield from (f"  Culprit: {culprit}" for culprit in revision.culprits())
            if tally := revision.tally():
                yield f"  Kept:    {tally}"
        yield ""
    yield from (f"Omitted: {part}" for part in result.omitted)
    yield verdict(result)


def verdict(result: Lineage) -> str:
    if not result.satisfied:
        return f"The style is not met. This is the best of {_drafts(result.tried)}."
    if len(result.drafts) == 1:
        return "The first draft meets the style."
    return f"The style is met, after trying {_drafts(result.tried)}."


def _drafts(count: int) -> str:
    return f"{count} draft{'' if count == 1 else 's'}"


def _marked(scene: Scene, problem: Problem) -> str | None:
    if not (span := scene.layout.span(problem)):
        return None
    text = scene.layout.text.replace("\n", " ")
    before, after = text[: span.start], text[span.stop :]
    if len(before) > _CONTEXT:
        before = "..." + before[-_CONTEXT:].split(" ", 1)[-1]
    if len(after) > _CONTEXT:
        after = after[:_CONTEXT].rsplit(" ", 1)[0] + "..."
    return f"{before}[[{text[span.start : span.stop]}]]{after}"
