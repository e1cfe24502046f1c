"""The German morphology with the extra `redraft[german]`, and how its table is cached."""

import csv
import importlib.util
import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

import redraft

needs_extra = pytest.mark.skipif(
    not importlib.util.find_spec("german_nouns"), reason="needs the extra `german`"
)
needs_corpora = pytest.mark.skipif(
    "REDRAFT_CORPORA" not in os.environ, reason="needs REDRAFT_CORPORA"
)
MORPHOLOGY = Path(__file__).parents[2] / "prolog" / "morphology" / "german.pl"

GRAMMAR = """
:- use_module(forms).
:- inflect(word, [], form).
grammar := [head:cat:word, pattern:[head]].
"""
FORMS = """
:- module(dictionary_forms, [form/3]).
:- use_module(redraft(morphology/german)).
form(Noun, _, Word) :-
    noun_gender(Noun, [], Gender),
    noun_form(Noun, [], plural, dative, weak, Form),
    atomic_list_concat([Form, Gender], ' ', Word).
"""
PROGRAM = """
import multiprocessing, sys, redraft

def said(noun):
    try:
        return redraft.load(sys.argv[1]).generate({"head": {"lex": noun}}).text
    except redraft.RedraftError as error:
        return str(error)

if __name__ == "__main__":
    print(said(sys.argv[2]))
    for method in sys.argv[3:]:
        with multiprocessing.get_context(method).Pool(1) as pool:
            print(pool.apply(said, [sys.argv[2]]))
"""


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "grammar.fug").write_text(GRAMMAR)
    (tmp_path / "forms.pl").write_text(FORMS)
    (tmp_path / "program.py").write_text(PROGRAM)
    write_table(tmp_path / "nouns.csv", "Gnörfer")
    return tmp_path


def write_table(file, plural):
    """One invented noun, in the columns of german-nouns."""
    row = ["Gnorf", "Substantiv", "n", *[""] * 76]
    row[7], row[16], row[25] = "Gnorf", plural, "Gnorfs"
    with file.open("w", encoding="utf-8", newline="") as out:
        csv.writer(out).writerows([["lemma", "pos", "genus", "genus 1", ""], row])


def said(folder, *arguments, **variables):
    usual = {"REDRAFT_CACHE": folder / "cache", "REDRAFT_GERMAN_NOUNS": folder / "nouns.csv"}
    command = [sys.executable, folder / "program.py", folder / "grammar.fug", *arguments]
    environment = os.environ | {"PYTHONUTF8": "1"} | usual | variables
    done = subprocess.run(command, env=environment, capture_output=True, timeout=120, check=True)
    return done.stdout.decode().splitlines()


def test_a_damaged_or_outdated_cache_is_made_again(folder):
    assert said(folder, "Gnorf") == ["Gnörfern neuter."]
    [entry] = [file for file in (folder / "cache").iterdir() if b"Gnorfs" in file.read_bytes()]
    whole = entry.read_bytes()
    entry.write_bytes(whole.replace(b"Gnorfs", b"Gnorfx"))
    assert said(folder, "Gnorf") == ["Gnörfern neuter."]
    assert entry.read_bytes() == whole
    write_table(folder / "nouns.csv", "Gnorfe")
    assert said(folder, "Hausgnorf") == ["Hausgnorfen neuter."]


def test_workers_have_the_nouns_where_nothing_can_be_cached(folder):
    lines = said(folder, "Gnorf", "spawn", "fork", REDRAFT_CACHE=folder / "forms.pl" / "cache")
    assert lines == ["Gnörfern neuter."] * 3


@pytest.mark.parametrize(
    ("table", "expected"),
    [("", "install the dictionary"), ("missing.csv", "cannot read"), ("forms.pl", "cannot read")],
)
def test_a_missing_dictionary_is_named(folder, table, expected):
    [line] = said(folder, "Gnorf", REDRAFT_GERMAN_NOUNS=table and folder / table)
    assert expected in line


@needs_extra
def test_the_installed_dictionary(folder):
    grammar = redraft.load(folder / "grammar.fug")
    expected = {
        "Tag": "Tagen masculine.",  # There is a rare neuter too.
        "Lexikon": "Lexika neuter.",
        "Gymnastiksaal": "Gymnastiksälen masculine.",
        "Bundesgartenschau-Zebra": "Bundesgartenschau-Zebras neuter.",
        "Grösse": "Grössen feminine.",
    }
    assert {noun: grammar.generate({"head": {"lex": noun}}).text for noun in expected} == expected
    for noun in ("Otter", "Reisende", "Xylquorb"):
        with pytest.raises(redraft.InputError, match='give its "gender"'):
            grammar.generate({"head": {"lex": noun}})


def answers(goals):
    """Each goal binds Text. One that raises an error gives "?"."""
    loop = """
        set_stream(user_input, encoding(utf8)), set_stream(user_output, encoding(utf8)),
        repeat, read(Term),
        ( Term = Text-Goal -> catch(Goal, _, Text = ?), writeln(Text), fail ; ! )"""
    done = subprocess.run(
        ["swipl", "-q", "-g", f"prompt(_, ''), {loop}", "-t", "halt", MORPHOLOGY],
        input="".join(f"Text-once(({goal})).\n" for goal in goals),
        env=os.environ | {"REDRAFT_GERMAN_NOUNS": redraft.bridge.paths.german_nouns()},
        stdout=subprocess.PIPE,
        encoding="utf-8",
        check=True,
    )
    return [line.strip() for line in done.stdout.splitlines()]


def atom(word):
    return "'" + word.replace("'", "''") + "'"


def share_right(expected, found):
    """Either genitive counts, -s or -es."""
    pairs = list(zip(expected, found, strict=True))
    return sum(re.sub("es$", "s", a) == re.sub("es$", "s", b) for a, b in pairs) / len(pairs)


NAMES = {
    **{"NOM": "nominative", "ACC": "accusative", "DAT": "dative", "GEN": "genitive"},
    **{"SG": "singular", "PL": "plural", "1": "first", "2": "second", "3": "third"},
    **{"INDPRS": "present", "INDPST": "past", "SBJVPRS": "subjunctive1", "SBJVPST": "subjunctive2"},
}


def unimorph_goal(lemma, features):
    match features.split(";"):
        case ["N", case, number]:
            return f"noun_form({atom(lemma)}, [], {NAMES[number]}, {NAMES[case]}, weak, Text)"
        case ["V", "IMP", _, number]:
            goal = f"imperative({atom(lemma)}, [], {'du' if number == 'SG' else 'ihr'}, F, P)"
        case ["V", mood, tense, person, number]:
            cell = f"{NAMES[mood + tense]}, {NAMES[person]}, {NAMES[number]}"
            goal = f"finite_verb({atom(lemma)}, [], {cell}, F, P)"
    return f"{goal}, atomic_list_concat([F, P], ' ', Text)"


@needs_extra
@needs_corpora
@pytest.mark.any_prolog
@pytest.mark.parametrize("tags", [("N;",), ("V;IND", "V;SBJV", "V;IMP")])
def test_unimorph(tags):
    table = Path(os.environ["REDRAFT_CORPORA"], "unimorph", "german-2017.tsv")
    rows = [line.split("\t") for line in table.read_text("utf-8").splitlines()]
    rows = [row for row in rows if row[2].startswith(tags)]
    found = answers(unimorph_goal(lemma, features) for lemma, _, features in rows)
    share = share_right([form for _, form, _ in rows], found)
    print(f"{share:.2%} of {len(rows)}")
    assert share >= 0.97


@needs_extra
@needs_corpora
@pytest.mark.any_prolog
def test_noun_phrases_with_no_gender_given():
    lines = Path(os.environ["REDRAFT_CORPORA"], "ud-german", "noun-phrases.jsonl")
    rows = [json.loads(line) for line in lines.read_text("utf-8").splitlines()]

    def goal(noun, det, adjectives, number, case):
        agreement = "A = plural" if number == "plural" else f"noun_gender({atom(noun)}, [], A)"
        return f"""{agreement}, determiner_form({det}, A, {case}, W1),
            declension_after({det}, A, D),
            adjective_form({atom(*adjectives)}, [], positive, ending(D, A, {case}), W2),
            noun_form({atom(noun)}, [], {number}, {case}, D, W3),
            atomic_list_concat([W1, W2, W3], ' ', Text)"""

    found = answers(goal(**row["input"]) for row in rows)
    share = share_right([row["text"] for row in rows], found)
    print(f"{share:.2%} of {len(rows)}")
    assert share >= 0.95
