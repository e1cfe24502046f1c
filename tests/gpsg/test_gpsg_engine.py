"""The GPSG formalism and the control of pattern-action rules, on grammars of a few lines."""

import logging
import re

import pytest

import redraft
from redraft.errors import GrammarError, NoTextError

BASE = """
categories([s, np, vp, v, x]).
feature([plu, top], boolean).
feature(case, [nom, acc]).
feature(vform, [fin, psp]).
feature(slot, integer).
storage(memo, [a, b]).
lex(x, _).
lex(np, _).
input_root(m).
input(m, [?f:text, ?g:text]).
input(arg, [word:text, ?n:integer]).
m ::= *arg.
"""


@pytest.fixture
def toy(tmp_path):
    def load(text):
        path = tmp_path / "toy.gpsg"
        path.write_text(BASE + text, encoding="utf-8")
        return redraft.load(path)

    return load


def texts(grammar, meaning="m"):
    return list(grammar.paraphrases(meaning))


def refusal(grammar, meaning="m"):
    with pytest.raises(NoTextError) as caught:
        grammar.generate(meaning)
    return str(caught.value)


THREE = """
r :: s ---> x(slot:1), x(slot:2), x(slot:3).
p :: m ==> call_id(r), call_lex(a, x(slot:1)), call_lex(b, x(slot:2)), call_lex(c, x(slot:3)).
"""


@pytest.mark.parametrize(
    ("statements", "orders"),
    [
        ("", ["a b c", "a c b", "b a c", "b c a", "c a b", "c b a"]),
        ("x(slot:3) < x.", ["c a b", "c b a"]),
        ("x(slot:3) < x(slot:2). x(slot:2) < x(slot:1).", ["c b a"]),
        ("x(slot:3) < x. prefer(x(slot:2) < x).", ["c b a"]),
        ("prefer(x(slot:2) < x). prefer(x(\\+ slot:1) < x).", ["b c a"]),
    ],
)
def test_lp_statements_allow_exactly_these_orders(toy, statements, orders):
    assert texts(toy(THREE + statements)) == orders


def test_contradictory_lp_statements(toy):
    grammar = toy(THREE + "x(slot:1) < x(slot:2). x(slot:2) < x(slot:3). x(slot:3) < x(slot:1).")
    assert "the LP statements allow no order" in refusal(grammar)


CLAUSE = """
head_features([plu]).
clause :: s ---> np(case:nom), h(vp).
verb :: vp ---> h(v).
np < vp.
lex(v, sleep).
form(sleep, v(-plu), "sleeps").
build :: m ==> call_id(clause), call_id(verb), call_lex(sleep, v).
one :: m(f:one) ==> call_lex(she, np(-plu)).
two :: m(f:two) ==> call_lex(they, np(+plu)).
"""
AGREEMENT = "agreement(np(case:nom), vp, plu).\n"


def test_agreement_reaches_the_verb_through_the_head(toy):
    grammar = toy(CLAUSE + AGREEMENT)
    assert texts(grammar, {"f": "one"}) == ["she sleeps"]
    assert texts(grammar, {"f": "two"}) == ["they sleep"]
    assert texts(toy(CLAUSE), {"f": "one"}) == ["she sleep"]


def test_a_head_feature_that_a_rule_states_twice_is_not_shared(toy):
    exempt = CLAUSE.replace("vp ---> h(v)", "vp(+plu) ---> h(v(-plu))")
    assert texts(toy(exempt + AGREEMENT), {"f": "two"}) == ["they sleeps"]
    clash = CLAUSE.replace("vp ---> h(v)", "vp ---> h(v(-plu))")
    assert "agreement principle finds plu" in refusal(toy(clash + AGREEMENT), {"f": "two"})


def test_fcrs_see_values_that_come_from_above(toy):
    rules = CLAUSE + AGREEMENT
    implied = "fcr(v(+top) => any(vform:psp)). fcr(v(+plu) => any(+top)).\n"
    form = 'form(sleep, v(vform:psp), "slept").'
    assert texts(toy(rules + implied + form), {"f": "two"}) == ["they slept"]
    barred = toy(rules + "fcr(v => \\+ any(+plu)).")
    assert texts(barred, {"f": "one"}) == ["she sleeps"]
    assert "breaks the FCR" in refusal(barred, {"f": "two"})


def test_a_default_yields_to_a_value(toy):
    default = "default(v => any(-plu))."
    assert texts(toy(CLAUSE + default), {"f": "two"}) == ["they sleeps"]
    assert texts(toy(CLAUSE + AGREEMENT + default), {"f": "two"}) == ["they sleep"]


GAPS = """
start(s).
front :: s ---> X = np(+top), s/X.
both :: s ---> np(slot:1, case:acc), x, np(slot:2).
local_features(slot).
np(+top) < s. np(slot:1) < x. x < np(slot:2).
form(he, np(case:acc), "him").
build :: m ==> call_id(front), call_id(both), call_lex(and, x).
moved :: arg(word:W, n:1) ==> call_moved(np(+top, slot:1)), call_lex(W, np).
plain :: arg(word:W, n:2) ==> call_lex(W, np(slot:2)).
gap :: arg(word:gap, n:3) ==> call_gap(np(slot:2)).
clash :: arg(word:gap, n:4) ==> call_gap(np(slot:2, case:nom)).
filler :: arg(word:W, n:5) ==> call_lex(W, np(slot:1)), call_lex(W, np(+top)).
"""


def test_two_gaps_share_one_filler(toy):
    grammar = toy(GAPS)
    assert texts(grammar, "m(arg(he, n:1), arg(he, n:2))") == ["him and he"]
    assert texts(grammar, "m(arg(he, n:1), arg(gap, n:3))") == ["him and"]
    assert "slash to be both" in refusal(grammar, "m(arg(he, n:1), arg(gap, n:4))")


def test_a_filler_needs_a_gap(toy):
    grammar = toy(GAPS.replace("call_lex(W, np(slot:1)), ", "call_lex(W, np(-top, slot:1)), "))
    assert "no daughter whose slash is" in refusal(grammar, "m(arg(a, n:2), arg(b, n:5))")


def test_two_gaps_with_two_fillers_in_one_phrase(toy):
    grammar = toy("""
        feature(inner, category). foot_features(inner). local_features(slot).
        first :: s(vform:fin) ---> X = np(+top), s(vform:psp)/X.
        second :: s(vform:psp) ---> X = np(-top), vp(inner:X).
        verb :: vp ---> x, np(slot:1, case:nom), np(slot:2, case:acc).
        np < [s, vp].
        form(he, np(case:acc), "him").
        build :: m ==> call_id(first), call_id(second), call_id(verb), call_lex(sees, x).
        outer :: arg(word:W, n:1) ==> call_moved(np(+top, slot:2)), call_lex(W, np).
        inner :: arg(word:W, n:2) ==> call_moved(np(-top, slot:1), inner), call_lex(W, np).
    """)
    assert texts(grammar, "m(arg(he, n:1), arg(he, n:2))") == ["him he sees"]


PAIR = """
start(s).
pair :: s ---> ?x(slot:1), ?x(slot:2), x(slot:3).
x(slot:1) < x. x < x(slot:3).
open :: m ==> call_id(pair), call_lex(end, x(slot:3)).
"""


def test_the_largest_number_of_rules_applies(toy):
    greedy = "greedy :: m ==> call_lex(a, x(slot:1)), call_lex(b, x(slot:2)).\n"
    left = "left :: m ==> call_lex(c, x(slot:1)).\n"
    right = "right :: m ==> call_lex(d, x(slot:2)).\n"
    assert texts(toy(PAIR + greedy + left + right)) == ["c d end"]
    assert texts(toy(PAIR + greedy + left)) == ["a b end", "c end"]
    assert texts(toy(PAIR + greedy + left + "precedence([left, greedy]).")) == ["c end", "a b end"]


def test_backtracks_are_counted(toy):
    grammar = toy(
        PAIR
        + """
        lex(v(-plu), w = "one"). lex(v(+plu), w = "many").
        choose :: x(slot:1) ---> h(v).
        head_features(plu).
        word :: m ==> call_id(choose, x(+plu)), call_lex(w, v).
        """
    )
    assert texts(grammar) == ["many end"]
    assert grammar._request("effort", "m") == {"steps": 5, "backtracks": 1}


def test_many_rules_on_one_local_tree(toy):
    points = ", ".join(f"x(slot:{n})" for n in range(30))
    rules = "".join(f"w{n} :: m ==> call_lex({n}, x(slot:{n})).\n" for n in range(60))
    grammar = toy(f"start(s). row :: s ---> {points}.\n{rules} open :: m ==> call_id(row).")
    assert grammar.generate("m").text == " ".join(map(str, range(30)))


def test_the_mother_and_daughter_test_orders_a_conflict_set(toy, caplog):
    with caplog.at_level(logging.DEBUG, "redraft.trace"):
        grammar = toy("""
            start(s(vform:fin)).
            perfect :: s ---> x, s(vform:psp).
            plain :: s ---> np.
            x < s.
            verb :: m ==> call_id(plain), call_lex(slept, np).
            auxiliary :: m(f:perfect) ==> call_id(perfect), call_lex(has, x).
            never :: arg(n:1) ==> [].
            together :: arg(n:2) ==> [].
        """)
    sets = [line for line in caplog.messages if "conflict set" in line]
    assert sets == ["conflict set of m ::= *arg: auxiliary < verb"]
    assert texts(grammar, {"f": "perfect"}) == ["has slept"]
    assert texts(grammar, {}) == ["slept"]


def test_the_mother_and_daughter_test_knows_the_head_features(toy):
    grammar = toy("""
        head_features(vform).
        outer :: s ---> x(slot:1), h(s(vform:fin)).
        inner :: s ---> x(slot:2), s(vform:psp).
        plain :: s ---> np.
        x < s.
        c :: m ==> call_id(plain), call_lex(c, np).
        b :: m ==> call_id(inner), call_lex(b, x).
        a :: m ==> call_id(outer), call_lex(a, x).
    """)
    assert texts(grammar) == ["a b c"]


def test_gathering_comes_before_the_rules_that_need_it(toy):
    grammar = toy("""
        form(it, np(+plu), "they").
        build :: m ==> call_lex(it, np).
        use :: m ==> remove_store(memo, a), set_gpsg_features(+plu).
        note :: m ==> put_store(memo, a).
    """)
    assert texts(grammar) == ["they"]


STORAGE = """
input(group, []).
group ::= *arg.
m ::= group, arg.
row :: s ---> *x.
open :: m ==> call_id(row), put_store(memo, a).
inner :: group ==> put_store(memo, b).
read :: arg(word:read) ==> test_store(memo, V), call_lex(V, x).
take :: arg(word:take) ==> remove_store(memo, V), call_lex(V, x).
empty :: arg(word:read) ==> test_store(memo, none), call_lex(nothing, x).
"""


def test_storage(toy):
    assert texts(toy(STORAGE), "m(arg(read), arg(take), arg(read))") == ["a a nothing"]
    nested = "m(group(arg(read)), arg(read))"
    assert texts(toy(STORAGE), nested) == ["b b"]
    assert texts(toy(STORAGE + "scoped(memo)."), nested) == ["b a"]


ARGUMENTS = """
start(s).
clause :: s ---> np(case:nom), np(case:acc).
np(case:nom) < np(case:acc).
open :: m ==> call_id(clause).
word :: arg(word:W) ==> call_lex(W, np).
"""


def test_paraphrases_do_not_swap_arguments(toy):
    assert texts(toy(ARGUMENTS), {"arg": ["dog", "man"]}) == ["dog man"]


def test_another_point_is_tried_after_a_dead_end(toy):
    grammar = toy(ARGUMENTS + "fcr(np(word:him) => any(case:acc)).")
    assert texts(grammar, {"arg": ["him", "man"]}) == ["man him"]


@pytest.mark.parametrize(
    ("meaning", "message"),
    [
        ({"arg": ["a"]}, 'nothing fills the attachment point np(case:acc) of ID rule "clause"'),
        ({"arg": ["a", "b", "c"]}, "arg[2]: no rule verbalises this part"),
        ({"arg": ["a", "b"], "g": "z"}, 'the input: no rule verbalises g "z"'),
        ({"arg": ["a", {"word": "b", "n": 4}]}, 'arg[1]: no rule verbalises n "4"'),
    ],
)
def test_completeness_and_coherence(toy, meaning, message):
    grammar = toy(ARGUMENTS)
    assert message in refusal(grammar, meaning)
    assert grammar.generate({"arg": ["a", "b"]}).text == "a b"


@pytest.mark.parametrize(
    ("rules", "message"),
    [
        ("", "no rule verbalises this m"),
        ("r :: m ==> [].", "nothing fills the attachment point any at the root"),
        ("r :: m ==> call_lex(a, x), set_gpsg_features(+plu).", "and no rule builds it"),
        ("loop :: s ---> s. r :: m ==> call_id(loop).", "nothing fills the attachment point s"),
        ("r :: m ==> call_lex(a, v).", 'the lexicon has no v "a"'),
        ("r :: m ==> call_gap(np).", "no rule verbalises"),
    ],
)
def test_generation_ends_with_a_reason(toy, rules, message):
    assert message in refusal(toy(rules))


def test_a_value_from_the_input_has_to_suit_the_grammar(toy):
    grammar = toy('form(a, x(case:acc), "b"). r :: m(f:C) ==> call_lex(a, x(case:C)).')
    assert texts(grammar, {"f": "acc"}) == ["b"]
    assert "case cannot be dat; it is nom or acc" in refusal(grammar, {"f": "dat"})


@pytest.mark.parametrize(
    ("declaration", "message"),
    [
        ("r :: s ---> npp.", 'unknown category "npp"; did you mean "np"?'),
        ("r :: s ---> np(cas:nom).", 'unknown feature "cas"; did you mean "case"?'),
        ("r :: s ---> np(case:dat).", "case cannot be dat; it is nom or acc"),
        ("r :: s ---> np(+plu, -plu).", "contradicts the rest of the category"),
        ("s ---> np.", "a rule starts with its name"),
        ("r :: s ---> np(.", "Syntax error"),
        (":- halt.", 'unknown declaration ":-"'),
        ("[](np).", "expected the name of a declaration"),
        ("lex(np).", "lex takes 2"),
        ("lex(np, [Anna]).", "the variable Anna stands only once"),
        ("feature(plu, boolean).", 'the feature "plu" is stated twice'),
        ("fcr(np).", "expected category => category"),
        ("include('none.gpsg').", 'there is no file "none.gpsg"'),
        ("r :: s ---> @lost.", 'unknown abbreviation "lost"'),
        ("define(a, [@a]). r :: s ---> @a.", 'the abbreviation "a" uses itself'),
        ("m ::= args.", 'unknown input category "args"'),
        ("r :: m ==> call_id(lost).", 'unknown ID rule "lost"'),
        ("r :: m ==> shell(ls).", 'unknown action "shell"'),
        ("r :: m ==> put_store(memo, c).", "memo cannot be c"),
        ("r :: m ==> put_store(note, a).", 'unknown storage feature "note"'),
        ("r :: m ==> put_store(memo, a), test_store(memo, a).", "before the actions"),
        ("r :: m(h:1) ==> [].", 'unknown m feature "h"'),
        ("r :: arg(m) ==> [].", "no schema gives arg the daughter m"),
        ("r :: m(arg(arg)) ==> [].", "a pattern covers one local tree"),
        ("r :: m ==> []. r :: arg ==> [].", 'rule "r" is stated twice'),
        ("k(z:a) ::= []. input(k, z:[a, b]). r :: k(z:b) ==> [].", "matches nothing"),
        ("a :: m ==> []. b :: m ==> []. precedence([a, b, a]).", "cannot precede"),
    ],
)
def test_a_fault_in_a_grammar_has_its_place(toy, declaration, message):
    line = BASE.count("\n") + 1
    with pytest.raises(GrammarError, match=rf"toy\.gpsg:{line}:\d+: .*{re.escape(message)}"):
        toy(declaration)
