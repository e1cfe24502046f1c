"""The German grammar: its cases, its licences, and its life beside English."""

import ast
import json
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import redraft
from redraft.cases import read_cases

ROOT = Path(__file__).parents[2]
HOME = ROOT / "grammars" / "german"
CASES = [case for path in sorted(HOME.glob("cases/*.jsonl")) for case in read_cases(path)]
LINES = Path(__file__).with_name("german_licence_examples.jsonl").read_text("utf-8").splitlines()
INPUTS = {
    (verdict, example[verdict]): example["input"]
    for example in map(json.loads, LINES)
    for verdict in ("yes", "no")
    if verdict in example
}
PAGE = (ROOT / "docs" / "german.md").read_text("utf-8")
SCHEMA = json.loads((HOME / "schema.json").read_text("utf-8"))
CODES = """
:- include(library(german)).
:- key(noun, code, word).
:- word("Blog", [gender:neuter]).
:- replace(noun_phrase, [use(noun_phrase), alt([
    plain: code:none,
    coded: [code:given, last:[lex/ ^code, punctuation:[before:"[", after:"]"]]]
])]).
"""


@pytest.fixture(scope="module")
def german():
    return redraft.load("german")


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.place.rsplit("/", 1)[-1])
def test_case(german, case):
    assert case.failures(german) == []


@pytest.mark.parametrize(("verdict", "text"), INPUTS)
def test_licence(german, verdict, text):
    meaning = INPUTS[verdict, text]
    wordings = [*german.paraphrases(meaning), german.generate(meaning).text]
    assert (text in wordings) == (verdict == "yes"), wordings


def test_each_example_of_a_licence_has_an_input():
    code = "".join(path.read_text("utf-8") for path in HOME.glob("licences/*.pl"))
    comments = re.findall(r"^%   (Yes|No): +(.+)$", code, re.M)
    rows = re.findall(r"\| ([^|]+\.) \| ([^|]+\.) \|$", PAGE.split("## When it rewords")[1], re.M)
    assert len(comments) > 40 and len(rows) > 25
    stated = {(verdict.lower(), text) for verdict, text in comments}
    stated |= {pair for yes, no in rows for pair in [("yes", yes), ("no", no)]}
    assert stated - INPUTS.keys() == set()


def test_forbidding_each_choice_in_the_manual_leaves_one_wording(german):
    names = re.findall(r"`(\w+)`", PAGE.split("choices are")[1].split("\n\n")[0])
    style = redraft.Style(forbid=names, unambiguous=False)
    for meaning in INPUTS.values():
        assert len(list(german.paraphrases(meaning, style))) == 1, meaning


def test_two_languages_do_not_disturb_each_other(german):
    """The passive's licence is looked into during revision, after the other language has spoken."""
    english = redraft.load("english")
    drafts = [
        english.draft(
            {"verb": "write", "subject": "Ann", "object": {"noun": "note", "det": "the"}}
        ),
        german.draft({"verb": "lesen", "subject": "Eva", "object": {"noun": "Buch", "det": "der"}}),
    ]
    with drafts[0] as first, drafts[1] as second:
        first.revise("voice")
        second.revise("voice")
        assert first.text == "The note is written by Ann."
        assert second.text == "Das Buch wird von Eva gelesen."

    def said(turn):
        grammar, verbs = [(english, ["sing", "sleep"]), (german, ["lachen", "gehen"])][turn % 2]
        return grammar.generate([{"verb": verb, "subject": "Eva"} for verb in verbs]).text

    with ThreadPoolExecutor(4) as pool:
        assert (
            list(pool.map(said, range(20))) == ["Eva sings and sleeps.", "Eva lacht und geht."] * 10
        )


def test_building_on_german(german, tmp_path):
    (tmp_path / "codes.fug").write_text(CODES, "utf-8")
    meaning = {"prep": "in", "object": {"noun": "Blog", "det": "der", "code": "B7"}}
    assert redraft.load(tmp_path / "codes.fug").generate(meaning).text == "im Blog [B7]"
    with pytest.raises(redraft.InputError, match='unknown key "code"'):
        german.generate(meaning)


@pytest.mark.any_prolog
def test_noun_phrases_of_a_treebank(german):
    path = Path(os.environ.get("REDRAFT_CORPORA", ""), "ud-german", "noun-phrases.jsonl")
    if not path.exists():
        pytest.skip("needs ud-german/ under REDRAFT_CORPORA")
    pytest.importorskip("german_nouns")
    rows = [json.loads(line) for line in path.read_text("utf-8").splitlines()]

    def matches(row):
        try:
            text = german.generate(row["input"]).text
        except redraft.InputError:
            return False
        ending = "e?s$" if row["input"]["case"] == "genitive" else "^$"
        return re.sub(ending, "s", text) == re.sub(ending, "s", row["text"])

    assert sum(map(matches, rows)) >= 0.95 * len(rows)


@pytest.mark.parametrize(
    ("text", "sentences"),
    [
        ("Wir kommen am 9. März, ca. 14 Uhr.", 1),
        ("Das war 2024. Wir kommen wieder.", 2),
        ("Sie sagte: „Ja. Ich komme.“", 1),
    ],
)
def test_sentences_are_counted_as_german(german, text, sentences):
    assert german.generate([text], redraft.Style(max_sentences=sentences)).satisfied
    two = german.generate([text, "Danke."], redraft.Style(max_sentences=sentences))
    assert f"has {sentences + 1} sentences" in two.problems[0].message


def test_only_english_binds_an_ending_to_its_word(german):
    style = redraft.Style(avoid=["van"])
    assert not german.generate(["Frau van't Hoff kommt."], style).satisfied
    assert redraft.load("english").generate(["Ms. van't Hoff comes."], style).satisfied


def test_a_quotation_mark_is_no_word(german):
    assert german.generate(["Er sagte « ja »."], redraft.Style(max_words=3)).satisfied


def test_an_sms_gets_plain_quotation_marks(german):
    meaning = {"verb": "senden", "mood": "imperative", "object": {"quote": "STOP " * 15 + "JA"}}
    text = german.generate(meaning, redraft.Style(sms_segments=1)).text
    assert text.startswith('Senden Sie "STOP') and text.endswith('JA".')


def test_a_language_may_space_its_signs(tmp_path):
    (tmp_path / "fr.fug").write_text(
        """:- option(signs, spaced).
        grammar := [sentence:yes, punctuation:after:"?", pattern:["oui", ",", "ou", ":", "non"]]."""
    )
    text = redraft.load(tmp_path / "fr.fug").generate({}).text
    assert text == "Oui, ou\u00a0: non\u00a0?"


def test_the_schema_and_the_types_are_up_to_date():
    goal = "write_schema('language.pl')"
    command = ["swipl", "-f", "none", "-g", goal, "-t", "halt", "../common/input/schema.pl"]
    written = subprocess.run(command, cwd=HOME, capture_output=True, check=True).stdout
    assert json.loads(written) == SCHEMA
    command = [sys.executable, ROOT / "scripts" / "input_types.py", "german"]
    written = subprocess.run(command, capture_output=True, check=True).stdout
    types = (ROOT / "python" / "redraft" / "german.py").read_bytes()
    assert ast.dump(ast.parse(written)) == ast.dump(ast.parse(types))


@pytest.mark.any_prolog
def test_the_schema_takes_valid_inputs_only():
    validator = pytest.importorskip("jsonschema").Draft7Validator(SCHEMA)
    valid = [case for case in CASES if case.error is None][::4]
    assert [case.place for case in valid if not validator.is_valid(case.input)] == []
    assert not validator.is_valid({"pronoun": "she"})
    assert not validator.is_valid({"noun": "Hund", "case": "ablative"})


def test_typed_input_is_plain_input(german):
    from redraft.german import Clause, Noun, Pronoun, and_

    friends = and_(Noun(noun="Freund", det="ein"), Pronoun(pronoun="du"))
    meaning = Clause(verb="helfen", subject=Pronoun(pronoun="wir"), object=friends)
    assert german.generate(meaning).text == "Wir helfen einem Freund und dir."
