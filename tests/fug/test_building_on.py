"""Grammars that build on another."""

import json
import pickle
from pathlib import Path

import pytest
from commands import run, script

import redraft
from redraft import GrammarError, InputError, Style

ENGLISH = ":- include(library(english)).\n"
SHOP = (
    ENGLISH
    + r"""
:- node(from, phrase).
:- key(from, up_to, required(phrase)).
:- style_option(terse, flag).
:- style_option(brackets, [square, round]).
:- add_last(category, [
    range: [cat:under(from), from:role:oblique, up_to:role:oblique, use(range)]
]).
range := alt(range, [stylistic], [
    between: [control(?(@style:terse) \== true), pattern:["between", from, "and", up_to]],
    dash:    [dash:[lex:"-", glue:both], pattern:[from, dash, up_to]]
]).
:- revise(max_chars, anywhere, range:dash).

:- key(noun, code, word).
:- replace(noun_phrase, [use(noun_phrase), alt([
    plain: code:none,
    round: [@style:brackets:under(round), last:[lex/ ^code, punctuation:[before:"(", after:")"]]],
    square: last:[lex/ ^code, punctuation:[before:"[", after:"]"]]
])]).

:- key(clause, time, phrase).
:- key(clause, hedged, flag).
:- replace(clause, [
    alt([[time:none], [time:given, extraposed:[cat:prepositional, prep:at, object/ ^time]]]),
    alt([[hedged:none], [hedged:given, first:apparently]]),
    use(clause)
]).

:- key(adjective, stressed, flag).
:- replace(graded, [use(graded), alt([[stressed:none], [stressed:given, first:truly]])]).
:- key(pronoun, alone, flag).
:- replace(expansion, [alt([[alone:none], [alone:given, relative:alone]]), use(expansion)]).

:- statement(menu, list(phrase)).
:- add_first(category, [menu: [cat:under(menu), pattern:["today:", each(menu)]]]).

:- word(learn, [past:learnt]).
:- word(herb, [article:an]).
:- word(kit, [mass:true]).
"""
)
RANGE = {"from": 10, "up_to": 15}
PUMP = {"noun": "pump", "det": "a", "code": "P1"}
LEARNT = {"verb": "learn", "subject": "Ann", "tense": "past"}


def saved(folder, text, name="grammar.fug"):
    (folder / name).write_text(text, "utf-8")
    return folder / name


@pytest.fixture(scope="module")
def shop_file(tmp_path_factory):
    return saved(tmp_path_factory.mktemp("shop"), SHOP)


@pytest.fixture(scope="module")
def shop(shop_file):
    return redraft.load(shop_file)


@pytest.mark.parametrize(
    ("meaning", "text"),
    [
        (RANGE, "between 10 and 15"),
        ({"from": {"pronoun": "he"}, "up_to": {"pronoun": "I"}}, "between him and me"),
        ({"text": RANGE, "style": {"max_chars": 9}}, "10-15"),
        ({"text": RANGE, "style": {"Terse": True}}, "10-15"),
        ({"text": RANGE, "style": {"custom": {"terse": True}}}, "10-15"),
        (PUMP, "a pump [P1]"),
        ({"text": PUMP, "style": {"brackets": "Round"}}, "a pump (P1)"),
        ({"time": "noon", "verb": "run", "subject": "Ann"}, "Ann runs at noon."),
        ({"verb": "run", "subject": "Ann", "hedged": True}, "Apparently Ann runs."),
        ({"verb": "run", "subject": "Ann", "hedged": False}, "Ann runs."),
        ({"noun": "dog", "relative": {"verb": "run", "time": "noon"}}, "dog that runs at noon"),
        (
            [{"verb": "buy", "subject": "Ann", "object": x, "time": x} for x in ("one", "two")],
            "Ann buys one at one. Ann buys two at two.",
        ),
        ({"menu": ["hot", {"noun": "soup"}]}, "Today: hot soup."),
        ({"adjective": "big", "stressed": True}, "truly big"),
        ({"verb": "know", "subject": {"pronoun": "I", "alone": True}}, "I alone know."),
        (LEARNT, "Ann learnt."),
        ({"text": LEARNT, "words": {"learn": {"past": "learned"}}}, "Ann learned."),
        ({"noun": "herb", "det": "a"}, "an herb"),
        ({"text": {"noun": "herb", "det": "a"}, "words": {"herb": {"article": "a"}}}, "a herb"),
        ({"noun": "kit", "det": "a"}, "kit"),
    ],
)
def test_texts(shop, meaning, text):
    assert shop.generate(meaning).text == text


def test_a_declared_key_tells_entities_apart(shop):
    entities = {"p": PUMP, "q": PUMP | {"code": "P2"}}
    refs = [{"ref": "p"}, {"ref": "q"}]
    text = [{"verb": "feed", "subject": one, "object": two} for one, two in (refs, refs[::-1])]
    assert shop.generate({"entities": entities, "text": text}).text == (
        "A pump [P1] feeds a pump [P2]. The pump [P2] feeds the pump [P1]."
    )


@pytest.mark.parametrize(
    ("meaning", "message"),
    [
        ({"from": 1}, "up_to: this key needs a value"),
        ({"from": 1, "upto": 2}, 'did you mean "up_to"'),
        ({"menus": []}, 'did you mean "menu"'),
        ({"noun": "x", "code": 3}, "code: expected a string, not 3"),
        ({"name": "x", "code": "y"}, 'unknown key "code"'),
        ({"noun": "x", "relative": RANGE}, 'expected a clause, not an object with "from"'),
        ({"text": "x", "style": {"ters": True}}, 'unknown option "ters"; did you mean "terse"'),
        ({"text": "x", "style": {"max_word": 1}}, 'did you mean "max_words"'),
        ({"text": "x", "style": {"terse": 1}}, "style.terse: expected true or false"),
        ({"text": "x", "style": {"brackets": "rond"}}, 'did you mean "round"'),
    ],
)
def test_bad_inputs(shop, meaning, message):
    with pytest.raises(InputError, match=message):
        shop.generate(meaning)


def test_the_call_overrides_the_documents_option(shop):
    document = {"text": RANGE, "style": {"terse": True}}
    assert shop.generate(document, Style(custom={"terse": False})).text == "between 10 and 15"
    assert shop.generate(RANGE, Style(custom={"terse": True})).text == "10-15"
    assert list(shop.paraphrases(RANGE)) == ["between 10 and 15", "10-15"]


def test_the_base_grammar_is_unaffected(shop):
    english = redraft.load("english")
    with pytest.raises(InputError):
        shop.generate({"from": 1})
    assert english.generate(LEARNT).text == "Ann learned."
    with pytest.raises(InputError, match='unknown key "code"'):
        english.generate(PUMP)
    with pytest.raises(InputError, match='"terse"; the grammar does not declare it'):
        english.generate(LEARNT, Style(custom={"terse": True}))


def test_the_tools(shop_file, tmp_path):
    meaning = json.dumps(RANGE)
    assert run("check", shop_file) == (0, "", "")
    story = run("explain", "-g", shop_file, "-i", meaning, "--max-chars", 9)[1]
    assert "range:between at body, changed to dash" in story
    assert "10-15" in run("explain", "-g", shop_file, "-i", meaning, "--style", "terse=true")[1]
    case = json.dumps({"id": "range", "input": RANGE, "expect": ["between 10 and 15"]})
    report = run("test", saved(tmp_path, case, "cases.jsonl"), "-g", shop_file, "--coverage")[1]
    assert "alternative range:dash" in report and "alternative range:between" not in report


def test_other_processes(shop, shop_file, tmp_path):
    job = tmp_path / "job"
    job.write_bytes(pickle.dumps((shop, RANGE, Style(custom={"terse": True}))))
    code = "import pickle, sys; g, *a = pickle.load(open(sys.argv[1], 'rb')); print(g.generate(*a))"
    assert script(code, job) == ["10-15"]
    batch = saved(tmp_path, f"{json.dumps(RANGE)}\n" * 3, "batch.jsonl")
    done = run("generate", batch, "-g", shop_file, "--jobs", 2, "--style", "terse=true")
    assert done == (0, "10-15\n" * 3, "")


def test_building_on_a_grammar_that_builds_on_one(shop_file, tmp_path):
    text = f""":- include('{shop_file}').
        :- add_first(range, [to: pattern:[from, "to", up_to]]).
        :- replace(voice, use(active)).
        :- word(learn, [past:larnt])."""
    grammar = redraft.load(saved(tmp_path, text))
    assert grammar.generate(LEARNT | {"object": RANGE}).text == "Ann larnt 10 to 15."
    assert run("check", tmp_path) == (0, "", "")


def test_an_edit_to_the_included_file_is_seen(tmp_path):
    main = saved(tmp_path, ':- include(base).\n:- add_last(word, [[x:given, pattern:["b"]]]).')
    for word in ("a", "c"):
        saved(tmp_path, f"grammar := use(word). word := alt([[x:none, lex:{word}]]).", "base.fug")
        grammar = redraft.load(main)
        assert [grammar.generate(m).text for m in ({}, {"x": 1})] == [f"{word.upper()}.", "B."]


def test_building_on_japanese(tmp_path):
    text = """:- include(library(japanese)).
        :- add_last(lexicon, [[entry:book, use(noun), latin:hon, japanese:"本"]])."""
    example = Path(__file__).parents[2] / "grammars/japanese/examples/borrowed-document.json"
    meaning = example.read_text("utf-8")
    before = redraft.load("japanese").generate(json.loads(meaning)).text
    book = json.loads(meaning.replace('"concept": "document"', '"concept": "book"'))
    after = redraft.load(saved(tmp_path, text)).generate(book).text
    assert before != after == before.replace("syorui", "hon").replace("Syorui", "Hon")


@pytest.mark.parametrize(
    ("line", "message"),
    [
        (":- include(library(englsh)).", 'did you mean "english"'),
        (":- include(library('tag-german')).", "is not a .fug grammar"),
        (":- add_last(categry, [x:[]]).", 'unknown disjunction "categry"; did you mean "category"'),
        (":- add_last(clause, [x:[]]).", "is not a disjunction"),
        (":- add_first(category, [np:[]]).", 'already has an alternative named "np"'),
        (":- replace(claus, []).", 'unknown definition "claus"; did you mean "clause"'),
        ("clause := [].", "defined twice"),
        (":- key(clause, reason, phrase).", 'no rule uses the key "reason"'),
        (":- key(clause, subject, phrase).", "already in use"),
        (":- node(subject, phrase).", "already in use"),
        (":- key(claus, first, phrase).", 'did you mean "clause"'),
        (":- key(ref, first, phrase).", "cannot be added to a ref"),
        (":- key(noun, first, frase).", 'did you mean "phrase"'),
        (":- word(learn, [pats:learnt]).", 'did you mean "past"'),
        (":- word(kit, [mass:3]).", "expected true or false"),
        (":- style_option(max_words, number).", "already a style option"),
        (":- style_option(terse, flg).", "expected flag"),
    ],
)
def test_mistakes_are_shown_where_they_stand(line, message, tmp_path):
    with pytest.raises(GrammarError, match=message) as raised:
        redraft.load(saved(tmp_path, ENGLISH + line))
    assert "grammar.fug:2:" in str(raised.value) and str(raised.value).endswith("^")


def test_keys_need_a_grammar_that_checks_its_input(tmp_path):
    with pytest.raises(GrammarError, match="takes no declared keys"):
        redraft.load(saved(tmp_path, "grammar := [lex:a].\n:- word(a, [past:b])."))


def test_a_grammars_predicates_may_have_the_engines_names(tmp_path):
    module = """:- module(own_names, [type/2, rule/3, option/2, feature/2, inflection/3, goals/1]).
        type(cat, animal).
        rule(Meaning, _, Meaning).
        feature(Next, Word) :- atom_concat(Next, s, Word).
        inflection(_, _, before(feature)).
        option(a, b).
        goals(_)."""
    saved(tmp_path, module, "own.pl")
    text = """:- use_module(own).
        :- prepare(rule).
        :- inflect(echo, [], inflection).
        :- type(animal, [cat]).
        grammar := [control(type(?pet, animal)), test(option(a, b)), control(\\+ type(animal, _)),
                    first:[cat:echo, lex:x], pattern:[first, pet]]."""
    assert redraft.load(saved(tmp_path, text)).generate({"pet": "cat"}).text == "Cats cat."
    assert run("check", tmp_path) == (0, "", "")
