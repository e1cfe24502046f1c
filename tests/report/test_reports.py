"""`redraft check`, `explain` and `test --coverage`, and a Result in a notebook."""

import json
import pickle
import re

import pytest
from workbench_support import GREETING, GREETS, ROOT, greeting, line_of, run

import redraft

BUNDLED = sorted(file.parent.name for file in (ROOT / "grammars").glob("*/grammar.*"))


@pytest.mark.parametrize("name", BUNDLED)
def test_check_is_silent_on_the_bundled_grammars(name):
    assert run("check", name) == (0, "")


def test_check_lists_every_undefined_name(tmp_path):
    text = GREETING.replace("use(voice)", "use(vice)").replace("above, voice", "above, mood")
    status, said = run("check", greeting(tmp_path, text))
    assert status == 2 and '"vice"' in said and '"mood"' in said


def test_check_lets_patterns_share_a_landmark(tmp_path):
    text = "grammar := [a:lex:x, b:lex:y, pattern:[a, start, dots],\npattern:[dots, start, b]]."
    assert run("check", greeting(tmp_path, text)) == (0, "")


def explain(folder, *more, meaning=GREETS):
    return run("explain", "-g", greeting(folder), "-i", json.dumps(meaning), *more)


def test_explain_shows_problem_culprit_and_what_was_kept(tmp_path):
    status, said = explain(tmp_path, "--avoid", "greets")
    assert status == 0
    assert said.splitlines()[:7] == [
        "Draft 1: John greets the children.",
        '  Problem: "greets" is to be avoided',
        "           John [[greets]] the children.",
        "  Culprit: voice:active at the root, changed to passive "
        f"({line_of(tmp_path / 'greeting.fug', 'passive:')})",
        "  Kept:    3 of 6 choices; 3 retracted, 3 made",
        "",
        "Draft 2: The children are greeted by John.",
    ]


def test_explain_follows_backtracking_and_says_what_is_unmet(tmp_path):
    status, said = explain(tmp_path, "--avoid", "greets", "--strategy", "chronological")
    assert status == 0 and "changed to passive" in said and "all were made again" in said
    status, said = explain(tmp_path, "--max-words", "1")
    assert status == 1 and "The style is not met" in said


def test_explain_says_why_there_is_no_text(tmp_path):
    page = tmp_path / "why.html"
    status, said = explain(tmp_path, "--html", page, meaning={"cat": "<b>"})
    assert status == 1 and 'cat is "<b>"' in said
    assert "&lt;b&gt;" in page.read_text() and "<b>" not in page.read_text()


def test_explain_refuses_a_batch_and_a_page_that_cannot_be_written(tmp_path):
    status, said = run("explain", "-i", '{"verb": "go"}\n{"verb": "run"}')
    assert status == 2 and "one input" in said
    status, said = explain(tmp_path, "--html", tmp_path / "missing" / "page.html")
    assert status == 2 and "cannot be written" in said


def test_a_result_shows_itself_in_a_notebook(tmp_path):
    meaning = GREETS | {"agent": {"lex": "<i>Al", "kind": "name"}}
    result = redraft.load(greeting(tmp_path)).generate(meaning, redraft.Style(avoid=["greets"]))
    shown = result._repr_html_()
    assert "greeted by &lt;i&gt;Al." in shown and "<del>" in shown and "<iframe" in shown
    assert "<i>Al" not in shown
    assert pickle.loads(pickle.dumps(result))._repr_html_() == shown


def test_coverage_lists_what_no_case_used(tmp_path):
    path, suite = greeting(tmp_path), tmp_path / "cases.jsonl"
    suite.write_text(json.dumps({"id": 1, "input": GREETS}))
    assert run("test", suite, "-g", path, "--coverage")[1].splitlines() == [
        f"{line_of(path, 'passive:')}: never used: alternative voice:passive",
        f"{line_of(path, ':- revise')}: never used: revision rule for voice",
        "5 of 7 alternatives and rules used",
        "1 passed, 0 failed",
    ]
    suite.write_text(json.dumps({"id": 1, "input": GREETS | {"style": {"avoid": ["greets"]}}}))
    assert run("test", suite, "-g", path, "--coverage")[1].startswith("7 of 7")


@pytest.mark.parametrize(
    ("name", "meaning", "unused", "used"),
    [
        ("dcg-questions", "ques(askif(often(see(you, him))))", ":34: never", ":40: never"),
        ("ale-paper", "(s, form:finite, sem:(pred:hurry, args:[pred:john]))", "rule vp", '"hurry"'),
        ("tag-german", "semantics:[play(e x) maria(x)]", '"Peter"', "tree intransitive"),
        ("gpsg-orders", {"event": "ship", "item": [{"product": "lamp"}]}, "rule color", "done\n"),
    ],
)
def test_coverage_in_the_other_formalisms(name, meaning, unused, used, tmp_path):
    suite = tmp_path / "cases.jsonl"
    suite.write_text(json.dumps({"id": 1, "input": meaning}))
    status, said = run("test", suite, "-g", name, "--coverage")
    assert status == 0 and unused in said and used not in said
    assert re.search(r"^[1-9]\d* of \d+ alternatives", said, re.MULTILINE)


def test_a_runaway_search_is_blamed_on_the_value_that_the_grammar_lacks(tmp_path):
    levels = "".join(f"[level:{n}, part:level:{n + 1}], " for n in range(40))
    deeper = f"[pattern:[part], part:number/number, alt([{levels}[level:last]])]"
    path = greeting(tmp_path, f"grammar := alt([[number:singular, lex:owl],\n{deeper}]).")
    status, said = run("generate", "-g", path, "-i", '{"number": "several", "level": 0}')
    assert status == 1 and '"several" comes from the input, at number' in said
    assert "part.part" not in said
