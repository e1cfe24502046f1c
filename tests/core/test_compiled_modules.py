"""Redraft's own Prolog comes from the cache, and is the same as from its source."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from redraft.bridge.paths import GRAMMARS, PROLOG

HOOK = PROLOG / "core" / "source" / "compiled_modules.pl"
SLEEPS = "print(redraft.load(sys.argv[1]).generate({'verb': 'sleep', 'subject': 'Al'}).text)"


def run(command, cache):
    env = os.environ | {"REDRAFT_CACHE": str(cache), "LC_ALL": "C.UTF-8"}
    done = subprocess.run(command, env=env, capture_output=True, text=True, timeout=300)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout.splitlines()


def python(code, cache, *arguments):
    return run([sys.executable, "-c", f"import sys, redraft\n{code}", *arguments], cache)


def entries(cache):
    return {entry.name: entry.stat().st_mtime_ns for entry in cache.iterdir()}


def test_every_module_is_the_same_from_the_cache(tmp_path):
    folders = [*PROLOG.glob("*/"), *(GRAMMARS / name for name in ("common", "english", "german"))]
    sources = [file for folder in folders for file in folder.rglob("*.pl")]
    modules = sorted(f for f in sources if b":- module(" in f.read_bytes() and f != HOOK)
    listing = Path(__file__).with_name("loaded_code.pl")

    def code(first, files):
        goals = ["-g", f"use_module('{first}', [])", "-g", "list_code", "-t", "halt"]
        return run(["swipl", "-q", "-f", "none", *goals, listing, "--", *files], tmp_path)

    expected = code(HOOK.with_name("imports.pl"), modules)
    assert code(HOOK, modules) == expected
    written = entries(tmp_path)
    assert len(written) > 0.9 * len(modules)
    # In another order, each module has another first importer.
    assert code(HOOK, reversed(modules)) == expected
    assert entries(tmp_path) == written


def test_an_edit_is_seen_in_the_file_and_where_it_is_expanded(tmp_path):
    home = tmp_path / "a home"
    shutil.copytree(HOOK.parent, home / "prolog" / "core" / "source")
    (home / "grammars").mkdir()
    macro, user = home / "prolog" / "macro.pl", home / "grammars" / "user.pl"
    goal = f"use_module('{home / HOOK.relative_to(PROLOG.parent)}'), use_module('{user}'), say"

    def said():
        return run(["swipl", "-f", "none", "-g", goal, "-t", "halt"], tmp_path / "cache")

    macro.write_text(":- module(macro, []). system:goal_expansion(word(W), W = old).")
    user.write_text(
        ":- module(a, [say/0]). :- use_module(redraft(macro)). say :- word(W), print(W)."
    )
    assert said() == said() == ["old"]
    macro.write_text(macro.read_text().replace("old", "new"))
    assert said() == ["new"]
    times = user.stat()
    user.write_text(user.read_text().replace("word(W)", "W = own"))
    os.utime(user, ns=(times.st_atime_ns, times.st_mtime_ns))
    assert said() == ["own"]
    assert not list(home.rglob("*qlf*"))


@pytest.mark.any_prolog
def test_a_copied_grammar_and_its_original_keep_their_own_modules(tmp_path):
    copy = shutil.copytree(GRAMMARS / "english", tmp_path / "english")
    edited = copy / "language.pl"
    edited.write_text(edited.read_text() + "\n:- writeln(copy), flush_output.\n")
    both = SLEEPS + "\n" + SLEEPS.replace("[1]", "[2]")
    cache = tmp_path / "cache"
    main = str(copy / "grammar.fug")
    for order in ((main, "english"), ("english", main), (main, "english")):
        assert sorted(python(both, cache, *order)) == ["Al sleeps.", "Al sleeps.", "copy"]


@pytest.mark.any_prolog
def test_what_is_compiled_beside_a_copy_serves_a_process_without_one(tmp_path):
    """The copy takes the names of the modules that the original has not asked for yet."""
    copy = shutil.copytree(GRAMMARS / "german", tmp_path / "german")
    code = """
for name in sys.argv[1:]:
    redraft.load(name).generate({"verb": "gehen", "subject": "Al"})
print(redraft.load("german").generate({"money": 5, "currency": "USD"}).text)
"""
    cache = tmp_path / "cache"
    assert python(code, cache, "german", copy) == python(code, cache) == ["5 $"]


def test_threads_wait_for_a_module_that_is_loading(tmp_path):
    code = """
from concurrent.futures import ThreadPoolExecutor
names = ["dcg-questions", "ale-paper", "tag-german", "gpsg-orders"] * 2
print(len(list(ThreadPoolExecutor(8).map(redraft.load, names))))
"""
    assert python(code, tmp_path) == python(code, tmp_path) == ["8"]


def test_threads_that_ask_for_a_module_do_not_disturb_the_one_that_autoloads_it(tmp_path):
    clauses = "".join(f"p{number // 3}({number}).\n" for number in range(6000))
    (tmp_path / "late.pl").write_text(f":- encoding(utf8).\n:- module(late, [p0/1]).\n{clauses}")
    (tmp_path / "early.pl").write_text("""
        :- module(early, [crowd/0]).
        :- autoload(late, [p0/1]).
        crowd :- findall(T, (between(1, 60, _), sleep(0.001), thread_create(p0(_), T)), Threads),
                 maplist(thread_join, Threads).""")
    (tmp_path / "g.fug").write_text(":- use_module(early).\ngrammar := [lex:ok, control(crowd)].")
    code = "print(redraft.load(sys.argv[1]).generate({}))"
    assert python(code, tmp_path / "cache", tmp_path / "g.fug") == ["Ok."]


@pytest.mark.skipif(os.name != "posix", reason="it needs a limit on the size of files")
def test_a_full_disk_is_no_fault_and_leaves_no_part_of_a_file(tmp_path):
    load = "redraft.load('gpsg-orders'); print('loaded')"
    full = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (5000, 5000))\n"
    assert python(full + load, tmp_path) == ["loaded"]
    assert not any("." in name for name in entries(tmp_path))
    assert python(load, tmp_path) == ["loaded"]


def test_the_first_text_is_revised_while_its_tables_are_compiled(tmp_path):
    code = (
        "soup = {'verb': 'contain', 'subject': {'noun': 'soup', 'det': 'the'}}\n"
        "foods = [{'noun': 'gluten', 'det': 'no'}, {'noun': 'celery'}, {'noun': 'cream'}]\n"
        "text = {'text': [soup | {'object': f} for f in foods], 'style': {'max_chars': 42}}\n"
        "print(redraft.load('english').generate(text).text)"
    )
    assert python(code, tmp_path) == ["The soup contains no gluten and contains celery and cream."]
