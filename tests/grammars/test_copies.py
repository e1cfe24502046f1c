"""A grammar's folder can be copied anywhere, and what was written for a release still loads."""

import json
import shutil
import subprocess
from pathlib import Path

import pytest
from commands import run, script

import redraft

ROOT = Path(__file__).parents[2]
BUNDLED = sorted(file.parent.name for file in (ROOT / "grammars").glob("*/grammar.*"))
TEXT = [{"verb": "see", "subject": "Ann", "object": {"noun": "owl", "det": "a"}}, "Good."]


def copied(name, tmp_path):
    return Path(shutil.copytree(ROOT / "grammars" / name, tmp_path / "my grammars" / "copy"))


def edit(file, old, new):
    text = file.read_text("utf-8")
    assert old in text
    file.write_text(text.replace(old, new), "utf-8")


def toplevel(goal):
    command = ["swipl", "-q", "-f", "none", "-g", goal, "-t", "halt", ROOT / "prolog/redraft.pl"]
    done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, timeout=120)
    assert (done.returncode, done.stderr.decode()) == (0, "")
    return done.stdout.decode()


@pytest.mark.parametrize("name", BUNDLED)
def test_a_copy_passes_cases_beside_its_original(name, tmp_path):
    copy = copied(name, tmp_path)
    cases = copy / ("cases/texts.jsonl" if (copy / "cases").is_dir() else "cases.jsonl")
    cases.write_text("".join(cases.read_text("utf-8").splitlines(keepends=True)[:5]), "utf-8")
    for grammar in (name, copy):
        code, out, err = run("test", cases, "-g", grammar)
        assert code == 0, out + err


@pytest.mark.parametrize("copy_first", [False, True])
def test_an_edited_copy_uses_its_own_modules(copy_first, tmp_path):
    copy = copied("english", tmp_path)
    edit(copy / "language.pl", "values(modal, [can, ", "values(modal, [")
    edit(copy / "input/positions.pl", ";   Found = end", ";   Found = front")
    head = "article(Forms, Next, Article) :-"
    edit(copy / "inflection.pl", head, f"article(_, _, one) :- !.\n{head}")
    lines = script(
        """
        import json, sys, redraft
        meaning = json.loads(sys.argv[1])
        meaning[0]["modifiers"] = ["today"]
        for grammar in [redraft.load(name) for name in sys.argv[2:]]:
            try:
                grammar.generate({"verb": "go", "modal": "x"})
            except redraft.InputError as error:
                print(repr(grammar.generate(meaning).text), error)
        """,
        json.dumps(TEXT),
        *([copy, "english"] if copy_first else ["english", copy]),
    )
    edited, original = lines if copy_first else reversed(lines)
    assert original.startswith("'Ann sees an owl today. Good.'") and "use can, could" in original
    assert edited.startswith("'Today, Ann sees one owl. Good.'") and "use could, may" in edited


@pytest.mark.parametrize("name", ["english", "gpsg-english"])
def test_the_toplevel_loads_a_copy(name, tmp_path):
    copy = copied(name, tmp_path)
    [meaning] = (copy / "examples").glob("*.json")
    text = redraft.load(name).generate(json.loads(meaning.read_text("utf-8"))).text
    assert text[:20] in toplevel(f"load('{copy}'), generate('{meaning}')")


def test_every_released_module_can_be_imported():
    paths = (Path(__file__).parent / "released_modules.txt").read_text().split()
    goal = f"forall(member(Path, {paths}), use_module(redraft(Path), [])), write(loaded)"
    assert toplevel(goal).endswith("loaded")


@pytest.mark.parametrize("in_old_checkout", [False, True])
def test_a_released_copy_finds_the_product_by_its_relative_paths(in_old_checkout, tmp_path):
    files = {
        "grammars/mine/grammar.fug": """
            :- use_module('input/forms').
            :- inflect(thing, [], form).
            grammar := [head:cat:thing, pattern:[head]].""",
        "grammars/mine/input/forms.pl": """
            :- module(stored_forms, [form/3]).
            :- use_module('../../../prolog/core/spelling', [suggestion//2]).
            :- use_module('../../../prolog/morphology/word_lists').
            :- use_module(redraft(fug/lenient), []).
            :- autoload('../../../prolog/morphology/nouns', [noun_plural/2]).
            :- use_module('../prolog/core/errors').
            :- word_list(fixed, "kit").
            form(Lex, _, Word) :- own, ( fixed(Lex) -> Word = Lex ; noun_plural(Lex, Word) ).""",
        "grammars/mine/prolog/core/errors.pl": ":- module(stored_errors, [own/0]).\nown.",
    }
    if in_old_checkout:
        files |= {f"prolog/core/{name}.pl": "not Prolog" for name in ("engines", "spelling")}
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text + "\n")
    grammar = redraft.load(tmp_path / "grammars/mine")
    texts = [grammar.generate({"head": {"lex": lex}}).text for lex in ("goose", "kit")]
    assert texts == ["Geese.", "Kit."]
