"""What the English grammar lists, says of two subjects at once, and drops.

The cases in sharing/ are model-labelled, by what a careful reader would take from the text.
"""

import json
import re
from pathlib import Path

import pytest

import redraft

HERE = Path(__file__).parent
WORDS = HERE.parents[1] / "grammars" / "english" / "licences" / "words"

pytestmark = pytest.mark.any_prolog


def cases(name):
    lines = (HERE / "sharing" / f"{name}.jsonl").read_text("utf-8").splitlines()
    return [json.loads(line) for line in lines]


@pytest.fixture(scope="module")
def english():
    return redraft.load("english")


@pytest.mark.parametrize("case", cases("objects"))
def test_two_objects_make_a_list_only_if_it_reads_the_same(english, case):
    clause, role = case["clause"], case["role"]
    for pair in case["pairs"]:
        text = english.generate([{**clause, role: phrase} for phrase in pair]).text
        conjunction = "or" if clause.get("negated") else "and"
        listed = english.generate({**clause, role: {conjunction: pair}}).text
        assert (text == listed) == case["listed"], text


@pytest.mark.parametrize("case", cases("subjects"))
def test_two_subjects_share_a_predicate_only_if_it_holds_of_each(english, case):
    first, second = (english.generate(subject).text for subject in case["subjects"])
    both = f"{first} and {second} ".lower()
    for predicate in case["predicates"]:
        role = "object" if predicate.get("voice") == "passive" else "subject"
        statements = [{**predicate, role: subject} for subject in case["subjects"]]
        texts = [text.lower() for text in english.paraphrases(statements)]
        readings = {
            "each" if text.startswith(both + "each") else "plain"
            for text in texts
            if text.startswith(both)
        }
        assert readings == set(case["readings"]), texts


@pytest.mark.parametrize("case", cases("dropping"))
def test_a_part_is_dropped_only_if_the_text_then_claims_less(english, case):
    result = english.generate(case["input"], redraft.Style(max_chars=5))
    assert bool(result.omitted) == case["dropped"], result.text


def test_the_tables_name_known_kinds_and_whole_pairs():
    def source(name):
        return (WORDS / f"{name}.pl").read_text("utf-8")

    declared = re.findall(r"^kinds\((.*?)\)\.", source("noun_kinds"), re.M | re.S)
    kinds = set(re.findall(r"\w+", " ".join(declared)))
    related = re.findall(r"^relating\(\[.*?\], \[(.*?)\]", source("verb_objects"), re.M)
    used = {*re.findall(r"@(\w+)", source("set_phrases")), *re.findall(r"\w+", " ".join(related))}
    assert len(used) > 30
    assert used - kinds == set()

    verbs = re.findall(r"^senses\(([^,]+),", source("set_phrases"), re.M)
    assert len(verbs) == len(set(verbs))

    tables = re.findall(r'word_list\(\w+,\s+"([^"]*\+[^"]*)"', source("fixed_pairs"))
    assert tables
    assert [pair for pair in " ".join(tables).split() if not re.fullmatch(r"\w+\+\w+", pair)] == []
