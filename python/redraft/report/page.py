"""The story of a revision, as one HTML page that needs nothing else."""

from __future__ import annotations

import json
from collections.abc import Iterator
from html import escape
from importlib.resources import files
from itertools import groupby
from typing import Any

from redraft.report.story import Revision, Scene, revisions_of, scenes_of
from redraft.report.terminal import verdict
from redraft.report.words import Change, difference
from redraft.revision.draft import Lineage

_TAGS = {"same": "span", "deleted": "del", "inserted": "ins"}
# Unchanged words that a diff shows on each side of a change.
_CONTEXT = 12
# A notebook stores its outputs, so it gets the whole page only if that is small.
_LARGEST_IN_NOTEBOOK = 500_000
_POLICY = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'"


def page_html(result: Lineage, scenes: list[Scene]) -> str:
    revisions = revisions_of(scenes)
    data = [_scene_data(scene, revisions) for scene in scenes]
    # With no "<" in it, the data can neither end its element nor open a comment.
    embedded = json.dumps(data, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c")
    omitted = "".join(f"<p>Omitted: {escape(part)}</p>" for part in result.omitted)
    return _document(
        f'<header><h1>Redraft</h1><p class="final">{escape(result.text)}</p>'
        f"<p>{escape(verdict(result))}</p>{omitted}</header>"
        f'<main><section aria-labelledby="drafts"><h2 id="drafts">Drafts</h2>'
        f'<ol class="drafts">{"".join(_card(scene, revisions) for scene in scenes)}</ol></section>'
        f"{_asset('inspector.html')}</main>"
        f'<script type="application/json" id="story">{embedded}</script>'
        f"<script>{_asset('page.js')}</script>"
    )


def failure_html(message: str) -> str:
    return _document(
        "<header><h1>Redraft</h1></header>"
        f'<main><h2>There is no text</h2><pre class="failure">{escape(message)}</pre></main>'
    )


def notebook_html(result: Lineage) -> str:
    """The text, with the page folded away under it in a frame of its own."""
    scenes = scenes_of(result)
    shown = [f'<p style="white-space:pre-wrap">{escape(result.text)}</p>']
    shown += (f"<p><small>Style not met: {escape(str(p))}</small></p>" for p in result.problems)
    shown += (f"<p><small>Omitted: {escape(part)}</small></p>" for part in result.omitted)
    if len(scenes) > 1:
        revisions = revisions_of(scenes)
        items = "".join(f"<li>{_draft_html(scene, revisions)}</li>" for scene in scenes)
        shown.append(f'<ol style="font-size:90%">{items}</ol>')
    if len(page := page_html(result, scenes)) <= _LARGEST_IN_NOTEBOOK:
        shown.append(
            "<details><summary>Choices, tree and features</summary>"
            '<iframe title="Choices, tree and features" sandbox="allow-scripts" '
            f'style="width:100%;height:44em;border:0" srcdoc="{escape(page)}"></iframe></details>'
        )
    return f'<div class="redraft">{"".join(shown)}</div>'


def _asset(name: str) -> str:
    return files("redraft.report").joinpath(name).read_text(encoding="utf-8")


def _document(body: str) -> str:
    return (
        '<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">'
        f"<title>Redraft: the story of a text</title><style>{_asset('page.css')}</style></head>"
        f"<body>{body}</body></html>\n"
    )


def _card(scene: Scene, revisions: list[Revision]) -> str:
    button = f'<button type="button" data-show="{scene.number}">Draft {scene.number + 1}</button>'
    return f"<li>{button}<div>{_draft_html(scene, revisions)}</div></li>"


def _draft_html(scene: Scene, revisions: list[Revision]) -> str:
    notes = [("Problem", str(problem)) for problem in scene.draft.problems]
    if scene.number < len(revisions):
        revision = revisions[scene.number]
        notes += (("Culprit", culprit) for culprit in revision.culprits(short=True))
        notes += (("Kept", tally) for tally in [revision.tally()] if tally)
    before = revisions[scene.number - 1].before if scene.number else None
    lines = "".join(f'<p class="note"><b>{name}</b> {escape(text)}</p>' for name, text in notes)
    return f'<p class="diff">{"".join(_diff(before, scene))}</p>{lines}'


def _faulty_words(scene: Scene) -> set[int]:
    spans = [scene.layout.span(problem) for problem in scene.draft.problems]
    return {
        number
        for number, word in enumerate(scene.layout.words)
        if any(s.start < word.start + len(word.text) and word.start < s.stop for s in spans if s)
    }


def _diff(before: Scene | None, scene: Scene) -> Iterator[str]:
    steps = list(difference((before or scene).layout.words, scene.layout.words))
    faulty = _faulty_words(scene)

    def look(step: tuple[Change, int]) -> tuple[Change, bool]:
        return step[0], step[0] != "deleted" and step[1] in faulty

    for (change, marked), run in groupby(steps, look):
        source = before if before and change == "deleted" else scene
        numbers = [number for _, number in run]
        pieces = [_word_html(source, number) for number in numbers]
        gaps = [escape(source.layout.words[number].gap) for number in numbers]
        if before and change == "same" and not marked and len(pieces) > 3 * _CONTEXT:
            pieces[_CONTEXT:-_CONTEXT], gaps[_CONTEXT:-_CONTEXT] = ['<i class="cut">[…]</i>'], [" "]
        inner = pieces[0] + "".join(map(str.__add__, gaps[1:], pieces[1:]))
        if marked:
            inner = f"<mark>{inner}</mark>"
        yield f"{gaps[0]}<{_TAGS[change]}>{inner}</{_TAGS[change]}>"


def _word_html(scene: Scene, number: int) -> str:
    text = escape(scene.layout.words[number].text)
    return f'<span data-word="{scene.number} {number}">{text}</span>'


def _scene_data(scene: Scene, revisions: list[Revision]) -> dict[str, Any]:
    layout = scene.layout
    changed = [
        pair for r in revisions[max(scene.number - 1, 0) : scene.number] for pair in r.changed
    ]
    return {
        "words": [[word.gap, word.text, word.node] for word in layout.words],
        "faulty": sorted(_faulty_words(scene)),
        "nodes": [
            [node.label, node.category, parent]
            for node, parent in zip(layout.nodes, layout.parents, strict=True)
        ],
        "choices": scene.decisions,
        "culprits": [old.key for old, _ in changed],
        "supports": scene.supports,
        "matrix": scene.matrix,
    }
