"""Inputs, grammars and suites as people save and type them."""

import json
import shutil

import pytest
from commands import run, start
from samples import GRAMMARS, NO_WINE, inputs_of

import redraft

SAVINGS = {
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16 crlf": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "utf-16-be, no mark": lambda text: text.encode("utf-16-be"),
    "blank lines, no final one": lambda text: ("\n\n" + text.rstrip()).encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
}


def generated(tmp_path, content, *options, name="in.yaml"):
    (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return run("generate", tmp_path / name, *options)


@pytest.mark.parametrize("saving", SAVINGS)
def test_yaml_is_read_however_it_was_saved_and_its_words_stay_words(tmp_path, saving):
    content, done = SAVINGS[saving](NO_WINE), (0, "Zoë puts no wine on the table.\n", "")
    assert generated(tmp_path, content) == run("generate", "-", stdin=content) == done


@pytest.mark.parametrize(
    "word", ["no", "Yes", "off", "007", "1_000", "0x1F", "14:30", "2025-03-09", ".inf", "'true'"]
)
def test_only_json_has_other_values_than_text_in_yaml(tmp_path, word):
    out = generated(tmp_path, f"verb: see\nnegated: true\nsubject: Al\nobject: {word}\nvoice: ~")[1]
    assert out == "Al does not see {}.\n".format(word.strip("'"))


def test_yaml_documents_are_a_batch_and_may_share_parts(tmp_path):
    text = """%YAML 1.2
---
text:
  - &first {verb: see, subject: Al, object: {noun: cat, count: 2}}
  - {<<: *first, verb: feed, subject: Bo, object: Cy}
---
verb: [oops
--- {verb: run, subject: Di}
...
---
"""
    code, out, err = generated(tmp_path, text)
    assert (code, out) == (2, "Al sees two cats. Bo feeds Cy.\n\nDi runs.\n")
    assert "in.yaml, line 7, column 12: not valid YAML" in err


BOMB = "a0: &a0 [word]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(40))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("\nverb: gö\nverb: run", 'line 3, column 1: duplicate key "verb"'),
        ("verb: go\nVerb: run", 'duplicate key "verb"'),
        ("verb: !!python/name:os.getcwd", "line 1, column 7: the tag"),
        ("&a {verb: say, object: *a}", "contains itself"),
        ("? [a]\n: b", "a key must be a word"),
        ("verb: go\n\tsubject: Al", "line 2, column 1: not valid YAML"),
        ("verb: é\0", "control character U+0000"),
        ("[" * 300, "nested more than 200 levels"),
        ("[" * 100_000, "nest"),
        (BOMB, "larger than the limit"),
        ("subject: Zoë".encode("cp1252"), "column 12: this is not UTF-8"),
        ("# nothing\n", "there is no input"),
    ],
    ids=lambda value: ascii(value[:20]),
)
def test_bad_yaml_is_refused_with_its_place(tmp_path, content, message):
    code, out, err = generated(tmp_path, content)
    assert (code, out) == (2, "") and message in err


@pytest.mark.parametrize("saving", SAVINGS)
@pytest.mark.parametrize("name", ["japanese", "dcg-calls-up", "ale-paper", "tag-german"])
def test_grammars_and_suites_are_read_however_they_were_saved(tmp_path, name, saving):
    folder = shutil.copytree(GRAMMARS / name, tmp_path / "mi gramática")
    for file in folder.glob("*.*"):
        if file.suffix != ".pl":
            file.write_bytes(SAVINGS[saving](file.read_text("utf-8")))
    code, out, _ = run("test", folder / "cases.jsonl", "-g", folder)
    assert code == 0 and out.endswith(" passed, 0 failed\n")


def test_a_grammar_in_a_code_page_is_refused(tmp_path):
    (tmp_path / "g.dcg").write_bytes("\ns(a) --> ['café'].".encode("cp1252"))
    with pytest.raises(redraft.GrammarError, match=r"g\.dcg:2: this line is not UTF-8"):
        redraft.load(tmp_path / "g.dcg")


@pytest.mark.parametrize("utf8_mode", ["1", "0"])
def test_accents_in_paths_and_arguments_survive_the_c_locale(tmp_path, utf8_mode):
    grammar = tmp_path / "mi gramática.dcg"
    grammar.write_text("s(é) --> ['café'].", "utf-8")
    locale = {"LC_ALL": "C", "PYTHONUTF8": utf8_mode, "PYTHONCOERCECLOCALE": "0"}
    with start("generate", "-i", "é", "-g", grammar, **locale) as process:
        assert process.communicate(timeout=120) == ("café\n".encode(), b"")


def test_keys_and_listed_values_may_be_in_any_letter_case(tmp_path):
    meaning = {
        "Text": {"VERB": "see", "Subject": "McKay", "Tense": "PAST", "negated": True},
        "STYLE": {"Contractions": "Always"},
    }
    assert redraft.load("English").generate(meaning).text == "McKay didn't see."
    case = {"ID": "a", "Input": meaning, "Expect": ["McKay won't see."]}
    meaning["Text"]["Tense"] = "Future"
    (tmp_path / "a.yaml").write_text(f"- {json.dumps(case)}")
    assert run("test", tmp_path / "a.yaml")[1] == "1 passed, 0 failed\n"
    assert run("generate", "-i", '{"Verb": "go", "Subject": "Al"}', "--set", "verb=run")[1] == (
        "Al runs.\n"
    )
    with pytest.raises(redraft.InputError, match='duplicate key "max_chars"'):
        redraft.load("english").generate({"style": {"max_chars": 1, "MAX_CHARS": 2}})


def test_a_grammars_features_and_values_may_be_in_another_letter_case():
    def shouted(value):
        if isinstance(value, dict):
            return {key.title(): shouted(inner) for key, inner in value.items()}
        return value.upper() if isinstance(value, str) else value

    japanese, meaning = redraft.load("japanese"), inputs_of("japanese")[1]
    assert japanese.generate(shouted(meaning)).text == japanese.generate(meaning).text
    assert list(japanese.paraphrases(shouted(meaning))) == list(japanese.paraphrases(meaning))
    assert japanese.draft(shouted(meaning)).text == japanese.generate(meaning).text


def test_names_keep_their_case_when_listed_values_lose_theirs():
    order = {"Event": "SHIP", "item": [{"Product": "Lamp", "color": "Red"}], "customer": "McKay"}
    [result] = redraft.load("gpsg-orders").generate_many([order])
    assert result.text.lower() == "a red lamp has been shipped to mckay." and "McKay" in result.text
