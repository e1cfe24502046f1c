"""The DCGs that programmers write: they generate, and they parse as plain SWI-Prolog does."""

import json
import random
import subprocess
from dataclasses import dataclass
from pathlib import Path

import pytest
from commands import run

import redraft
from redraft.errors import NoTextError

HERE = Path(__file__).parent

# For each line of JSON, [File, Start, Tokens, Sentences], prints each sentence's meanings, or null
# where Prolog loops or raises an error.
ORACLE = r"""
:- use_module(library(http/json)).
main :-
    json_read_dict(user_input, Jobs),
    maplist(job, Jobs, Results),
    json_write_dict(current_output, Results).
job([File, Start, Kind, Sentences], Results) :-
    atom_string(Path, File),
    load_files(Path:Path, [silent(true)]),
    maplist(meanings(Path, Start, Kind), Sentences, Results).
meanings(Module, Start, Kind, Sentence, Meanings) :-
    term_string(Goal, Start),
    arg(1, Goal, Meaning),
    tokens(Kind, Sentence, Tokens),
    Parse = ( phrase(Module:Goal, Tokens), copy_term_nat(Meaning, Copy), numbervars(Copy, 0, _),
              format(string(Text), '~W', [Copy, [quoted(true), numbervars(true)]]) ),
    (   catch(call_with_inference_limit(findall(Text, Parse, All), 100000, !), _, fail)
    ->  list_to_set(All, Meanings)
    ;   Meanings = null
    ).
tokens("codes", Sentence, Codes) :- string_codes(Sentence, Codes).
tokens("chars", Sentence, Chars) :- string_chars(Sentence, Chars).
tokens("words", Sentence, Words) :-
    atomic_list_concat(Atoms, ' ', Sentence),
    maplist([Atom, Word]>>(atom_number(Atom, Word) -> true ; Word = Atom), Atoms, Words).
"""


@dataclass
class Sample:
    name: str
    start: str
    tokens: str
    source: str

    def lines(self, mark):
        return [line[3:] for line in self.source.splitlines() if line.startswith(mark)]

    def cases(self):
        pairs = (line.partition(" =>") for line in self.lines("%= "))
        return [(meaning, text.strip()) for meaning, _, text in pairs]

    def sentences(self):
        """The sample's own texts, and some with a token dropped, repeated or moved."""
        texts = [text for _, text in self.cases() if text] + self.lines("%? ")
        rng, glue = random.Random(self.name), " " if self.tokens == "words" else ""
        found = list(texts)
        for text in texts * 4:
            tokens = text.split() if glue else list(text)
            start = rng.randrange(len(tokens))
            span = slice(start, start + rng.choice([1, 2]))
            tokens[span] = rng.choice([[], tokens[span] * 2, [rng.choice(tokens)]])
            found.append(glue.join(tokens))
        return list(dict.fromkeys(filter(None, found)))


def read_samples():
    sections = (HERE / "everyday_grammars.txt").read_text(encoding="utf-8").split("\n%%% ")[1:]
    parts = (section.partition("\n") for section in sections)
    return [Sample(*title.split(" | "), source) for title, _, source in parts]


SAMPLES = read_samples()
each_sample = pytest.mark.parametrize("sample", SAMPLES, ids=lambda sample: sample.name)


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("everyday")
    paths = {sample.name: folder / f"g{number}.pl" for number, sample in enumerate(SAMPLES)}
    for sample in SAMPLES:
        paths[sample.name].write_text(sample.source + "\n", encoding="utf-8")
    return paths


@pytest.fixture(scope="module")
def plain_meanings(files, tmp_path_factory):
    oracle = tmp_path_factory.mktemp("oracle") / "oracle.pl"
    oracle.write_text(ORACLE, encoding="utf-8")
    jobs = [[str(files[s.name]), s.start, s.tokens, s.sentences()] for s in SAMPLES]
    command = ["swipl", "-q", "-f", "none", "-g", "main", "-t", "halt", str(oracle)]
    done = subprocess.run(
        command, input=json.dumps(jobs), capture_output=True, encoding="utf-8", timeout=120
    )
    return dict(zip(files, json.loads(done.stdout), strict=True))


def check_texts(grammar, sample):
    for meaning, text in sample.cases():
        if text:
            assert grammar.generate(meaning).text == text
            assert meaning in grammar.parse(text)
        else:
            with pytest.raises(NoTextError):
                grammar.generate(meaning)


@each_sample
def test_it_generates_and_parses_as_prolog_does(sample, files, plain_meanings):
    grammar = redraft.load(files[sample.name], start=sample.start)
    check_texts(grammar, sample)
    expected = dict(zip(sample.sentences(), plain_meanings[sample.name], strict=True))
    assert any(expected.values()) or "left recursion" in sample.name
    for sentence, meanings in expected.items():
        if meanings is not None:
            assert grammar.parse(sentence) == meanings, sentence


@pytest.mark.parametrize(
    "sample",
    [s for s in SAMPLES if not s.name.startswith(("many arguments", "foldl", "a flat list"))],
    ids=lambda sample: sample.name,
)
def test_shdga_has_the_same_texts(sample, files):
    check_texts(redraft.load(files[sample.name], start=sample.start, algorithm="shdga"), sample)


KINDS = [json.loads(line) for line in (HERE / "kinds" / "cases.jsonl").read_text().splitlines()]


@pytest.mark.parametrize("case", KINDS, ids=lambda case: case["id"])
def test_each_kind_on_the_command_line(case, monkeypatch):
    monkeypatch.chdir(HERE / "kinds")
    status, out, _ = run(*case["args"])
    assert status == 0
    assert out.strip() in case["expect"]
