"""Two predicates are joined only if the last modifier keeps to the second.

The pairs are model-written and model-labelled. Each gives the joined sentence under "yes" or "no".
"""

import json
import re
from collections import Counter
from pathlib import Path

import pytest

import redraft

WORDS = Path(__file__).parents[2] / "grammars" / "english" / "licences" / "words"
LINES = Path(__file__).with_name("final_modifiers.jsonl").read_text("utf-8").splitlines()
PAIRS = [json.loads(line) for line in LINES]

pytestmark = pytest.mark.any_prolog


@pytest.fixture(scope="module")
def english():
    return redraft.load("english")


def test_safe_pairs_are_joined_in_the_first_draft(english):
    safe = [pair for pair in PAIRS if "yes" in pair]
    assert [english.generate(pair["input"]).text for pair in safe] == [pair["yes"] for pair in safe]


def test_no_paraphrase_joins_an_unsafe_pair(english):
    unsafe = [pair for pair in PAIRS if "no" in pair]
    assert [pair["no"] for pair in unsafe if pair["no"] in english.paraphrases(pair["input"])] == []


def entries(table):
    source = (WORDS / f"{table}.pl").read_text("utf-8")
    lists = re.findall(r':- word_list\((.+?),\s+"([^"]+)"\)\.', source)
    assert len(lists) == source.count(":- word_list")
    return [(name, word) for name, words in lists for word in words.split()]


@pytest.mark.parametrize(
    "table", ["adverbs", "aspects", "complements", "predicatives", "verb_fields"]
)
def test_each_entry_is_well_formed(table):
    form = re.compile(r"[a-z]+([-_][a-z]+)?(/(it|amount|passive))?")
    assert [word for _, word in entries(table) if not form.fullmatch(word)] == []


def test_no_verb_has_two_aspects():
    counts = Counter(word for _, word in entries("aspects"))
    assert [word for word, count in counts.items() if count > 1] == []


def test_each_class_is_one_that_a_rule_names():
    rules = "".join(path.read_text("utf-8") for path in WORDS.parent.glob("*.pl"))
    for table in ("adverbs", "aspects", "verb_fields"):
        classes = {name.split("(")[1].rstrip(")") for name, _ in entries(table)}
        assert [name for name in classes if not re.search(rf"\b{name}\b[,)\]]", rules)] == []
