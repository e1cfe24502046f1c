"""On random documents, no text of the English grammar says what the input did not mean.

The reader in `tests/support/meaning` sees only the finished words. It is tested here too, on texts
whose faults are known.
"""

import os
import random
from contextlib import suppress
from itertools import islice
from types import SimpleNamespace

import pytest
from meaning import english
from meaning.documents import Document, Statement, Thing
from meaning.editor import Review

import redraft

# Set REDRAFT_SEEDS for a longer hunt.
SEEDS = int(os.environ.get("REDRAFT_SEEDS", "50"))
PARAPHRASES = 12


def texts(grammar, document, seed):
    """Each text to review, and whether its draft reports that it left something out."""
    found = dict.fromkeys(islice(grammar.paraphrases(document.input), PARAPHRASES), False)
    chance = random.Random(seed)
    # The first paraphrases differ in few of their choices, so walk among the others too.
    with grammar.draft(document.input) as draft:
        first = draft.text
        for _ in range(8):
            with suppress(redraft.LimitError):
                revised = draft.choices and draft.revise(chance.choice(draft.choices))
                if revised and not draft.problems:
                    found.setdefault(draft.text, bool(draft.omitted))
    limits = [
        {"max_chars": int(len(first) * chance.uniform(0.6, 0.98))},
        chance.choice([{"max_sentences": 1}, {"max_sentence_words": 7, "varied": True}]),
    ]
    for limit in limits:
        result = grammar.generate(document.input, redraft.Style(max_drafts=15, **limit))
        found.setdefault(result.text, bool(result.omitted))
    return found


@pytest.fixture(scope="module", params=[("english", english)], ids=lambda param: param[0])
def reviews(request):
    """For each seed, a review of each text of its document."""
    name, language = request.param
    grammar, found = redraft.load(name), []
    for seed in range(SEEDS):
        document = Document(seed, language)
        pairs = texts(grammar, document, seed).items()
        found.append({text: Review(document, text, dropped) for text, dropped in pairs})
    return found


def test_no_text_changes_the_meaning(reviews):
    faults = {}
    for seed, by_text in enumerate(reviews):
        for text, review in by_text.items():
            if review.faults:
                faults.setdefault(seed, f"seed {seed}: {text} {review.faults}")
    assert not faults, "\n".join(faults.values())


def is_joined(review):
    return any(len(claim.clause.predicates) > 1 for claim in review.claims)


def is_shared(review):
    predicates = [claim.predicate for claim in review.claims]
    return len(predicates) > len(set(map(id, predicates)))


def has_pronoun(review):
    roles = [role for claim in review.claims for role in (claim.subject, claim.object)]
    return any(role and role.fits for role in roles)


def has_dropped(review):
    return review.dropped


@pytest.mark.parametrize("was_reworded", [is_joined, is_shared, has_pronoun, has_dropped])
def test_the_documents_are_reworded(reviews, was_reworded):
    """A grammar that said each statement alone would pass the test above."""
    count = sum(any(map(was_reworded, by_text.values())) for by_text in reviews)
    assert count >= len(reviews) / 10


def known_document(*rows):
    """A document from rows of a subject, a verb, an object and marks."""
    nouns = {noun.word: noun for noun in english.NAMES + english.AGENTS + english.GOODS}
    things = {"": None}
    for phrase in {row[index] for row in rows for index in (0, 2)} - {""}:
        noun = next(noun for word, noun in nouns.items() if phrase.endswith(word))
        words = phrase.removesuffix(noun.word).split()
        marks = {("adjective" if one in english.ADJECTIVES else "determiner", one) for one in words}
        things[phrase] = Thing(noun, None, marks, entity=phrase if noun.form == "name" else None)
    statements = [
        Statement(things[subject], verb, things[thing], set(marks))
        for subject, verb, thing, *marks in rows
    ]
    return SimpleNamespace(language=english, statements=statements)


NOT, JUNE, IF = ("negation", "not"), ("time", "in June"), ("condition", "agree")
KNOWN = [
    (
        [("Acme", "order", "no pump"), ("Acme", "order", "milk")],
        "Acme ordered milk and no pumps.",
        ("Acme ordered no pumps and milk.", "spread determiner"),
    ),
    (
        [("Acme", "order", "cheap book"), ("Acme", "order", "map")],
        "Acme ordered maps and cheap books.",
        ("Acme ordered cheap books and maps.", "spread adjective"),
    ),
    (
        [("", "lift", "the pump", NOT), ("", "wait", "")],
        "Don't lift the pump, but wait.",
        ("Do not lift the pump and wait.", "spread negation"),
    ),
    (
        [("Ivan", "wait", ""), ("Ivan", "resign", "", JUNE)],
        "Ivan waited. In June, he resigned.",
        ("Ivan waited and resigned in June.", "spread time"),
    ),
    (
        [
            ("Ivan", "wait", ""),
            ("Ivan", "resign", "", IF),
            ("Acme", "agree", "", ("supposition", "supposed")),
        ],
        "Ivan waits, and if Acme agrees, he resigns.",
        ("Ivan waits and resigns if Acme agrees.", "spread condition"),
    ),
    (
        [("some pilot", "wait", ""), ("some pilot", "resign", "")],
        "Some pilots waited, and some pilots resigned.",
        ("Some pilots waited and resigned.", "quantifier shared"),
    ),
    (
        [("Ivan", "lift", "the crate"), ("Robin", "lift", "the crate")],
        "Ivan and Robin each lifted the crate.",
        ("Ivan and Robin lifted the crate.", "subjects seem to act together"),
    ),
    (
        [("Ivan", "visit", "Ann Lee"), ("Ivan", "wait", ""), ("Ann Lee", "wait", "")],
        "Ivan visited Ann Lee. They waited.",
        ("Ivan visited Ann Lee. He waited.", "statement lost"),
    ),
    (
        [("the truck", "lift", "the crate"), ("the truck", "wait", "")],
        "The truck lifted the crate and waited.",
        ("The truck lifted the crate. It waited.", "unclear pronoun"),
    ),
    (
        [("Robin", "wait", ""), ("Ivan", "visit", "Robin")],
        "Robin waited. Robin was visited by Ivan.",
        ("Robin waited. Ivan visited it.", "wrong pronoun"),
    ),
    (
        [("Eva Roth", "visit", "Ida Roth"), ("Ida Roth", "resign", "")],
        "Eva Roth visited Ida Roth. Ida Roth resigned.",
        ("Eva Roth visited Ida Roth. Roth resigned.", "unclear short mention"),
    ),
]


@pytest.mark.parametrize(("rows", "right", "wrong"), KNOWN, ids=[row[2][1] for row in KNOWN])
def test_the_reader_tells_right_from_wrong(rows, right, wrong):
    document, (text, kind) = known_document(*rows), wrong
    assert Review(document, right).faults == []
    assert kind in dict(Review(document, text).faults)
