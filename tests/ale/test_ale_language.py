"""Each construct of ALE's notation, in a grammar of a few lines."""

import pytest

import redraft

SIGNATURE = """
bot sub [colour, pair, list, box].
colour sub [red, green, warm]. warm sub [red].
pair intro [l:bot, r:bot].
box intro [v:bot].
list sub [e_list, ne_list]. ne_list intro [hd:bot, tl:list].
"""
APPEND = "app([], L, L) if true. app([H|T], L, [H|R]) if app(T, L, R).\n"
PICK = "pick(red) if true. pick(green) if true.\n"
JOIN = "j rule v:X ===> cat> v:X, cat> v:X.\n"


def attached(goal, mother="v:X"):
    """A rule that makes `mother` from the word w, if `goal` holds."""
    return f" w ---> green. r rule ({mother}) ===> cat> green, goal> ({goal}).\n"


@pytest.fixture
def load(tmp_path):
    def load(text, **settings):
        path = tmp_path / "grammar.ale"
        path.write_text(SIGNATURE + text, encoding="utf-8")
        return redraft.load(path, **settings)

    return load


# The value of V in each parse of the words that is a box.
VALUES = {
    "type inference": ("w ---> v:l:red.", "w", ["(pair,l:red)"]),
    "undeclared supertype": ("top sub [leaf]. w ---> v:(top, leaf).", "w", ["leaf"]),
    "leaf from a restriction": ("t intro [f:unseen]. w ---> v:f:unseen.", "w", ["t"]),
    "numbers as names": ("n sub [1, 2] intro [3:n2]. 7 ---> v:(1, 3:n2).", "7", ["1"]),
    "keywords as names": (
        "empty sub [table] intro [semantics:colour]. empty ---> v:(table, semantics:red).",
        "empty",
        ["(table,semantics:red)"],
    ),
    "keywords after empty": ("t intro [mode:colour]. empty mode:red, t ; v:red.", "", ["red"]),
    "toplevel commands in Prolog": ("try :- rec [w]. w ---> v:red.", "w", ["red"]),
    "join with a restriction": (
        "a sub [c] intro [f:colour]. b sub [c]. c intro [f:warm]. x ---> v:a. y ---> v:b. "
        f"z ---> v:f:green. {JOIN}",
        "x y z",
        [],
    ),
    "disjunction": ("w ---> v:(red ; green), v:(warm ; green).", "w", ["red", "green"]),
    "list": ("w ---> v:[red, X | X].", "w", ["[red,(X0,list)|X0]"]),
    "path equation": (
        "w ---> v:[l]==[r,hd], v:l:red.",
        "w",
        ["(pair,l:(X0,red),r:(ne_list,hd:X0))"],
    ),
    "cycle": (f"x ---> v:(X, l:X). y ---> v:l:l:r:red. {JOIN}", "x y", ["(X0,pair,l:X0,r:red)"]),
    "atoms": (f"x ---> v: a_ f(A, A). y ---> v: a_ f(1, _). {JOIN}", "x y", ["(a_ f(1,1))"]),
    "atoms that clash": (f"x ---> v: a_ p. y ---> v: a_ q. {JOIN}", "x y", []),
    "atom pattern": (
        "t intro [f:(a_ g(_))]. w ---> v:f:(a_ h ; a_ g(1)).",
        "w",
        ["(t,f:(a_ g(1)))"],
    ),
    "inequation kept": ("w ---> v:(l:X, r: =\\= X).", "w", ["(pair,l:X0,r:(X1,(=\\= X0)))"]),
    "inequation broken": (f"x ---> v:(l:X, r: =\\= X). y ---> v:[l]==[r]. {JOIN}", "x y", []),
    "intensional copies differ": ("w ---> v:(red, =\\= red).", "w", ["red"]),
    "extensional copies do not": (
        f"ext([red]). x ---> v: =\\= red. y ---> v:(red ; green). {JOIN}",
        "x y",
        ["green"],
    ),
    "extensional with features": (
        "ext([pair, red]). x ---> v:[X, =\\= X]. "
        f"y ---> v:[(l:red, r:Y), (l:red, r:(Y ; green))]. {JOIN}",
        "x y",
        ["[(X0,pair,l:red),(X1,(=\\= X0),pair,l:red,r:green)]"],
    ),
    "macro copies its argument": (
        "two(X) macro l:X, r:X. w ---> v: @two(red) ; v: @two((_Y, red)).",
        "w",
        ["(pair,l:red,r:red)", "(pair,l:(X0,red),r:X0)"],
    ),
    "macro within itself": (
        "m(X) macro l:X. w ---> v: @m(@m(red)).",
        "w",
        ["(pair,l:(pair,l:red))"],
    ),
    "function": (
        "rev([], L) +++> L. rev([H|T], L) +++> rev(T, [H|L]). w ---> v:rev([red, green], []).",
        "w",
        ["[green,red]"],
    ),
    "relation as function": (
        f"{APPEND} fun app(-, +, +). w ---> v:app([red], [green, red]).",
        "w",
        ["[green]"],
    ),
    "constraint": ("pair cons l:X, r:X. w ---> v:l:red.", "w", ["(pair,l:(X0,red),r:X0)"]),
    "constraint on an implicit value": (
        "t intro [f:pair]. pair cons l:red. w ---> v:t.",
        "w",
        ["(t,f:l:red)"],
    ),
    "constraint with a goal": (
        f"{PICK} pair cons l:X goal pick(X). w ---> v:pair.",
        "w",
        ["(pair,l:red)", "(pair,l:green)"],
    ),
    "constraint on a join": (
        f"a sub [c]. b sub [c]. c intro [f:bot]. c cons f:red. x ---> v:a. y ---> v:b. {JOIN}",
        "x y",
        ["(c,f:red)"],
    ),
    "constraint applied once": (
        ":- dynamic seen/0. pair cons _ goal prolog((\\+ seen, assertz(seen))). "
        "w ---> l:red. r rule v:X ===> cat> (pair, l:X).",
        "w",
        ["red"],
    ),
    "clauses": (APPEND + attached("app(X, _, [red])"), "w", ["[]", "[red]"]),
    "cut": (PICK + "first(X) if pick(X), !." + attached("first(X)"), "w", ["red"]),
    "cut of a disjunctive head": ("p((red ; green)) if !." + attached("p(X)"), "w", ["red"]),
    "negation": (PICK + "hot(warm) if true." + attached("pick(X), \\+ hot(X)"), "w", ["green"]),
    "if-then-else": (PICK + attached("pick(pair) -> X = pair ; pick(X) -> true"), "w", ["red"]),
    "token identity": (
        attached("X = (l:A, r:(A ; B)), X = r:C, A =@ C"),
        "w",
        ["(pair,l:X0,r:X0)"],
    ),
    "prolog": (attached("prolog(N is 2 + 3)", "v: a_ N"), "w", ["(a_ 5)"]),
    "when": (
        APPEND + attached("when(L = (e_list ; ne_list), app(L, [red], X)), L = [green]"),
        "w",
        ["[green,red]"],
    ),
    "when, never met": (attached("when(X = red, fail), X = warm"), "w", ["warm"]),
    "when, met in a later rule": (
        "x ---> v:pair. pair cons (P, r:R) goal when(C^(P = l:(C, max(colour))), R = C). "
        f"y ---> v:l:(green ; warm). {JOIN}",
        "x y",
        ["(pair,l:(X0,green),r:X0)", "(pair,l:warm)"],
    ),
    "cats": (
        "x ---> [red, green]. a ---> red. b ---> green. r rule v:L ===> cat> (L, list), cats> L.",
        "x a b",
        ["[red,green]"],
    ),
    "cats first": (
        "a ---> red. short([red]) if true. short([red, red]) if true. "
        "r rule v:L ===> goal> short(L), cats> L.",
        "a a",
        ["[red,red]"],
    ),
    "empties on either side, and of empties": (
        "empty red. w ---> green. p rule (l:X, r:Y) ===> cat> (X, red), cat> (Y, red). "
        "r rule v:[A, B] ===> cat> (A, pair), cat> green, cat> (B, red).",
        "w",
        ["[(pair,l:red,r:red),red]"],
    ),
    "no words": ("empty v:red.", "", ["red"]),
    "a unary cycle": ("w ---> v:red. r rule v:X ===> cat> v:X.", "w", ["red"]),
    "a word with a space": ("'ad hoc' ---> v:red.", " ad  hoc ", ["red"]),
    "other scripts": ("bot sub [学生]. 学生 ---> v:学生.", "学生", ["学生"]),
    "computed declarations": (
        ":- op(700, xfx, means). (W ---> v:C) :- W means C. rot means red.",
        "rot",
        ["red"],
    ),
    "a library predicate redefined": (
        ":- use_module(library(lists)). last(_, mine)."
        + attached("prolog(last([a], N))", "v: a_ N"),
        "w",
        ["(a_ mine)"],
    ),
    "flags": (
        ":- ale_flag(subtypecover, _, off). :- discontiguous sub/2, intro/2. :- parse_and_gen. "
        ":- use_module(library(lists)). w ---> v:red.",
        "w",
        ["red"],
    ),
}


@pytest.mark.parametrize(("text", "sentence", "values"), VALUES.values(), ids=VALUES)
def test_values(load, text, sentence, values, caplog):
    assert load(text, start="box").parse(sentence) == [f"(box,v:{value})" for value in values]
    assert caplog.messages == []


SELECT = "sem_select(v:S, S) if true.\n"
WRAP = "wrap lex_rule v:X **> v:l:X morphs X becomes (re, X). do ---> v:red.\n"
PLURAL = """
plural lex_rule v:red **> v:green morphs
  goose becomes geese, (X, man) becomes (X, men), (X, F) becomes (X, F, es) when hiss(F),
  (X, [C, y]) becomes (X, [C], ies) when (\\+ member(C, [a, e, o])), X becomes (X, [s]).
hiss([s]). hiss([c, h]).
goose ---> v:red. woman ---> v:red. beach ---> v:red. fly ---> v:red. key ---> v:red.
"""
SIGNS = "sign sub [lex, phrase] intro [s:bot, needs:list]. sem_select(s:S, S) if true.\n"
WORDS = "a ---> lex, s:red, needs:[]. b ---> lex, s:green, needs:[].\n"
STACK = f"""{SIGNS} w ---> s:red, needs:[_, _, _, _, _].
r rule (s:S, needs:T) ===> sem_head> (s:S, needs:[_|T])."""

TEXTS = {
    "morphs": (SELECT + PLURAL, "v:green", ["geese", "women", "beaches", "flies", "keys"]),
    "lexical rules twice over": (SELECT + WRAP, "box", ["do", "redo", "reredo"]),
    "lexical rule depth": (SELECT + WRAP + ":- lex_rule_depth(1).", "box", ["do", "redo"]),
    "depth by flag": (SELECT + WRAP + ":- ale_flag(lexruledepth, _, 0).", "box", ["do"]),
    "semantics directive": ("semantics m. m(l:S, S) if true. w ---> l:red.", "l:warm.", ["w"]),
    "spread semantics": (
        "sem_select((l:A, r:B), [A, B]) if true. x ---> l:red, r:red. y ---> l:red, r:green.",
        "r:green % a comment",
        ["y"],
    ),
    "empty pivot": (SELECT + "empty v:red.", "v:red", [""]),
    "macro in the input": (SELECT + "m macro v:red. w ---> v:red.", "@m", ["w"]),
    "inequation in the input": (
        SELECT + "ext([red]). x ---> v:red. y ---> v:green.",
        "v: =\\= red",
        ["y"],
    ),
    "cats in a non-chain rule": (
        f"{SIGNS}{WORDS} r rule (phrase, s:[A, B]) ===> cats> [(lex, s:B), (lex, s:A)].",
        "s:[red, green]",
        ["b a"],
    ),
    "sem_goal runs before the daughters": (
        f"{SIGNS}{WORDS} h ---> lex, s:(pair, l:X), needs:[(lex, s:X)]. "
        "r rule (phrase, s:S) ===> cat> D, sem_goal> (N = [_]), sem_head> (lex, s:S, needs:N),"
        "  sem_goal> (N = [D]).",
        "phrase, s:l:green",
        ["b h"],
    ),
    "chain length": (STACK + " :- chain_length(5).", "s:red, needs:[]", ["w"]),
    "chain length as in the paper": (STACK + " max_chain_length(5).", "s:red, needs:[]", ["w"]),
    "a pivot with no chain to the root is not expanded": (
        f"{SIGNS}{WORDS} r rule (phrase, s:S) ===> cat> (phrase, s:S).",
        "lex, s:red",
        ["a"],
    ),
    "heavy sharing": (
        SELECT + "w ---> v:[" + ", ".join(f"(X{n + 1}, l:X{n}, r:X{n})" for n in range(50)) + "].",
        "box",
        ["w"],
    ),
}


@pytest.mark.parametrize(("text", "meaning", "texts"), TEXTS.values(), ids=TEXTS)
def test_texts(load, text, meaning, texts, caplog):
    assert list(load(text).paraphrases(meaning)) == texts
    assert caplog.messages == []


def test_the_default_chain_length_is_four(load):
    with pytest.raises(redraft.NoTextError, match="maximum chain length of 4"):
        load(STACK).generate("s:red, needs:[]")


def test_settings_override_the_grammar(load):
    text = SELECT + WRAP + ":- lex_rule_depth(1)."
    assert list(load(text, lex_rule_depth=3, start="v:l:l:_").paraphrases("box")) == [
        "reredo",
        "rereredo",
    ]


def test_a_grammar_is_read_again_when_an_included_file_changes(load, tmp_path):
    for colour in ("red", "green"):
        (tmp_path / "words.pl").write_text(f":- [grammar].\nw ---> {colour}.", encoding="utf-8")
        assert load(":- ensure_loaded(words).").parse("w") == [colour]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "latin-1"])
@pytest.mark.parametrize("newline", ["\r", "\r\n"])
def test_files_as_other_systems_save_them(tmp_path, encoding, newline):
    path = tmp_path / "old.ale"
    path.write_text("% Tübingen\nbot sub [a].\nw ---> a.\n", encoding=encoding, newline=newline)
    assert redraft.load(path).parse("w") == ["a"]


def test_matrix(load):
    grammar = load("ext([red]). w ---> l:(X, [a_ f(Y, Y)]), r:(l:X, r: =\\= red).")
    assert grammar._request("matrices", "w")[0].splitlines() == [
        "pair",
        "L [0] ne_list",
        "  HD a_ f(V1,V1)",
        "  TL e_list",
        "R pair",
        "  L [0]",
        "  R [1] bot",
        "[1] =\\= red",
    ]
