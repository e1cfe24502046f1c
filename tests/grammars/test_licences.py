"""The "Yes" and "No" beside each licence of the English grammar are true of its paraphrases."""

import json
import re
from pathlib import Path

import pytest

import redraft

ROOT = Path(__file__).parents[2]
LICENCES = [ROOT / "grammars" / name / "licences" for name in ("common", "english")]
LINES = Path(__file__).with_name("licence_examples.jsonl").read_text("utf-8").splitlines()
INPUTS = {
    (verdict, example[verdict]): example["input"]
    for example in map(json.loads, LINES)
    for verdict in ("yes", "no")
    if verdict in example
}
CODES = """
:- include(library(english)).
:- node(code, phrase).
:- add_last(category, [code: [cat:under(code), pattern:[code]]]).
"""


@pytest.fixture(scope="module")
def english():
    return redraft.load("english")


@pytest.mark.parametrize(("verdict", "text"), INPUTS)
def test_example(english, verdict, text):
    paraphrases = list(english.paraphrases(INPUTS[verdict, text]))
    assert paraphrases
    if "style" in INPUTS[verdict, text]:  # Only revision drops anything.
        paraphrases.append(english.generate(INPUTS[verdict, text]).text)
    assert (text in paraphrases) == (verdict == "yes"), paraphrases


def test_each_example_in_a_comment_has_an_input():
    stated = {
        (verdict.lower(), text)
        for folder in LICENCES
        for path in folder.glob("*.pl")
        for verdict, text in re.findall(r"^%   (Yes|No): +(.+)$", path.read_text("utf-8"), re.M)
    }
    assert stated
    assert stated - INPUTS.keys() == set()


def test_each_example_in_the_manual_has_an_input():
    page = (ROOT / "docs" / "licences.md").read_text("utf-8")
    rows = re.findall(r"\| ([^|]+[.?]) \| ([^|]+[.?]) \|$", page, re.M)
    assert len(rows) > 40
    assert {
        pair for yes, no in rows for pair in [("yes", yes), ("no", no)]
    } - INPUTS.keys() == set()


def test_forbidding_each_choice_in_the_manual_leaves_one_wording(english):
    page = (ROOT / "docs" / "english.md").read_text("utf-8")
    table = page.split("| Choice | Changes |")[1].split("\n\n")[0]
    names = re.findall(r"`(\w+)`", "".join(re.findall(r"^\|[^|]+", table, re.M)))
    for meaning in INPUTS.values():
        if "style" in meaning:
            continue
        texts = list(english.paraphrases(meaning, redraft.Style(forbid=names, unambiguous=False)))
        assert len(texts) == 1, texts


def test_a_kind_that_the_licences_do_not_know_has_none(tmp_path):
    path = tmp_path / "codes.fug"
    path.write_text(CODES, "utf-8")
    grammar = redraft.load(path)

    def paraphrases(*objects):
        return set(
            grammar.paraphrases([{"verb": "buy", "subject": "Al", "object": o} for o in objects])
        )

    assert "Al buys X1 and X2." in paraphrases("X1", "X2")
    assert paraphrases({"code": "X1"}, {"code": "X2"}) == {"Al buys X1. Al buys X2."}
