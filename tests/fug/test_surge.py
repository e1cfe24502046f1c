"""SURGE and FUF's example grammars, from a checkout of melhadad/fuf under REDRAFT_PEERS."""

import os
import random
from pathlib import Path

import pytest

import redraft
from redraft.suites import read_suite

FUF = Path(os.environ.get("REDRAFT_PEERS", "")) / "fuf"
SUITES = ("ir", "circum", "np", "np-tests", "inputex", "t")
pytestmark = pytest.mark.skipif(
    "REDRAFT_PEERS" not in os.environ or not FUF.is_dir(), reason="REDRAFT_PEERS does not hold fuf/"
)


@pytest.fixture(scope="module")
def surge():
    return redraft.load(FUF / "surge" / "code" / "surge22.asd")


@pytest.fixture(scope="module")
def tests(surge):
    files = (FUF / "surge" / "inputs" / f"{name}.lisp" for name in SUITES)
    return [test for file in files for test in read_suite(str(file), surge)]


def test_surge_passes_all_but_the_two_that_expect_a_misspelling(surge, tests):
    failed = [test for test in tests if test.failures(surge)]
    assert (len(tests), [test.id for test in failed]) == (646, ["c102", "c103"])
    for test in failed:
        assert surge.generate(test.input).text == test.expect[0].replace("oled", "olled")


# FUF 5.4 fails these too.
GR10 = ["t3", "t4bis", "t7", "t7bis", "t36", "t50", "t54", "t62", "t68", "t70", "t74", "t76", "t77"]


@pytest.mark.parametrize(
    ("number", "count"),
    [(0, 4), (1, 4), (2, 1), (3, 4), (4, 37), (6, 41), (7, 5), (8, 81), (9, 213), (10, 159)],
)
def test_example_grammar(number, count):
    grammar = redraft.load(FUF / "examples" / f"gr{number}.lisp")
    tests = read_suite(str(FUF / "examples" / f"ir{number}.lisp"), grammar)
    failed = [test.id for test in tests if test.failures(grammar)]
    assert (len(tests), failed) == (count, GR10 if number == 10 else [])


def test_the_list_grammar_appends():
    grammar = redraft.load(FUF / "examples" / "gr5.lisp")
    words = [f"((cat phrase) (lex {lex}))" for lex in "abc"]
    lists = f"(x ~({words[0]} {words[1]})) (y ~({words[2]}))"
    meaning = f"((cat append) {lists} (pattern ({{^ z ~1}} {{^ z ~2}} {{^ z ~3}})))"
    assert grammar.generate(meaning).text == "A b c."


def clause(more="", process="", agent='(cat common) (lex "judge")'):
    patient = '(cat common) (lex "owl") (definite no)'
    return (
        f'((cat clause) {more} (proc ((type material) (lex "fear") {process}))'
        f" (partic ((agent ({agent})) (affected ({patient})))))"
    )


@pytest.mark.parametrize(
    ("meaning", "text"),
    [
        (clause("(tense past)"), "The judge feared an owl."),
        (clause("(tense future-perfect) (mood yes-no)"), "Will the judge have feared an owl?"),
        (clause("(polarity negative)", "(voice passive)"), "An owl is not feared by the judge."),
        (clause("(mood wh) (scope {^ partic affected})"), "What does the judge fear?"),
        (clause(agent="(cat personal-pronoun) (person first) (number plural)"), "We fear an owl."),
        (clause(process="(tpattern ((:et :precedes :st)))"), "The judge feared an owl."),
        (clause(process="(tpattern ((:st :precedes :et)))"), "The judge will fear an owl."),
    ],
    ids=lambda value: "" if value.startswith("(") else value,
)
def test_inputs_of_our_own(surge, meaning, text):
    assert surge.generate(meaning).text == text


def test_a_style_changes_the_choices_that_a_second_file_names(tmp_path):
    (tmp_path / "style.fug").write_text(':- stylistic(["voice-12"]).')
    surge = redraft.load(FUF / "surge" / "code" / "surge22.asd", tmp_path / "style.fug")
    result = surge.generate(clause(), redraft.Style(avoid=["fears"]))
    assert (result.text, result.tried) == ("An owl is feared by the judge.", 2)


def test_a_revised_draft_is_a_fresh_run_with_its_choices_pinned(surge, tests):
    rng = random.Random(0)
    changed = 0
    for test in rng.sample([test for test in tests if test.expect != ["<fail>"]], 12):
        with surge.draft(test.input) as draft:
            for _ in range(4):
                before = draft.text, draft.choices
                choice = rng.choice(draft.choices)
                if draft.revise(choice):
                    changed += 1
                    assert choice not in draft.choices, test.id
                else:
                    assert (draft.text, draft.choices) == before, test.id
                pins = [
                    [c._labels, c._id, c.alternatives.index(c.alternative)] for c in draft.choices
                ]
                assert surge._request("pinned", test.input, pins) == draft.text, test.id
    assert changed > 5
