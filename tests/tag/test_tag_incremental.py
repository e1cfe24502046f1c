"""Taking a meaning piece by piece."""

import logging
from itertools import permutations

import pytest

import redraft


@pytest.fixture(params=["sharing", "references"])
def sentence(request):
    with redraft.load("tag-german").incremental(realisation=request.param) as sentence:
        yield sentence


def test_words_come_as_soon_as_they_can(sentence):
    pieces = ["bring(e x y z)", "speaker(x)", "ball(y) indef(y)", "child(z)", "def(z)"]
    steps = [sentence.add(piece) for piece in pieces]
    assert [" ".join(step.words) for step in steps] == [
        "",
        "ich bringe",
        "",
        "",
        "dem Kind einen Ball",
    ]
    assert [step.complete for step in steps] == [False] * 4 + [True]
    assert not any(step.revised for step in steps)


def test_a_verb_waits_for_the_subject_that_it_agrees_with(sentence):
    assert sentence.add("see(e x y) man(y) def(y)").words == ["den", "Mann"]
    assert sentence.add("hearer(x)").words == ["siehst", "du"]


def test_a_late_modifier_adjoins_and_changes_an_inherited_value(sentence, caplog):
    assert sentence.add("drink(e x y) maria(x) coffee(y) cold(y)").text.endswith("kalten Kaffee")
    assert sentence.add("with(e z) milk(z) cold(z)").retracted == []
    with caplog.at_level(logging.DEBUG, logger="redraft.trace"):
        step = sentence.add("def(z)")
    assert (step.retracted, step.words) == (["kalter", "Milch"], ["der", "kalten", "Milch"])
    assert step.revised
    assert caplog.messages[-1].startswith("trees: 7 kept, 0 dropped, 1 new;")


def test_an_early_piece_waits(sentence):
    assert sentence.add("small(x)").words == []
    assert sentence.waiting == ["small(x)"]
    sentence.add("sleep(e x) dog(x)")
    assert (sentence.waiting, sentence.text) == ([], "")
    with pytest.raises(redraft.NoTextError, match="needs something"):
        sentence.finish()
    sentence.add("indef(x)")
    assert sentence.finish() == "ein kleiner Hund schläft"


@pytest.mark.parametrize(
    ("piece", "error", "message"),
    [
        ("all(x)", redraft.NoTextError, '"agr num": sg against pl'),
        ("today(e) plural(x)", redraft.NoTextError, '"agr num": sg against pl'),
        ("plural(q) singular(q)", redraft.NoTextError, '"agr num": pl against sg'),
        ("colt(x)", redraft.NoTextError, 'did you mean "cold"'),
        ("cold(x", redraft.InputError, "expected"),
        (7, redraft.InputError, "flat semantics"),
    ],
)
def test_a_refused_piece_changes_nothing(sentence, piece, error, message):
    sentence.add("taste(e x) coffee(x)")
    with pytest.raises(error, match=message):
        sentence.add(piece)
    assert (sentence.text, sentence.complete) == ("Kaffee schmeckt", True)
    assert sentence.add("cold(x)").text == "kalter Kaffee schmeckt"
    assert list(sentence.paraphrases()) == ["kalter Kaffee schmeckt"]


TREES = """
verb(?X ?N) initial s [cat:s]![] { a type:subst [cat:np idx:?X num:?N det:+]![] v anchor }
report(?E) initial s [cat:s]![] { v anchor c type:subst [cat:s idx:?E mode:inf]![] }
finite(?E) initial s [cat:s mode:ind]![] { v anchor }
finite(?E) initial s [cat:s idx:?E mode:inf]![] { t type:lex "to" v anchor }
noun(?X ?N) initial n anchor [cat:np]![idx:?X num:?N det:-]
det(?X) auxiliary r [cat:np]![idx:?X num:?N det:+]
  { d anchor f type:foot [cat:np idx:?X num:?N det:-]![] }
"""
LEXICON = """
sleeps verb(?X sg) semantics:[sleep(?X)]
swarm verb(?X pl) semantics:[swarm(?X)]
try report(?E) semantics:[try(?E)]
rain finite(?E) semantics:[rain(?E)]
dog noun(?X sg) semantics:[dog(?X)]
bee noun(?X sg) semantics:[bee(?X)]
bees noun(?X pl) semantics:[bee(?X) many(?X)]
the det(?X) semantics:[def(?X)]
"""


@pytest.fixture
def english(tmp_path):
    (tmp_path / "trees").write_text(TREES)
    (tmp_path / "lexicon").write_text(LEXICON)
    return redraft.load(tmp_path)


@pytest.mark.parametrize(
    ("pieces", "message"),
    [
        (["swarm(x)", "dog(x)"], '"num": .. against ..'),
        (["dog(x)", "swarm(x)"], '"num": .. against ..'),
        (["dog(x) def(x)", "def(x)"], '"det"'),
    ],
)
def test_trees_that_belong_together_and_clash_are_refused(english, pieces, message):
    with english.incremental() as sentence:
        sentence.add(pieces[0])
        with pytest.raises(redraft.NoTextError, match=message):
            sentence.add(pieces[1])
    with english.incremental(refuse=False) as sentence:
        assert [sentence.add(piece).complete for piece in pieces][-1] is False


def test_a_clash_that_a_later_piece_mends_is_not_refused(english):
    for pieces in permutations(["swarm(x)", "bee(x)", "many(x)", "def(x)"]):
        with english.incremental() as sentence:
            for piece in pieces:
                sentence.add(piece)
            assert sentence.finish() == "the bees swarm"


@pytest.mark.any_prolog
def test_trees_that_clash_wait_if_they_may_find_other_partners():
    """Two determiners for one index need a second noun, which comes later."""
    german = redraft.load("tag-german")
    for pieces in (
        ["dog(x) def(x)", "indef(x)", "see(e x x)", "cat(x)"],
        ["see(e x x)", "milk(x)", "all(x)", "cat(x)"],
    ):
        with german.incremental() as sentence:
            for piece in pieces:
                sentence.add(piece)
            assert sentence.finish() in german.paraphrases(pieces)


def test_a_tree_without_an_index_does_not_belong_anywhere(english):
    with english.incremental() as sentence:
        sentence.add("try(e)")
        sentence.add("rain(other)")
        assert sentence.add("rain(e)").text == "try to rain"
        assert sentence.waiting == ["rain(other)"]


def test_misuse_is_explained():
    german = redraft.load("tag-german")
    with pytest.raises(redraft.InputError, match='did you mean "realisation"'):
        german.incremental(realization="sharing")
    with pytest.raises(redraft.InputError, match="use sharing or references"):
        german.incremental(realisation="copying")
    with pytest.raises(redraft.GrammarError, match="needs a tree adjoining grammar"):
        redraft.load("japanese").incremental()
    with german.incremental() as sentence:
        pass
    with pytest.raises(redraft.RedraftError, match="closed"):
        sentence.add("maria(x)")
