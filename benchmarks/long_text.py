"""Revising one sentence of fifty, against generating the text afresh."""

import statistics
from contextlib import suppress
from functools import partial
from typing import Any

from timing import least_seconds, seconds

import redraft

SENTENCES = 50
# Every check runs on every draft, and none fails, so a fresh text is a single plain draft.
STYLE = redraft.Style(
    max_chars=100_000, max_sentence_words=60, max_modifier_words=30, max_depth=4, avoid=["zzz"]
)


def english_text(sentences: int = SENTENCES) -> Any:
    def statement(number: int) -> Any:
        ship = {"ref": f"ship{number}"}
        port = {"noun": "harbour", "det": "the", "ordinal": number + 1}
        return {
            "relation": "elaboration",
            "nucleus": {
                "verb": "inspect",
                "tense": "past",
                "subject": f"Inspector {number}",
                "object": ship,
                "modifiers": [{"prep": "in", "object": port}],
            },
            "satellite": {
                "verb": "carry",
                "subject": ship,
                "object": {"noun": "crate", "count": number + 2},
            },
        }

    entities = {f"ship{n}": {"name": f"Vessel {n}"} for n in range(sentences)}
    return {"entities": entities, "text": [statement(number) for number in range(sentences)]}


def japanese_text() -> Any:
    def statement(number: int) -> Any:
        document = {"concept": "document", "id": number}
        floor = {"concept": "floor", "number": number + 1}
        return {
            "relation": "elaboration",
            "n": {"process": "read", "actor": {"concept": "student"}, "goal": document},
            "s": {"process": "located", "carrier": document, "location": floor},
        }

    text = statement(SENTENCES - 1)
    for number in reversed(range(SENTENCES - 1)):
        text = {"relation": "sequence", "n": statement(number), "s": text}
    return {"text": text}


def measure(name: str, meaning: Any) -> None:
    grammar = redraft.load(name)
    result = grammar.generate(meaning, STYLE)
    assert result.tried == 1 and len(result.drafts[0].sentences) == SENTENCES
    with grammar.draft(meaning, STYLE) as draft:
        choices = draft.choices
    afresh, revisions = [], []
    # Each is the first revision of a new draft, so nothing is warm from an earlier one.
    for choice in choices[:: len(choices) // 40 | 1]:
        times = []
        for _ in range(3):
            with grammar.draft(meaning, STYLE) as draft:
                with suppress(redraft.LimitError):
                    times.append(seconds(partial(draft.revise, choice)))
                if draft.text == result.text:
                    break
        else:
            revisions.append(min(times))
            afresh += least_seconds([partial(grammar.generate, meaning, STYLE)], 1)
    whole, typical = min(afresh), statistics.median(revisions)
    print(
        f"{name:10}{whole * 1000:9.1f}{len(revisions):11}{typical * 1000:11.2f}"
        f"{typical / whole:14.3f}{max(revisions) / whole:13.3f}"
    )


def main() -> None:
    print(f"One revision of an open draft of {SENTENCES} sentences, evaluation included")
    print(f"{'':10}afresh ms  revisions  median ms  median/afresh  worst/afresh")
    measure("japanese", japanese_text())
    measure("english", english_text())
