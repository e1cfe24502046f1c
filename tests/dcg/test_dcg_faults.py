"""What a DCG's author is told about unsafe rules, endless searches and bad input."""

import itertools

import pytest

import redraft
from redraft.errors import GrammarError, InputError, LimitError, NoTextError


@pytest.fixture
def load(tmp_path):
    def loaded(source, **settings):
        path = tmp_path / "g.dcg"
        path.write_text(source, encoding="utf-8")
        return redraft.load(path, **settings)

    return loaded


@pytest.mark.parametrize(
    ("source", "warning"),
    [
        ("s(M) --> n(M).\nn(1) --> [a], !.", "g.dcg:2: the rule for n//1 has a cut"),
        (
            "s(1) --> [a], { note }.\n\nnote :- assertz(seen).",
            "g.dcg:3: the rule for note/0 has a side effect, assertz/1",
        ),
        (
            "s(0) --> [].\ns(N) --> [a], s(M), { N is M + 1 }.",
            "g.dcg:2: the rule for s//1 has no literal ready",
        ),
        ("s(1) --> [a].\ns(2) --> np.", "g.dcg:2: the rule for s//1 calls np//0, which is not"),
        (":- main.\nmain :- halt.\ns(1) --> [a].", "g.dcg:1: the directive main/0 was not run"),
    ],
)
def test_an_unsafe_rule_is_named_once(load, caplog, source, warning):
    grammar = load(source)
    assert [grammar.generate("1").text for _ in range(2)] == ["a", "a"]
    assert len(caplog.messages) == 1
    assert warning in caplog.messages[0]


def test_a_clause_that_is_never_reached_is_no_fault(load, caplog):
    grammar = load("s(M) --> [a], { join(s, M, 1) }.\njoin(s, X, X).\njoin(t, X, Y) :- gone(X, Y).")
    assert grammar.generate("1").text == "a"
    assert caplog.messages == []


def test_what_a_grammar_prints_stays_off_standard_output(load, capfd):
    assert load("s(m) --> [a], { writeln(hello) }.").generate("m").text == "a"
    assert capfd.readouterr().out == ""


@pytest.mark.parametrize(
    ("source", "kind", "message"),
    [
        ("s(M) --> n(M.\n", GrammarError, "g.dcg:1:12: syntax error"),
        ("s(1) --> [a].\ns(2) --> 7.", GrammarError, "g.dcg:2:1: 7 is neither a nonterminal"),
        ("s(1) --> [a], { 7 }.", GrammarError, "7 is not a goal"),
        ("s(1) --> [a].\nX.", GrammarError, "g.dcg:2:1: this is not a clause"),
        ("s/a --> n/b-c.", GrammarError, "put the semantics in brackets"),
        (":- consult(lexicon).", GrammarError, "cannot find the file lexicon"),
        (":- op(2000, xfx, &).", GrammarError, "g.dcg:1:1: "),
        ("noun(cat).", GrammarError, "no rule with -->"),
        ("s(sg, m) --> [a].", InputError, "--start 's(_, Meaning)'"),
        ("s --> [a].", InputError, "s has no argument for the meaning"),
    ],
)
def test_a_faulty_grammar(load, source, kind, message):
    with pytest.raises(kind) as raised:
        load(source)
    assert message in str(raised.value)


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"start": "sentense(M)"}, 'did you mean "sentence"'),
        ({"start": "sentence(M)"}, "which argument of sentence//2"),
        ({"start": "sentence(A, B)"}, "which argument of sentence//2"),
        ({"start": "sentence("}, "the start goal is not a Prolog term"),
        ({"start": "7"}, "is not a nonterminal"),
        ({"algorithm": "earley"}, "algorithm must be eaa or shdga"),
    ],
)
def test_a_faulty_setting(load, settings, message):
    with pytest.raises(InputError) as raised:
        load("sentence(sg, m) --> [a].", **settings)
    assert message in str(raised.value)


@pytest.mark.parametrize(
    ("meaning", "kind", "message"),
    [
        ("", InputError, "exactly one Prolog term"),
        ("a. b.", InputError, "exactly one Prolog term"),
        ("f(a", InputError, "the meaning is not a Prolog term"),
        ({"verb": "run"}, InputError, "the text of a Prolog term"),
        ("Anything", NoTextError, "no text"),
        ("open", NoTextError, "leaves a word open in [a,_]"),
        ("missing", GrammarError, "np/2, which none of its files defines"),
        ("length(7)", GrammarError, "too little was known to run atom_length(A,7)"),
        ("raise", GrammarError, "the grammar raised an error: oops"),
        ("forever", LimitError, "limit of 30,000,000 inferences, in the rules for s//1"),
        ("count(-1)", LimitError, "the rules for count can repeat without end"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_an_error_leaves_the_grammar_working(load, meaning, kind, message):
    grammar = load(
        """
        s(fine) --> [fine].
        s(open) --> [a, _].
        s(missing) --> np.
        s(length(N)) --> [Word], { atom_length(Word, N) }.
        s(raise) --> [a], { throw(oops) }.
        s(forever) --> [a], { repeat, term_size(a, 2) }.
        s(count(N)) --> count(N).
        count(0) --> [].
        count(N) --> [a], count(M), { N is M + 1 }.
        """
    )
    with pytest.raises(kind) as raised:
        grammar.generate(meaning)
    assert message in str(raised.value)
    assert grammar.generate("fine").text == "fine"


def test_endless_paraphrases_come_shortest_first_and_then_stop(load):
    texts = load("s(big) --> very, [big].\nvery --> [very], very.\nvery --> [].").paraphrases("big")
    assert list(itertools.islice(texts, 3)) == ["big", "very big", "very very big"]
    with pytest.raises(LimitError, match="the rules for very can repeat without end"):
        list(texts)


def test_a_sentence_has_a_limit(load):
    with pytest.raises((InputError, LimitError), match="100,000 characters"):
        load("s(a) --> [a].").parse("a " * 50_001)


def test_endless_ambiguity_is_an_error(load):
    with pytest.raises(LimitError, match="the rules for s can repeat without end"):
        load("s(f(M)) --> s(M).\ns(a) --> [a].").parse("a")


@pytest.mark.parametrize(
    "rule",
    [
        "s(Goal) --> [a], { Goal }.",
        "s(Goal) --> [a], { findall(x, Goal, _) }.",
        "s(Goal) --> [a], { \\+ run(Goal) }.\nrun(Goal) :- call(Goal), fail.",
        "s(Goal) --> [a], { Goal =.. [Name, X], maplist(Name, [X]) }.",
        "s(Goal) --> [a], { Body = {Goal}, phrase(Body, []) }.",
        "s(Goal) --> [a], { Body = {Goal} }, Body.",
        "s(Goal) --> [a], { maplist(call, [Goal]) }.",
        "s(Goal) --> [a], { maplist([G]>>G, [Goal]) }.",
        "s(Goal) --> [a], { apply(Goal, []) }.",
    ],
)
def test_nothing_in_a_meaning_is_called(load, tmp_path, rule):
    folder = tmp_path / "made"
    with pytest.raises((InputError, NoTextError)):
        load(rule).generate(f"make_directory('{folder.as_posix()}')")
    assert not folder.exists()


def test_grammars_keep_their_clauses_and_operators_apart(load):
    first = load(":- op(200, xfy, &).\ns(A & B) --> w(A), w(B).\nw(x) --> [one].")
    second = load("s(A) --> w(A).\nw(x) --> [two].")
    assert first.generate("x & x").text == "one one"
    assert list(second.paraphrases("x")) == ["two"]
    with pytest.raises(InputError):
        second.generate("x & x")


def test_modules_of_one_grammar_keep_their_own_helpers(load, tmp_path):
    for name in ("nouns", "verbs"):
        (tmp_path / f"{name}.pl").write_text(
            f":- module({name}, [{name}/1]).\n{name}(W) :- entry(W).\nentry({name})."
        )
    grammar = load(
        ":- use_module(nouns).\n:- [verbs].\ns(m) --> [N, V], { nouns(N), verbs(V) }.",
    )
    assert list(grammar.paraphrases("m")) == ["nouns verbs"]


@pytest.mark.parametrize(("tokens", "text"), [("words", "walk ed"), ("characters", "walked")])
def test_the_kind_of_tokens_can_be_stated(load, tokens, text):
    grammar = load('s(past) --> "walk", "ed".', tokens=tokens)
    assert grammar.generate("past").text == text
    assert grammar.parse(text) == ["past"]
