"""Hard inputs whose meaning a rewording could change. The cases are model-written.

`never` holds strings that neither the result nor any paraphrase may have, and `expect` the results
that are acceptable.
"""

import json
from pathlib import Path

import pytest

import redraft

LINES = Path(__file__).with_name("meaning.jsonl").read_text("utf-8").splitlines()
CASES = [pytest.param(case, id=case["id"]) for case in map(json.loads, LINES)]


@pytest.fixture(scope="module")
def english():
    return redraft.load("english")


def without_style(meaning):
    if isinstance(meaning, dict) and "text" in meaning:
        return {key: value for key, value in meaning.items() if key != "style"}
    return meaning


@pytest.mark.parametrize("case", CASES)
def test_case(english, case):
    meaning = case["input"]
    result = english.generate(meaning)
    if "expect" in case:
        assert result.text in case["expect"]
    if "satisfied" in case:
        assert result.satisfied == case["satisfied"]
    if "never" in case:
        texts = {result.text, *english.paraphrases(meaning)}
        texts.update(english.paraphrases(without_style(meaning)))
        assert [text for text in texts if any(words in text for words in case["never"])] == []
