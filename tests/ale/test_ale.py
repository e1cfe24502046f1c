"""The ALE engine on whole grammars: the bundled ones, and ALE's own where they are at hand."""

import itertools
import logging
import os
import subprocess
import sys
from pathlib import Path

import pytest

import redraft
from redraft.cases import read_cases

GRAMMARS = Path(__file__).resolve().parents[2] / "grammars"
SENTENCES = (GRAMMARS / "ale-hpsg" / "sentences.txt").read_text("utf-8").splitlines()
CALLS_UP = "(pred:call_up,args:[pred:john,pred:friends])"


def statement(meaning):
    return f"(sentence,sem:(pred:decl,args:[{meaning}]))"


def nested(depth, meaning=CALLS_UP, verb="know"):
    return statement(f"(pred:{verb},args:[pred:mary," * depth + meaning + "])" * depth)


def run(*arguments):
    command = [sys.executable, "-m", "redraft", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", timeout=60, check=False)


def peer(path):
    file = Path(os.environ.get("REDRAFT_PEERS", ""), "Alpino/Hdrug/Applications/Ale", path)
    if not file.is_file():
        pytest.skip("REDRAFT_PEERS has no checkout of Alpino")
    return file


@pytest.mark.parametrize("settings", [{}, {"index": False, "memo": False}, {"memo": True}], ids=str)
@pytest.mark.parametrize("name", ["ale-paper", "ale-hpsg"])
def test_cases(name, settings, caplog):
    grammar = redraft.load(name, **settings)
    cases = read_cases(GRAMMARS / name / "cases.jsonl")
    assert {case.id: failures for case in cases if (failures := case.failures(grammar))} == {}
    assert caplog.messages == []


def test_the_derivation_is_the_one_in_the_paper():
    meaning = (GRAMMARS / "ale-paper" / "examples" / "calls-up.txt").read_text("utf-8")
    tree = redraft.load("ale-paper").generate(meaning).tree
    assert [(node.label, node.category, node.text) for node in tree.walk()][1:] == [
        ("s", "s", "mary calls john up"),
        ("word", "np", "mary"),
        ("vp", "vp", "calls john up"),
        ("vp", "vp", "calls john"),
        ("word", "vp", "calls"),
        ("word", "np", "john"),
        ("word", "particle", "up"),
    ]


@pytest.mark.parametrize("sentence", SENTENCES)
def test_round_trip(sentence):
    grammar = redraft.load("ale-hpsg", start="utterance")
    meanings = grammar.parse(sentence.removeprefix("* "))
    assert bool(meanings) != sentence.startswith("*")
    for meaning in meanings:
        texts = list(grammar.paraphrases(meaning))
        assert sentence in texts
        assert all(meaning in grammar.parse(text) for text in texts)


def test_a_style_picks_a_paraphrase():
    meaning = (GRAMMARS / "ale-hpsg" / "examples" / "gives.txt").read_text("utf-8")
    result = redraft.load("ale-hpsg").generate(meaning, redraft.Style(max_chars=22))
    assert result.text == "kim gives sandy a book"


def test_the_memo_changes_neither_the_texts_nor_their_order():
    meaning = nested(5, "(pred:call_up,args:[pred:(john;friends),pred:(mary;friends)])")
    plain = list(redraft.load("ale-paper", memo=False).paraphrases(meaning))
    assert len(plain) == 8
    assert list(redraft.load("ale-paper", memo=True).paraphrases(meaning)) == plain
    assert list(redraft.load("ale-paper").paraphrases(meaning)) == plain


def test_the_memo_tames_an_exponential_search():
    texts = list(redraft.load("ale-paper").paraphrases(nested(60)))
    assert texts == [
        f"{'mary knows ' * 60}john calls {end}" for end in ("friends up", "up friends")
    ]


def test_endless_paraphrases_come_one_at_a_time():
    grammar = redraft.load("ale-paper", memo=True)
    texts = list(itertools.islice(grammar.paraphrases(statement("pred:know")), 50))
    assert len(set(texts)) == 50
    assert all(grammar.parse(text) for text in texts)


def test_the_index_leaves_few_entries_to_try(tmp_path):
    """Without the index, this search would pass the limit on inferences."""
    lexicon = tmp_path / "names.ale"
    types = ", ".join(f"p{n}" for n in range(3000))
    entries = "".join(f"w{n} ---> @name(p{n}, plural).\n" for n in range(3000))
    lexicon.write_text(f"predicate sub [{types}].\n{entries}", encoding="utf-8")
    grammar = redraft.load(GRAMMARS / "ale-paper" / "grammar.ale", lexicon, memo=False)
    meaning = nested(13, "(pred:like,args:[pred:p2999,pred:decl])")
    with pytest.raises(redraft.NoTextError):
        grammar.generate(meaning)
    assert grammar.generate(meaning.replace("pred:decl]", "pred:p7]")).text.endswith(
        "w2999 like w7"
    )


def test_the_chain_bound_is_named_when_it_leaves_no_text():
    with pytest.raises(redraft.NoTextError, match="cut short by the maximum chain length of 2"):
        redraft.load("ale-paper", chain_length=2).generate(statement(CALLS_UP))


def test_the_chain_bound_is_named_when_it_hides_some_texts(caplog):
    meaning = statement("(pred:(like;call_up),args:[pred:john,pred:mary])")
    assert list(redraft.load("ale-paper", chain_length=2).paraphrases(meaning)) == [
        "john likes mary"
    ]
    assert [m for m in caplog.messages if "maximum chain length of 2" in m] == caplog.messages != []


def test_a_chain_bound_that_is_just_enough_is_not_mentioned(caplog):
    texts = redraft.load("ale-paper", chain_length=3).paraphrases(statement(CALLS_UP))
    assert len(list(texts)) == 2
    assert caplog.messages == []


def test_trace(caplog):
    with caplog.at_level(logging.DEBUG, "redraft.trace"):
        redraft.load("ale-paper").generate(statement(CALLS_UP))
    assert {"rule sent", 'pivot "calls", of type vp'} <= set(caplog.messages)


def test_an_unknown_word_is_named(caplog):
    assert redraft.load("ale-paper").parse("john hurrys") == []
    assert caplog.messages == ['unknown word "hurrys"; did you mean "hurry"?']


def test_gengram():
    done = run("generate", "-g", peer("Gen/gengram.pl"), "--all", "-i", statement(CALLS_UP))
    assert (done.stdout, done.stderr) == ("john calls friends up\njohn calls up friends\n", "")


def test_gengram_round_trip():
    grammar = redraft.load(peer("Gen/gengram.pl"), start="sentence")
    for sentence in ("john leaves", "mark calls you up often", "love mary", "i see you see john"):
        (meaning,) = grammar.parse(sentence)
        assert sentence in grammar.paraphrases(meaning)


def test_hpsg():
    grammar = redraft.load(peer("Hpsg/hpsg.pl"))
    (meaning,) = grammar.parse("kim sees sandy")
    assert "(see,seer:(X0," in meaning
    assert "(naming,bearer:X0,name:kim)" in meaning
    assert grammar.parse("i see a person that walks")
    assert grammar.parse("her walks") == []


def test_a_grammar_that_computes_its_rules():
    meanings = redraft.load(peer("Test2/test2.pl")).parse("the boy sees the dog with the telescope")
    assert len(meanings) == 2


def test_what_a_grammar_prints_stays_out_of_the_text(tmp_path):
    path = tmp_path / "noisy.pl"
    path.write_text(
        "bot sub [a, b].\nx ---> a.\nr rule b ===> cat> a, goal> prolog(write(fired)).\n", "utf-8"
    )
    done = run("parse", "-g", path, "--start", "b", "x")
    assert (done.stdout, done.stderr) == ("b\n", "fired")
