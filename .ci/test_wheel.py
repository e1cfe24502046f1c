"""The wheel of scripts/wheel, once installed. Run by .ci/wheel, with that installation's Python.

Tests named `alone` need a system with no Prolog, and those named `beside` one with another.
"""

import json
import os
import shutil
import subprocess
import sys
import textwrap
from importlib.metadata import files
from pathlib import Path

import pytest

import redraft

PACKAGE = Path(redraft.__file__).parent
GRAMMARS = PACKAGE / "grammars"
ARCHIVE = GRAMMARS / "english" / "examples" / "archive.json"
REVISED = "That document is kept in the archive. The archive is at the far end"
LOCALES = [{}, {"LC_ALL": "C"}, {"LC_ALL": "xx_XX.UTF-8"}]


def run(*arguments, stdin="", codes=(0,), **variables):
    command = [sys.executable, *arguments]
    done = subprocess.run(
        command, input=stdin.encode(), env=os.environ | variables, capture_output=True, timeout=300
    )
    assert done.returncode in codes and not done.stderr, (done.stdout + done.stderr).decode()
    return done.stdout.decode()


def command(*arguments, **options):
    return run(Path(sys.executable).with_name("redraft"), *arguments, **options)


def program(code, **variables):
    return run("-", stdin=textwrap.dedent(code), **variables).splitlines()


def test_alone_and_unable_to_write():
    assert shutil.which("swipl") is None
    assert not any(os.access(folder, os.W_OK) for folder in (Path.home(), PACKAGE))
    assert not str(PACKAGE).isascii()


@pytest.mark.parametrize("locale", LOCALES)
def test_doctor_finds_the_carried_prolog(locale):
    assert f"({PACKAGE / 'swipl'})" in command("doctor", **locale)


def test_a_draft_is_revised():
    assert command("generate", ARCHIVE).startswith(REVISED)


def test_a_batch_runs_in_two_workers(tmp_path):
    names = [f"Zoë {number}" for number in range(40)]
    batch = tmp_path / "batch.jsonl"
    batch.write_text("".join(json.dumps({"verb": "sleep", "subject": n}) + "\n" for n in names))
    assert command("generate", batch, "-j", "2").splitlines() == [f"{n} sleeps." for n in names]


@pytest.mark.parametrize("locale", LOCALES)
def test_a_forked_worker_generates(locale):
    code = """
        import multiprocessing, redraft
        english = redraft.load("english")
        def say(name):
            return english.generate({"verb": "sleep", "subject": name}).text
        with multiprocessing.get_context("fork").Pool(2) as pool:
            print(*pool.map(say, ["Al", "Émile"]), say("Bo"))
    """
    lines = program(code, PYTHONWARNINGS="ignore::DeprecationWarning", **locale)
    assert lines == ["Al sleeps. Émile sleeps. Bo sleeps."]


@pytest.mark.parametrize("locale", LOCALES)
def test_the_shell_generates(locale):
    assert "Al sleeps." in command(
        "shell", stdin="generate([verb:sleep, subject:'Al']).\n", **locale
    )


def test_alone_every_bundled_grammar_passes_its_cases_and_none_is_compiled(tmp_path):
    for grammar in GRAMMARS.iterdir():
        if cases := [*grammar.glob("cases.jsonl"), *grammar.glob("cases/*.jsonl")]:
            options = {"codes": (0, 1), "REDRAFT_CACHE": str(tmp_path)}
            report = command("test", *cases, "-g", grammar.name, **options)
            # The extra `german` is not installed here, so its nouns must ask for their gender.
            asking = report.count('give its "gender"')
            assert report.endswith(f" passed, {asking} failed\n"), report
    code = f"""
        import json, redraft
        english, meaning = redraft.load("english"), json.load(open({str(ARCHIVE)!r}))
        print(english.generate(meaning).text, next(english.paraphrases(meaning)))
    """
    assert program(code, REDRAFT_CACHE=str(tmp_path))[0].startswith(REVISED)
    # Only Prolog's own modules are compiled on first use.
    assert all(b"SWI-Prolog .qlf" in entry.read_bytes() for entry in tmp_path.iterdir())


def test_a_grammar_imports_the_usual_libraries(tmp_path):
    libraries = """aggregate apply assoc chr clpfd dcg/basics dcg/high_order debug dicts dif gensym
        lists option ordsets pairs porter_stem random rbtrees readutil strings ugraphs
        unicode when yall""".split()  # noqa: SIM905
    grammar = tmp_path / "sums.dcg"
    imports = "".join(f":- use_module(library({name})).\n" for name in libraries)
    grammar.write_text(imports + "s(sum(A, B)) --> { C #= A + B, C #> 4 }, [big].\n")
    assert command("generate", "-g", grammar, "-i", "sum(2, 3)").strip() == "big"


def test_alone_a_grammar_builds_on_english(tmp_path):
    grammar = tmp_path / "mine.fug"
    grammar.write_text(":- include(library(english)).\n")
    assert command("generate", ARCHIVE, "-g", grammar).startswith(REVISED)


def test_each_carried_library_has_its_licence():
    licences = [file.name for file in files("redraft") if "licenses" in file.parts]
    carried = [file.name.split("-")[0] for file in PACKAGE.with_suffix(".libs").iterdir()]
    for name in ("swi-prolog", *carried):
        assert any(licence.startswith(name) for licence in licences)


def test_beside_another_prolog_its_settings_are_ignored():
    system = {"SWI_HOME_DIR": "/usr/lib/swi-prolog", "LIBSWIPL_PATH": "libswipl.so.9"}
    assert f"({PACKAGE / 'swipl'})" in command("doctor", **system)
    shown = command("shell", stdin="current_prolog_flag(home, Home).\n", **system)
    assert str(PACKAGE / "swipl") in shown


@pytest.mark.parametrize("order", ["ours(), theirs(), ours()", "theirs(), ours(), theirs()"])
def test_beside_the_programs_own_pyswip_each_keeps_its_prolog(order):
    code = f"""
        import redraft
        def ours():
            said = redraft.load("english").generate({{"verb": "sleep", "subject": "Émile"}})
            return said.text
        def theirs():
            from pyswip import Prolog
            return list(Prolog.query("current_prolog_flag(home, Home)"))[0]["Home"]
        print(*sorted({{{order}}}))
    """
    assert program(code) == ["/usr/lib/swi-prolog Émile sleeps."]
