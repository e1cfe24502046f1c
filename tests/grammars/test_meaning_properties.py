"""On random documents, no text of the English or German grammar says what the input did not mean.

The reader in `tests/support/meaning` sees only the finished words. It is tested here too, on texts
whose faults are known.
"""

import os
import random
from itertools import islice
from types import SimpleNamespace

import pytest
from meaning import english, german
from meaning.documents import Document, Statement, Thing
from meaning.editor import Review

import redraft

USUAL_SEEDS = 50
# Set REDRAFT_SEEDS for a longer hunt.
SEEDS = int(os.environ.get("REDRAFT_SEEDS", USUAL_SEEDS))
PARAPHRASES = 12
LANGUAGES = {"english": english, "german": german}


def texts(grammar, document, seed):
    """Each text to review, and whether its draft reports that it left something out."""
    found = dict.fromkeys(islice(grammar.paraphrases(document.input), PARAPHRASES), False)
    chance = random.Random(seed)
    # The first paraphrases differ in few of their choices, so walk among the others too.
    with grammar.draft(document.input) as draft:
        first = draft.text
        for _ in range(8):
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


@pytest.fixture(scope="module", params=LANGUAGES)
def reviews(request):
    """For each seed, a review of each text of its document."""
    grammar, language, found = redraft.load(request.param), LANGUAGES[request.param], []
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
    reworded = [any(map(was_reworded, by_text.values())) for by_text in reviews]
    usual = reworded[:USUAL_SEEDS]
    assert sum(usual) >= len(usual) / 10
    # Over a long hunt, German shares a verb in just under a tenth of the documents.
    assert sum(reworded) >= len(reworded) / 15


def known_document(language, rows):
    """A document from rows of a subject, a verb, an object and marks."""
    cast = language.NAMES + language.AGENTS + language.GOODS + language.SPEAKERS
    nouns = {noun.word: noun for noun in cast}
    things = {"": None}
    for phrase in {row[index] for row in rows for index in (0, 2)} - {""}:
        noun = next(noun for word, noun in nouns.items() if phrase.endswith(word))
        words = phrase.removesuffix(noun.word).split()
        marks = {
            ("adjective" if one in language.ADJECTIVES else "determiner", one) for one in words
        }
        things[phrase] = Thing(noun, None, marks, entity=phrase if noun.form == "name" else None)
    statements = [
        Statement(things[subject], verb, things[thing], set(marks))
        for subject, verb, thing, *marks in rows
    ]
    return SimpleNamespace(language=language, statements=statements)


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


EASTER, PERFECT = ("time", "an Ostern"), ("perfect", "perfect")
BOUGHT_A_PUMP = [("Ivan", "kaufen", "der billig Pumpe")]
KNOWN_GERMAN = [
    (
        [("Acme", "kaufen", "billig Buch"), ("Acme", "kaufen", "Lampe")],
        "Acme kaufte Lampen und billige Bücher.",
        ("Acme kaufte billige Bücher und Lampen.", "spread adjective"),
    ),
    (
        [("Ivan", "warten", "", PERFECT, NOT), ("Ivan", "lachen", "", PERFECT)],
        "Ivan hat nicht gewartet, hat aber gelacht.",
        ("Ivan hat nicht gewartet und gelacht.", "spread negation"),
    ),
    (
        [("Ivan", "kaufen", "ein Tisch", NOT)],
        "Ivan kauft keinen Tisch.",
        ("Ivan kauft einen Tisch.", "lost negation"),
    ),
    (
        [("Ivan", "warten", ""), ("Ivan", "lachen", "", EASTER)],
        "Ivan wartete. An Ostern lachte er.",
        ("Ivan wartete und lachte an Ostern.", "spread time"),
    ),
    (
        [("Ivan", "prüfen", "Sand", PERFECT, EASTER), ("Ivan", "abholen", "Mehl", PERFECT)],
        "Ivan hat an Ostern Sand geprüft und hat Mehl abgeholt.",
        ("Ivan hat an Ostern Sand geprüft und Mehl abgeholt.", "spread time"),
    ),
    (
        [("wir", "warten", "", ("modal", "müssen")), ("wir", "lachen", "")],
        "Wir müssen warten und wir lachen.",
        ("Wir müssen warten und lachen.", "spread modal"),
    ),
    (
        [
            ("Ivan", "warten", ""),
            ("Ivan", "zurücktreten", "", ("condition", "zustimmen")),
            ("Acme", "zustimmen", "", ("supposition", "supposed")),
        ],
        "Ivan wartet. Wenn Acme zustimmt, tritt er zurück.",
        ("Ivan wartet und tritt zurück, wenn Acme zustimmt.", "spread condition"),
    ),
    (
        [("Ivan", "warten", "", NOT, ("cause", "mogeln")), ("Acme", "mogeln", "")],
        "Acme mogelte. Deshalb wartete Ivan nicht.",
        ("Ivan wartete nicht, weil Acme mogelte.", "negation covers a reason"),
    ),
    (
        [("Ivan", "kaufen", "ein Kiste"), ("Kim", "kaufen", "ein Kiste")],
        "Ivan und Kim kauften jeweils eine Kiste.",
        ("Ivan und Kim kauften eine Kiste.", "subjects seem to act together"),
    ),
    (
        [("der Kran", "abholen", "der Tisch"), ("der Kran", "warten", "")],
        "Der Kran holte den Tisch ab und wartete.",
        ("Der Kran holte den Tisch ab. Er wartete.", "unclear pronoun"),
    ),
    (
        [("der Frau", "prüfen", "der Pumpe"), ("Ivan", "besuchen", "der Frau")],
        "Die Frau prüfte die Pumpen. Ivan besuchte die Frau.",
        ("Die Frau prüfte die Pumpen. Ivan besuchte sie.", "unclear pronoun"),
    ),
    (
        [("der Kind", "prüfen", "der Pumpe"), ("der Kind", "lachen", "")],
        "Das Kind prüfte die Pumpe. Es lachte.",
        ("Das Kind prüfte die Pumpe. Sie lachte.", "wrong pronoun"),
    ),
    *[
        (BOUGHT_A_PUMP, "Ivan kauft die billige Pumpe.", (wrong, "unreadable"))
        for wrong in ["Ivan kauft die billigen Pumpe.", "Ivan kaufen die billige Pumpe."]
    ],
]
EXAMPLES = [(english, *row) for row in KNOWN] + [(german, *row) for row in KNOWN_GERMAN]


@pytest.mark.parametrize(
    ("language", "rows", "right", "wrong"), EXAMPLES, ids=[row[3][1] for row in EXAMPLES]
)
def test_the_reader_tells_right_from_wrong(language, rows, right, wrong):
    document, (text, kind) = known_document(language, rows), wrong
    assert Review(document, right).faults == []
    assert kind in dict(Review(document, text).faults)
