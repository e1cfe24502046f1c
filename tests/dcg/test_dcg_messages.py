"""What a DCG's user is told when there is no answer, and the ways to state a grammar."""

import subprocess
import sys
from pathlib import Path

import pytest
from commands import run

import redraft
from redraft.errors import GrammarError, InputError, LimitError

KINDS = Path(__file__).parent / "kinds"


@pytest.fixture
def write(tmp_path):
    def written(source, name="g.pl"):
        (tmp_path / name).write_text(source, encoding="utf-8")
        return tmp_path / name

    return written


@pytest.mark.parametrize(
    ("sentence", "ending"),
    [
        ("who wrot this", ': the word "wrot" is not in the grammar; did you mean "wrote"?'),
        ("who baked cakes", ': the words "baked" and "cakes" are not in the grammar'),
        ("this who wrote", ""),
    ],
)
def test_a_failed_parse_names_an_unknown_word(sentence, ending):
    status, _, said = run("parse", sentence, "-g", "dcg-who-wrote")
    assert (status, said) == (1, f"redraft: the grammar has no parse of this sentence{ending}\n")


def test_a_search_that_is_not_complete_names_the_rule(write):
    grammar = redraft.load(write("s(H) --> [W], { term_hash(W, H) }."))
    with pytest.raises(LimitError, match=r"(?s)cannot tell.*g.pl:1: the rule for s//1 calls term"):
        grammar.generate("7")


def test_the_meanings_before_an_error_stand(write, caplog):
    grammar = redraft.load(write("s(a) --> [a].\ns(b) --> [a], { throw(oops) }."))
    assert grammar.parse("a") == ["a"]
    assert "there may be other meanings" in caplog.text


def test_a_text_parses_back_where_cuts_test_the_meaning(write):
    grammar = redraft.load(write("s(yes) --> !, [aye].\ns(no) --> !, [nay].\ns(_) --> [aye]."))
    assert grammar.generate("no").text == "nay"
    assert grammar.parse("nay") == ["no"]
    with pytest.raises(redraft.errors.NoTextError):
        grammar.generate("maybe")


def test_a_conversion_must_give_the_meaning_back(write):
    grammar = redraft.load(write('s(w(W)) --> "#", [C], { atom_codes(W, [C]) }.'))
    assert grammar.generate("w('7')").text == "#7"
    with pytest.raises(redraft.errors.NoTextError):
        grammar.generate("w(7)")


def test_nothing_in_a_sentence_is_called(write, tmp_path):
    grammar = redraft.load(write("s(ok) --> [F, X], { G =.. [F, X], call(G) }."))
    with pytest.raises(InputError, match="not one of its own predicates"):
        grammar.parse(f"make_directory {(tmp_path / 'made').as_posix()}")
    assert not (tmp_path / "made").exists()


@pytest.mark.parametrize(
    "start", [None, "s", "s/3", "s(M, S0, S)", "s(M, Words, [])", "back(Words, Meaning)"]
)
def test_a_start_goal_that_is_threaded_by_hand(write, start):
    source = (KINDS / "plain-a.pl").read_text() + "back(Words, M) :- s(M, Words, []).\n"
    grammar = redraft.load(write(source), start=start)
    assert grammar.parse("ada runs") == ["run(ada)"]
    assert grammar.generate("run(ada)").text == "ada runs"


def test_a_global_that_reordering_leaves_unset_is_not_blamed_on_the_grammar(write):
    source = """s(M) --> { b_setval(env, []) }, steps(M).
        steps([S|Ss]) --> step(S), steps(Ss).
        steps([]) --> [].
        step(let(X)) --> [let, X], { b_getval(env, E), b_setval(env, [X|E]) }.
        step(use(I)) --> [X], { b_getval(env, E), nth0(I, E, X) }."""
    with pytest.raises(LimitError, match="cannot tell"):
        redraft.load(write(source)).generate("[use(0)]")


def test_a_python_list_is_a_meaning(write):
    assert redraft.load(write("s([red, [X]]) --> [X].")).generate(["red", ["ink"]]).text == "ink"
    assert redraft.load(KINDS / "json-a.pl").generate([4, 3]).text == "four and three"


@pytest.mark.parametrize("suffix", [".pro", ".prolog"])
def test_other_suffixes(write, suffix):
    write("n(cat) --> [cat].", f"nouns{suffix}")
    grammar = redraft.load(write(":- consult(nouns).\ns(the(N)) --> [the], n(N).", f"g{suffix}"),
                           start="s")  # fmt: skip
    assert grammar.generate("the(cat)").text == "the cat"


@pytest.mark.parametrize(
    "theory",
    [
        "signature(signature).\nkim ---> word.",
        "phrase *> dtrs:ne_list.\nkim ~~> word.",
        "kim ---> word.\nr rule phrase ===> cat> word.",
    ],
)
def test_trale_is_named(write, theory):
    write("type_hierarchy\nbot\n  word\n  phrase\n.", "signature")
    with pytest.raises(GrammarError, match="is a TRALE grammar, and TRALE is not supported"):
        redraft.load(write(theory, "theory.pl"))


@pytest.mark.parametrize("command", [["generate", "-i", "m"], ["parse", "a"]])
def test_a_timeout_covers_loading(write, command):
    path = write("term_expansion(slow, []) :- repeat, sleep(0.01), fail.\nslow.\ns(m) --> [a].")
    status, _, said = run(*command, "-g", path, "--timeout", "0.2")
    assert status != 0
    assert "0.2" in said


def test_the_shell_has_phrase():
    queries = (
        "phrase(greeting(M), [good, morning, bo]), print(M), nl, fail.\n"
        "parse('good mornin bo').\n"
        f"load('{(KINDS / 'json-a.pl').as_posix()}'), phrase(score(4), W), print(W), nl, fail.\n"
    )
    command = [sys.executable, "-m", "redraft", "shell", "-g", str(KINDS / "suffix-a.pro")]
    done = subprocess.run(command, input=queries, capture_output=True, text=True, timeout=60)
    assert "hello(bo)\n" in done.stdout
    assert "[four]\n" in done.stdout
    assert 'the word "mornin" is not in the grammar' in done.stderr
