"""Which optional parts go, and in what order."""

import random

import pytest

import redraft
from redraft import Style

STRATEGIES = ["ddb", "bk-class", "chronological"]
GRAMMAR = """
grammar := alt([
    [cat:list, pattern:[each(items)]],
    [cat:item, mark:priority/rank, pattern:[word],
     alt(detail, [omission], [kept:[], dropped:[mark:role:omitted]])]
]).
"""


@pytest.fixture(scope="module")
def english():
    return redraft.load("english")


def canned(text, priority=0):
    return {"name": text, "optional": True, "priority": priority}


def statement(subject, verb, priority):
    return {"verb": verb, "subject": subject, "optional": True, "priority": priority}


def fitting(sentences, priorities, room):
    """The sentences that are kept when each, from the most important on, stays if it fits."""
    kept = set()
    for n in sorted(range(len(sentences)), key=lambda n: (-priorities[n], n)):
        if len(sentences[n]) <= room:
            kept.add(n)
            room -= len(sentences[n]) + 1
    return " ".join(sentence for n, sentence in enumerate(sentences) if n in kept)


@pytest.mark.parametrize(
    ("count", "strategy"),
    [(5, "ddb"), (9, "ddb"), (6, "bk-class"), (6, "chronological"), (60, "ddb")],
)
def test_the_most_important_statements_that_fit_are_kept(english, count, strategy):
    chance = random.Random(count)
    for _ in range(6 if count < 40 else 1):
        names = [f"R{n}" + "x" * chance.randrange(25) for n in range(count)]
        priorities = [chance.choice([-1, 0, 0, 2.5]) for _ in names]
        text = [
            statement(name, ["sit", "stand"][n % 2], priority)
            for n, (name, priority) in enumerate(zip(names, priorities, strict=True))
        ]
        style = {"forbid": "join"}
        sentences = [
            sentence.text for sentence in english.generate(text, Style(**style)).tree.children
        ]
        room = chance.randrange(40, sum(map(len, sentences)))
        result = english.generate(text, Style(max_chars=room, **style), strategy=strategy)
        assert (result.text, result.satisfied) == (fitting(sentences, priorities, room), True)


@pytest.mark.parametrize(
    ("priorities", "text"),
    [
        ((0, 0, 0), "Ann bought a red car."),
        ((0, 1, 0), "Ann bought a car today."),
        ((0, 0, 1), "Ann bought a car. Bo sat."),
    ],
)
def test_statements_and_phrases_are_ranked_together(english, priorities, text):
    red, today, last = ({"optional": True, "priority": each} for each in priorities)
    car = {"noun": "car", "det": "a", "adjectives": [{"adjective": "red", **red}]}
    modifiers = [{"adverb": "today", **today}]
    meaning = [
        {"verb": "buy", "subject": "Ann", "object": car, "modifiers": modifiers, "tense": "past"},
        {"verb": "sit", "subject": "Bo", "tense": "past", **last},
    ]
    assert english.generate(meaning, Style(max_chars=25)).text == text


def test_conjuncts_go_by_priority(english):
    goods = {"and": ["tea", canned("jam"), canned("ham", 1), canned("gin")]}
    meaning = {"verb": "sell", "subject": "Al", "object": goods}
    assert english.generate(meaning, Style(max_chars=21)).text == "Al sells tea and ham."


@pytest.mark.parametrize("count", [2, 50])
def test_only_a_sentence_that_is_too_long_loses_anything(english, count):
    def said(number):
        modifiers = [canned("today"), canned("at noon", 1)][: 1 + number % 2]
        return {"verb": "ring", "subject": f"B{number}", "modifiers": modifiers}

    style = Style(max_sentence_words=4, forbid=["join", "position"])
    result = english.generate([said(number) for number in range(count)], style)
    assert result.satisfied and result.omitted == ["today"] * (count // 2)
    assert result.text.startswith("B0 rings today. B1 rings at noon.")


@pytest.mark.parametrize("strategy", STRATEGIES)
def test_when_nothing_fits_the_most_important_stays(english, strategy):
    meaning = [statement("Al", "sit", 0), statement("Beatrice", "stand", 1)]
    result = english.generate(meaning, Style(max_chars=3), strategy=strategy)
    assert (result.text, result.satisfied) == ("Beatrice stands.", False)


@pytest.mark.parametrize("strategy", STRATEGIES)
def test_any_grammar_may_mark_priorities(tmp_path, strategy):
    (tmp_path / "list.fug").write_text(GRAMMAR)
    ranks = {"one": 0, "two": 0, "six": 0, "ten": 5}
    items = [{"cat": "item", "word": word, "rank": rank} for word, rank in ranks.items()]
    result = redraft.load(tmp_path / "list.fug").generate(
        {"cat": "list", "items": items}, Style(max_chars=8), strategy=strategy
    )
    assert (result.text, result.omitted) == ("One ten.", ["two", "six"])
