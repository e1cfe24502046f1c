"""Damaged inputs and grammars give a result or one of our own errors, never anything else."""

import json
import os
import random
import re
import shutil

import pytest
from samples import FUF, GRAMMARS, NO_WINE, inputs_of

import redraft
from redraft.inputs.files import read_records

# Set REDRAFT_SEEDS for a longer hunt.
SEEDS = int(os.environ.get("REDRAFT_SEEDS", "20"))
PIECES = [*"()[]{}<>,.:;|'\"\\#%&*!?@^~-+=/_ \t\n\0é\ufeff", "X", "0", "-1", "1e999", "[]", "/*"]
VALUES = [None, True, 0, -1.5, 10**30, "", " ", "X", "é", [], [[]], {}, {"one_of": []}, ["a", 1]]


def damaged_text(text, rng):
    tokens = re.findall(r"\w+|\s+|.", text)
    for _ in range(rng.randint(1, 3)):
        at = rng.randrange(len(tokens) + 1)
        new = rng.choice([[], [rng.choice(PIECES)], [rng.choice(tokens or [""])]])
        tokens[at : at + rng.choice([0, 1, 1, 4])] = new
    return "".join(tokens)


def damaged_data(value, rng):
    if not (isinstance(value, dict | list) and value) or rng.random() < 0.15:
        return rng.choice([*VALUES, [value], {"one_of": [value]}])
    copy = value.copy()
    key = rng.choice(list(copy) if isinstance(copy, dict) else range(len(copy)))
    if rng.random() < 0.2:
        del copy[key]
    else:
        copy[key] = damaged_data(copy[key], rng)
    return copy


def faults(attempt, samples):
    """The samples that gave an internal error. Any other exception passes through."""
    found = []
    for sample in samples:
        try:
            attempt(sample)
        except redraft.RedraftError as error:
            if type(error) is redraft.RedraftError:
                found.append((str(error), sample))
    return found


@pytest.mark.parametrize("name", ["a.json", "a.jsonl", "a.yaml", "a.txt"])
def test_the_readers_of_files(tmp_path, name):
    rng = random.Random(name)
    texts = [
        NO_WINE,
        "- &a {b: [1, 2.5]}\n- <<: *a\n---\n|\n text",
        json.dumps(inputs_of("japanese")),
    ]

    def sample():
        data = damaged_text(rng.choice(texts)[:400], rng).encode(rng.choice(["utf-8", "utf-16"]))
        at = rng.randrange(len(data))
        return data if rng.random() < 0.8 else data[:at] + rng.randbytes(1) + data[at + 2 :]

    def read(data):
        (tmp_path / name).write_bytes(data)
        return [record.value() for record in read_records(tmp_path / name)]

    assert not faults(read, (sample() for _ in range(10 * SEEDS)))


@pytest.mark.parametrize(
    "name", ["english", "japanese", "dcg-questions", "ale-paper", "tag-german", "gpsg-english"]
)
def test_the_readers_of_inputs(name):
    rng, grammar = random.Random(name), redraft.load(name)
    meanings = rng.choices(inputs_of(name), k=5 * SEEDS)
    samples = (
        (damaged_text if isinstance(meaning, str) else damaged_data)(meaning, rng)
        for meaning in meanings
    )
    assert not faults(lambda meaning: grammar.generate(meaning, timeout=2), samples)


def test_the_reader_of_lisp(tmp_path):
    rng, meaning = random.Random(0), '((cat word) (lex "owl") (a {^ lex}) (b ~(1 #(under c))))'
    (tmp_path / "g.lisp").write_text(FUF)
    grammar = redraft.load(tmp_path / "g.lisp")
    assert not faults(grammar.generate, (damaged_text(meaning, rng) for _ in range(5 * SEEDS)))
    assert not faults(grammar.generate, ["((lex #\0(under c)))"])

    def load(text):
        (tmp_path / "g.lisp").write_text(text, "utf-8")
        redraft.load(tmp_path / "g.lisp").generate(meaning, timeout=2)

    assert not faults(load, (damaged_text(FUF, rng) for _ in range(SEEDS)))


@pytest.mark.parametrize(
    "source",
    [
        "japanese/discourse.fug",
        "dcg-who-wrote/grammar.dcg",
        "ale-paper/grammar.ale",
        "tag-german/grammar.tag",
        "gpsg-orders/grammar.gpsg",
    ],
)
def test_the_readers_of_grammars(tmp_path, monkeypatch, source):
    rng, name = random.Random(source), source.split("/")[0]
    monkeypatch.setenv("REDRAFT_CACHE", str(tmp_path / "cache"))
    # One grammar includes another's files.
    copy = shutil.copytree(GRAMMARS, tmp_path / "grammars")
    text = re.sub(r"(?m)^%.*\n", "", (copy / source).read_text("utf-8"))

    def load(damaged):
        (copy / source).write_text(damaged, "utf-8")
        redraft.load(copy / name).generate(inputs_of(name)[0], timeout=2)

    assert not [error for error, _ in faults(load, (damaged_text(text, rng) for _ in range(SEEDS)))]
