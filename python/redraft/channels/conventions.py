"""What a reader of finished text must know of its language: where words and sentences end.

A grammar gives the text of its conventions.json. One that gives none is read as English.
"""

from __future__ import annotations

import json
from functools import lru_cache
from typing import NamedTuple

from redraft.bridge.paths import GRAMMARS
from redraft.errors import GrammarError


class Conventions(NamedTuple):
    # They make another word of the one before them, so `avoid` does not find "can" in "can't".
    bound_endings: frozenset[str]
    # In lower case, without their stop. Those with no vowel need no listing.
    abbreviations: frozenset[str]
    # Words that are abbreviations only before a number: "No. 5".
    before_numbers: frozenset[str]
    # Whether a stop after a number may make it an ordinal: "am 9. März".
    ordinal_stop: bool


@lru_cache(maxsize=16)
def conventions(stated: str | None = None) -> Conventions:
    usual = GRAMMARS / "english" / "conventions.json"
    text = usual.read_text("utf-8") if stated is None else stated
    try:
        facts = json.loads(text)
        endings, abbreviations, before_numbers = (
            frozenset(facts.get(name, "").split()) for name in Conventions._fields[:3]
        )
        return Conventions(endings, abbreviations, before_numbers, bool(facts.get("ordinal_stop")))
    except (ValueError, AttributeError):
        raise GrammarError("conventions.json: expected an object with strings of words") from None
