"""Tree adjoining grammars in our own notation."""

import logging
from itertools import permutations
from pathlib import Path

import pytest

import redraft
from redraft.cases import read_cases

GERMAN = Path(__file__).resolve().parents[2] / "grammars" / "tag-german"
WAYS = [
    pytest.param(
        {"realisation": realisation, "algorithm": algorithm}, id=f"{realisation}-{algorithm}"
    )
    for realisation in ("sharing", "references")
    for algorithm in ("sequential", "parallel")
]


@pytest.fixture
def load(tmp_path):
    def load(text, **settings):
        (tmp_path / "g.tag").write_text(text, encoding="utf-8")
        return redraft.load(tmp_path / "g.tag", **settings)

    return load


def said(grammar, meaning):
    try:
        return sorted(grammar.paraphrases(meaning))
    except redraft.NoTextError:
        return []


@pytest.mark.parametrize("settings", WAYS)
def test_the_german_cases(settings):
    grammar = redraft.load("tag-german", **settings)
    failures = {case.id: case.failures(grammar) for case in read_cases(GERMAN / "cases.jsonl")}
    assert {name: lines for name, lines in failures.items() if lines} == {}


WORDS = """
word(["sheep":[]], noun(X), [sheep(X)]).
word(["dog":[[agr, num] = sg]], noun(X), [dog(X)]).
word(["sleeps":[[agr, num] = sg], "sleep":[[agr, num] = pl]], verb(X), [sleep(X)]).
word("herds of", measure(X), [herds(X)]).
"""
UTAG = """
initial(verb(X), s([[1, idx] = X, [1, agr] = [2, agr]], [subst(np), anchor(v)])).
initial(noun(X), np([[0] = [1], [0, idx] = X], [anchor(n)])).
auxiliary(measure(X), np([[0, idx] = X, [2, idx] = X, [0, agr, num] = pl], [anchor(q), foot(np)])).
"""
FTAG = """
initial(verb(X), s([subst(np, [[top, idx] = X, [top, agr] = A]), anchor(v, [[top, agr] = A])])).
initial(noun(X), np([[bottom, idx] = X, [bottom] = F], [anchor(n, [[top] = F])])).
auxiliary(measure(X), np([[bottom, idx] = X, [bottom, agr, num] = pl],
                         [anchor(q), foot(np, [[top, idx] = X])])).
"""


@pytest.mark.parametrize("settings", WAYS)
@pytest.mark.parametrize("trees", [UTAG, FTAG], ids=["utag", "ftag"])
def test_adjunction_changes_a_value_that_comes_from_below(load, trees, settings):
    grammar = load(trees + WORDS, **settings)
    assert said(grammar, "sleep(x) dog(x)") == ["dog sleeps"]
    assert said(grammar, "sleep(x) dog(x) herds(x)") == ["herds of dog sleep"]


def test_a_utag_maps_to_the_ftag(load, caplog):
    listings = []
    for trees in (UTAG, FTAG):
        caplog.clear()
        with caplog.at_level(logging.DEBUG, logger="redraft.trace"):
            load(trees + WORDS).generate("sleep(x) sheep(x) herds(x)")
        listings.append(caplog.messages)
    assert listings[0] == listings[1]
    assert "  np []![agr:[num:pl] idx:x]" in listings[0]


@pytest.mark.parametrize("settings", WAYS)
def test_adjunction_lengthens_a_path(load, settings):
    grammar = load(
        """
        initial(count, s([[1] = [2]], [anchor(w), x([[0, n] = value], ["."])])).
        auxiliary(more, x([[0, n] = [2]], [anchor(m), foot(x)])).
        word(["none":[n = value], "one":[[n, n] = value], "two":[[n, n, n] = value]], count, [c]).
        word("m", more, [m]).
        """,
        **settings,
    )
    texts = [said(grammar, "c() " + "m() " * count) for count in range(4)]
    assert texts == [["none ."], ["one m ."], ["two m m ."], []]


@pytest.mark.parametrize(
    ("constraint", "allowed"),
    [
        ("", ["", "l", "r", "l r"]),
        ("na", [""]),
        ("oa", ["l", "r", "l r"]),
        ("sa([left])", ["", "l", "l r"]),
        ("sa([after])", ["", "r", "l r"]),
        ("oa([left])", ["l", "l r"]),
    ],
)
def test_adjunction_constraints(load, constraint, allowed):
    grammar = load(f"""
        initial(core, s([{constraint}], [anchor(w)])).
        auxiliary(left, s([anchor(w), foot(s)])).
        auxiliary(right, after, s([foot(s), anchor(w)])).
        word("c", core, [c]). word("l", left, [l]). word("r", right, [r]).
    """)
    inputs = ["", "l", "r", "l r"]
    assert [each for each in inputs if said(grammar, [f"{p}()" for p in f"c {each}".split()])] == (
        allowed
    )


@pytest.mark.parametrize("settings", WAYS)
def test_wrapping_adjunction_counts_four_things(load, settings):
    grammar = load(
        """
        initial(end, s([anchor(w)])).
        auxiliary(wrap, s([na], [anchor(w), s(["b", foot(s), "c"]), "d"])).
        word("", end, [end]). word("a", wrap, [more]).
        """,
        **settings,
    )
    assert said(grammar, "end() more() more() more()") == ["a a a b b b c c c d d d"]


def test_a_parameter_gives_a_coanchor(load):
    grammar = load("""
        initial(phrasal(Particle), s([anchor(v), word(Particle)])).
        word("give", phrasal((in;up)), [surrender]).
    """)
    assert said(grammar, "surrender()") == ["give in", "give up"]


def test_the_tree_is_the_derived_tree():
    tree = redraft.load("tag-german").generate("taste(e x) coffee(x) cold(x) def(x)").tree
    assert [(node.category, node.text) for node in tree.walk()][:6] == [
        ("s", "der kalte Kaffee schmeckt"),
        ("np", "der kalte Kaffee"),
        ("det", "der"),
        ("np", "kalte Kaffee"),
        ("n", "kalte Kaffee"),
        ("adj", "kalte"),
    ]


def test_a_style_picks_a_paraphrase():
    style = redraft.Style(checks=[lambda draft: ["vague"] if "oft" in draft.text else []])
    result = redraft.load("tag-german").generate("sleep(e x) maria(x) often(e)", style)
    assert result.text == "Maria schläft häufig"


def test_start_overrides_the_grammars_own():
    grammar = redraft.load("tag-german", start="[cat:np case:dat article:none]")
    assert said(grammar, "water(x) cold(x)") == ["kaltem Wasser"]
    assert said(redraft.load("tag-german"), "water(x) cold(x)") == []


def test_all_orders_of_modifiers_come_with_the_inputs_order_first():
    words = {"old": "alte", "big": "große", "small": "kleine", "black": "schwarze"}
    meaning = ["sleep(e x) dog(x) def(x)", *(f"{each}(x)" for each in words)]
    expected = [f"der {' '.join(order)} Hund schläft" for order in permutations(words.values())]
    assert list(redraft.load("tag-german").paraphrases(meaning)) == expected


def test_many_modifiers_stay_within_the_search_limit():
    grammar = redraft.load("tag-german")
    assert len(said(grammar, ["sleep(e x) dog(x) def(x) old(x)", *["big(x)"] * 40])) == 41
    phrases = [f"with(e y{n}) milk(y{n})" for n in range(24)]
    assert grammar.generate(["see(e x z) maria(x) peter(z)", *phrases]).text.count("mit") == 24
    with pytest.raises(redraft.NoTextError):
        grammar.generate(["see(e x z) maria(x) dog(z) def(z) indef(z)", *phrases])


def test_a_morphological_literal_for_nothing_is_reported(caplog):
    assert redraft.load("tag-german").generate("sleep(e x) maria(x) plural(y)").text
    assert "plural(y) has no effect" in caplog.text


@pytest.mark.parametrize(
    ("meaning", "error", "message"),
    [
        ("sleep(e x", redraft.InputError, r'input:1:10: expected "\)", but the text ends'),
        ("sleep(e f(x))", redraft.InputError, r'input:1:10: expected a value, not "\("'),
        ('sleep(e "x)', redraft.InputError, "string is not closed"),
        ("?P(e x)", redraft.InputError, "must be one constant"),
        ("semantics:[]", redraft.InputError, "no literals"),
        ("a semantics:[p()] b semantics:[q()]", redraft.InputError, "a second case"),
        ({"sleep": "x"}, redraft.InputError, "flat semantics"),
        (["sleep(e x)", 3], redraft.InputError, "flat semantics"),
        ("big(x) " * 2001, redraft.LimitError, "2,001 literals"),
        ("sleap(e x)", redraft.NoTextError, 'did you mean "sleep"'),
        ("sleep(x)", redraft.NoTextError, "arguments of sleep is 2"),
        ("sleep(e x) maria(y)", redraft.NoTextError, r"no place for maria\(y\), and needs"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_bad_input_is_explained(meaning, error, message):
    grammar = redraft.load("tag-german")
    with pytest.raises(error, match=message):
        grammar.generate(meaning)
    assert grammar.generate("sleep(e x) maria(x)").text == "Maria schläft"


@pytest.mark.parametrize(
    ("statement", "message"),
    [
        ("initial(f, s([anchor(v)])", r"g.tag:3:\d+: .*[Ss]yntax error"),
        (":- halt.", 'unknown statement ":-"'),
        ("inital(f, anchor(v)).", 'did you mean "initial"'),
        ("initial(g, s([[2, a] = b], [anchor(v)])).", "g.tag:3:15: this node has no child 2"),
        ("initial(g, s([[a] = b], [anchor(v)])).", "a path that starts with"),
        ("initial(g, s([[0, a] = f(b)], [anchor(v)])).", r"not f\(b\)"),
        ("initial(g, s([[0, a] = b, [0, a] = c], [anchor(v)])).", r"clash at \[a\]"),
        ("initial(g, s([[0, a] = [0, a, b]], [anchor(v)])).", "contain itself"),
        ("initial(g, s([subst(v)])).", "needs one anchor, and has 0"),
        ("initial(g, s([anchor(v), foot(s)])).", "is it auxiliary"),
        ("auxiliary(g, s([anchor(v)])).", "needs one foot node"),
        ("auxiliary(g, s([anchor(v), foot(np)])).", "its foot cannot be np"),
        ("initial(g, s([na, oa], [anchor(v)])).", "already has its constraint"),
        ("initial(g, s([anchor(v), subst(s, [oa])])).", "nothing can adjoin"),
        ("initial(g, s([sa([h])], [anchor(v)])).", 'unknown auxiliary tree "h"'),
        ("initial(g, s(X, Y)).", "expected a node"),
        ('word("w", ff, [p]).', 'unknown family "ff"'),
        ('word("w", f(X), [p(X)]).', "takes 0 parameters, not 1"),
        ('word("w"+verb, f, [p]).', 'unknown paradigm "verb"'),
        ('word("w", f, p).', "expected a list"),
        ('word("w", f).', r"expected word\(Spelling"),
        ("start(np).", 'initial tree "np"'),
        ('paradigm(p, ["":[]]). paradigm(p, ["s":[]]).', "already a paradigm p"),
    ],
)
def test_a_bad_grammar_is_explained(load, statement, message):
    with pytest.raises(redraft.GrammarError, match=message):
        load(f'initial(f, anchor(v)).\nword("w", f, [p]).\n{statement}\n')


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"realisation": "copying"}, "use sharing or references"),
        ({"algorithm": 3}, "use sequential or parallel"),
        ({"start": "ss"}, 'unknown start category "ss"'),
        ({"start": "[cse:nom]"}, 'did you mean "case"'),
    ],
)
def test_a_bad_setting_is_explained(settings, message):
    with pytest.raises(redraft.GrammarError, match=message):
        redraft.load("tag-german", **settings)
