"""The bundled GPSG grammars: their cases, and what follows from changing an input."""

import itertools
import json
import random
import re
import shutil
from functools import cache
from pathlib import Path

import pytest

import redraft
from redraft.cases import read_cases
from redraft.errors import InputError, NoTextError

GRAMMARS = Path(__file__).parents[2] / "grammars"
NAMES = ["gpsg-german", "gpsg-english", "gpsg-orders"]
CASES = {name: read_cases(GRAMMARS / name / "cases.jsonl") for name in NAMES}
load = cache(redraft.load)


def council(name):
    return json.loads((GRAMMARS / name / "examples/council.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize(
    ("name", "case"), [pytest.param(n, c, id=f"{n}-{c.id}") for n in NAMES for c in CASES[n]]
)
def test_case(name, case):
    grammar = load(name)
    assert case.failures(grammar) == []
    if not case.error:
        assert list(grammar.paraphrases(case.input)) == case.expect
        assert grammar._request("effort", case.input)["backtracks"] == 0


def test_figure_1():
    english = load("gpsg-english").generate(council("gpsg-english"))
    assert english.text == "These proposals have been adopted by the Council."
    german = load("gpsg-german").generate(council("gpsg-german"))
    assert german.text == "Diese Vorschläge hat der Rat verabschiedet."
    topic, finite = german.tree.children
    auxiliary, participial = finite.children
    assert [topic.text, auxiliary.text] == ["Diese Vorschläge", "hat"]
    assert [node.text for node in participial.children] == ["der Rat", "verabschiedet"]
    assert re.fullmatch(r"np\(.*case:acc.*\+plu.*\+top.*\)", topic.category)
    assert re.fullmatch(r"s\(vform:psp.*-plu.*\)/np\(.*case:acc.*\+top.*\)", participial.category)


# By voice and perfect: the sentence with the agent first, and with the affected term first.
# {A} and {O} are those terms, and {a} and {o} choose the verb that agrees with them.
CLAUSES = {
    "gpsg-german": {
        ("active", True): ("{A} {hat_a} {O} verabschiedet", "{O} {hat_a} {A} verabschiedet"),
        ("active", False): ("{A} {verb_a} {O}", "{O} {verb_a} {A}"),
        ("passive", True): (
            "{A} {ist_o} {O} verabschiedet worden",
            "{O} {ist_o} {A} verabschiedet worden",
        ),
        ("passive", False): ("{A} {wird_o} {O} verabschiedet", "{O} {wird_o} {A} verabschiedet"),
    },
    "gpsg-english": {
        ("active", True): ("{A} {has_a} adopted {O}", "{O} {A} {has_a} adopted"),
        ("active", False): ("{A} {adopts_a} {O}", "{O} {A} {adopts_a}"),
        ("passive", True): ("{A}, {O} {has_o} been adopted", "{O} {has_o} been adopted {A}"),
        ("passive", False): ("{A}, {O} {is_o} adopted", "{O} {is_o} adopted {A}"),
    },
}
# By voice: the agent and the affected term, each singular and plural.
TERMS = {
    "gpsg-german": {
        "active": (("der Rat", "die Räte"), ("diesen Vorschlag", "diese Vorschläge")),
        "passive": (("vom Rat", "von den Räten"), ("dieser Vorschlag", "diese Vorschläge")),
    },
    "gpsg-english": {
        "active": (("the Council", "the Councils"), ("this proposal", "these proposals")),
        "passive": (("by the Council", "by the Councils"), ("this proposal", "these proposals")),
    },
}
VERBS = {
    "hat": ("hat", "haben"),
    "ist": ("ist", "sind"),
    "wird": ("wird", "werden"),
    "verb": ("verabschiedet", "verabschieden"),
    "has": ("has", "have"),
    "is": ("is", "are"),
    "adopts": ("adopts", "adopt"),
}


@pytest.mark.parametrize("name", CLAUSES)
def test_every_change_of_theme_number_voice_and_perfect(name):
    changes = itertools.product(CLAUSES[name], (0, 1), (0, 1), (0, 1))
    for (voice, perfect), first, agents, affected in changes:
        meaning = council(name)
        clause = meaning["clausefin"]["clause"]
        clause["perf"], clause["v_pred"]["voice"] = perfect, voice
        for index, plural in enumerate((agents, affected)):
            clause["term"][index]["them"] = 1 if index == first else 3
            clause["term"][index]["det"]["num"] = ("sing", "plur")[plural]
        words = {"A": TERMS[name][voice][0][agents], "O": TERMS[name][voice][1][affected]}
        for verb, forms in VERBS.items():
            words |= {f"{verb}_a": forms[agents], f"{verb}_o": forms[affected]}
        text = CLAUSES[name][voice, perfect][first].format(**words)
        assert list(load(name).paraphrases(meaning)) == [f"{text[0].upper()}{text[1:]}."]


def objects(value):
    if isinstance(value, dict):
        yield value
        value = list(value.values())
    if isinstance(value, list):
        for item in value:
            yield from objects(item)


@pytest.mark.parametrize("name", CLAUSES)
@pytest.mark.any_prolog
def test_nothing_added_to_a_clause_is_dropped(name):
    grammar, chance = load(name), random.Random(8)
    roles = ["agent", "affected", "addressee", "goal", "attribute", "proposition"]
    outcomes = set()
    for case in CASES[name]:
        meaning = json.loads(json.dumps(case.input))
        clauses = [part for part in objects(meaning) if "v_pred" in part]
        if case.error or not clauses:
            continue
        terms = chance.choice(clauses).setdefault("term", [])
        extra = {"role": chance.choice(roles), "name": "Zeno", "them": chance.randint(1, 4)}
        terms.insert(chance.randint(0, len(terms)), extra)
        try:
            text = grammar.generate(meaning).text
        except NoTextError as error:
            assert str(error).startswith("clausefin.")
            outcomes.add("refused")
        else:
            assert "Zeno" in text
            # Only the agent of a passive is optional.
            assert extra["role"] == "agent" and re.search(r"(?i)(von|by) Zeno", text)
            outcomes.add("said")
    assert "refused" in outcomes


@pytest.mark.parametrize("name", CLAUSES)
def test_the_order_of_rules_in_a_file_does_not_matter(name, tmp_path):
    for folder in CLAUSES:
        shutil.copytree(GRAMMARS / folder, tmp_path / folder)
    mapping = tmp_path / name / "mapping.gpsg"
    shared = "".join(file.read_text("utf-8") for file in GRAMMARS.glob("gpsg-german/fas-*.gpsg"))
    text = re.sub(r"include\('\S*fas-\w+.gpsg'\).", "", mapping.read_text(encoding="utf-8"))
    rule = re.compile(r"^\w+ ::\s.*?\.$", re.MULTILINE | re.DOTALL)
    rules = rule.findall(shared + text)
    assert len(rules) > 60
    mapping.write_text("\n".join([rule.sub("", text + shared), *rules[::-1]]), encoding="utf-8")
    grammar = redraft.load(tmp_path / name)
    assert [case.id for case in CASES[name] if not case.error and case.failures(grammar)] == []


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_a_second_file_adds_words(tmp_path, newline):
    words = tmp_path / "words.gpsg"
    words.write_bytes(f"% Wörter{newline}lex(n(gend:fem, +count), 'Übersicht').".encode())
    meaning = council("gpsg-german")
    meaning["clausefin"]["clause"]["term"][1]["nom"]["n_pred"] = "übersicht"
    text = redraft.load("gpsg-german", words).generate(meaning).text
    assert text == "Diese Übersichten hat der Rat verabschiedet."


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"perf"', '"pref"', 'clausefin.clause: unknown key "pref"; did you mean "perf"?'),
        ('"plur"', '"pl"', 'term[1].det: num cannot be "pl"; it is sing or plur'),
        ("true", "1", "perf cannot be 1; it is true (+) or false (-)"),
        ('"conf": "ag_af", ', "", 'clausefin.clause.v_pred: "conf" is missing'),
        ('"role": "agent", ', "", "term[0]: here role has to be agent, affected"),
        ('"fin": "pres_ind", ', "", "has the daughters clause, but the schemata allow only"),
        ('"them": 3', '"operator": "wh"', 'unknown key "operator"'),
        ('{"n_pred": {"word": "rat", "sem": "inst"}}', '"rat"', "nom: expected an object"),
        ('"rat"', '" "', "word cannot be"),
    ],
)
def test_input_is_checked_against_the_schemata(old, new, message):
    text = json.dumps(council("gpsg-german"))
    assert old in text
    with pytest.raises(InputError, match=re.escape(message)):
        load("gpsg-german").generate(json.loads(text.replace(old, new)))


@pytest.mark.parametrize(("written", "perfect"), [("+", True), ("-", False), (None, False)])
def test_other_ways_to_write_a_truth_value(written, perfect):
    meaning = council("gpsg-english")
    meaning["clausefin"]["clause"]["perf"] = written
    assert ("have been" in load("gpsg-english").generate(meaning).text) == perfect


@pytest.mark.parametrize(
    ("term", "message"),
    [
        (" ", "it is empty"),
        ("fas(illoc(", "line 1, column"),
        ("fas(illoc(Assertion))", "Assertion is a variable"),
        ("fas. fas.", "a second term"),
        ("fas([](a))", "expected a feature or a daughter"),
        ("halt(1)", "expected fas, but found halt(1)"),
        ("fas(ilocc(assertion))", 'unknown daughter "ilocc"; did you mean "illoc"?'),
        ("fas(illoc(assertion, question))", 'illoc: the feature "word" is stated twice'),
    ],
)
def test_a_term_is_read_as_data(term, message):
    with pytest.raises(InputError, match=re.escape(message)):
        load("gpsg-german").generate(term)
