"""Choices that are settled for a whole text: those that change together, and forbidden ones."""

import pytest

import redraft
from redraft import InputError, Style

STRATEGIES = ["ddb", "bk-class", "chronological"]
FLEET = {
    "verb": "own",
    "subject": "Al",
    "object": {"and": [{"noun": "car", "count": 3}, {"noun": "van", "count": 4}]},
    "voice": "active",
}
CHORES = [
    {"verb": "open", "subject": "Ann", "object": {"noun": "box", "det": "the"}},
    {"verb": "sing", "subject": "Ann"},
]
GRAMMAR = """
grammar := alt([
    [cat:pair, left:cat:word, right:cat:word, pattern:[left, right]],
    [cat:word, alt(size, [stylistic], [long:pattern:["large"], short:pattern:["big"]])]
]).
"""


@pytest.fixture(scope="module")
def english():
    return redraft.load("english")


@pytest.mark.parametrize("strategy", STRATEGIES)
def test_digits_change_together(english, strategy):
    result = english.generate(FLEET, Style(max_chars=32), strategy=strategy)
    assert result.text == "Al owns 3 cars and 4 vans."


def test_no_paraphrase_mixes_styles(english):
    assert list(english.paraphrases(FLEET)) == [
        "Al owns three cars and four vans.",
        "Al owns 3 cars and 4 vans.",
    ]


def test_a_place_that_cannot_be_contracted_does_not_hold_up_the_others(english):
    meaning = [
        {"verb": "be", "subject": {"pronoun": "it"}, "complement": "late", "tense": "past"},
        {"verb": "know", "subject": "Bo", "negated": True},
    ]
    assert "It was late. Bo doesn't know." in english.paraphrases(meaning)


@pytest.mark.parametrize("which", [0, 1])
def test_revising_one_by_hand_revises_all(english, which):
    with english.draft(FLEET) as draft:
        path = [choice.path for choice in draft.choices if choice.name == "digits"][which]
        assert draft.revise("digits", at=path) and draft.text == "Al owns 3 cars and 4 vans."
        assert draft.revise("digits", at=path) and draft.text == "Al owns three cars and four vans."


def test_a_long_text_has_one_style(english):
    meaning = [{**FLEET, "subject": f"A{number}"} for number in range(45)]
    style = Style(max_chars=len(english.generate(meaning).text) - 1, forbid="join")
    result = english.generate(meaning, style)
    assert result.satisfied and result.text.count("3 cars and 4 vans") == 45


@pytest.mark.parametrize("strategy", STRATEGIES)
def test_a_forbidden_join_is_not_made(english, strategy):
    result = english.generate(CHORES, Style(forbid=["join"], max_sentences=1), strategy=strategy)
    assert (result.text, result.satisfied) == ("Ann opens the box. Ann sings.", False)


def test_paraphrases_and_drafts_heed_the_document(english):
    document = {"text": CHORES, "style": {"forbid": ["join", "Voice"]}}
    assert list(english.paraphrases(document)) == ["Ann opens the box. Ann sings."]
    with english.draft(document) as draft:
        assert (draft.text, draft.choices) == ("Ann opens the box. Ann sings.", [])


def test_the_inputs_own_choices_can_be_forbidden(english):
    extra = {"adverb": "loudly", "optional": True}
    meaning = {"verb": {"one_of": ["whistle", "hum"]}, "subject": "Al", "modifiers": [extra]}
    result = english.generate(meaning, Style(forbid=["one_of", "optional"], max_chars=12))
    assert (result.text, result.satisfied) == ("Al whistles loudly.", False)


def test_an_unknown_choice_is_an_error(english):
    with pytest.raises(InputError, match='unknown choice "joins"; did you mean "join"'):
        english.generate(CHORES, Style(forbid=["joins"]))


@pytest.mark.parametrize(
    ("directive", "forbid", "texts"),
    [
        (":- uniform([size]).", None, ["Large large.", "Big big."]),
        ("", ["size"], ["Large large."]),
        (":- plain(size, [short]).", ["size"], ["Big big."]),
    ],
)
def test_any_grammar_has_them(tmp_path, directive, forbid, texts):
    (tmp_path / "pair.fug").write_text(GRAMMAR + directive)
    grammar = redraft.load(tmp_path / "pair.fug")
    assert list(grammar.paraphrases({"cat": "pair"}, Style(forbid=forbid))) == texts
    assert grammar.generate({"cat": "pair"}, Style(forbid=forbid, max_chars=11)).text == texts[-1]


WALK = {
    "verb": "walk",
    "subject": "Al",
    "object": {"noun": "dog", "count": 2},
    "modifiers": [{"amount": 3, "unit": "mile"}],
}


@pytest.mark.parametrize(("name", "to"), [("figure", "short"), ("digits", "digits")])
def test_an_amount_is_a_figure_that_changes_with_the_digits(name, to):
    with redraft.load("english").draft(WALK) as draft:
        assert draft.revise(name, to=to) and draft.text == "Al walks 2 dogs 3 miles."
        assert draft.revise(name) and draft.text == "Al walks two dogs three miles."


def test_a_rule_may_name_the_figure_of_an_amount(tmp_path):
    path = tmp_path / "own.fug"
    path.write_text(":- include(library(english)).\n:- revise(avoid, anywhere, figure:short).")
    assert redraft.load(path).generate(WALK, Style(avoid=["three"])).text.endswith("3 miles.")


def test_forbidding_digits_keeps_an_amount_in_words():
    texts = redraft.load("english").paraphrases(WALK, Style(forbid=["digits"]))
    assert list(texts) == ["Al walks two dogs three miles."]


def test_a_choice_is_like_only_a_uniform_one(tmp_path):
    path = tmp_path / "like.fug"
    path.write_text("grammar := [x:alt(k, [stylistic, like(u)], [a, b]), pattern:[x]].")
    with pytest.raises(redraft.GrammarError, match="a uniform choice"):
        redraft.load(path)
