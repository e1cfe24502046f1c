"""What the ALE engine says about a bad grammar, input or setting."""

import pytest

import redraft

SMALL = "bot sub [a, t, list]. t intro [f:bot]. list sub [e_list, n]. n intro [hd:bot, tl:list].\n"
SELECT = "sem_select(f:S, S) if true.\n"


@pytest.fixture
def load(tmp_path):
    def load(text):
        path = tmp_path / "g.ale"
        path.write_text(text, encoding="utf-8")
        return redraft.load(path)

    return load


# A grammar, the line of its fault, and a part of the message.
GRAMMARS = [
    (
        "bot sub [a, b].\na sub [c, d].\nb sub [c, d].",
        3,
        "a and b have no least upper bound: .* c and d",
    ),
    ("bot sub [a].\na sub [b].\nb sub [c].\nc sub [a].", 4, "cycle: a sub b sub c sub a"),
    ("bot sub [].\na sub [a].", 2, "cycle: a sub a"),
    ("a sub [bot].", 1, "cannot be a subtype of a"),
    ("a intro [f:c].\n\nb intro [f:c].", 3, "f is introduced more than once, at the types a and b"),
    ("a intro [f:c, f:d].", 1, "f is introduced twice at the type a"),
    ("a sub [b] intro [f:x].\nb intro [f:y].", 2, "type b, the feature f .* x and y"),
    ("a intro [f:b].\nb intro [g:a].", 1, "cycle.*a intro f:b intro g:a"),
    ("p sub [m] intro [father:m].", 1, "cycle.*m intro father:m"),
    ("bot intro [f:a].", 1, "bot cannot have features"),
    ("a sub [b].\next([a]).", 2, "a has subtypes"),
    ("a sub b.", 1, "expected a list, but found b"),
    ("a sub [X].", 1, "expected the name of a type"),
    ("a intro [f].", 1, "expected feature:type"),
    (SMALL + "bot cons a.", 2, "bot cannot have constraints"),
    (SMALL + "lisp cons a.", 2, 'unknown type "lisp"; did you mean "list"'),
    (SMALL + "w ---> t,\n  f:lisp.", "3:5", 'unknown type "lisp"; did you mean "list"'),
    (SMALL + "w --->\n tll:a.", "3:2", 'unknown feature "tll"; did you mean "tl"'),
    (
        SMALL + "name(X) macro f:X.\nw ---> @name.",
        3,
        'unknown macro "name/0"; did you mean "name/1"',
    ),
    (SMALL + "name(X) macro f:X.\nw ---> name(a).", 3, "needs an @"),
    (SMALL + "m macro f: @m.\nw ---> @m.", 3, "m/0 expands without end"),
    (SMALL + "w ---> f == f.", 2, "expected a path"),
    (SMALL + "w ---> g(a).", 2, "expected a description, but found g\\(a\\)"),
    (SMALL + "W ---> a.", 2, "expected a word"),
    (SMALL + "w ---> (a.\nx ---> a.", 2, "syntax error"),
    (SMALL + "w ---> a.r rule a ===> cat> a.", 2, "syntax error"),
    (SMALL + "w ---> a", 2, "syntax error"),
    (SMALL + "a ===> cat> a.", 2, "Name rule Mother ===> Daughters"),
    (SMALL + "r rule a ===> a.", 2, "expected cat>, cats>"),
    (SMALL + "r rule a ===> goal> true.", 2, "rule r has no cat>"),
    (SMALL + "r rule a ===> sem_head> a, sem_head> a.", 2, "more than one sem_head>"),
    (SMALL + "r rule a ===> sem_goal> true, cat> a, sem_head> a.", 2, "not next to a sem_head>"),
    (SMALL + "r lex_rule a **> a.", 2, "In \\*\\*> Out morphs"),
    (SMALL + "r lex_rule a **> a morphs x.", 2, "expected a morph"),
    (SMALL + "r lex_rule a **> a morphs _ becomes _.\nw ---> a.", 2, "lists of letters"),
    (SMALL + "r lex_rule a **> a morphs X becomes X when p.\nw ---> a.", 2, "p/0 is not defined"),
    (SMALL + "p(X) if X.", 2, "expected a goal"),
    (SMALL + "p(X) if when(X, true).", 2, "expected a condition"),
    (SMALL + ":- chain_length(many).", 2, "expected a whole number"),
    (SMALL + ":- [nowhere].", 2, "cannot find the file nowhere"),
    (SMALL + ":- throw(up).", 2, "threw up"),
    (SMALL + "42.", 2, "neither a declaration nor"),
]


@pytest.mark.parametrize(("text", "line", "message"), GRAMMARS, ids=[row[2] for row in GRAMMARS])
def test_bad_grammar(load, text, line, message):
    with pytest.raises(redraft.GrammarError, match=rf"g\.ale:{line}:.*{message}"):
        load(text)


WARNINGS = [
    ("x ---> a, t.", 'nothing satisfies the lexical entry for "x"'),
    ("empty a, t.", "nothing satisfies this empty category"),
    ("r rule (a, t) ===> cat> a.", "nothing satisfies the rule r"),
    ("r rule t ===> cat> a, goal> p(a).", "no definite clause defines p/1"),
    ("r rule t ===> cat> a, cats> _.", "cats> was reached with no list of known length"),
    (":- use_module(library(tcltk)).", "was skipped"),
    (":- show_off.", "was skipped"),
]


@pytest.mark.parametrize(("text", "message"), WARNINGS)
def test_a_fault_that_ale_passes_over_is_a_warning(load, text, message, caplog):
    assert load(f"{SMALL}{text}\nw ---> a.").parse("w") == ["a"]
    (warning,) = caplog.messages
    assert "g.ale:2:" in warning
    assert message in warning


LOOPS = [
    ("parse", "r rule f:X ===> cat> (X, t).", "rule r makes new categories for the same words"),
    ("parse", "r rule [X] ===> cat> (X, list). empty [].", "rule r makes new .* from empty ones"),
    ("parse", "r rule a ===> cat> t, goal> p. p if p.", "limit in the rule r"),
    ("generate", "r rule f:(X, list) ===> cat> f:X.", "rule r reached the limit of 2,000 nested"),
]


@pytest.mark.parametrize(("direction", "text", "message"), LOOPS)
def test_a_loop_ends_in_an_error_that_names_the_rule(load, direction, text, message):
    grammar = load(f"{SMALL}{text}\n{SELECT} w ---> f:a.")
    with pytest.raises(redraft.LimitError, match=rf"g\.ale:2:.*{message}"):
        grammar.parse("w") if direction == "parse" else grammar.generate("f:[]")
    assert grammar.generate("f:a").text == "w"


def test_an_endless_constraint_is_named(load):
    with pytest.raises(redraft.LimitError, match=r"g\.ale:2:.*the constraint on t"):
        load(f"{SMALL}t cons f:t.\nw ---> t.")


def test_endless_lexical_entries_are_named(load):
    with pytest.raises(redraft.LimitError, match='the lexical entry for "w"'):
        load(f"{SMALL}any +++> [] ; [_|any].\nw ---> any.")


def test_a_huge_input_is_refused(load):
    with pytest.raises(redraft.LimitError, match="limit of 100,000 characters"):
        load(f"{SMALL}{SELECT}").generate("(" * 500_000)


def test_a_word_in_a_legacy_encoding_is_not_guessed_at(tmp_path):
    path = tmp_path / "old.ale"
    path.write_text("bot sub [a].\nüber ---> a.\n", encoding="latin-1")
    with pytest.raises(redraft.GrammarError, match=r"old\.ale:2: this line is not UTF-8"):
        redraft.load(path)


def test_an_empty_grammar(load):
    with pytest.raises(redraft.GrammarError, match="has no types, lexical entries or rules"):
        load("% to do")


def test_an_error_in_a_hook_has_its_place(load):
    grammar = load(f"{SMALL}r rule t ===> cat> a, goal> prolog(_ is x + 1).\nw ---> a.")
    with pytest.raises(redraft.GrammarError, match=r"g\.ale:2:.*x/0"):
        grammar.parse("w")


def test_a_grammar_without_semantics_only_parses(load):
    with pytest.raises(redraft.GrammarError, match="cannot generate"):
        load(f"{SMALL}w ---> a.").generate("a")


INPUTS = [
    ("", "the input is empty"),
    ("f:(a", "syntax error in the description"),
    ("f:a. f:a.", "more than one description"),
    ("f:a. g(", "more than one description"),
    ("% nothing", "the input is empty"),
    ("@m()", "expected a macro"),
    ("f:lisp", 'unknown type "lisp"; did you mean "list"'),
    ("g:a", 'unknown feature "g"'),
    ("a, t", "no feature structure satisfies"),
    ("f:(X, a), f:(X, t)", "no feature structure satisfies"),
    ("prolog(halt)", "expected a description"),
    ("f:same(a)", "cannot call the function same/1"),
    ("{|string(X)||x|}", "quasi quotation"),
    ('"text"', "unknown type"),
    ({"f": "a"}, "given as text"),
]


@pytest.mark.parametrize(("meaning", "message"), INPUTS)
def test_bad_input(load, meaning, message):
    grammar = load(f"{SMALL}{SELECT}same(X) +++> X. w ---> f:a.")
    with pytest.raises(redraft.InputError, match=message):
        grammar.generate(meaning)
    assert grammar.generate("f:a").text == "w"


def test_an_atom_in_the_input_stays_data(load):
    assert load(f"{SMALL}{SELECT}w ---> f: a_ _.").generate("f: a_ (halt, fail)").text == "w"


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"chain_length": -1}, "chain_length must be a whole number"),
        ({"index": "no"}, "index must be true or false"),
        ({"start": "sentense"}, 'start category: unknown type "sentense"; did you mean'),
        ({"start": "np, vp"}, "start category: no feature structure"),
    ],
)
def test_bad_setting(settings, message):
    with pytest.raises(redraft.GrammarError, match=message):
        redraft.load("ale-paper", **settings)
