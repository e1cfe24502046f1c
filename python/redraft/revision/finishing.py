"""What is done to the planner's best draft before it is handed over.

The drafts from the first to the best go in. The wording is varied if the style has a key, users'
text is clipped if a limit is still broken, and each draft gets the text that is sent.
"""

from __future__ import annotations

from redraft.revision.delivery import deliver
from redraft.revision.draft import Lineage
from redraft.revision.engine import Task
from redraft.revision.evaluator import Evaluator
from redraft.revision.rules import Rules
from redraft.revision.tree import Outline


def finished(task: Task, best: Lineage, evaluator: Evaluator, rules: Rules) -> Lineage:
    if evaluator.style.variation is not None and best.text:
        from redraft.revision.variation import varied

        best = varied(task, best, evaluator, rules)
    outline = best.drafts[-1]._outline
    if best.problems and isinstance(outline, Outline) and outline.has_channel_marks:
        from redraft.revision.clipping import clip

        if shorter := clip(best.drafts[-1], evaluator):
            best = Lineage([*best.drafts, shorter], best.tried + 1)
    for draft in best.drafts:
        deliver(draft, evaluator.style, evaluator.language)
    return best
