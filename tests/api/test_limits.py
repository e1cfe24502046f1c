"""Inputs that are too much, go round in circles, or look like code."""

import json
import sys
from contextlib import suppress

import pytest
from commands import script
from samples import FUF

import redraft

NAMES = ("english", "japanese", "dcg-expressions", "ale-paper", "tag-german", "gpsg-english")


@pytest.fixture(scope="module")
def sources(tmp_path_factory):
    fuf = tmp_path_factory.mktemp("fuf") / "g.lisp"
    fuf.write_text(FUF)
    return [*NAMES, str(fuf)]


@pytest.mark.skipif(sys.platform != "linux", reason="the caps are Linux's")
def test_past_a_limit_comes_a_refusal_within_a_cap_on_memory_and_time(sources):
    code = """
        import resource, sys, redraft
        resource.setrlimit(resource.RLIMIT_DATA, (10**9, 10**9))
        resource.setrlimit(resource.RLIMIT_CPU, (40, 40))
        deep, wide, loop = "core", ["x" * 1000], {}
        for _ in range(100_000):
            deep = [deep]
        for _ in range(50):
            wide = [wide, wide]
        loop["text"] = loop
        for source in sys.argv[1:]:
            grammar = redraft.load(source)
            notation = ["(" * 3_000_000, "f(" * 40_000, "(" * 40_000 + ")" * 40_000]
            notation *= grammar._loaded.has_notation
            for meaning in [deep, wide, loop, "x" * 30_000_000, {"a": 10**9000}, *notation]:
                try:
                    print(source, "accepted", grammar.generate(meaning).text[:50])
                except (redraft.InputError, redraft.LimitError) as error:
                    assert len(str(error)) < 2000, (source, str(error)[:200])
        print(redraft.load("english").generate({"verb": "run", "subject": "Al"}))
    """
    assert script(code, *sources) == ["Al runs."]


def test_a_search_has_a_limit_without_a_timeout(tmp_path):
    (tmp_path / "g.fug").write_text("grammar := [cat:s, part:cat:s, pattern:[part]].")
    with pytest.raises(redraft.LimitError):
        redraft.load(tmp_path / "g.fug").generate({})


@pytest.mark.parametrize(
    "entities",
    [
        {"a": {"ref": "a"}},
        {"a": {"ref": "b"}, "b": {"ref": "a"}},
        {"a": {"noun": "dog", "possessor": {"ref": "b"}}, "b": {"and": ["Al", {"ref": "a"}]}},
    ],
)
def test_cyclic_refs_are_refused(entities):
    meaning = {"entities": entities, "text": {"verb": "run", "subject": {"ref": "a"}}}
    with pytest.raises(redraft.InputError, match=r"entities\.|text\."):
        redraft.load("english").generate(meaning)


def look_alikes(path):
    goal = f"open('{path}', write, _)"
    form = f'(open "{path}" :direction :output)'
    prolog = ["{}", ":- {}.", "{{{}}}", "call({})", "prolog({})", "a, {}", 'a"], {}, ["', "a. {}."]
    lisp = ["{}", "#.{}", "((cat word) (lex #.{}))", "((cat word) (lex ,{}))", "((control {}))"]
    return [
        *(shape.format(goal) for shape in (*prolog, "~@ {}", "{{|string(X)||{}|}}")),
        *(shape.format(form) for shape in (*lisp, "((test {}))", "((lex #(external {})))")),
    ]


def test_no_input_runs_a_goal(sources, tmp_path):
    witness = tmp_path / "made"
    for grammar in map(redraft.load, sources):
        for text in look_alikes(witness):
            for meaning in (text, [text], {text: text}, {"control": text}, {"lex": text}):
                with suppress(redraft.RedraftError):
                    grammar.generate(meaning)
            with suppress(redraft.RedraftError):
                grammar.parse(text)
    assert not witness.exists()
    # The same goal does leave its mark when it stands in a grammar.
    (tmp_path / "g.fug").write_text(f"grammar := [lex:a, control({look_alikes(witness)[0]})].")
    redraft.load(tmp_path / "g.fug").generate({})
    assert witness.exists()


def test_text_that_looks_like_code_stays_text():
    english = redraft.load("english")
    for text in look_alikes("made"):
        meaning = json.loads(json.dumps({"verb": "see", "subject": "Al", "object": {"name": text}}))
        assert text in english.generate(meaning).text
