"""Random German inputs: each has a text, and no wording loses a word or garbles a sign."""

import itertools
import os
import random
import re

import pytest

import redraft

SEEDS = range(int(os.environ.get("REDRAFT_SEEDS", "40")))
# No word's form hides its first letters, so each can be looked for in the text.
NOUNS = ["Hund", "Katze", "Paket", "Kunde", "Tisch", "Frau", "Kind", "Datei", "Fehler", "Auto"]
ADJECTIVES = ["klein", "neu", "schnell", "leer", "billig"]
VERBS = ["kaufen", "prüfen", "abholen", "danken", "sich freuen", "zeigen", "lachen", "reisen"]
ADVERBS = ["gestern", "vielleicht", "leise", "oft", "dort"]
PREPOSITIONS = ["in", "mit", "für", "wegen", "zu", "auf", "innerhalb"]
RELATIONS = ["cause", "concession", "contrast", "condition", "purpose", "elaboration", "sequence"]
ENTITIES = {
    "anna": {"name": "Anna", "gender": "feminine"},
    "bob": {"name": "Bob", "gender": "masculine"},
    "box": {"noun": "Kiste", "det": "ein"},
}
STEMS = {"abholen": "hol", "sich freuen": "freu"} | {
    verb: verb[:-2] for verb in VERBS[:2] + VERBS[3:4]
}
STEMS |= {verb: verb[:-2] for verb in VERBS[5:]}
GARBLED = r"  |\s[,.;:?!]|[,;:][,.;:]|^\W|\b(?:and|the|none|verb|unknown)\b"


class Inputs(random.Random):
    def some(self, **options):
        """Each key with its chance, and a function for its value."""
        return {key: value() for key, (odds, value) in options.items() if self.random() < odds}

    def of(self, *values):
        return lambda: self.choice(values)

    def phrase(self, depth):
        kind = self.choices(["noun", "ref", "pronoun", "list", "amount"], [6, 4, 2, 1, 1])[0]
        if kind == "ref":
            return {"ref": self.choice(list(ENTITIES))}
        if kind == "pronoun":
            return {"pronoun": self.choice(["ich", "du", "wir", "Sie", "jemand"])}
        if kind == "amount":
            return self.choice([{"amount": 1, "unit": "Tag"}, {"date": "2025-03-09"}])
        if kind == "list" and depth:
            return {self.choice(["and", "or"]): [self.phrase(0), self.phrase(0)]}
        deeper = 0.12 * depth
        return {"noun": self.choice(NOUNS)} | self.some(
            det=(0.8, self.of("der", "der", "ein", "dieser", "kein")),
            number=(0.25, self.of("plural")),
            adjectives=(0.3, lambda: [self.choice(ADJECTIVES)]),
            possessor=(deeper, lambda: self.phrase(depth - 1)),
            modifiers=(deeper / 2, lambda: [self.modifier(0)]),
            relative=(deeper / 2, lambda: self.relative(depth - 1)),
        )

    def relative(self, depth):
        gap = self.choice(["subject", "object"])
        clause = self.clause(depth) | {"gap": gap, "restrictive": self.random() < 0.5}
        return {key: value for key, value in clause.items() if key != gap}

    def modifier(self, depth):
        if self.random() < 0.4:
            return {"adverb": self.choice(ADVERBS)}
        if depth and self.random() < 0.15:
            return {"conjunction": "bevor", "clause": self.clause(0)}
        return {"prep": self.choice(PREPOSITIONS), "object": self.phrase(depth)}

    def clause(self, depth, subject=None):
        def modifiers():
            return [
                self.modifier(depth) | self.some(position=(0.2, self.of("front", "mid", "end")))
                for _ in range(self.randint(1, 2))
            ]

        clause = {"verb": self.choice(VERBS), "subject": subject or self.phrase(depth)}
        clause |= self.some(
            object=(0.6, lambda: self.clause(0) if self.random() < 0.1 else self.phrase(depth)),
            recipient=(0.1, lambda: self.phrase(0)),
            modifiers=(0.4, modifiers),
            tense=(0.4, self.of("past", "future")),
            perfect=(0.2, self.of(True)),
            negated=(0.15, self.of(True)),
            modal=(0.15, self.of("müssen", "können")),
        )
        return clause | self.some(voice=(0.15 * ("object" in clause), self.of("passive")))

    def statement(self, depth, subject):
        if depth and self.random() < 0.4:
            nucleus, satellite = (self.statement(depth - 1, subject) for _ in range(2))
            return {"relation": self.choice(RELATIONS), "nucleus": nucleus, "satellite": satellite}
        if depth and self.random() < 0.2:
            first = self.clause(0, subject)
            return [first, first | {"object": self.phrase(0)}]
        clause = self.clause(1, subject if self.random() < 0.6 else None)
        return clause | self.some(question=(0.05, self.of("yes_no", "why")))

    def document(self):
        subject = self.choice([{"ref": "anna"}, {"noun": "Lehrer", "det": "der"}])
        text = [self.statement(2, subject) for _ in range(self.randint(1, 3))]
        return {"entities": ENTITIES, "text": text}


def stems(meaning):
    if isinstance(meaning, list):
        return {stem for item in meaning for stem in stems(item)}
    if isinstance(meaning, dict):
        return stems([value for key, value in meaning.items() if key != "entities"])
    if meaning in (*NOUNS, *ADJECTIVES, *ADVERBS):
        return {meaning.lower()}
    return {STEMS[meaning]} if meaning in STEMS else set()


@pytest.mark.parametrize("seed", SEEDS)
def test_every_wording_has_every_word(seed):
    german, inputs = redraft.load("german"), Inputs(seed)
    meaning = inputs.document()
    texts = list(itertools.islice(german.paraphrases(meaning), 6))
    limit = inputs.choice([{"max_sentences": 1}, {"max_sentence_words": 8}, {"varied": True}])
    texts.append(german.generate(meaning, redraft.Style(max_drafts=12, **limit)).text)
    for text in texts:
        assert [stem for stem in stems(meaning) if stem not in text.lower()] == [], text
        assert not re.search(GARBLED, text), text
