"""The cache of compiled grammars only ever saves time."""

import os
import subprocess
import sys

import pytest

import redraft

SOURCE = ":- include(words). grammar := [use(word), pattern:[x]]."
PROGRAM = """
import sys, redraft
grammar = redraft.load(sys.argv[1])
print(grammar.generate({}).text, grammar.draft({}).text)
"""


@pytest.fixture
def main(tmp_path):
    (tmp_path / "words.fug").write_text("word := x:old.")
    (tmp_path / "main.fug").write_text(SOURCE)
    return tmp_path / "main.fug"


def run(main, cache):
    env = os.environ | {"REDRAFT_CACHE": str(cache)}
    command = [sys.executable, "-c", PROGRAM, main]
    done = subprocess.run(command, env=env, capture_output=True, text=True, timeout=120)
    assert done.stderr == ""
    return done.stdout.strip()


def test_entries_are_reused_and_rebuilt_when_damaged(main, tmp_path):
    cache = tmp_path / "cache"
    assert run(main, cache) == "Old. Old."
    written = {entry: entry.stat().st_mtime_ns for entry in cache.iterdir()}
    assert run(main, cache) == "Old. Old."
    assert written == {entry: entry.stat().st_mtime_ns for entry in cache.iterdir()} != {}
    for number, entry in enumerate(written):
        whole = entry.read_bytes()
        entry.write_bytes([whole[:60], b"", whole[:50] + whole[:49:-1]][number % 3])
    assert run(main, cache) == "Old. Old."


def test_a_cache_that_cannot_be_written_is_no_fault(main):
    assert run(main, main / "inside a file") == "Old. Old."


def test_an_edit_to_an_included_file_is_seen(main):
    old = redraft.load(main)
    words = main.with_name("words.fug")
    times = words.stat()
    words.write_text("word := x:new.")
    os.utime(words, ns=(times.st_atime_ns, times.st_mtime_ns))
    assert (redraft.load(main).generate({}).text, old.generate({}).text) == ("New.", "Old.")
